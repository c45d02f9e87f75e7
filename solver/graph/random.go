package graph

import (
	"math"
	"math/rand/v2"

	"tricolor/solver/problem"
)

// Random returns a uniformly random simple graph with n vertices and the given
// average degree. Near 4.7, about half of the large ones are 3-colorable.
func Random(n int, degree float64, seed uint64) *problem.Instance {
	in := blank("Random graph", n)
	n = len(in.Names)
	addRandomEdges(in, degree, n*(n-1)/2, seeded(seed), func(u, v int) bool { return u != v })
	return in
}

// Planted returns a random graph with n vertices and the given average degree
// that is 3-colorable: its edges respect a hidden coloring with equal classes.
func Planted(n int, degree float64, seed uint64) *problem.Instance {
	in, rng := blank("Planted graph", n), seeded(seed)
	n = len(in.Names)
	hidden := rng.Perm(n)
	addRandomEdges(in, degree, n*n/3, rng, func(u, v int) bool { return hidden[u]%3 != hidden[v]%3 })
	return in
}

func addRandomEdges(in *problem.Instance, degree float64, most int, rng *rand.Rand, allowed func(u, v int) bool) {
	if !(degree > 0) || most == 0 {
		return
	}
	n := len(in.Names)
	m := int(min(math.Round(degree*float64(n)/2), float64(most)))
	seen := make(map[[2]int]bool, m)
	for len(in.Edges) < m {
		if e := ordered(rng.IntN(n), rng.IntN(n)); allowed(e[0], e[1]) && !seen[e] {
			seen[e] = true
			in.Edges = append(in.Edges, e)
		}
	}
}

// Cubic returns a uniformly random simple graph in which every vertex has three
// neighbors. n is raised to an even number of at least 4.
func Cubic(n int, seed uint64) *problem.Instance {
	n = max(n, 4)
	in := blank("Random cubic graph", n+n%2)
	pairStubs(in, 3, seeded(seed))
	return in
}

// Quartic returns a uniformly random simple graph in which every vertex has four
// neighbors. n is raised to at least 5.
func Quartic(n int, seed uint64) *problem.Instance {
	in := blank("Random 4-regular graph", max(n, 5))
	pairStubs(in, 4, seeded(seed))
	return in
}

// pairStubs pairs up edge ends at random until no loop or parallel edge results.
// For a small degree that takes a constant number of tries.
func pairStubs(in *problem.Instance, degree int, rng *rand.Rand) {
	stubs := make([]int, degree*len(in.Names))
	for i := range stubs {
		stubs[i] = i / degree
	}
	seen := make(map[[2]int]bool, len(stubs)/2)
	for 2*len(in.Edges) < len(stubs) {
		i := 2 * len(in.Edges)
		j := i + 1 + rng.IntN(len(stubs)-i-1)
		stubs[i+1], stubs[j] = stubs[j], stubs[i+1]
		if e := ordered(stubs[i], stubs[i+1]); e[0] != e[1] && !seen[e] {
			seen[e] = true
			in.Edges = append(in.Edges, e)
		} else {
			clear(seen)
			in.Edges = in.Edges[:0]
		}
	}
}
