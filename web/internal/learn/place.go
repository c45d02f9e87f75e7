package learn

import (
	"iter"
	"strconv"

	"tricolor/web/internal/protocol"
)

const indexAddress = "#learn"

// place is a page of a lesson, both counted from 0.
type place struct{ lesson, page int }

func (p place) address() string {
	address := indexAddress + "=" + strconv.Itoa(p.lesson+1)
	if p.page > 0 {
		address += "&page=" + strconv.Itoa(p.page+1)
	}
	return address
}

func lessonName(lesson int) string { return "Lesson " + strconv.Itoa(lesson+1) }

func (c *Course) page(at place) *protocol.LessonPage { return &c.lessons[at.lesson].Pages[at.page] }

// key names a page in the stored progress.
func (c *Course) key(at place) string { return c.lessons[at.lesson].ID + "/" + c.page(at).ID }

func (c *Course) done(at place) bool { return c.progress.Done[c.key(at)] }

// places goes through the whole course in order.
func (c *Course) places() iter.Seq[place] {
	return func(yield func(place) bool) {
		for l, lesson := range c.lessons {
			for page := range lesson.Pages {
				if !yield(place{l, page}) {
					return
				}
			}
		}
	}
}

// beside returns the page before or after one, if the course has one.
func (c *Course) beside(at place, forward bool) (place, bool) {
	switch {
	case forward && at.page+1 < len(c.lessons[at.lesson].Pages):
		return place{at.lesson, at.page + 1}, true
	case forward:
		return place{at.lesson + 1, 0}, at.lesson+1 < len(c.lessons)
	case at.page > 0:
		return place{at.lesson, at.page - 1}, true
	case at.lesson > 0:
		return place{at.lesson - 1, len(c.lessons[at.lesson-1].Pages) - 1}, true
	}
	return at, false
}

// resume returns the first unfinished page from the last one opened on, or else
// from the start. It reports false if there is none.
func (c *Course) resume() (place, bool) {
	var skipped []place
	last, passed := c.progress.Place, false
	for at := range c.places() {
		if passed = passed || c.key(at) == last; c.done(at) {
			continue
		}
		if passed {
			return at, true
		}
		skipped = append(skipped, at)
	}
	if skipped == nil {
		return place{}, false
	}
	return skipped[0], true
}
