package layout

import (
	"math"
	"math/rand/v2"

	"tricolor/render/internal/geom"
)

const (
	pivotCount = 40
	// maxAllPairs is the size up to which stress has a term for every pair.
	maxAllPairs = 400
)

// pivotScaling is classical scaling on the distances to a few pivots, known as
// pivot MDS. It gets the overall shape right, with no folds.
func (g graph) pivotScaling(rng *rand.Rand) []vec {
	_, hops := g.pivots(pivotCount)
	columns := centered(hops)
	product := make([][]float64, len(columns))
	for i := range columns {
		product[i] = make([]float64, len(columns))
		for j := range i + 1 {
			product[i][j] = dot(columns[i], columns[j])
			product[j][i] = product[i][j]
		}
	}
	x := eigenvector(product, nil, rng)
	y := eigenvector(product, x, rng)
	at := make([]vec, len(g))
	for i, column := range columns {
		for v, c := range column {
			at[v] = at[v].Add(vec{X: c * x[i], Y: c * y[i]})
		}
	}
	span := 0.0
	for v := range at {
		span += at[v].Dist(at[0])
	}
	if span > 0 {
		sum := 0.0
		for _, h := range hops[0] {
			sum += float64(h)
		}
		scale(at, sum/span)
	}
	for v := range at { // twins would otherwise never part
		at[v] = at[v].Add(geom.Polar(0.05, rng.Float64()*2*math.Pi))
	}
	return at
}

// centered squares the distances and takes out the means of rows and columns.
func centered(hops [][]int32) [][]float64 {
	columns, means := make([][]float64, len(hops)), make([]float64, len(hops[0]))
	for i, row := range hops {
		columns[i] = make([]float64, len(row))
		mean := 0.0
		for _, h := range row {
			mean += float64(h) * float64(h) / float64(len(row))
		}
		for v, h := range row {
			columns[i][v] = float64(h)*float64(h) - mean
			means[v] += columns[i][v] / float64(len(hops))
		}
	}
	for _, column := range columns {
		for v := range column {
			column[v] -= means[v]
		}
	}
	return columns
}

func dot(a, b []float64) float64 {
	sum := 0.0
	for i := range a {
		sum += a[i] * b[i]
	}
	return sum
}

// eigenvector returns the leading eigenvector at right angles to other, by power iteration.
func eigenvector(matrix [][]float64, other []float64, rng *rand.Rand) []float64 {
	x, next := make([]float64, len(matrix)), make([]float64, len(matrix))
	for i := range x {
		x[i] = rng.Float64() - 0.5
	}
	for range 60 {
		for i, row := range matrix {
			next[i] = dot(row, x)
		}
		overlap := dot(other, next)
		for i := range other {
			next[i] -= overlap * other[i]
		}
		norm := max(math.Sqrt(dot(next, next)), 1e-12)
		for i := range x {
			x[i] = next[i] / norm
		}
	}
	return x
}

// spring asks for a distance between two vertices. Unless it is mutual, only u moves.
type spring struct {
	u, v           int32
	length, weight float32
	mutual         bool
}

func newSpring(u, v int, hops int32, count float32, mutual bool) spring {
	return spring{int32(u), int32(v), float32(hops), count / float32(hops) / float32(hops), mutual}
}

// springs ties all pairs of a small graph. In a large one it ties each vertex to
// those close by and to pivots, each of which stands for its region.
func (g graph) springs(rng *rand.Rand) []spring {
	var springs []spring
	if len(g) <= maxAllPairs {
		for u := range g {
			for v, hops := range g.hops(u)[:u] {
				springs = append(springs, newSpring(u, v, hops, 1, true))
			}
		}
		return springs
	}
	pivots, hops := g.pivots(pivotCount)
	region := float32(len(g)) / pivotCount
	springs = make([]spring, 0, len(g)*(pivotCount+8))
	for _, u := range rng.Perm(len(g)) {
		for _, i := range rng.Perm(len(pivots)) {
			if h := hops[i][u]; h > 1 {
				springs = append(springs, newSpring(u, pivots[i], h, min(region, float32(h)*float32(h)/8), false))
			}
		}
		for _, v := range g[u] {
			if u < v {
				springs = append(springs, newSpring(u, v, 1, 1, true))
			}
		}
	}
	return springs
}

// rounds returns how often to go over the graph. In a huge one the last rounds
// would make no difference that can be seen.
func (g graph) rounds() int { return max(14, min(36, 720_000/len(g))) }

// stress makes distances in the plane match those in the graph, by stochastic
// gradient descent after Zheng, Pawar and Goodman. It improves at in place.
func (g graph) stress(rng *rand.Rand, at []vec) []vec {
	const lastRate = 0.02
	springs, rounds := g.springs(rng), g.rounds()
	firstRate := 1.0
	for _, s := range springs {
		firstRate = max(firstRate, float64(1/s.weight))
	}
	for round := range rounds {
		if len(g) <= maxAllPairs {
			rng.Shuffle(len(springs), func(i, j int) { springs[i], springs[j] = springs[j], springs[i] })
		}
		rate := firstRate * math.Pow(lastRate/firstRate, float64(round)/float64(rounds-1))
		for _, s := range springs {
			apart := at[s.u].Sub(at[s.v])
			length := apart.Len() + 1e-9
			move := apart.Mul(min(1, rate*float64(s.weight)) * (float64(s.length) - length) / length / 2)
			if at[s.u] = at[s.u].Add(move); s.mutual {
				at[s.v] = at[s.v].Sub(move)
			}
		}
	}
	return at
}
