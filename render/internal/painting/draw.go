package painting

import (
	"math"

	"tricolor/render/internal/geom"
	"tricolor/render/internal/motion"
	"tricolor/render/internal/picture"
	"tricolor/render/internal/scene"
	"tricolor/render/internal/theme"
)

// Painter draws one frame, and finds what is where in it.
type Painter struct {
	motion.Frame
	Letterings Letterings
}

// Draw refills a scene with the picture as seen in a view. It leaves out what is
// off the screen or too small to see.
func (p *Painter) Draw(s *scene.Scene, v View) {
	*s = scene.Scene{Width: v.Width, Height: v.Height, Background: theme.Paper.In(v.Dark, 1), Shapes: s.Shapes[:0]}
	if need := len(p.Links) + 2*len(p.Nodes); cap(s.Shapes) < need {
		s.Shapes = make([]scene.Shape, 0, need)
	}
	b := brush{Painter: p, gauge: v.gauge(p.Density), scene: s, view: v}
	b.window = geom.Box{Max: vec{X: v.Width, Y: v.Height}}.Grow(1.4*b.disc + 8)
	b.linkAlpha = geom.Clamp(0.3*b.zoom/(p.Tangle*b.line+1e-12), 0.12, 1)
	tangled := b.linkAlpha < 1 && len(p.Links) > 5*picture.MaxDetailed
	s.Hasty = tangled && (p.Passage != nil || v.Hurried)
	if b.stride = 1; tangled && v.Hurried {
		b.stride = len(p.Links) / (2 * picture.MaxDetailed)
		b.linkAlpha = min(1, b.linkAlpha*math.Sqrt(float64(b.stride)))
	}

	if b.drawPanels(); p.Dense {
		b.focus = p.findFocus(v)
		b.linkAlpha, b.stride, s.Hasty = 1, 1, false
	}
	if p.Grid != nil {
		b.drawGrid()
		return
	}
	b.drawLinks(func(l *picture.Link) bool { return l.Ghost })
	b.drawNodes(true)
	b.drawLinkHalos(func(l *picture.Link) bool { return b.detail == 0 || !l.OverDiscs() })
	b.drawNodeHalos()
	b.drawSelection()
	b.drawLinks(func(l *picture.Link) bool { return !l.Ghost && (b.detail == 0 || !l.OverDiscs()) })
	b.drawNodes(false)
	if b.detail > 0 {
		b.drawLinkHalos((*picture.Link).OverDiscs)
		b.drawLinks((*picture.Link).OverDiscs)
		b.drawDots()
		b.drawPins()
	}
	b.drawLit()
	b.drawTexts()
	if p.Dense {
		all := b.onScreen(p.Bounds())
		b.drawNote(vec{X: all.Center().X, Y: all.Max.Y + b.margin()})
	}
	b.drawTools()
}

// brush adds the shapes of one picture to a scene.
type brush struct {
	*Painter
	gauge
	scene  *scene.Scene
	view   View
	window geom.Box
	// linkAlpha is the opacity of plain links. It falls where they would hide the nodes.
	linkAlpha float64
	// stride is 1, or k if only every kth plain link is drawn.
	stride int
	focus  focus
}

// pigment is a tone and an opacity.
type pigment struct {
	tone  theme.Tone
	alpha float64
}

// faded fades a tone as the look asks.
func faded(l *picture.Look, t theme.Tone) pigment { return pigment{t.Mix(theme.Paper, l.Dim), l.Alpha} }

func (b *brush) add(kind scene.Kind, p pigment) *scene.Shape {
	b.scene.Shapes = append(b.scene.Shapes, scene.Shape{Kind: kind, Color: p.tone.In(b.view.Dark, p.alpha)})
	return &b.scene.Shapes[len(b.scene.Shapes)-1]
}

// invisible is the opacity below which nothing is drawn.
const invisible = 0.004

// box draws a rounded rectangle: filled, or as an outline if width is positive.
func (b *brush) box(box geom.Box, corner, width float64, p pigment) {
	if p.alpha > invisible {
		s := b.add(scene.Box, p)
		s.At, s.Half, s.Width = box.Center(), box.Size().Mul(0.5), width
		s.Corner = min(corner, s.Half.X, s.Half.Y)
	}
}

// figure draws a figure as large to the eye as a circle of the radius, plus a margin.
func (b *brush) figure(at vec, f picture.Figure, radius, margin, width float64, p pigment) {
	if p.alpha > invisible && radius+margin > 0 {
		half := radius * (1 - 0.13*f.Sharp)
		s := b.add(scene.Box, p)
		s.At, s.Half, s.Turn, s.Width = at, vec{X: half + margin, Y: half + margin}, f.Turn, width
		s.Corner = max(0, half*(1-f.Sharp)+margin)
	}
}

func (b *brush) stroke(c geom.Curve, width float64, d picture.Dashes, p pigment) {
	if p.alpha > invisible {
		s := b.add(scene.Stroke, p)
		s.Curve, s.Width = c, width
		if d.Gap > 0.05 {
			pitch := pitchOf(width)
			s.Dash, s.Gap = d.Dash*pitch, d.Gap*pitch
		}
	}
}

