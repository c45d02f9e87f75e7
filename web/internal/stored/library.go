package stored

import (
	"cmp"
	"encoding/json"
	"errors"
	"slices"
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

// Entry describes a saved drawing.
type Entry struct {
	Version int    `json:"tricolor"`
	ID      string `json:"id"`
	Title   string `json:"title"`
	Summary string `json:"summary"`
	// Saved is in milliseconds since 1970.
	Saved int64 `json:"saved"`
}

// Library is the autosave. What is saved under an ID never changes, so tabs
// cannot overwrite one another, even while their views of the storage lag.
type Library struct {
	// Shared is seen by all tabs and outlives them.
	Shared Storage
	// Tab is this tab's own, and survives a reload.
	Tab Storage
}

type tabRecord struct {
	Version int             `json:"tricolor"`
	ID      string          `json:"id"`
	Unsaved bool            `json:"unsaved,omitempty"`
	Drawing json.RawMessage `json:"drawing"`
}

// Save stores a drawing under a new ID, and then removes the version that it was
// made from, if any. After an error, what was stored before is intact.
func (l Library) Save(previous string, d Drawing, summary string, now time.Time) (id string, err error) {
	data, err := d.Encode()
	if err != nil {
		return "", err
	}
	id = newID()
	entry, err := json.Marshal(Entry{version, id, d.Instance.Title, summary, now.UnixMilli()})
	if err != nil {
		return "", err
	}
	if err := errors.Join(l.Shared.Set(drawingPrefix+id, string(data)), l.Shared.Set(entryPrefix+id, string(entry))); err != nil {
		l.Remove(id)
		return "", err
	}
	l.Remove(previous)
	return id, nil
}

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

// Load returns a saved drawing.
func (l Library) Load(id string) (Drawing, error) {
	data := l.Shared.Get(drawingPrefix + id)
	if data == "" {
		return Drawing{}, errors.New("another tab has changed or deleted that drawing; look under Open again")
	}
	return Decode([]byte(data))
}

// Remove forgets a saved drawing.
func (l Library) Remove(id string) {
	l.Shared.Remove(entryPrefix + id)
	l.Shared.Remove(drawingPrefix + id)
}

// Session is what one tab has open.
type Session struct {
	Drawing Drawing
	// ID is that of the drawing's last save, or "".
	ID string
	// Unsaved says that the drawing has changes that Save could not store.
	Unsaved bool
}

// Remember notes what this tab has open, for Resume.
func (l Library) Remember(s Session) error {
	data, err := s.Drawing.Encode()
	if err != nil {
		return err
	}
	record, err := json.Marshal(tabRecord{version, s.ID, s.Unsaved, data})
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
			// If another tab has replaced that save, this one's version is saved anew.
			_, listed := l.entry(record.ID)
			return Session{d, record.ID, record.Unsaved || record.ID != "" && !listed}, true
		}
	}
	for _, e := range l.Entries() {
		if d, err := l.Load(e.ID); err == nil {
			return Session{Drawing: d, ID: e.ID}, true
		}
	}
	return Session{}, false
}
