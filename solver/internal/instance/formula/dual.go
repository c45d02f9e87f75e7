package formula

import (
	"fmt"

	"tricolor/solver/csp"
	"tricolor/solver/internal/memory/groups"
	"tricolor/solver/trace"
)

// Dual is Lemma 1 for a formula. It asks for one literal from each clause, so that no two of them conflict.
type Dual struct {
	// Variables is half the number of literals.
	Variables int
	// Picks has the clauses end to end, none with a literal twice. Start has the
	// index at which each begins, and then their total length.
	Picks []Literal
	Start []int32
	// Conflicts joins literals that are in Picks. One that conflicts with itself is
	// forbidden outright.
	Conflicts [][2]Literal
	// Label names a clause, and is called only if there is an observer.
	Label func(clause int) csp.Label
}

// MaxConstraints keeps the constraints of a written dual under 256 MB.
const MaxConstraints = 1 << 23

// Clauses returns how many clauses there are.
func (p *Dual) Clauses() int { return len(p.Start) - 1 }

// Clause returns the literals of a clause.
func (p *Dual) Clause(c int) []Literal { return p.Picks[p.Start[c]:p.Start[c+1]] }

// CSP writes out the dual, with a constraint for each two occurrences. If they
// are too many, it stops the run. It returns nil if the run has stopped.
func (p *Dual) CSP(run *trace.Run) *csp.Problem {
	total := p.constraints()
	if total > MaxConstraints {
		run.Stop(ErrTooManyConstraints())
		return nil
	}
	if run.Charge(4 * int64(total)); run.Stopped() {
		return nil
	}
	return p.write(total)
}

// constraints bounds how many the written dual has.
func (p *Dual) constraints() (total int) {
	uses := make([]int32, 2*p.Variables)
	for _, l := range p.Picks {
		uses[l]++
	}
	for _, c := range p.Conflicts {
		if c[0] == c[1] {
			total += int(uses[c[0]])
		} else {
			total += int(uses[c[0]]) * int(uses[c[1]])
		}
	}
	return total
}

// write starts with room for so many constraints.
func (p *Dual) write(constraints int) *csp.Problem {
	dual := &csp.Problem{Colors: make([]int, p.Clauses()), Label: p.Label}
	pairs := make([]csp.Pair, 0, len(p.Picks))
	for c := range dual.Colors {
		dual.Colors[c] = len(p.Clause(c))
		for color := range dual.Colors[c] {
			pairs = append(pairs, csp.Pair{Var: c, Color: color})
		}
	}
	var picks groups.Groups
	picks.Fill(2*p.Variables, func(add func(key, value int32)) {
		for pick, l := range p.Picks {
			add(l, int32(pick))
		}
	})
	dual.Constraints = make([][2]csp.Pair, 0, constraints)
	for _, c := range p.Conflicts {
		for _, a := range picks.Of(c[0]) {
			if c[0] == c[1] {
				dual.Constraints = append(dual.Constraints, [2]csp.Pair{pairs[a], pairs[a]})
				continue
			}
			for _, b := range picks.Of(c[1]) {
				if pairs[a].Var != pairs[b].Var {
					dual.Constraints = append(dual.Constraints, [2]csp.Pair{pairs[a], pairs[b]})
				}
			}
		}
	}
	return dual
}

// ErrTooManyConstraints says that a dual is past MaxConstraints.
func ErrTooManyConstraints() error {
	return fmt.Errorf("%w: the dual has over %d constraints", csp.ErrTooLarge, MaxConstraints)
}

// State returns the picture of the dual. Past a million constraints it shows none.
func (p *Dual) State() *trace.State {
	const mostLinks = 1 << 20
	drawn := *p
	if p.constraints() > mostLinks {
		drawn.Conflicts = nil
	}
	return drawn.write(0).State()
}
