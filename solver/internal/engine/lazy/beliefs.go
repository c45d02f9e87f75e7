package lazy

import (
	"math/rand/v2"
	"slices"

	"tricolor/solver/internal/engine/sweep"
)

// beliefs estimates, for a graph, how likely each vertex is to have each color in
// a solution, by belief propagation. It only orders branches, and proves nothing.
// It pays on graphs with a planted coloring, and on sparse random ones.
type beliefs struct {
	*sweep.Graph[int32]
	// allows[i] is, for neighbor i of some vertex, the chance that it leaves that
	// vertex each color. Its counterpart in the other direction is at back[i].
	allows []chances
	back   []int32
	belief []chances
	// free lists the vertices not yet fixed.
	free []int32
}

type chances [3]float32

func newBeliefs(g *sweep.Graph[int32], seed uint64) *beliefs {
	b := &beliefs{Graph: g, belief: make([]chances, len(g.Start)-1), free: make([]int32, len(g.Start)-1)}
	for v := range b.free {
		b.free[v] = int32(v)
	}
	b.allows, b.back = make([]chances, len(b.All)), make([]int32, len(b.All))
	rng, next := rand.NewPCG(seed, 0), slices.Clone(b.Start)
	for i, w := range b.All {
		b.back[i] = next[w]
		next[w]++
		for c := range b.allows[i] {
			b.allows[i][c] = float32(560+rng.Uint64()%200) / 1000
		}
	}
	return b
}

// round updates what each free vertex tells its neighbors.
func (b *beliefs) round() {
	const least = 1e-4 // keeps a certain neighbor from causing a division by zero
	for _, v := range b.free {
		heard := b.allows[b.Start[v]:b.Start[v+1]]
		x, y, z := float32(1), float32(1), float32(1)
		for _, a := range heard {
			if x, y, z = float32(x*a[0]), float32(y*a[1]), float32(z*a[2]); x+y+z < 1e-10 {
				x, y, z = x*1e10, y*1e10, z*1e10
			}
		}
		share := 1 / (x + y + z)
		b.belief[v] = chances{x * share, y * share, z * share}
		for i, a := range heard {
			// In proportion, this is the belief without what that neighbor said.
			p, q, r := float32(x*a[1]*a[2]), float32(y*a[0]*a[2]), float32(z*a[0]*a[1])
			scale := (1 - least) / (p + q + r)
			b.allows[b.back[int(b.Start[v])+i]] = chances{1 - float32(p*scale), 1 - float32(q*scale), 1 - float32(r*scale)}
		}
	}
}

func (c chances) best() (color int, chance float32) {
	for i := range c {
		if c[i] > chance {
			color, chance = i, c[i]
		}
	}
	return color, chance
}

// confidence is the mean chance of the likeliest colors. With no clue it is 1/3.
func (b *beliefs) confidence() (mean float32) {
	for _, v := range b.free {
		_, chance := b.belief[v].best()
		mean += chance / float32(len(b.free))
	}
	return mean
}

// takeSurest removes from free the vertex whose color is most certain.
func (b *beliefs) takeSurest() int32 {
	at, most := 0, float32(0)
	for i, v := range b.free {
		if c := &b.belief[v]; c[0] > most || c[1] > most || c[2] > most {
			at, most = i, max(c[0], c[1], c[2])
		}
	}
	v := b.free[at]
	b.free = slices.Delete(b.free, at, at+1)
	return v
}

// plan fixes the most certain vertices a few at a time, and returns their colors
// in that order.
func (b *beliefs) plan() (plan []step) {
	const steps, roundsPerStep = 20, 4
	each := len(b.free)/100 + 1
	for n := 0; n < steps && len(b.free) > each; n++ {
		for range each {
			v := b.takeSurest()
			color, _ := b.belief[v].best()
			plan = append(plan, step{v, 1 << color})
			for _, i := range b.back[b.Start[v]:b.Start[v+1]] {
				b.allows[i] = chances{1, 1, 1}
				b.allows[i][color] = 1e-4
			}
		}
		for range roundsPerStep {
			b.round()
		}
	}
	return plan
}

// planByBeliefs returns the plan of a detour, and adds to work. Early in a search, there is
// none unless the beliefs favor some colors.
func planByBeliefs(g *sweep.Graph[int32], work *int, period int64) []step {
	const early, rounds, leaning, edgeWork = 1024, 40, 0.42, 3
	b := newBeliefs(g, uint64(period))
	for range rounds {
		b.round()
	}
	if *work += rounds * edgeWork * len(b.All); period < early && b.confidence() <= leaning {
		return nil
	}
	*work += 2 * rounds * edgeWork * len(b.All)
	return b.plan()
}
