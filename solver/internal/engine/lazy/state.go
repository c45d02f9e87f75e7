package lazy

import (
	"math/bits"

	"tricolor/solver/internal/engine/sweep"
)

// colors has a bit for each of the three.
type colors uint8

const all colors = 0b111

func (c colors) count() int { return bits.OnesCount8(uint8(c)) }
func (c colors) first() int { return bits.TrailingZeros8(uint8(c)) }

// isLast is 1 for a set of one color.
var isLast = [8]int{1: 1, 2: 1, 4: 1}

// state is the colors that are open to each vertex, and the way back.
type state struct {
	*sweep.Graph[int32]
	open []colors
	// trail has the first lost entries in use. Each is a vertex, and in its low bits colors that it lost.
	trail []int32
	lost  int
	// forced has the vertices that the last narrowing left with one color. It got to follow up
	// the first few.
	forced   []int32
	followed int
	// work counts the edges that were looked at.
	work int
}

func newState(g *sweep.Graph[int32]) state {
	n := len(g.Start) - 1
	s := state{Graph: g, open: make([]colors, n), trail: make([]int32, 3*n+1), forced: make([]int32, n+1)}
	for v := range s.open {
		s.open[v] = all
	}
	return s
}

// narrow leaves v only some of its colors, and takes each last color from the neighbors of its
// vertex. It reports false if a vertex runs out. Its loop is free of branches, as those
// would be mispredicted half the time.
func (s *state) narrow(v int32, to colors) bool {
	open, trail, forced, lost := s.open, s.trail, s.forced, s.lost
	if open[v] == to {
		s.followed = 0
		return true
	}
	trail[lost], open[v], forced[0] = v<<3|int32(open[v]^to), to, v
	lost++
	next, alive := 0, (to+all)>>3
	for end := isLast[to&all]; next < end && alive != 0; next++ {
		color, neighbors := open[forced[next]], s.Of(forced[next])
		for _, w := range neighbors {
			hit := open[w] & color
			left := open[w] ^ hit
			changed := int(hit+all) >> 3
			open[w], trail[lost], forced[end] = left, w<<3|int32(hit), w
			lost, end, alive = lost+changed, end+changed&isLast[left&all], alive&((left+all)>>3)
		}
		s.work += len(neighbors)
	}
	s.lost, s.followed = lost, next
	return alive != 0
}

// undo gives back all but the first few colors that were lost.
func (s *state) undo(to int) {
	for _, entry := range s.trail[to:s.lost] {
		s.open[entry>>3] |= colors(entry) & all
	}
	s.lost = to
}
