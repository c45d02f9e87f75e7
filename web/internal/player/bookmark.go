package player

import (
	"tricolor/web/internal/protocol"
	"tricolor/web/internal/shell"
)

// bookmark is a place in a run, kept while the player shows other runs.
type bookmark struct {
	run     protocol.Run
	options Options
}

// Mark notes the step on show, to come back to.
func (p *Player) Mark() {
	if p.Active() {
		p.bookmark = &bookmark{p.line.run, p.options}
		p.bookmark.options.Step, p.bookmark.options.Play = p.wanted, false
	}
}

// TakeMark forgets the noted step, and returns what shows it again, or nil if there is none.
func (p *Player) TakeMark() (resume func()) {
	b := p.bookmark
	if p.bookmark = nil; b == nil {
		return nil
	}
	return func() { p.Start(b.run, b.options) }
}

// wayBack is the text of a link to the noted step, or "".
func (p *Player) wayBack() string {
	if p.bookmark == nil {
		return ""
	}
	return "Back to your run, at step " + shell.Whole(p.bookmark.options.Step+1)
}
