// Package sweep helps to decide long, thin instances. Branching along an order
// with small separators leaves a remainder that depends only on what happened at
// the separator. The same remainder comes up again and again, and is refuted once.
package sweep

import (
	"slices"

	"tricolor/solver/internal/memory/reuse"
)

// Graph has a list of neighbors for each of its vertices, which count from 0.
type Graph[V ~int32] struct {
	// Start has the index in All of each list, and then their total length.
	Start []int32
	All   []V
}

// Of returns the neighbors of v.
func (g *Graph[V]) Of(v V) []V { return g.All[g.Start[v]:g.Start[v+1]] }

// BusiestEdge returns the edge with the most going on around the vertices that coloring it settles.
func (g *Graph[V]) BusiestEdge() (from, to V) {
	n := V(len(g.Start) - 1)
	reach, near := make([]int64, n), make([]V, n)
	for v := range n {
		for _, w := range g.Of(v) {
			reach[v] += int64(len(g.Of(w))) * int64(len(g.Of(w)))
		}
	}
	best := int64(0)
	for v := range n {
		for _, w := range g.Of(v) {
			near[w] = v + 1
		}
		for _, w := range g.Of(v) {
			score := reach[v] + reach[w]
			for _, x := range g.Of(w)[:min(len(g.Of(w)), 32)] {
				if near[x] == v+1 {
					score += reach[x]
				}
			}
			if score > best {
				best, from, to = score, v, w
			}
		}
	}
	return from, to
}

// Orderer looks for an order of the vertices of a connected graph in which few
// border on each prefix. They form a small separator.
type Orderer[V ~int32] struct {
	Graph[V]
	best, order, border []V
	// seen marks the prefix and its border, and unseen counts each vertex's
	// neighbors beyond them.
	seen   []bool
	unseen []int32
}

// Widest is the largest separator with which sweeping a graph of n vertices pays.
func Widest(n int) int { return min(n/8, 24) }

// Find starts from a few of the given vertices, and returns the best order whose
// border stays within limit, or none. It is valid until the next call.
func (o *Orderer[V]) Find(vertices []V, limit int) []V {
	const starts = 8
	o.best = o.best[:0]
	least := 0
	for try := range starts {
		first := vertices[try*3%starts*len(vertices)/starts]
		if try == 1 && len(o.best) > 0 {
			first = o.best[len(o.best)-1] // an end of the instance, if it has ends
		}
		if try == starts/2 && len(o.best) == 0 {
			break
		}
		if cost, ok := o.grow(first, limit); ok && (len(o.best) == 0 || cost < least) {
			o.best, o.order, least = o.order, o.best, cost
		}
	}
	return o.best
}

// grow builds an order greedily: next comes the vertex that widens the border
// least. The cost is the sum of a power of the widths.
func (o *Orderer[V]) grow(first V, limit int) (cost int, ok bool) {
	n := len(o.Start) - 1
	o.order, o.border, o.unseen = slices.Grow(o.order[:0], n), o.border[:0], slices.Grow(o.unseen[:0], n)
	o.seen = reuse.Zeroed(o.seen, n)
	for v := range V(n) {
		o.unseen = append(o.unseen, int32(len(o.Of(v))))
	}
	for o.reach(first); len(o.border) > 0; {
		width := len(o.border)
		if width > limit {
			return 0, false
		}
		cost += width * width * width * width
		next := 0
		for i, v := range o.border {
			if o.unseen[v] < o.unseen[o.border[next]] {
				next = i
			}
		}
		v := o.border[next]
		o.order, o.border = append(o.order, v), slices.Delete(o.border, next, next+1)
		for _, w := range o.Of(v) {
			if !o.seen[w] {
				o.reach(w)
			}
		}
	}
	return cost, true
}

func (o *Orderer[V]) reach(v V) {
	o.seen[v], o.border = true, append(o.border, v)
	for _, w := range o.Of(v) {
		o.unseen[w]--
	}
}
