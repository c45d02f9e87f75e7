package specimen

import (
	"math/rand/v2"
	"slices"

	"tricolor/solver/problem"
)

// board joins the squares of an n×n board that lie so many rows and columns apart.
func board(n int, joined func(rows, columns int) bool) *problem.Instance {
	in := Blank(problem.Vertex, n*n)
	for v := range n * n {
		for u := range v {
			if joined(v/n-u/n, v%n-u%n) {
				in.Edges = append(in.Edges, [2]int{u, v})
			}
		}
	}
	return in
}

// QueenGraph joins the squares from which queens attack each other.
func QueenGraph(n int) *problem.Instance {
	return board(n, func(r, c int) bool { return r == 0 || c == 0 || r == c || r == -c })
}

// LatinSquare returns a random one of order n, with some cells emptied, as a graph with
// n colors and pins. Each row is a random perfect matching of columns and unused colors.
func LatinSquare(rng *rand.Rand, n, holes int) *problem.Instance {
	in, used := board(n, func(r, c int) bool { return r == 0 || c == 0 }), map[[2]int]bool{}
	in.ColorCount, in.Pins = n, map[int]string{}
	for row := range n {
		columnOf := slices.Repeat([]int{-1}, n)
		var place func(column int, tried []bool) bool
		place = func(column int, tried []bool) bool {
			return slices.ContainsFunc(rng.Perm(n), func(c int) bool {
				if tried[c] || used[[2]int{column, c}] {
					return false
				}
				if tried[c] = true; columnOf[c] >= 0 && !place(columnOf[c], tried) {
					return false
				}
				columnOf[c] = column
				return true
			})
		}
		for _, column := range rng.Perm(n) {
			place(column, make([]bool, n))
		}
		for c, column := range columnOf {
			in.Pins[row*n+column], used[[2]int{column, c}] = in.Colors(0)[c], true
		}
	}
	for _, v := range rng.Perm(n * n)[:holes] {
		delete(in.Pins, v)
	}
	return in
}

// Triangulation returns a random maximal planar graph of n ≥ 4 vertices. Each vertex splits
// a face, and then random edges are flipped unless that leaves a vertex with three, which
// would be too easy to color.
func Triangulation(rng *rand.Rand, n int) *problem.Instance {
	in, degree := Blank(problem.Vertex, n), slices.Repeat([]int{3}, n)
	// apex has the third vertex of the face to the left of each edge.
	apex := map[[2]int]int{}
	face := func(a, b, c int) { apex[[2]int{a, b}], apex[[2]int{b, c}], apex[[2]int{c, a}] = c, a, b }
	face(0, 1, 2)
	face(2, 1, 0)
	in.Edges, degree[0], degree[1], degree[2] = [][2]int{{0, 1}, {1, 2}, {2, 0}}, 2, 2, 2
	for v := 3; v < n; v++ {
		e := in.Edges[rng.IntN(len(in.Edges))]
		corners := []int{e[0], e[1], apex[e]}
		for i, a := range corners {
			face(a, corners[(i+1)%3], v)
			in.Edges = append(in.Edges, [2]int{a, v})
			degree[a]++
		}
	}
	for range 30 * n {
		i := rng.IntN(len(in.Edges))
		a, b := in.Edges[i][0], in.Edges[i][1]
		c, d := apex[[2]int{a, b}], apex[[2]int{b, a}]
		if _, joined := apex[[2]int{c, d}]; joined || c == d || min(degree[a], degree[b]) <= 4 {
			continue
		}
		delete(apex, [2]int{a, b})
		delete(apex, [2]int{b, a})
		face(a, d, c)
		face(d, b, c)
		in.Edges[i] = [2]int{c, d}
		degree[a], degree[b], degree[c], degree[d] = degree[a]-1, degree[b]-1, degree[c]+1, degree[d]+1
	}
	return in
}
