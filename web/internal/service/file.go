package service

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"slices"

	"tricolor/render/layout"
	"tricolor/solver/format"
	"tricolor/solver/problem"
	"tricolor/web/internal/document"
	"tricolor/web/internal/protocol"
	"tricolor/web/internal/service/source"
	"tricolor/web/internal/stored"
)

const (
	// maxCounted bounds the time taken to count the graphs of a file.
	maxCounted = 10_000
	// maxDrawn bounds the vertices, edges and constraints that the page takes, together.
	maxDrawn = 1_000_000
)

func read(request protocol.ReadRequest) (protocol.Opened, error) {
	opened, err := parse(request)
	switch {
	case err != nil && request.Filename != "":
		return opened, fmt.Errorf("could not read %s: %w", request.Filename, err)
	case err != nil && request.Place:
		return opened, fmt.Errorf("could not read that text: %w", err)
	case err != nil:
		return opened, err
	case document.Weight(opened.Instance) > maxDrawn:
		return opened, errTooLarge
	case opened.Instance.ColorCount > document.MostColors:
		return opened, fmt.Errorf("the page draws up to %d colors, and this has %d; use the command line for more", document.MostColors, opened.Instance.ColorCount)
	}
	if in := opened.Instance; in.Source == "" {
		in.Source = source.Of(in, request.Bytes)
	}
	if request.Place {
		place(opened.Instance)
	}
	return opened, nil
}

var errTooLarge = errors.New("the page draws up to a million vertices, edges and constraints together; use the command line for more")

func optionsOf(request protocol.ReadRequest) format.Options {
	return format.Options{Format: request.Format, Filename: request.Filename, Multi: request.Multi}
}

func parse(request protocol.ReadRequest) (protocol.Opened, error) {
	if request.Format == "" && stored.IsDrawing(request.Bytes) {
		d, err := stored.Decode(request.Bytes)
		return protocol.Opened{Instance: d.Instance, Count: 1}, err
	}
	var opened protocol.Opened
	reader, err := format.NewReader(bytes.NewReader(request.Bytes), optionsOf(request))
	for i := 0; err == nil && i <= request.Index; i++ {
		opened.Instance, err = reader.Next()
	}
	if errors.Is(err, io.EOF) {
		err = fmt.Errorf("it has no graph number %d", request.Index+1)
	}
	if err != nil || request.Index > 0 {
		return opened, err
	}
	for opened.Count = 1; ; opened.Count++ {
		if _, err = reader.Next(); err != nil || opened.Count == maxCounted {
			break
		}
	}
	if opened.More = err == nil; !opened.More && !errors.Is(err, io.EOF) {
		in := opened.Instance
		in.Warnings = append(in.Warnings, fmt.Sprintf("graph %d of this file cannot be read, nor any after it: %v", opened.Count+1, err))
	}
	return opened, nil
}

func formats(struct{}) ([]string, error) { return format.Readable(), nil }

// place lays out an instance that has no positions, or has all in one spot.
func place(in *problem.Instance) {
	apart := slices.ContainsFunc(in.Positions, func(p problem.Point) bool { return p != in.Positions[0] })
	if !apart && (len(in.Positions) != 1 || len(in.Names) != 1) {
		in.Positions = layout.Positions(in)
	}
}

func write(request protocol.WriteRequest) (protocol.File, error) {
	var file protocol.File
	var err error
	if request.Format == protocol.DrawingFormat {
		file.Bytes, err = stored.Drawing{Instance: request.Instance}.Encode()
		return file, err
	}
	var out bytes.Buffer
	err = format.Write(&out, request.Instance, request.Values, request.Format)
	file.Bytes = out.Bytes()
	return file, err
}

func reword(in problem.Instance) (file protocol.File, err error) {
	text, err := source.Text(&in)
	file.Bytes = []byte(text)
	return file, err
}

func layOut(in problem.Instance) ([]problem.Point, error) { return layout.Positions(&in), nil }
