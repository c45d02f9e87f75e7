package service

import (
	"fmt"

	"tricolor/solver"
	"tricolor/solver/graph"
	"tricolor/solver/problem"
	"tricolor/web/internal/document"
	"tricolor/web/internal/protocol"
	"tricolor/web/internal/puzzles"
)

const maxGenerated = 10_000

func convert(request protocol.ConvertRequest) (problem.Instance, error) {
	conversion, name := solver.ToCSP, "CSP"
	switch request.To {
	case protocol.ToLineGraph:
		conversion, name = solver.LineGraph, "line graph"
	case protocol.ToDual:
		conversion, name = solver.Dual, "dual"
	case protocol.ToGraph:
		conversion, name = solver.ToGraph, "graph"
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
	if place(out); request.To == protocol.ToGraph {
		pinTriangle(out)
	}
	return *out, nil
}

func generate(r protocol.GenerateRequest) (problem.Instance, error) {
	in, err := generateAny(r)
	if err != nil {
		return problem.Instance{}, err
	}
	place(in)
	return *in, nil
}

func generateAny(r protocol.GenerateRequest) (*problem.Instance, error) {
	switch r.Family {
	case protocol.Queens:
		return puzzles.Queens(r.Vertices)
	case protocol.Sudoku, protocol.GentleSudoku:
		return puzzles.Sudoku(r.Vertices, r.Family == protocol.GentleSudoku, r.Seed)
	case protocol.Zebra:
		return puzzles.Zebra()
	}
	return generateGraph(r)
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
