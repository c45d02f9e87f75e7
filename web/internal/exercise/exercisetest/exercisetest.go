// Package exercisetest answers any task, rightly or wrongly, for the tests of
// whatever sets tasks.
package exercisetest

import (
	"slices"
	"testing"

	"tricolor/render"
	"tricolor/solver/problem"
	"tricolor/solver/trace"
	"tricolor/web/internal/exercise"
	"tricolor/web/internal/exercise/judge"
	"tricolor/web/internal/shell"
	"tricolor/web/internal/shelltest"
)

// Right returns work that answers a task rightly, with no hint taken.
func Right(t testing.TB, task exercise.Task) exercise.Work {
	t.Helper()
	return rightWay(t, task).sheet.Work
}

// Wrong returns work that answers a task wrongly. In Be the algorithm, which
// refuses wrong moves, it ends in a refused move and is Unfinished.
func Wrong(t testing.TB, task exercise.Task) exercise.Work {
	t.Helper()
	return wrongWay(t, task).sheet.Work
}

// Solve answers the task on show, from blank work, through the pointer, the keys
// and the controls. It then asks for a check.
func Solve(t testing.TB, page *shelltest.Page, task exercise.Task) {
	t.Helper()
	perform(t, page, rightWay(t, task).gestures)
}

// Fail is Solve with a wrong answer.
func Fail(t testing.TB, page *shelltest.Page, task exercise.Task) {
	t.Helper()
	perform(t, page, wrongWay(t, task).gestures)
}

// way is some gestures on a task, and where they lead.
type way struct {
	task     exercise.Task
	gestures []exercise.Gesture
	sheet    exercise.Sheet
}

func begin(t testing.TB, task exercise.Task) way {
	t.Helper()
	sheet, err := judge.Play(exercise.Turn{Task: task})
	if err != nil {
		t.Fatal(err)
	}
	return way{task: task, sheet: sheet}
}

func (w way) then(t testing.TB, gestures ...exercise.Gesture) way {
	t.Helper()
	for _, g := range gestures {
		sheet, err := judge.Play(exercise.Turn{Task: w.task, Work: w.sheet.Work, Tool: w.sheet.Tool, Gesture: &g, Hints: true})
		if err != nil {
			t.Fatal(err)
		}
		w.sheet = sheet
	}
	w.gestures = slices.Concat(w.gestures, gestures)
	return w
}

// rightWay follows the plainest hints, which it asks for on the side.
func rightWay(t testing.TB, task exercise.Task) way {
	t.Helper()
	const maxGestures = 2000
	w := begin(t, task)
	for w.sheet.Verdict.Status != exercise.Right {
		hinted := w
		for len(hinted.sheet.Do) == 0 {
			before := hinted.sheet.Work
			if hinted = hinted.then(t, exercise.Gesture{Control: exercise.Hint}); hinted.sheet.Work == before || len(w.gestures) > maxGestures {
				t.Fatalf("the hints lead nowhere in %+v after %q: %q", task, w.sheet.Work, hinted.sheet.Hint)
			}
		}
		w = w.then(t, hinted.sheet.Do...)
	}
	return w
}

// wrongWay leaves the right way, as early as it can, with one wrong gesture, or
// failing that with two.
func wrongWay(t testing.TB, task exercise.Task) way {
	t.Helper()
	w := begin(t, task)
	for _, next := range rightWay(t, task).gestures {
		if after, ok := w.spoil(t); ok {
			return after
		}
		w = w.then(t, next)
	}
	w = begin(t, task)
	for _, first := range w.options() {
		if after, ok := w.then(t, first).spoil(t); ok {
			return after
		}
	}
	t.Fatalf("found no wrong answer to %+v", task)
	return way{}
}

func (w way) spoil(t testing.TB) (way, bool) {
	t.Helper()
	for _, g := range w.options() {
		if after := w.then(t, g); after.sheet.Verdict.Status == exercise.Wrong || after.sheet.Status == exercise.Wrong {
			return after, true
		}
	}
	return w, false
}

// Options lists single gestures that a task's sheet allows.
func Options(task exercise.Task, sheet exercise.Sheet) []exercise.Gesture {
	return way{task: task, sheet: sheet}.options()
}

func (w way) options() (gestures []exercise.Gesture) {
	s := w.sheet
	for _, f := range s.Fields {
		gestures = append(gestures, exercise.Gesture{Control: f.Control, Text: "97"}, exercise.Gesture{Control: f.Control, Text: "0"})
	}
	targets := w.targets()
	for i, on := range targets {
		if s.Picks == exercise.Items {
			gestures = append(gestures, exercise.Gesture{On: on, Text: "1"}, exercise.Gesture{On: on, Text: "2"})
		}
		if !s.Joins {
			gestures = append(gestures, exercise.Gesture{On: on})
			continue
		}
		for _, from := range targets[:i] {
			if from.Ref != on.Ref {
				gestures = append(gestures, exercise.Gesture{From: from, On: on})
			}
		}
	}
	for _, group := range s.Groups {
		for _, b := range group.Buttons {
			if !b.Disabled {
				gestures = append(gestures, exercise.Gesture{Control: b.Control})
			}
		}
	}
	return gestures
}

func (w way) targets() (targets []render.Target) {
	p := w.sheet.Picture
	if w.sheet.Picks == "" {
		return nil
	}
	add := func(ref trace.Ref, dots int) {
		if w.sheet.Picks != exercise.Dots {
			targets, dots = append(targets, render.Target{Ref: ref}), 0
		}
		for dot := range dots {
			targets = append(targets, render.Target{Ref: ref, Dot: dot + 1})
		}
	}
	in := p.Instance
	if in == nil {
		in = w.task.Drawing
	}
	switch {
	case p.State != nil:
		for _, n := range p.State.Nodes {
			add(n.ID, len(n.Dots))
		}
	case in.Kind == problem.Edge && w.sheet.Picks == exercise.Items:
		for e := range in.Edges {
			add(trace.EdgeRef(e), 0)
		}
	default:
		for v := range in.Names {
			add(trace.VertexRef(v), len(in.Colors(v)))
		}
	}
	return targets
}

func perform(t testing.TB, page *shelltest.Page, gestures []exercise.Gesture) {
	t.Helper()
	page.Work()
	for _, g := range gestures {
		switch {
		case g.Control != "" && g.Text != "":
			page.Send("task-"+g.Control, g.Text)
		case g.Control != "":
			page.Send("task-press", g.Control)
		case g.At != nil:
			page.Drag(page.App.Stage.View.Camera.ToScreen(*g.At))
		case g.Text != "":
			goTo(t, page, g.On)
			page.Press(g.Text)
		case g.From.Ref != "":
			pick(t, page, g.From)
			fallthrough
		default:
			pick(t, page, g.On)
		}
	}
	page.Send("task-check", "")
}

// pick clicks a target, or uses the keys where something else lies on top.
func pick(t testing.TB, page *shelltest.Page, target render.Target) {
	t.Helper()
	if at := page.At(string(target.Ref), target.Dot); page.App.Stage.Hit(shell.Pointer{At: at}) == target {
		page.Drag(at)
		return
	}
	goTo(t, page, target)
	page.Press("Enter")
}

func goTo(t testing.TB, page *shelltest.Page, target render.Target) {
	t.Helper()
	const maxStops = 500
	for i := 0; page.App.Stage.View.Overlay.Focus != target; i++ {
		if page.Press("]"); i > maxStops {
			t.Fatalf("the keys do not reach %v", target)
		}
	}
}
