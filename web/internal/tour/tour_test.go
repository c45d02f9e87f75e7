package tour

import (
	"bytes"
	"context"
	"image/gif"
	"io/fs"
	"math"
	"slices"
	"strconv"
	"strings"
	"testing"

	"tricolor/assets/figures"
	"tricolor/render"
	"tricolor/solver"
	"tricolor/solver/problem"
	"tricolor/solver/trace"
	"tricolor/web/internal/protocol"
)

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

// story tells a case, counted from 1.
func story(id string, number int) *Story { return must(must(readPage(id)).Cases[number-1].Tell()) }

// eachCase runs a subtest, named as in "12/3", for every case of the tour.
func eachCase(t *testing.T, test func(t *testing.T, name string, c Case, s *Story)) {
	for _, id := range must(order()) {
		for i, c := range must(readPage(id)).Cases {
			name := id + "/" + strconv.Itoa(i+1)
			t.Run(name, func(t *testing.T) {
				s, err := c.Tell()
				if err != nil {
					t.Fatal(err)
				}
				test(t, name, c, s)
			})
		}
	}
}

func TestContentsListEveryPageOnceAndTheFiguresInOrder(t *testing.T) {
	ids := must(order())
	var files, numbered []string
	for _, file := range must(fs.ReadDir(figures.Files(), "pages")) {
		files = append(files, strings.TrimSuffix(file.Name(), ".json"))
	}
	if slices.Sort(files); !slices.Equal(files, slices.Sorted(slices.Values(ids))) {
		t.Errorf("the contents list %v, but the files are %v", ids, files)
	}
	for _, id := range ids {
		page := must(readPage(id))
		if page.Source == "" || page.Title == "" || page.About == "" || len(page.Prose) == 0 {
			t.Errorf("page %s lacks some of its text", id)
		}
		if _, err := strconv.Atoi(id); err == nil {
			if numbered = append(numbered, id); id != strconv.Itoa(len(numbered)) || !strings.HasPrefix(page.Source+" ", "Figure "+id+" ") {
				t.Errorf("figure %d is page %s, from %q", len(numbered), id, page.Source)
			}
		}
	}
	if len(numbered) != 22 {
		t.Errorf("there are %d figures, want 22", len(numbered))
	}
}

// The lemmas of §5 are about reduced instances. Surroundings that the free rules
// could remove would make a figure cheat.
func TestBranchingFiguresAreReduced(t *testing.T) {
	eachCase(t, func(t *testing.T, _ string, c Case, s *Story) {
		if c.First < trace.Lemma7 || c.First > trace.Lemma19 {
			return
		}
		var rules []trace.Rule
		observer := func(e trace.Event, _ func() trace.Detail) { rules = append(rules, e.Rule) }
		must(solver.Solve(context.Background(), s.Run.Instance, solver.Options{Engine: problem.Paper, Observer: observer}))
		if rules[1] < trace.Lemma8 || rules[1] > trace.Lemma19 {
			t.Errorf("%v applies", rules[1])
		}
	})
}

func TestRulesLeaveTheSurroundingsAlone(t *testing.T) {
	eachCase(t, func(t *testing.T, _ string, _ Case, s *Story) {
		for _, n := range s.Steps[1].State.Nodes {
			if n.Mark != "" && slices.Contains(s.Board.Context, n.ID) {
				t.Errorf("%s is marked", n.Name)
			}
		}
	})
}

func TestEveryPlaceIsForANodeThatAppears(t *testing.T) {
	eachCase(t, func(t *testing.T, _ string, c Case, s *Story) {
		for ref := range c.Place {
			if !slices.ContainsFunc(s.Steps, func(step Step) bool {
				return slices.ContainsFunc(end(step).Nodes, func(n trace.Node) bool { return n.ID == ref })
			}) {
				t.Errorf("no step has %s", ref)
			}
		}
	})
}

func TestNodesNeverOverlap(t *testing.T) {
	eachCase(t, func(t *testing.T, _ string, _ Case, s *Story) {
		for i := range s.Steps {
			picture, view := s.Still(i, 1.6), render.View{Width: 1280, Height: 800}
			screen := render.Rect{Max: render.Point{X: view.Width, Y: view.Height}}
			view.Camera = picture.Fit(view, screen)
			refs := picture.Within(view, screen)
			for k, a := range refs {
				for _, b := range refs[:k] {
					p, r, _ := picture.Locate(view, render.Target{Ref: a})
					q, radius, _ := picture.Locate(view, render.Target{Ref: b})
					if math.Hypot(p.X-q.X, p.Y-q.Y) < r+radius {
						t.Errorf("%s and %s overlap in step %d", a, b, i+1)
					}
				}
			}
		}
	})
}

func TestAFigureFollowsItsInstance(t *testing.T) {
	c := must(readPage("8")).Cases[0]
	// With a second constraint, v=R no longer dangles, so the solver finds the rule elsewhere.
	before := must(c.Tell()).Steps[1].Text
	c.Links = append(c.Links, "v.R x.G")
	if after := must(c.Tell()).Steps[1].Text; after == before || !strings.Contains(before, "forbids v=R") {
		t.Errorf("the step was %q and is now %q", before, after)
	}
	c.Shots = []Shot{{Show: "split lemma21"}}
	if _, err := c.Tell(); err == nil || !strings.Contains(err.Error(), "split lemma21") {
		t.Errorf("a step that does not happen gave the error %v", err)
	}
}

func TestFaultyDrawingsNameTheirLine(t *testing.T) {
	nodes := []string{"v 0 0 R G", "w 1 0 R G"}
	for want, d := range map[string]Drawing{
		`"v 0"`:                  {Nodes: []string{"v 0"}},
		`"v 0 zero"`:             {Nodes: []string{"v 0 zero"}},
		"no node is named x":     {Nodes: nodes, Links: []string{"v.R x.R"}},
		"w has no color B":       {Nodes: nodes, Links: []string{"v.R w.B"}},
		"no variable is named x": {Nodes: nodes, Clauses: []string{"v ¬x"}},
	} {
		d.Problem = problem.CSP
		if _, _, err := d.Build(); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got the error %v, want one with %s", err, want)
		}
	}
}

func TestExport(t *testing.T) {
	export := func(id, format string, step int) ([]byte, error) {
		file, err := Export(protocol.FigureExportRequest{FigureRequest: protocol.FigureRequest{ID: id}, Step: step, Format: format})
		return file.Bytes, err
	}
	for format, want := range map[string]string{"svg": "λ(2−ε, 3−ε)", "tikz": `\begin{tikzpicture}`, "png": "\x89PNG"} {
		if data := must(export("7", format, 99)); !bytes.Contains(data, []byte(want)) {
			t.Errorf("the %s lacks %q", format, want)
		}
	}
	if film := must(gif.DecodeAll(bytes.NewReader(must(export("1", "gif", 0))))); len(film.Image) < 5 {
		t.Errorf("the GIF has %d frames", len(film.Image))
	}
	for _, bad := range [][2]string{{"23", "svg"}, {"work-factors", "svg"}, {"1", "bmp"}} {
		if _, err := export(bad[0], bad[1], 0); err == nil {
			t.Errorf("exporting %v gave no error", bad)
		}
	}
}

func TestEveryDrawnPageHasItsOwnCover(t *testing.T) {
	covers, seen := must(Covers(false)), map[string]bool{}
	for _, url := range covers {
		seen[url] = true
	}
	if want := len(must(order())) - 1; len(seen) != want {
		t.Errorf("%d different covers, want %d", len(seen), want)
	}
}
