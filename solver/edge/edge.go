// Package edge colors the edges of a graph by §7 of the paper. Programs reach it
// through package solver.
//
// It works on the line graph throughout: a "vertex" of its coloring.Graph is an
// edge of the input. No vertex of the input may have more than three edges.
package edge

import (
	"tricolor/solver/internal/instance/coloring"
	"tricolor/solver/trace"
)

// Solve is Theorem 3, which takes time O(2^(n/2)).
func Solve(g *coloring.Graph) bool {
	return g.Simplified(func(part *coloring.Graph) bool {
		if first := part.Run.First; first == trace.Lemma25 || first == trace.Lemma26 || first == trace.Lemma27 {
			part.Run.First = trace.NoRule
		}
		splices, possible := matchSplices(part)
		if !possible {
			return false
		}
		defer part.DrawSplices(nil)
		return spliceAll(part, splices)
	})
}

// Direct removes the edges with few neighbors, and gives solve the line graph of
// each connected part.
func Direct(g *coloring.Graph, solve coloring.Solver) bool {
	return g.Simplified(func(part *coloring.Graph) bool { return LineGraph(part, solve) })
}

// LineGraph colors the edges by having solve color the vertices of the line graph,
// in which the constraints left by splices are edges too.
func LineGraph(g *coloring.Graph, solve coloring.Solver) bool {
	line := g.Sub(g.Vertices())
	line.DrawAsVertices()
	if g.Run.First == trace.LineGraph {
		g.Run.First = trace.NoRule
	}
	g.Run.Count(trace.LineGraph)
	g.Emit(trace.Translate, trace.LineGraph, "", func() trace.Detail {
		return trace.Detail{
			Text:  "Each edge becomes a vertex, joined to the edges that it must differ from. Coloring these vertices colors the edges.",
			State: g.Picture().State, After: line.Picture().State,
		}
	})
	if !solve(line) {
		return false
	}
	g.Adopt(line)
	g.Emit(trace.Lift, trace.LineGraph, "", func() trace.Detail {
		return trace.Detail{Text: "Each vertex turns back into its edge, and keeps its color.", State: line.Picture().State, After: g.Picture().State}
	})
	return true
}