func (b *brush) segment(from, to vec, width float64, p pigment) {
	b.stroke(geom.Bow(from, to, 0), width, picture.Dashes{}, p)
}

// follow draws along a link, loop or not.
func (b *brush) follow(l *picture.Link, width float64, d picture.Dashes, p pigment) {
	if l.IsLoop() {
		if center, radius := b.ring(l); b.window.Grow(radius).Has(center) {
			b.figure(center, picture.Figure{}, radius, width/2, width, p)
		}
		return
	}
	c := b.curve(l)
	if c.Outside(&b.window) {
		return
	}
	start, stop := 0.0, l.Reach
	if l.OverDiscs() && b.detail > 0 { // it is drawn above the nodes, so it must stop at their rims
		start, stop = b.inset(c, &l.From, width), min(stop, 1-b.inset(c, &l.To, width))
	}
	if start > 0 || stop < 1 {
		c = c.Part(start, max(start, stop))
	}
	b.stroke(c, width, d, p)
}

// inset returns the share of a curve that lies within the node at one of its ends.
func (b *brush) inset(c geom.Curve, e *picture.End, width float64) float64 {
	if e.Dot != picture.None {
		return 0
	}
	return min(0.5, (geom.Lerp(b.vertex, b.disc, e.Open)*e.Size+0.4*width)/max(1, c.From.Dist(c.To)))
}

// haloWidth is how far a halo reaches past its thing.
func (b *brush) haloWidth() float64 { return max(2, 0.3*b.vertex) }

func (b *brush) drawLinkHalos(chosen func(*picture.Link) bool) {
	for i := range b.Links {
		if l := &b.Links[i]; l.Glow > 0 && chosen(l) {
			p := faded(&l.Look, l.Halo)
			p.alpha *= min(1, 3*l.Glow)
			b.follow(l, b.line*l.Weight+1.4*b.haloWidth()*l.Glow, picture.Dashes{}, p)
		}
	}
}

func (b *brush) drawNodeHalos() {
	for i := range b.Nodes {
		if n := &b.Nodes[i]; n.Glow > 0 && b.window.Has(b.project(n.At)) {
			b.figure(b.project(n.At), n.Figure, b.radius(n), b.haloWidth()*n.Glow, 0, faded(&n.Look, n.Halo))
		}
	}
}

// drawLinks draws the dim links first, so that they never hide a lit one.
func (b *brush) drawLinks(chosen func(*picture.Link) bool) {
	var lit []*picture.Link
	for i := range b.Links {
		l := &b.Links[i]
		switch {
		case !chosen(l), b.hides(l) && !b.focus.touches(l):
		case l.Glow > 0 || l.Weight > 1:
			lit = append(lit, l)
		case i%b.stride != 0:
		case !l.Twin || b.detail > 0 || b.Dense:
			b.drawLink(l)
		}
	}
	for _, l := range lit {
		b.drawLink(l)
	}
}

func (b *brush) drawLink(l *picture.Link) {
	p, width := pigment{l.Tone, l.Alpha * (1 - l.Dim)}, b.line*l.Weight
	if b.detail == 0 && l.OverDiscs() && l.Glow == 0 {
		p.tone = theme.Wire // it stands for its twins of all colors
	}
	if l.Weight <= 1 {
		p.alpha *= b.linkAlpha
	}
	b.drawLine(l, width, p)
	if l.Stitches > 0 && !l.IsLoop() && b.vertex >= 5 {
		b.drawStitches(l, p)
	}
	if l.Arrow == 0 || l.IsLoop() || b.detail == 0 {
		return
	}
	c, tip := b.curve(l), &l.To
	if l.Arrow < 0 {
		c.From, c.To, tip = c.To, c.From, &l.From
	}
	radius := geom.Lerp(b.vertex, b.disc, tip.Open)*tip.Size + width
	t := min(l.Reach, max(0.5, 1-radius/max(1, c.From.Dist(c.To))))
	back := c.Tangent(t).Mul(-(2.2*width + 3) * max(l.Arrow, -l.Arrow))
	for _, angle := range [...]float64{-0.5, 0.5} {
		b.segment(c.At(t), c.At(t).Add(back.Turn(geom.Polar(1, angle))), width, p)
	}
}

// drawStitches crosses a spliced edge with two short lines.
func (b *brush) drawStitches(l *picture.Link, p pigment) {
	const place = 0.36 // clear of the label and the anchor in the middle
	c := b.curve(l)
	along := c.Tangent(place).Mul(1.1*b.line + 0.6)
	p.alpha *= l.Stitches * geom.Clamp(10*(l.Reach-place), 0, 1)
	for _, at := range [...]vec{c.At(place).Sub(along), c.At(place).Add(along)} {
		b.segment(at.Sub(along.Perp().Mul(2)), at.Add(along.Perp().Mul(2)), 0.8*b.line, p)
	}
}

