package solver

import (
	"errors"
	"fmt"
	"maps"
	"math"
	"slices"

	"tricolor/solver/internal/instance/constraint"
	"tricolor/solver/problem"
)

// ToCSP restates any instance as a CSP with the same solutions: its variables are
// the instance's items, in order. Positions and pins carry over.
func ToCSP(in *problem.Instance) (*problem.Instance, error) {
	if err := validate(in); err != nil {
		return nil, err
	}
	if in.Kind == problem.Edge {
		line, err := LineGraph(in)
		if err != nil {
			return nil, err
		}
		in = line
	}
	out, err := in.As(problem.CSP)
	if err != nil {
		return nil, err
	}
	// The caller may go on to edit the result, so it shares nothing with in.
	out.Names, out.Positions, out.Pins, out.Warnings = slices.Clone(out.Names), slices.Clone(out.Positions), maps.Clone(out.Pins), nil
	out.Lists, out.Constraints, out.Edges, out.Clauses, out.EdgePins = cloneEach(out.Lists), cloneEach(out.Constraints), nil, nil, nil
	return out, nil
}

func cloneEach[T any](rows [][]T) [][]T {
	rows = slices.Clone(rows)
	for i, row := range rows {
		rows[i] = slices.Clone(row)
	}
	return rows
}

// LineGraph returns the Vertex instance that has a vertex for each edge of a graph,
// in order, and joins those whose edges meet. Its colorings are the graph's edge
// colorings. Each vertex lies at the middle of its edge, and a loop stays a loop.
func LineGraph(in *problem.Instance) (*problem.Instance, error) {
	const mostEdges = 1 << 22
	if in != nil && !in.Kind.IsGraph() {
		return nil, errors.New("only a graph has a line graph")
	}
	if err := validate(in); err != nil {
		return nil, err
	}
	source, err := in.As(problem.Edge)
	if err == nil {
		err = source.Validate()
	}
	if err != nil {
		return nil, err
	}
	line := &problem.Instance{Kind: problem.Vertex, Title: derivedTitle(in, "line graph"), ColorCount: in.ColorCount, Pins: maps.Clone(in.EdgePins)}
	at := make([][]int, len(in.Names))
	var anchors [][]int
	for i, e := range in.Edges {
		line.Names, anchors = append(line.Names, source.ItemName(i)), append(anchors, e[:])
		met := slices.Concat(at[e[0]], at[e[1]])
		if at[e[0]] = append(at[e[0]], i); e[0] == e[1] {
			met = append(met, i)
		} else {
			at[e[1]] = append(at[e[1]], i)
		}
		slices.Sort(met)
		for _, j := range slices.Compact(met) {
			line.Edges = append(line.Edges, [2]int{j, i})
		}
		if len(line.Edges) > mostEdges {
			return nil, fmt.Errorf("the line graph is too large: it has over %d edges", mostEdges)
		}
	}
	line.Names, line.Positions = constraint.Unique(line.Names), placeAmong(in.Positions, anchors)
	return line, nil
}

// Dual is Lemma 1. It turns an (a,b)-CSP into a (b,a)-CSP that is solvable if and
// only if the original is, with a variable for each constraint or clause, in order.
// Each lies among the variables that it names. A graph is made a CSP first.
func Dual(in *problem.Instance) (*problem.Instance, error) {
	original, err := ToCSP(in)
	if err != nil {
		return nil, err
	}
	dual, err := constraint.NewDual(original)
	if err != nil {
		return nil, err
	}
	anchors := make([][]int, len(original.Constraints))
	for i, choices := range original.Constraints {
		for _, c := range choices {
			anchors[i] = append(anchors[i], c.Var)
		}
	}
	dual.Title, dual.Positions = derivedTitle(in, "dual"), placeAmong(original.Positions, anchors)
	if in.Kind == problem.SAT {
		dual.NameByLiterals()
	}
	return dual.Instance, nil
}

func derivedTitle(in *problem.Instance, what string) string {
	if in.Title == "" {
		return ""
	}
	return in.Title + ", " + what
}

// placeAmong puts a point at the middle of each set of anchors. Points that would
// coincide are stacked, a fraction of the drawing's usual spacing apart.
func placeAmong(positions []problem.Point, anchors [][]int) []problem.Point {
	if len(positions) == 0 {
		return nil
	}
	low, high := positions[0], positions[0]
	for _, p := range positions {
		low, high = problem.Point{X: min(low.X, p.X), Y: min(low.Y, p.Y)}, problem.Point{X: max(high.X, p.X), Y: max(high.Y, p.Y)}
	}
	gap := max(high.X-low.X, high.Y-low.Y, 1) / (2 * math.Sqrt(float64(len(positions)+len(anchors))))
	points, taken := make([]problem.Point, len(anchors)), map[problem.Point]int{}
	for i, around := range anchors {
		var middle problem.Point
		for _, v := range around {
			middle.X += positions[v].X / float64(len(around))
			middle.Y += positions[v].Y / float64(len(around))
		}
		cell := problem.Point{X: math.Round(8 * middle.X / gap), Y: math.Round(8 * middle.Y / gap)}
		points[i] = problem.Point{X: middle.X, Y: middle.Y + gap*float64(taken[cell])}
		taken[cell]++
	}
	return points
}
