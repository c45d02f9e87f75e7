package studio

import (
	"fmt"
	"slices"
	"time"

	"tricolor/solver/problem"
	"tricolor/web/internal/document"
	"tricolor/web/internal/shell"
	"tricolor/web/internal/stored"
)

// A small drawing is saved at each edit, and a large one after a pause.
const (
	saveAtOnceWeight = 2000
	savePause        = time.Second
)

// saver is the state of the autosave.
type saver struct {
	due bool
	// unsaved holds the drawings that storage refused, for as long as the page lives.
	unsaved map[*drawing]*problem.Instance
}

func (s *Studio) scheduleSave() {
	switch {
	case s.app.Embedded:
	case document.Weight(s.Current()) <= saveAtOnceWeight:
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

// needsSaving reports whether a version holds work. Asking another question of
// an example or a file is none.
func (d *drawing) needsSaving(in *problem.Instance) bool {
	if d.kept == nil || d.id != "" {
		return in != d.kept
	}
	asked, err := document.Apply(d.kept, document.Ask{Kind: in.Kind})
	return err != nil || !document.Equal(asked, in)
}

func (s *Studio) save() {
	in, owner, library := s.Current(), s.owner(), s.app.Host.Library()
	s.saver.due = false
	delete(s.saver.unsaved, owner)
	if owner.needsSaving(in) {
		id, err := library.Save(owner.id, s.stored(), summary(in), time.Now())
		if err == nil {
			owner.id, owner.kept = id, in
		} else {
			if s.saver.unsaved == nil {
				s.saver.unsaved = map[*drawing]*problem.Instance{}
			}
			s.saver.unsaved[owner] = in
		}
	}
	unsaved := s.saver.unsaved[owner] != nil
	if unsaved || len(s.saver.unsaved) == 0 { // the tab's memory may be the only copy of earlier work
		// A failure here loses nothing that the library holds, and the rest is reported as unsaved.
		_ = library.Remember(stored.Session{Drawing: s.stored(), ID: owner.id, Unsaved: unsaved})
	}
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

func unsavedID(owner *drawing) string { return fmt.Sprintf("%p", owner) }

func (s *Studio) publishLibrary() {
	s.flush()
	var rows []shell.Fields
	for owner, in := range s.saver.unsaved {
		rows = append(rows, shell.Fields{"id": unsavedID(owner), "title": titleOf(in), "about": summary(in) + " · not saved: in this tab only"})
	}
	for _, e := range s.app.Host.Library().Entries() {
		title := titleOf(&problem.Instance{Title: e.Title})
		rows = append(rows, shell.Fields{
			"id": e.ID, "title": title, "about": e.Summary + " · " + ago(time.Since(time.UnixMilli(e.Saved))),
			"remove": "Delete " + title,
		})
	}
	s.app.Publish("library", shell.Fields{"rows": rows})
}

func ago(d time.Duration) string {
	const day = 24 * time.Hour
	switch {
	case d < time.Minute:
		return "just now"
	case d < time.Hour:
		return shell.Count(int(d/time.Minute), "minute", "minutes") + " ago"
	case d < day:
		return shell.Count(int(d/time.Hour), "hour", "hours") + " ago"
	}
	return shell.Count(int(d/day), "day", "days") + " ago"
}

func (s *Studio) openSaved(id string) {
	for owner, in := range s.saver.unsaved {
		if unsavedID(owner) == id {
			s.open(in, owner)
			return
		}
	}
	d, err := s.app.Host.Library().Load(id)
	if err != nil {
		s.app.Fail(err)
		return
	}
	s.open(d.Instance, &drawing{id: id, first: d.First})
	s.borrow(d.Engine, d.Seed)
}

// forget deletes a saved drawing, and offers to put it back.
func (s *Studio) forget(id string) {
	library := s.app.Host.Library()
	entries := library.Entries()
	i := slices.IndexFunc(entries, func(e stored.Entry) bool { return e.ID == id })
	d, err := library.Load(id)
	library.Remove(id)
	if owner := s.owner(); owner.id == id {
		owner.id = ""
	}
	s.save() // there may be room now
	s.publishLibrary()
	if err != nil || i < 0 {
		return
	}
	s.app.Offer("Deleted "+titleOf(d.Instance)+".", "Undo", func() {
		if _, err := library.Save("", d, entries[i].Summary, time.UnixMilli(entries[i].Saved)); err != nil {
			s.open(d.Instance, &drawing{})
		}
		s.publishLibrary()
	})
}
