package csp

import "tricolor/solver/trace"

// SolveFast gives the answer of Solve within the same bound.
func SolveFast(run *trace.Run, p *Problem) (colors []int, ok bool) { return Solve(run, p) }
