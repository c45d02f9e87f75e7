package csp

import (
	"context"
	"errors"
	"flag"
	"math"
	"os"
	"reflect"
	"testing"

	"tricolor/solver/internal/engine/search"
	"tricolor/solver/measure"
	"tricolor/solver/trace"
)

var soak = flag.Uint64("soak", 1, "multiplies the number of random instances")

type solveFunc func(*trace.Run, *Problem) ([]int, bool)

func forEachSolver(t *testing.T, test func(t *testing.T, solve solveFunc)) {
	t.Run("paper", func(t *testing.T) { test(t, Solve) })
	t.Run("fast", func(t *testing.T) { test(t, SolveFast) })
}

// checkRun solves p, and checks the solution and the bounds of Theorem 1.
func checkRun(t *testing.T, run *trace.Run, solve solveFunc, p *Problem) bool {
	t.Helper()
	colors, ok := solve(run, p)
	if run.Err() != nil {
		t.Fatal(run.Err())
	}
	if ok {
		checkSolution(t, p, colors)
	}
	stats := run.Stats()
	if !measure.WithinLambda(stats.MaxWorkFactor) {
		t.Fatalf("work factor %v is above Λ\n%s", stats.MaxWorkFactor, text(p))
	}
	if bound := math.Pow(measure.Lambda, loaded(p).root.Size()); float64(stats.Leaves) > bound {
		t.Fatalf("%d leaves, above the bound of %v\n%s", stats.Leaves, bound, text(p))
	}
	return ok
}

func TestSolveAgreesWithBruteForce(t *testing.T) {
	forEachSolver(t, func(t *testing.T, solve solveFunc) {
		outcomes := map[bool]int{}
		for seed := range 1500 * *soak {
			n := int(seed % 13)
			for _, p := range []*Problem{
				plain(seed, n, 3, 3), plain(seed, n, 3, 4), plain(seed, n, 0, 4), plain(seed, n%8, 2, 9), sparse(seed, 4+n%9),
			} {
				got := checkRun(t, newRun(), solve, p)
				if outcomes[got]++; got != solvable(p) {
					t.Fatalf("solvable = %v, but brute force disagrees\n%s", got, text(p))
				}
			}
		}
		if outcomes[true] < 1500 || outcomes[false] < 1500 {
			t.Errorf("lopsided outcomes: %v", outcomes)
		}
	})
}

// The subcases must also be reached with every earlier rule exhausted, which is
// when their work factors count.
func TestEverySubcaseFiresInOrderWithinLambda(t *testing.T) {
	worst := map[string]float64{}
	observe := func(e trace.Event, _ func() trace.Detail) {
		if e.Kind == trace.Reduce || e.Kind == trace.Split || e.Rule == trace.Lemma19 {
			key := e.Rule.String() + " " + e.Case
			worst[key] = max(worst[key], e.Factor, 1)
		}
	}
	check := func(p *Problem) { checkRun(t, trace.NewRun(context.Background(), observe), Solve, p) }
	for seed := range 2500 * *soak {
		check(sparse(seed, 5+int(seed%25)))
		check(plain(seed, 5+int(seed%20), 3, 4))
	}
	for _, c := range configurations {
		for seed := range 12 * *soak {
			if p, ok := c.inSparseSurroundings(seed); ok {
				check(p)
			}
		}
	}
	want := []string{"lemma19 matched", "lemma19 shortage", "forced "}
	for _, c := range configurations {
		want = append(want, c.rule.String()+" "+c.subcase)
	}
	for _, key := range want {
		if worst[key] == 0 {
			t.Errorf("%s never fired", key)
		}
		t.Logf("%-30s %.5f", key, worst[key])
	}
}

func fixture(t *testing.T, name string) *Problem {
	t.Helper()
	source, err := os.ReadFile("testdata/" + name)
	if err != nil {
		t.Fatal(err)
	}
	return parse(string(source))
}

