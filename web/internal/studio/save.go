package studio

import (
	"maps"
	"slices"
	"sort"
	"time"

	"tricolor/solver/problem"
	"tricolor/web/internal/document"
	"tricolor/web/internal/shell"
	"tricolor/web/internal/stored"
)

// A small drawing is saved at each edit, and a large one after a pause.
const (
	saveAtOnceWeight = 2000
	bytesPerWeight   = 20 // of a draft
	savePause        = time.Second
)

// saver is the state of the autosave.
type saver struct {
	due  bool
	hold stored.Hold
	// unsaved holds the drawings that storage refused. They last as long as the tab.
	unsaved  map[*drawing]*refused
	refusals int
}

// refused is the latest version of a drawing that could not be saved.
type refused struct {
	stored.Drawing
	owner *drawing
	// number counts refusals.
	number int
}

func (v *saver) refuse(owner *drawing, d stored.Drawing) {
	if v.unsaved == nil {
		v.unsaved = map[*drawing]*refused{}
	}
	v.refusals++
	v.unsaved[owner] = &refused{d, owner, v.refusals}
}

// inOrder lists the unsaved drawings, the newest first.
func (v *saver) inOrder() []*refused {
	all := slices.Collect(maps.Values(v.unsaved))
	sort.SliceStable(all, func(i, j int) bool { return all[i].number > all[j].number })
	return all
}

// keep takes the inputs about saved work, whichever view is on show. For "flush"
// it reports whether closing the tab would lose any.
func (s *Studio) keep(in shell.Input) bool {
	switch {
	case s.app.Embedded:
	case in.Name == "file" && stored.IsBackup(in.Bytes):
		if err := s.restore(in.Bytes); in.Promise != 0 {
			s.app.Host.Settle(in.Promise, nil, err)
		}
		return true
	case in.Name == "back-up":
		s.backUp()
		return true
	case in.Name == "flush":
		s.flush()
		s.saveRefused()
		return s.app.Host.Library().SaveRecords() || len(s.saver.unsaved) > 0
	case in.Name == "storage": // the view on show hears of it too
		s.recheck()
	case in.Name == "leave-page":
		s.saver.hold.Set(s.app.Host.Library(), "")
	}
	return false
}

// resume takes up what the tab had before it was loaded.
func (s *Studio) resume(session stored.Session) {
	owner := s.owner()
	owner.draft = savedDraft(session.Drawing.Draft)
	for _, other := range slices.Backward(session.Others) {
		other.Drawing.Instance = document.Drawable(other.Drawing.Instance)
		s.saver.refuse(&drawing{id: other.ID, original: other.Drawing.Instance, first: other.Drawing.First, draft: draft{text: other.Drawing.Draft}}, other.Drawing)
	}
	if session.Unsaved {
		s.save()
	} else if owner.kept = owner.original; !s.app.Embedded {
		s.saver.hold.Set(s.app.Host.Library(), owner.id)
	}
	s.saveRefused()
	s.showDraft()
}

// recheck makes "Saved" true again after another tab has written.
func (s *Studio) recheck() {
	library, owner := s.app.Host.Library(), s.owner()
	switch {
	case s.saveState() != "saved":
	case s.saver.hold.Deleted(library):
		owner.id = ""
		s.save()
	case !library.Has(owner.id):
		s.save()
	default:
		s.saver.hold.Set(library, owner.id)
	}
	if s.app.Dialog() == "open" {
		s.publishLibrary()
	}
}

func (s *Studio) scheduleSave() {
	switch {
	case s.app.Embedded:
	case document.Weight(s.Current())+len(s.owner().draft.text)/bytesPerWeight <= saveAtOnceWeight:
		s.save()
	case !s.saver.due:
		s.saver.due = true
		s.app.After(savePause, s.flush)
	}
}

func (s *Studio) flush() {
	if s.saver.due {
		s.save()
	}
}

func (s *Studio) stored() stored.Drawing {
	return stored.Drawing{Instance: s.Current(), Engine: s.engine, Seed: s.seed, First: s.owner().first}
}

// needsSaving reports whether a version holds work that the library lacks. Asking
// another question of an example or a file is none.
func (d *drawing) needsSaving(in *problem.Instance, library stored.Library) bool {
	switch {
	case d.kept == nil || d.draft.text != d.draft.kept:
		return true
	case d.id != "":
		return in != d.kept || !library.Has(d.id)
	}
	asked, err := document.Apply(d.kept, document.Ask{Kind: in.Kind})
	return err != nil || !document.Equal(asked, in)
}

func entryOf(d stored.Drawing, saved time.Time) stored.Entry {
	e := stored.Entry{Summary: summary(d.Instance), Saved: saved.UnixMilli()}
	if d.Draft != "" {
		e.Summary += " · unfinished text"
	}
	return e
}

// store saves a version of a drawing in place of its last, and reports whether it could.
func (s *Studio) store(owner *drawing, d stored.Drawing) bool {
	library := s.app.Host.Library()
	id, err := library.Save(d, entryOf(d, time.Now()))
	if err != nil {
		return false
	}
	previous := owner.id
	owner.id, owner.kept, owner.draft.kept = id, d.Instance, d.Draft
	s.saver.hold.Replace(library, previous, s.owner().id)
	delete(s.saver.unsaved, owner)
	return true
}

func (s *Studio) save() {
	d, owner, library := s.stored(), s.owner(), s.app.Host.Library()
	d.Draft, s.saver.due = owner.draft.text, false
	delete(s.saver.unsaved, owner)
	if owner.needsSaving(d.Instance, library) && !s.store(owner, d) {
		s.saver.refuse(owner, d)
	}
	s.saver.hold.Set(library, owner.id)
	s.remember()
}

// saveRefused tries again to save what storage had refused.
func (s *Studio) saveRefused() {
	saved := false
	for _, u := range slices.Backward(s.saver.inOrder()) {
		saved = s.store(u.owner, u.Drawing) || saved
	}
	if saved {
		s.remember()
	}
}

// remember notes for a reload the drawing on show, and all that are not saved.
func (s *Studio) remember() {
	owner := s.owner()
	session := stored.Session{Drawing: s.stored(), ID: owner.id, Unsaved: s.saver.unsaved[owner] != nil}
	session.Drawing.Draft = owner.draft.text
	for _, u := range s.saver.inOrder() {
		if u.owner != owner {
			session.Others = append(session.Others, stored.Session{Drawing: u.Drawing, ID: u.owner.id, Unsaved: true})
		}
	}
	if others := session.Others; len(others) > 0 && owner.id == "" && !session.Unsaved {
		session = others[0] // work comes before what was only looked at
		session.Others = others[1:]
	}
	// A failure here loses nothing that the library holds, and the rest is reported as unsaved.
	_ = s.app.Host.Library().Remember(session)
}

func (s *Studio) saveState() string {
	switch owner := s.owner(); {
	case s.saver.unsaved[owner] != nil:
		return "failed"
	case s.saver.due:
		return "due"
	case owner.id != "":
		return "saved"
	}
	return ""
}
