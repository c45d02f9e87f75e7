package csp

import (
	"math/bits"

	"tricolor/solver/measure"
)

// branchAt writes the branching of Lemma 11 at any pair into b, and reports
// whether it is within Λ. If p constrains as many variables as the lemma asks,
// that is certain, and the branching is measured as it is explored.
func (in *instance) branchAt(p pair, b *branching) bool {
	in.useOrAvoid(p, b)
	for q := range in.stronger(p).all() {
		b.avoid(q)
	}
	variables := 0
	for i, w := range in.row(p) {
		variables += bits.OnesCount64(anySlot(w & in.live[i]))
	}
	if variables >= 4 || variables == 3 && in.hasFourColors(p) {
		return true
	}
	in.weigh(b)
	return measure.WithinLambda(b.factor)
}

// stronger returns the other pairs that rule out every neighbor of p. A solution
// with one of them could use p as well, so where p is dropped they can go too.
// This is Lemma 4 across variables. In the dual of a formula it finds the other
// occurrences of a literal.
func (in *instance) stronger(p pair) pairSet {
	found := in.left
	copy(found, in.live)
	found.remove(p)
	for q := range in.neighbors(p) {
		siblings := found.of(q.variable()) &^ (1 << q.slot())
		rest := uint64(siblings)
		for i, w := range in.row(q)[:len(found)] {
			found[i] &= w
			rest |= found[i]
		}
		found.addSlots(q.variable(), siblings)
		if rest == 0 {
			break
		}
	}
	return found
}
