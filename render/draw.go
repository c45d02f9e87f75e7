package render

import (
	"math"

	"tricolor/render/internal/geom"
	"tricolor/render/internal/paint"
)

// Draw refills a scene with the picture as seen in a view. It leaves out what is
// off the screen or too small to see.
func (p *Picture) Draw(s *Scene, v View) {
	*s = Scene{Width: v.Width, Height: v.Height, Background: paper.in(v.Dark, 1), Shapes: s.Shapes[:0]}
	b := brush{Picture: p, gauge: v.gauge(p.density), scene: s, view: v}
	b.window = geom.Box{Max: vec{X: v.Width, Y: v.Height}}.Grow(1.4*b.disc + 8)
	b.veil = geom.Clamp(0.3*b.zoom/(p.tangle*b.line+1e-12), 0.12, 1)
	tangled := b.veil < 1 && len(p.links) > 5*maxCareful
	s.Hasty = tangled && (p.between != nil || v.Hurried)
	if b.stride = 1; tangled && v.Hurried {
		b.stride = len(p.links) / (2 * maxCareful)
		b.veil = min(1, b.veil*math.Sqrt(float64(b.stride)))
	}

	b.drawPanels()
	b.drawLinks(func(l *link) bool { return l.ghost })
	b.drawNodes(true)
	b.drawLinkHalos(func(l *link) bool { return b.detail == 0 || !l.overDiscs() })
	b.drawNodeHalos()
	b.drawSelection()
	b.drawLinks(func(l *link) bool { return !l.ghost && (b.detail == 0 || !l.overDiscs()) })
	b.drawNodes(false)
	if b.detail > 0 {
		b.drawLinkHalos((*link).overDiscs)
		b.drawLinks((*link).overDiscs)
		b.drawDots()
		b.drawPins()
	}
	b.drawTexts()
	b.drawTools()
}

// brush adds the shapes of one picture to a scene.
type brush struct {
	*Picture
	gauge
	scene  *Scene
	view   View
	window geom.Box
	// veil is the opacity of plain links. It falls where they would blot out the nodes.
	veil float64
	// stride is 1, or k if only every kth plain link is drawn.
	stride int
}

// pigment is a tone and an opacity.
type pigment struct {
	tone  tone
	alpha float64
}

// pigment fades a tone as the look asks.
func (l *look) pigment(t tone) pigment { return pigment{t.mix(paper, l.dim), l.alpha} }

func (b *brush) add(kind paint.Kind, p pigment) *paint.Shape {
	b.scene.Shapes = append(b.scene.Shapes, paint.Shape{Kind: kind, Color: p.tone.in(b.view.Dark, p.alpha)})
	return &b.scene.Shapes[len(b.scene.Shapes)-1]
}

// invisible is the opacity below which nothing is drawn.
const invisible = 0.004

// box draws a rounded rectangle: filled, or as an outline if width is positive.
func (b *brush) box(box geom.Box, corner, width float64, p pigment) {
	if p.alpha > invisible {
		s := b.add(paint.Box, p)
		s.At, s.Half, s.Width = box.Center(), box.Size().Mul(0.5), width
		s.Corner = min(corner, s.Half.X, s.Half.Y)
	}
}

// figure draws a figure as large to the eye as a circle of the radius, plus a margin.
func (b *brush) figure(at vec, f figure, radius, margin, width float64, p pigment) {
	if p.alpha > invisible && radius+margin > 0 {
		half := radius * (1 - 0.13*f.sharp)
		s := b.add(paint.Box, p)
		s.At, s.Half, s.Turn, s.Width = at, vec{X: half + margin, Y: half + margin}, f.turn, width
		s.Corner = max(0, half*(1-f.sharp)+margin)
	}
}

func (b *brush) stroke(c geom.Curve, width float64, d dashes, p pigment) {
	if p.alpha > invisible {
		s := b.add(paint.Stroke, p)
		s.Curve, s.Width = c, width
		if d.gap > 0.05 {
			pitch := max(width, 1.6)
			s.Dash, s.Gap = d.dash*pitch, d.gap*pitch
		}
	}
}

