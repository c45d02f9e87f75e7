package matrix

import (
	"iter"
	"slices"

	"tricolor/solver/measure"
)

// Size is the paper's measure, n₃ + (2−ε)n₄.
func (in *Instance) Size() float64 { return measure.Size(in.withColors[3], in.withColors[4]) }

// VariableCount counts the variables that are present.
func (in *Instance) VariableCount() int {
	c := &in.withColors
	return c[0] + c[1] + c[2] + c[3] + c[4]
}

// Has reports whether v is present.
func (in *Instance) Has(v Variable) bool { return in.Present.Has(v.Slot(0)) }

// ColorCount counts the open colors of v.
func (in *Instance) ColorCount(v Variable) int { return in.Live.Of(v).Count() }

// HasFourColors is about the variable of p.
func (in *Instance) HasFourColors(p Pair) bool { return in.ColorCount(p.Variable()) == 4 }

// HasThreeColors is about the variable of p.
func (in *Instance) HasThreeColors(p Pair) bool { return in.ColorCount(p.Variable()) == 3 }

// Constrains reports whether p and q forbid each other.
func (in *Instance) Constrains(p, q Pair) bool { return in.Row(p).Has(q) }

// Degree counts the neighbors of p.
func (in *Instance) Degree(p Pair) int { return in.Row(p).CountCommon(in.Live) }

// Compatible reports whether one solution can hold both of two different pairs.
func (in *Instance) Compatible(p, q Pair) bool {
	return p.Variable() != q.Variable() && !in.Constrains(p, q)
}

// Neighbors yields the open pairs that p forbids.
func (in *Instance) Neighbors(p Pair) iter.Seq[Pair] { return in.Row(p).Common(in.Live) }

// OtherNeighbor returns the first neighbor of p that is neither a nor b.
func (in *Instance) OtherNeighbor(p, a, b Pair) Pair {
	for q := range in.Neighbors(p) {
		if q != a && q != b {
			return q
		}
	}
	return NoPair
}

// FirstNeighbor returns NoPair if p has none.
func (in *Instance) FirstNeighbor(p Pair) Pair { return in.OtherNeighbor(p, NoPair, NoPair) }

// Variables yields those that are present.
func (in *Instance) Variables() iter.Seq[Variable] {
	return func(yield func(Variable) bool) {
		for p := range in.Present.All() {
			if !yield(p.Variable()) {
				return
			}
		}
	}
}

// Colors yields the pairs of v that are still open.
func (in *Instance) Colors(v Variable) iter.Seq[Pair] {
	return func(yield func(Pair) bool) {
		for c := in.Live.Of(v); c != 0; c = c.Rest() {
			if !yield(v.Slot(c.First())) {
				return
			}
		}
	}
}

// WithColors counts the present variables that have k colors.
func (in *Instance) WithColors(k int) int { return in.withColors[k] }

// Dead reports whether some variable has no color left.
func (in *Instance) Dead() bool { return in.withColors[0] > 0 }

// Emptied returns the variable that made the instance Dead.
func (in *Instance) Emptied() Variable { return in.emptied }

// WithNeighbors lists some pairs and all that they forbid.
func (in *Instance) WithNeighbors(pairs ...Pair) []Pair {
	all := slices.Clone(pairs)
	for _, p := range pairs {
		all = slices.AppendSeq(all, in.Neighbors(p))
	}
	return all
}

// NeighborsWithin reports whether every neighbor of p is a neighbor of q.
func (in *Instance) NeighborsWithin(p, q Pair) bool {
	inner, outer := in.Row(p)[:len(in.Live)], in.Row(q)[:len(in.Live)]
	for i, open := range in.Live {
		if open&inner[i]&^outer[i] != 0 {
			return false
		}
	}
	return true
}

// ForbiddingAll returns, in Scratch[0], the pairs that forbid every color of v.
func (in *Instance) ForbiddingAll(v Variable) PairSet {
	found := in.Scratch[0]
	copy(found, in.Live)
	for q := range in.Colors(v) {
		for i, word := range in.Row(q)[:len(found)] {
			found[i] &= word
		}
	}
	return found
}
