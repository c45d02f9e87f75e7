package stored

import (
	"cmp"
	"encoding/json"
	"errors"
	"sort"
	"strings"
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

// keys returns a new ID for a drawing, and what is stored for it.
func (d Drawing) keys(e Entry) (id string, values map[string]string, err error) {
	e.Version, e.ID, e.Title = VersionFor(d.Instance), newID(), d.Instance.Title
	data, err := d.Encode()
	entry, entryErr := json.Marshal(e)
	return e.ID, map[string]string{drawingPrefix + e.ID: string(data), entryPrefix + e.ID: string(entry)}, errors.Join(err, entryErr)
}

// Save stores a drawing under a new ID, with an entry's summary and time.
func (l Library) Save(d Drawing, e Entry) (id string, err error) {
	id, values, err := d.keys(e)
	if err == nil {
		err = l.put(id, values)
	}
	return id, err
}

// put stores both keys of a drawing, or neither.
func (l Library) put(id string, values map[string]string) error {
	for _, key := range []string{drawingPrefix + id, entryPrefix + id} {
		if err := l.Shared.Set(key, values[key]); err != nil {
			l.remove(id)
			return err
		}
	}
	return nil
}

func parseEntry(id, text string) (Entry, bool) {
	var e Entry
	err := json.Unmarshal([]byte(text), &e)
	return e, err == nil && e.ID == id
}

// Has reports whether a drawing is saved under an ID.
func (l Library) Has(id string) bool { return l.Shared.Get(entryPrefix+id) != "" }

// Entries lists the saved drawings, the newest first.
func (l Library) Entries() []Entry {
	var entries []Entry
	for _, key := range l.Shared.Keys() {
		if id, ok := strings.CutPrefix(key, entryPrefix); ok {
			if e, ok := parseEntry(id, l.Shared.Get(key)); ok {
				entries = append(entries, e)
			}
		}
	}
	sort.SliceStable(entries, func(i, j int) bool {
		return cmp.Or(cmp.Compare(entries[j].Saved, entries[i].Saved), cmp.Compare(entries[i].ID, entries[j].ID)) < 0
	})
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

func (l Library) remove(id string) {
	l.Shared.Remove(entryPrefix + id)
	l.Shared.Remove(drawingPrefix + id)
}
