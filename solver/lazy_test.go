package solver_test

import (
	"reflect"
	"testing"

	"tricolor/solver"
	"tricolor/solver/graph"
	"tricolor/solver/internal/testkit/specimen"
	"tricolor/solver/internal/testkit/tracecheck"
	"tricolor/solver/problem"
	"tricolor/solver/trace"
)

// lazyFamilies are large enough for the look-ahead to do without a matrix.
func lazyFamilies(seed uint64) []*problem.Instance {
	rng := specimen.Rand(seed)
	mixed := specimen.Random3SAT(rng, 90, 290)
	for _, clause := range specimen.Random3SAT(rng, 90, 38).Clauses {
		mixed.Clauses = append(mixed.Clauses, clause[:2])
	}
	return []*problem.Instance{
		graph.Random(220+int(seed%4)*25, 4.55, seed), specimen.Pin(rng, graph.Random(230, 4.35, seed), 6),
		specimen.Pin(rng, specimen.As(problem.Edge, graph.Cubic(160, seed)), 24*int(seed%2)),
		specimen.Random3SAT(rng, 90, 385), specimen.Pin(rng, specimen.Random3SAT(rng, 100, 400), 5), mixed,
	}
}

// A solution is checked by Solve, and each "no" here by a proof.
func TestTheLazyLookaheadIsRight(t *testing.T) {
	outcomes := map[[2]any]int{}
	for seed := range uint64(40) {
		for i, in := range lazyFamilies(seed) {
			result := solve(t, in, solver.Options{Engine: problem.Lookahead})
			if result.Status != problem.Solved && refute(t, in).Status != result.Status {
				t.Fatalf("family %d, seed %d: wrongly %s", i, seed, result.Status)
			}
			if result.Stats.Rules["guess"] > 0 {
				outcomes[[2]any{i, result.Status}]++
			}
		}
	}
	for i := range lazyFamilies(0) {
		if outcomes[[2]any{i, problem.Solved}] < 3 || outcomes[[2]any{i, problem.Unsolvable}] < 3 && i != 2 {
			t.Errorf("family %d is lopsided: %v", i, outcomes)
		}
	}
}

func TestDetoursOfTheLazyLookahead(t *testing.T) {
	// A detour that is cut short refutes nothing, and all of them get a fraction of the nodes.
	detours := int64(0)
	for seed := range uint64(6) {
		result := solve(t, graph.Planted(500, 5.2, seed), solver.Options{Engine: problem.Lookahead})
		if detours += result.Stats.Rules["restart"]; result.Status != problem.Solved {
			t.Errorf("seed %d: a planted graph is %s", seed, result.Status)
		}
	}
	inDetour, guesses, from := 0, 0, int64(0)
	result := solve(t, graph.Random(400, 4.7, 1), solver.Options{Engine: problem.Lookahead, Observer: func(e trace.Event, _ func() trace.Detail) {
		if e.Rule == trace.Restart {
			from, guesses = e.Node, 0
		} else if e.Kind == trace.Enter && from > 0 {
			// The first guess below that node is the detour's, and a second is the search's own.
			if e.Parent == from && e.Case == "" {
				guesses++
			}
			if inDetour++; guesses == 2 || e.Parent < from {
				from = 0
			}
		}
	}})
	if detours < 6 || result.Status != problem.Unsolvable || inDetour == 0 || int64(inDetour) > result.Stats.Nodes/3 {
		t.Errorf("%d detours on planted graphs; %s with %d of %d nodes in detours", detours, result.Status, inDetour, result.Stats.Nodes)
	}
}

func TestTheLazyLookaheadCanBeWatched(t *testing.T) {
	for seed := range uint64(2) {
		for i, in := range lazyFamilies(seed) {
			var steps []tracecheck.Step
			watched := solve(t, in, solver.Options{Engine: problem.Lookahead, Observer: func(e trace.Event, describe func() trace.Detail) {
				step := tracecheck.Step{Event: e}
				if len(steps)%40 == 0 || len(steps) < 400 && e.Rule != trace.Forced || e.Kind == trace.Found {
					step.Detail = describe()
					if err := tracecheck.CheckStep(in, step); err != nil {
						t.Fatalf("family %d, %q: %v", i, step.Text, err)
					}
				}
				steps = append(steps, step)
			}})
			if quiet := solve(t, in, solver.Options{Engine: problem.Lookahead}); !reflect.DeepEqual(watched, quiet) || tracecheck.Leaves(steps) != quiet.Stats.AllLeaves {
				t.Errorf("family %d: %+v with %d leaves when watched, and otherwise %+v", i, watched.Stats, tracecheck.Leaves(steps), quiet.Stats)
			}
		}
	}
}
