package document_test

import (
	"encoding/json"
	"reflect"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"tricolor/solver/problem"
	"tricolor/solver/trace"
	"tricolor/web/internal/document"
	"tricolor/web/internal/shelltest"
	"tricolor/web/internal/stored"
)

var kinds = []problem.Kind{problem.Vertex, problem.Edge, problem.List, problem.CSP, problem.SAT}

func TestMain(m *testing.M) { shelltest.RunSeeded(m) }

// anyEdit draws an edit whose indices are in range. It may still be refused.
func anyEdit(t *rapid.T, in *problem.Instance) document.Edit {
	point := func() problem.Point {
		return problem.Point{X: rapid.Float64Range(-1e4, 1e4).Draw(t, "x"), Y: rapid.Float64Range(-1e4, 1e4).Draw(t, "y")}
	}
	if len(in.Names) < 3 {
		return document.Add{At: point()}
	}
	vertex := rapid.IntRange(0, len(in.Names)-1)
	vertices := rapid.SliceOfNDistinct(vertex, 1, 3, rapid.ID).Draw(t, "vertices")
	color := rapid.SampledFrom([]string{"", "R", "G", "B", "T", "F", "mauve"})
	switch choice := rapid.IntRange(0, 14).Draw(t, "edit"); {
	case choice <= 2 && in.Kind.IsGraph():
		return document.Connect{From: vertices[0], To: vertex.Draw(t, "to")}
	case choice <= 2:
		var choices []problem.Choice
		for _, v := range vertices {
			choices = append(choices, problem.Choice{Var: v, Color: rapid.IntRange(0, len(in.Colors(v))-1).Draw(t, "color")})
		}
		return document.Forbid{Choices: choices}
	case choice == 3:
		return document.Move{Vertices: vertices, By: point()}
	case choice == 4:
		return document.Rename{Vertex: vertices[0], Name: rapid.String().Draw(t, "name")}
	case choice == 5:
		return document.Delete{Parts: rapid.SliceOfN(rapid.SampledFrom(document.Parts(in)), 1, 2).Draw(t, "parts")}
	case choice == 6 && in.Items() > 0:
		return document.Pin{Items: []int{rapid.IntRange(0, in.Items()-1).Draw(t, "item")}, Color: color.Draw(t, "pin")}
	case choice == 7:
		return document.SetList{Vertices: vertices, Colors: rapid.SliceOfN(color, 0, 4).Draw(t, "list")}
	case choice == 8:
		return document.Ask{Kind: rapid.SampledFrom(kinds).Draw(t, "kind")}
	case choice == 9:
		return document.Paste{Part: document.Copy(in, vertices), By: point()}
	case choice == 10 && len(in.Clauses) > 0:
		return document.CycleLiteral{Clause: rapid.IntRange(0, len(in.Clauses)-1).Draw(t, "clause"), Var: vertices[0]}
	case choice == 11:
		return document.DropLoops{}
	case choice == 12:
		return document.Retitle{Title: rapid.String().Draw(t, "title")}
	}
	return document.Add{At: point()}
}

func snapshot(t *rapid.T, in *problem.Instance) string {
	data, err := json.Marshal(in)
	if err != nil {
		t.Fatal(err)
	}
	return string(data)
}

func TestAnyEditsUndoToTheStartAndSurviveSaveAndLoad(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		h := document.NewHistory(document.Empty(rapid.SampledFrom(kinds).Draw(t, "kind")), nil)
		// Snapshots are text, so an edit that wrote into an older version would show.
		versions := []string{snapshot(t, h.Now().Instance)}
		for range rapid.IntRange(1, 50).Draw(t, "length") {
			if len(versions) > 1 && rapid.IntRange(0, 7).Draw(t, "undo") == 0 {
				h.Undo()
				versions = versions[:len(versions)-1]
			}
			before := h.Now().Instance
			err := h.Do(anyEdit(t, before))
			now := h.Now().Instance
			if err != nil && now != before {
				t.Fatalf("a refused edit (%v) changed the drawing", err)
			}
			if now != before {
				versions = append(versions, snapshot(t, now))
			}
			link, err := stored.Drawing{Instance: now}.Link()
			if err != nil {
				t.Fatal(err)
			}
			if loaded, err := stored.ParseLink(link); err != nil || !document.Equal(document.Drawable(loaded.Instance), now) {
				t.Fatalf("%s did not survive save and load: %v", snapshot(t, now), err)
			}
		}
		for i, want := range slices.Backward(versions) {
			if got := snapshot(t, h.Now().Instance); got != want || h.CanUndo() != (i > 0) {
				t.Fatalf("undoing to version %d gave %s, want %s", i, got, want)
			}
			h.Undo()
		}
		for i, want := range versions {
			if got := snapshot(t, h.Now().Instance); got != want {
				t.Fatalf("redoing to version %d gave %s, want %s", i, got, want)
			}
			h.Redo()
		}
	})
}

func must(t *testing.T, in *problem.Instance, edits ...document.Edit) *problem.Instance {
	t.Helper()
	out, err := document.Apply(document.Drawable(in), edits...)
	if err != nil {
		t.Fatal(err)
	}
	return out
}

