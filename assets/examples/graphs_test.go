package examples

import (
	"math"
	"slices"
	"testing"

	"tricolor/solver/problem"
)

func neighbors(in *problem.Instance) [][]int {
	near := make([][]int, len(in.Names))
	for _, e := range in.Edges {
		near[e[0]], near[e[1]] = append(near[e[0]], e[1]), append(near[e[1]], e[0])
	}
	return near
}

// hasCycle reports whether some cycle has exactly the given length.
func hasCycle(near [][]int, length int) bool {
	on := make([]bool, len(near))
	var extend func(start, v, left int) bool
	extend = func(start, v, left int) bool {
		if left == 0 {
			return slices.Contains(near[v], start)
		}
		on[v] = true
		found := slices.ContainsFunc(near[v], func(w int) bool { return w > start && !on[w] && extend(start, w, left-1) })
		on[v] = false
		return found
	}
	for start := range len(near) - length + 1 {
		if extend(start, start, length-1) {
			return true
		}
	}
	return false
}

func TestNamedGraphsAreWhatTheyClaim(t *testing.T) {
	// A degree of 0 stands for mixed degrees.
	for id, want := range map[string]struct{ vertices, edges, degree, girth int }{
		"petersen": {10, 15, 3, 5}, "petersen-edges": {10, 15, 3, 5}, "grotzsch": {11, 20, 0, 4}, "chvatal": {12, 24, 4, 4},
		"moser": {7, 11, 0, 3}, "dodecahedron": {20, 30, 3, 5}, "dodecahedron-edges": {20, 30, 3, 5},
		"tutte": {46, 69, 3, 4}, "flower": {20, 30, 3, 5}, "blanusa": {18, 27, 3, 5},
	} {
		in := find(t, id).Instance
		near, girth := neighbors(in), 3
		for girth < len(near) && !hasCycle(near, girth) {
			girth++
		}
		regular := want.degree == 0 || !slices.ContainsFunc(near, func(n []int) bool { return len(n) != want.degree })
		if len(near) != want.vertices || len(in.Edges) != want.edges || girth != want.girth || !regular {
			t.Errorf("%s has %d vertices, %d edges and girth %d; regular: %v", id, len(near), len(in.Edges), girth, regular)
		}
	}
}

func TestTutteHasNoHamiltonianCycle(t *testing.T) {
	if hasCycle(neighbors(find(t, "tutte").Instance), 46) || !hasCycle(neighbors(find(t, "dodecahedron").Instance), 20) {
		t.Error("only the dodecahedron should have one")
	}
}

func TestMoserSpindleHasUnitEdges(t *testing.T) {
	in := find(t, "moser").Instance
	for _, e := range in.Edges {
		p, q := in.Positions[e[0]], in.Positions[e[1]]
		if length := math.Hypot(p.X-q.X, p.Y-q.Y); math.Abs(length-260) > 1.5 {
			t.Errorf("edge %v has length %.1f", e, length)
		}
	}
}
