package learn

import (
	"cmp"
	"slices"

	"tricolor/solver/internal/instance/coloring"
	"tricolor/solver/problem"
)

// interchangeable reports whether renaming the colors turns every coloring of a
// graph into another.
func interchangeable(in *problem.Instance) bool {
	if len(in.ItemPins()) > 0 {
		return false
	}
	return in.Kind != problem.List || !slices.ContainsFunc(in.Lists, func(list []string) bool { return !slices.Equal(list, in.Lists[0]) })
}

// findClique returns vertices that are all adjacent, and so can be given the first
// colors in turn. It grows one greedily from each of the busiest vertices, and takes
// the largest, up to most, or of those the one with the most going on around it.
func findClique(g *coloring.Graph, most int) (best []int) {
	const starts = 40
	reach := make([]int, g.Len())
	var busiest []int
	for v := range g.Len() {
		for w := range g.Neighbors(v) {
			reach[v] += g.Degree(w)
		}
		if len(busiest) < starts || reach[v] > reach[busiest[starts-1]] {
			at, _ := slices.BinarySearchFunc(busiest, reach[v], func(w, r int) int { return cmp.Compare(2*r, 2*reach[w]+1) })
			busiest = slices.Insert(busiest, at, v)[:min(len(busiest)+1, starts)]
		}
	}
	bestReach, open := 0, make([]int, g.Len())
	for _, v := range busiest {
		clique, total := growClique(g, v, most, reach, open), 0
		for _, w := range clique {
			total += reach[w]
		}
		if len(clique) > len(best) || len(clique) == len(best) && total > bestReach {
			best, bestReach = clique, total
		}
	}
	return best
}

// growClique adds, again and again, the common neighbor that keeps the most others.
// open is zero before and after, and meanwhile marks the common neighbors.
func growClique(g *coloring.Graph, start, most int, reach, open []int) []int {
	clique, common := []int{start}, slices.Collect(g.Neighbors(start))
	for len(common) > 0 && len(clique) < most {
		for _, v := range common {
			open[v] = 1
		}
		next, nextKeeps := coloring.None, -1
		for _, v := range common {
			keeps := 0
			for w := range g.Neighbors(v) {
				keeps += open[w]
			}
			if keeps > nextKeeps || keeps == nextKeeps && reach[v] > reach[next] {
				next, nextKeeps = v, keeps
			}
		}
		for w := range g.Neighbors(next) {
			open[w] *= 2
		}
		common = slices.DeleteFunc(common, func(v int) bool {
			stays := open[v] == 2
			open[v] = 0
			return !stays
		})
		clique = append(clique, next)
	}
	return clique
}
