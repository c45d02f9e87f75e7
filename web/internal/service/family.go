package service

import (
	"fmt"
	"math"
	"math/rand/v2"
	"strconv"

	"tricolor/solver/problem"
	"tricolor/web/internal/protocol"
)

// competitor returns the instance of a family that Compare runs on.
func competitor(r protocol.GenerateRequest) (*problem.Instance, error) {
	if r.Family != protocol.CSPFamily {
		return generateGraph(r)
	}
	if r.Vertices < 2 || r.Vertices > maxGenerated || !(r.Degree >= 0) {
		return nil, fmt.Errorf("choose 2 to %d variables, and a degree of 0 or more", maxGenerated)
	}
	return plantedCSP(r.Vertices, r.Degree, r.Seed), nil
}

// plantedCSP returns n variables of three colors, each of which forbids degree
// others on average. The constraints are random, but spare a hidden solution.
func plantedCSP(n int, degree float64, seed uint64) *problem.Instance {
	in := &problem.Instance{Kind: problem.CSP, Title: fmt.Sprintf("A planted CSP, seed %d", seed)}
	rng, hidden := rand.New(rand.NewPCG(seed, uint64(n))), make([]int, n)
	for v := range n {
		hidden[v] = rng.IntN(3)
		in.Names, in.Lists = append(in.Names, "v"+strconv.Itoa(v+1)), append(in.Lists, []string{"R", "G", "B"})
	}
	possible := 8 * n * (n - 1) / 2
	seen := map[[2]problem.Choice]bool{}
	for len(seen) < int(min(math.Round(degree*float64(3*n)/2), float64(possible))) {
		a, b := problem.Choice{Var: rng.IntN(n), Color: rng.IntN(3)}, problem.Choice{Var: rng.IntN(n), Color: rng.IntN(3)}
		if pair := [2]problem.Choice{a, b}; a.Var < b.Var && !seen[pair] && (hidden[a.Var] != a.Color || hidden[b.Var] != b.Color) {
			seen[pair], in.Constraints = true, append(in.Constraints, pair[:])
		}
	}
	return in
}
