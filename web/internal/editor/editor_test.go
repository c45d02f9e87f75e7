package editor_test

import (
	"math"
	"slices"
	"strings"
	"testing"
	"time"

	"pgregory.net/rapid"

	"tricolor/assets/examples"
	"tricolor/render"
	"tricolor/solver/problem"
	"tricolor/web/internal/document"
	"tricolor/web/internal/editor"
	"tricolor/web/internal/player"
	"tricolor/web/internal/shell"
	"tricolor/web/internal/shelltest"
	"tricolor/web/internal/studio"
)

var kinds = []problem.Kind{problem.Vertex, problem.Edge, problem.List, problem.CSP, problem.SAT}

func TestMain(m *testing.M) { shelltest.RunSeeded(m) }

type desk struct {
	*shelltest.Page
	*studio.Studio
}

// three returns a page on which a, b and c were added by clicking.
func three(kind problem.Kind) desk {
	p := shelltest.New("")
	s := studio.New(p.App, player.New(p.App))
	p.App.Install(s)
	p.Start("")
	p.Send("new", "")
	p.Send("problem", string(kind))
	for _, at := range []render.Point{{X: 300, Y: 200}, {X: 600, Y: 200}, {X: 450, Y: 450}} {
		p.Drag(at)
	}
	return desk{p, s}
}

func (d desk) join(from, to string) { d.Drag(d.At(from, 0), d.At(to, 0)) }

// dense returns a page with four parts, each joined to every other.
func dense(kind problem.Kind) desk {
	d := three(kind)
	d.Drag(render.Point{X: 750, Y: 480})
	for _, pair := range strings.Fields("01 02 03 12 13 23") {
		d.join("v"+pair[:1], "v"+pair[1:])
	}
	return d
}

// expect compares names, edges, constraints and pins with a line of text.
func (d desk) expect(t *testing.T, want string) {
	t.Helper()
	in := d.Current()
	parts := slices.Clone(in.Names)
	for _, e := range in.Edges {
		parts = append(parts, in.Names[e[0]]+"-"+in.Names[e[1]])
	}
	for i := range len(in.Constraints) + len(in.Clauses) {
		parts = append(parts, in.ConstraintText(i))
	}
	for item := range in.Items() {
		if color := in.ItemPins()[item]; color != "" {
			parts = append(parts, in.ItemName(item)+"="+color)
		}
	}
	if got := strings.Join(parts, " "); got != want {
		t.Errorf("the drawing is %q, want %q", got, want)
	}
}

func (d desk) expectAt(t *testing.T, ref string, want render.Point) {
	t.Helper()
	if got := d.At(ref, 0); math.Hypot(got.X-want.X, got.Y-want.Y) > 0.01 {
		t.Errorf("%s is at %v, want %v", ref, got, want)
	}
}

func TestADragConnectsOrMoves(t *testing.T) {
	d := three(problem.Vertex)
	d.join("v0", "v1")
	d.Drag(d.At("v2", 0), render.Point{X: 700, Y: 500})
	d.Drag(d.At("v0", 0), render.Point{X: 100, Y: 100}, d.At("v0", 0))
	d.expect(t, "a b c a-b")
	d.expectAt(t, "v0", render.Point{X: 300, Y: 200})
	d.expectAt(t, "v2", render.Point{X: 700, Y: 500})
	d.Press("Ctrl+z")
	d.expectAt(t, "v2", render.Point{X: 450, Y: 450})
}

func TestABoxSelectsAndItsContentMovesAsOneStep(t *testing.T) {
	d := three(problem.Vertex)
	d.join("v0", "v1")
	d.join("v1", "v2")
	d.Drag(render.Point{X: 200, Y: 100}, render.Point{X: 700, Y: 300})
	d.Drag(d.At("v0", 0), render.Point{X: 310, Y: 180}, render.Point{X: 320, Y: 150})
	d.expectAt(t, "v1", render.Point{X: 620, Y: 150})
	d.Press("Ctrl+d")
	d.expect(t, "a b c d e a-b b-c d-e")
	d.Press("Delete", "Ctrl+z", "Ctrl+z", "Ctrl+z")
	d.expectAt(t, "v1", render.Point{X: 600, Y: 200})
}

