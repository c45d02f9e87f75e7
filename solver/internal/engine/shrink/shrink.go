// Package shrink holds what all algorithms on graphs share: making a reduction or
// a branching, lifting a coloring back, and removing what is trivially colorable.
package shrink

import (
	"tricolor/solver/internal/instance/coloring"
	"tricolor/solver/internal/show/graphs"
	"tricolor/solver/trace"
)

// Reduce makes an edit that keeps the graph colorable if it was, and reports
// false if the edit proves that it was not. Unwind takes it back. The reason is
// asked for only by an observer, on the graph before the edit.
func Reduce(g *coloring.Graph, rule trace.Rule, subcase string, e coloring.Edit, reason func() string) bool {
	if g.Run.Observed() {
		graphs.Reduction(g, coloring.Step{Rule: rule, Case: subcase, Edit: e}, reason)
	}
	return g.Push(rule, subcase, e)
}

// Branch makes each edit in turn, until solve colors the result.
func Branch(g *coloring.Graph, b coloring.Branching, solve func() bool) bool {
	g.Run.Count(b.Rule)
	if g.Run.Observed() {
		graphs.Split(g, b)
	}
	for i, e := range b.Edits {
		if g.Run.Stopped() {
			return false
		}
		depth, colored := g.Depth(), false
		g.Run.Descend()
		if g.Run.Observed() {
			graphs.Enter(g, b, i)
		}
		if g.Push(b.Rule, b.Case, e) {
			g.Run.Survived()
			colored = solve()
			Unwind(g, depth, colored)
		}
		g.Run.Ascend()
		if colored {
			return true
		}
	}
	return false
}

// Unwind takes back the edits made since the given depth. If the graph is
// colored, it carries the coloring back through each.
func Unwind(g *coloring.Graph, depth int, colored bool) {
	for g.Depth() > depth {
		if s := g.Pop(colored); colored && g.Run.Observed() {
			graphs.Lift(g, s)
		}
	}
}
