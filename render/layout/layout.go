// Package layout finds positions for an instance that has none.
//
// Each component is laid out by stress minimization, in near linear time. Small
// ones then compete with a planar drawing and with drawings that show a
// symmetry, and the most legible wins. The result depends only on the instance.
package layout

import (
	"cmp"
	"math"
	"math/rand/v2"
	"slices"

	"tricolor/render/internal/geom"
	"tricolor/solver/problem"
)

type vec = geom.Vec

// unit is the length of a usual edge in the result. Inside the package it is 1.
const unit = 120

// Positions returns a point for each name of a valid instance.
func Positions(in *problem.Instance) []problem.Point {
	whole := graphOf(in)
	at := make([]vec, len(whole))
	parts := whole.components()
	drawings := make([][]vec, len(parts))
	// The largest components get the costly search, while the budget lasts.
	budget := 2 * maxSearched
	for i, part := range parts {
		g := whole.induced(part)
		search := len(g) <= min(budget, maxSearched)
		if search {
			budget -= max(len(g), 10)
		}
		drawings[i] = g.draw(search)
	}
	pack(drawings)
	for i, part := range parts {
		for k, v := range part {
			at[v] = drawings[i][k]
		}
	}
	points := make([]problem.Point, len(in.Names))
	for v := range points {
		points[v] = problem.Point{X: math.Round(at[v].X * unit), Y: math.Round(at[v].Y * unit)}
	}
	return points
}

// draw lays out a connected graph.
func (g graph) draw(search bool) []vec {
	if len(g) <= 2 {
		return []vec{{}, {X: 1}}[:len(g)]
	}
	rng := rand.New(rand.NewPCG(uint64(len(g)), 3))
	at := g.stress(rng, g.pivotScaling(rng))
	g.level(at)
	g.spread(at)
	if search {
		at = g.search(rng, at)
	}
	scale(at, 1/max(g.usualGap(at), 1e-9))
	return at
}

func scale(at []vec, factor float64) {
	for i := range at {
		at[i] = at[i].Mul(factor)
	}
}

// level turns a drawing so that it fills a wide screen best. Since that favors a
// small box, a grid comes out upright.
func (g graph) level(at []vec) {
	const turns, aspect = 180, 1.4
	best, least := vec{X: 1}, math.Inf(1)
	for i := range turns {
		by := geom.Polar(1, math.Pi*float64(i)/turns)
		box := geom.Bounds(at[0].Turn(by))
		for k := 0; k < len(at); k += 1 + len(at)/4000 {
			box = box.Union(geom.Bounds(at[k].Turn(by)))
		}
		size := box.Size()
		if cost := max(size.X/aspect, size.Y) + 2*math.Sqrt(size.X*size.Y) + 0.3*size.Y; cost < least-1e-9 {
			best, least = by, cost
		}
	}
	for i := range at {
		at[i] = at[i].Turn(best)
	}
}

// pack moves drawings onto shelves, tallest first, to fill a wide rectangle.
func pack(drawings [][]vec) {
	boxes, order := make([]geom.Box, len(drawings)), make([]int, len(drawings))
	area, width := 0.0, 0.0
	for i, at := range drawings {
		boxes[i], order[i] = geom.Bounds(at...).Grow(0.6), i
		size := boxes[i].Size()
		area, width = area+size.X*size.Y, max(width, size.X)
	}
	width = max(width, 1.4*math.Sqrt(area))
	slices.SortStableFunc(order, func(i, j int) int { return cmp.Compare(boxes[j].Size().Y, boxes[i].Size().Y) })
	var corner vec
	shelf := 0.0
	for _, i := range order {
		size := boxes[i].Size()
		if corner.X > 0 && corner.X+size.X/2 > width {
			corner, shelf = vec{Y: corner.Y + shelf}, 0
		}
		shelf = max(shelf, size.Y)
		shift := corner.Sub(boxes[i].Min).Add(vec{Y: (shelf - size.Y) / 2})
		for k := range drawings[i] {
			drawings[i][k] = drawings[i][k].Add(shift)
		}
		corner.X += size.X
	}
}
