package vertex

import (
	"math/rand/v2"
	"slices"

	"tricolor/solver/graph"
	"tricolor/solver/internal/testkit/specimen"
	"tricolor/solver/problem"
)

// sparseForest returns a graph whose bushy forest covers as little as it can: a
// random cubic graph, just enough of whose vertices are tied to the leaves of stars
// to break its cycles and big trees. Random graphs almost never need the flow.
func sparseForest(rng *rand.Rand, n int) *problem.Instance {
	in := graph.Cubic(n, rng.Uint64())
	piece := make([]*[]int, len(in.Names)) // the degree-three tree of each vertex
	var tied []int
	for _, v := range rng.Perm(len(piece)) {
		tree := []int{v}
		for _, e := range in.Edges {
			if w := e[0] + e[1] - v; (e[0] == v || e[1] == v) && piece[w] != nil {
				tree = append(tree, *piece[w]...)
			}
		}
		if slices.Sort(tree); len(tree) > 7 || len(slices.Compact(slices.Clone(tree))) < len(tree) {
			tied = append(tied, v)
			continue
		}
		for _, w := range tree {
			piece[w] = &tree
		}
	}
	return tieToWheel(in, tied)
}

// tieToWheel adds a wheel, which becomes the bushy forest, with a rim vertex for each tie.
func tieToWheel(in *problem.Instance, tied []int) *problem.Instance {
	root, leaves := len(in.Names), max(6, len(tied)+len(tied)%2)
	for i := range leaves {
		leaf := root + 1 + i
		in.Edges = append(in.Edges, [2]int{root, leaf}, [2]int{leaf, root + 1 + (i+1)%leaves}, [2]int{leaf, tied[i%len(tied)]})
	}
	in.Names = specimen.Blank(problem.Vertex, root+1+leaves).Names
	return in
}

// crowdedClaw returns a graph with three claws, the first of which has six
// candidates for grandchildren. One of them has no other claw to go to.
func crowdedClaw(rng *rand.Rand) *problem.Instance {
	in := specimen.Paths(problem.Vertex, "a b c a-a0 a-a1 a-a2 b-b0 b-b1 b-b2 c-c0 c-c1 c-c2")
	const claws = 12
	in.Names = specimen.Blank(problem.Vertex, claws+6).Names
	g := rng.Perm(6)
	for i := range g {
		g[i] += claws
		in.Edges = append(in.Edges, [2]int{3 + i/2, g[i]})
	}
	in.Edges = append(in.Edges, [2]int{g[5], g[0]}, [2]int{g[5], g[2]})
	slots := rng.Perm(6)
	for i, v := range []int{g[0], g[2], g[1], g[1], g[3], g[3], g[4], g[4]} {
		in.Edges = append(in.Edges, [2]int{6 + slots[i%6], v})
	}
	degree := make([]int, len(in.Names))
	for _, e := range in.Edges {
		degree[e[0]]++
		degree[e[1]]++
	}
	var tied []int
	for v := range claws {
		tied = append(tied, slices.Repeat([]int{v}, 4-degree[v]+rng.IntN(2))...)
	}
	rng.Shuffle(len(tied), func(i, j int) { tied[i], tied[j] = tied[j], tied[i] })
	return tieToWheel(in, tied)
}

func planned(rng *rand.Rand, i int) *problem.Instance {
	switch n := 16 + rng.IntN(30); i % 8 {
	case 0:
		return graph.Quartic(n, rng.Uint64())
	case 1:
		return specimen.Degrees(rng, n, false, func(int) int { return 3 + rng.IntN(2) })
	case 2:
		return specimen.Degrees(rng, n, false, func(int) int { return 3 + rng.IntN(2)*rng.IntN(6) })
	case 3:
		return crowdedClaw(rng)
	default:
		return sparseForest(rng, n)
	}
}
