package layout

import (
	"math"
	"slices"

	"tricolor/render/internal/geom"
)

// spread pushes apart the vertices that stress left on top of each other, as it
// does wherever a graph grows faster than the plane.
func (g graph) spread(at []vec) {
	const maxPushes = 24
	size := geom.Bounds(at...).Size().Add(vec{X: 1, Y: 1})
	gap := min(0.7, 0.78*math.Sqrt(size.X*size.Y/float64(len(at))))
	// Cells hash into buckets, each a chain through next.
	first, next := make([]int32, 2*len(at)+1), make([]int32, len(at))
	bucket := func(p vec, dx, dy int) int {
		x, y := int(math.Floor(p.X/gap))+dx, int(math.Floor(p.Y/gap))+dy
		return int(uint32(x*7919+y*104729) % uint32(len(first)))
	}
	for range g.rounds() {
		clear(first)
		worst := 0.0
		for u := range at {
			pushes, home := 0, at[u]
			for cell := range 9 {
				for v := first[bucket(home, cell%3-1, cell/3-1)] - 1; v >= 0 && pushes < maxPushes; v = next[v] - 1 {
					apart := at[u].Sub(at[v])
					if overlap := gap - apart.Len(); overlap > 0 {
						push := apart.Unit().Mul(0.6 * overlap)
						at[u], at[v], worst = at[u].Add(push), at[v].Sub(push), max(worst, overlap)
						pushes++
					}
				}
			}
			b := bucket(at[u], 0, 0)
			next[u], first[b] = first[b], int32(u)+1
		}
		if worst < 0.1*gap {
			break
		}
	}
}

// usualGap returns the median distance from a vertex to the nearest other one.
func (g graph) usualGap(at []vec) float64 {
	var gaps []float64
	for u := 0; u < len(at); u += 1 + len(at)/50 {
		gap := math.Inf(1)
		for v := range at {
			if v != u {
				gap = min(gap, at[u].Dist(at[v]))
			}
		}
		gaps = append(gaps, gap)
	}
	slices.Sort(gaps)
	return gaps[len(gaps)/2]
}
