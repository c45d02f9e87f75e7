package solver

import (
	"testing"

	"tricolor/solver/graph"
	"tricolor/solver/internal/testkit/oracle"
	"tricolor/solver/internal/testkit/specimen"
	"tricolor/solver/problem"
	"tricolor/solver/trace"
)

// solvable asks the learner where the oracle would be slow.
func solvable(t *testing.T, in *problem.Instance) bool {
	t.Helper()
	if in.Items() <= 130 && in.Kind != problem.SAT {
		return oracle.DPLL(in)
	}
	result, err := Solve(t.Context(), in, Options{Engine: problem.Learn})
	return err != nil || result.Status != problem.Unsolvable
}

func TestAutoFallsBackWhenItsBudgetIsSpent(t *testing.T) {
	for kind, generate := range map[problem.Kind]func(seed uint64) *problem.Instance{
		problem.Vertex: func(seed uint64) *problem.Instance {
			return graph.Random(130+100*int(seed/24), 4.4+0.1*float64(seed%4), seed)
		},
		problem.SAT: func(seed uint64) *problem.Instance { return specimen.Random3SAT(specimen.Rand(seed), 82, 355) },
		problem.Edge: func(seed uint64) *problem.Instance {
			if seed%2 == 0 {
				return specimen.As(problem.Edge, graph.FlowerSnark(5+2*int(seed%3)))
			}
			return specimen.As(problem.Edge, graph.Cubic(40, seed))
		},
	} {
		fellBack := map[bool]int{}
		for seed := range uint64(30) {
			in, run := generate(seed), trace.NewRun(t.Context(), nil)
			values, ok := (&fast{engine: problem.Lookahead, budget: func(problem.Kind, int) int64 { return int64(seed % 3) }}).decide(run, in)
			if run.Err() != nil || !ok && solvable(t, in) || ok && in.Check(values) != nil {
				t.Fatalf("%s, seed %d: ok = %v, err = %v", kind, seed, ok, run.Err())
			}
			if run.Stats().Rules["fallback"] > 0 {
				fellBack[ok]++
			}
		}
		if fellBack[true] == 0 || fellBack[false] == 0 {
			t.Errorf("%s: fell back, by outcome, %v times", kind, fellBack)
		}
	}
}

func TestBudgetsAreTheTheoremsBounds(t *testing.T) {
	// A cubic graph with 30 edges has 20 vertices.
	if v, e := theoremBudget(problem.Vertex, 20), theoremBudget(problem.Edge, 30); v != 295 || e < 1023 || e > 1024 {
		t.Errorf("budgets = %d and %d, want 1.3289^20 and 2^10", v, e)
	}
}

// These are past the size of the CSP's matrix, so the look-ahead cannot decide them.
func TestAutoDecidesLargeEasyGraphs(t *testing.T) {
	const side = 120
	torus, flawed := specimen.Blank(problem.Vertex, side*side), graph.TriangularGrid(side, side)
	for v := range side * side {
		torus.Edges = append(torus.Edges, [2]int{v, v/side*side + (v+1)%side}, [2]int{v, (v + side) % (side * side)})
	}
	middle := side*side/2 + side/2
	flawed.Edges = append(flawed.Edges, [2]int{middle, middle + 3})
	for name, c := range map[string]struct {
		in   *problem.Instance
		want problem.Status
	}{
		"grid":        {graph.TriangularGrid(side, side), problem.Solved},
		"flawed grid": {flawed, problem.Unsolvable},
		"cubic":       {graph.Cubic(side*side, 1), problem.Solved},
		"torus":       {torus, problem.Solved},
		"4-regular":   {graph.Quartic(side*side, 1), problem.Solved},
	} {
		result, err := Solve(t.Context(), c.in, Options{})
		if err != nil || result.Status != c.want || result.DecidedBy != problem.Learn && name != "cubic" {
			t.Errorf("%s: %v, %q, %v; want %s", name, result.Status, result.Reason, err, c.want)
		}
	}
}

func TestAutoAgreesOnLargeGraphsWithTriangles(t *testing.T) {
	outcomes := map[problem.Status]int{}
	for seed := range uint64(40) {
		rng, in := specimen.Rand(seed), graph.TriangularGrid(25, 25)
		kept := in.Edges[:0]
		for _, e := range in.Edges {
			if rng.IntN(100) >= int(seed%8) {
				kept = append(kept, e)
			}
		}
		kept = append(kept, [2]int{rng.IntN(300), 300 + rng.IntN(300)})
		in.Edges = kept
		result, err := Solve(t.Context(), in, Options{})
		if err != nil || (result.Status == problem.Solved) != oracle.DPLL(in) {
			t.Fatalf("seed %d: %v, %v", seed, result, err)
		}
		outcomes[result.Status]++
	}
	if outcomes[problem.Solved] == 0 || outcomes[problem.Unsolvable] == 0 {
		t.Errorf("outcomes: %v", outcomes)
	}
}
