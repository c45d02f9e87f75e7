package stored

import (
	"cmp"
	"encoding/json"
	"fmt"
	"math/rand/v2"
	"net/url"
	"slices"
	"sort"
	"strconv"
	"strings"
	"time"
)

// A record's key is this prefix, its kind, a revision and its name, with dots between.
const recordPrefix = "tricolor.record."

// Shelf holds one view's records of one kind, each under a name.
//
// Every Put writes a new key, and removes only the revisions that this tab has
// read or written. So when two tabs change a record at once, or a backup brings
// another copy, both revisions stay, and Get merges them.
type Shelf[T any] struct {
	*records
	merge func(older, newer T) T
}

// records is what of a Shelf does not depend on its type, and so is compiled once.
type records struct {
	library Library
	prefix  string
	version int
	// seen has the keys from which this tab knows each record.
	seen   map[string][]string
	latest int64
}

type revision struct {
	Version int `json:"tricolor"`
	// Saved is in milliseconds since 1970.
	Saved int64 `json:"saved"`
	Value any   `json:"value"`
}

// NewShelf returns the records of a kind, which is a word such as "progress".
// They are written with the given version unless they are Versioned, and T must read all earlier ones.
// Without merge, the newest revision of a record wins.
func NewShelf[T any](l Library, kind string, version int, merge func(older, newer T) T) *Shelf[T] {
	return &Shelf[T]{&records{library: l, prefix: recordPrefix + kind + ".", version: version, seen: map[string][]string{}}, merge}
}

func newID() string { return strconv.FormatUint(rand.Uint64(), 36) }

// keys returns the keys of each record's revisions.
func (s *records) keys() map[string][]string {
	all := map[string][]string{}
	for _, key := range append(s.library.Shared.Keys(), s.library.Tab.Keys()...) {
		rest, ok := strings.CutPrefix(key, s.prefix)
		_, escaped, _ := strings.Cut(rest, ".")
		if name, err := url.QueryUnescape(escaped); ok && err == nil {
			all[name] = append(all[name], key)
		}
	}
	return all
}

// Names lists the records in order of name.
func (s *records) Names() []string {
	var names []string
	for name := range s.keys() {
		names = append(names, name)
	}
	slices.Sort(names)
	return names
}

// Get returns a record, and whether there is one. A revision that is damaged or
// of a newer version gives an error beside what the others hold, and stays stored.
func (s *Shelf[T]) Get(name string) (value T, found bool, err error) {
	revisions, err := s.read(name, func() any { return new(T) })
	for _, r := range revisions {
		newer, ok := r.Value.(*T)
		switch {
		case !ok: // null
		case found && s.merge != nil:
			value = s.merge(value, *newer)
		default:
			value, found = *newer, true
		}
	}
	return value, found, err
}

// read returns a record's revisions, the oldest first, each read into a new value.
func (s *records) read(name string, blank func() any) (revisions []revision, err error) {
	s.seen[name] = nil
	for _, key := range slices.Sorted(slices.Values(s.keys()[name])) {
		r := revision{Value: blank()}
		data := cmp.Or(s.library.Shared.Get(key), s.library.Tab.Get(key))
		switch cause := json.Unmarshal([]byte(data), &r); {
		case data == "": // another tab has just replaced it
		case r.Version > s.version:
			err = newerError(r.Version, s.version)
		case cause != nil:
			err = fmt.Errorf("what this browser has saved is damaged: %w", cause)
		default:
			revisions, s.seen[name], s.latest = append(revisions, r), append(s.seen[name], key), max(s.latest, r.Saved)
		}
	}
	sort.SliceStable(revisions, func(i, j int) bool { return revisions[i].Saved < revisions[j].Saved })
	return revisions, err
}

// Put stores a record in place of what this shelf last got or put under that name.
// After an error the record is in this tab alone: Get finds it, after a reload
// too, and closing the tab is questioned.
func (s *Shelf[T]) Put(name string, value T) error { return s.write(name, value) }

func (s *records) write(name string, value any) error {
	s.latest = max(s.latest+1, time.Now().UnixMilli())
	data, err := json.Marshal(revision{VersionOf(value, s.version), s.latest, value})
	if err != nil {
		return err
	}
	key := s.prefix + newID() + "." + url.QueryEscape(name)
	if err = s.library.Shared.Set(key, string(data)); err != nil {
		_ = s.library.Tab.Set(key, string(data)) // the caller hears of the first failure
	}
	var kept []string
	for _, old := range s.seen[name] {
		if s.library.Tab.Remove(old); err == nil {
			s.library.Shared.Remove(old)
		} else if s.library.Shared.Get(old) != "" {
			kept = append(kept, old)
		}
	}
	s.seen[name] = append(kept, key)
	return err
}

// Remove deletes every revision of a record.
func (s *records) Remove(name string) {
	for _, key := range s.keys()[name] {
		s.library.Shared.Remove(key)
		s.library.Tab.Remove(key)
	}
	delete(s.seen, name)
}

// SaveRecords moves to the shared storage the records that it had refused, and
// reports whether any are left in this tab alone.
func (l Library) SaveRecords() (left bool) {
	for _, key := range l.Tab.Keys() {
		switch {
		case !strings.HasPrefix(key, recordPrefix):
		case l.Shared.Set(key, l.Tab.Get(key)) == nil:
			l.Tab.Remove(key)
		default:
			left = true
		}
	}
	return left
}
