package solver_test

import (
	"reflect"
	"slices"
	"testing"

	"tricolor/solver"
	"tricolor/solver/internal/testkit/oracle"
	"tricolor/solver/internal/testkit/specimen"
	"tricolor/solver/internal/testkit/tracecheck"
	"tricolor/solver/problem"
	"tricolor/solver/trace"
)

func record(t *testing.T, in *problem.Instance, opts solver.Options) (*problem.Result, []tracecheck.Step) {
	t.Helper()
	var steps []tracecheck.Step
	opts.Observer = tracecheck.Record(&steps)
	result := solve(t, in, opts)
	if err := tracecheck.Check(in, steps); err != nil {
		t.Fatalf("%s, first %s, on %+v: %v", opts.Engine, opts.First, in, err)
	}
	if drawn := tracecheck.Leaves(steps); drawn != result.Stats.AllLeaves {
		t.Fatalf("%s on %+v: the trace has %d leaves, but AllLeaves is %d", opts.Engine, in, drawn, result.Stats.AllLeaves)
	}
	return result, steps
}

func TestTracesAreWellFormedAndChangeNothing(t *testing.T) {
	rng := specimen.Rand(2)
	for i := range 260 {
		in := mixed(rng, i, 200)
		for _, engine := range engines(in) {
			opts := solver.Options{Engine: engine, Trials: 2, Seed: uint64(i)}
			observed, steps := record(t, in, opts)
			if plain := solve(t, in, opts); !reflect.DeepEqual(plain, observed) {
				t.Fatalf("%s on %+v gives %+v, but %+v when observed", engine, in, plain, observed)
			}
			// A second run that asks for only some details must see the same steps.
			seen := 0
			opts.Observer = func(e trace.Event, describe func() trace.Detail) {
				if seen >= len(steps) || e != steps[seen].Event || seen%7 == i%7 && !reflect.DeepEqual(describe(), steps[seen].Detail) {
					t.Fatalf("%s on %+v: step %d differs in a second run", engine, in, seen)
				}
				seen++
			}
			if solve(t, in, opts); seen != len(steps) {
				t.Fatalf("%s on %+v: %d steps, then %d", engine, in, len(steps), seen)
			}
		}
	}
}

func TestAnyRuleMayComeFirst(t *testing.T) {
	rng := specimen.Rand(3)
	for first := trace.Lemma1; first <= trace.Fallback; first++ {
		for i := range 100 {
			in := specimen.Any(rng, specimen.Kinds()[i%5])
			solvable := oracle.BruteForce(in)
			for _, engine := range engines(in) {
				opts := solver.Options{Engine: engine, First: first, Trials: 2}
				result := solve(t, in, opts)
				if i < 2 && engine == problem.Paper || i < 10 && first == trace.Lemma1 {
					result, _ = record(t, in, opts)
				}
				gaveUp := engine == problem.Random && result.Status == problem.Unknown
				if !gaveUp && (result.Status == problem.Unknown || (result.Status == problem.Solved) != solvable) {
					t.Fatalf("%s with %s first says %s: %+v", engine, first, result.Status, in)
				}
			}
		}
	}
}

// Lifting must end on the user's drawing with the colors of the answer.
func TestLastLiftShowsTheSolution(t *testing.T) {
	rng, checked := specimen.Rand(4), 0
	for i := range 150 {
		in := specimen.Any(rng, []problem.Kind{problem.Vertex, problem.Edge, problem.List}[i%3])
		result, steps := record(t, in, solver.Options{Engine: problem.Paper})
		if result.Status != problem.Solved {
			continue
		}
		last, shown := steps[len(steps)-2], make([]string, in.Items())
		state := last.After
		if state == nil {
			state = last.State
		}
		for _, n := range state.Nodes {
			if _, v := n.ID.Split(); in.Kind != problem.Edge {
				shown[v] = n.Color
			}
		}
		for _, l := range state.Links {
			if _, e := l.ID.Split(); in.Kind == problem.Edge {
				shown[e] = l.Color
			}
		}
		if checked++; !slices.Equal(shown, result.Values) {
			t.Fatalf("%q shows %v, but the answer is %v: %+v", last.Text, shown, result.Values, in)
		}
	}
	if checked < 50 {
		t.Errorf("only %d instances were solvable", checked)
	}
}
