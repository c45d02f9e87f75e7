package stored

import "strings"

// Each open tab has one key with this prefix. Its value is the ID of the saved
// drawing that the tab shows, or deleted.
const (
	holdPrefix = "tricolor.held."
	deleted    = "-"
)

// Hold is one tab's claim on the saved drawing that it shows. Another tab that
// edits that drawing saves its own version beside it, and not in its place.
// The zero Hold is ready for use.
type Hold struct{ key string }

// Set claims a drawing, or with the ID "" nothing.
func (h *Hold) Set(l Library, id string) {
	if h.key == "" {
		h.key = holdPrefix + newID()
	}
	switch {
	case l.Shared.Get(h.key) == id:
	case id == "":
		l.Shared.Remove(h.key)
	default:
		_ = l.Shared.Set(h.key, id) // a tab also saves again what it finds gone
	}
}

// Deleted reports whether the user has deleted the drawing in another tab.
func (h *Hold) Deleted(l Library) bool { return l.Shared.Get(h.key) == deleted }

// holds returns the keys of the claims on a drawing.
func (l Library) holds(id string) (keys []string) {
	for _, key := range l.Shared.Keys() {
		if strings.HasPrefix(key, holdPrefix) && l.Shared.Get(key) == id {
			keys = append(keys, key)
		}
	}
	return keys
}

// Replace claims a drawing's new save, and removes the previous one unless
// another tab shows it.
func (h *Hold) Replace(l Library, previous, id string) {
	if h.Set(l, id); previous != "" && len(l.holds(previous)) == 0 {
		l.remove(previous)
	}
}

// Delete removes a saved drawing at the user's wish, and lets the tabs that show it know.
func (l Library) Delete(id string) {
	for _, key := range l.holds(id) {
		_ = l.Shared.Set(key, deleted) // if this fails, that tab saves the drawing again
	}
	l.remove(id)
}
