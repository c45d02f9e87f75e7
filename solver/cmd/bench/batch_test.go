package main

import (
	"math/rand/v2"
	"slices"
	"testing"

	"tricolor/solver/internal/testkit/oracle"
)

func TestSnarksAreCubicAndUncolorable(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 0))
	for range 5 {
		in := snark(rng)
		degrees := make([]int, len(in.Names))
		for _, e := range in.Edges {
			degrees[e[0]]++
			degrees[e[1]]++
		}
		if !slices.Equal(degrees, slices.Repeat([]int{3}, 30)) || oracle.DPLL(in) {
			t.Fatalf("degrees %v, edges %v", degrees, in.Edges)
		}
	}
}
