// Package formula is the working form of a formula: the input, less the variables
// that have been settled. It can be read as it was after any number of them.
package formula

import (
	"math"
	"slices"

	"tricolor/solver/internal/memory/groups"
	"tricolor/solver/problem"
	"tricolor/solver/trace"
)

// A Literal is 2v if it says that variable v is true, and 2v+1 if false.
type Literal = int32

// Not returns the negation of a literal.
func Not(l Literal) Literal { return l ^ 1 }

// Var returns the variable of a literal.
func Var(l Literal) int { return int(l >> 1) }

// Value returns the index, among the colors T and F, of the value that makes l true.
func Value(l Literal) int { return int(l & 1) }

// Setting returns the literal which says that v has the value with the given index.
func Setting(v, value int) Literal { return Literal(2*v + value) }

func fromDIMACS(number int) Literal {
	if number > 0 {
		return Setting(number-1, 0)
	}
	return Setting(-number-1, 1)
}

// DIMACS returns a literal as problem.Instance writes it.
func DIMACS(l Literal) int {
	if Value(l) == 0 {
		return Var(l) + 1
	}
	return -(Var(l) + 1)
}

// Formula is a formula in conjunctive normal form, some of whose variables are settled.
type Formula struct {
	Run   *trace.Run
	Input *problem.Instance
	// Literals holds the clauses end to end, with no literal repeated in one. A
	// tautology has none.
	Literals []Literal
	// Chosen has the true literal of each settled variable, and in the end of all.
	Chosen []Literal
	// Settled lists the literals made true so far, in order, and Rounds divides it.
	Settled []Literal
	Rounds  []Round
	// Long counts the open clauses that have three open literals or more.
	Long int
	// Holders lists the clauses that hold each literal. It is filled before any is settled.
	Holders groups.Groups

	start []int32 // of each clause in Literals
	place []int32 // of each variable in Settled, or unsettled
}

const unsettled = math.MaxInt32

// Round is the literals Settled[From:To], which one rule made true.
type Round struct {
	Rule     trace.Rule
	Case     string
	From, To int
	// Long is that of the formula before the round.
	Long int
}

// New returns the formula of a valid SAT instance.
func New(run *trace.Run, in *problem.Instance) *Formula {
	n, total := len(in.Names), 0
	for _, clause := range in.Clauses {
		total += len(clause)
	}
	f := &Formula{
		Run: run, Input: in, Literals: make([]Literal, 0, total), start: make([]int32, 1, len(in.Clauses)+1),
		Chosen: make([]Literal, n), place: slices.Repeat([]int32{unsettled}, n),
	}
	seenIn := make([]int32, 2*n)
	for i, clause := range in.Clauses {
		number := int32(i + 1)
		for _, dimacs := range clause {
			l := fromDIMACS(dimacs)
			if seenIn[Not(l)] == number {
				f.Literals = f.Literals[:f.start[i]]
				break
			}
			if seenIn[l] != number {
				seenIn[l], f.Literals = number, append(f.Literals, l)
			}
		}
		if f.start = append(f.start, int32(len(f.Literals))); len(f.Clause(i)) > 2 {
			f.Long++
		}
	}
	return f
}

// Clause returns all literals of a clause, settled or not.
func (f *Formula) Clause(i int) []Literal { return f.Literals[f.start[i]:f.start[i+1]] }

// Open reports whether a variable is not settled.
func (f *Formula) Open(v int) bool { return f.place[v] == unsettled }

// OpenAfter reports whether a variable was open when so many were settled.
func (f *Formula) OpenAfter(v, settled int) bool { return int(f.place[v]) >= settled }

// Settle makes true a literal whose variable is open.
func (f *Formula) Settle(l Literal) {
	f.place[Var(l)], f.Chosen[Var(l)] = int32(len(f.Settled)), l
	f.Settled = append(f.Settled, l)
}

// AppendLeft appends the literals of a clause that were open when so many variables
// were settled. If the clause was satisfied by then, it appends none and reports false.
func (f *Formula) AppendLeft(to []Literal, clause, settled int) (left []Literal, open bool) {
	left = to
	for _, l := range f.Clause(clause) {
		if f.OpenAfter(Var(l), settled) {
			left = append(left, l)
		} else if f.Chosen[Var(l)] == l {
			return to, false
		}
	}
	return left, len(f.Clause(clause)) > 0
}

// Pins lists the literals that the user fixed.
func (f *Formula) Pins() []Literal {
	var literals []Literal
	for v, value := range f.Input.Pins {
		literals = append(literals, Setting(v, slices.Index(f.Input.Colors(v), value)))
	}
	slices.Sort(literals)
	return literals
}

// Values returns the chosen value of each variable.
func (f *Formula) Values() []string {
	values := make([]string, len(f.Chosen))
	for v, l := range f.Chosen {
		values[v] = f.Input.Colors(v)[Value(l)]
	}
	return values
}
