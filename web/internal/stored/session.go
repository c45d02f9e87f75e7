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

type tabRecord struct {
	Version int             `json:"tricolor"`
	ID      string          `json:"id"`
	Unsaved bool            `json:"unsaved,omitempty"`
	Drawing json.RawMessage `json:"drawing"`
	Others  []tabRecord     `json:"others,omitempty"`
}

func (s Session) record() (tabRecord, error) {
	data, err := s.Drawing.Encode()
	record := tabRecord{Version: 1, ID: s.ID, Unsaved: s.Unsaved, Drawing: data}
	for i := 0; i < len(s.Others) && err == nil; i++ {
		var other tabRecord
		other, err = s.Others[i].record()
		record.Others = append(record.Others, other)
	}
	return record, err
}

// Remember notes what this tab has open, for Resume.
func (l Library) Remember(s Session) error {
	record, err := s.record()
	if err != nil {
		return err
	}
	data, err := json.Marshal(record)
	if err != nil {
		return err
	}
	if err = l.Tab.Set(tabKey, string(data)); err != nil {
		l.Tab.Remove(tabKey) // a stale copy would hide the newer one in Shared
	}
	return err
}

func (l Library) session(record tabRecord) (Session, bool) {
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
	var record tabRecord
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
