// Package teacher is the view in which a teacher writes an assignment, gives it
// out, and grades what comes back.
package teacher

import (
	"errors"
	"net/url"
	"strings"

	"tricolor/solver/problem"
	"tricolor/web/internal/assign/homework"
	"tricolor/web/internal/exercise/desk"
	"tricolor/web/internal/protocol"
	"tricolor/web/internal/shell"
)

// The fields of a fragment. All but the first also name a screen.
const (
	field        = "assign"  // an assignment's key, or nothing for the list
	giveField    = "give"    // giving it out
	gradeField   = "grade"   // grading the edition with an ID, or the newest
	replayField  = "replay"  // one student's work
	drawingField = "drawing" // the list, with the studio's drawing to be set as a task
)

// The other screens.
const (
	listScreen  = "list"
	writeScreen = "write"
)

// View is the teacher's view.
type View struct {
	app    *shell.App
	desk   *desk.Desk
	studio func() *problem.Instance
	files  cabinet

	screen string
	// draft is the assignment on show. Its Key is "" if there is none.
	draft homework.Assignment
	// unsaved says that the browser refused the last change.
	unsaved bool

	list   list
	editor editor
	giving giving
	book   gradebook
	intake intake
	replay replay
}

// New returns the view. Studio returns the drawing that is open there.
func New(app *shell.App, d *desk.Desk, studio func() *problem.Instance) *View {
	v := &View{app: app, desk: d, studio: studio, files: newCabinet(app.Host.Library())}
	app.Listen(v.openFiles)
	return v
}

// Draft returns the assignment with a key, as it is now.
func (v *View) Draft(key string) (homework.Assignment, error) {
	a, err := v.files.draft(key)
	if err == nil {
		err = a.Validate()
	}
	return a, err
}

// Name implements shell.View.
func (v *View) Name() string { return "assign" }

// Claims implements shell.View.
func (v *View) Claims(route url.Values) bool {
	return route.Has(field) || route.Has(homework.HandIns.Field)
}

// Enter implements shell.View.
func (v *View) Enter(route url.Values) {
	v.desk.Stop()
	was := v.screen
	v.draft, v.screen = homework.Assignment{}, listScreen
	if key := route.Get(field); key != "" {
		draft, err := v.files.draft(key)
		if err != nil {
			v.app.Fail(err)
		} else {
			v.draft, v.screen = draft, writeScreen
		}
	}
	switch {
	case route.Has(homework.HandIns.Field):
		v.enterGrades("")
		v.openLink(route.Get(homework.HandIns.Field))
	case route.Has(replayField) && v.replay.row != nil && v.book.edition.Key == v.draft.Key:
		v.enterReplay()
		return
	case route.Has(gradeField) && (v.draft.Key != "" || route.Get(field) == ""):
		v.enterGrades(route.Get(gradeField))
	case v.draft.Key == "":
		v.enterList(route.Has(drawingField))
	case route.Has(giveField):
		v.screen = giveField
		v.enterEditor()
	default:
		v.enterEditor()
	}
	if was == replayField && v.screen == gradeField {
		v.app.Host.Focus(rowID(v.replay.index))
	} else if was != "" {
		v.app.Host.Focus("assign-heading")
	}
}

// Leave implements shell.View.
func (v *View) Leave() {
	v.desk.Stop()
	v.screen = ""
}

// route returns the fragment of an assignment, with further fields.
func route(key string, fields ...string) string {
	first := field
	if key != "" {
		first += "=" + key
	}
	return strings.Join(append([]string{first}, fields...), "&")
}

func (v *View) worker() shell.Worker { return v.app.Worker("assign") }

// Handle implements shell.View.
func (v *View) Handle(in shell.Input) bool {
	switch {
	case in.Name == "storage":
		v.catchUp()
	case in.Name == "assign-screen":
		v.app.Go(route(v.draft.Key, strings.Fields(in.Value)...))
	case v.screen == listScreen:
		return v.handleList(in)
	case v.screen == gradeField:
		return v.handleGrades(in)
	case v.screen == replayField:
		return v.desk.Handle(in) || v.handleReplay(in)
	default:
		return v.handleGiving(in) || v.handleEditor(in)
	}
	return true
}

// catchUp takes in what another tab has saved.
func (v *View) catchUp() {
	if draft, err := v.files.draft(v.draft.Key); err == nil {
		v.draft = draft
	}
	switch v.screen {
	case listScreen:
		v.publishList()
	case writeScreen, giveField:
		v.showDraft()
	case gradeField:
		v.openBook(v.book.id)
	}
}

// Model implements shell.View.
func (v *View) Model() any {
	model := shell.Fields{"screen": v.screen, "key": v.draft.Key, "heading": "Homework", "unsaved": v.unsaved}
	if a := v.draft; a.Key != "" {
		model["heading"], model["summary"], model["empty"] = a.Heading(), a.Summary(), len(a.Tasks) == 0
		model["title"], model["instructions"], model["rules"] = a.Title, a.Instructions, a.Rules
		model["changed"] = v.editor.changed
	} else if v.screen == gradeField {
		model["heading"] = "Grade hand-ins"
	}
	switch v.screen {
	case giveField:
		model["give"] = v.givingModel()
	case gradeField:
		model["busy"], model["links"] = v.gradingStatus(), v.intake.typed
	case replayField:
		model["replay"] = v.replay.model
	}
	return model
}

// download saves a file that a job has made.
func (v *View) download(name, mediaType string) func(protocol.File, error) {
	return func(f protocol.File, err error) {
		if err != nil {
			v.app.Fail(errors.New(name + " could not be made: " + err.Error()))
			return
		}
		v.app.Host.Download(name, mediaType, f.Bytes)
		v.app.Notify("Saved " + name + ".")
	}
}
