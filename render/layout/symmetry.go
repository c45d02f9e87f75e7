package layout

import (
	"math"
	"math/rand/v2"
	"slices"
	"sort"

	"tricolor/render/internal/geom"
)

// maxSymmetric is the size up to which symmetries are looked for.
const maxSymmetric = 64

// symmetries returns a few automorphisms that could be drawn: rotations by their
// orbits, and reflections by each vertex's mate.
func (g graph) symmetries(rng *rand.Rand) (rotations [][][]int, reflections [][]int) {
	const attempts, perLength = 24, 2
	if len(g) > maxSymmetric {
		return nil, nil
	}
	hops := make([][]int32, len(g))
	for v := range g {
		hops[v] = g.hops(v)
	}
	// Drawing one takes time that grows with the square of the number of edges.
	edges := len(g.edges())
	affordable := max(1, 6000/(edges*edges))
	seen := map[int]int{}
	for range attempts {
		base := g.automorphism(rng, hops)
		power := slices.Clone(base)
		for exponent := 1; base != nil && exponent <= 6; exponent++ {
			if orbits := regularOrbits(power); orbits != nil && seen[len(orbits[0])] < perLength {
				seen[len(orbits[0])]++
				rotations = append(rotations, orbits)
			}
			if len(reflections) < min(6, affordable) && isReflection(power) {
				reflections = append(reflections, slices.Clone(power))
			}
			for v := range power {
				power[v] = base[power[v]]
			}
		}
	}
	sort.SliceStable(rotations, func(i, j int) bool { return len(rotations[i][0]) > len(rotations[j][0]) })
	return rotations[:min(len(rotations), 5, 2*affordable)], reflections
}

// automorphism returns a random map that keeps all distances, or nil if a bounded
// search finds none.
func (g graph) automorphism(rng *rand.Rand, hops [][]int32) []int {
	order := rng.Perm(len(g))
	slices.SortStableFunc(order, func(u, v int) int { return int(hops[0][u] - hops[0][v]) })
	image, budget := make([]int, len(g)), 2000
	var extend func(done int) bool
	extend = func(done int) bool {
		if budget--; done == len(g) || budget < 0 {
			return budget >= 0
		}
		u := order[done]
		for _, v := range rng.Perm(len(g)) {
			differs := func(w int) bool { return hops[u][w] != hops[v][image[w]] }
			if image[u] = v; len(g[u]) == len(g[v]) && !slices.ContainsFunc(order[:done], differs) && extend(done+1) {
				return true
			}
		}
		return false
	}
	if !extend(0) {
		return nil
	}
	return image
}

// regularOrbits returns the cycles of a permutation, longest first, if they suit a
// rotation: all have one length, except perhaps a center.
func regularOrbits(image []int) [][]int {
	var orbits [][]int
	seen := make([]bool, len(image))
	for start := range image {
		var orbit []int
		for v := start; !seen[v]; v = image[v] {
			seen[v], orbit = true, append(orbit, v)
		}
		if orbit != nil {
			orbits = append(orbits, orbit)
		}
	}
	slices.SortStableFunc(orbits, func(a, b []int) int { return len(b) - len(a) })
	length := len(orbits[0])
	for i, orbit := range orbits {
		if length < 3 || len(orbit) != length && (len(orbit) > 1 || i < len(orbits)-1) {
			return nil
		}
	}
	return orbits
}

// circle is where an orbit goes. Its phase counts twelfths of the rotation, so
// that vertices tend to line up.
type circle struct {
	radius float64
	phase  int
}

const phases = 12

// concentric puts each orbit on a circle, and anneals their radii and phases.
func (j *judge) concentric(rng *rand.Rand, orbits [][]int) []vec {
	length := len(orbits[0])
	var best []vec
	least := math.Inf(1)
	for step := 1; 2*step <= length && step <= 5; step++ {
		if gcd(step, length) > 1 {
			continue
		}
		// Phases in half steps often add mirror symmetry, which is worth some cost.
		for _, try := range [...]struct {
			grain  int
			weight float64
		}{{phases / 2, 0.88}, {phases / 2, 0.88}, {1, 1}} {
			at := j.anneal(rng, orbits, step, try.grain)
			cost := j.cost(at) * try.weight
			for u := range at {
				cost -= j.spokes(at, u) / 2
			}
			if cost < least {
				best, least = at, cost
			}
		}
	}
	// The outermost vertex goes on top, or at a corner of an upright square.
	top := slices.MaxFunc(best, func(a, b vec) int { return int(1e6 * (a.Len() - b.Len())) })
	turn := -math.Pi/2 - top.Angle()
	if length == 4 {
		turn += math.Pi / 4
	}
	for v := range best {
		best[v] = best[v].Turn(geom.Polar(1, turn))
	}
	return best
}

// anneal finds circles for orbits whose vertices are step places apart on
// them. Their phases are multiples of grain.
func (j *judge) anneal(rng *rand.Rand, orbits [][]int, step, grain int) []vec {
	length, span := len(orbits[0]), math.Sqrt(float64(len(j.graph)))
	at, circles := make([]vec, len(j.graph)), make([]circle, len(orbits))
	put := func(o int, c circle) {
		if circles[o] = c; len(orbits[o]) > 1 {
			for i, v := range orbits[o] {
				at[v] = geom.Polar(c.radius, 2*math.Pi*(float64(i*step)+float64(c.phase)/phases)/float64(length))
			}
		}
	}
	anywhere := func() circle { return circle{0.5 + 0.8*span*rng.Float64(), rng.IntN(2*length) * phases / 2} }
	for o := range orbits {
		put(o, anywhere())
	}
	lenient := j.lenient()
	share := func(u int) float64 { return lenient.share(at, u, math.Inf(1)) - j.spokes(at, u) }
	moves := 220 * len(orbits)
	for move := range moves {
		o, left := rng.IntN(len(orbits)), 1-float64(move)/float64(moves)
		was, cost := circles[o], share(orbits[o][0])
		c := circle{math.Abs(was.radius + (0.05+0.6*left)*rng.NormFloat64()), was.phase}
		if roll := rng.Float64(); roll < 0.4*left {
			c = anywhere()
		} else if roll < 0.5 {
			c.phase += grain * (rng.IntN(5) - 2)
		}
		put(o, c)
		if limit := cost + 1.5*left*left*rng.ExpFloat64(); share(orbits[o][0]) >= limit {
			put(o, was)
		}
	}
	return at
}

// spokes returns a reward for the edges at u that point straight at the center.
func (j *judge) spokes(at []vec, u int) float64 {
	reward := 0.0
	for _, v := range j.graph[u] {
		if math.Abs(at[u].Cross(at[v])) < 1e-6 && at[u].Dot(at[v]) > 0 {
			reward += 0.6
		}
	}
	return reward
}

func gcd(a, b int) int {
	for b != 0 {
		a, b = b, a%b
	}
	return a
}
