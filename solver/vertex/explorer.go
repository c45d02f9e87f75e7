package vertex

import (
	"slices"

	"tricolor/solver/internal/instance/coloring"
)

// explorer searches the degree-three vertices breadth first.
type explorer struct {
	g      *coloring.Graph
	order  []int // the vertices reached by the last search
	rank   []int // each one's index in order
	parent []int
}

func newExplorer(g *coloring.Graph) *explorer {
	return &explorer{g: g, rank: make([]int, g.Len()), parent: make([]int, g.Len())}
}

func (x *explorer) reached(v int) bool { return x.rank[v] < len(x.order) && x.order[x.rank[v]] == v }

func (x *explorer) add(v, parent int) {
	x.rank[v], x.parent[v] = len(x.order), parent
	x.order = append(x.order, v)
}

// explore grows a tree from root. It calls closes for each edge that closes a
// cycle, and stops if that reports true.
func (x *explorer) explore(root int, closes func(u, v int) bool) {
	x.order = x.order[:0]
	x.add(root, coloring.None)
	for i := 0; i < len(x.order); i++ { //nolint:intrange // the queue grows
		u := x.order[i]
		for v := range x.g.Neighbors(u) {
			switch {
			case x.g.Degree(v) != 3:
			case !x.reached(v):
				x.add(v, u)
			case x.rank[v] > i && closes(u, v):
				return
			}
		}
	}
}

// cycle returns the cycle that an edge closes in the tree. The first of a search
// has no chords, since a chord would have closed a cycle before.
func (x *explorer) cycle(u, v int) []int {
	var up, down []int
	for u != v {
		if x.rank[u] > x.rank[v] {
			up, u = append(up, u), x.parent[u]
		} else {
			down, v = append(down, v), x.parent[v]
		}
	}
	slices.Reverse(down)
	return slices.Concat(up, []int{u}, down)
}
