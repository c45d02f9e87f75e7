package solver_test

import (
	"errors"
	"fmt"
	"reflect"
	"slices"
	"strings"
	"testing"

	"tricolor/solver"
	"tricolor/solver/graph"
	"tricolor/solver/internal/testkit/specimen"
	"tricolor/solver/internal/testkit/tracecheck"
	"tricolor/solver/problem"
	"tricolor/solver/trace"
)

// captioned runs the paper's engines on instances that reach every rule for graphs and
// formulas. Each name starts with @, so that it can be found in a sentence.
func captioned(t *testing.T, see func(in *problem.Instance, s tracecheck.Step) error) {
	t.Helper()
	rng, seen := specimen.Rand(13), map[string]bool{}
	run := func(in *problem.Instance, opts solver.Options) {
		for v := range in.Names {
			in.Names[v] = fmt.Sprint("@", v)
		}
		_, steps := record(t, in, opts)
		for _, s := range steps {
			if err := see(in, s); err != nil {
				t.Fatalf("%s %s, %q: %v\n%+v", s.Kind, s.Name(), s.Text, err, in)
			}
			seen[string(s.Kind)+" "+s.Name()] = true
		}
	}
	for i := range 180 {
		in := mixed(rng, i, 150)
		run(in, solver.Options{Engine: problem.Paper})
		if in.Kind == problem.Vertex && in.PaletteSize() == 3 {
			run(in, solver.Options{Engine: problem.Warmup})
		}
	}
	for i := range 16 {
		run(graph.Quartic(14+i%8, uint64(i)), solver.Options{Engine: problem.Paper})
	}
	for _, first := range []trace.Rule{trace.Lemma23, trace.Lemma24} {
		run(specimen.Paths(problem.Vertex, threeClaws), solver.Options{Engine: problem.Paper, First: first})
	}
	for _, walks := range []string{
		"a-b-c-d-e-a a-v b-w c-x d-y e-z", "a-b-c-d-e-a a-v b-v c-x d-y e-z", "a-b-c-d-e-a a-v b-v c-v d-v e-v", "a-b-c-a a-v b-w c-x",
		"a-b-c-a a-v b-v c-x",
	} {
		run(specimen.Paths(problem.Vertex, walks), solver.Options{Engine: problem.Paper, First: trace.Lemma20})
	}
	run(specimen.Paths(problem.Vertex, "a-1-2-3-4-5-6-7-8-b 1-c 2-d 3-e 4-f 5-g 6-h 7-i 8-j"), solver.Options{Engine: problem.Paper, First: trace.Lemma21})
	run(specimen.Paths(problem.Vertex, "a-b-c-d-a a-c b-d v-w-x-y-v v-x w-y"), solver.Options{Engine: problem.Paper})
	run(specimen.Paths(problem.Vertex, "a-b-b"), solver.Options{Engine: problem.Paper})
	for _, name := range []string{
		"reduce low_degree/", "reduce forced/", "fail forced/", "reduce components/", "reduce symmetry/pins", "reduce lemma20/even",
		"reduce lemma20/adjacent", "reduce lemma20/diamond", "reduce lemma20/fan", "enter lemma20/triangle", "enter lemma20/pentagon",
		"enter lemma20/shared", "enter lemma21/tree", "plan lemma23/direct", "enter lemma24/two-forks", "enter theorem2/root",
		"reduce forced/plan", "reduce warmup/root", "enter lemma25/splice", "fail lemma25/splice", "reduce forced/unit", "fail forced/unit",
		"reduce lemma5/pure", "fail loop/",
	} {
		if !seen[name] {
			t.Errorf("no step was %q", name)
		}
	}
}

func TestCaptionsCanBeCheckedAgainstThePictures(t *testing.T) {
	captioned(t, func(in *problem.Instance, s tracecheck.Step) error {
		return errors.Join(tracecheck.ToldIn(in, s), namesAreMentions(s), marksItsSubject(s), branchesDiffer(s), forcesOne(s))
	})
}

func namesAreMentions(s tracecheck.Step) error {
	check := func(text string, mentions []trace.Mention) error {
		for i := range len(text) {
			if text[i] == '@' && !slices.ContainsFunc(mentions, func(m trace.Mention) bool { return m.Start <= i && i < m.End }) {
				return fmt.Errorf("%q is no mention", text[i:])
			}
		}
		return nil
	}
	err := check(s.Text, s.Mentions)
	for i, b := range s.Branches {
		err = errors.Join(err, check(b.Text, s.MentionsIn(i)))
	}
	return err
}

func marksItsSubject(s tracecheck.Step) error {
	marked := slices.ContainsFunc(s.State.Links, func(l trace.Link) bool { return l.Mark != "" }) ||
		slices.ContainsFunc(s.State.Nodes, func(n trace.Node) bool {
			return n.Mark != "" || slices.ContainsFunc(n.Dots, func(d trace.Dot) bool { return d.Mark != "" })
		})
	if !marked && slices.Contains([]trace.Kind{trace.Reduce, trace.Split, trace.Enter, trace.Fail}, s.Kind) {
		return errors.New("it marks nothing")
	}
	return nil
}

func branchesDiffer(s tracecheck.Step) error {
	for i, b := range s.Branches {
		for _, other := range s.Branches[:i] {
			if b.Text == other.Text || reflect.DeepEqual(b.State, other.State) {
				return fmt.Errorf("the branches %q and %q look the same", other.Text, b.Text)
			}
		}
	}
	return nil
}

func forcesOne(s tracecheck.Step) error {
	if s.Kind != trace.Reduce || s.Rule != trace.Forced || s.Case == "plan" || s.Case == "pins" {
		return nil
	}
	uncolored := func(state *trace.State) (n int) {
		for _, node := range state.Nodes {
			if node.Role != trace.Junction && (node.Color == "" || state == s.State && node.Mark == trace.Used) {
				n++
			}
		}
		return n
	}
	if n := uncolored(s.State) - uncolored(s.After); n != 1 {
		return fmt.Errorf("it forces %d at once", n)
	}
	return nil
}

func TestSplicedEdgesAreNamedByTheEndsThatAreDrawn(t *testing.T) {
	rng, primed := specimen.Rand(22), 0
	for i := range 60 {
		in := specimen.As(problem.Edge, specimen.Degrees(rng, 6+i%8, i%2 == 0, func(int) int { return 3 }))
		_, steps := record(t, in, solver.Options{Engine: problem.Paper})
		for _, s := range steps {
			for _, m := range s.Mentions {
				name, _, _ := strings.Cut(s.Text[m.Start:m.End], "=")
				if m.Link != "" && !drawnAs(s.State, m.Link, name) && !drawnAs(s.After, m.Link, name) {
					t.Fatalf("%v: no edge is drawn as %s in %q", in.Edges, name, s.Text)
				}
				primed += strings.Count(name, "′")
			}
		}
	}
	if primed == 0 {
		t.Error("no two edges had the same ends")
	}
}

// drawnAs reports whether an edge has the name as its label, or is the only one between the ends that it names.
func drawnAs(state *trace.State, id trace.Ref, name string) bool {
	if state == nil {
		return false
	}
	names := map[trace.Ref]string{}
	for _, n := range state.Nodes {
		names[n.ID] = n.Name
	}
	var found []trace.Ref
	for _, l := range state.Links {
		from, to := names[l.From.Node], names[l.To.Node]
		if l.ID != "" && (l.Label == name || l.Label == "" && (from+"–"+to == name || to+"–"+from == name)) {
			found = append(found, l.ID)
		}
	}
	return slices.Equal(found, []trace.Ref{id})
}
