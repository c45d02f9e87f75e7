package solver_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"tricolor/solver"
	"tricolor/solver/internal/testkit/specimen"
	"tricolor/solver/internal/testkit/tracecheck"
	"tricolor/solver/problem"
	"tricolor/solver/trace"
)

// threeClaws has claws of capacity 5, 3 and 3 beside a bushy tree.
const threeClaws = "a b c a-a0 a-a1 a-a2 b-b0 b-b1 b-b2 c-c0 c-c1 c-c2 " +
	"y1-a0-y2 y3-a1-y4 a2-y5 y4-b0-y5 y6-b1-y7 b2-y8 y7-c0 y8-c1 c2-y9 r-l1-a0 r-l2 r-l3 r-l4 r-l5"

// summary lists the drops of a split, or else the facts and labels of a step.
func summary(s tracecheck.Step) string {
	var words []string
	for _, b := range s.Branches {
		words = append(words, fmt.Sprint(len(s.State.Nodes)-len(b.After.Nodes), "/", b.Drop))
	}
	for _, f := range s.Facts {
		words = append(words, fmt.Sprint(f.Name, "=", f.Value))
	}
	for _, l := range s.State.Links {
		if strings.Contains(l.Label, " of ") {
			words = append(words, l.Label)
		}
	}
	return strings.Join(words, ", ")
}

// The paper draws each configuration of §6 on its own, where peeling would remove it.
func TestConfigurationsInIsolation(t *testing.T) {
	// ring ties each w to a rigid frame, so that peeling stops there.
	ring := func(ws ...string) string {
		walks := " f1-f2-f3-f1 f1-g1-f2-g2-f3-g3-f1 g1-g2-g3-g1"
		for _, w := range ws {
			walks += fmt.Sprintf(" f1-%s-f2 %[1]s-g3", w)
		}
		return walks
	}
	for _, c := range []struct {
		engine      problem.Engine
		first       trace.Rule
		walks, step string
		want        string
	}{
		{problem.Direct, trace.Translation, "a-b-c-a c-d", "translation/graph", ""},
		{problem.Warmup, trace.Warmup, "r-a r-b r-c r-d r-e b-b1 c1-c-c2 d1-d-d2 d-d3", "warmup/branches",
			"roots=1, clubs=2, sticks=1, forks=1, brooms=1, n=12, cost per vertex=1.254827"},
		{problem.Warmup, trace.Warmup, "r-a r-b r-c a1-a-a2 b1-b-b2 c1-c-c2", "warmup/branches",
			"roots=1, clubs=0, sticks=0, forks=3, brooms=0, n=10, cost per vertex=1.344878"},
		{problem.Paper, trace.Lemma20, "v1-v2-v3-v1 v1-w1 v2-w2 v3-w3" + ring("w1", "w2", "w3"), "lemma20/triangle", "3/3, 4/4"},
		{problem.Paper, trace.Lemma20, "v1-v2-v3-v4-v5-v1 v1-w1 v2-w2 v3-w3 v4-w4 v5-w5" + ring("w1", "w2", "w3", "w4", "w5"),
			"lemma20/pentagon", "5/5, 6/6, 4/4"},
		{problem.Paper, trace.Lemma21, "a-t1-t2-t3-t4-t5-t6-t7-t8-b t1-c t2-b t3-a t4-d t5-e t6-c t7-a t8-c" + ring("a", "b", "c", "d", "e"),
			"lemma21/tree", "6/6, 5/5, 2/2"},
		{problem.Paper, trace.Lemma23, threeClaws, "lemma23/fractional", "4 of 5, 3 of 3, 2 of 3"},
		{problem.Paper, trace.Lemma23, threeClaws, "lemma23/direct", "5 of 5, 3 of 3, 1 of 3"},
		{problem.Paper, trace.Lemma24, threeClaws, "lemma24/two-forks", "0/2, 0/3"},
	} {
		_, steps := record(t, specimen.Paths(problem.Vertex, c.walks), solver.Options{Engine: c.engine, First: c.first})
		i := slices.IndexFunc(steps, func(s tracecheck.Step) bool { return s.Name() == c.step })
		if i < 0 || slices.ContainsFunc(steps[1:i], func(s tracecheck.Step) bool { return s.Kind != trace.Plan }) {
			t.Errorf("%s does not come first on %s", c.step, c.walks)
		} else if got := summary(steps[i]); got != c.want {
			t.Errorf("%s: got %q, want %q", c.step, got, c.want)
		}
	}
}
