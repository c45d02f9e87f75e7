package build

import (
	"cmp"
	"slices"
	"strconv"

	"tricolor/solver/format/internal/scan"
	"tricolor/solver/internal/show/prose"
)

// PairOf orders the ends of an edge, so that it can be a key.
func PairOf(e [2]int) [2]int { return [2]int{min(e[0], e[1]), max(e[0], e[1])} }

// FirstCopies returns, for each edge, the index of the first with the same
// ends. It groups the edges by their lower end, which is quicker than hashing.
func FirstCopies(n int, edges [][2]int) []int32 {
	head := make([]int32, n)          // by lower end: its first edge, plus one
	next := make([]int32, len(edges)) // the following edge of the group, plus one
	for i := len(edges) - 1; i >= 0; i-- {
		low := PairOf(edges[i])[0]
		next[i], head[low] = head[low], int32(i+1)
	}
	first := make([]int32, len(edges))
	latest := make([]int32, n) // by higher end: the first edge of its latest group, plus one
	for _, i := range head {
		for ; i != 0; i = next[i-1] {
			pair := PairOf(edges[i-1])
			if j := latest[pair[1]]; j == 0 || PairOf(edges[j-1]) != pair {
				latest[pair[1]] = i
			}
			first[i-1] = latest[pair[1]] - 1
		}
	}
	return first
}

// HasParallelEdges reports whether two edges have the same ends.
func HasParallelEdges(n int, edges [][2]int) bool {
	for i, first := range FirstCopies(n, edges) {
		if int(first) != i {
			return true
		}
	}
	return false
}

// MergeRepeats keeps the first copy of each edge.
func (b *Builder) MergeRepeats() {
	if b.Settle(); len(b.Edges) == 0 {
		return
	}
	var pins map[int]string
	var example [2]int
	kept := b.Edges[:0]
	first := FirstCopies(len(b.Names), b.Edges)
	for i, e := range b.Edges {
		j := int(first[i])
		if j == i {
			first[i] = int32(len(kept)) // from here on, its new index
			kept = append(kept, e)
		} else if i == len(kept) {
			example = e
		}
		if pin, ok := b.EdgePins[i]; ok {
			Put(&pins, int(first[j]), pin)
		}
	}
	if repeats := len(b.Edges) - len(kept); repeats > 0 {
		b.Notice("%s merged, first %s–%s; --multi keeps parallel edges",
			prose.Count(repeats, "repeated edge was", "repeated edges were"), scan.Show(b.Names[example[0]]), scan.Show(b.Names[example[1]]))
	}
	b.Edges, b.EdgePins = kept, pins
}

// PairUp is for matrices and adjacency lists, which name an edge once from each
// end. It makes one edge of each such two, and reports whether all had a partner.
func (b *Builder) PairUp() (symmetric bool) {
	b.Settle()
	first := FirstCopies(len(b.Names), b.Edges)
	surplus := make([]int32, len(b.Edges)) // by first copy: upward mentions less downward ones
	kept := b.Edges[:0]
	for i, e := range b.Edges {
		step := int32(cmp.Compare(e[1], e[0]))
		if surplus[first[i]]*step >= 0 {
			kept = append(kept, e)
		}
		surplus[first[i]] += step
	}
	b.Edges = kept
	return !slices.ContainsFunc(surplus, func(s int32) bool { return s != 0 })
}

// Entry adds the edge that an entry of an adjacency matrix stands for, if any.
func (b *Builder) Entry(row, column int, x float64) {
	if x != 0 {
		b.Weighted = b.Weighted || x != 1
		b.Edge(row, column)
	}
}

// FinishAdjacency finishes a graph that names each edge from both ends, unless it is directed.
func (b *Builder) FinishAdjacency() {
	b.Directed = !b.PairUp() || b.Directed
	b.Finish()
}

// PairLists makes the edges of adjacency lists. Those have a direction unless they
// name each edge from both ends, or every edge from the earlier end alone.
func (b *Builder) PairLists() {
	if b.Settle(); slices.ContainsFunc(b.Edges, func(e [2]int) bool { return e[0] > e[1] }) {
		b.Directed = !b.PairUp() || b.Directed
	}
}

// NoticeUnlisted points out the vertices of an adjacency list that have no line
// of their own, which may be misspellings. They are those from heads on.
func (b *Builder) NoticeUnlisted(heads int) {
	if n := len(b.Names) - heads; n > 0 {
		b.Notice("%s only as a neighbor, first %s", prose.Count(n, "vertex appears", "vertices appear"), scan.Show(b.Names[heads]))
	}
}

// AddIsolated completes numbered vertices to n of them, counted from 0 if there is
// a vertex 0 and else from 1. It reports false if the names are not such numbers.
func (b *Builder) AddIsolated(n int) bool {
	first := 1
	if _, ok := b.Find("0"); ok {
		first = 0
	}
	for _, name := range b.Names {
		if v, ok := scan.ParseNatural(name); !ok || v >= first+n || name != strconv.Itoa(v) {
			return false
		}
	}
	(&Budget{Line: b.Doc.Line}).SpendVertices(n)
	for v := range n {
		b.Vertex(strconv.Itoa(first + v))
	}
	return true
}
