package studio_test

import (
	"strconv"
	"strings"
	"testing"
	"time"

	"tricolor/assets/examples"
	"tricolor/render"
	"tricolor/solver/problem"
	"tricolor/web/internal/player"
	"tricolor/web/internal/protocol"
	"tricolor/web/internal/shell"
	"tricolor/web/internal/shelltest"
	"tricolor/web/internal/studio"
)

const k4 = "a -- b -- c -- d -- a -- c\nb -- d\n"

type tab struct {
	*shelltest.Page
	*studio.Studio
	t *testing.T
}

// start finishes loading a page whose storage is set up.
func start(t *testing.T, p *shelltest.Page, fragment string) tab {
	s := studio.New(p.App, player.New(p.App))
	p.App.Install(s)
	p.Start(fragment)
	return tab{p, s, t}
}

func with(t *testing.T, text string) tab {
	p := start(t, shelltest.New(""), "")
	p.open("test", text)
	return p
}

func (p tab) open(name, text string) {
	p.Do(shell.Input{Name: "file", Value: name, Bytes: []byte(text)})
}

func (p tab) expect(path, part string) {
	p.t.Helper()
	if got := p.Text(path); !strings.Contains(got, part) || part == "" && got != "" {
		p.t.Errorf("%s is %q, want %q", path, got, part)
	}
}

func TestEveryExampleIsSolvedAndWatchedToItsAnswer(t *testing.T) {
	p := start(t, shelltest.New(""), "")
	for _, e := range examples.All() {
		p.Send("example", e.ID)
		p.expect("studio.why", e.Why)
		p.Send("solve", "")
		p.expect("studio.answer.status", string(e.Status))
		p.Send("watch", "")
		p.expect("studio.answer", "")
		p.Press("End", "Escape")
		p.expect("studio.answer.status", string(e.Status))
	}
}

func TestAnEngineThatCameWithADrawingGoesWithIt(t *testing.T) {
	p := with(t, k4)
	p.OpenRun(protocol.Run{Instance: p.Current(), Engine: problem.Random})
	p.Send("example", "petersen")
	p.expect("studio.engine", "")
	p.Send("engine", "csp")
	p.open("k4", k4)
	p.expect("studio.engine", "csp")
}

func TestAnAnswerOutlivesAMoveButNoOtherEdit(t *testing.T) {
	p := with(t, k4)
	p.Press("s", "]", "Shift+ArrowUp")
	p.expect("studio.answer.verdict", "not 3-colorable")
	p.Press("Delete")
	p.expect("studio.answer", "")

	p.App.Handle(shell.Input{Name: "script-solve", Promise: 1})
	p.Press("Ctrl+z")
	if p.expect("studio.answer", ""); !strings.Contains(p.Promises[1], `"status":"unknown"`) {
		t.Errorf("a run that an edit cut short gave %s", p.Promises[1])
	}
}

func TestWhyNotLeavesOutWhatIsInnocent(t *testing.T) {
	p := with(t, k4+"d -- e -- f\n")
	p.Send("solve", "")
	p.Send("why-not", "")
	p.expect("studio.answer.core", "4 vertices and 6 edges")
	p.expect("studio.answer.core", "It involves a, b, c, d.")
}

func TestTheTextPaneFollowsBothWays(t *testing.T) {
	p := with(t, "a -- b\n")
	p.Press("t", "n")
	p.expect("text.content", "vertices: a b c")
	before := p.Current()

	p.Send("type", "a -- b -- \n")
	p.Wait(time.Second)
	if p.expect("text.error", "Line 1"); p.Current() != before {
		t.Error("bad text changed the drawing")
	}
	p.Send("type", "a--b--c # as typed")
	p.Wait(time.Second)
	p.expect("studio.summary", "3 vertices, 2 edges")
	if p.expect("text.content", "# as typed"); p.Current().Positions[2] != before.Positions[2] {
		t.Error("typing moved a vertex")
	}
	p.Press("Ctrl+z")
	p.expect("text.content", "vertices: a b c\na -- b\n")
}

func TestTypingThatIsOvertakenIsDropped(t *testing.T) {
	p := with(t, "a -- b\n")
	p.Press("t")
	p.Send("type", "x -- y")
	p.Send("text-pane", "")
	p.open("k4", k4)
	p.Wait(time.Second)
	p.expect("studio.summary", "4 vertices, 6 edges")
}

func TestConversionsCanBeEditedAndUndone(t *testing.T) {
	for _, c := range []struct{ text, to, want string }{
		{k4, "csp", "4 variables, 18 constraints"},
		{k4, "line-graph", "6 vertices, 12 edges"},
		{"(a | b | c) & (!a | b | c)", "dual", "2 variables, 1 constraint"},
	} {
		p := with(t, c.text)
		before := p.Current()
		p.Send("convert", c.to)
		p.expect("studio.summary", c.want)
		p.Drag(render.Point{X: 2, Y: 2})
		p.expect("studio.saved", "saved")
		if p.Press("Ctrl+z", "Ctrl+z"); p.Current() != before {
			t.Errorf("undo did not lead back from %s", c.to)
		}
	}
}

func TestTabsReturnToTheirDrawings(t *testing.T) {
	p := with(t, k4)
	p.Send("problem", "sat")
	p.expect("studio.pane", "true")
	p.expect("text.content", "|")
	p.Send("problem", "edge")
	if p.expect("studio.summary", "4 vertices, 6 edges"); p.Current().Kind != problem.Edge {
		t.Errorf("the problem is %s", p.Current().Kind)
	}
}

func TestAFileOfManyGraphsIsBrowsed(t *testing.T) {
	p := with(t, "A_\nBw\nC~\nD?\n")
	p.expect("studio.file.count", "3")
	p.expect("studio.notices.0.text", "Graph 4 of this file cannot be read")
	p.Send("problem", "edge")
	for n, want := range map[int]string{2: "3 vertices, 3 edges", 3: "4 vertices, 6 edges"} {
		p.Send("browse", strconv.Itoa(n))
		p.expect("studio.summary", want)
		p.expect("studio.problem", "edge")
	}
	p.Send("browse", "1")
	p.expect("studio.problem", "edge")
	p.Send("browse", "4")
	p.expect("shell.notice.text", "1 to 3")
}

func TestNoticesOfferTheOtherReading(t *testing.T) {
	p := with(t, "a b\nb a\na b\n")
	p.expect("studio.summary", "1 edge")
	p.expect("studio.notices.0.label", "Keep parallel edges")
	p.Send("read-as", p.Text("studio.notices.0.choice"))
	p.expect("studio.summary", "3 edges")
}
