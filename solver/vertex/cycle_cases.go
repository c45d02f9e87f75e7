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
			return "Each of its vertices has just one neighbor outside it, and so will keep two colors. That is always enough for a cycle of even length."
		}
		return fmt.Sprintf("Each of its vertices has just one neighbor outside it. Such a cycle can be colored unless all those neighbors take one color, "+
			"and they cannot, as an edge joins %s.", g.Names(c.w[:2]...))
	})
}

func (c *cycle) premise(g *coloring.Graph) string {
	return g.Names(c.v...) + " form a cycle of odd length, and each has just one neighbor outside it."
}

func suppose(what string) string { return "suppose that " + what }

func agree(g *coloring.Graph, vertices ...int) string {
	return g.Names(vertices...) + " have the same color"
}

func differ(g *coloring.Graph, u, v int) string { return g.Names(u, v) + " differ" }

// firstTwoDiffer is the branch in which w[0] and w[1] differ, which frees the cycle.
func (c *cycle) firstTwoDiffer() coloring.Edit {
	return coloring.Edit{Join: [][2]int{{c.w[0], c.w[1]}}, Remove: c.v, Cycle: true}
}

// triangle has work factor λ(3,4).
func triangle(g *coloring.Graph, c *cycle) coloring.Branching {
	v, w := c.v, c.w
	return coloring.Branching{
		Rule: trace.Lemma20, Case: "triangle", Peel: true,
		Edits: []coloring.Edit{c.firstTwoDiffer(), {Merge: [][2]int{{w[0], w[1]}, {w[0], v[2]}}, Remove: v[:2]}},
		Explain: func() coloring.Explanation {
			return coloring.Explanation{
				Text: fmt.Sprintf("%s form a triangle, and each has just one neighbor outside it. If %s differ, the triangle can always be colored. "+
					"If they agree, %s cannot have their color, so %s must have it.", g.Names(v...), g.Names(w[:2]...), g.Names(v[:2]...), g.Name(v[2])),
				Choices: []string{suppose(differ(g, w[0], w[1])), suppose(agree(g, w[0], w[1], v[2]))},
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
			c.firstTwoDiffer(),
			{Merge: [][2]int{{w[0], w[1]}}, Join: [][2]int{{w[1], w[2]}}, Remove: v, Cycle: true},
			{Merge: [][2]int{{w[0], w[1]}, {w[1], w[2]}, {v[0], v[2]}}, Remove: v[1:2]},
		},
		Explain: func() coloring.Explanation {
			return coloring.Explanation{
				Text: c.premise(g) + fmt.Sprintf(" It can be colored if any two of those neighbors differ, so look at %s. "+
					"If all three agree, then %s have the other two colors in turn, so %s agree too.", g.Names(w[:3]...), g.Names(v[:3]...), g.Names(v[0], v[2])),
				Choices: []string{
					suppose(differ(g, w[0], w[1])),
					suppose(agree(g, w[0], w[1]) + ", but " + g.Name(w[2]) + " differs"),
					suppose(agree(g, w[:3]...)),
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
	shorter := coloring.Edit{Merge: [][2]int{{w[0], w[2]}, {v[0], v[2]}}, Remove: v[1:2]}
	switch {
	case len(v) == 3:
		g.Run.Count(trace.Lemma20)
		return shrink.Reduce(g, trace.Lemma20, "diamond", coloring.Edit{Merge: [][2]int{{w[0], v[2]}}, Remove: v[:2]}, func() string {
			return fmt.Sprintf("%s are both next to %s, which use up two colors, so they must both take the third.", g.Names(w[0], v[2]), g.Names(v[:2]...))
		}) && s.solve()
	case w[2] == w[0]:
		g.Run.Count(trace.Lemma20)
		return shrink.Reduce(g, trace.Lemma20, "fan", shorter, func() string {
			return fmt.Sprintf("%s are both next to %s, which use up two colors, so they must both take the third.", g.Names(v[0], v[2]), g.Names(w[0], v[1]))
		}) && s.solve()
	}
	return shrink.Branch(g, coloring.Branching{
		Rule: trace.Lemma20, Case: "shared", Peel: true,
		Edits: []coloring.Edit{{Join: [][2]int{{w[0], w[2]}}, Remove: v, Cycle: true}, shorter},
		Explain: func() coloring.Explanation {
			return coloring.Explanation{
				Text: c.premise(g) + fmt.Sprintf(" It can be colored if two of those neighbors differ, so look at %s. "+
					"If they agree, then %s have the other two colors in turn, so %s agree too.", g.Names(w[0], w[2]), g.Names(v[:3]...), g.Names(v[0], v[2])),
				Choices: []string{suppose(differ(g, w[0], w[2])), suppose(agree(g, w[0], w[2]))},
				Matched: slices.Concat(v, w[:3]),
			}
		},
	}, s.solve)
}
