// Package fastsat holds what the auto engine adds to package sat: a greedy descent
// through a large formula, and the choice of a layout for its dual.
package fastsat

import (
	"tricolor/solver/csp"
	"tricolor/solver/internal/engine/folded"
	"tricolor/solver/trace"
)

// LargeFormula is the number of long clauses from which the dual's square matrix
// costs more than a descent.
const LargeFormula = 500

// SolveDual returns the index of the literal that each clause picks. It keeps the
// dual folded, unless it is small or its literals seldom repeat.
func SolveDual(run *trace.Run, d *folded.Problem) (colors []int, ok bool) {
	const small = 32
	if d.Clauses() > small && 2*len(d.Picks) >= 3*distinctLiterals(d) {
		return folded.Solve(run, d)
	}
	if p := d.Unfold(run); p != nil {
		return csp.SolveFast(run, p)
	}
	return nil, false
}

func distinctLiterals(d *folded.Problem) (n int) {
	seen := make([]bool, 2*d.Variables)
	for _, l := range d.Picks {
		if !seen[l] {
			seen[l] = true
			n++
		}
	}
	return n
}
