package solver

import (
	"tricolor/solver/csp"
	"tricolor/solver/problem"
	"tricolor/solver/trace"
)

// auto removes what is trivial, and gives the rest to the fast CSP search.
func auto(run *trace.Run, in *problem.Instance) ([]string, bool) {
	return translated(csp.SolveFast)(run, in)
}
