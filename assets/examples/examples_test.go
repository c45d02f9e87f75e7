package examples

import (
	"cmp"
	"slices"
	"strings"
	"testing"

	"tricolor/solver"
	"tricolor/solver/problem"
	"tricolor/solver/trace"
)

// watch returns the steps that the page shows for an example.
func watch(t *testing.T, e Example) (events []trace.Event, result *problem.Result) {
	t.Helper()
	result, err := solver.Solve(t.Context(), e.Instance, solver.Options{
		Engine:   cmp.Or(e.Engine, problem.Paper),
		Observer: func(event trace.Event, _ func() trace.Detail) { events = append(events, event) },
	})
	if err != nil {
		t.Fatalf("%s: %v", e.ID, err)
	}
	return events, result
}

// says reports whether some step's sentence has a phrase.
func says(t *testing.T, e Example, phrase string) (found bool) {
	t.Helper()
	observer := func(_ trace.Event, describe func() trace.Detail) {
		found = found || strings.Contains(describe().Text, phrase)
	}
	if _, err := solver.Solve(t.Context(), e.Instance, solver.Options{Engine: problem.Paper, Observer: observer}); err != nil {
		t.Fatal(err)
	}
	return found
}

func find(t *testing.T, id string) Example {
	t.Helper()
	e, ok := ByID(id)
	if !ok {
		t.Fatalf("no example %q", id)
	}
	return e
}

func TestEachIsCompleteAndHasItsStatus(t *testing.T) {
	seen := map[string]bool{}
	for _, e := range All() {
		if seen[e.ID] || e.Group == "" || e.Title == "" || e.Why == "" || len(e.Instance.Positions) != len(e.Instance.Names) {
			t.Errorf("%s is repeated or incomplete", e.ID)
		}
		seen[e.ID] = true
		if _, result := watch(t, e); result.Status != e.Status {
			t.Errorf("%s is %s, not %s", e.ID, result.Status, e.Status)
		}
	}
	if _, ok := ByID("no such example"); ok {
		t.Error("found an example that is not there")
	}
}

func TestEveryLemmaFiresWhereItIsPromised(t *testing.T) {
	promised := map[string][]trace.Rule{
		"triples": {trace.Lemma1}, "formula": {trace.Lemma1},
		"free-reductions":    {trace.Lemma2, trace.Lemma3, trace.Lemma4, trace.Lemma5, trace.Lemma6},
		"random-restriction": {trace.Lemma7}, "isolated": {trace.Lemma8}, "dangling": {trace.Lemma9},
		"implications": {trace.Lemma10}, "highly-constrained": {trace.Lemma11}, "four-color-neighbor": {trace.Lemma12},
		"three-beside-two": {trace.Lemma13}, "small-component": {trace.Lemma15}, "large-component": {trace.Lemma17},
		"long-cycle": {trace.Lemma18}, "two-laps": {trace.Lemma18}, "matching": {trace.Lemma19},
		"dodecahedron": {trace.Lemma20}, "big-tree": {trace.Lemma21}, "rosette": {trace.Packing, trace.Lemma23},
		"rose": {trace.Lemma24}, "petersen-edges": {trace.Lemma25, trace.Lemma26, trace.Lemma27},
		"snowflake":   {trace.BushyForest, trace.Lemma22, trace.Lemma23, trace.Theorem2, trace.Translation},
		"five-colors": {trace.Corollary3}, "warm-up": {trace.Warmup},
	}
	// Lemmas 14 and 16 are no steps of their own: the sentences of 15 and 17 cite them.
	fired := map[trace.Rule]bool{
		trace.Lemma14: says(t, find(t, "small-component"), "Lemma 14"),
		trace.Lemma16: says(t, find(t, "large-component"), "Lemma 16"),
	}
	for id, rules := range promised {
		events, _ := watch(t, find(t, id))
		for _, rule := range rules {
			fired[rule] = true
			if !slices.ContainsFunc(events, func(e trace.Event) bool { return e.Rule == rule }) {
				t.Errorf("%s does not show %s", id, rule)
			}
		}
	}
	for rule := trace.Lemma1; rule <= trace.Warmup; rule++ {
		if !fired[rule] {
			t.Errorf("no example shows %s", rule)
		}
	}
}

// The first run that anyone sees is one guess, after which Lemma 2 removes all that is left.
func TestOpeningShowsOnlyTheBigIdea(t *testing.T) {
	opening := find(t, Welcome)
	events, result := watch(t, opening)
	var rules []trace.Rule
	for _, e := range events {
		if e.Kind == trace.Plan || e.Kind == trace.Split || e.Kind == trace.Reduce || e.Kind == trace.Fail {
			rules = append(rules, e.Rule)
		}
	}
	want := []trace.Rule{trace.Lemma11, trace.Lemma2, trace.Lemma2, trace.Lemma2, trace.Lemma2}
	if opening.Engine != "" || len(events) > 16 || !slices.Equal(rules, want) || result.Status != problem.Solved {
		t.Errorf("%d steps with the rules %v, %s", len(events), rules, result.Status)
	}
	for _, word := range []string{"forest", "bushy", "root", "leaf", "leaves of", "claw", "degree", "plan ", "20/3"} {
		if says(t, opening, word) {
			t.Errorf("the run speaks of %q", word)
		}
	}
}

func TestTheAntiprismIsShortAndBacksUp(t *testing.T) {
	events, result := watch(t, find(t, Opening))
	failed := slices.IndexFunc(events, func(e trace.Event) bool { return e.Kind == trace.Fail })
	if len(events) > 40 || failed < 0 || events[failed+1].Kind != trace.Enter || result.Status != problem.Solved {
		t.Errorf("%d steps, first failure at %d, %s", len(events), failed, result.Status)
	}
}

func TestSomeNeedNoBranch(t *testing.T) {
	for _, id := range []string{"free-reductions", "pigeons"} {
		if events, _ := watch(t, find(t, id)); slices.ContainsFunc(events, func(e trace.Event) bool { return e.Kind == trace.Split }) {
			t.Errorf("%s branches", id)
		}
	}
}

func TestEachOfEightClausesIsNeeded(t *testing.T) {
	for i := range 8 {
		e := find(t, "eight-clauses")
		e.Instance.Clauses = slices.Delete(e.Instance.Clauses, i, i+1)
		if _, result := watch(t, e); result.Status != problem.Solved {
			t.Errorf("%s without clause %d", result.Status, i)
		}
	}
}

func TestParaguayIsWhyNot(t *testing.T) {
	in := find(t, "south-america").Instance
	refs, err := solver.WhyNot(t.Context(), in, solver.Options{})
	if err != nil || !slices.Contains(refs, trace.VertexRef(slices.Index(in.Names, "Paraguay"))) {
		t.Errorf("got %v, %v", refs, err)
	}
}
