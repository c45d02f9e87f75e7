package painting

import (
	"math"
	"strings"

	"tricolor/render/internal/geom"
	"tricolor/render/internal/glyph"
	"tricolor/render/internal/motion"
	"tricolor/render/internal/picture"
	"tricolor/render/internal/scene"
	"tricolor/render/internal/theme"
)

// text draws a caption beside its owner, and fades it with the owner.
func (b *brush) text(owner vec, c caption, l *picture.Look) {
	at := owner.Add(c.off)
	if c.text == "" || l.Alpha <= invisible || !b.window.Overlaps(geom.Around(at, c.half)) {
		return
	}
	if solid := 5*c.backing - 4; solid > 0 { // a rim parts a pill from a node of its own color
		b.box(geom.Around(at, c.half).Grow(1.5), c.half.Y+1.5, 2, pigment{theme.Paper, l.Alpha * solid})
	}
	b.box(geom.Around(at, c.half), c.half.Y, 0, pigment{c.back.Mix(theme.Paper, l.Dim), l.Alpha * c.backing})
	s := b.add(scene.Text, pigment{c.ink.Mix(theme.Paper, 0.85*l.Dim), l.Alpha})
	s.At, s.Half, s.Text, s.Size = at, c.half, c.text, c.size
}

// passing draws a caption on its way from one picture to the next: it slides if
// its text stays, and otherwise gives way.
func (b *brush) passing(owner vec, from, to caption, l picture.Look) {
	t := b.Time
	switch {
	case from.text == to.text:
		to.off, to.half, to.size = orbit(from.off, to.off, t), from.half.Lerp(to.half, t), geom.Lerp(from.size, to.size, t)
		to.ink, to.backing = from.ink.Mix(to.ink, t), geom.Lerp(from.backing, to.backing, t)
		if to.back == 0 {
			to.back = from.back
		} else if from.back != 0 {
			to.back = from.back.Mix(to.back, t)
		}
		b.text(owner, to, &l)
	case t < 0.5:
		l.Alpha *= 1 - 2*t
		b.text(owner, from, &l)
	default:
		l.Alpha *= 2*t - 1
		b.text(owner, to, &l)
	}
}

// orbit moves an offset around its owner, and not across it.
func orbit(from, to vec, t float64) vec {
	if from == to || from == (vec{}) || to == (vec{}) {
		return from.Lerp(to, t)
	}
	return geom.Polar(geom.Lerp(from.Len(), to.Len(), t), from.Angle()+t*math.Atan2(from.Cross(to), from.Dot(to)))
}

func (b *brush) drawTexts() {
	m := b.Passage
	if m == nil {
		m = &motion.Passage{From: b.Picture, To: b.Picture}
	}
	from, to := b.Letterings.of(m.From, b.view), b.Letterings.of(m.To, b.view)
	if len(from.nodes)+len(to.nodes) == 0 {
		return
	}
	pair := func(pairs []motion.Pairing, i int) motion.Pairing {
		if pairs == nil {
			return motion.Pairing{From: i, To: i}
		}
		return pairs[i]
	}
	for i := 0; i < len(b.Links) && len(from.links)+len(to.links) > 0; i++ {
		l, p := &b.Links[i], pair(m.Links, i)
		b.passing(b.curve(l).At(0.5), from.links[p.From], to.links[p.To], l.Look)
	}
	var blank captions
	of := func(l *lettering, i int) *captions {
		if c := l.nodes[i]; c != nil {
			return c
		}
		return &blank
	}
	for i := range b.Nodes {
		n, p := &b.Nodes[i], pair(m.Nodes, i)
		if before, after := of(from, p.From), of(to, p.To); before != after || before != &blank {
			at := b.project(n.At)
			b.passing(at, before.name, after.name, n.Look)
			b.passing(at, before.letters, after.letters, n.Look)
			b.passing(at, before.tag, after.tag, n.Look)
		}
	}
}

func (g *gauge) panelFont(p *picture.Panel) float64 {
	return geom.Clamp(p.Font*g.zoom, 10, 24*g.scale)
}

func (b *brush) drawPanels() {
	for _, p := range b.Panels {
		box := geom.Box{Min: b.project(p.Box.Min), Max: b.project(p.Box.Max)}
		header := p.Header * b.zoom
		size := b.panelFont(&p)
		line := func(text string, y, size float64, hue theme.Tone) {
			room := box.Size().X - size
			size = geom.Clamp(room/glyph.Width(text), max(9, 0.65*size), max(9, size))
			c := caption{text: glyph.Shorten(text, room/size+0.01), size: size, ink: hue}
			c.half = vec{X: glyph.Width(c.text) * size / 2, Y: size / 2}
			b.text(vec{X: box.Center().X, Y: box.Min.Y + y}, c, &picture.Look{Alpha: p.Alpha})
		}
		if p.Bare {
			line(p.Title, 0.6*header, 1.1*size, theme.Ink)
			continue
		}
		b.box(box, 14, 0, pigment{theme.Card, 0.45 * p.Alpha})
		b.box(box, 14, 1.5, pigment{theme.Ghost, p.Alpha})
		y := 1.05 * size
		first, second, breaks := breakAtComma(p.Title)
		if breaks && glyph.Width(p.Title)*size > box.Size().X-size && header >= 2.1*size {
			line(first, y, size, theme.Ink)
			y += 1.2 * size
			line(second, y, size, theme.Ink)
		} else {
			line(p.Title, y, size, theme.Ink)
		}
		if header >= y+0.85*size { // or it would cover the picture; the footer has the drops too
			line(p.Note, y+1.2*size, 0.85*size, p.NoteTone)
		}
	}
}

// breakAtComma splits a text after its last comma.
func breakAtComma(text string) (first, second string, found bool) {
	i := strings.LastIndex(text, ", ")
	if i < 0 {
		return text, "", false
	}
	return text[:i+1], text[i+2:], true
}
