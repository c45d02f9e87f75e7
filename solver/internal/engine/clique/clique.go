// Package clique looks for vertices that are all neighbors of each other. It is greedy,
// and its work is linear in the graph, so it may miss the largest.
package clique

import (
	"cmp"
	"slices"

	"tricolor/solver/internal/instance/coloring"
)

// finder grows cliques in a graph from which no vertex has been removed.
type finder struct {
	g *coloring.Graph
	// reach is the sum of the degrees of each vertex's neighbors.
	reach []int
	// keeps counts, for a vertex that could join the clique, its neighbors that could too.
	keeps []int32
	// A vertex could join if its stamp is clock.
	stamp []int32
	clock int32
	// work counts the edges looked at, and ends is twice the edges of the graph.
	work, ends int
}

func newFinder(g *coloring.Graph) *finder {
	f := &finder{g: g, reach: make([]int, g.Len()), keeps: make([]int32, g.Len()), stamp: make([]int32, g.Len())}
	for v := range g.Len() {
		f.ends += g.Degree(v)
		for w := range g.Neighbors(v) {
			f.reach[v] += g.Degree(w)
		}
	}
	return f
}

// Large returns a clique of up to most vertices. It grows one from each of so many of
// the busiest vertices, and takes the largest, or of those the one with the most going
// on around it.
func Large(g *coloring.Graph, most, starts int) (best []int) {
	f := newFinder(g)
	var busiest []int
	for v, reach := range f.reach {
		if len(busiest) < starts || reach > f.reach[busiest[starts-1]] {
			at, _ := slices.BinarySearchFunc(busiest, reach, func(w, r int) int { return cmp.Compare(2*r, 2*f.reach[w]+1) })
			busiest = slices.Insert(busiest, at, v)[:min(len(busiest)+1, starts)]
		}
	}
	bestReach := 0
	var common []int
	for _, v := range busiest {
		common = slices.AppendSeq(common[:0], g.Neighbors(v))
		clique, total := f.grow([]int{v}, common, most), 0
		for _, w := range clique {
			total += f.reach[w]
		}
		if len(clique) > len(best) || len(clique) == len(best) && total > bestReach {
			best, bestReach = clique, total
		}
		if len(best) == most && most > 4 || f.work > starts*(f.ends/4+10_000) {
			break
		}
	}
	return best
}

// Cover returns cliques of at least the given size, each with an edge that no earlier
// one has. It gives up where such cliques are rare.
func Cover(g *coloring.Graph, least int) (cliques [][]int) {
	f := newFinder(g)
	// near and covered say, by holding u+1, what is so of a vertex and u.
	near, covered, cliquesAt := make([]int32, g.Len()), make([]int32, g.Len()), make([][]int32, g.Len())
	allowed := 2*f.ends + 10_000
	var common []int
	for u := range g.Len() {
		mark := int32(u + 1)
		for v := range g.Neighbors(u) {
			near[v] = mark
		}
		for _, i := range cliquesAt[u] {
			for _, v := range cliques[i] {
				covered[v] = mark
			}
		}
		for v := range g.Neighbors(u) {
			if v < u || covered[v] == mark {
				continue
			}
			common = common[:0]
			for w := range g.Neighbors(v) {
				if near[w] == mark {
					common = append(common, w)
				}
			}
			if f.work += g.Degree(v); f.work > allowed {
				return cliques
			} else if len(common)+2 < least {
				continue
			}
			clique := f.grow(append(make([]int, 0, len(common)+2), u, v), common, g.Len())
			for _, w := range clique {
				if covered[w] = mark; len(clique) >= least {
					cliquesAt[w] = append(cliquesAt[w], int32(len(cliques)))
					allowed += 16 * g.Degree(w)
				}
			}
			if len(clique) >= least {
				cliques = append(cliques, clique)
			}
		}
	}
	return cliques
}

// grow adds to a clique, again and again, the common neighbor that keeps the most others.
func (f *finder) grow(clique, common []int, most int) []int {
	f.clock++
	for _, v := range common {
		f.stamp[v], f.keeps[v] = f.clock, 0
	}
	for _, v := range common {
		f.tellNeighbors(v, 1)
	}
	for len(common) > 0 && len(clique) < most {
		next := slices.MaxFunc(common, func(v, w int) int { return cmp.Or(int(f.keeps[v]-f.keeps[w]), f.reach[v]-f.reach[w]) })
		clique = append(clique, next)
		f.clock++
		for w := range f.g.Neighbors(next) {
			if f.stamp[w] == f.clock-1 {
				f.stamp[w] = f.clock
			}
		}
		common = slices.DeleteFunc(common, func(v int) bool {
			if f.stamp[v] != f.clock {
				f.tellNeighbors(v, -1)
			}
			return f.stamp[v] != f.clock
		})
	}
	return clique
}

func (f *finder) tellNeighbors(v int, change int32) {
	f.work += f.g.Degree(v)
	for w := range f.g.Neighbors(v) {
		f.keeps[w] += change // it is reset before it is read, for a vertex that cannot join now
	}
}
