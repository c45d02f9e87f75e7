package edge

import (
	"fmt"
	"strings"

	"tricolor/solver/internal/engine/shrink"
	"tricolor/solver/internal/instance/coloring"
	"tricolor/solver/trace"
	"tricolor/solver/vertex"
)

// splice is an edge with two other edges at each end. An edge parallel to it is
// on both sides.
type splice struct {
	middle int
	sides  [2][2]int
}

func newSplice(g *coloring.Graph, middle int) (splice, bool) {
	s, ends := splice{middle: middle}, g.Ends(middle)
	var found [2]int
	for e := range g.Neighbors(middle) {
		other := g.Ends(e)
		for side, v := range ends {
			if other[0] == v || other[1] == v {
				s.sides[side][found[side]] = e
				found[side]++
			}
		}
	}
	return s, found == [2]int{2, 2}
}

// pairing is two pairs of edges, each of which is to become one edge.
type pairing [2][2]int

// pairings lists the two ways to match up the sides, as earlier splices left them.
func (s splice) pairings(g *coloring.Graph) [2]pairing {
	a, b, c, d := g.Find(s.sides[0][0]), g.Find(s.sides[0][1]), g.Find(s.sides[1][0]), g.Find(s.sides[1][1])
	return [2]pairing{{{a, c}, {b, d}}, {{a, d}, {b, c}}}
}

// spliceAll applies Lemma 25 to each edge of the matching, and then Theorem 2.
//
// A splice identifies edges, and does not rewire ends. The edge that two become
// inherits all that either had to differ from, so the constraint between the two
// new edges is there already, and loops and parallel edges need no care.
func spliceAll(g *coloring.Graph, splices []splice) bool {
	if len(splices) == 0 {
		return LineGraph(g, vertex.Solve)
	}
	i := mostConstrained(g, splices)
	splices[0], splices[i] = splices[i], splices[0]
	middle, ways := splices[0].middle, splices[0].pairings(g)
	removed := []int{middle}
	colored := shrink.Branch(g, coloring.Branching{
		Rule: trace.Lemma25, Case: "splice",
		Edits:   []coloring.Edit{{Merge: ways[0][:], Remove: removed}, {Merge: ways[1][:], Remove: removed}},
		Explain: func() coloring.Explanation { return explain(g, middle, ways) },
	}, func() bool { return spliceAll(g, splices[1:]) })
	splices[0], splices[i] = splices[i], splices[0]
	return colored
}

// mostConstrained picks a splice with the fewest ways left, and among those one
// whose edges have the most to differ from. Any order keeps the bound.
func mostConstrained(g *coloring.Graph, splices []splice) int {
	// Comparing only so many splices keeps the time near linear on a large, easy graph.
	const window = 48
	best, bestWays, bestWeight := 0, 3, 0
	for i, s := range splices[:min(len(splices), window)] {
		ways, weight := 0, 0
		for _, way := range s.pairings(g) {
			if g.CanMerge(way[0][0], way[0][1]) && g.CanMerge(way[1][0], way[1][1]) {
				ways++
			}
			weight += g.Degree(way[0][0])*g.Degree(way[0][1]) + g.Degree(way[1][0])*g.Degree(way[1][1])
		}
		if ways == 0 {
			return i
		}
		if ways < bestWays || ways == bestWays && weight > bestWeight {
			best, bestWays, bestWeight = i, ways, weight
		}
	}
	return best
}

func explain(g *coloring.Graph, middle int, ways [2]pairing) coloring.Explanation {
	a, c, b, d := ways[0][0][0], ways[0][0][1], ways[0][1][0], ways[0][1][1]
	why := coloring.Explanation{
		Text: fmt.Sprintf("Splice %s. Whatever color it takes, the other two colors appear at each of its ends: on %s, and on %s. "+
			"So each edge at one end pairs up with an edge of the same color at the other, in one of two ways.",
			g.Name(middle), g.Names(a, b), g.Names(c, d)),
		Matched: []int{middle, a, b, c, d},
	}
	for _, way := range ways {
		var pairs []string
		for _, pair := range way {
			partner := g.Name(pair[1])
			if pair[0] == pair[1] {
				partner = "itself"
			}
			pairs = append(pairs, g.Name(pair[0])+" with "+partner)
		}
		why.Choices = append(why.Choices, "pair "+strings.Join(pairs, ", and "))
	}
	return why
}
