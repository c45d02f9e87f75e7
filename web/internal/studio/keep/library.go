package keep

import (
	"fmt"
	"slices"
	"time"

	"tricolor/solver/problem"
	"tricolor/web/internal/document"
	"tricolor/web/internal/shell"
	"tricolor/web/internal/stored"
)

func (r *refused) id() string { return fmt.Sprintf("%p", r.work) }

// PublishLibrary lists the user's drawings under Open.
func (k *Keeper) PublishLibrary() {
	k.Flush()
	var rows []shell.Fields
	for _, u := range k.inOrder() {
		rows = append(rows, shell.Fields{"id": u.id(), "title": document.Title(u.Instance), "about": k.summary(u.Instance) + " · not saved: in this tab only"})
	}
	for _, e := range k.app.Host.Library().Entries() {
		title := document.Title(&problem.Instance{Title: e.Title})
		rows = append(rows, shell.Fields{
			"id": e.ID, "title": title, "about": e.Summary + " · " + ago(time.Since(time.UnixMilli(e.Saved))),
			"remove": "Delete " + title,
		})
	}
	k.app.Publish("library", shell.Fields{"rows": rows})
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

// Load returns a drawing of that list with its Work, and whether it is from storage.
func (k *Keeper) Load(id string) (work *Work, d stored.Drawing, saved bool, err error) {
	for _, u := range k.unsaved {
		if u.id() == id {
			return u.work, u.Drawing, false, nil
		}
	}
	d, err = k.app.Host.Library().Load(id)
	return WorkOn(id, d), d, true, err
}

// Forget deletes a saved drawing, and offers to put it back.
func (k *Keeper) Forget(id string) {
	library := k.app.Host.Library()
	entries := library.Entries()
	i := slices.IndexFunc(entries, func(e stored.Entry) bool { return e.ID == id })
	d, err := library.Load(id)
	library.Delete(id)
	if work := k.work(); work.id == id {
		work.id = ""
	}
	k.save()
	k.saveRefused() // there may be room now
	k.PublishLibrary()
	if err != nil || i < 0 {
		return
	}
	k.app.Offer("Deleted "+document.Title(d.Instance)+".", "Undo", func() {
		if _, err := library.Save(d, entries[i]); err != nil {
			k.refuse(unsavedWork("", d), d)
			k.remember()
		}
		k.PublishLibrary()
	})
}
