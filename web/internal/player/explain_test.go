package player_test

import (
	"cmp"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"
	"time"

	"tricolor/assets/examples"
	"tricolor/solver/problem"
	"tricolor/solver/trace"
	"tricolor/web/internal/player"
	"tricolor/web/internal/shell"
)

func example(t *testing.T, id string, options player.Options) *watched {
	t.Helper()
	e, ok := examples.ByID(id)
	if !ok {
		t.Fatalf("no example %q", id)
	}
	return watch(t, e.Instance, cmp.Or(e.Engine, problem.Paper), options)
}

// column returns one field of each item of a list in the model.
func (w *watched) column(list, field string) (values []string) {
	n, _ := strconv.Atoi(w.Text(list + ".length"))
	for i := range n {
		values = append(values, w.Text(list+"."+strconv.Itoa(i)+"."+field))
	}
	return values
}

func TestTheOutlineOfTheFirstRun(t *testing.T) {
	w := example(t, examples.Welcome, player.Options{Step: 5})
	got := strings.Join(slices.Concat(w.column("player.outline", "title"), w.column("player.outline", "steps"), w.column("player.outline", "current")), "|")
	if want := "Get ready|Guess and simplify|Carry the colors back|The answer|steps 1–2|steps 3–9|steps 10–15|step 16||step||"; got != want {
		t.Errorf("got  %s\nwant %s", got, want)
	}
	var stops []int64
	for w.Press("Home"); w.Text("player.nothingNew") == "false"; stops = append(stops, w.player.Step()+1) {
		w.Press("i")
	}
	if want := []int64{2, 3, 5, 9, 10, 16}; !slices.Equal(stops, want) {
		t.Errorf("new ideas are at %v, want %v", stops, want)
	}
}

func TestNewIdeasOfALongRunComeOnceEach(t *testing.T) {
	w := long(t)
	seen := map[trace.Rule]bool{trace.NoRule: true}
	for w.Text("player.nothingNew") == "false" {
		w.Press("i")
		step := int(w.player.Step())
		w.expectStep(step)
		e := w.events[step]
		if slices.ContainsFunc(w.events[:step], func(o trace.Event) bool { return o.Kind == e.Kind && o.Rule == e.Rule }) {
			t.Errorf("step %d, %+v, is not new", step, e)
		}
		seen[e.Rule] = true
	}
	for _, e := range w.events {
		if !seen[e.Rule] {
			t.Fatalf("%s was skipped", e.Rule)
		}
	}
	if titles := w.column("player.outline", "title"); !slices.Contains(titles, "Go back: branch 2") {
		t.Errorf("the phases are %q", titles)
	}
}

func TestTheCountUnderTheTreeIsWhatIsDrawn(t *testing.T) {
	for _, id := range []string{examples.Welcome, "petersen-edges", "antiprism", "grotzsch", "chvatal", "moser", "eight-clauses", "big-tree"} {
		w := example(t, id, player.Options{Step: 1 << 40})
		heights, states, ends := w.column("player.tree.nodes", "y"), w.column("player.tree.nodes", "state"), 0
		for i, state := range states {
			if state != "untried" && (i+1 == len(states) || !deeper(heights[i+1], heights[i])) {
				ends++
			}
		}
		if got, want := w.Text("player.cost.leaves"), shell.Count(ends, "leaf", "leaves")+" in all"; !strings.HasPrefix(got, want) || strings.Contains(got, "shown") {
			t.Errorf("%s: the panel says %q under %s", id, got, want)
		}
	}
}

func deeper(y, than string) bool {
	a, _ := strconv.ParseFloat(y, 64)
	b, _ := strconv.ParseFloat(than, 64)
	return a > b
}

func TestProgressIsSizeAndNoWorkFactorIsOne(t *testing.T) {
	explained, wrong := 0, regexp.MustCompile(`(?i)work factor 1($|[^.]|\.( |$))|(Variables|Open colors) \d+ →|1\.364[45]\b`)
	for _, id := range []string{"petersen-edges", "grotzsch", "big-tree", "timetable"} {
		w := example(t, id, player.Options{})
		for range w.events {
			said := w.Text("shell.announcement")
			if wrong.MatchString(said) {
				t.Errorf("%s: %s", id, said)
			}
			explained += strings.Count(said, "this guess costs nothing")
			w.Press("ArrowRight")
		}
		if slices.Contains(w.column("player.tree.nodes", "factor"), "1") {
			t.Errorf("%s: the tree has a work factor of 1", id)
		}
	}
	if explained == 0 {
		t.Error("no branching had dead branches")
	}
}

func TestPlayWaitsForAChipAndStopsForADefinition(t *testing.T) {
	w := example(t, examples.Welcome, player.Options{Step: 2, Play: true})
	w.Send("point", w.Text("player.caption.sentence.0.target"))
	w.Wait(20 * time.Second)
	w.expectStep(2)
	w.Send("point", "")
	if w.Wait(13 * time.Second); w.player.Step() == 2 {
		t.Error("the run did not go on")
	}
	if w.Send("term", "size"); w.Text("player.playing") != "false" {
		t.Error("the run plays on behind a definition")
	}
}

func TestALearningRunCountsItsCrossesAndClaimsNoBound(t *testing.T) {
	grotzsch, _ := examples.ByID("grotzsch")
	w := watch(t, grotzsch.Instance, problem.Learn, player.Options{Step: 1 << 40})
	states := w.column("player.tree.nodes", "state")
	crosses := strings.Count(strings.Join(states, " "), "failed")
	want := shell.Count(len(states)-1, "guess", "guesses") + " and " + shell.Count(crosses, "dead end", "dead ends") + " in all"
	if got := w.Text("player.cost.leaves"); got != want || crosses < 2 || w.Text("player.cost.bound") != "" {
		t.Errorf("the panel says %q with the bound %q, want %q and none", got, w.Text("player.cost.bound"), want)
	}
	var terms []string
	for w.Press("Home"); w.Text("player.nothingNew") == "false"; terms = append(terms, w.Text("player.caption.term")) {
		w.Press("i")
	}
	if want := []string{"symmetry", "guess", "forced", "dead-end", "backjump", ""}; !slices.Equal(terms, want) {
		t.Errorf("the new ideas are %q, want %q", terms, want)
	}
}
