package learn

import (
	"maps"

	"tricolor/web/internal/exercise"
	"tricolor/web/internal/stored"
)

// The course keeps one record. Every later release must go on reading version 1.
const (
	recordKind    = "progress"
	recordName    = "course"
	recordVersion = 1
)

// record is what the student has done. It names a page "lesson/page", by their IDs.
type record struct {
	// Place is the last page opened.
	Place string          `json:"place,omitempty"`
	Done  map[string]bool `json:"done,omitempty"`
	// Work has the answers to tasks, finished or not.
	Work map[string]exercise.Work `json:"work,omitempty"`
}

// merge keeps whatever either record has finished.
func merge(older, newer record) record {
	merged := record{Done: map[string]bool{}, Work: map[string]exercise.Work{}}
	for _, r := range []record{older, newer} {
		if r.Place != "" {
			merged.Place = r.Place
		}
		maps.Copy(merged.Done, r.Done)
		maps.Copy(merged.Work, r.Work)
	}
	return merged
}

// progress is the record, and where it is kept.
type progress struct {
	record
	// shelf is nil on an embedded page, which saves nothing.
	shelf *stored.Shelf[record]
	// unsaved says that the browser refused the last change.
	unsaved bool
	// unread says why some of what is stored cannot be read.
	unread error
}

// reload picks up what other tabs have done.
func (p *progress) reload() {
	if p.shelf == nil {
		return
	}
	var saved record
	if saved, _, p.unread = p.shelf.Get(recordName); p.unsaved {
		saved = merge(saved, p.record)
	}
	p.record = saved
}

// add merges a change into the newest record.
func (p *progress) add(change record) {
	p.reload()
	if p.record = merge(p.record, change); p.shelf != nil {
		p.unsaved = p.shelf.Put(recordName, p.record) != nil
	}
}

func (p *progress) finish(page string) {
	if !p.Done[page] {
		p.add(record{Done: map[string]bool{page: true}})
	}
}

// erase forgets everything, and returns a function that brings it back.
func (p *progress) erase() (undo func()) {
	p.reload()
	erased := p.record
	if p.record = (record{}); p.shelf != nil {
		p.shelf.Remove(recordName)
	}
	return func() { p.add(erased) }
}
