package edge

import (
	"fmt"
	"math"
	"slices"
	"testing"

	"tricolor/solver/internal/instance/coloring"
	"tricolor/solver/internal/testkit/oracle"
	"tricolor/solver/internal/testkit/specimen"
	"tricolor/solver/internal/testkit/tracecheck"
	"tricolor/solver/problem"
	"tricolor/solver/trace"
)

// watch solves a graph, checks the answer, and returns the steps of §7.
func watch(t *testing.T, in *problem.Instance, first trace.Rule) []tracecheck.Step {
	t.Helper()
	var steps []tracecheck.Step
	record := tracecheck.Record(&steps)
	run := trace.NewRun(t.Context(), func(e trace.Event, describe func() trace.Detail) {
		if e.Rule >= trace.Lemma25 && e.Rule <= trace.Lemma27 && e.Kind != trace.Enter && e.Kind != trace.Lift {
			record(e, describe)
		}
	})
	run.First = first
	g := coloring.New(run, in)
	if colored := Solve(g); colored != oracle.DPLL(in) || colored && in.Check(g.Values()) != nil {
		t.Fatalf("%v: got %v", in.Edges, colored)
	}
	if leaves := run.Stats().Leaves; float64(leaves) > math.Exp2(float64(len(in.Names))/2) {
		t.Fatalf("%v: %d leaves", in.Edges, leaves)
	}
	return steps
}

// colorable decides the constrained edge-coloring problem that a picture shows.
func colorable(state *trace.State) bool {
	edges := slices.DeleteFunc(slices.Clone(state.Links), func(l trace.Link) bool { return l.Role == trace.Differ })
	in := specimen.Blank(problem.Vertex, len(edges))
	index := func(id trace.Ref) int { return slices.IndexFunc(edges, func(l trace.Link) bool { return l.ID == id }) }
	for _, l := range state.Links[len(edges):] {
		in.Edges = append(in.Edges, [2]int{index(l.From.Node), index(l.To.Node)})
	}
	for i, e := range edges {
		for j, f := range edges[:i] {
			if e.From == f.From || e.From == f.To || e.To == f.From || e.To == f.To {
				in.Edges = append(in.Edges, [2]int{j, i})
			}
		}
	}
	return oracle.DPLL(in)
}

func TestLemmas25To27(t *testing.T) {
	rng, seen := specimen.Rand(25), map[string]int{}
	for i := range 700 {
		in := specimen.As(problem.Edge, specimen.Degrees(rng, 5+i%10, i%2 == 0, func(int) int { return 3 - rng.IntN(8)/7 }))
		for _, s := range watch(t, in, trace.NoRule) {
			seen[string(s.Kind)+" "+s.Name()]++
			switch {
			case s.Kind == trace.Split:
				parent := colorable(s.State)
				seen[fmt.Sprint("splice ", parent)]++
				if parent != slices.ContainsFunc(s.Branches, func(b trace.Branch) bool { return !b.Dead && colorable(b.After) }) {
					t.Fatalf("%v: this changes the answer: %s", in.Edges, s.Text)
				}
			case s.Rule == trace.Lemma27:
				if 5*s.Fact("meet three (m₃)") != 6*s.Fact("n")-4*s.Fact("meet four (m₄)") || s.Fact("n") != float64(len(s.State.Nodes)) {
					t.Fatalf("%v: %v", in.Edges, s.Facts)
				}
				seen[fmt.Sprint("m₃ > 0 ", s.Fact("meet three (m₃)") > 0)]++
			case s.Case == "matching" && (3*s.Fact("splices") < s.Fact("meet four (m₄)") || s.Fact("bound per vertex") > math.Sqrt2+1e-6):
				t.Fatalf("%v: %v", in.Edges, s.Facts)
			}
		}
	}
	t.Log(seen)
	for _, name := range []string{"splice true", "splice false", "fail lemma25/splice", "plan lemma26/matching", "m₃ > 0 true", "m₃ > 0 false"} {
		if seen[name] < 3 {
			t.Errorf("%q occurred %d times", name, seen[name])
		}
	}
}

func TestCubicGraphWithoutPerfectMatchingFailsAtOnce(t *testing.T) {
	walks := ""
	for _, arm := range "abc" {
		walks += fmt.Sprintf("o-%c0-%[1]c1-%[1]c2-%[1]c3-%[1]c4-%[1]c0 %[1]c1-%[1]c3 %[1]c2-%[1]c4 ", arm)
	}
	steps := watch(t, specimen.Paths(problem.Edge, walks), trace.NoRule)
	if last := steps[len(steps)-1]; last.Case != "too-small" || last.Fact("splices") != 7 || last.Fact("meet four (m₄)") != 24 {
		t.Errorf("got %+v", last.Facts)
	}
}

// Figure 22: five edges become two that must differ.
func TestSpliceInIsolation(t *testing.T) {
	steps := watch(t, specimen.Paths(problem.Edge, "u-w-x-y v-w x-z"), trace.Lemma25)
	split := steps[len(steps)-1]
	var got []string
	for _, b := range split.Branches {
		for _, l := range b.After.Links {
			got = append(got, fmt.Sprint(min(l.From.Node, l.To.Node), " ", max(l.From.Node, l.To.Node), " ", l.Role))
		}
		if b.Drop != 3 || len(b.After.Nodes) != 4 {
			t.Errorf("got %+v", b)
		}
	}
	if want := []string{"v0 v3 ", "v4 v5 ", "e0 e4 differ", "v0 v5 ", "v3 v4 ", "e0 e2 differ"}; !slices.Equal(got, want) {
		t.Errorf("got %q", got)
	}
}
