package vertex

import (
	"tricolor/solver/csp"
	"tricolor/solver/internal/engine/shrink"
	"tricolor/solver/internal/instance/coloring"
)

// Fast colors a connected graph by the fast CSP search, after removing the cycles
// on which Lemma 20 need not branch. It keeps the bound of Theorem 1, not of Theorem 2.
//
// Deprecated: its types are internal, so only this module can call it. Use solver.Solve.
func Fast(g *coloring.Graph) bool {
	if !g.Plain() {
		return Direct(g, csp.SolveFast)
	}
	s, depth := newSearch(g), g.Depth()
	for !g.Run.Stopped() && s.removeFreeCycle() {
		shrink.Peel(g)
	}
	colored := g.Run.Err() == nil && shrink.EachPart(g, func(part *coloring.Graph) bool { return Translate(part, csp.SolveFast) })
	shrink.Unwind(g, depth, colored)
	return colored
}
