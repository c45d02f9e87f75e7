package keep

import (
	"maps"
	"slices"
	"sort"
	"time"

	"tricolor/solver/problem"
	"tricolor/web/internal/document"
	"tricolor/web/internal/stored"
)

// A small drawing is saved at each edit, and a large one after a pause.
const (
	saveAtOnceWeight = 2000
	bytesPerWeight   = 20 // of a draft
	savePause        = time.Second
)

// refused is the latest version of a drawing that could not be saved.
type refused struct {
	stored.Drawing
	work *Work
	// number counts refusals.
	number int
}

func (k *Keeper) refuse(work *Work, d stored.Drawing) {
	k.refusals++
	k.unsaved[work] = &refused{d, work, k.refusals}
}

// inOrder lists the unsaved drawings, the newest first.
func (k *Keeper) inOrder() []*refused {
	all := slices.Collect(maps.Values(k.unsaved))
	sort.SliceStable(all, func(i, j int) bool { return all[i].number > all[j].number })
	return all
}

// recheck makes "Saved" true again after another tab has written.
func (k *Keeper) recheck() {
	library, work := k.app.Host.Library(), k.work()
	switch {
	case k.State() != "saved":
	case k.hold.Deleted(library):
		work.id = ""
		k.save()
	case !library.Has(work.id):
		k.save()
	default:
		k.hold.Set(library, work.id)
	}
	if k.app.Dialog() == "open" {
		k.PublishLibrary()
	}
}

// Schedule has the drawing on show saved, at once or after a pause.
func (k *Keeper) Schedule() {
	switch work, d := k.onShow(); {
	case k.app.Embedded:
	case document.Weight(d.Instance)+len(work.Draft.Text)/bytesPerWeight <= saveAtOnceWeight:
		k.save()
	case !k.due:
		k.due = true
		k.app.After(savePause, k.Flush)
	}
}

// Flush does a save that is due.
func (k *Keeper) Flush() {
	if k.due {
		k.save()
	}
}

// needsSaving reports whether a version holds work that the library lacks. Asking
// another question of an example or a file is none.
func (w *Work) needsSaving(in *problem.Instance, library stored.Library) bool {
	switch {
	case w.Kept == nil || w.Draft.Text != w.Draft.kept:
		return true
	case w.id != "":
		return in != w.Kept || !library.Has(w.id)
	}
	asked, err := document.Apply(w.Kept, document.Ask{Kind: in.Kind})
	return err != nil || !document.Equal(asked, in)
}

func (k *Keeper) entryOf(d stored.Drawing, saved time.Time) stored.Entry {
	e := stored.Entry{Summary: k.summary(d.Instance), Saved: saved.UnixMilli()}
	if d.Draft != "" {
		e.Summary += " · unfinished text"
	}
	return e
}

// store saves a version of a drawing in place of its last, and reports whether it could.
func (k *Keeper) store(work *Work, d stored.Drawing) bool {
	library := k.app.Host.Library()
	id, err := library.Save(d, k.entryOf(d, time.Now()))
	if err != nil {
		return false
	}
	previous := work.id
	work.id, work.Kept, work.Draft.kept = id, d.Instance, d.Draft
	k.hold.Replace(library, previous, k.work().id)
	delete(k.unsaved, work)
	return true
}

func (k *Keeper) save() {
	work, d := k.onShow()
	library := k.app.Host.Library()
	d.Draft, k.due = work.Draft.Text, false
	delete(k.unsaved, work)
	if work.needsSaving(d.Instance, library) && !k.store(work, d) {
		k.refuse(work, d)
	}
	k.hold.Set(library, work.id)
	k.remember()
}

// saveRefused tries again to save what storage had refused.
func (k *Keeper) saveRefused() {
	saved := false
	for _, u := range slices.Backward(k.inOrder()) {
		saved = k.store(u.work, u.Drawing) || saved
	}
	if saved {
		k.remember()
	}
}

// remember notes for a reload the drawing on show, and all that are not saved.
func (k *Keeper) remember() {
	work, d := k.onShow()
	session := stored.Session{Drawing: d, ID: work.id, Unsaved: k.unsaved[work] != nil}
	session.Drawing.Draft = work.Draft.Text
	for _, u := range k.inOrder() {
		if u.work != work {
			session.Others = append(session.Others, stored.Session{Drawing: u.Drawing, ID: u.work.id, Unsaved: true})
		}
	}
	if others := session.Others; len(others) > 0 && work.id == "" && !session.Unsaved {
		session = others[0] // work comes before what was only looked at
		session.Others = others[1:]
	}
	// A failure here loses nothing that the library holds, and the rest is reported as unsaved.
	_ = k.app.Host.Library().Remember(session)
}

// State says how the drawing on show stands: "saved", "due", "failed", or "" if it needs no saving.
func (k *Keeper) State() string {
	switch work := k.work(); {
	case k.unsaved[work] != nil:
		return "failed"
	case k.due:
		return "due"
	case work.id != "":
		return "saved"
	}
	return ""
}
