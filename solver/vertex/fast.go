package vertex

import (
	"tricolor/solver/csp"
	"tricolor/solver/internal/instance/coloring"
)

// Fast colors a graph by the fast CSP search. It keeps the bound of Theorem 1, not of Theorem 2.
//
// Deprecated: its types are internal, so only this module can call it. Use solver.Solve.
func Fast(g *coloring.Graph) bool { return Direct(g, csp.SolveFast) }
