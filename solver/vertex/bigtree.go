package vertex

import (
	"fmt"
	"slices"

	"tricolor/solver/internal/engine/shrink"
	"tricolor/solver/internal/instance/coloring"
	"tricolor/solver/trace"
)

// bigTree is the size from which Lemma 21 applies.
const bigTree = 8

// findBigTree leaves the tree in the explorer.
func (s *search) findBigTree() bool {
	return s.advance(&s.bigTrees, func(root int) bool {
		s.tree.explore(root, func(int, int) bool { return false })
		return len(s.tree.order) >= bigTree
	})
}

// splitBigTree is Lemma 21. Two neighbors of the tree's middle vertex share a
// color. Merging them frees that vertex, and with it the subtree at the third
// neighbor. The work factor is at most λ(2,5,6).
func (s *search) splitBigTree() bool {
	g, tree := s.g, slices.Clone(s.tree.order)
	v, neighbors := s.tree.centroid()
	b := coloring.Branching{Rule: trace.Lemma21, Case: "tree", Peel: true}
	for _, pair := range [][2]int{{0, 1}, {0, 2}, {1, 2}} {
		b.Edits = append(b.Edits, coloring.Edit{Merge: [][2]int{{neighbors[pair[0]], neighbors[pair[1]]}}, Remove: []int{v}})
	}
	b.Explain = func() coloring.Explanation {
		why := coloring.Explanation{
			Text: fmt.Sprintf("%s is in the middle of %d connected vertices that have three neighbors each. It needs a color of its own, "+
				"so two of its neighbors %s must agree. Each branch merges two of them. Then %[1]s can be set aside, and after it those on the third side.",
				g.Name(v), len(tree), g.Names(neighbors...)),
			Matched: slices.Concat(tree, neighbors),
		}
		for _, e := range b.Edits {
			why.Choices = append(why.Choices, suppose(agree(g, e.Merge[0][:]...)))
		}
		return why
	}
	return shrink.Branch(g, b, s.solve)
}

// centroid returns a vertex that leaves no more than half of the explored tree
// in one piece, and its neighbors from the smallest piece to the largest.
func (x *explorer) centroid() (v int, neighbors []int) {
	below := make([]int, len(x.order))
	for i, u := range slices.Backward(x.order) {
		if below[i]++; 2*below[i] >= len(x.order) {
			v = u
			break
		}
		below[x.rank[x.parent[u]]] += below[i]
	}
	piece := func(w int) int {
		switch {
		case w == x.parent[v]:
			return len(x.order) - below[x.rank[v]]
		case x.reached(w) && x.parent[w] == v:
			return below[x.rank[w]]
		}
		return 0
	}
	return v, slices.SortedStableFunc(x.g.Neighbors(v), func(a, b int) int { return piece(a) - piece(b) })
}
