// Package sat decides formulas through their dual (Lemma 1 and Corollary 2), in
// time O(1.3645^t) for t clauses of three literals, however many shorter clauses
// and variables there are. Programs reach it through package solver.
package sat

import (
	"slices"

	"tricolor/solver/internal/constraint"
	"tricolor/solver/problem"
	"tricolor/solver/trace"
)

// Solve returns a value for each variable of a valid formula with no empty clause.
func Solve(run *trace.Run, in *problem.Instance, solve constraint.Solver) (values []string, ok bool) {
	f := newFormula(run, in)
	if run.First != trace.Lemma1 && !f.simplify() {
		return nil, false
	}
	if !f.solveDual(solve) {
		return nil, false
	}
	f.showLifts()
	return f.values(), true
}

// A literal is 2v if it says that variable v is true, and 2v+1 if false.
func literalOf(dimacs int) int {
	if dimacs > 0 {
		return 2 * (dimacs - 1)
	}
	return 2*(-dimacs-1) + 1
}

func dimacsOf(literal int) int { return (literal/2 + 1) * (1 - 2*(literal%2)) }

// formula is the input, less what has been settled. Variables are settled in
// rounds, and it can be pictured as it was after any of them.
type formula struct {
	run *trace.Run
	in  *problem.Instance
	// clauses have no repeated literal. A tautology is nil.
	clauses [][]int
	// chosen has the true literal of each variable whose round is not never.
	chosen, round []int
	rounds        []round
	// long counts the open clauses that have three open literals or more.
	long int
}

const never = int(^uint(0) >> 1)

// round is a set of literals that one rule made true.
type round struct {
	rule     trace.Rule
	subcase  string
	literals []int
	long     int // of the formula before it
}

func newFormula(run *trace.Run, in *problem.Instance) *formula {
	n := len(in.Names)
	f := &formula{run: run, in: in, clauses: make([][]int, len(in.Clauses)), chosen: make([]int, n), round: slices.Repeat([]int{never}, n)}
	seenIn := make([]int, 2*n)
	for i, clause := range in.Clauses {
		literals := make([]int, 0, len(clause))
		for _, dimacs := range clause {
			l := literalOf(dimacs)
			if seenIn[l^1] == i+1 {
				literals = nil
				break
			}
			if seenIn[l] != i+1 {
				seenIn[l] = i + 1
				literals = append(literals, l)
			}
		}
		if f.clauses[i] = literals; len(literals) > 2 {
			f.long++
		}
	}
	return f
}

// left returns the open literals of a clause after some rounds, and false if the
// clause is satisfied by then.
func (f *formula) left(clause, rounds int) (literals []int, open bool) {
	for _, l := range f.clauses[clause] {
		if f.round[l/2] >= rounds {
			literals = append(literals, l)
		} else if f.chosen[l/2] == l {
			return nil, false
		}
	}
	return literals, f.clauses[clause] != nil
}

// pins lists the literals that the user fixed.
func (f *formula) pins() []int {
	var literals []int
	for v, value := range f.in.Pins {
		literals = append(literals, 2*v+slices.Index(f.in.Colors(v), value))
	}
	slices.Sort(literals)
	return literals
}

func (f *formula) values() []string {
	values := make([]string, len(f.chosen))
	for v, l := range f.chosen {
		values[v] = f.in.Colors(v)[l%2]
	}
	return values
}
