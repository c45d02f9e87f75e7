// Package graph holds the classical graph algorithms that the paper relies on,
// maximum matching and maximum flow, and generators of graphs to try it on.
//
// A generator returns a Vertex instance whose vertices are named 1, 2, 3 and so
// on. The same arguments give the same graph on every machine. Sizes that no
// graph has are moved to the nearest that one does.
package graph

import (
	"math/rand/v2"
	"strconv"

	"tricolor/solver/problem"
)

func blank(title string, n int) *problem.Instance {
	in := &problem.Instance{Kind: problem.Vertex, Title: title, Names: make([]string, max(n, 0))}
	for v := range in.Names {
		in.Names[v] = strconv.Itoa(v + 1)
	}
	return in
}

func seeded(seed uint64) *rand.Rand { return rand.New(rand.NewPCG(seed, 0x7269636f6c6f72)) }

func ordered(u, v int) [2]int { return [2]int{min(u, v), max(u, v)} }
