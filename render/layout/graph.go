package layout

import (
	"slices"

	"tricolor/solver/problem"
)

// graph lists each vertex's neighbors in order, with no loops or repeats.
type graph [][]int

// graphOf returns what must be near what. A clause, or a constraint on more than
// two variables, is a vertex of its own after those of the names.
func graphOf(in *problem.Instance) graph {
	g := make(graph, len(in.Names))
	join := func(u, v int) {
		if u != v {
			g[u], g[v] = append(g[u], v), append(g[v], u)
		}
	}
	hub := func() int {
		g = append(g, nil)
		return len(g) - 1
	}
	switch in.Kind {
	case problem.SAT:
		for _, clause := range in.Clauses {
			c := hub()
			for _, literal := range clause {
				join(c, max(literal, -literal)-1)
			}
		}
	case problem.CSP:
		for _, constraint := range in.Constraints {
			if len(constraint) == 2 {
				join(constraint[0].Var, constraint[1].Var)
			} else if len(constraint) > 2 {
				c := hub()
				for _, choice := range constraint {
					join(c, choice.Var)
				}
			}
		}
	default:
		for _, e := range in.Edges {
			join(e[0], e[1])
		}
	}
	for v := range g {
		slices.Sort(g[v])
		g[v] = slices.Compact(g[v])
	}
	return g
}

func (g graph) edges() [][2]int {
	var edges [][2]int
	for u := range g {
		for _, v := range g[u] {
			if u < v {
				edges = append(edges, [2]int{u, v})
			}
		}
	}
	return edges
}

// components returns the sorted vertices of each component, largest first.
func (g graph) components() [][]int {
	var parts [][]int
	seen := make([]bool, len(g))
	for root := range g {
		if seen[root] {
			continue
		}
		seen[root] = true
		part := []int{root}
		for i := 0; i < len(part); i++ {
			for _, v := range g[part[i]] {
				if !seen[v] {
					seen[v], part = true, append(part, v)
				}
			}
		}
		slices.Sort(part)
		parts = append(parts, part)
	}
	slices.SortStableFunc(parts, func(a, b []int) int { return len(b) - len(a) })
	return parts
}

// induced returns the subgraph on sorted vertices, renumbered from 0.
func (g graph) induced(vertices []int) graph {
	sub := make(graph, len(vertices))
	for i, u := range vertices {
		for _, v := range g[u] {
			if j, ok := slices.BinarySearch(vertices, v); ok {
				sub[i] = append(sub[i], j)
			}
		}
	}
	return sub
}

// hops returns each vertex's distance from root in a connected graph.
func (g graph) hops(root int) []int32 {
	hops := make([]int32, len(g))
	queue := append(make([]int, 0, len(g)), root)
	for i := 0; i < len(queue); i++ {
		for _, v := range g[queue[i]] {
			if hops[v] == 0 && v != root {
				hops[v], queue = hops[queue[i]]+1, append(queue, v)
			}
		}
	}
	return hops
}

// pivots returns vertices that are far from each other, and the distances from each.
func (g graph) pivots(count int) (pivots []int, hops [][]int32) {
	nearest, next := g.hops(0), 0
	for range min(count, len(g)) {
		row := g.hops(next)
		pivots, hops = append(pivots, next), append(hops, row)
		for v := range nearest {
			nearest[v] = min(nearest[v], row[v])
		}
		next = slices.Index(nearest, slices.Max(nearest))
	}
	return pivots, hops
}
