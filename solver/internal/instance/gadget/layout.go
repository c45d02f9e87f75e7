package gadget

import (
	"math"
	"slices"

	"tricolor/solver/problem"
)

// Distances in the drawing.
const (
	side   = 100.0       // of a triangle
	height = 0.87 * side // of a triangle
	gap    = 1.3 * side  // between two pairs, or two clauses
)

// Layout places the vertices of a formula's graph as a lecture does: the triangle on
// top, the pairs in a row below it, and below those the clauses, each with its inputs
// up and its output down. The rows of a large formula wrap.
func Layout(formula *problem.Instance) []problem.Point {
	pairs := make([][]problem.Point, len(formula.Names))
	for v := range pairs {
		pairs[v] = []problem.Point{{}, {X: side}}
	}
	chains, gates := make([][]problem.Point, len(formula.Clauses)), 0
	for c, clause := range formula.Clauses {
		for gate := range gateCount(clause) { // its left corner is under the output before it
			x, y := float64(gate)*side/2, float64(gate)*(height+side)
			chains[c] = append(chains[c], problem.Point{X: x, Y: y}, problem.Point{X: x + side, Y: y}, problem.Point{X: x + side/2, Y: y + height})
			gates++
		}
	}
	room := side * max(24, 4*math.Sqrt(float64(gates+len(pairs))))
	widest := max(rowWidth(pairs), rowWidth(chains))
	// Wide rows go further apart, or the edges between them would lie flat.
	between := max(1.2*side, min(room, widest)/5)
	at := []problem.Point{{X: -0.7 * side}, {X: 0.7 * side}, {Y: 1.4 * height}}
	at = appendRows(at, pairs, room, between)
	return appendRows(at, chains, room, 1.2*between)
}

// extent returns the far corner of some points that start at the origin.
func extent(points []problem.Point) (corner problem.Point) {
	for _, p := range points {
		corner = problem.Point{X: max(corner.X, p.X), Y: max(corner.Y, p.Y)}
	}
	return corner
}

func rowWidth(parts [][]problem.Point) float64 {
	width := -gap
	for _, part := range parts {
		width += extent(part).X + gap
	}
	return width
}

// appendRows sets parts in centered rows no wider than room, some way below what is there.
func appendRows(at []problem.Point, parts [][]problem.Point, room, below float64) []problem.Point {
	y := extent(at).Y + below
	for len(parts) > 0 {
		count := 1
		for count < len(parts) && rowWidth(parts[:count+1]) <= room {
			count++
		}
		x := -rowWidth(parts[:count]) / 2
		for _, part := range parts[:count] {
			for _, p := range part {
				at = append(at, problem.Point{X: x + p.X, Y: y + p.Y})
			}
			x += extent(part).X + gap
		}
		y += extent(slices.Concat(parts[:count]...)).Y + 1.5*side
		parts = parts[count:]
	}
	return at
}
