package pane

import (
	"tricolor/web/internal/document"
)

// noteDraft has text saved that was just typed.
func (p *Pane) noteDraft(text string) {
	d := &p.work().Draft
	d.Text, d.Over = text, p.drawing()
	p.keeper.Schedule()
}

// ShowDraft opens the pane on the drawing's draft, if it has one.
func (p *Pane) ShowDraft() {
	if p.work().Draft.Text != "" {
		p.Show()
	}
}

// dropOutdatedDraft gives up a draft once the drawing has been changed in another
// way, and offers it back.
func (p *Pane) dropOutdatedDraft() {
	work := p.work()
	d := &work.Draft
	if d.Over == nil {
		d.Over = p.drawing()
	}
	if d.Text == "" || document.SameProblem(d.Over, p.drawing()) {
		return
	}
	text := d.Text
	d.Text = ""
	p.app.Offer("The text was unfinished, and now follows the drawing.", "Bring it back", func() {
		if p.work() == work {
			p.noteDraft(text)
			p.ShowDraft()
		}
	})
}
