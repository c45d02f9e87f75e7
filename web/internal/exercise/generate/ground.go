package generate

import (
	"math"
	"slices"

	"tricolor/solver/problem"
)

// The instances lie on a ground: a graph drawn with few crossings or none, whose
// edges say which vertices may be joined.

// Ring returns n points on a circle.
func Ring(n int) []problem.Point { return ring(n).Positions }

func colorNames(n int) []string { return []string{"R", "G", "B", "Y"}[:n] }

func addVertex(in *problem.Instance, x, y int) {
	in.Names = append(in.Names, string(rune('a'+len(in.Names))))
	in.Positions = append(in.Positions, problem.Point{X: float64(x), Y: float64(y)})
}

// grid is a grid, a little shaken, with one diagonal in each cell.
func grid(r *Random, rows, columns int) *problem.Instance {
	const apart, shake = 150, 12
	in := &problem.Instance{Kind: problem.Vertex}
	for v := range rows * columns {
		row, column := v/columns, v%columns
		addVertex(in, column*apart+r.Below(2*shake), row*apart+r.Below(2*shake))
		if column > 0 {
			in.Edges = append(in.Edges, [2]int{v - 1, v})
		}
		if row > 0 {
			in.Edges = append(in.Edges, [2]int{v - columns, v})
		}
		if row > 0 && column > 0 {
			in.Edges = append(in.Edges, [][2]int{{v - columns - 1, v}, {v - columns, v - 1}}[r.Below(2)])
		}
	}
	return in
}

// ring is a cycle on a circle.
func ring(n int) *problem.Instance {
	const radius = 200
	in := &problem.Instance{Kind: problem.Vertex}
	for v := range n {
		sin, cos := math.Sincos(2 * math.Pi * float64(v) / float64(n))
		addVertex(in, int(math.Round(radius*sin)), int(math.Round(-radius*cos)))
		in.Edges = append(in.Edges, [2]int{v, (v + 1) % n})
	}
	return in
}

// complete is a ring, and then all its chords.
func complete(n int) *problem.Instance {
	in := ring(n)
	for v := range n {
		for w := v + 2; w < n && w-v < n-1; w++ {
			in.Edges = append(in.Edges, [2]int{v, w})
		}
	}
	return in
}

// wheel is a ring of n−1 vertices around a hub, which comes last.
func wheel(n int) *problem.Instance {
	in := ring(n - 1)
	addVertex(in, 0, 0)
	for v := range n - 1 {
		in.Edges = append(in.Edges, [2]int{v, n - 1})
	}
	return in
}

// thin keeps each edge with a chance, but leaves each vertex two.
func thin(r *Random, in *problem.Instance, percent int) *problem.Instance {
	degrees := make([]int, len(in.Names))
	for _, e := range in.Edges {
		degrees[e[0]]++
		degrees[e[1]]++
	}
	var kept [][2]int
	for _, e := range in.Edges {
		if r.chance(percent) || min(degrees[e[0]], degrees[e[1]]) <= 2 {
			kept = append(kept, e)
			continue
		}
		degrees[e[0]]--
		degrees[e[1]]--
	}
	in.Edges = kept
	return in
}

// variables turns a ground into a CSP with no constraints, in which each variable
// has the first so many colors.
func variables(ground *problem.Instance, colors func(v int) int) *problem.Instance {
	in := &problem.Instance{Kind: problem.CSP, Names: ground.Names, Positions: ground.Positions}
	for v := range in.Names {
		in.Lists = append(in.Lists, colorNames(colors(v)))
	}
	return in
}

func three(int) int { return 3 }

// anyColor picks a color of a variable.
func anyColor(r *Random, in *problem.Instance, v int) problem.Choice {
	return problem.Choice{Var: v, Color: r.Below(len(in.Lists[v]))}
}

// forbid adds a constraint, unless it is there.
func forbid(in *problem.Instance, p, q problem.Choice) {
	if !slices.ContainsFunc(in.Constraints, func(c []problem.Choice) bool { return slices.Contains(c, p) && slices.Contains(c, q) }) {
		in.Constraints = append(in.Constraints, []problem.Choice{p, q})
	}
}

// scatter adds up to so many constraints along each of some edges.
func scatter(r *Random, in *problem.Instance, edges [][2]int, least, most int) {
	for _, e := range edges {
		for range least + r.Below(most-least+1) {
			forbid(in, anyColor(r, in, e[0]), anyColor(r, in, e[1]))
		}
	}
}
