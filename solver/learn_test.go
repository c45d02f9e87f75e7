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

// learnerFamilies need enough conflicts for restarts, forgetting and elimination.
func learnerFamilies(seed uint64) []*problem.Instance {
	rng := specimen.Rand(seed)
	spindles := specimen.Spindles(rng, 12)
	spindles.Edges = spindles.Edges[seed%2:]
	snark := specimen.Snark(rng, 5)
	snark.Edges = snark.Edges[2*(seed%2):]
	return []*problem.Instance{
		graph.Random(150+int(seed%8)*25, 4.6, seed), specimen.Pin(rng, graph.Random(180, 4.5, seed), 3), spindles, snark,
		specimen.Gadgets(specimen.Random3SAT(rng, 20, 88)), specimen.Lists(rng, graph.Random(70, 8.5, seed), 4, 4, 4),
		specimen.Pin(rng, specimen.Random3SAT(rng, 70, 300), 2), specimen.Formula(rng, 90, 0, 35, 260, 60), specimen.CSP(rng, 40, 700, 5, 2),
		specimen.As(problem.Edge, graph.Cubic(150+300*int(seed%2), seed)),
	}
}

func TestLearnAgreesWithTheLookahead(t *testing.T) {
	fired, outcomes, deciders := map[string]int64{}, map[problem.Status]int{}, map[problem.Engine]int{}
	for seed := range uint64(16) {
		for i, in := range learnerFamilies(seed) {
			want := solve(t, in, solver.Options{Engine: problem.Lookahead})
			learned, both := solve(t, in, solver.Options{Engine: problem.Learn}), solve(t, in, solver.Options{})
			if learned.Status != want.Status || both.Status != want.Status {
				t.Fatalf("family %d, seed %d: lookahead says %s, learn %s and auto %s", i, seed, want.Status, learned.Status, both.Status)
			}
			if want.DecidedBy != problem.Lookahead || learned.DecidedBy != problem.Learn {
				t.Fatalf("decided by %q and %q", want.DecidedBy, learned.DecidedBy)
			}
			outcomes[want.Status]++
			deciders[both.DecidedBy]++
			for rule, n := range learned.Stats.Rules {
				fired[rule] = max(fired[rule], n)
			}
		}
	}
	if fired["backjump"] < 1200 || fired["elimination"] == 0 {
		t.Errorf("the most uses of each rule in a run: %v", fired)
	}
	if outcomes[problem.Solved] < 30 || outcomes[problem.Unsolvable] < 30 || deciders[problem.Learn] == 0 || deciders[problem.Lookahead] == 0 {
		t.Errorf("lopsided: %v, %v", outcomes, deciders)
	}
}

func TestTheWalkSolvesWhatGuessingDoesNot(t *testing.T) {
	for _, in := range []*problem.Instance{
		specimen.Pin(specimen.Rand(1), specimen.As(problem.Edge, graph.Cubic(1000, 2)), 2), specimen.Random3SAT(specimen.Rand(1), 1000, 3900),
	} {
		var last tracecheck.Step
		result := solve(t, in, solver.Options{Engine: problem.Learn, Observer: func(e trace.Event, describe func() trace.Detail) {
			if e.Kind == trace.Found {
				last = tracecheck.Step{Event: e, Detail: describe()}
			}
		}})
		if err := tracecheck.CheckStep(in, last); result.Status != problem.Solved || last.Rule != trace.Walk || err != nil {
			t.Errorf("%s: %s by %v: %v", in.Kind, result.Status, last.Rule, err)
		}
	}
}

func TestLongRunsOfTheLearnerCanBeWatched(t *testing.T) {
	for i, in := range learnerFamilies(2) {
		for _, engine := range []problem.Engine{problem.Learn, problem.Auto} {
			n := 0
			watch := func(e trace.Event, describe func() trace.Detail) {
				if n++; n%400 == 0 || e.Rule >= trace.Walk || e.Rule == trace.Restart || e.Kind == trace.Found {
					step := tracecheck.Step{Event: e, Detail: describe()}
					if err := tracecheck.CheckStep(in, step); err != nil {
						t.Fatalf("family %d, %s, %q: %v", i, engine, step.Text, err)
					}
				}
			}
			watched, quiet := solve(t, in, solver.Options{Engine: engine, Observer: watch}), solve(t, in, solver.Options{Engine: engine})
			if !reflect.DeepEqual(watched, quiet) {
				t.Errorf("family %d, %s: %+v when watched, and otherwise %+v", i, engine, watched.Stats, quiet.Stats)
			}
		}
	}
}

func TestTheLookaheadKeepsItsShare(t *testing.T) {
	// The sweep refutes this in a few thousand leaves, and the learner needs far more work.
	result := solve(t, specimen.As(problem.Edge, graph.FlowerSnark(71)), solver.Options{})
	if result.Status != problem.Unsolvable || result.DecidedBy != problem.Lookahead || result.Stats.Rules["backjump"] == 0 {
		t.Errorf("%s by %s, with %v", result.Status, result.DecidedBy, result.Stats.Rules)
	}
}
