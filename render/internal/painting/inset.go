package painting

import (
	"tricolor/render/internal/geom"
	"tricolor/render/internal/glyph"
	"tricolor/render/internal/motion"
	"tricolor/render/internal/picture"
	"tricolor/render/internal/scene"
	"tricolor/render/internal/theme"
	"tricolor/solver/trace"
)

// Inset says where and how a close-up is drawn over a scene.
type Inset struct {
	// Room holds the cards, and all of Backdrop is blanked behind them.
	Room, Backdrop Rect
	// Single asks for one card, which shows the step at Time. Otherwise, and for a merge,
	// before and after have a card each, and Time says which of them is current.
	Single bool
	// Time runs from 0, before the step, to 1, after it.
	Time    float64
	Opacity float64
}

// Cards draws a close-up.
type Cards struct {
	before, after *picture.Picture
	change        *motion.Motion
	merges        bool
	letterings    Letterings
	// camera serves every card, for one with its corner at the origin. It was fitted to fittedFor.
	camera    Camera
	fittedFor [5]float64
}

// NewCards returns the cards of a close-up.
func NewCards(c *picture.CloseUp) *Cards {
	cards := &Cards{before: c.Before, after: c.After, merges: c.Merges, letterings: Letterings{}}
	if c.After != nil {
		cards.change = motion.Tween(c.Before, c.After)
	}
	return cards
}

// card is one picture of a close-up, with its place on the screen.
type card struct {
	Painter
	box     geom.Box
	view    View
	title   string
	current bool
}

const cardGap = 8

func (c *Cards) layOut(v View, in Inset) []card {
	room := in.Room.box()
	cards := []card{{Painter: Painter{Frame: motion.Frame{Picture: c.before}}, box: room, title: "Close-up"}}
	applied := in.Time > 0.5
	switch {
	case c.after == nil && in.Single:
	case c.after == nil:
		side := min(room.Size().X, room.Size().Y)
		cards[0].box = geom.Around(room.Center(), vec{X: side / 2, Y: side / 2})
	case in.Single && !c.merges:
		cards[0].Frame, cards[0].title = c.change.At(in.Time), "Close-up: before"
		if applied {
			cards[0].title = "Close-up: after"
		}
	default:
		cards = append(cards, card{Painter: Painter{Frame: motion.Frame{Picture: c.after}}, title: "After", current: applied})
		cards[0].title, cards[0].current = "Before", !applied
		cards[0].box, cards[1].box = halves(room, !in.Single && room.Size().X > room.Size().Y)
	}
	v.Overlay = Overlay{Lit: v.Overlay.Lit}
	camera := c.fit(v, cards[0].box.Size())
	for i := range cards {
		cards[i].Letterings, cards[i].view = c.letterings, v
		cards[i].view.Camera = camera.Pan(cards[i].box.Min.X, cards[i].box.Min.Y)
	}
	return cards
}

// halves cuts a box in two, side by side or one above the other.
func halves(b geom.Box, sideBySide bool) (first, second geom.Box) {
	first, second = b, b
	if middle := b.Center(); sideBySide {
		first.Max.X, second.Min.X = middle.X-cardGap/2, middle.X+cardGap/2
	} else {
		first.Max.Y, second.Min.Y = middle.Y-cardGap/2, middle.Y+cardGap/2
	}
	return first, second
}

// fit returns the camera that shows both pictures in a card, so that nothing moves between them.
func (c *Cards) fit(v View, size vec) Camera {
	if key := [...]float64{size.X, size.Y, v.Width, v.Height, v.Scale}; key != c.fittedFor {
		var after *Painter
		if c.after != nil {
			after = &Painter{motion.Frame{Picture: c.after}, c.letterings}
		}
		before := Painter{motion.Frame{Picture: c.before}, c.letterings}
		c.camera, c.fittedFor = before.fitWith(after, v, Rect{Min: Point{Y: 20 * v.scale()}, Max: Point(size)}), key
	}
	return c.camera
}

// Draw adds the cards to a scene.
func (c *Cards) Draw(s *scene.Scene, v View, in Inset) {
	first := len(s.Shapes)
	b := brush{scene: s, view: v, window: geom.Box{Max: vec{X: v.Width, Y: v.Height}}}
	b.box(in.Backdrop.box(), 0, 0, pigment{theme.Paper, 1})
	var part scene.Scene
	for _, card := range c.layOut(v, in) {
		rim, ink := theme.Ghost, theme.Pencil
		if card.current {
			rim, ink = theme.Rim, theme.Ink
		}
		b.box(card.box, 12, 1.5, pigment{rim, 1})
		card.Draw(&part, card.view)
		s.Shapes = append(s.Shapes, part.Shapes...)
		title := caption{text: card.title, size: 13 * v.scale(), ink: ink}
		title.half = vec{X: glyph.Width(title.text) * title.size / 2, Y: title.size / 2}
		b.text(card.box.Min.Add(vec{X: 12, Y: 10}).Add(title.half), title, &picture.Look{Alpha: 1})
	}
	for i := first; i < len(s.Shapes) && in.Opacity < 1; i++ {
		s.Shapes[i].Color.A = uint8(float64(s.Shapes[i].Color.A) * in.Opacity)
	}
}

// Pointed is Painter.Pointed for the card under a point.
func (c *Cards) Pointed(v View, in Inset, screen Point, slop float64, mentions []trace.Mention) []int {
	for _, card := range c.layOut(v, in) {
		if card.box.Has(vec(screen)) {
			return card.Pointed(card.view, screen, slop, mentions)
		}
	}
	return nil
}
