// Package learn is the conflict-learning search of the engines learn and auto. It
// is not from the paper, and has no bound better than trying everything.
//
// It is the method of modern SAT solvers: guess, propagate, learn a clause from each
// conflict and jump back. Between restarts, a random walk over whole colorings looks
// for a solution. Its memory is linear in the input and the clauses that it keeps.
package learn

import (
	"errors"
	"iter"
)

// A lit is 2b if it says that bit b is set, and 2b+1 if not.
type lit uint32

func (l lit) not() lit { return l ^ 1 }
func (l lit) bit() int { return int(l >> 1) }

// formula is a problem in the direct encoding. Each variable takes one of its
// choices, and a choice is a lit. A variable of a SAT problem has one bit for its
// two choices, and any other has a bit for each.
type formula struct {
	bits int
	// choices has those of all variables in turn, and first the index at which each
	// variable begins, and then their number.
	choices []lit
	first   []int32
	// owner has the variable of each bit.
	owner []int32
	// inclusive lets every variable take several colors.
	inclusive bool
	// settled lists choices that are made before all others.
	settled []lit
	// pairs are the choices that forbid each other.
	pairs [][2]lit
	// nogoods are the other sets of choices that must not all be made.
	nogoods sets
	// covers are sets of choices of which one is made in any solution, as follows from the rest.
	covers sets
}

// ErrTooLarge stops a run whose formula would take over a gigabyte or so.
var ErrTooLarge = errors.New("the instance is too large: its colors and their constraints do not fit in memory")

const mostBits, mostPairs = 1 << 24, 1 << 26

// sets holds lists of lits end to end, and in ends the index after each.
type sets struct {
	lits []lit
	ends []int32
}

func (s *sets) count() int { return len(s.ends) }

func (s *sets) add(set []lit) {
	s.lits = append(s.lits, set...)
	s.ends = append(s.ends, int32(len(s.lits)))
}

func (s *sets) at(i int) []lit {
	if i == 0 {
		return s.lits[:s.ends[0]]
	}
	return s.lits[s.ends[i-1]:s.ends[i]]
}

// newFormula returns one with room for so many variables and choices.
func newFormula(variables, choices int) *formula {
	return &formula{first: make([]int32, 1, variables+1), choices: make([]lit, 0, choices), owner: make([]int32, 0, choices)}
}

func (f *formula) variables() int { return len(f.first) - 1 }

func (f *formula) size() int64 { return int64(len(f.choices) + len(f.pairs) + 2*f.nogoods.count()) }

func (f *formula) choicesOf(v int) []lit { return f.choices[f.first[v]:f.first[v+1]] }

// addVariable adds one with a bit for each color.
func (f *formula) addVariable(colors int) {
	for range colors {
		f.choices = append(f.choices, lit(2*f.bits))
		f.owner = append(f.owner, int32(f.variables()))
		f.bits++
	}
	f.first = append(f.first, int32(len(f.choices)))
}

// addBoolean adds a variable whose choices are true and false, in that order.
func (f *formula) addBoolean() {
	f.choices = append(f.choices, lit(2*f.bits), lit(2*f.bits).not())
	f.owner = append(f.owner, int32(f.variables()))
	f.bits++
	f.first = append(f.first, int32(len(f.choices)))
}

// forbid adds a set of choices of different variables.
func (f *formula) forbid(choices []lit) {
	if len(choices) == 2 {
		f.pairs = append(f.pairs, [2]lit(choices))
	} else {
		f.nogoods.add(choices)
	}
}

// clauses yields those that every solution meets, each in the memory of the last.
func (f *formula) clauses() iter.Seq[[]lit] {
	return func(yield func([]lit) bool) {
		pair := make([]lit, 2)
		for _, p := range f.pairs {
			if pair[0], pair[1] = p[0].not(), p[1].not(); !yield(pair) {
				return
			}
		}
		f.otherClauses()(yield)
	}
}

// otherClauses is clauses without those of the pairs.
func (f *formula) otherClauses() iter.Seq[[]lit] {
	return func(yield func([]lit) bool) {
		var denial []lit
		more := true
		for v := 0; more && v < f.variables(); v++ {
			more = isBoolean(f.choicesOf(v)) || yield(f.choicesOf(v))
		}
		for i := 0; more && i < f.nogoods.count(); i++ {
			denial = denial[:0]
			for _, c := range f.nogoods.at(i) {
				denial = append(denial, c.not())
			}
			more = yield(denial)
		}
		for i := 0; more && i < f.covers.count(); i++ {
			more = yield(f.covers.at(i))
		}
	}
}

// isBoolean reports whether some choices are the two values of one bit.
func isBoolean(choices []lit) bool { return len(choices) == 2 && choices[0] == choices[1].not() }

// isExclusive reports whether clauses say that at most one of a variable's choices is
// made. No solution depends on those, and they are quadratic, so a variable of many
// colors goes without.
func (f *formula) isExclusive(choices []lit) bool {
	return len(choices) <= mostExclusive && !isBoolean(choices) && !f.inclusive
}

// mostExclusive is as in the formula that a proof refutes.
const mostExclusive = 32
