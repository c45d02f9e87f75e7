package vertex

import (
	"fmt"
	"slices"

	"tricolor/solver/internal/coloring"
	"tricolor/solver/trace"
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

// eliminate is Lemma 20. The cycle can be colored unless it is odd and all its
// outside neighbors have one color.
func (s *search) eliminate(c *cycle) bool {
	if c.free(s.g) {
		s.remove(c)
		return s.solve()
	}
	// Where two outside neighbors are one vertex, the first branch is dead at once.
	c.startAt(max(0, c.place(func(a, b int) bool { return a == b })))
	if len(c.v) == 3 {
		return s.g.Branch(triangle(s.g, c), s.solve)
	}
	return s.g.Branch(oddCycle(s.g, c), s.solve)
}

func (s *search) remove(c *cycle) {
	g, subcase := s.g, "even"
	if len(c.v)%2 == 1 {
		subcase = "adjacent"
		c.startAt(c.place(g.Adjacent))
	}
	g.Run.Count(trace.Lemma20)
	g.Reduce(trace.Lemma20, subcase, coloring.Edit{Remove: c.v, Cycle: true}, func() string {
		if subcase == "even" {
			return fmt.Sprintf("%s form an even cycle of degree-three vertices. It can be colored whatever its neighbors take, so set it aside.", g.Names(c.v...))
		}
		return fmt.Sprintf("%s form an odd cycle of degree-three vertices. It can be colored unless all its neighbors take one color, "+
			"and %s are adjacent, so they cannot. Set it aside.", g.Names(c.v...), g.Names(c.w[:2]...))
	})
}

// differ is the branch in which w[0] and w[1] differ, which frees the cycle.
func (c *cycle) differ() coloring.Edit {
	return coloring.Edit{Join: [][2]int{{c.w[0], c.w[1]}}, Remove: c.v, Cycle: true}
}

// triangle has work factor λ(3,4).
func triangle(g *coloring.Graph, c *cycle) coloring.Branching {
	v, w := c.v, c.w
	return coloring.Branching{
		Rule: trace.Lemma20, Case: "triangle", Peel: true,
		Edits: []coloring.Edit{c.differ(), {Merge: [][2]int{{w[0], w[1]}, {w[0], v[2]}}, Remove: v[:2]}},
		Explain: func() coloring.Explanation {
			a, b, third := g.Name(w[0]), g.Name(w[1]), g.Name(v[2])
			why := coloring.Explanation{
				Text: fmt.Sprintf("%s form a triangle of degree-three vertices. If its neighbors %s and %s differ, it can always be colored. "+
					"If they agree, %s must take their color too.", g.Names(v...), a, b, third),
				Choices: []string{fmt.Sprintf("join %s to %s", a, b), "merge " + g.Names(slices.Compact([]int{w[0], w[1], v[2]})...)},
				Matched: slices.Concat(v, w),
			}
			if w[0] == w[1] {
				why.Text = fmt.Sprintf("%s form a triangle of degree-three vertices. %s is next to both %s, so %s must take its color.",
					g.Names(v...), a, g.Names(v[:2]...), third)
			}
			return why
		},
	}
}

// oddCycle has work factor λ(k, k+1, 4) for a cycle of length k. In the third
// branch the cycle is two shorter, so a pentagon leaves a triangle.
func oddCycle(g *coloring.Graph, c *cycle) coloring.Branching {
	v, w, subcase := c.v, c.w, "odd"
	if len(v) == 5 {
		subcase = "pentagon"
	}
	return coloring.Branching{
		Rule: trace.Lemma20, Case: subcase, Peel: true,
		Edits: []coloring.Edit{
			c.differ(),
			{Merge: [][2]int{{w[0], w[1]}}, Join: [][2]int{{w[1], w[2]}}, Remove: v, Cycle: true},
			{Merge: [][2]int{{w[0], w[1]}, {w[1], w[2]}, {v[0], v[2]}}, Remove: v[1:2]},
		},
		Explain: func() coloring.Explanation {
			a, b, third := g.Name(w[0]), g.Name(w[1]), g.Name(w[2])
			return coloring.Explanation{
				Text: fmt.Sprintf("%s form an odd cycle of degree-three vertices. It can be colored if %s differs from %s, or %[3]s from %s. "+
					"If all agree, then so do %s, and the cycle gets shorter by two.", g.Names(v...), a, b, third, g.Names(v[0], v[2])),
				Choices: []string{
					fmt.Sprintf("join %s to %s", a, b),
					fmt.Sprintf("merge %s with %s, and join to %s", a, b, third),
					fmt.Sprintf("merge %s, and %s with %s", g.Names(w[:3]...), g.Name(v[0]), g.Name(v[2])),
				},
				Matched: slices.Concat(v, w[:3]),
			}
		},
	}
}
