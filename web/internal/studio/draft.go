package studio

import (
	"tricolor/solver/problem"
	"tricolor/web/internal/document"
)

// draft is text in the pane that a drawing does not follow yet, as when it has a
// mistake. It is saved with the drawing.
type draft struct {
	text string
	// kept is the text that needs no saving.
	kept string
	// over is the version that it was typed over, or nil for the one first shown.
	over *problem.Instance
}

func savedDraft(text string) draft { return draft{text: text, kept: text} }

// noteDraft has text saved that was just typed.
func (s *Studio) noteDraft(text string) {
	d := &s.owner().draft
	d.text, d.over = text, s.Current()
	s.scheduleSave()
}

// showDraft opens the pane on the drawing's draft, if it has one.
func (s *Studio) showDraft() {
	if s.owner().draft.text != "" {
		s.pane.open, s.pane.stale = true, true
		s.writePane()
	}
}

// dropOutdatedDraft gives up a draft once the drawing has been changed in another
// way, and offers it back.
func (s *Studio) dropOutdatedDraft() {
	owner := s.owner()
	d := &owner.draft
	if d.over == nil {
		d.over = s.Current()
	}
	if d.text == "" || document.SameProblem(d.over, s.Current()) {
		return
	}
	text := d.text
	d.text = ""
	s.app.Offer("The text was unfinished, and now follows the drawing.", "Bring it back", func() {
		if s.owner() == owner {
			s.noteDraft(text)
			s.showDraft()
		}
	})
}
