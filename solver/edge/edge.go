// Package edge colors the edges of a graph by §7 of the paper. Programs reach it
// through package solver.
//
// It works on the line graph throughout: a "vertex" of its coloring.Graph is an
// edge of the input. No vertex of the input may have more than three edges.
package edge

import (
	"tricolor/solver/internal/engine/shrink"
	"tricolor/solver/internal/instance/coloring"
	"tricolor/solver/internal/show/graphs"
	"tricolor/solver/trace"
)

// Solve is Theorem 3, which takes time O(2^(n/2)).
//
// Deprecated: its types are internal, so only this module can call it. Use solver.Solve.
func Solve(g *coloring.Graph) bool {
	return shrink.Simplified(g, func(part *coloring.Graph) bool {
		part.Run.TakeFirst(trace.Lemma25, trace.Lemma26, trace.Lemma27)
		splices, possible := matchSplices(part)
		colored := possible && spliceAll(part, splices)
		part.SetSplices(nil)
		return colored
	})
}

// Direct removes the edges with few neighbors, and gives solve the line graph of
// each connected part.
//
// Deprecated: its types are internal, so only this module can call it. Use solver.Solve.
func Direct(g *coloring.Graph, solve coloring.Solver) bool {
	return shrink.Simplified(g, func(part *coloring.Graph) bool { return LineGraph(part, solve) })
}

// LineGraph colors the edges by having solve color the vertices of the line graph,
// in which the constraints left by splices are edges too.
//
// Deprecated: its types are internal, so only this module can call it. Use solver.Solve.
func LineGraph(g *coloring.Graph, solve coloring.Solver) bool {
	line := g.Sub(g.Vertices())
	line.AsEdges = false
	g.Run.TakeFirst(trace.LineGraph)
	g.Run.Count(trace.LineGraph)
	graphs.Change(g, line, trace.Translate, trace.LineGraph, "",
		"Each edge becomes a vertex, joined to those that it must differ from. This is called the line graph. Coloring its vertices colors the edges.")
	if !solve(line) {
		return false
	}
	g.Adopt(line)
	graphs.Change(line, g, trace.Lift, trace.LineGraph, "", "Each vertex turns back into its edge, and keeps its color.")
	return true
}
