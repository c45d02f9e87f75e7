package sat

import (
	"reflect"
	"testing"

	"tricolor/solver/internal/engine/fastsat"
	"tricolor/solver/internal/testkit/oracle"
	"tricolor/solver/internal/testkit/specimen"
	"tricolor/solver/internal/testkit/tracecheck"
	"tricolor/solver/problem"
	"tricolor/solver/trace"
)

// attempt decides a formula, and reports whether a descent did it.
func attempt(t *testing.T, in *problem.Instance, descendFrom int) (ok, descended bool, steps []tracecheck.Step) {
	t.Helper()
	values, ok := decide(trace.NewRun(t.Context(), tracecheck.Record(&steps)), in, descendFrom, fastsat.SolveDual)
	if err := in.Check(values); ok && err != nil {
		t.Fatal(err)
	}
	for _, step := range steps {
		if err := tracecheck.CheckStep(in, step); err != nil {
			t.Fatalf("%s: %v", step.Name(), err)
		}
		descended = descended || step.Name() == "look_ahead/descent"
	}
	return ok, descended, steps
}

func TestADescentSolvesOrChangesNothing(t *testing.T) {
	outcomes := map[[2]bool]int{}
	for seed := range uint64(1200) {
		in := specimen.Any(specimen.Rand(seed), problem.SAT)
		ok, descended, steps := attempt(t, in, 0)
		if ok != oracle.BruteForce(in) {
			t.Fatalf("seed %d: ok = %v", seed, ok)
		}
		if _, _, plain := attempt(t, in, never); !descended && !reflect.DeepEqual(steps, plain) {
			t.Fatalf("seed %d: a failed descent changed the steps", seed)
		}
		outcomes[[2]bool{ok, descended}]++
	}
	if len(outcomes) != 3 {
		t.Errorf("by answer and descent, the outcomes are %v", outcomes)
	}
}

// The first variable leans to true, but that forces the second both ways.
func TestADescentTakesBackAChoiceThatFailsAtOnce(t *testing.T) {
	in := specimen.Blank(problem.SAT, 8)
	in.Clauses = [][]int{{-1, 2}, {-1, -2}}
	for v := 3; v < 8; v += 2 {
		in.Clauses = append(in.Clauses, []int{1, v, v + 1}, []int{1, -v, -v - 1}, []int{1, v, -v - 1})
	}
	if ok, descended, _ := attempt(t, in, 0); !ok || !descended {
		t.Errorf("ok = %v, descended = %v", ok, descended)
	}
}

// These are past the size of the dual's matrix, so only a descent can decide them.
func TestLargeEasyFormulasAreSolved(t *testing.T) {
	const n = 30_000
	for seed, counts := range [][]int{{0, 0, 3 * n}, {0, n / 2, 3 * n / 2}, {0, 0, 0, 5 * n}} {
		in, run := specimen.Formula(specimen.Rand(uint64(seed)), n, counts...), trace.NewRun(t.Context(), nil)
		values, _ := SolveFast(run, in)
		if err := in.Check(values); err != nil {
			t.Errorf("%v: %v, after %v", counts, err, run.Err())
		}
	}
}
