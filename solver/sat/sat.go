// Package sat decides formulas through their dual (Lemma 1 and Corollary 2), in
// time O(1.3645^t) for t clauses of three literals, however many shorter clauses
// and variables there are. Programs reach it through package solver.
package sat

import (
	"math"
	"slices"

	"tricolor/solver/internal/instance/constraint"
	"tricolor/solver/problem"
	"tricolor/solver/trace"
)

// Solve returns a value for each variable of a valid formula with no empty clause.
func Solve(run *trace.Run, in *problem.Instance, solve constraint.Solver) (values []string, ok bool) {
	return decide(run, in, never, unfolding(solve))
}

// SolveFast gives the answer of Solve with csp.SolveFast, and has its bound. The
// occurrences of a literal share their constraints, which saves most of the work.
// A large formula first gets one greedy descent, in linear time.
func SolveFast(run *trace.Run, in *problem.Instance) (values []string, ok bool) {
	return decide(run, in, largeFormula, fastest)
}

// decide tries a descent if the formula has at least so many long clauses.
func decide(run *trace.Run, in *problem.Instance, descendFrom int, solve dualSolver) (values []string, ok bool) {
	f := newFormula(run, in)
	if run.First != trace.Lemma1 && !f.simplify(descendFrom) {
		return nil, false
	}
	if !f.solveDual(solve) {
		return nil, false
	}
	f.showLifts()
	return f.values(), true
}

// A literal is 2v if it says that variable v is true, and 2v+1 if false.
type literal = int32

func literalOf(dimacs int) literal {
	if dimacs > 0 {
		return literal(2 * (dimacs - 1))
	}
	return literal(2*(-dimacs-1) + 1)
}

func dimacsOf(l literal) int { return int((l/2 + 1) * (1 - 2*(l%2))) }

// formula is the input, less what has been settled. Variables are settled in
// rounds, and it can be pictured as it was after any of them.
type formula struct {
	run *trace.Run
	in  *problem.Instance
	// literals holds the clauses end to end, with no literal repeated in one. A
	// tautology has none.
	literals []literal
	start    []int32
	// chosen has the true literal of each variable whose round is not never.
	chosen []literal
	round  []int32
	rounds []round
	// long counts the open clauses that have three open literals or more.
	long int
}

const never = math.MaxInt32

// round is a set of literals that one rule made true.
type round struct {
	rule     trace.Rule
	subcase  string
	literals []literal
	long     int // of the formula before it
}

func newFormula(run *trace.Run, in *problem.Instance) *formula {
	n, total := len(in.Names), 0
	for _, clause := range in.Clauses {
		total += len(clause)
	}
	f := &formula{
		run: run, in: in, literals: make([]literal, 0, total), start: make([]int32, 1, len(in.Clauses)+1),
		chosen: make([]literal, n), round: slices.Repeat([]int32{never}, n),
	}
	seenIn := make([]int32, 2*n)
	for i, clause := range in.Clauses {
		number := int32(i + 1)
		for _, dimacs := range clause {
			l := literalOf(dimacs)
			if seenIn[l^1] == number {
				f.literals = f.literals[:f.start[i]]
				break
			}
			if seenIn[l] != number {
				seenIn[l], f.literals = number, append(f.literals, l)
			}
		}
		if f.start = append(f.start, int32(len(f.literals))); len(f.clause(i)) > 2 {
			f.long++
		}
	}
	return f
}

func (f *formula) clause(i int) []literal { return f.literals[f.start[i]:f.start[i+1]] }

// appendLeft appends the open literals of a clause after some rounds. If the clause
// is satisfied by then, it appends none and reports false.
func (f *formula) appendLeft(to []literal, clause, rounds int) (left []literal, open bool) {
	left = to
	for _, l := range f.clause(clause) {
		if int(f.round[l/2]) >= rounds {
			left = append(left, l)
		} else if f.chosen[l/2] == l {
			return to, false
		}
	}
	return left, len(f.clause(clause)) > 0
}

// pins lists the literals that the user fixed.
func (f *formula) pins() []literal {
	var literals []literal
	for v, value := range f.in.Pins {
		literals = append(literals, literal(2*v+slices.Index(f.in.Colors(v), value)))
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
