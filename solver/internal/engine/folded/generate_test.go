package folded

import (
	"flag"
	"fmt"
	"math/rand/v2"
	"slices"

	"tricolor/solver/csp"
	"tricolor/solver/internal/testkit/oracle"
	"tricolor/solver/internal/testkit/specimen"
	"tricolor/solver/problem"
	"tricolor/solver/trace"
)

var soak = flag.Uint64("soak", 1, "multiply the number of seeded instances")

type builder struct {
	*rand.Rand
	Problem
}

func newBuilder(seed uint64) *builder {
	b := &builder{Rand: specimen.Rand(seed), Problem: Problem{Start: []int32{0}}}
	b.Label = func(c int) csp.Label {
		label := csp.Label{ID: trace.ConstraintRef(c), Name: fmt.Sprint("C", c)}
		for _, l := range b.Clause(c) {
			label.Colors = append(label.Colors, fmt.Sprint("l", l))
		}
		return label
	}
	return b
}

// fresh adds n variables, and returns the first literal of the first.
func (b *builder) fresh(n int) Literal {
	b.Variables += n
	return Literal(2 * (b.Variables - n))
}

func (b *builder) clause(literals ...Literal) {
	b.Picks = append(b.Picks, literals...)
	b.Start = append(b.Start, int32(len(b.Picks)))
}

// random adds n variables, and counts[k] clauses of k+1 of them.
func (b *builder) random(n int, counts ...int) *builder {
	first := b.fresh(n)
	for k, count := range counts {
		for range count {
			var literals []Literal
			for _, v := range b.Perm(n)[:k+1] {
				literals = append(literals, first+Literal(2*v+b.IntN(2)))
			}
			b.clause(literals...)
		}
	}
	return b
}

// parity adds a ring of sums of three bits, each bit in two of them. It reports
// whether their total is even, as it must be.
func (b *builder) parity(rungs int) (solvable bool) {
	first, total := b.fresh(3*rungs), 0
	for i := range 2 * rungs {
		bits, sum := [3]int{i, (i + 1) % (2 * rungs), 2*rungs + i%rungs}, b.IntN(2)
		total += sum
		for signs := range 8 {
			if (signs+signs>>1+signs>>2)&1 != sum {
				b.clause(first+Literal(2*bits[0]+signs&1), first+Literal(2*bits[1]+signs>>1&1), first+Literal(2*bits[2]+signs>>2))
			}
		}
	}
	return total%2 == 0
}

// done makes opposite literals conflict, and so many random pairs as well.
func (b *builder) done(extra int) *Problem {
	for l := Literal(0); int(l) < 2*b.Variables; l += 2 {
		if slices.Contains(b.Picks, l) && slices.Contains(b.Picks, l^1) {
			b.Conflicts = append(b.Conflicts, [2]Literal{l, l ^ 1})
		}
	}
	for range extra {
		b.Conflicts = append(b.Conflicts, [2]Literal{b.Picks[b.IntN(len(b.Picks))], b.Picks[b.IntN(len(b.Picks))]})
	}
	return &b.Problem
}

// tiny returns a problem on 14 literals. In some, opposite ones may both be picked.
func tiny(seed uint64) *Problem {
	b := newBuilder(seed)
	p := b.random(7, b.IntN(8)/7, b.IntN(3), 6+b.IntN(16), b.IntN(8), b.IntN(3), b.IntN(2)).done(b.IntN(10))
	p.Conflicts = p.Conflicts[b.IntN(6)/4:]
	return p
}

// bruteForce tries every set of the literals of a tiny problem.
func bruteForce(p *Problem) bool {
	var clauses, conflicts []uint
	for c := range p.Clauses() {
		clauses = append(clauses, 0)
		for _, l := range p.Clause(c) {
			clauses[c] |= 1 << l
		}
	}
	for _, c := range p.Conflicts {
		conflicts = append(conflicts, 1<<c[0]|1<<c[1])
	}
	for picked := range uint(1) << (2 * p.Variables) {
		if !slices.ContainsFunc(conflicts, func(c uint) bool { return picked&c == c }) &&
			!slices.ContainsFunc(clauses, func(c uint) bool { return picked&c == 0 }) {
			return true
		}
	}
	return false
}

// formula says the same as p, if no variable has both literals in conflicts but with each other.
func formula(p *Problem) *problem.Instance {
	in := specimen.Blank(problem.SAT, p.Variables)
	dimacs := func(l Literal) int { return int((l/2 + 1) * (1 - 2*(l&1))) }
	for c := range p.Clauses() {
		in.Clauses = append(in.Clauses, nil)
		for _, l := range p.Clause(c) {
			in.Clauses[c] = append(in.Clauses[c], dimacs(l))
		}
	}
	for _, c := range p.Conflicts {
		in.Clauses = append(in.Clauses, []int{-dimacs(c[0]), -dimacs(c[1])})
	}
	return in
}

func byDPLL(p *Problem) bool { return oracle.DPLL(formula(p)) }
