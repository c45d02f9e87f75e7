package vertex

import (
	"slices"

	"tricolor/solver/internal/instance/coloring"
)

// cycle is a chordless cycle of degree-three vertices v, where w[i] is the
// neighbor of v[i] outside it.
type cycle struct{ v, w []int }

// newCycle returns nil if the cycle has a chord.
func newCycle(g *coloring.Graph, vertices []int) *cycle {
	k, sorted := len(vertices), slices.Sorted(slices.Values(vertices))
	c := &cycle{v: vertices, w: make([]int, k)}
	for i, v := range vertices {
		for w := range g.Neighbors(v) {
			if w != vertices[(i+1)%k] && w != vertices[(i+k-1)%k] {
				c.w[i] = w
			}
		}
		if _, chord := slices.BinarySearch(sorted, c.w[i]); chord {
			return nil
		}
	}
	return c
}

// place returns an i for which w[i] and w[i+1] are as wanted, or -1.
func (c *cycle) place(wanted func(a, b int) bool) int {
	for i, w := range c.w {
		if wanted(w, c.w[(i+1)%len(c.w)]) {
			return i
		}
	}
	return -1
}

// free reports whether every coloring of the rest extends to the cycle.
func (c *cycle) free(g *coloring.Graph) bool { return len(c.v)%2 == 0 || c.place(g.Adjacent) >= 0 }

// startAt renumbers the cycle so that place i comes first.
func (c *cycle) startAt(i int) {
	c.v, c.w = slices.Concat(c.v[i:], c.v[:i]), slices.Concat(c.w[i:], c.w[:i])
}

// removeFreeCycle looks among the first few cycles near each touched vertex for
// one that needs no branching. One that it misses is left to findCycle.
func (s *search) removeFreeCycle() bool {
	const tries = 8
	var found *cycle
	s.advance(&s.freeCycles, func(root int) bool {
		tried := 0
		s.tree.explore(root, func(u, v int) bool {
			if c := newCycle(s.g, s.tree.cycle(u, v)); c != nil && c.free(s.g) {
				found = c
			}
			tried++
			return found != nil || tried == tries
		})
		return found != nil
	})
	if found != nil {
		s.remove(found)
	}
	return found != nil
}

// findCycle returns nil only if the degree-three vertices form no cycle.
func (s *search) findCycle() *cycle {
	var found *cycle
	s.advance(&s.cycles, func(root int) bool {
		s.tree.explore(root, func(u, v int) bool {
			found = newCycle(s.g, s.tree.cycle(u, v))
			return true
		})
		return found != nil
	})
	return found
}
