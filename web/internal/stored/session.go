package stored

import "encoding/json"

const tabKey = "tricolor.tab"

// Session is what one tab has open.
type Session struct {
	Drawing Drawing
	// ID is that of the drawing's last save, or "".
	ID string
	// Unsaved says that the drawing has changes that Save could not store.
	Unsaved bool
	// Others are the tab's other drawings with such changes.
	Others []Session
}

// tabRecord is written with its drawings in place, which spares a second pass over them.
// It is read with their JSON, so that a damaged one does not spoil the others.
type tabRecord[D any] struct {
	Version int            `json:"tricolor"`
	ID      string         `json:"id"`
	Unsaved bool           `json:"unsaved,omitempty"`
	Drawing D              `json:"drawing"`
	Others  []tabRecord[D] `json:"others,omitempty"`
}

func (s Session) record() tabRecord[envelope] {
	record := tabRecord[envelope]{Version: 1, ID: s.ID, Unsaved: s.Unsaved, Drawing: envelope{VersionFor(s.Drawing.Instance), s.Drawing}}
	for _, other := range s.Others {
		record.Others = append(record.Others, other.record())
	}
	return record
}

// Remember notes what this tab has open, for Resume.
func (l Library) Remember(s Session) error {
	data, err := json.Marshal(s.record())
	if err != nil {
		return err
	}
	if err = l.Tab.Set(tabKey, string(data)); err != nil {
		l.Tab.Remove(tabKey) // a stale copy would hide the newer one in Shared
	}
	return err
}

func (l Library) session(record tabRecord[json.RawMessage]) (Session, bool) {
	d, err := Decode(record.Drawing)
	// If another tab has replaced that save, this one's version is saved anew.
	s := Session{Drawing: d, ID: record.ID, Unsaved: record.Unsaved || record.ID != "" && !l.Has(record.ID)}
	for _, r := range record.Others {
		if other, ok := l.session(r); ok {
			s.Others = append(s.Others, other)
		}
	}
	return s, err == nil
}

// Resume returns what this tab had open before a reload. A new tab gets the
// newest saved drawing that can be read.
func (l Library) Resume() (Session, bool) {
	var record tabRecord[json.RawMessage]
	if json.Unmarshal([]byte(l.Tab.Get(tabKey)), &record) == nil {
		if s, ok := l.session(record); ok {
			return s, true
		}
	}
	for _, e := range l.Entries() {
		if d, err := l.Load(e.ID); err == nil {
			return Session{Drawing: d, ID: e.ID}, true
		}
	}
	return Session{}, false
}
