package render

import (
	"tricolor/render/internal/painting"
	"tricolor/solver/trace"
)

// CloseUp is what one step is about, with its neighbors, laid out afresh: before the
// step and after it. One goroutine at a time may use it.
type CloseUp struct {
	cards  *painting.Cards
	needed bool
}

// Inset says how a CloseUp is drawn: in what Room of the screen, on what Backdrop, with
// what Opacity, on a Single card or two, and at what Time from 0, before the step, to 1.
type Inset = painting.Inset

// CloseUp returns the close-up of a step, or nil if the step is about the whole instance,
// or about more than a dozen nodes.
func (b *Board) CloseUp(d trace.Detail) *CloseUp {
	c := b.board.CloseUp(d)
	if c == nil {
		return nil
	}
	return &CloseUp{painting.NewCards(c), c.Tangled || c.Merges}
}

// Helps reports whether the step is hard to read on a picture of it, in a view.
func (c *CloseUp) Helps(p *Picture, v View) bool { return c.needed || !p.painter.Legible(v) }

// Draw adds the close-up to a scene, over what is there.
func (c *CloseUp) Draw(s *Scene, v View, in Inset) { c.cards.Draw(s, v, in) }

// Pointed is Picture.Pointed for a close-up.
func (c *CloseUp) Pointed(v View, in Inset, screen Point, slop float64, mentions []trace.Mention) []int {
	return c.cards.Pointed(v, in, screen, slop, mentions)
}
