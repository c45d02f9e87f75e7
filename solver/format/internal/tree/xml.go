package tree

import (
	"encoding/xml"
	"errors"
	"io"
	"strings"

	"tricolor/solver/format/internal/build"
	"tricolor/solver/format/internal/scan"
)

// ParseXML returns a node that holds the top elements. An element's children are
// its attributes, then its elements. Namespaces are ignored, and entities that a
// DTD defines are never expanded.
func ParseXML(d *build.Document) *Node {
	decoder := xml.NewDecoder(strings.NewReader(d.Text))
	decoder.CharsetReader = func(_ string, decoded io.Reader) (io.Reader, error) { return decoded, nil }
	open, texts := []Node{{}}, [][]byte{nil}
	for {
		offset := int(decoder.InputOffset())
		token, err := decoder.Token()
		if errors.Is(err, io.EOF) {
			return &open[0]
		} else if err != nil {
			failXML(d, int(decoder.InputOffset()), err)
		}
		top := len(open) - 1
		switch token := token.(type) {
		case xml.StartElement:
			d.Grow(offset, len(open))
			element := Node{Key: token.Name.Local, Kind: ObjectNode, Offset: int32(offset), Children: make([]Node, len(token.Attr))}
			for i, a := range token.Attr {
				d.Grow(offset, 0)
				element.Children[i] = Node{Key: a.Name.Local, Text: a.Value, Offset: int32(offset)}
			}
			open, texts = append(open, element), append(texts, nil)
		case xml.CharData:
			texts[top] = append(texts[top], token...)
		case xml.EndElement:
			open[top].Text = strings.TrimSpace(string(texts[top]))
			open[top-1].Children = append(open[top-1].Children, open[top])
			open, texts = open[:top], texts[:top]
		}
	}
}

func failXML(d *build.Document, offset int, err error) {
	cause := strings.TrimPrefix(err.Error(), "xml: ")
	if syntax, ok := errors.AsType[*xml.SyntaxError](err); ok {
		cause = strings.Replace(syntax.Msg, "unexpected EOF", "the file is cut short", 1)
	}
	const longest = 200
	scan.FailAt(d.Text, offset, "malformed XML: %s", strings.ToValidUTF8(cause[:min(len(cause), longest)], ""))
}
