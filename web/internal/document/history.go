package document

import (
	"slices"

	"tricolor/solver/problem"
)

// maxWeight bounds the parts of all remembered versions together, and so the
// memory that undo takes. Each version counts for at least minWeight.
const (
	maxWeight = 1_000_000
	minWeight = 500
)

// maxBrowsed bounds a row of unedited drawings in the past.
const maxBrowsed = 8

// Version is one state of one drawing.
type Version struct {
	Instance *problem.Instance
	// Owner is the caller's handle on the drawing that this is a version of.
	Owner any
	// edited is set on every version of a drawing but the first.
	edited bool
}

// History is the current Version, with those that undo and redo lead to.
// Opening a drawing is a step like any other, so it destroys nothing.
type History struct {
	past, future []Version
	now          Version
	gesture      string
}

// NewHistory starts with one drawing and nothing to undo.
func NewHistory(in *problem.Instance, owner any) *History {
	return &History{now: Version{Instance: Drawable(in), Owner: owner}}
}

// Now returns the current version.
func (h *History) Now() Version { return h.now }

// Do applies edits as one step. Edits that change nothing make no step.
func (h *History) Do(edits ...Edit) error { return h.Continue("", edits...) }

// Continue is Do, except that consecutive calls with one gesture name, such as
// the keystrokes of a word, undo together.
func (h *History) Continue(gesture string, edits ...Edit) error {
	next, err := Apply(h.now.Instance, edits...)
	if err != nil || Equal(next, h.now.Instance) {
		return err
	}
	if gesture == "" || gesture != h.gesture {
		h.push()
	}
	h.now.Instance, h.now.edited, h.gesture = next, true, gesture
	return nil
}

// EndGesture makes the next edit a step of its own.
func (h *History) EndGesture() { h.gesture = "" }

// Open moves on to another drawing. Of drawings that were only looked at, undo
// leads back through the last few.
func (h *History) Open(in *problem.Instance, owner any) {
	h.push()
	h.now, h.gesture = Version{Instance: Drawable(in), Owner: owner}, ""
	oldest := len(h.past) - maxBrowsed - 1
	if oldest >= 0 && !slices.ContainsFunc(h.past[oldest:], func(v Version) bool { return v.edited }) {
		h.past = slices.Delete(h.past, oldest, oldest+1)
	}
}

func (h *History) push() {
	h.past, h.future = append(h.past, h.now), nil
	weight := 0
	for i := len(h.past) - 2; i >= 0; i-- {
		if weight += max(Weight(h.past[i].Instance), minWeight); weight > maxWeight {
			clear(h.past[:i+1])
			h.past = h.past[i+1:]
			return
		}
	}
}

// CanUndo reports whether Undo would do anything.
func (h *History) CanUndo() bool { return len(h.past) > 0 }

// CanRedo reports whether Redo would do anything.
func (h *History) CanRedo() bool { return len(h.future) > 0 }

// Undo takes back one step.
func (h *History) Undo() { h.shift(&h.past, &h.future) }

// Redo repeats the step that Undo took back.
func (h *History) Redo() { h.shift(&h.future, &h.past) }

func (h *History) shift(from, to *[]Version) {
	if last := len(*from) - 1; last >= 0 {
		*to = append(*to, h.now)
		h.now, *from, h.gesture = (*from)[last], (*from)[:last], ""
	}
}