func (b *brush) drawNodes(ghosts bool) {
	// Those that are fading go first, so that they slide under those that stay.
	for i := len(b.Nodes) - 1; i >= 0; i-- {
		n := &b.Nodes[i]
		if n.Ghost != ghosts {
			continue
		}
		at, radius := b.project(n.At), b.radius(n)
		switch {
		case !b.window.Has(at):
		case b.vertex < 5: // too small for an outline
			b.figure(at, n.Figure, geom.Lerp(0.8, 1.15, n.Filled)*radius, 0, 0, faded(&n.Look, n.Border.Mix(n.Tone, n.Filled)))
		default:
			width := max(1, 0.9*b.line*n.Weight)
			b.figure(at, n.Figure, radius, -width/2, 0, faded(&n.Look, n.Tone))
			border := faded(&n.Look, n.Border)
			b.figure(at, n.Figure, radius, 0, width, pigment{border.tone, border.alpha * (1 - n.Gone)})
			if n.Gone > 0 {
				b.dashedCircle(at, radius*(1+0.1*n.Figure.Sharp)-width/2, width, pigment{border.tone, border.alpha * n.Gone})
			}
		}
		if n.Variant != picture.Plain && b.window.Has(at) && within(n.Letters, 0.9*radius, 0).text == "" {
			b.drawInlay(at, radius*n.Filled, n.Variant, &n.Look)
		}
	}
}

func (b *brush) dashedCircle(at vec, radius, width float64, p pigment) {
	dashes := geom.Clamp(math.Round(0.55*radius), 7, 18)
	for i := range int(dashes) {
		point := func(share float64) vec { return at.Add(geom.Polar(radius, 2*math.Pi*(float64(i)+share)/dashes)) }
		b.segment(point(0), point(0.45), width, p)
	}
}

func (b *brush) drawDots() {
	for i := range b.Dots {
		d := &b.Dots[i]
		if at := b.locate(d.Spot); b.window.Has(at) {
			b.drawDot(d, at, d.Size*b.disc*b.detail)
		}
	}
}

func (b *brush) drawDot(d *picture.Dot, at vec, radius float64) {
	if d.Glow > 0 {
		b.figure(at, d.Figure, radius, 0.42*radius*d.Glow, 0.5*radius, pigment{d.Halo, d.Alpha * min(1, 3*d.Glow)})
	}
	letters := pencilMark(d, radius)
	if letters.text == "" {
		b.figure(at, d.Figure, radius, 0, 0, faded(&d.Look, d.Tone.Mix(theme.Surface, 0.55*d.Cross)))
		if radius*1.12 >= minFont {
			letters = within(d.Letters, radius, d.Tone.Legible())
		}
	}
	if d.Ring > 0 {
		p := faded(&d.Look, theme.Ink)
		p.alpha *= d.Ring
		b.figure(at, d.Figure, radius, 0.2*radius, max(1.2, 0.2*radius), p)
	}
	if letters.text != "" {
		b.text(at, letters, &picture.Look{Dim: d.Dim * d.Dim, Alpha: d.Alpha * (1 - 0.7*d.Cross)})
	} else {
		b.drawInlay(at, radius, d.Variant, &d.Look)
	}
	if d.Cross > 0 {
		arm := vec{X: 0.72 * radius * d.Cross, Y: 0.72 * radius * d.Cross}
		for _, arm := range [...]vec{arm, arm.Perp()} {
			b.segment(at.Sub(arm), at.Add(arm), max(1.3, 0.24*radius), pigment{theme.Ink, d.Alpha * d.Cross})
		}
	}
}

// pinHead returns where the head of a node's pin is, from the node's center.
func pinHead(radius float64, g *gauge) vec { return vec{X: -0.6, Y: -0.8}.Mul(radius + 0.5*g.vertex) }

func (b *brush) drawPins() {
	pin := func(head, toward vec, l *picture.Look, opacity float64) {
		if p := (pigment{theme.Ink.Mix(theme.Paper, l.Dim), l.Alpha * opacity}); b.window.Has(head) {
			b.segment(head, head.Add(toward.Unit().Mul(0.8*b.vertex)), max(1.2, 0.09*b.vertex), p)
			b.figure(head, picture.Figure{}, 0.27*b.vertex, 0, 0, p)
		}
	}
	for i := range b.Nodes {
		if n := &b.Nodes[i]; n.Pin > 0 {
			off := pinHead(b.radius(n), &b.gauge)
			pin(b.project(n.At).Add(off), off.Mul(-1), &n.Look, n.Pin)
		}
	}
	for i := range b.Links {
		if l := &b.Links[i]; l.Pin > 0 {
			across := b.curve(l).Tangent(0.5).Perp()
			if across.Y < 0 {
				across = across.Mul(-1)
			}
			pin(b.curve(l).At(0.5).Sub(across.Mul(0.8*b.vertex)), across, &l.Look, l.Pin)
		}
	}
}
