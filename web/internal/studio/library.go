package studio

import (
	"fmt"
	"slices"
	"time"

	"tricolor/solver/problem"
	"tricolor/web/internal/shell"
	"tricolor/web/internal/stored"
)

func (r *refused) id() string { return fmt.Sprintf("%p", r.owner) }

// publishLibrary lists the user's drawings under Open.
func (s *Studio) publishLibrary() {
	s.flush()
	var rows []shell.Fields
	for _, u := range s.saver.inOrder() {
		rows = append(rows, shell.Fields{"id": u.id(), "title": titleOf(u.Instance), "about": summary(u.Instance) + " · not saved: in this tab only"})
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
	for _, u := range s.saver.unsaved {
		if u.id() == id {
			s.open(u.Instance, u.owner)
			s.showDraft()
			return
		}
	}
	d, err := s.app.Host.Library().Load(id)
	if err != nil {
		s.app.Fail(err)
		return
	}
	s.open(d.Instance, &drawing{id: id, first: d.First, draft: savedDraft(d.Draft)})
	s.borrow(d.Engine, d.Seed)
	s.showDraft()
}

// forget deletes a saved drawing, and offers to put it back.
func (s *Studio) forget(id string) {
	library := s.app.Host.Library()
	entries := library.Entries()
	i := slices.IndexFunc(entries, func(e stored.Entry) bool { return e.ID == id })
	d, err := library.Load(id)
	library.Delete(id)
	if owner := s.owner(); owner.id == id {
		owner.id = ""
	}
	s.save()
	s.saveRefused() // there may be room now
	s.publishLibrary()
	if err != nil || i < 0 {
		return
	}
	s.app.Offer("Deleted "+titleOf(d.Instance)+".", "Undo", func() {
		if _, err := library.Save(d, entries[i]); err != nil {
			s.saver.refuse(&drawing{original: d.Instance, first: d.First, draft: draft{text: d.Draft}}, d)
			s.remember()
		}
		s.publishLibrary()
	})
}
