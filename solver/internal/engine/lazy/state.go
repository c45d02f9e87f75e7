package lazy

import "math/bits"

// colors has a bit for each of up to three.
type colors uint8

const all colors = 0b111

func (c colors) count() int { return bits.OnesCount8(uint8(c)) }
func (c colors) first() int { return bits.TrailingZeros8(uint8(c)) }

// isLast is 1 for a set of one color.
var isLast = [8]int{1: 1, 2: 1, 4: 1}

// state is the colors that are open to each variable, and the way back.
type state struct {
	open []colors
	// trail has the first lost entries in use. Each is a variable, and in its low bits colors that it lost.
	trail []int32
	lost  int
	// forced has the variables that the last narrowing left with one color. It got to follow up
	// the first few.
	forced   []int32
	followed int
	// work counts the constraints that were looked at.
	work int
}

// begin leaves v only some of its colors, and returns how many variables are now in forced.
func (s *state) begin(v int32, to colors) int {
	s.trail[s.lost], s.open[v], s.forced[0] = v<<3|int32(s.open[v]^to), to, v
	s.lost++
	return isLast[to&all]
}

// undo gives back all but the first few colors that were lost.
func (s *state) undo(to int) {
	for _, entry := range s.trail[to:s.lost] {
		s.open[entry>>3] |= colors(entry) & all
	}
	s.lost = to
}
