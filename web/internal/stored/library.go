package stored

import (
	"cmp"
	"encoding/json"
	"errors"
	"math/rand/v2"
	"slices"
	"strconv"
	"strings"
	"time"
)

// Storage is a browser's store of strings. Any of it may be blocked or full.
type Storage interface {
	Keys() []string
	// Get returns "" for a missing key.
	Get(key string) string
	Set(key, value string) error
	Remove(key string)
}

// A drawing takes two keys, so that listing the drawings reads none of them.
const (
	entryPrefix   = "tricolor.entry."
	drawingPrefix = "tricolor.drawing."
	tabKey        = "tricolor.tab"
)

// Claim is the right to overwrite a saved drawing. It lapses when another tab
// saves that drawing. The zero Claim is that of a drawing never saved.
type Claim struct {
	ID    string `json:"id"`
	Stamp string `json:"stamp"`
}

// Entry describes a saved drawing.
type Entry struct {
	Version int `json:"tricolor"`
	Claim
	Title   string `json:"title"`
	Summary string `json:"summary"`
	// Saved is in milliseconds since 1970.
	Saved int64 `json:"saved"`
}

// Library is the autosave. It never overwrites or evicts another tab's work.
type Library struct {
	// Shared is seen by all tabs and outlives them.
	Shared Storage
	// Tab is this tab's own, and survives a reload.
	Tab Storage
}

type tabRecord struct {
	Version int             `json:"tricolor"`
	Claim   Claim           `json:"claim"`
	Unsaved bool            `json:"unsaved,omitempty"`
	Drawing json.RawMessage `json:"drawing"`
}

// Save stores a drawing, under a new ID if the claim has lapsed. It returns the
// claim for the next save. After an error, what was stored before is intact.
func (l Library) Save(claim Claim, d Drawing, summary string, now time.Time) (Claim, error) {
	data, err := d.Encode()
	if err != nil {
		return claim, err
	}
	next := Claim{ID: claim.ID, Stamp: randomName()}
	old, known := l.entry(claim.ID)
	if known = known && old.Claim == claim; !known {
		next.ID = randomName()
	}
	entry, err := json.Marshal(Entry{version, next, d.Instance.Title, summary, now.UnixMilli()})
	if err != nil {
		return claim, err
	}
	if err := l.Shared.Set(drawingPrefix+next.ID, string(data)); err != nil {
		return claim, err
	}
	if err := l.Shared.Set(entryPrefix+next.ID, string(entry)); err != nil {
		if !known {
			l.Shared.Remove(drawingPrefix + next.ID)
		}
		return claim, err
	}
	return next, nil
}

func randomName() string { return strconv.FormatUint(rand.Uint64(), 36) }

func (l Library) entry(id string) (Entry, bool) {
	var e Entry
	err := json.Unmarshal([]byte(l.Shared.Get(entryPrefix+id)), &e)
	return e, err == nil && e.ID == id
}

// Entries lists the saved drawings, the newest first.
func (l Library) Entries() []Entry {
	var entries []Entry
	for _, key := range l.Shared.Keys() {
		if id, ok := strings.CutPrefix(key, entryPrefix); ok {
			if e, ok := l.entry(id); ok {
				entries = append(entries, e)
			}
		}
	}
	slices.SortFunc(entries, func(a, b Entry) int { return cmp.Or(cmp.Compare(b.Saved, a.Saved), cmp.Compare(a.ID, b.ID)) })
	return entries
}

// Load returns a saved drawing and the claim to it.
func (l Library) Load(id string) (Drawing, Claim, error) {
	e, ok := l.entry(id)
	if !ok {
		return Drawing{}, Claim{}, errors.New("that drawing is no longer saved here")
	}
	d, err := Decode([]byte(l.Shared.Get(drawingPrefix + id)))
	return d, e.Claim, err
}

// Remove forgets a saved drawing.
func (l Library) Remove(id string) {
	l.Shared.Remove(entryPrefix + id)
	l.Shared.Remove(drawingPrefix + id)
}

// Session is what one tab has open.
type Session struct {
	Drawing Drawing
	Claim   Claim
	// Unsaved says that the drawing has changes that Save could not store.
	Unsaved bool
}

// Remember notes what this tab has open, for Resume.
func (l Library) Remember(s Session) error {
	data, err := s.Drawing.Encode()
	if err != nil {
		return err
	}
	record, err := json.Marshal(tabRecord{version, s.Claim, s.Unsaved, data})
	if err != nil {
		return err
	}
	if err = l.Tab.Set(tabKey, string(record)); err != nil {
		l.Tab.Remove(tabKey) // a stale copy would hide the newer one in Shared
	}
	return err
}

// Resume returns what this tab had open before a reload. A new tab gets the
// newest saved drawing that can be read.
func (l Library) Resume() (Session, bool) {
	var record tabRecord
	if json.Unmarshal([]byte(l.Tab.Get(tabKey)), &record) == nil {
		if d, err := Decode(record.Drawing); err == nil {
			return Session{d, record.Claim, record.Unsaved}, true
		}
	}
	for _, e := range l.Entries() {
		if d, claim, err := l.Load(e.ID); err == nil {
			return Session{Drawing: d, Claim: claim}, true
		}
	}
	return Session{}, false
}
