package layout

import (
	"math"
	"math/rand/v2"

	"tricolor/render/internal/geom"
)

// isReflection reports whether a permutation could be drawn as a mirror image: it
// is its own inverse, and few enough vertices stay on the axis.
func isReflection(image []int) bool {
	fixed := 0
	for v, mate := range image {
		if image[mate] != v {
			return false
		}
		if mate == v {
			fixed++
		}
	}
	return fixed*fixed <= 2*len(image) && fixed < len(image)
}

// mirrored anneals a drawing in which mates face each other across an upright axis.
func (j *judge) mirrored(rng *rand.Rand, mates []int) []vec {
	at, span := make([]vec, len(mates)), math.Sqrt(float64(len(mates)))
	put := func(v int, p vec) {
		if mates[v] == v {
			p.X = 0
		}
		at[mates[v]], at[v] = vec{X: -p.X, Y: p.Y}, p
	}
	for v := range at {
		put(v, geom.Polar(span*rng.Float64(), 2*math.Pi*rng.Float64()))
	}
	lenient := j.lenient()
	moves := 350 * len(at)
	for move := range moves {
		v, left := rng.IntN(len(at)), 1-float64(move)/float64(moves)
		was, limit := at[v], lenient.share(at, v, math.Inf(1))+2*left*left*left*rng.ExpFloat64()
		put(v, was.Add(geom.Polar((0.05+2*span*left*left)*rng.Float64()*rng.Float64(), 2*math.Pi*rng.Float64())))
		if lenient.share(at, v, limit) >= limit {
			put(v, was)
		}
	}
	return at
}
