package baseline

import (
	"context"
	"fmt"
	"reflect"
	"testing"

	"tricolor/solver/graph"
	"tricolor/solver/internal/testkit/oracle"
	"tricolor/solver/internal/testkit/specimen"
	"tricolor/solver/problem"
)

func solve(t *testing.T, in *problem.Instance, a Algorithm, opts Options) *problem.Result {
	t.Helper()
	result, err := Solve(t.Context(), in, a, opts)
	if err != nil {
		t.Fatalf("%s on %+v: %v", a, in, err)
	}
	return result
}

func TestAgreeWithBruteForce(t *testing.T) {
	rng, seen := specimen.Rand(8), map[string]int{}
	for i := range 2000 {
		in := specimen.Any(rng, specimen.Kinds()[i%5])
		solvable := oracle.BruteForce(in)
		for _, a := range All() {
			if a.Applies(in) != nil {
				continue
			}
			opts := Options{Seed: uint64(i), Trials: 5}
			if solvable {
				opts.Trials = 0
			}
			result := solve(t, in, a, opts)
			seen[fmt.Sprint(a, " ", solvable)]++
			if solvable != (result.Status == problem.Solved) || result.Status == problem.Unknown && !a.OneSided() ||
				solvable && in.Check(result.Values) != nil {
				t.Fatalf("%s gives %+v for %+v", a, result, in)
			}
			if i%10 == 0 && !reflect.DeepEqual(result, solve(t, in, a, opts)) {
				t.Fatalf("%s is not deterministic on %+v", a, in)
			}
		}
	}
	for _, a := range All() {
		if seen[fmt.Sprint(a, " true")] < 100 || seen[fmt.Sprint(a, " false")] < 100 {
			t.Errorf("%s ran too rarely: %v", a, seen)
		}
	}
}

func TestCounts(t *testing.T) {
	const k4 = "a-b-c-d-a-c b-d"
	for _, c := range []struct {
		algorithm     Algorithm
		walks         string
		status        problem.Status
		nodes, leaves int64
	}{
		{Backtracking, k4, problem.Unsolvable, 1 + 3 + 6 + 6, 6},
		{DSATUR, k4, problem.Unsolvable, 4, 1},
		{Lawler, k4, problem.Unsolvable, 5, 4},
		{Lawler, k4 + " e-f-g-e h-i-j-h", problem.Unsolvable, 1 + 3 + 9 + 36, 3 * 3 * 4},
		{Restriction, k4, problem.Unknown, 1 + 7, 7},
		{Schoening, k4, problem.Unknown, 1 + 7*(1+12), 7},
	} {
		result := solve(t, specimen.Paths(problem.Vertex, c.walks), c.algorithm, Options{Trials: 7})
		if result.Status != c.status || result.Stats.Nodes != c.nodes || result.Stats.Leaves != c.leaves {
			t.Errorf("%s on %s: got %+v", c.algorithm, c.walks, result)
		}
	}
}

func TestLoopsAndEmptyGraphs(t *testing.T) {
	for _, a := range All() {
		for _, kind := range []problem.Kind{problem.Vertex, problem.Edge} {
			in := specimen.Paths(kind, "a-a-b")
			dropped := solve(t, in, a, Options{DropLoops: true})
			if solve(t, in, a, Options{}).Status != problem.Unsolvable || dropped.Status != problem.Solved || dropped.Values[1] == "" ||
				solve(t, specimen.Blank(kind, 0), a, Options{}).Status != problem.Solved {
				t.Errorf("%s on %s: got %+v", a, kind, dropped)
			}
		}
	}
}

func TestApplies(t *testing.T) {
	formula := specimen.Formula(specimen.Rand(1), 5, 0, 0, 5)
	for a, want := range map[Algorithm]bool{Backtracking: true, Schoening: true, DSATUR: false, Lawler: false, Restriction: false, "other": false} {
		_, err := Solve(t.Context(), formula, a, Options{})
		if (err == nil) != want {
			t.Errorf("%s: got %v", a, err)
		}
	}
}

func TestProgressAndStop(t *testing.T) {
	for _, a := range All() {
		ctx, cancel := context.WithCancel(t.Context())
		result, err := Solve(ctx, graph.Random(1500, 4.7, 1), a, Options{Progress: func(s problem.Stats) {
			if s.Nodes > 1 {
				cancel()
			}
		}})
		cancel()
		if err != nil || result.Status != problem.Unknown || result.Reason != "the search was stopped" {
			t.Errorf("%s: got %+v, %v", a, result, err)
		}
	}
}
