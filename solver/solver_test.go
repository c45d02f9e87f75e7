package solver_test

import (
	"context"
	"slices"
	"strings"
	"testing"
	"time"

	"tricolor/solver"
	"tricolor/solver/graph"
	"tricolor/solver/internal/testkit/specimen"
	"tricolor/solver/problem"
	"tricolor/solver/trace"
)

func TestEvidentObstaclesAreNamed(t *testing.T) {
	for want, in := range map[string]*problem.Instance{
		"vertex b has a loop":   specimen.Paths(problem.Vertex, "a-b-b"),
		"vertex a has a loop":   specimen.Paths(problem.Edge, "a-a"),
		"vertex c has 4 edges":  specimen.Paths(problem.Edge, "a-c-b-c-d"),
		"a has no colors":       {Kind: problem.List, Names: []string{"a"}, Lists: [][]string{{}}},
		"constraint 1 is empty": {Kind: problem.CSP, Constraints: [][]problem.Choice{{}}},
		"clause 2 is empty":     {Kind: problem.SAT, Names: []string{"a"}, Clauses: [][]int{{1}, {}}},
	} {
		for _, engine := range engines(in) {
			if result, _ := record(t, in, solver.Options{Engine: engine}); result.Status != problem.Unsolvable || !strings.Contains(result.Reason, want) {
				t.Errorf("%s: got %+v, want %q", engine, result, want)
			}
		}
	}
}

func TestDropLoops(t *testing.T) {
	for _, kind := range []problem.Kind{problem.Vertex, problem.Edge, problem.List} {
		in := specimen.Paths(kind, "a-a-b-c-a-d-b")
		in.EdgePins, in.Warnings = map[int]string{0: "R", 2: "B"}, []string{"from the reader"}
		for _, engine := range engines(in) {
			result, _ := record(t, in, solver.Options{Engine: engine, DropLoops: true})
			if result.Status != problem.Solved || !slices.Equal(result.Warnings, []string{"from the reader", "1 loop was ignored"}) ||
				kind == problem.Edge && (result.Values[0] != "" || result.Values[2] != "B") {
				t.Errorf("%s, %s: got %+v", kind, engine, result)
			}
		}
	}
}

func TestEmptyInstancesAreSolved(t *testing.T) {
	for _, kind := range specimen.Kinds() {
		for n := range 2 {
			in := specimen.Blank(kind, n)
			for _, engine := range engines(in) {
				if result, _ := record(t, in, solver.Options{Engine: engine}); result.Status != problem.Solved {
					t.Errorf("%s, %s: got %+v", kind, engine, result)
				}
			}
		}
	}
}

func TestBadUsage(t *testing.T) {
	formula := specimen.Blank(problem.SAT, 1)
	for want, c := range map[string]struct {
		in   *problem.Instance
		opts solver.Options
	}{
		"no instance":        {},
		"unknown problem":    {in: &problem.Instance{}},
		"unknown engine":     {formula, solver.Options{Engine: "best"}},
		"warmup engine only": {formula, solver.Options{Engine: problem.Warmup}},
		"cannot be negative": {formula, solver.Options{Trials: -1}},
	} {
		if _, err := solver.Solve(t.Context(), c.in, c.opts); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}

func TestStoppingGivesUnknown(t *testing.T) {
	rng := specimen.Rand(1)
	for _, in := range []*problem.Instance{
		graph.Random(900, 4.7, 1), specimen.Snark(rng, 100), specimen.Formula(rng, 300, 0, 0, 1300),
	} {
		for _, engine := range engines(in) {
			ctx, cancel := context.WithCancel(t.Context())
			result, err := solver.Solve(ctx, in, solver.Options{Engine: engine, Observer: func(e trace.Event, _ func() trace.Detail) {
				if e.Kind == trace.Enter {
					cancel()
				}
			}})
			cancel()
			if err != nil || result.Status != problem.Unknown || result.Reason != "the search was stopped" {
				t.Errorf("%s, %s: got %+v, %v", in.Kind, engine, result, err)
			}
		}
	}
	ctx, cancel := context.WithDeadline(t.Context(), time.Unix(0, 0))
	defer cancel()
	if result, err := solver.Solve(ctx, graph.Cubic(10, 1), solver.Options{}); err != nil || result.Reason != "the time limit was reached" {
		t.Errorf("got %+v, %v", result, err)
	}
}

func TestRandomEngineGivesUpHonestly(t *testing.T) {
	result := solve(t, graph.Random(120, 6, 1), solver.Options{Engine: problem.Random, Trials: 5})
	if result.Status != problem.Unknown || !strings.Contains(result.Reason, "5 random trials") {
		t.Errorf("got %+v", result)
	}
}

// Only long clauses become variables of the dual, however many short ones there are.
func TestShortClausesAreFree(t *testing.T) {
	const n, long = 20_000, 12
	in := specimen.Formula(specimen.Rand(1), n, 0, 0, long)
	for v := 1; v < n; v += 2 {
		in.Clauses = append(in.Clauses, []int{v, v + 1}, []int{-v, -v - 1})
	}
	for _, engine := range []problem.Engine{problem.Lookahead, problem.Paper, problem.Direct, problem.Random} {
		variables := 0
		result := solve(t, in, solver.Options{Engine: engine, Observer: func(e trace.Event, describe func() trace.Detail) {
			if e.Kind == trace.Translate && e.Rule == trace.Lemma1 {
				variables = len(describe().After.Nodes)
			}
		}})
		if result.Status != problem.Solved || variables != long {
			t.Errorf("%s: %s, with %d variables in the dual", engine, result.Status, variables)
		}
	}
}