func (b *brush) segment(from, to vec, width float64, p pigment) {
	b.stroke(geom.Bow(from, to, 0), width, dashes{}, p)
}

// trail draws along a link, loop or not.
func (b *brush) trail(l *link, width float64, d dashes, p pigment) {
	if l.isLoop() {
		if center, radius := b.ring(l); b.window.Grow(radius).Has(center) {
			b.figure(center, figure{}, radius, width/2, width, p)
		}
		return
	}
	c := b.curve(l)
	w := &b.window
	if c.From.X < w.Min.X && c.To.X < w.Min.X && c.Control.X < w.Min.X || c.From.X > w.Max.X && c.To.X > w.Max.X && c.Control.X > w.Max.X ||
		c.From.Y < w.Min.Y && c.To.Y < w.Min.Y && c.Control.Y < w.Min.Y || c.From.Y > w.Max.Y && c.To.Y > w.Max.Y && c.Control.Y > w.Max.Y {
		return
	}
	start, stop := 0.0, l.reach
	if l.overDiscs() && b.detail > 0 { // it is drawn above the nodes, so it must stop at their rims
		start, stop = b.inset(c, &l.from, width), min(stop, 1-b.inset(c, &l.to, width))
	}
	if start > 0 || stop < 1 {
		c = c.Part(start, max(start, stop))
	}
	b.stroke(c, width, d, p)
}

// inset returns the share of a curve that lies within the node at one of its ends.
func (b *brush) inset(c geom.Curve, e *end, width float64) float64 {
	if e.dot != none {
		return 0
	}
	return min(0.5, (lerp(b.vertex, b.disc, e.open)*e.size+0.4*width)/max(1, c.From.Dist(c.To)))
}

// haloWidth is how far a halo reaches past its thing.
func (b *brush) haloWidth() float64 { return max(2, 0.3*b.vertex) }

func (b *brush) drawLinkHalos(chosen func(*link) bool) {
	for i := range b.links {
		if l := &b.links[i]; l.glow > 0 && chosen(l) {
			p := l.pigment(l.halo)
			p.alpha *= min(1, 3*l.glow)
			b.trail(l, b.line*l.weight+1.4*b.haloWidth()*l.glow, dashes{}, p)
		}
	}
}

func (b *brush) drawNodeHalos() {
	for i := range b.nodes {
		if n := &b.nodes[i]; n.glow > 0 && b.window.Has(b.project(n.at)) {
			b.figure(b.project(n.at), n.figure, b.radius(n), b.haloWidth()*n.glow, 0, n.pigment(n.halo))
		}
	}
}

// drawLinks draws the dim links first, so that they never hide a lit one.
func (b *brush) drawLinks(chosen func(*link) bool) {
	var lit []*link
	for i := range b.links {
		l := &b.links[i]
		switch {
		case !chosen(l):
		case l.glow > 0 || l.weight > 1:
			lit = append(lit, l)
		case i%b.stride != 0:
		case !l.twin || b.detail > 0:
			b.drawLink(l)
		}
	}
	for _, l := range lit {
		b.drawLink(l)
	}
}

func (b *brush) drawLink(l *link) {
	p, width := pigment{l.tone, l.alpha * (1 - l.dim)}, b.line*l.weight
	if b.detail == 0 && l.overDiscs() && l.glow == 0 {
		p.tone = wire // it stands for its twins of all colors
	}
	if l.weight <= 1 {
		p.alpha *= b.veil
	}
	b.trail(l, width, l.dashes, p)
	if l.arrow == 0 || l.isLoop() || b.detail == 0 {
		return
	}
	c, tip := b.curve(l), &l.to
	if l.arrow < 0 {
		c.From, c.To, tip = c.To, c.From, &l.from
	}
	radius := lerp(b.vertex, b.disc, tip.open)*tip.size + width
	t := min(l.reach, max(0.5, 1-radius/max(1, c.From.Dist(c.To))))
	back := c.Tangent(t).Mul(-(2.2*width + 3) * max(l.arrow, -l.arrow))
	for _, angle := range [...]float64{-0.5, 0.5} {
		b.segment(c.At(t), c.At(t).Add(back.Turn(geom.Polar(1, angle))), width, p)
	}
}