func TestASecondFingerCancelsTheDragAndZooms(t *testing.T) {
	d := three(problem.Vertex)
	d.Press("v")
	before := d.Current()
	touch := func(name string, id int, x, y float64) {
		d.Do(shell.Input{Name: name, Pointer: shell.Pointer{ID: id, Touch: true, At: render.Point{X: x, Y: y}}})
	}
	touch("down", 1, 300, 200)
	touch("move", 1, 400, 200)
	touch("down", 2, 500, 200)
	touch("move", 2, 600, 200)
	touch("up", 2, 600, 200)
	touch("up", 1, 400, 200)
	if width := d.At("v1", 0).X - d.At("v0", 0).X; d.Current() != before || math.Abs(width-600) > 0.01 {
		t.Errorf("after the pinch the drawing is %v wide, and changed: %v", width, d.Current() != before)
	}
}

func TestPinAndEraseTools(t *testing.T) {
	d := three(problem.Edge)
	d.join("v0", "v1")
	d.Press("p")
	d.Drag(d.At("e0", 0))
	d.Drag(d.At("e0", 0))
	d.expect(t, "a b c a-b a–b=G")
	d.Press("e")
	d.Drag(render.Point{X: 200, Y: 200}, d.At("v0", 0), d.At("v1", 0))
	d.expect(t, "c")
	d.Press("Ctrl+z")
	d.expect(t, "a b c a-b a–b=G")
}

func TestConstraintsJoinDots(t *testing.T) {
	d := three(problem.CSP)
	d.Drag(d.At("v0", 1), d.At("v1", 3))
	d.Drag(d.At("v1", 3), d.At("v0", 1))
	d.expect(t, "a b c not a=R b=B")
	if notice := d.Text("shell.notice.text"); !strings.Contains(notice, "already") {
		t.Errorf("a repeated constraint gave the notice %q", notice)
	}
}

func TestClausesAreDrawn(t *testing.T) {
	d := three(problem.SAT)
	d.join("v0", "v1")
	d.join("v2", "c0")
	d.join("v0", "c0")
	d.expect(t, "a b c (¬a | b | c)")
}

func TestTheKeyboardDoesItAll(t *testing.T) {
	d := three(problem.Vertex)
	d.Press("ArrowRight", "c", "ArrowRight", "c", "c", "ArrowDown", "Enter", "2", "n", "c", "[", "c")
	d.expect(t, "a b c d a-b b-c d-c c=G")
	at := d.At("v2", 0)
	d.Press("Shift+ArrowDown", "Shift+ArrowDown")
	d.expectAt(t, "v2", render.Point{X: at.X, Y: at.Y + 24})
	d.Press("Enter")
	d.Send("finish-rename", "hub")
	d.Press("]", "]", "Delete")
	d.expect(t, "a b hub d b-hub d-hub hub=G")

	d = three(problem.CSP)
	d.Press("]", ".", "c", "]", ".", ".", "c", "]", "c", "[", "c")
	d.expect(t, "a b c not a=R b=G not c=R b=R not c=G b=G not c=B b=B")
}

// Edges outnumber vertices here, so an edge's index is not that of any list.
func TestEveryPartOfADenseDrawingIsDescribed(t *testing.T) {
	for _, kind := range kinds {
		d := dense(kind)
		for _, part := range document.Parts(d.Current()) {
			sort, _ := part.Split()
			noun, _ := editor.Nouns(kind, sort)
			if d.Press("]"); !strings.HasPrefix(d.Text("shell.announcement"), noun+" ") {
				t.Errorf("%s: %s is announced as %q", kind, part, d.Text("shell.announcement"))
			}
		}
	}
}

