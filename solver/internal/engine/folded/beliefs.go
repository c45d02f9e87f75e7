package folded

import (
	"cmp"
	"math/rand/v2"
	"slices"
)

// beliefs estimates how likely each literal is to be in a solution, by belief
// propagation over the clauses. It only orders branches, and proves nothing. It
// pays on random formulas.
//
// Products are converted before they are added, which forbids fused multiply-adds,
// so that all machines take the same branches.
type beliefs struct {
	*instance
	// spare is, for each pick, the chance that its clause can do without it. Needless
	// is the product of those chances for each literal.
	spare, needless []float64
}

// newBeliefs starts with small random leanings, so that each seed gives another plan.
func newBeliefs(in *instance, seed uint64) *beliefs {
	b, rng := &beliefs{in, slices.Repeat([]float64{1}, len(in.picks)), make([]float64, len(in.uses))}, rand.NewPCG(seed, 0)
	for l := range b.needless {
		b.needless[l] = float64(100 + rng.Uint64()%70)
	}
	return b
}

// speck keeps a product that has underflowed from causing a division by zero.
const speck = 1e-300

// round updates what each clause tells its literals.
func (b *beliefs) round() {
	// A clause that insisted fully would make the rounds swing.
	const insistence, least = 0.98, 1e-12
	var unused []float64
	for _, c := range b.clauses {
		colors, spare, all := b.picks[c.start:][:c.width], b.spare[c.start:][:c.width], 1.0
		unused = unused[:0]
		for i, l := range colors {
			b.needless[l] /= spare[i]
			chance := max(b.needless[l]/(b.needless[l]+b.needless[l^1]+speck), least)
			unused, all = append(unused, chance), all*chance
		}
		for i, l := range colors {
			spare[i] = 1 - float64(insistence*(all/unused[i]))
			b.needless[l] *= spare[i]
		}
	}
}

// plan fixes the most certain literals a few at a time, and returns them in that order.
func (b *beliefs) plan() (literals []Literal) {
	const firstRounds, steps, roundsPerStep = 20, 20, 3
	free, odds := slices.Collect(b.live.all()), make([]float64, len(b.needless))
	each := len(free)/200 + 1
	for range firstRounds {
		b.round()
	}
	for step := 0; step < steps && len(free) > each; step++ {
		for _, l := range free {
			odds[l] = (b.needless[l^1] + speck) / (b.needless[l] + speck)
		}
		slices.SortFunc(free, func(l, m Literal) int {
			if odds[l] == odds[m] {
				return cmp.Compare(l, m)
			}
			return cmp.Compare(odds[m], odds[l])
		})
		for _, l := range free[:each] {
			literals, b.needless[l] = append(literals, l), b.needless[l]*1e-9
		}
		free = free[each:]
		for range roundsPerStep {
			b.round()
		}
	}
	return literals
}

// follow tries the planned literals first, and then looks ahead.
func (s *search) follow(in *instance, plan []Literal) bool {
	if solved, over := s.over(in); over {
		return solved
	}
	for i, l := range plan {
		if b := (branching{at: l}); in.live.has(l) && in.affordable(&b) {
			return s.explore(in, &b, func(in *instance) bool { return s.follow(in, plan[i+1:]) })
		}
	}
	return s.byLookAhead(in)
}
