package layout

import (
	"math"
	"math/rand/v2"
	"slices"

	"tricolor/render/internal/geom"
)

const (
	// maxSearched is the size up to which a component's drawing is searched for.
	maxSearched = 130
	// clearance is how far a vertex should be from an edge that is not its own.
	clearance = 0.5
)

// judge says how hard a drawing of a graph is to read.
type judge struct {
	graph
	edges [][2]int
	// crossing is the cost of one crossing.
	crossing float64
}

// search returns the most legible of several drawings, one of which is given.
func (g graph) search(rng *rand.Rand, stressed []vec) []vec {
	j := &judge{graph: g, edges: g.edges(), crossing: 1.5}
	if len(j.edges) > 4*maxSearched {
		return stressed
	}
	if j.crossings(stressed) == 0 && j.grazing(stressed) < 0.1 {
		return stressed
	}
	best := j.untangled(rng, stressed)
	if flat := j.planar(); flat != nil {
		j.crossing = 1000
		if j.polish(rng, flat, 0); j.cost(flat) < j.cost(best) {
			best = flat
		}
	}
	g.level(best)
	// A symmetric drawing is easier to read, and the more so the higher its order.
	least := j.cost(best)
	consider := func(at []vec, order int) {
		if cost := j.cost(at) * (1 - 0.06*float64(min(order, 6))); cost < least {
			best, least = at, cost
		}
	}
	rotations, reflections := g.symmetries(rng)
	for _, orbits := range rotations {
		consider(j.concentric(rng, orbits), len(orbits[0]))
	}
	for _, mates := range reflections {
		consider(j.mirrored(rng, mates), 2)
	}
	return best
}

// lenient returns a judge for annealing, which must be able to pass through crossings.
func (j *judge) lenient() *judge { return &judge{j.graph, j.edges, min(j.crossing, 3)} }

// untangled polishes the best of several stress layouts.
func (j *judge) untangled(rng *rand.Rand, best []vec) []vec {
	j.polish(rng, best, 0.3)
	for range min(5, 150/len(j.edges)) {
		at := slices.Clone(best)
		rng.Shuffle(len(at), func(u, v int) { at[u], at[v] = at[v], at[u] })
		j.polish(rng, j.stress(rng, at), 0.3)
		if j.cost(at) < j.cost(best) {
			best = at
		}
	}
	return best
}

func stretch(a, b vec) float64 { return 0.3 * a.Sub(b).Dot(a.Sub(b)) }

func crowding(a, b vec) float64 {
	square := a.Sub(b).Dot(a.Sub(b)) + 1e-9
	return (0.3 + 0.25/square) / square
}

func graze(p, a, b vec) float64 {
	if p.X < min(a.X, b.X)-clearance || p.X > max(a.X, b.X)+clearance {
		return 0
	}
	depth := max(0, 1-p.ToSegment(a, b)/clearance)
	return 10 * depth * depth
}

func (j *judge) crossings(at []vec) int {
	count := 0
	for i, e := range j.edges {
		for _, f := range j.edges[:i] {
			if geom.Crosses(at[e[0]], at[e[1]], at[f[0]], at[f[1]]) {
				count++
			}
		}
	}
	return count
}

func (j *judge) grazing(at []vec) float64 {
	sum := 0.0
	for _, e := range j.edges {
		for v := range at {
			if v != e[0] && v != e[1] {
				sum += graze(at[v], at[e[0]], at[e[1]])
			}
		}
	}
	return sum
}

func (j *judge) cost(at []vec) float64 {
	sum := j.crossing*float64(j.crossings(at)) + j.grazing(at)
	for _, e := range j.edges {
		sum += stretch(at[e[0]], at[e[1]])
	}
	for u := range at {
		for v := range u {
			sum += crowding(at[u], at[v])
		}
	}
	return sum
}

// share returns the part of the cost that depends on where u is, or some number
// above limit if it is that high.
func (j *judge) share(at []vec, u int, limit float64) float64 {
	sum, p := 0.0, at[u]
	for v := range at {
		if v != u {
			sum += crowding(p, at[v])
		}
	}
	for _, e := range j.edges {
		if e[0] != u && e[1] != u {
			sum += graze(p, at[e[0]], at[e[1]])
		}
	}
	for _, v := range j.graph[u] {
		if sum += stretch(p, at[v]); sum > limit {
			return sum
		}
		for w := range at {
			if w != u && w != v {
				sum += graze(at[w], p, at[v])
			}
		}
		for _, e := range j.edges {
			if geom.Crosses(p, at[v], at[e[0]], at[e[1]]) {
				sum += j.crossing
			}
		}
	}
	return sum
}

// polish moves one vertex at a time, by ever smaller steps. At first it accepts
// changes for the worse of about the size of heat.
func (j *judge) polish(rng *rand.Rand, at []vec, heat float64) {
	const tries = 3
	rounds := max(20, min(120, 1_500_000/(len(j.edges)*len(j.edges)+1)))
	for round := range rounds {
		left := 1 - float64(round)/float64(rounds)
		for u := range at {
			cost := j.share(at, u, math.Inf(1))
			for range tries {
				was, limit := at[u], cost+heat*left*left*left*rng.ExpFloat64()
				step := (0.03 + 2*left*left) * rng.Float64() * rng.Float64()
				at[u] = was.Add(geom.Polar(step, 2*math.Pi*rng.Float64()))
				if moved := j.share(at, u, limit); moved < limit {
					cost = moved
				} else {
					at[u] = was
				}
			}
		}
	}
}
