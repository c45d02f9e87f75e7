package vertex

import (
	"errors"
	"fmt"
	"testing"

	"tricolor/solver/graph"
	"tricolor/solver/internal/instance/coloring"
	"tricolor/solver/internal/testkit/oracle"
	"tricolor/solver/internal/testkit/specimen"
	"tricolor/solver/internal/testkit/tracecheck"
	"tricolor/solver/problem"
	"tricolor/solver/trace"
)

func shuffledQuartic(n int, seed uint64) *problem.Instance {
	in, number := graph.Quartic(n, seed), specimen.Rand(seed).Perm(n)
	for i, e := range in.Edges {
		in.Edges[i] = [2]int{number[e[0]], number[e[1]]}
	}
	return in
}

func TestEasyGraphsTakeFewNodes(t *testing.T) {
	for _, n := range []int{200, 300} {
		restarts := int64(0)
		for seed := range uint64(20) {
			in, run := shuffledQuartic(n, seed), trace.NewRun(t.Context(), nil)
			g := coloring.New(run, in)
			if !run.Within(int64(2*n), func() { Solve(g) }) || in.Check(g.Values()) != nil {
				t.Fatalf("seed %d: %d vertices are not colored in %d nodes", seed, n, run.Nodes())
			}
			restarts += run.Stats().Rules["restart"]
		}
		if restarts == 0 {
			t.Errorf("no graph of %d vertices needed to look ahead", n)
		}
	}
}

func TestLookingAheadChangesNoAnswer(t *testing.T) {
	lookingAhead := func(g *coloring.Graph) bool {
		p := newPlan(g)
		p.growBushyForest()
		e := p.newEnumeration()
		e.lookingAhead = true
		return e.search()
	}
	seen := map[string]int{}
	for seed := range uint64(300) {
		in := graph.Random(20+int(seed%15), 4.4, seed)
		colored, steps := watch(t, in, lookingAhead, func(e trace.Event) bool { return e.Rule == trace.LookAhead })
		if colored != oracle.DPLL(in) {
			t.Fatalf("%v: got %v", in.Edges, colored)
		}
		for _, s := range steps {
			if err := errors.Join(tracecheck.CheckStep(in, s), tracecheck.Told(s)); err != nil {
				t.Fatalf("%q: %v", s.Text, err)
			}
			seen[fmt.Sprint(s.Kind, " ", colored)]++
		}
	}
	expectEach(t, seen, "reduce true", "reduce false", "fail false")
}

func TestARestartCanBePlayed(t *testing.T) {
	in := shuffledQuartic(200, 1)
	colored, steps := watch(t, in, Solve, func(e trace.Event) bool { return e.Rule == trace.Restart })
	if !colored || len(steps) != 1 || tracecheck.CheckStep(in, steps[0]) != nil {
		t.Errorf("got %v after %d restarts", colored, len(steps))
	}
}
