package placing

import (
	"math"
	"math/rand/v2"
	"slices"

	"tricolor/render/internal/geom"
)

// tie joins two nodes of a small graph. Its weight says how much it matters that the
// link be clear, and its pull how much that it be short.
type tie struct {
	a, b         int
	weight, pull float64
}

// afresh lays out a graph of about a dozen nodes at most, with the nearest two 1 apart.
// It tries a few regular patterns, and turns the best to resemble the positions at home.
func afresh(home []vec, ties []tie) []vec {
	const restarts = 3
	n := len(home)
	rng := rand.New(rand.NewPCG(uint64(n), uint64(len(ties))))
	var best []vec
	least := math.Inf(1)
	for _, places := range patterns(n) {
		for range restarts {
			if cost := improveBySwaps(places, n, ties); cost < least-1e-6 {
				best, least = slices.Clone(places[:n]), cost
			}
			rng.Shuffle(len(places), func(i, j int) { places[i], places[j] = places[j], places[i] })
		}
	}
	return orient(best, home)
}

// patterns returns sets of at least n places: a circle, alone or around one or two
// central places, and a grid.
func patterns(n int) [][]vec {
	circle := func(count int, radius float64) (places []vec) {
		radius = max(radius, 0.5/math.Sin(math.Pi/float64(max(count, 2))))
		for i := range count {
			places = append(places, geom.Polar(radius, math.Pi*float64(2*i+1)/float64(count)))
		}
		return places
	}
	all := [][]vec{circle(n, 0)}
	if n >= 4 {
		all = append(all, append(circle(n-1, 1.08), vec{}))
	}
	if n >= 6 {
		var grid []vec
		columns := (n + 2) / 3
		for i := range 3 * columns {
			grid = append(grid, vec{X: float64(i % columns), Y: float64(i / columns)})
		}
		pair := circle(n-2, 1.5)
		if n == 6 {
			pair = []vec{{X: -1, Y: -0.87}, {X: -1, Y: 0.87}, {X: 1, Y: -0.87}, {X: 1, Y: 0.87}}
		}
		all = append(all, append(pair, vec{X: -0.5}, vec{X: 0.5}), grid)
	}
	return all
}

// improveBySwaps reorders places, of which the nodes have the first n, until no swap
// lowers the cost. It returns that cost.
func improveBySwaps(places []vec, n int, ties []tie) float64 {
	least := layoutCost(places[:n], ties, math.Inf(1))
	for improved := true; improved; {
		improved = false
		for i := range n {
			for j := i + 1; j < len(places); j++ {
				places[i], places[j] = places[j], places[i]
				if cost := layoutCost(places[:n], ties, least); cost < least-1e-6 {
					least, improved = cost, true
				} else {
					places[i], places[j] = places[j], places[i]
				}
			}
		}
	}
	return least
}

// layoutCost charges for size, long links, crossings, and most of all for links that run
// through a node. It may stop counting at limit.
func layoutCost(at []vec, ties []tie, limit float64) float64 {
	const clearance = 0.48
	size := geom.Bounds(at...).Size()
	cost := 0.4 * max(size.X, size.Y)
	for _, t := range ties {
		along := at[t.a].Sub(at[t.b])
		cost += t.pull * along.Dot(along)
	}
	for i := 0; i < len(ties) && cost < limit; i++ {
		t := ties[i]
		for v := range at {
			if v != t.a && v != t.b {
				cost += 30 * t.weight * max(0, clearance-at[v].ToSegment(at[t.a], at[t.b]))
			}
		}
		for _, u := range ties[:i] {
			if geom.Crosses(at[t.a], at[t.b], at[u.a], at[u.b]) {
				cost += 2 * t.weight * u.weight
			}
		}
	}
	return cost
}

// orient centers a layout, and turns and mirrors it to fill a square and resemble home.
func orient(at, home []vec) []vec {
	const turns = 24
	center, homeCenter := geom.Centroid(at), geom.Centroid(home)
	var best []vec
	least := math.Inf(1)
	for _, mirror := range [...]float64{1, -1} {
		for turn := range turns {
			by, turned, cost := geom.Polar(1, 2*math.Pi*float64(turn)/turns), make([]vec, len(at)), 0.0
			for i := range at {
				p := at[i].Sub(center)
				turned[i] = vec{X: mirror * p.X, Y: p.Y}.Turn(by)
				cost -= turned[i].Dot(home[i].Sub(homeCenter).Unit()) / float64(len(at))
			}
			size := geom.Bounds(turned...).Size()
			if cost += max(size.X, size.Y) + 0.5*size.Y; cost < least-1e-6 {
				best, least = turned, cost
			}
		}
	}
	return best
}