// Whatever a user does, in whatever mode, the drawing stays valid and undoes to the start.
func TestAnyInputUndoesToTheStart(t *testing.T) {
	keys := strings.Fields("d v p e n c ] [ . 1 2 0 Enter Delete Escape ArrowLeft ArrowDown Shift+ArrowUp Ctrl+a Ctrl+d Ctrl+z Ctrl+y s w y h t")
	controls := [][2]string{
		{"list", "R, x"}, {"toggle-color", "G"}, {"pin", "B"}, {"rename", "z"}, {"delete"}, {"why-not"}, {"task-do"}, {"edit"}, {"player", "next"},
		{"problem", "vertex"}, {"problem", "edge"}, {"problem", "list"}, {"problem", "csp"}, {"problem", "sat"}, {"tidy"}, {"cut"}, {"duplicate"},
		{"solve"}, {"watch"}, {"try"}, {"practice", "algorithm"},
		{"task-press", "hint"}, {"task-press", "brush:G"}, {"task-press", "start-over"}, {"player", "last"}, {"player", "previous"},
	}
	opening, _ := examples.ByID(examples.Welcome)
	start := document.Drawable(opening.Instance)
	rapid.Check(t, func(t *rapid.T) {
		draw := three
		if rapid.Bool().Draw(t, "dense") {
			draw = dense
		}
		d := draw(rapid.SampledFrom(kinds).Draw(t, "kind"))
		d.App.Stage.Still = rapid.Bool().Draw(t, "still")
		point := func() render.Point {
			if parts := document.Parts(d.Current()); len(parts) > 0 && rapid.IntRange(0, 3).Draw(t, "aim") > 0 {
				return d.At(string(rapid.SampledFrom(parts).Draw(t, "part")), rapid.IntRange(0, 2).Draw(t, "dot"))
			}
			return render.Point{X: rapid.Float64Range(0, 1000).Draw(t, "x"), Y: rapid.Float64Range(0, 700).Draw(t, "y")}
		}
		for range 40 {
			switch rapid.IntRange(0, 6).Draw(t, "input") {
			case 0, 1:
				d.Drag(point(), point())
			case 2:
				d.Do(shell.Input{Name: rapid.SampledFrom([]string{"down", "move", "up", "double", "cancel"}).Draw(t, "event"), Pointer: shell.Pointer{At: point()}})
			case 3:
				control := rapid.SampledFrom(controls).Draw(t, "control")
				d.Send(control[0], control[1])
				d.Wait(200 * time.Millisecond)
			default:
				d.Press(rapid.SampledFrom(keys).Draw(t, "key"))
			}
			if err := d.Current().Validate(); err != nil || d.Text("shell.notice.error") == "true" {
				t.Fatal(err, d.Text("shell.notice.text"))
			}
		}
		d.Send("edit", "")
		for d.Text("studio.canUndo") == "true" {
			d.Send("undo", "")
		}
		if !document.Equal(d.Current(), start) {
			t.Fatalf("undo ended at %+v", d.Current())
		}
	})
}

func TestShortDragMovesLiveAndALongOneConnects(t *testing.T) {
	d := three(problem.Vertex)
	home := d.At("v0", 0)
	near := render.Point{X: home.X + 9, Y: home.Y + 12}
	pointer := func(name string, at render.Point) { d.Do(shell.Input{Name: name, Pointer: shell.Pointer{At: at}}) }
	expectAt := func(when string, want render.Point) {
		t.Helper()
		if got := d.At("v0", 0); math.Hypot(got.X-want.X, got.Y-want.Y) > 1 {
			t.Errorf("%s, a is at %v and not at %v", when, got, want)
		}
	}
	pointer("down", home)
	pointer("move", near)
	expectAt("during a short drag", near)
	pointer("move", d.At("v1", 0))
	expectAt("once the drag is long", home)
	pointer("up", d.At("v1", 0))
	d.expect(t, "a b c a-b")

	d.Drag(home, near)
	expectAt("after a short drag", near)
	d.Send("undo", "")
	expectAt("after undo", home)
	d.expect(t, "a b c a-b")
}
