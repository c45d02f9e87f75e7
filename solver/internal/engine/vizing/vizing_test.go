package vizing

import (
	"slices"
	"testing"

	"tricolor/solver/internal/testkit/specimen"
	"tricolor/solver/problem"
)

func never() bool { return false }

func TestTheoremsHold(t *testing.T) {
	rng, forests := specimen.Rand(1), 0
	for i := range 3000 {
		most, multi := 3+rng.IntN(12), i%5 == 0
		in := specimen.As(problem.Edge, specimen.Degrees(rng, 3+rng.IntN(30), multi, func(int) int { return most - rng.IntN(1+i%4) }))
		degree, part := make([]int, len(in.Names)), rng.Perm(len(in.Names))
		for _, e := range in.Edges {
			degree[e[0]]++
			degree[e[1]]++
		}
		top, forest := max(slices.Max(degree), 1), true
		for _, e := range in.Edges {
			if a, b := part[e[0]], part[e[1]]; degree[e[0]] == top && degree[e[1]] == top {
				forest = forest && a != b
				for v := range part {
					if part[v] == a {
						part[v] = b
					}
				}
			}
		}
		if forest {
			forests++
		}
		for in.ColorCount = top; in.ColorCount <= top+1; in.ColorCount++ {
			colors := Color(in, in.ColorCount, never)
			if colors == nil && !multi && (forest || in.ColorCount > top) {
				t.Fatalf("stuck on %+v", in)
			}
			var values []string
			for _, c := range colors {
				values = append(values, in.Colors(0)[c])
			}
			if err := in.Check(values); colors != nil && err != nil {
				t.Fatalf("%v: %+v", err, in)
			}
		}
	}
	if forests < 300 {
		t.Errorf("only %d forests", forests)
	}
}

func TestBipartiteAndMostRegularGraphsNeedNoMoreThanTheirDegree(t *testing.T) {
	for seed := range uint64(40) {
		rng, k := specimen.Rand(seed), 3+int(seed%6)
		in := specimen.Degrees(rng, 300, false, func(int) int { return k })
		if seed%2 == 0 {
			in.Edges = nil
			for range k {
				for u, v := range rng.Perm(150) {
					in.Edges = append(in.Edges, [2]int{u, 150 + v})
				}
			}
		}
		in.Kind, in.ColorCount = problem.Edge, k
		var values []string
		for _, c := range Color(in, k, never) {
			values = append(values, in.Colors(0)[c])
		}
		if err := in.Check(values); err != nil {
			t.Errorf("seed %d: %v", seed, err)
		}
	}
}
