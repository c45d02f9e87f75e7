package csp

import (
	"fmt"
	"math/bits"

	"tricolor/solver/internal/memory/bitrow"
	"tricolor/solver/internal/memory/journal"
)

// eliminate is Lemma 2. A variable has only the colors p and q. It can be
// colored last unless a neighbor of p and a neighbor of q are both in use, so
// constraints between all such neighbors replace it. A neighbor of both is
// constrained with itself, and goes.
func (in *instance) eliminate(p, q pair) {
	in.withdraw(eliminated, p)
	live := in.live
	rowP, rowQ, dirty := in.row(p)[:len(live)], in.row(q)[:len(live)], in.dirty[:len(live)]
	left, right := in.leftWords[:len(live)], in.rightWords[:len(live)]
	l, r := 0, 0
	for i, open := range live {
		a, b := rowP[i]&open, rowQ[i]&open
		dirty[i] |= a | b
		left[l], right[r] = setWord{a &^ b, i}, setWord{b &^ a, i}
		l, r = l+bitrow.Nonzero(a&^b), r+bitrow.Nonzero(b&^a)
		for both := a & b; both != 0; both &= both - 1 {
			in.avoid(lowest(i, both))
		}
	}
	if in.withColors[0] == 0 {
		in.constrainAll(left[:l], right[:r])
		in.constrainAll(right[:r], left[:l])
	}
}

// constrainAll adds to the row of each pair in from every pair of another
// variable in to. It is the solver's innermost loop, so it does the work of
// write in place.
func (in *instance) constrainAll(from, to []setWord) {
	memory, n := in.memory, len(in.saved)
	for _, source := range from {
		if most := n + len(to)*bits.OnesCount64(source.bits); most > cap(in.saved) {
			in.saved = in.saved[:n].Reserve(most)
		}
		saved := in.saved[:cap(in.saved)]
		for w := source.bits; w != 0; w &= w - 1 {
			p := lowest(source.index, w)
			start := int(p) * in.words
			for _, word := range to {
				at := start + word.index
				old := memory[at]
				memory[at], saved[n] = old|word.bits, journal.Word{Old: old, At: int32(at)}
				n += bitrow.Nonzero(word.bits &^ old)
			}
			pairSet(memory[start:]).removeVariable(p.variable())
		}
	}
	in.saved = in.saved[:n]
}

func whyEliminate(in *instance, p, q pair) (string, []pair) {
	text := fmt.Sprintf("%s can only be %s or %s. ", in.variableName(p), in.colorName(p), in.colorName(q))
	if in.degree(p) == 0 || in.degree(q) == 0 {
		text += "Nothing forbids one of them, so it can leave and be colored last."
	} else {
		text += "It can leave and be colored last, if no color that forbids the one is used together with a color that forbids the other."
	}
	for both := range in.neighbors(p) {
		if in.constrains(q, both) {
			text += fmt.Sprintf(" %s forbids both, so it goes.", in.name(both))
			break
		}
	}
	return text, in.withNeighbors(p, q)
}

// liftEliminated gives a restored two-color variable a color that is still open.
func (in *instance) liftEliminated(v variable) pair {
	for p := range in.colors(v) {
		if !in.row(p).meets(in.chosen) {
			in.chosen.add(p)
			return p
		}
	}
	panic("csp: an eliminated variable has no color left")
}

func whyLiftEliminated(in *instance, p pair) string {
	return fmt.Sprintf("%s comes back with two colors. Nothing in use forbids %s, so take it.", in.variableName(p), in.name(p))
}
