package teacher

import (
	"errors"
	"fmt"
	"slices"
	"sort"
	"time"

	"tricolor/web/internal/assign/homework"
	"tricolor/web/internal/protocol"
	"tricolor/web/internal/stored"
)

// handInsVersion is that of the records of hand-ins. The others have their assignment's.
const handInsVersion = 1

// record is an assignment, and when it was last changed or first given out.
type record struct {
	Assignment homework.Assignment `json:"assignment"`
	Time       time.Time           `json:"time"`
}

// Version implements stored.Versioned.
func (r record) Version() int { return r.Assignment.Version() }

// entry is a hand-in that the teacher has collected.
type entry = protocol.Found[homework.HandIn]

// cabinet is what the browser keeps for a teacher.
type cabinet struct {
	// drafts has each assignment as it is now, by key.
	drafts *stored.Shelf[record]
	// editions has each as it was given out, by ID. Later changes to the tasks leave it as it is.
	editions *stored.Shelf[record]
	// handIns has each edition's hand-ins, by its ID.
	handIns *stored.Shelf[[]entry]
}

func newCabinet(l stored.Library) cabinet {
	return cabinet{
		drafts:   stored.NewShelf[record](l, "assignment", homework.Version, nil),
		editions: stored.NewShelf[record](l, "edition", homework.Version, nil),
		handIns: stored.NewShelf(l, "hand-ins", handInsVersion, func(older, newer []entry) []entry {
			all, _ := join(older, newer)
			return all
		}),
	}
}

// identity is the same for two hand-ins of an edition if their names and answers are.
func identity(h homework.HandIn) string { return fmt.Sprintf("%q %q", h.Name, h.Answers) }

// join adds hand-ins to others, but for the duplicates. Those it returns, each with its original.
func join(have, more []entry) (all []entry, duplicates [][2]entry) {
	seen := map[string]entry{}
	for _, e := range slices.Concat(have, more) {
		id := identity(e.Value)
		if original, ok := seen[id]; ok {
			duplicates = append(duplicates, [2]entry{e, original})
		} else {
			seen[id], all = e, append(all, e)
		}
	}
	return all, duplicates
}

func (c cabinet) draft(key string) (homework.Assignment, error) {
	r, found, err := c.drafts.Get(key)
	switch {
	case found:
		return r.Assignment, nil
	case err != nil:
		return homework.Assignment{}, fmt.Errorf("the assignment cannot be opened: %w", err)
	}
	return homework.Assignment{}, errors.New("this browser does not have that assignment; students need the link from “Give out”, not the editor’s address")
}

// save stores a draft. An edition with the same tasks takes its wording and points.
func (c cabinet) save(a homework.Assignment) error {
	err := c.drafts.Put(a.Key, record{a, time.Now()})
	if edition, found, _ := c.editions.Get(a.ID()); found {
		err = errors.Join(err, c.editions.Put(a.ID(), record{a, edition.Time}))
	}
	return err
}

// give notes that an assignment has gone out, and makes it a draft too if it came from elsewhere.
func (c cabinet) give(a homework.Assignment) error {
	var err error
	if _, found, _ := c.drafts.Get(a.Key); !found {
		err = c.drafts.Put(a.Key, record{a, time.Now()})
	}
	if _, found, _ := c.editions.Get(a.ID()); !found {
		err = errors.Join(err, c.editions.Put(a.ID(), record{a, time.Now()}))
	}
	return err
}

// newestFirst returns the records of a shelf that can be read.
func newestFirst(shelf *stored.Shelf[record]) []record {
	var all []record
	for _, name := range shelf.Names() {
		if r, found, _ := shelf.Get(name); found {
			all = append(all, r)
		}
	}
	sort.SliceStable(all, func(i, j int) bool { return all[i].Time.After(all[j].Time) })
	return all
}

// editionsOf returns the editions of an assignment, the newest first.
func (c cabinet) editionsOf(key string) []record {
	return slices.DeleteFunc(newestFirst(c.editions), func(r record) bool { return r.Assignment.Key != key })
}

// find returns the edition with an ID, or else the draft.
func (c cabinet) find(id string) (homework.Assignment, bool) {
	if r, found, _ := c.editions.Get(id); found {
		return r.Assignment, true
	}
	for _, r := range newestFirst(c.drafts) {
		if r.Assignment.ID() == id {
			return r.Assignment, true
		}
	}
	return homework.Assignment{}, false
}

// collected counts the hand-ins of an edition.
func (c cabinet) collected(edition record) int {
	entries, _, _ := c.handIns.Get(edition.Assignment.ID())
	return len(entries)
}

// remove deletes an assignment with its editions and their hand-ins.
func (c cabinet) remove(key string) {
	for _, r := range c.editionsOf(key) {
		c.handIns.Remove(r.Assignment.ID())
		c.editions.Remove(r.Assignment.ID())
	}
	c.drafts.Remove(key)
}
