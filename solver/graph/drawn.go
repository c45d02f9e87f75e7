package graph

import (
	"fmt"
	"math"

	"tricolor/solver/problem"
)

// spacing is the usual length of an edge in a generated drawing.
const spacing = 100

// rowHeight is the height of an equilateral triangle with that side, rounded.
const rowHeight = 87

// TriangularGrid returns a patch of the triangular lattice, with positions. It has
// one 3-coloring, up to the names of the colors.
func TriangularGrid(rows, columns int) *problem.Instance {
	rows, columns = max(rows, 0), max(columns, 0)
	in := blank("Triangular grid", rows*columns)
	for v := range in.Names {
		row, column := v/columns, v%columns
		in.Positions = append(in.Positions, problem.Point{X: float64(spacing*column + spacing/2*(row%2)), Y: float64(rowHeight * row)})
		if column > 0 {
			in.Edges = append(in.Edges, [2]int{v - 1, v})
		}
		if row > 0 {
			in.Edges = append(in.Edges, [2]int{v - columns, v})
			if slant := 2*(row%2) - 1; column+slant >= 0 && column+slant < columns {
				in.Edges = append(in.Edges, [2]int{v - columns + slant, v})
			}
		}
	}
	return in
}

// Planar returns a random connected planar graph with n vertices, and positions
// at which no edges cross. It is a shaken square grid in which two cells out of
// three have a diagonal, so small ones are often 3-colorable and large ones rarely.
func Planar(n int, seed uint64) *problem.Instance {
	in, rng := blank("Random planar graph", n), seeded(seed)
	columns := int(math.Ceil(math.Sqrt(float64(len(in.Names)))))
	// A shift of less than a quarter of the spacing keeps every cell convex.
	const shift = spacing / 5
	shaken := func(i int) float64 { return float64(spacing*i + rng.IntN(2*shift+1) - shift) }
	for v := range in.Names {
		row, column := v/columns, v%columns
		in.Positions = append(in.Positions, problem.Point{X: shaken(column), Y: shaken(row)})
		if column > 0 {
			in.Edges = append(in.Edges, [2]int{v - 1, v})
		}
		if row > 0 {
			in.Edges = append(in.Edges, [2]int{v - columns, v})
		}
		if row > 0 && column > 0 {
			switch rng.IntN(3) {
			case 0:
				in.Edges = append(in.Edges, [2]int{v - columns - 1, v})
			case 1:
				in.Edges = append(in.Edges, [2]int{v - columns, v - 1})
			}
		}
	}
	return in
}

// FlowerSnark returns the flower graph Jₖ on 4k vertices, with positions. For odd
// k its edges have no 3-coloring. k is raised to at least 3.
func FlowerSnark(k int) *problem.Instance {
	k = max(k, 3)
	in := blank(fmt.Sprintf("Flower snark J%d", k), 4*k)
	inner := max(spacing*0.8, spacing*float64(k)/(2*math.Pi))
	at := func(radius, turns float64) problem.Point {
		sin, cos := math.Sincos(2 * math.Pi * turns / float64(k))
		return problem.Point{X: math.Round(radius * sin), Y: math.Round(-radius * cos)}
	}
	for i := range k {
		// Each petal is a star: a hub, a vertex of the inner cycle, and two of the outer.
		hub, next, turn := 4*i, 4*((i+1)%k), float64(i)
		in.Positions = append(in.Positions,
			at(inner+spacing, turn), at(inner, turn), at(inner+1.8*spacing, turn-0.2), at(inner+2.6*spacing, turn+0.2))
		left, right := next+2, next+3
		if i == k-1 {
			left, right = right, left
		}
		in.Edges = append(in.Edges, [2]int{hub, hub + 1}, [2]int{hub, hub + 2}, [2]int{hub, hub + 3},
			[2]int{hub + 1, next + 1}, [2]int{hub + 2, left}, [2]int{hub + 3, right})
	}
	return in
}
