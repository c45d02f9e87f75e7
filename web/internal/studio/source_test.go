package studio_test

import (
	"testing"
	"time"

	"tricolor/render"
	"tricolor/web/internal/protocol"
	"tricolor/web/internal/shelltest"
)

const typed = "# Three of four\nvar a, b, c: 1..4\na < b\nalldiff a b c\n"

func (p tab) expectText(want string) {
	p.t.Helper()
	if got := p.Text("text.content"); got != want || p.Text("studio.pane") != "true" {
		p.t.Errorf("the pane is open: %s, and has\n%s\nwant\n%s", p.Text("studio.pane"), got, want)
	}
}

func TestAnExampleOpensWithItsOwnText(t *testing.T) {
	p := start(t, shelltest.New(""), "")
	for _, id := range []string{"queens-8", "zebra"} {
		p.Send("example", id)
		p.expect("text.content", "alldiff")
		p.expectText(p.Current().Source)
		p.Send("try", "")
		p.expect("exercise.source", p.Current().Source)
	}
}

func TestThePaneKeepsWhatWasTyped(t *testing.T) {
	p := start(t, shelltest.New(""), "")
	p.Send("problem", "csp")
	p.Send("text-pane", "")
	p.Send("type", typed)
	p.Wait(time.Second)
	p.Send("solve", "")
	p.expect("studio.answer.verdict", "solvable")
	p.Send("tool", "select")
	at := p.At("v0", 0)
	p.Drag(at, render.Point{X: at.X + 40, Y: at.Y}, render.Point{X: at.X + 80, Y: at.Y})
	p.Send("text-pane", "")
	p.Send("text-pane", "")
	p.expectText(typed)
	p.Press("Ctrl+z", "Ctrl+z", "Ctrl+Shift+z")
	p.expectText(typed)
	p.reload().expectText(typed)
	p.shared().expectText(typed)
	with(t, p.exported(protocol.DrawingFormat)).expectText(typed)
	with(t, typed).expectText(typed)
	with(t, p.exported("csp")).expect("studio.pane", "false")

	p.Press("Escape", "]", "]", "]", "Delete")
	p.expectText("# Three of four\nvar a, b: 1..4\na < b\nalldiff a b\n")
	p.Press("Ctrl+z")
	p.expectText(typed)

	p.Send("type", typed+"# and a remark\n")
	p.Wait(time.Second)
	p.Press("Ctrl+z")
	p.expectText(typed)
}
