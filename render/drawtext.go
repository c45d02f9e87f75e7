package render

import (
	"math"

	"tricolor/render/internal/geom"
	"tricolor/render/internal/glyph"
	"tricolor/render/internal/paint"
)

// text draws a caption beside its owner, and fades it with the owner.
func (b *brush) text(owner vec, c caption, l *look) {
	at := owner.Add(c.off)
	if c.text == "" || l.alpha <= invisible || !b.window.Overlaps(geom.Around(at, c.half)) {
		return
	}
	if solid := 5*c.backing - 4; solid > 0 { // a rim parts a pill from a node of its own color
		b.box(geom.Around(at, c.half).Grow(1.5), c.half.Y+1.5, 2, pigment{paper, l.alpha * solid})
	}
	b.box(geom.Around(at, c.half), c.half.Y, 0, pigment{c.back.mix(paper, l.dim), l.alpha * c.backing})
	s := b.add(paint.Text, pigment{c.ink.mix(paper, 0.85*l.dim), l.alpha})
	s.At, s.Half, s.Text, s.Size = at, c.half, c.text, c.size
}

// passing draws a caption on its way from one picture to the next: it slides if
// its text stays, and otherwise gives way.
func (b *brush) passing(owner vec, from, to caption, l look) {
	t := b.time
	switch {
	case from.text == to.text:
		to.off, to.half, to.size = orbit(from.off, to.off, t), from.half.Lerp(to.half, t), lerp(from.size, to.size, t)
		to.ink, to.backing = from.ink.mix(to.ink, t), lerp(from.backing, to.backing, t)
		if to.back == 0 {
			to.back = from.back
		} else if from.back != 0 {
			to.back = from.back.mix(to.back, t)
		}
		b.text(owner, to, &l)
	case t < 0.5:
		l.alpha *= 1 - 2*t
		b.text(owner, from, &l)
	default:
		l.alpha *= 2*t - 1
		b.text(owner, to, &l)
	}
}

// orbit moves an offset around its owner, and not across it.
func orbit(from, to vec, t float64) vec {
	if from == to || from == (vec{}) || to == (vec{}) {
		return from.Lerp(to, t)
	}
	return geom.Polar(lerp(from.Len(), to.Len(), t), from.Angle()+t*math.Atan2(from.Cross(to), from.Dot(to)))
}

func (b *brush) drawTexts() {
	m := b.between
	if m == nil {
		m = &morph{from: b.Picture, to: b.Picture}
	}
	from, to := m.from.letter(b.view), m.to.letter(b.view)
	if len(from.nodes)+len(to.nodes) == 0 {
		return
	}
	pair := func(pairs []pairing, i int) pairing {
		if pairs == nil {
			return pairing{i, i}
		}
		return pairs[i]
	}
	for i := 0; i < len(b.links) && len(from.links)+len(to.links) > 0; i++ {
		l, p := &b.links[i], pair(m.links, i)
		b.passing(b.curve(l).At(0.5), from.links[p.from], to.links[p.to], l.look)
	}
	var blank captions
	of := func(l *lettering, i int) *captions {
		if c := l.nodes[i]; c != nil {
			return c
		}
		return &blank
	}
	for i := range b.nodes {
		n, p := &b.nodes[i], pair(m.nodes, i)
		if before, after := of(from, p.from), of(to, p.to); before != after || before != &blank {
			at := b.project(n.at)
			b.passing(at, before.name, after.name, n.look)
			b.passing(at, before.letters, after.letters, n.look)
			b.passing(at, before.tag, after.tag, n.look)
		}
	}
}

func (p *panel) font(g *gauge) float64 { return geom.Clamp(0.36*p.header*g.zoom, 10, 24*g.scale) }

func (b *brush) drawPanels() {
	for _, p := range b.panels {
		box := geom.Box{Min: b.project(p.box.Min), Max: b.project(p.box.Max)}
		header := p.header * b.zoom
		size := p.font(&b.gauge)
		line := func(text string, y, size float64, hue tone) {
			room := box.Size().X - size
			size = geom.Clamp(room/glyph.Width(text), max(9, 0.65*size), max(9, size))
			c := caption{text: glyph.Shorten(text, room/size+0.01), size: size, ink: hue}
			c.half = vec{X: glyph.Width(c.text) * size / 2, Y: size / 2}
			b.text(vec{X: box.Center().X, Y: box.Min.Y + y}, c, &look{alpha: p.alpha})
		}
		if p.bare {
			line(p.title, 0.6*header, 1.1*size, ink)
			continue
		}
		b.box(box, 14, 0, pigment{card, 0.45 * p.alpha})
		b.box(box, 14, 1.5, pigment{ghost, p.alpha})
		line(p.title, 1.05*size, size, ink)
		if header >= 1.9*size { // or it would cover the picture; the footer has the drops too
			line(p.note, 2.25*size, 0.85*size, p.noteTone)
		}
	}
}
