package solver_test

import (
	"context"
	"errors"
	"slices"
	"testing"

	"tricolor/solver"
	"tricolor/solver/graph"
	"tricolor/solver/internal/testkit/oracle"
	"tricolor/solver/internal/testkit/specimen"
	"tricolor/solver/problem"
	"tricolor/solver/trace"
)

// keep returns the instance with only the given edges, constraints or clauses.
func keep(in *problem.Instance, refs []trace.Ref) *problem.Instance {
	out := *in
	out.Edges, out.Constraints, out.Clauses, out.EdgePins = nil, nil, nil, map[int]string{}
	for _, ref := range refs {
		switch sort, i := ref.Split(); {
		case sort == trace.EdgeSort:
			if pin, pinned := in.EdgePins[i]; pinned {
				out.EdgePins[len(out.Edges)] = pin
			}
			out.Edges = append(out.Edges, in.Edges[i])
		case sort == trace.ConstraintSort && in.Kind == problem.SAT:
			out.Clauses = append(out.Clauses, in.Clauses[i])
		case sort == trace.ConstraintSort:
			out.Constraints = append(out.Constraints, in.Constraints[i])
		}
	}
	return &out
}

func TestWhyNotIsUnsolvableAndMinimal(t *testing.T) {
	rng, cores := specimen.Rand(5), map[problem.Kind]int{}
	for i := range 1300 {
		in := mixed(rng, i, 1000)
		refs, err := solver.WhyNot(t.Context(), in, solver.Options{})
		if oracle.DPLL(in) {
			if !errors.Is(err, solver.ErrSolvable) {
				t.Fatalf("got %v, %v for the solvable %+v", refs, err, in)
			}
			continue
		}
		if cores[in.Kind]++; err != nil || oracle.DPLL(keep(in, refs)) {
			t.Fatalf("got %v, %v for %+v", refs, err, in)
		}
		for j, ref := range refs {
			if sort, _ := ref.Split(); sort != trace.VertexSort && !oracle.DPLL(keep(in, slices.Concat(refs[:j], refs[j+1:]))) {
				t.Fatalf("%s is not needed in %v for %+v", ref, refs, in)
			}
		}
	}
	for _, kind := range specimen.Kinds() {
		if cores[kind] < 50 {
			t.Errorf("only %d unsolvable %s instances", cores[kind], kind)
		}
	}
}

func TestWhyNotEvidentCases(t *testing.T) {
	hidden := graph.Cubic(2000, 1)
	hidden.Edges = append(hidden.Edges, [][2]int{{0, 1}, {0, 2}, {0, 3}, {1, 2}, {1, 3}, {2, 3}}...)
	for _, c := range []struct {
		in   *problem.Instance
		drop bool
		want []trace.Ref
	}{
		{specimen.Paths(problem.Vertex, "a-b-b"), false, []trace.Ref{"v1", "e1"}},
		{specimen.Paths(problem.Edge, "a-a-b-c-a-b"), true, []trace.Ref{"v0", "v1", "v2", "e1", "e2", "e3", "e4"}},
		{specimen.Paths(problem.Edge, "a-b a-c a-d a-e a-f"), false, []trace.Ref{"v0", "v1", "v2", "v3", "v4", "e0", "e1", "e2", "e3"}},
		{&problem.Instance{Kind: problem.List, Names: []string{"a"}, Lists: [][]string{{}}}, false, []trace.Ref{"v0"}},
		{&problem.Instance{Kind: problem.SAT, Clauses: [][]int{{}}}, false, []trace.Ref{"c0"}},
		{hidden, false, []trace.Ref{"v0", "v1", "v2", "v3", "e3000", "e3001", "e3002", "e3003", "e3004", "e3005"}},
	} {
		if got, err := solver.WhyNot(t.Context(), c.in, solver.Options{DropLoops: c.drop}); err != nil || !slices.Equal(got, c.want) {
			t.Errorf("got %v, %v, want %v", got, err, c.want)
		}
	}
}

func TestWhyNotStops(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	if _, err := solver.WhyNot(ctx, graph.Random(50, 9, 1), solver.Options{}); !errors.Is(err, context.Canceled) {
		t.Errorf("got %v", err)
	}
}
