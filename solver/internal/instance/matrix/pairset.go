package matrix

import (
	"iter"
	"math/bits"
)

// Variable is the number of a variable in an Instance.
type Variable int32

// Pair is a variable with one of its colors: 4v+c is slot c of variable v.
type Pair int32

// PairSet is a row of bits, so one word covers sixteen variables.
type PairSet []uint64

const (
	// Slots is the most colors that a variable can have.
	Slots = 4
	// NoPair stands for none.
	NoPair Pair = -1
	// FirstSlots has slot 0 of each variable in a word.
	FirstSlots = 0x1111111111111111
)

// Slot returns the pair in slot c of v.
func (v Variable) Slot(c int) Pair { return Pair(v)*Slots + Pair(c) }

// Slot returns which slot of its variable p is.
func (p Pair) Slot() int { return int(p & 3) }

// Variable returns the variable of p.
func (p Pair) Variable() Variable { return Variable(p >> 2) }

// wordsFor returns the length of a PairSet over n variables.
func wordsFor(n int) int { return (n*Slots + 63) / 64 }

// Lowest returns the first pair in word i of a set, whose bits are w.
func Lowest(i int, w uint64) Pair { return Pair(i<<6 + bits.TrailingZeros64(w)) }

// AnySlot has slot 0 of each variable that has some slot in w.
func AnySlot(w uint64) uint64 {
	w |= w >> 2
	return (w | w>>1) & FirstSlots
}

// SeveralSlots has slot 0 of each variable that has two or more slots in w.
func SeveralSlots(w uint64) uint64 {
	both, either := w&(w>>1), w|w>>1
	return (both | both>>2 | either&(either>>2)) & FirstSlots
}

// AllSlots spreads each slot 0 in w over its variable.
func AllSlots(w uint64) uint64 { return w * 15 }

// setWord is a word of a sparse PairSet that is not zero.
type setWord struct {
	bits  uint64
	index int
}

// ColorSet is the slots of one variable, as four bits.
type ColorSet uint8

// AllColors has every slot.
const AllColors ColorSet = 1<<Slots - 1

// Count returns the number of slots in c. The constant has the sixteen answers.
func (c ColorSet) Count() int { return int(uint64(0x4332322132212110) >> (c & 15 * 4) & 7) }

// First returns the lowest slot in c.
func (c ColorSet) First() int { return bits.TrailingZeros8(uint8(c)) }

// Rest drops the first slot.
func (c ColorSet) Rest() ColorSet { return c & (c - 1) }

// Has reports whether p is in s.
func (s PairSet) Has(p Pair) bool { return s[p>>6]>>(p&63)&1 != 0 }

// Add puts p into s.
func (s PairSet) Add(p Pair) { s[p>>6] |= 1 << (p & 63) }

// Remove takes p out of s.
func (s PairSet) Remove(p Pair) { s[p>>6] &^= 1 << (p & 63) }

// Of returns the slots of v that are in s.
func (s PairSet) Of(v Variable) ColorSet { return ColorSet(s[v>>4] >> (v & 15 * 4) & 15) }

// AddSlots puts some slots of v into s.
func (s PairSet) AddSlots(v Variable, c ColorSet) { s[v>>4] |= uint64(c) << (v & 15 * 4) }

// RemoveVariable takes all slots of v out of s.
func (s PairSet) RemoveVariable(v Variable) { s[v>>4] &^= 15 << (v & 15 * 4) }

// AddAll puts all of t into s.
func (s PairSet) AddAll(t PairSet) {
	for i, w := range t[:len(s)] {
		s[i] |= w
	}
}

// Meets reports whether some pair is in both sets.
func (s PairSet) Meets(t PairSet) bool {
	t = t[:len(s)]
	for i, w := range s {
		if w&t[i] != 0 {
			return true
		}
	}
	return false
}

// CountCommon counts the pairs in both sets.
func (s PairSet) CountCommon(t PairSet) (n int) {
	for i, w := range t[:len(s)] {
		n += bits.OnesCount64(w & s[i])
	}
	return n
}

// Common yields the pairs in both sets, in order.
func (s PairSet) Common(t PairSet) iter.Seq[Pair] {
	return func(yield func(Pair) bool) {
		for i := range s {
			for w := s[i] & t[i]; w != 0; w &= w - 1 {
				if !yield(Lowest(i, w)) {
					return
				}
			}
		}
	}
}

// All yields the pairs in order.
func (s PairSet) All() iter.Seq[Pair] { return s.Common(s) }

func pop[E any](stack *[]E) E {
	last := len(*stack) - 1
	top := (*stack)[last]
	*stack = (*stack)[:last]
	return top
}
