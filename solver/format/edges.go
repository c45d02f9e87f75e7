package format

import (
	"cmp"
	"slices"
	"strconv"

	"tricolor/solver/internal/show/prose"
)

// pairOf orders the ends of an edge, so that it can be a key.
func pairOf(e [2]int) [2]int { return [2]int{min(e[0], e[1]), max(e[0], e[1])} }

// firstCopies returns, for each edge, the index of the first with the same
// ends. It groups the edges by their lower end, which is quicker than hashing.
func firstCopies(n int, edges [][2]int) []int32 {
	head := make([]int32, n)          // by lower end: its first edge, plus one
	next := make([]int32, len(edges)) // the following edge of the group, plus one
	for i := len(edges) - 1; i >= 0; i-- {
		low := pairOf(edges[i])[0]
		next[i], head[low] = head[low], int32(i+1)
	}
	first := make([]int32, len(edges))
	latest := make([]int32, n) // by higher end: the first edge of its latest group, plus one
	for _, i := range head {
		for ; i != 0; i = next[i-1] {
			pair := pairOf(edges[i-1])
			if j := latest[pair[1]]; j == 0 || pairOf(edges[j-1]) != pair {
				latest[pair[1]] = i
			}
			first[i-1] = latest[pair[1]] - 1
		}
	}
	return first
}

func hasParallelEdges(n int, edges [][2]int) bool {
	for i, first := range firstCopies(n, edges) {
		if int(first) != i {
			return true
		}
	}
	return false
}

// mergeRepeats keeps the first copy of each edge.
func (b *builder) mergeRepeats() {
	if len(b.Edges) == 0 {
		return
	}
	var pins map[int]string
	var example [2]int
	kept := b.Edges[:0]
	first := firstCopies(len(b.Names), b.Edges)
	for i, e := range b.Edges {
		j := int(first[i])
		if j == i {
			first[i] = int32(len(kept)) // from here on, its new index
			kept = append(kept, e)
		} else if i == len(kept) {
			example = e
		}
		if pin, ok := b.EdgePins[i]; ok {
			put(&pins, int(first[j]), pin)
		}
	}
	if repeats := len(b.Edges) - len(kept); repeats > 0 {
		b.notice("%s merged, first %s–%s; --multi keeps parallel edges",
			prose.Count(repeats, "repeated edge was", "repeated edges were"), show(b.Names[example[0]]), show(b.Names[example[1]]))
	}
	b.Edges, b.EdgePins = kept, pins
}

// pairUp is for matrices and adjacency lists, which name an edge once from each
// end. It makes one edge of each such two, and reports whether all had a partner.
func (b *builder) pairUp() (symmetric bool) {
	first := firstCopies(len(b.Names), b.Edges)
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

// entry adds the edge that an entry of an adjacency matrix stands for, if any.
func (b *builder) entry(row, column int, x float64) {
	if x != 0 {
		b.weighted = b.weighted || x != 1
		b.edge(row, column)
	}
}

// finishAdjacency finishes a graph that names each edge from both ends, unless it is directed.
func (b *builder) finishAdjacency() {
	b.directed = !b.pairUp() || b.directed
	b.finish()
}

// finishLists finishes an adjacency list, which has no direction either if it
// names every edge from the earlier end alone.
func (b *builder) finishLists() {
	if slices.ContainsFunc(b.Edges, func(e [2]int) bool { return e[0] > e[1] }) {
		b.finishAdjacency()
	} else {
		b.finish()
	}
}

// noticeUnlisted points out the vertices of an adjacency list that have no line
// of their own, which may be misspellings. They are those from heads on.
func (b *builder) noticeUnlisted(heads int) {
	if n := len(b.Names) - heads; n > 0 {
		b.notice("%s only as a neighbor, first %s", prose.Count(n, "vertex appears", "vertices appear"), show(b.Names[heads]))
	}
}

// addIsolated completes numbered vertices to n of them, counted from 0 if there is
// a vertex 0 and else from 1. It reports false if the names are not such numbers.
func (b *builder) addIsolated(n int) bool {
	first := 1
	if _, ok := b.find("0"); ok {
		first = 0
	}
	for _, name := range b.Names {
		if v, ok := parseNatural(name); !ok || v >= first+n || name != strconv.Itoa(v) {
			return false
		}
	}
	(&budget{line: b.doc.line}).spendVertices(n)
	for v := range n {
		b.vertex(strconv.Itoa(first + v))
	}
	return true
}
