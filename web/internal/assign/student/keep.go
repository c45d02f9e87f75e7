package student

import (
	"fmt"
	"slices"

	"tricolor/web/internal/assign/homework"
	"tricolor/web/internal/shell"
)

// progressVersion is that of the homework.Progress on the shelf.
const progressVersion = 1

// merge joins what two tabs, or a browser and a backup, have of one student's work.
func merge(older, newer homework.Progress) homework.Progress {
	for i := range min(len(older.Answers), len(newer.Answers)) {
		if newer.Answers[i].Work == "" {
			newer.Answers[i] = older.Answers[i]
		}
	}
	return newer
}

// kept returns the progress under a name on the shelf, if it is of this assignment.
func (v *View) kept(sheet string) (homework.Progress, bool) {
	p, found, err := v.shelf.Get(sheet)
	if err != nil && sheet == v.sheet && v.place == overview {
		v.app.Fail(fmt.Errorf("some of your earlier work cannot be opened: %w", err))
	}
	return p, found && p.Assignment == v.id && len(p.Answers) == len(v.assignment.Tasks)
}

func (v *View) listEarlier() {
	v.earlier = nil
	for _, sheet := range v.shelf.Names() {
		if p, ok := v.kept(sheet); ok && v.preview == "" && !v.app.Embedded {
			begun := len(slices.DeleteFunc(p.Answers, func(a homework.Answer) bool { return a.Work == "" }))
			v.earlier = append(v.earlier, shell.Fields{"sheet": sheet, "name": p.Name, "about": fmt.Sprintf("%d of %d begun", begun, len(v.assignment.Tasks))})
		}
	}
}

// shelve gives a student's work its place on the shelf. It reports whether there
// was work already, which it then opens.
func (v *View) shelve(key string) bool {
	if v.app.Embedded {
		v.trouble = "Your work is not saved in this frame. Hand it in before you leave."
		return false
	}
	// The sheet's name goes in the address, where the student's name should not.
	v.sheet = homework.Digest([]byte(v.id + key))
	if v.resume(v.sheet, overview) {
		return true
	}
	v.save(func(*homework.Progress) {})
	return false
}

// resume opens the work under a name on the shelf, and reports whether there is any.
func (v *View) resume(sheet string, place int) bool {
	p, ok := v.kept(sheet)
	if !ok || v.preview != "" || v.app.Embedded {
		return false
	}
	v.tasks = nil
	v.deal(p, func(string) {
		v.sheet = sheet
		v.show(place)
	})
	return true
}

// save makes one change to what is on the shelf, so that another tab's changes stay.
func (v *View) save(change func(kept *homework.Progress)) {
	if v.sheet == "" {
		return
	}
	p, ok := v.kept(v.sheet)
	if !ok || v.trouble != "" {
		p = merge(p, homework.Progress{Assignment: v.id, Name: v.progress.Name, Answers: slices.Clone(v.progress.Answers)})
	}
	change(&p)
	if v.trouble = ""; v.shelf.Put(v.sheet, p) != nil {
		v.trouble = "Not saved: this browser’s storage is full or blocked. Hand in your work before you close this tab."
	}
}

// catchUp takes in what another tab has saved.
func (v *View) catchUp() {
	p, ok := v.kept(v.sheet)
	if !ok || v.trouble != "" || p.Name == v.progress.Name && slices.Equal(p.Works(), v.progress.Works()) {
		return
	}
	v.desk.Stop() // a move made now would be on the work as it was
	v.deal(p, func(string) { v.show(v.place) })
}
