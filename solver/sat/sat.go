// Package sat decides formulas through their dual (Lemma 1 and Corollary 2), in
// time O(1.3645^t) for t clauses of three literals, however many shorter clauses
// and variables there are. Programs reach it through package solver.
package sat

import (
	"math"

	"tricolor/solver/internal/engine/fastsat"
	"tricolor/solver/internal/engine/folded"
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
	return decide(run, in, never, func(run *trace.Run, d *folded.Problem) ([]int, bool) {
		if p := d.Unfold(run); p != nil {
			return solve(run, p)
		}
		return nil, false
	})
}

// SolveFast gives the answer of Solve with csp.SolveFast, and has its bound. The
// occurrences of a literal share their constraints, which saves most of the work.
// A large formula first gets one greedy descent, in linear time.
func SolveFast(run *trace.Run, in *problem.Instance) (values []string, ok bool) {
	return decide(run, in, fastsat.LargeFormula, fastsat.SolveDual)
}

// never is more long clauses than any formula has.
const never = math.MaxInt32

// decide tries a descent if the formula has at least so many long clauses.
func decide(run *trace.Run, in *problem.Instance, descendFrom int, solve dualSolver) (values []string, ok bool) {
	f := formula.New(run, in)
	if !run.TakeFirst(trace.Lemma1) && !simplify(f, descendFrom) {
		return nil, false
	}
	if !solveDual(f, solve) {
		return nil, false
	}
	formulas.Lifts(f)
	return f.Values(), true
}

type literal = formula.Literal
