package studio

import (
	"strings"

	"tricolor/web/internal/document"
	"tricolor/web/internal/shell"
	"tricolor/web/internal/stored"
)

func (s *Studio) copySelection(cut bool) bool {
	part := s.editor.Copy()
	if part == nil {
		return false
	}
	data, err := stored.Drawing{Instance: part}.Encode()
	if err != nil {
		s.app.Fail(err)
		return true
	}
	s.app.Host.Copy(string(data))
	if s.app.Announce("Copied " + summary(part)); cut {
		s.editor.Cut()
	}
	return true
}

// paste adds a copied part to the drawing. Any other text is opened as a file
// or, if it is a share link, as that.
func (s *Studio) paste(data []byte) {
	if s.app.Embedded {
		return
	}
	if stored.IsDrawing(data) && s.mode == editing {
		if d, err := stored.Decode(data); err == nil && document.Fits(d.Instance.Kind, s.Current().Kind) {
			expected := document.Pins(s.Current()) + document.Pins(d.Instance)
			s.editor.Paste(d.Instance)
			if lost := expected - document.Pins(s.Current()); lost > 0 {
				s.app.Notify("Pasted without " + shell.Count(lost, "pin to a color", "pins to colors") + " that this drawing lacks.")
			}
			return
		}
	}
	if address, link, ok := strings.Cut(strings.TrimSpace(string(data)), "#"+linkKey+"="); ok && strings.HasPrefix(address, "http") {
		s.openLink(link)
		return
	}
	s.read(&file{bytes: data, pasted: true}, 0)
}
