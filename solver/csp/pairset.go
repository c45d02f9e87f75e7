package csp

import (
	"iter"
	"math/bits"

	"tricolor/solver/internal/memory/bitrow"
)

// A variable has four slots for colors, and pair 4v+c is slot c of variable v.
// Sets of pairs are bit rows, so one word covers sixteen variables.
type (
	variable int32
	pair     int32
	pairSet  []uint64
)

const (
	slots          = 4
	noPair    pair = -1
	firstSlot      = 0x1111111111111111 // slot 0 of each variable in a word
)

func (v variable) slot(c int) pair { return pair(v)*slots + pair(c) }
func (p pair) slot() int           { return int(p & 3) }
func (p pair) variable() variable  { return variable(p >> 2) }

// wordsFor returns the length of a pairSet over n variables.
func wordsFor(n int) int { return (n*slots + 63) / 64 }

// lowest returns the first pair in word i of a set, whose bits are w.
func lowest(i int, w uint64) pair { return pair(i<<6 + bits.TrailingZeros64(w)) }

// anySlot has slot 0 of each variable that has some slot in w.
func anySlot(w uint64) uint64 {
	w |= w >> 2
	return (w | w>>1) & firstSlot
}

// severalSlots has slot 0 of each variable that has two or more slots in w.
func severalSlots(w uint64) uint64 {
	both, either := w&(w>>1), w|w>>1
	return (both | both>>2 | either&(either>>2)) & firstSlot
}

// allSlots spreads each slot 0 in w over its variable.
func allSlots(w uint64) uint64 { return w * 15 }

// setWord is a word of a sparse pairSet that is not zero.
type setWord struct {
	bits  uint64
	index int
}

// colorSet is the slots of one variable, as four bits.
type colorSet uint8

func (c colorSet) count() int { return int(uint64(0x4332322132212110) >> (c & 15 * 4) & 7) }
func (c colorSet) first() int { return bits.TrailingZeros8(uint8(c)) }

// rest drops the first slot.
func (c colorSet) rest() colorSet { return c & (c - 1) }

func (s pairSet) has(p pair) bool { return s[p>>6]>>(p&63)&1 != 0 }
func (s pairSet) add(p pair)      { s[p>>6] |= 1 << (p & 63) }
func (s pairSet) remove(p pair)   { s[p>>6] &^= 1 << (p & 63) }

// of returns the slots of v that are in s.
func (s pairSet) of(v variable) colorSet { return colorSet(s[v>>4] >> (v & 15 * 4) & 15) }

func (s pairSet) addSlots(v variable, c colorSet) { s[v>>4] |= uint64(c) << (v & 15 * 4) }
func (s pairSet) removeVariable(v variable)       { s[v>>4] &^= 15 << (v & 15 * 4) }

func (s pairSet) addAll(t pairSet) { bitrow.AddAll(s, t) }

func (s pairSet) meets(t pairSet) bool {
	t = t[:len(s)]
	for i, w := range s {
		if w&t[i] != 0 {
			return true
		}
	}
	return false
}

func (s pairSet) countCommon(t pairSet) int { return bitrow.CountCommon(s, t) }

// common yields the pairs in both sets, in order.
func (s pairSet) common(t pairSet) iter.Seq[pair] { return bitrow.Common[pair](s, t) }

func (s pairSet) all() iter.Seq[pair] { return s.common(s) }

func pop[E any](stack *[]E) E {
	last := len(*stack) - 1
	top := (*stack)[last]
	*stack = (*stack)[:last]
	return top
}
