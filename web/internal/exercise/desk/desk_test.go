package desk_test

import (
	"fmt"
	"net/url"
	"testing"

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
