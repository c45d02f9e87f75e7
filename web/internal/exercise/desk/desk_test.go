package desk_test

import (
	"fmt"
	"net/url"
	"strings"
	"testing"

	"tricolor/solver/problem"
	"tricolor/web/internal/exercise"
	"tricolor/web/internal/exercise/desk"
	"tricolor/web/internal/exercise/exercisetest"
	"tricolor/web/internal/shell"
	"tricolor/web/internal/shelltest"
)

// room is a view with nothing but a desk.
type room struct {
	*shelltest.Page
	desk *desk.Desk
	last desk.Change
}

func (r *room) Name() string               { return "room" }
func (r *room) Claims(url.Values) bool     { return true }
func (r *room) Enter(url.Values)           {}
func (r *room) Leave()                     {}
func (r *room) Intercept(shell.Input) bool { return false }
func (r *room) Handle(in shell.Input) bool { return r.desk.Handle(in) }
func (r *room) Model() any                 { return nil }

func sit(task exercise.Task, work exercise.Work, opts desk.Options) *room {
	r := &room{Page: shelltest.New("")}
	r.desk = desk.New(r.App)
	r.App.Install(r)
	r.Start("")
	opts.Changed = func(c desk.Change) { r.last = c }
	r.desk.Start(task, work, opts)
	r.Work()
	return r
}

func (r *room) expect(t *testing.T, path, want string) {
	t.Helper()
	if got := r.Text("exercise." + path); got != want {
		t.Errorf("%s is %q, want %q", path, got, want)
	}
}

func TestEveryTaskCanBeSolvedAndFailedThroughTheInterface(t *testing.T) {
	for _, task := range exercisetest.Tasks() {
		if task.Options["size"] != "" {
			continue // the same gestures, only more
		}
		t.Run(fmt.Sprint(task.Kind, task.Options), func(t *testing.T) {
			r := sit(task, "", desk.Options{Feedback: true})
			r.expect(t, "status", "")
			exercisetest.Solve(t, r.Page, task)
			if r.expect(t, "status", "right"); !r.last.Solved || r.last.Verdict.Score != 1 {
				t.Errorf("the last change was %+v", r.last)
			}
			r = sit(task, "", desk.Options{Feedback: true})
			exercisetest.Fail(t, r.Page, task)
			if r.last.Solved || r.last.Verdict.Score != 0 || r.last.Verdict.Misses != 1 {
				t.Errorf("the last change was %+v", r.last)
			}
			r.expect(t, "status", "wrong")
		})
	}
}

func path() exercise.Task {
	in := &problem.Instance{
		Kind: problem.Vertex, Names: []string{"a", "b", "c"}, Edges: [][2]int{{0, 1}, {1, 2}},
		Positions: []problem.Point{{}, {X: 100}, {X: 200}},
	}
	return exercise.Task{Version: 1, Kind: exercise.Color, Drawing: in}
}

func TestGesturesWaitTheirTurnAndNoneIsLost(t *testing.T) {
	r := sit(path(), "", desk.Options{})
	for _, key := range []string{"ArrowRight", "Enter", "ArrowRight", "Enter", "Enter", "ArrowRight", "3"} {
		r.App.Handle(shell.Input{Name: "key", Value: key, OnStage: true})
	}
	var saved exercise.Work
	r.desk.WhenIdle(func() { saved = r.last.Work })
	if r.Work(); saved != "1C0.1C1.1C1.2C2.3" || r.last.Brief != "1C0.1C1.2C2.3" {
		t.Errorf("saved %q, after %+v", saved, r.last)
	}
	if r.expect(t, "status", ""); r.last.Solved || r.last.Verdict.Score != 1 {
		t.Errorf("without feedback, the last change was %+v", r.last)
	}
}

func TestAReplayStepsThroughTheWorkAndChangesNothing(t *testing.T) {
	r := sit(path(), "1C0.1C1.1HUC1.2C2.1", desk.Options{Replay: true})
	r.expect(t, "replay.place", "Move 6 of 6")
	r.expect(t, "status", "right")
	r.Send("task-seek", "2")
	r.expect(t, "replay.said", "b is R.")
	r.expect(t, "status", "wrong")
	r.Press("ArrowRight")
	r.expect(t, "hint", "With the colors that you gave, this cannot be finished.")
	r.Drag(r.At("v2", 0))
	r.Send("task-press", "undo")
	if r.expect(t, "replay.place", "Move 3 of 6"); r.last.Work != "" {
		t.Errorf("a replay reported %+v", r.last)
	}
}

func TestADragJoinsOrMovesAndAClickAdds(t *testing.T) {
	task := exercise.Task{Version: 1, Kind: exercise.Build, Options: map[string]string{"goal": "no-triangle"}}
	r := sit(task, "", desk.Options{})
	middle := r.App.Stage.View.Camera.ToScreen(problem.Point{})
	r.Drag(r.At("v0", 0), middle, r.At("v2", 0))
	r.Drag(r.At("v1", 0), r.App.Stage.View.Camera.ToScreen(problem.Point{X: 100, Y: -150}))
	r.Drag(middle)
	r.Send("task-press", "erase")
	r.Drag(r.At("v3", 0))
	if r.last.Work != "1J0.2G1.ia.hlVi0.i0D3" {
		t.Errorf("the work is %q", r.last.Work)
	}
}

func TestDamagedWorkCanBeBegunAfresh(t *testing.T) {
	r := sit(path(), "1C9.1", desk.Options{})
	if !strings.Contains(r.Text("exercise.failure"), "damaged") {
		t.Errorf("the failure is %q", r.Text("exercise.failure"))
	}
	r.Send("task-reset", "")
	r.expect(t, "progress", "0 of 3 colored")
}

func TestWrittenQuestions(t *testing.T) {
	quiz := &exercise.Quiz{Value: 243, Answers: []exercise.Answer{{Text: "Two", Why: "Try a triangle."}, {Text: "Three", Right: true}}}
	for kind, why := range map[exercise.Kind]string{exercise.Pick: "Try a triangle.", exercise.Number: "That is too small."} {
		task := exercise.Task{Version: 1, Kind: kind, Question: "How many?", Quiz: quiz}
		r := sit(task, "", desk.Options{Feedback: true})
		exercisetest.Fail(t, r.Page, task)
		r.expect(t, "feedback", why)
		exercisetest.Solve(t, r.Page, task)
		r.expect(t, "status", "right")
	}
}
