// Package fastgraph is how the auto engine colors a graph. It uses the paper's
// rules in a cheaper order, and a greedy pass of its own over large graphs.
package fastgraph

import (
	"tricolor/solver/csp"
	"tricolor/solver/internal/engine/shrink"
	"tricolor/solver/internal/instance/coloring"
	"tricolor/solver/internal/instance/constraint"
	"tricolor/solver/internal/show/graphs"
	"tricolor/solver/trace"
)

// Rules are the parts of package vertex that Solve uses.
type Rules struct {
	// FreeCycles returns a function that removes one cycle on which Lemma 20 need not
	// branch, and reports whether it found one.
	FreeCycles func(g *coloring.Graph) func() bool
	// Direct and Translate solve a graph as a CSP, with and without simplifying it first.
	Direct, Translate func(g *coloring.Graph, solve constraint.Solver) bool
}

// Solve colors a connected graph by the fast CSP search, after the reductions
// that take only linear time.
func Solve(g *coloring.Graph, rules Rules) bool {
	if !g.Plain() {
		return rules.Direct(g, csp.SolveFast)
	}
	removeFreeCycle, depth := rules.FreeCycles(g), g.Depth()
	for !g.Run.Stopped() && removeFreeCycle() {
		shrink.Peel(g)
	}
	colored := g.Run.Err() == nil && shrink.EachPart(g, rules.solvePart)
	shrink.Unwind(g, depth, colored)
	return colored
}

// largeGraph is the size from which the CSP's square matrix costs more than a
// few passes over the adjacency lists.
const largeGraph = 500

func (r Rules) solvePart(g *coloring.Graph) bool {
	var pins []int
	var guessed bool
	if g.Size() >= largeGraph {
		pins, guessed = newScout(g).pins()
	}
	if pins == nil {
		return r.Translate(g, csp.SolveFast)
	}
	pinned := g.Sub(g.Vertices())
	pinned.SetLists(func(v int) []int {
		if pins[v] == coloring.None {
			return g.List(v)
		}
		return g.List(v)[pins[v] : pins[v]+1]
	})
	rule, text := trace.Symmetry, "The three colors are interchangeable, so the ends of one edge can take the first two."
	if guessed {
		rule, text = trace.LookAhead, "Taking the first open color at the most constrained vertex, again and again, never runs into a conflict here."
	}
	g.Run.Count(rule)
	graphs.Change(g, pinned, trace.Reduce, rule, "", text)
	colored := r.Direct(pinned, csp.SolveFast)
	if colored {
		g.Adopt(pinned)
	}
	return colored
}
