package vertex

import (
	"tricolor/solver/internal/engine/fastgraph"
	"tricolor/solver/internal/instance/coloring"
)

// Fast colors a connected graph by the fast CSP search, after the reductions
// that take only linear time. It keeps the bound of Theorem 1, not of Theorem 2.
//
// Deprecated: its types are internal, so only this module can call it. Use solver.Solve.
func Fast(g *coloring.Graph) bool {
	return fastgraph.Solve(g, fastgraph.Rules{
		FreeCycles: func(g *coloring.Graph) func() bool { return newSearch(g).removeFreeCycle },
		Direct:     Direct, Translate: Translate,
	})
}
