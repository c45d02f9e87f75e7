// Package sat decides formulas through their dual (Lemma 1 and Corollary 2), in
// time O(1.36443^t) for t clauses of three literals, however many shorter clauses
// and variables there are. Programs reach it through package solver.
package sat

import (
	"tricolor/solver/csp"
	"tricolor/solver/internal/instance/constraint"
	"tricolor/solver/internal/instance/formula"
	"tricolor/solver/internal/show/formulas"
	"tricolor/solver/problem"
	"tricolor/solver/trace"
)

// Solve returns a value for each variable of a valid formula with no empty clause.
//
// Deprecated: its types are internal, so only this module can call it. Use solver.Solve.
func Solve(run *trace.Run, in *problem.Instance, solve constraint.Solver) (values []string, ok bool) {
	f := formula.New(run, in)
	if !run.TakeFirst(trace.Lemma1) && !simplify(f) || !solveDual(f, solve) {
		return nil, false
	}
	formulas.Lifts(f)
	return f.Values(), true
}

// SolveFast is Solve with csp.SolveFast.
func SolveFast(run *trace.Run, in *problem.Instance) (values []string, ok bool) {
	return Solve(run, in, csp.SolveFast)
}

type literal = formula.Literal
