package tiny_test

import (
	"bytes"
	"math/rand/v2"
	"strconv"
	"testing"

	"tricolor/solver"
	"tricolor/solver/cmd/tricolor/internal/tiny"
	"tricolor/solver/format"
	"tricolor/solver/problem"
)

func TestDecideAgreesWithTheSolver(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 2))
	seen := map[problem.Status]int{}
	for round := range 3000 {
		n := round % 14
		if round%10 == 0 {
			n = 14 + rng.IntN(49)
		}
		in, degree := &problem.Instance{Kind: problem.Vertex}, 2+4*rng.Float64()
		for v := range n {
			in.Names = append(in.Names, strconv.Itoa(v))
			for u := range v {
				if rng.Float64()*float64(n) < degree {
					in.Edges = append(in.Edges, [2]int{u, v})
				}
			}
		}
		var line bytes.Buffer
		if err := format.Write(&line, in, nil, "graph6"); err != nil {
			t.Fatal(err)
		}
		want, err := solver.Solve(t.Context(), in, solver.Options{Engine: problem.Paper})
		if err != nil {
			t.Fatal(err)
		}
		got := tiny.Decide(bytes.TrimSpace(line.Bytes()))
		if seen[got]++; got != want.Status && (got != problem.Unknown || n < 10) {
			t.Fatalf("%s: got %s, want %s", &line, got, want.Status)
		}
	}
	if seen[problem.Solved] < 500 || seen[problem.Unsolvable] < 500 || seen[problem.Unknown] == 0 {
		t.Errorf("the graphs do not cover each outcome: %v", seen)
	}
}

func TestDecideLeavesOtherLinesToTheReader(t *testing.T) {
	for _, line := range []string{"", "C", "C~~", "B@", "C!", ":Fa@x^", "&DI?AO?", "~??~"} {
		if got := tiny.Decide([]byte(line)); got != problem.Unknown {
			t.Errorf("%q: got %s", line, got)
		}
	}
}
