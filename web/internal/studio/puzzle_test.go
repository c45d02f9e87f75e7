package studio_test

import (
	"strings"
	"testing"

	"tricolor/render"
	"tricolor/web/internal/shell"
	"tricolor/web/internal/shelltest"
)

// follow opens the link to the drawing in a new browser.
func (p tab) follow() tab {
	p.Send("dialog", "share")
	_, fragment, _ := strings.Cut(p.Text("share.link"), "#")
	return start(p.t, shelltest.New(""), fragment)
}

func TestPuzzlesKeepTheirBoardsInEveryModeAndInALink(t *testing.T) {
	for id, want := range map[string]render.Puzzle{"queens-4": render.Queens, "sudoku-4": render.Sudoku, "zebra": render.Table} {
		p := start(t, shelltest.New(""), "")
		p.Send("example", id)
		p = p.follow()
		for _, action := range []string{"solve", "try", "watch"} {
			if p.Send(action, ""); p.App.Stage.Picture().Puzzle() != want {
				t.Errorf("%s has no board after %s", id, action)
			}
		}
	}
}

func TestABoardTakesPinsAndNothingElse(t *testing.T) {
	p := start(t, shelltest.New(""), "")
	p.Do(shell.Input{Name: "generate", Fields: map[string]string{"family": "queens", "queens": "5", "degree": "1", "seed": "1"}})
	p.expect("text.content", "abs(q1 - q5) != 4")
	before := p.Current()
	p.Drag(p.At("v0", 1), p.At("v1", 4))
	p.Press("Escape")
	p.Drag(render.Point{X: 1, Y: 1})
	if p.Current() != before {
		t.Error("a drag or a click beside the board changed the puzzle")
	}
	p.Send("tool", "pin")
	for _, click := range []struct {
		dot  int
		want string
	}{{2, "2"}, {5, "5"}, {5, ""}} {
		if p.Drag(p.At("v3", click.dot)); p.Current().Pins[3] != click.want {
			t.Errorf("a click on square %d leaves the pin %q", click.dot, p.Current().Pins[3])
		}
	}
}

func TestAColoringIsReadBackWhileTheGraphIsAFormulas(t *testing.T) {
	p := with(t, "(x | y) & (!x | y) & (!y | !z) & (z | !x)")
	p.Send("convert", "graph")
	p = p.follow()
	p.Send("solve", "")
	p.expect("studio.answer.reading.1", "x\u00a0=\u00a0F, y\u00a0=\u00a0T, z\u00a0=\u00a0F.")

	p.Send("tool", "pin")
	p.Drag(p.At("v3", 0))
	p.Drag(p.At("v3", 0)) // x is green
	p.Send("solve", "")
	p.expect("studio.answer.verdict", "not 3-colorable")
	p.expect("studio.answer.reading.1", "")

	p.Send("tool", "erase")
	p.Drag(p.At("v3", 0))
	p.Send("solve", "")
	p.expect("studio.answer.status", "solved")
	p.expect("studio.answer.reading.0", "")

	p.open("", "(a | b) & (!a | b) & !b")
	p.Send("convert", "graph")
	p.Send("solve", "")
	p.expect("studio.answer.reading.1", "the formula is unsatisfiable")
}