func TestPrismsNeedTheRepairOfLemma17(t *testing.T) {
	p := fixture(t, "prisms.csp")
	s, best := loaded(p), math.Inf(1)
	reduce(&s.root)
	s.chooser.start(&s.root, &branching{}, func(_ *search.Search, in *instance, b *branching) bool {
		if s.Weigh(in, b); b.Subcase != "two neighbors, four ways" {
			best = min(best, b.Factor)
		}
		return false
	})
	if s.chooser.scan(&s.root, trace.NoRule); best != measure.Factor(1, 6, 7) {
		t.Errorf("the best printed branching has the factor %v, want λ(1,6,7)", best)
	}
	forEachSolver(t, func(t *testing.T, solve solveFunc) { checkRun(t, newRun(), solve, p) })
}

func TestTwoLapCycleIsUnsolvable(t *testing.T) {
	p := fixture(t, "two-lap-cycle.csp")
	forEachSolver(t, func(t *testing.T, solve solveFunc) {
		if checkRun(t, newRun(), solve, p) || solvable(p) {
			t.Error("solved")
		}
	})
	run := newRun()
	if Solve(run, p); run.Stats().Rules["lemma18"] == 0 {
		t.Errorf("Lemma 18 did not fire: %v", run.Stats().Rules)
	}
}

func TestAnyRuleMayComeFirst(t *testing.T) {
	for _, c := range configurations {
		for seed := range uint64(10) {
			p := c.surrounded(seed)
			first := trace.NoRule
			run := trace.NewRun(context.Background(), func(e trace.Event, _ func() trace.Detail) {
				if first == trace.NoRule {
					first = e.Rule
				}
			})
			run.First = c.rule
			colors, ok := Solve(run, p)
			if ok != solvable(p) || first != c.rule {
				t.Fatalf("with %v first: began with %v, solvable = %v\n%s", c.rule, first, ok, text(p))
			}
			if ok {
				checkSolution(t, p, colors)
			}
		}
	}
}

func TestObservingChangesNothing(t *testing.T) {
	forEachSolver(t, func(t *testing.T, solve solveFunc) {
		for seed := range uint64(150) {
			for _, p := range []*Problem{plain(seed, 9, 2, 6), plain(seed, 14, 3, 3), sparse(seed, 9)} {
				quiet, watched := newRun(), trace.NewRun(context.Background(), wellFormed(t))
				want, _ := solve(quiet, p)
				got, _ := solve(watched, p)
				if !reflect.DeepEqual(got, want) || !reflect.DeepEqual(watched.Stats(), quiet.Stats()) {
					t.Fatalf("watched: %v %v, unwatched: %v %v\n%s", got, watched.Stats(), want, quiet.Stats(), text(p))
				}
			}
		}
	})
}

// hard returns an instance with a search tree of thousands of nodes.
func hard() *Problem {
	b := newBuilder(1, 4)
	b.variables(90, 1)
	b.scatter(1850)
	return &b.Problem
}

func TestNodesAllocateNothing(t *testing.T) {
	forEachSolver(t, func(t *testing.T, solve solveFunc) {
		p, nodes := hard(), int64(0)
		allocations := testing.AllocsPerRun(1, func() {
			run := newRun()
			run.Within(1000, func() { solve(run, p) })
			nodes = run.Nodes()
		})
		if nodes < 100 || allocations > float64(nodes)/4 {
			t.Errorf("%v allocations for %d nodes", allocations, nodes)
		}
	})
}

func TestCancelAndSizeLimitStopTheRun(t *testing.T) {
	forEachSolver(t, func(t *testing.T, solve solveFunc) {
		ctx, cancel := context.WithCancel(context.Background())
		cancel()
		run := trace.NewRun(ctx, nil)
		if _, ok := solve(run, hard()); ok || !errors.Is(run.Err(), context.Canceled) {
			t.Errorf("canceled run: ok = %v, err = %v", ok, run.Err())
		}
		b := newBuilder(1, 5)
		b.variables(maxVariables+1, 0)
		run = newRun()
		if _, ok := solve(run, &b.Problem); ok || !errors.Is(run.Err(), ErrTooLarge) {
			t.Errorf("huge run: ok = %v, err = %v", ok, run.Err())
		}
	})
}
