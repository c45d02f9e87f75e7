// Package keep is the studio's autosave: it stores each drawing as it changes, lists
// what is stored, and makes and restores backups.
package keep

import (
	"slices"

	"tricolor/solver/problem"
	"tricolor/solver/trace"
	"tricolor/web/internal/document"
	"tricolor/web/internal/shell"
	"tricolor/web/internal/stored"
)

// Work is what is kept of one drawing through all its versions.
type Work struct {
	// Kept is the version that needs no saving: the one opened, or the last saved.
	Kept *problem.Instance
	// First is the rule that runs try before all others.
	First trace.Rule
	Draft Draft
	// id is that of the last save, or "".
	id string
}

// Draft is text in the pane that a drawing does not follow yet, as when it has a mistake.
type Draft struct {
	Text string
	// Over is the version that it was typed over, or nil for the one first shown.
	Over *problem.Instance
	// kept is the text that needs no saving.
	kept string
}

// WorkOn returns the Work of a drawing that is saved under an ID.
func WorkOn(id string, d stored.Drawing) *Work {
	return &Work{id: id, First: d.First, Draft: Draft{Text: d.Draft, kept: d.Draft}}
}

func unsavedWork(id string, d stored.Drawing) *Work {
	return &Work{id: id, First: d.First, Draft: Draft{Text: d.Draft}}
}

// Keeper saves the drawing on show.
type Keeper struct {
	app *shell.App
	// onShow returns that drawing, and summary says in a few words what an instance has.
	onShow  func() (*Work, stored.Drawing)
	summary func(*problem.Instance) string

	due  bool
	hold stored.Hold
	// unsaved holds the drawings that storage refused. They last as long as the tab.
	unsaved  map[*Work]*refused
	refusals int
}

// New returns a Keeper for whichever drawing onShow gives.
func New(app *shell.App, onShow func() (*Work, stored.Drawing), summary func(*problem.Instance) string) *Keeper {
	return &Keeper{app: app, onShow: onShow, summary: summary, unsaved: map[*Work]*refused{}}
}

func (k *Keeper) work() *Work {
	work, _ := k.onShow()
	return work
}

// Resume takes up what the tab had before it was loaded. The session's drawing is on show.
func (k *Keeper) Resume(session stored.Session) {
	for _, other := range slices.Backward(session.Others) {
		other.Drawing.Instance = document.Drawable(other.Drawing.Instance)
		k.refuse(unsavedWork(other.ID, other.Drawing), other.Drawing)
	}
	if work, d := k.onShow(); session.Unsaved {
		k.save()
	} else if work.Kept = d.Instance; !k.app.Embedded {
		k.hold.Set(k.app.Host.Library(), work.id)
	}
	k.saveRefused()
}

// Handle takes the inputs about saved work, whichever view is on show. For "flush"
// it reports whether closing the tab would lose any.
func (k *Keeper) Handle(in shell.Input) bool {
	switch in.Name {
	case "back-up":
		k.backUp()
		return true
	case "flush":
		k.Flush()
		k.saveRefused()
		return k.app.Host.Library().SaveRecords() || len(k.unsaved) > 0
	case "storage": // the view on show hears of it too
		k.recheck()
	case "leave-page":
		k.hold.Set(k.app.Host.Library(), "")
	}
	return false
}