func (b *brush) drawNodes(ghosts bool) {
	// Those that are fading go first, so that they slide under those that stay.
	for i := len(b.nodes) - 1; i >= 0; i-- {
		n := &b.nodes[i]
		if n.ghost != ghosts {
			continue
		}
		at, radius := b.project(n.at), b.radius(n)
		switch {
		case !b.window.Has(at):
		case b.vertex < 5: // too small for an outline
			b.figure(at, n.figure, lerp(0.8, 1.15, n.filled)*radius, 0, 0, n.pigment(n.border.mix(n.tone, n.filled)))
		default:
			width := max(1, 0.9*b.line*n.weight)
			b.figure(at, n.figure, radius, -width/2, 0, n.pigment(n.tone))
			b.figure(at, n.figure, radius, 0, width, n.pigment(n.border))
		}
	}
}

func (b *brush) drawDots() {
	for i := range b.dots {
		d := &b.dots[i]
		if at := b.locate(d.spot); b.window.Has(at) {
			b.drawDot(d, at, d.size*b.disc*b.detail)
		}
	}
}

func (b *brush) drawDot(d *dot, at vec, radius float64) {
	if d.glow > 0 {
		b.figure(at, d.figure, radius, 0.42*radius*d.glow, 0.5*radius, pigment{d.halo, d.alpha * min(1, 3*d.glow)})
	}
	hue := d.tone.mix(surface, 0.55*d.cross)
	b.figure(at, d.figure, radius, 0, 0, d.pigment(hue))
	if d.ring > 0 {
		p := d.pigment(ink)
		p.alpha *= d.ring
		b.figure(at, d.figure, radius, 0.2*radius, max(1.2, 0.2*radius), p)
	}
	if radius*1.12 >= minFont {
		if c := within(d.letters, radius, d.tone.legible()); c.text != "" {
			b.text(at, c, &look{dim: d.dim * d.dim, alpha: d.alpha * (1 - 0.7*d.cross)})
		}
	}
	if d.cross > 0 {
		arm := vec{X: 0.72 * radius * d.cross, Y: 0.72 * radius * d.cross}
		for _, arm := range [...]vec{arm, arm.Perp()} {
			b.segment(at.Sub(arm), at.Add(arm), max(1.3, 0.24*radius), pigment{ink, d.alpha * d.cross})
		}
	}
}

// pinHead returns where the head of a node's pin is, from the node's center.
func pinHead(radius float64, g *gauge) vec { return vec{X: -0.6, Y: -0.8}.Mul(radius + 0.5*g.vertex) }

func (b *brush) drawPins() {
	pin := func(head, toward vec, l *look, opacity float64) {
		if p := (pigment{ink.mix(paper, l.dim), l.alpha * opacity}); b.window.Has(head) {
			b.segment(head, head.Add(toward.Unit().Mul(0.8*b.vertex)), max(1.2, 0.09*b.vertex), p)
			b.figure(head, figure{}, 0.27*b.vertex, 0, 0, p)
		}
	}
	for i := range b.nodes {
		if n := &b.nodes[i]; n.pin > 0 {
			off := pinHead(b.radius(n), &b.gauge)
			pin(b.project(n.at).Add(off), off.Mul(-1), &n.look, n.pin)
		}
	}
	for i := range b.links {
		if l := &b.links[i]; l.pin > 0 {
			across := b.curve(l).Tangent(0.5).Perp()
			if across.Y < 0 {
				across = across.Mul(-1)
			}
			pin(b.curve(l).At(0.5).Sub(across.Mul(0.8*b.vertex)), across, &l.look, l.pin)
		}
	}
}
