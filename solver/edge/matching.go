package edge

import (
	"fmt"
	"math"
	"slices"

	"tricolor/solver/graph"
	"tricolor/solver/internal/instance/coloring"
	"tricolor/solver/internal/show/graphs"
	"tricolor/solver/trace"
)

// matchSplices is Lemma 26. It finds a largest set of edges with four neighbors
// that share no end, so that splicing one leaves the others as they are. Each color
// class is such a set, so one with less than a third of them proves there is no
// coloring. A pinned edge counts as constrained, and is never spliced.
func matchSplices(g *coloring.Graph) (splices []splice, possible bool) {
	number := map[int]int{}
	var candidates []splice
	var ends [][2]int
	for _, e := range breadthFirst(g) {
		pair := g.Ends(e)
		for i, v := range pair {
			if _, known := number[v]; !known {
				number[v] = len(number)
			}
			pair[i] = number[v]
		}
		if s, ok := newSplice(g, e); ok && g.Pin(e) == coloring.None {
			candidates, ends = append(candidates, s), append(ends, pair)
		}
	}
	var middles []int
	for _, i := range graph.MaximumMatching(len(number), ends) {
		splices, middles = append(splices, candidates[i]), append(middles, candidates[i].middle)
	}
	c := census{g: g, n: len(number), candidates: candidates, middles: middles}
	if c.followsLemma27() {
		g.Run.Count(trace.Lemma27)
		graphs.Show(g, trace.Plan, trace.Lemma27, "count", c.count)
	}
	if len(candidates) == 0 {
		return nil, true
	}
	g.Run.Count(trace.Lemma26)
	g.SetSplices(middles)
	if 3*len(splices) < len(candidates) {
		graphs.Show(g, trace.Fail, trace.Lemma26, "too-small", c.shortfall)
		return nil, false
	}
	graphs.Show(g, trace.Plan, trace.Lemma26, "matching", c.matching)
	return splices, true
}

// breadthFirst orders the edges so that those near each other come together.
func breadthFirst(g *coloring.Graph) []int {
	seen, order := make([]bool, g.Len()), make([]int, 0, g.Size())
	for _, root := range g.Vertices() {
		if seen[root] {
			continue
		}
		seen[root] = true
		order = append(order, root)
		for i := len(order) - 1; i < len(order); i++ {
			for e := range g.Neighbors(order[i]) {
				if !seen[e] {
					seen[e] = true
					order = append(order, e)
				}
			}
		}
	}
	return order
}

// census holds the counts of Lemmas 26 and 27.
type census struct {
	g          *coloring.Graph
	n          int
	candidates []splice
	middles    []int
}

// followsLemma27 reports whether the lemma's premise holds: no pins, and three or
// four neighbors at every edge.
func (c census) followsLemma27() bool {
	return c.g.Plain() && !slices.ContainsFunc(c.g.Vertices(), func(e int) bool { return c.g.Degree(e) < 3 })
}

func (c census) candidateEdges() (part graphs.Part) {
	for _, s := range c.candidates {
		part.Vertices = append(part.Vertices, s.middle)
	}
	return part
}

// count is Lemma 27: m₃ = (6n − 4m₄)/5.
func (c census) count() graphs.Report {
	m4 := len(c.candidates)
	m3 := c.g.Size() - m4
	return graphs.Report{
		Text: fmt.Sprintf("Count the edges: %d meet four others, and %d meet three. One that meets four can be taken out by a two-way guess, called a splice. "+
			"Among %d vertices, the more edges there are of that kind, the fewer there are of the other. Nothing changes yet.", m4, m3, c.n),
		Matched: c.candidateEdges(),
		Facts:   []trace.Fact{graphs.Fact("n", c.n), graphs.Fact("meet three (m₃)", m3), graphs.Fact("meet four (m₄)", m4)},
	}
}

func (c census) shortfall() graphs.Report {
	return graphs.Report{
		Text: fmt.Sprintf("%d edges meet four others. One of the three colors would have to take at least a third of them, and edges of one color never meet. "+
			"But at most %d of these edges can be picked so that no two meet. This is a dead end.", len(c.candidates), len(c.middles)),
		Conflict: c.candidateEdges(),
		Facts:    []trace.Fact{graphs.Fact("meet four (m₄)", len(c.candidates)), graphs.Fact("splices", len(c.middles))},
	}
}

func (c census) matching() graphs.Report {
	const vertexBase, digits = 1.3289, 1e6 // of Theorem 2
	splices := len(c.middles)
	left := c.g.Size() - 3*splices
	bound := math.Round(math.Exp((float64(splices)*math.Ln2+float64(left)*math.Log(vertexBase))/float64(c.n))*digits) / digits
	return graphs.Report{
		Text: fmt.Sprintf("%s will be spliced. Among the edges that meet four others, this is a largest matching: a set in which no two meet, "+
			"so that one splice does not disturb another. For these n = %d vertices the work is at most %.4fⁿ.", c.g.Names(c.middles...), c.n, bound),
		Matched: graphs.Vertices(c.middles...),
		Facts:   []trace.Fact{graphs.Fact("n", c.n), graphs.Fact("meet four (m₄)", len(c.candidates)), graphs.Fact("splices", splices), {Name: "bound per vertex", Value: bound}},
	}
}
