package folded

import (
	"iter"
	"math/bits"

	"tricolor/solver/internal/memory/bitrow"
)

// none is no literal, or no clause.
const none = -1

// set is a bit row of literals, or of clauses.
type set []uint64

func wordsFor(members int) int { return (members + 63) / 64 }

// lowest returns the first member in word i of a set, whose bits are w.
func lowest(i int, w uint64) int32 { return int32(i<<6 + bits.TrailingZeros64(w)) }

func (s set) has(x int32) bool { return s[x>>6]>>(x&63)&1 != 0 }
func (s set) add(x int32)      { s[x>>6] |= 1 << (x & 63) }
func (s set) remove(x int32)   { s[x>>6] &^= 1 << (x & 63) }

func (s set) addAll(t set) { bitrow.AddAll(s, t) }

// keep removes what is not in t, and reports whether anything is left.
func (s set) keep(t set) bool {
	var left uint64
	for i, w := range t[:len(s)] {
		s[i] &= w
		left |= s[i]
	}
	return left != 0
}

// firstCommon returns the least member of both sets, or none.
func (s set) firstCommon(t set) int32 {
	for i, w := range t[:len(s)] {
		if w &= s[i]; w != 0 {
			return lowest(i, w)
		}
	}
	return none
}

func (s set) countCommon(t set) int { return bitrow.CountCommon(s, t) }

// common yields the members of both sets, in order.
func (s set) common(t set) iter.Seq[int32] { return bitrow.Common[int32](s, t) }

func (s set) all() iter.Seq[int32] { return s.common(s) }
