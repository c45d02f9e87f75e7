package vertex

import (
	"tricolor/solver/csp"
	"tricolor/solver/internal/instance/coloring"
	"tricolor/solver/trace"
)

// Fast colors a connected graph by the fast CSP search, after the reductions
// that take only linear time. It keeps the bound of Theorem 1, not of Theorem 2.
func Fast(g *coloring.Graph) bool {
	if !g.Plain() {
		return Direct(g, csp.SolveFast)
	}
	s, depth := &search{g: g, tree: newExplorer(g)}, g.Depth()
	for !g.Run.Stopped() && s.removeFreeCycle() {
		g.Peel()
	}
	colored := g.Run.Err() == nil && g.EachPart(translateFast)
	g.Unwind(depth, colored)
	return colored
}

// largeGraph is the size from which the CSP's square matrix costs more than a
// few passes over the adjacency lists.
const largeGraph = 500

func translateFast(g *coloring.Graph) bool {
	var pins []int
	var guessed bool
	if g.Size() >= largeGraph {
		pins, guessed = newScout(g).pins()
	}
	if pins == nil {
		return Translate(g, csp.SolveFast)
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
	g.Emit(trace.Reduce, rule, "", func() trace.Detail {
		return trace.Detail{Text: text, State: g.Picture().State, After: pinned.Picture().State}
	})
	colored := Direct(pinned, csp.SolveFast)
	if colored {
		g.Adopt(pinned)
	}
	return colored
}
