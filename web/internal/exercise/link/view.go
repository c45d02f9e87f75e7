package link

import (
	"net/url"

	"tricolor/web/internal/exercise"
	"tricolor/web/internal/exercise/desk"
	"tricolor/web/internal/shell"
)

// View shows one task, and nothing that would solve it. It keeps the work in the URL.
type View struct {
	app  *shell.App
	desk *desk.Desk
	task exercise.Task
	// fragment holds the task and the work so far.
	fragment string
	failure  string
}

// NewView returns the view.
func NewView(app *shell.App, d *desk.Desk) *View { return &View{app: app, desk: d} }

// Name implements shell.View.
func (v *View) Name() string { return "task" }

// Claims implements shell.View.
func (v *View) Claims(route url.Values) bool { return route.Has(kindField) }

// Enter implements shell.View.
func (v *View) Enter(route url.Values) {
	task, work, err := Parse(route)
	if v.task, v.failure = task, ""; err != nil {
		v.desk.Stop()
		v.app.Stage.Clear()
		v.failure = shell.Sentence(err.Error())
		return
	}
	opts := desk.Options{Hints: true, Feedback: true, Changed: func(c desk.Change) {
		v.keep(c.Work)
		v.app.Host.SetFragment(v.fragment, false)
	}}
	if task.Drawing != nil {
		opts.Kicker = task.Drawing.Title
	}
	v.keep(work)
	v.desk.Start(task, work, opts)
}

func (v *View) keep(work exercise.Work) {
	if fragment, err := Fragment(v.task, work); err != nil {
		v.app.Fail(err)
	} else {
		v.fragment = fragment
	}
}

// Leave implements shell.View.
func (v *View) Leave() { v.desk.Stop() }

// Handle implements shell.View.
func (v *View) Handle(in shell.Input) bool {
	switch in.Name {
	case "copy-task":
		v.desk.WhenIdle(func() {
			v.app.Host.Copy(v.app.Host.Address() + v.fragment)
			v.app.Notify("Copied. The link holds the task and your work.")
		})
	case "another-task":
		next := v.task
		next.Seed++
		if fragment, err := Fragment(next, ""); err == nil {
			v.app.Go(fragment)
		}
	default:
		return v.desk.Handle(in)
	}
	return true
}

// Model implements shell.View.
func (v *View) Model() any {
	return shell.Fields{"failure": v.failure, "generated": v.task.Drawing == nil, "linkable": v.app.Host.Address() != ""}
}