func expect(t *testing.T, what string, got, want any) {
	t.Helper()
	if !reflect.DeepEqual(got, want) {
		t.Errorf("%s: got %v, want %v", what, got, want)
	}
}

func path() *problem.Instance {
	return &problem.Instance{
		Kind: problem.Vertex, Names: []string{"a", "b", "c"}, Edges: [][2]int{{0, 1}, {1, 2}},
		Pins: map[int]string{0: "R", 2: "B"}, EdgePins: map[int]string{1: "G"},
	}
}

func TestDeleteRenumbersWhatStays(t *testing.T) {
	first := document.Delete{Parts: []trace.Ref{"v0"}}
	g := must(t, path(), first)
	expect(t, "edges", g.Edges, [][2]int{{0, 1}})
	expect(t, "pins", g.Pins, map[int]string{1: "B"})
	expect(t, "edge pins", g.EdgePins, map[int]string{0: "G"})

	f := must(t, &problem.Instance{Kind: problem.SAT, Names: []string{"a", "b", "c"}, Clauses: [][]int{{-1, 2}, {-2, 3}}}, first)
	expect(t, "clauses", f.Clauses, [][]int{{-1, 2}})
}

func TestConstraintsFollowTheirColors(t *testing.T) {
	in := must(t, &problem.Instance{Kind: problem.CSP, Names: []string{"v", "w"}, Pins: map[int]string{0: "R"}},
		document.Forbid{Choices: []problem.Choice{{Var: 0, Color: 0}, {Var: 1, Color: 0}}},
		document.Forbid{Choices: []problem.Choice{{Var: 0, Color: 2}, {Var: 1, Color: 1}}},
		document.SetList{Vertices: []int{0}, Colors: []string{"B", " Y ", "B"}})
	expect(t, "list", in.Lists[0], []string{"B", "Y"})
	expect(t, "constraints", len(in.Constraints), 1)
	expect(t, "constraint", in.ConstraintText(0), "not v=B w=G")
	expect(t, "pins", len(in.Pins), 0)
}

func TestPasteMakesNewNames(t *testing.T) {
	in := must(t, path())
	in = must(t, in, document.Paste{Part: document.Copy(in, []int{1, 2})})
	expect(t, "names", in.Names, []string{"a", "b", "c", "d", "e"})
	expect(t, "edges", in.Edges, [][2]int{{0, 1}, {1, 2}, {3, 4}})
	expect(t, "pin", in.Pins[4], "B")
	expect(t, "numbered", must(t, &problem.Instance{Kind: problem.Vertex, Names: []string{"1", "3"}}, document.Add{}).Names[2], "2")
}

func TestRefusalsSayWhy(t *testing.T) {
	for want, edit := range map[string]document.Edit{
		"is taken":         document.Rename{Vertex: 0, Name: "b"},
		"cannot be empty":  document.Rename{Vertex: 0, Name: " "},
		"not among":        document.Pin{Items: []int{1}, Color: "Y"},
		"another kind":     document.Paste{Part: document.Empty(problem.SAT)},
		"cannot be solved": document.Ask{Kind: problem.SAT},
	} {
		if _, err := document.Apply(must(t, path()), edit); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%#v: got %v, want %q", edit, err, want)
		}
	}
}

func TestRetypedKeepsPlaces(t *testing.T) {
	old := must(t, path(), document.Ask{Kind: problem.Edge}, document.Retitle{Title: "Path"})
	typed := &problem.Instance{Kind: problem.Vertex, Names: []string{"c", "bee", "a"}}
	in, related := document.Retyped(old, typed)
	expect(t, "related", related, true)
	expect(t, "kind", in.Kind, problem.Edge)
	expect(t, "title", in.Title, "Path")
	expect(t, "positions", in.Positions, []problem.Point{old.Positions[2], old.Positions[1], old.Positions[0]})

	in, _ = document.Retyped(old, &problem.Instance{Kind: problem.Vertex, Names: []string{"a", "b", "c", "d"}, Edges: [][2]int{{3, 0}}})
	expect(t, "new vertex on an old one", slices.Contains(old.Positions, in.Positions[3]), false)
}

func TestHistoryIsBounded(t *testing.T) {
	depth := func(h *document.History) (steps int) {
		for ; h.CanUndo(); h.Undo() {
			steps++
		}
		return steps
	}
	h := document.NewHistory(path(), nil)
	if err := h.Do(document.Add{}); err != nil {
		t.Fatal(err)
	}
	for range 200 {
		h.Open(path(), nil)
	}
	expect(t, "steps after browsing", depth(h), 10)
	h.Redo()
	expect(t, "the edit under them", len(h.Now().Instance.Names), 4)

	h = document.NewHistory(&problem.Instance{Kind: problem.Vertex, Names: []string{"a"}, Edges: make([][2]int, 100_000)}, nil)
	for range 30 {
		if err := h.Do(document.Move{Vertices: []int{0}, By: problem.Point{X: 1}}); err != nil {
			t.Fatal(err)
		}
	}
	expect(t, "steps of a large drawing", depth(h), 10)
}
