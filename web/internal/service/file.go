package service

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"slices"

	"tricolor/render/layout"
	"tricolor/solver"
	"tricolor/solver/format"
	"tricolor/solver/graph"
	"tricolor/solver/problem"
	"tricolor/web/internal/document"
	"tricolor/web/internal/protocol"
	"tricolor/web/internal/stored"
)

const (
	// maxCounted bounds the time taken to count the graphs of a file.
	maxCounted = 10_000
	// maxDrawn bounds the vertices, edges and constraints that the page takes, together.
	maxDrawn     = 1_000_000
	maxGenerated = 10_000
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

func layOut(in problem.Instance) ([]problem.Point, error) { return layout.Positions(&in), nil }

func convert(request protocol.ConvertRequest) (problem.Instance, error) {
	conversion, name := solver.ToCSP, "CSP"
	switch request.To {
	case protocol.ToLineGraph:
		conversion, name = solver.LineGraph, "line graph"
	case protocol.ToDual:
		conversion, name = solver.Dual, "dual"
	}
	out, err := conversion(request.Instance)
	if err != nil {
		return problem.Instance{}, err
	}
	if document.Weight(out) > maxDrawn {
		return problem.Instance{}, errTooLarge
	}
	if out.Title = ""; request.Instance.Title != "" {
		out.Title = request.Instance.Title + ": " + name
	}
	place(out)
	return *out, nil
}

func generate(r protocol.GenerateRequest) (problem.Instance, error) {
	in, err := generateGraph(r)
	if err != nil {
		return problem.Instance{}, err
	}
	place(in)
	return *in, nil
}

func generateGraph(r protocol.GenerateRequest) (*problem.Instance, error) {
	const maxDegree = 50
	if r.Vertices < 1 || r.Vertices > maxGenerated || r.Degree < 0 || r.Degree > maxDegree {
		return nil, fmt.Errorf("choose 1 to %d vertices, and a degree from 0 to %d", maxGenerated, maxDegree)
	}
	var in *problem.Instance
	switch r.Family {
	case "random":
		in = graph.Random(r.Vertices, r.Degree, r.Seed)
	case "planted":
		in = graph.Planted(r.Vertices, r.Degree, r.Seed)
	case "cubic":
		in = graph.Cubic(r.Vertices, r.Seed)
	case "quartic":
		in = graph.Quartic(r.Vertices, r.Seed)
	case "planar":
		in = graph.Planar(r.Vertices, r.Seed)
	default:
		return nil, fmt.Errorf("unknown family %q", r.Family)
	}
	in.Title = fmt.Sprintf("A %s graph, seed %d", r.Family, r.Seed)
	return in, nil
}
