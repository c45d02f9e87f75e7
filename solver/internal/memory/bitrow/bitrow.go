// Package bitrow has the loops over rows of bits that the constraint matrix needs.
// No row may be shorter than the first that a function is given.
package bitrow

import (
	"iter"
	"math/bits"
)

// Nonzero counts a word without a branch, which would be hard to predict.
func Nonzero(w uint64) int { return int((w | -w) >> 63) }

// AddAll adds the members of t to s.
func AddAll(s, t []uint64) {
	for i, w := range t[:len(s)] {
		s[i] |= w
	}
}

// CountCommon counts the members of both rows.
func CountCommon(s, t []uint64) (n int) {
	for i, w := range t[:len(s)] {
		n += bits.OnesCount64(w & s[i])
	}
	return n
}

// Common yields the members of both rows, in order.
func Common[M ~int32](s, t []uint64) iter.Seq[M] {
	return func(yield func(M) bool) {
		for i := range s {
			for w := s[i] & t[i]; w != 0; w &= w - 1 {
				if !yield(M(i<<6 + bits.TrailingZeros64(w))) {
					return
				}
			}
		}
	}
}

// CommonWithin reports whether every member of both s and t is in u.
func CommonWithin(s, t, u []uint64) bool {
	t, u = t[:len(s)], u[:len(s)]
	for i, w := range s {
		if w&t[i]&^u[i] != 0 {
			return false
		}
	}
	return true
}
