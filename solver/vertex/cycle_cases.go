package vertex

import (
	"fmt"
	"slices"

	"tricolor/solver/internal/engine/shrink"
	"tricolor/solver/internal/instance/coloring"
	"tricolor/solver/trace"
)

// eliminate is Lemma 20. The cycle can be colored unless it is odd and all its
// outside neighbors have one color.
func (s *search) eliminate(c *cycle) bool {
	if c.free(s.g) {
		s.remove(c)
		return s.solve()
	}
	if i := c.place(func(a, b int) bool { return a == b }); i >= 0 {
		c.startAt(i)
		return s.eliminateShared(c)
	}
	if len(c.v) == 3 {
		return shrink.Branch(s.g, triangle(s.g, c), s.solve)
	}
	return shrink.Branch(s.g, oddCycle(s.g, c), func() bool {
		// The pentagon meets λ(5,6,7,8) by going straight on to the triangle that its last branch leaves.
		if len(c.v) == 5 && s.g.Alive(c.v[3]) {
			return s.eliminate(newCycle(s.g, []int{s.g.Find(c.v[0]), c.v[3], c.v[4]}))
		}
		return s.solve()
	})
}

func (s *search) remove(c *cycle) {
	g, subcase := s.g, "even"
	if len(c.v)%2 == 1 {
		subcase = "adjacent"
		c.startAt(c.place(g.Adjacent))
	}
	g.Run.Count(trace.Lemma20)
	shrink.Reduce(g, trace.Lemma20, subcase, coloring.Edit{Remove: c.v, Cycle: true}, func() string {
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
			return coloring.Explanation{
				Text: fmt.Sprintf("%s form a triangle of degree-three vertices. If its neighbors %s and %s differ, it can always be colored. "+
					"If they agree, %s must take their color too.", g.Names(v...), a, b, third),
				Choices: []string{fmt.Sprintf("join %s to %s", a, b), "merge " + g.Names(w[0], w[1], v[2])},
				Matched: slices.Concat(v, w),
			}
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

// eliminateShared is the odd cycle on which w[0] and w[1] are one vertex. They
// cannot differ, so only the later branches are left.
func (s *search) eliminateShared(c *cycle) bool {
	g, v, w := s.g, c.v, c.w
	premise := func() string {
		return fmt.Sprintf("%s form an odd cycle of degree-three vertices, and %s is next to both %s. ", g.Names(v...), g.Name(w[0]), g.Names(v[:2]...))
	}
	shorter := coloring.Edit{Merge: [][2]int{{w[0], w[2]}, {v[0], v[2]}}, Remove: v[1:2]}
	switch {
	case len(v) == 3:
		g.Run.Count(trace.Lemma20)
		return shrink.Reduce(g, trace.Lemma20, "diamond", coloring.Edit{Merge: [][2]int{{w[0], v[2]}}, Remove: v[:2]}, func() string {
			return premise() + fmt.Sprintf("So is %s, which must therefore take the color of %s. Merge the two.", g.Name(v[2]), g.Name(w[0]))
		}) && s.solve()
	case w[2] == w[0]:
		g.Run.Count(trace.Lemma20)
		return shrink.Reduce(g, trace.Lemma20, "fan", shorter, func() string {
			return premise() + fmt.Sprintf("It is next to %s too, so %s must agree. Merging them makes the cycle shorter by two.", g.Name(v[2]), g.Names(v[0], v[2]))
		}) && s.solve()
	}
	return shrink.Branch(g, coloring.Branching{
		Rule: trace.Lemma20, Case: "shared", Peel: true,
		Edits: []coloring.Edit{{Join: [][2]int{{w[0], w[2]}}, Remove: v, Cycle: true}, shorter},
		Explain: func() coloring.Explanation {
			a, b := g.Name(w[0]), g.Name(w[2])
			return coloring.Explanation{
				Text: premise() + fmt.Sprintf("The cycle can be colored if %s differs from %s. If they agree, then so do %s, and it gets shorter by two.",
					a, b, g.Names(v[0], v[2])),
				Choices: []string{fmt.Sprintf("join %s to %s", a, b), fmt.Sprintf("merge %s with %s, and %s with %s", a, b, g.Name(v[0]), g.Name(v[2]))},
				Matched: slices.Concat(v, w[:3]),
			}
		},
	}, s.solve)
}
