package lookahead

import (
	"math/bits"

	"tricolor/solver/internal/engine/search"
	"tricolor/solver/internal/instance/matrix"
	"tricolor/solver/measure"
)

// BranchAt writes the branching of Lemma 11 at any pair into b, and reports
// whether it is within Λ. If p constrains as many variables as the lemma asks,
// that is certain, and the branching is measured as it is explored.
func (s *Search) BranchAt(in *instance, p pair, b *search.Branching) bool {
	s.paper.UseOrAvoid(in, p, b)
	for q := range stronger(in, p).All() {
		b.Avoid(q)
	}
	variables := 0
	for i, w := range in.Row(p) {
		variables += bits.OnesCount64(matrix.AnySlot(w & in.Live[i]))
	}
	if variables >= 4 || variables == 3 && in.HasFourColors(p) {
		return true
	}
	s.Weigh(in, b)
	return measure.WithinLambda(b.Factor)
}

// stronger returns the other pairs that rule out every neighbor of p. A solution
// with one of them could use p as well, so where p is dropped they can go too.
// This is Lemma 4 across variables. In the dual of a formula it finds the other
// occurrences of a literal.
func stronger(in *instance, p pair) matrix.PairSet {
	found := in.Scratch[0]
	copy(found, in.Live)
	found.Remove(p)
	for q := range in.Neighbors(p) {
		siblings := found.Of(q.Variable()) &^ (1 << q.Slot())
		rest := uint64(siblings)
		for i, w := range in.Row(q)[:len(found)] {
			found[i] &= w
			rest |= found[i]
		}
		found.AddSlots(q.Variable(), siblings)
		if rest == 0 {
			break
		}
	}
	return found
}
