package service

import (
	"bytes"

	"tricolor/solver/format"
	"tricolor/solver/problem"
	"tricolor/web/internal/document"
	"tricolor/web/internal/protocol"
)

// maxPictured bounds the vertices and edges, together, of a reading's picture.
const maxPictured = 2000

// readings draws the first graph of each way to read an ambiguous file. For any
// other file it returns none.
func readings(request protocol.ReadingsRequest) ([]protocol.Reading, error) {
	reader, err := format.NewReader(bytes.NewReader(request.Bytes), optionsOf(request.ReadRequest))
	if err != nil {
		return nil, err
	}
	_, _ = reader.Next() // the page has this error already
	var all []protocol.Reading
	for _, reading := range reader.Readings() {
		request.Format = reading.Format
		opened, err := parse(request.ReadRequest)
		if err != nil {
			return nil, err
		}
		in := opened.Instance
		shown := protocol.Reading{Format: reading.Format, Description: reading.Description, Vertices: len(in.Names), Edges: len(in.Edges)}
		if document.Weight(in) <= maxPictured {
			place(in)
			pictures, err := thumbnails(protocol.ThumbnailRequest{Instances: []*problem.Instance{in}, Dark: request.Dark})
			if err != nil {
				return nil, err
			}
			shown.Picture = pictures[0]
		}
		all = append(all, shown)
	}
	return all, nil
}
