package vertex

import "math/bits"

// colorSet is a subset of the three colors.
type colorSet uint8

const allColors colorSet = 0b111

var colorLists = [allColors + 1][]int{{}, {0}, {1}, {0, 1}, {2}, {0, 2}, {1, 2}, {0, 1, 2}}

func only(color int) colorSet { return 1 << color }

func (s colorSet) single() bool { return s&(s-1) == 0 }

func (s colorSet) first() int { return bits.TrailingZeros8(uint8(s)) }

// list returns the colors in order. The caller must not change it.
func (s colorSet) list() []int { return colorLists[s] }
