package painting

import (
	"math"
	"slices"
	"strconv"

	"tricolor/render/internal/geom"
	"tricolor/render/internal/glyph"
	"tricolor/render/internal/picture"
	"tricolor/render/internal/theme"
)

// Tones of a board.
const (
	lightSquare theme.Tone = 0xfdfaf2_3a414d
	darkSquare  theme.Tone = 0xdccfb4_242932
	givenCell   theme.Tone = 0xf0ede4_323945
	setAside    theme.Tone = 0xb4b7bd_0a0c0f
)

// roomyDot is the radius in pixels from which the quiet digits of a cell always show, and
// a finger can pick one.
const roomyDot = 14

// drawGrid draws a picture that is on the board of a puzzle.
func (b *brush) drawGrid() {
	count := len(b.Grid.Open)
	for i := 0; i < len(b.Nodes); i += count {
		b.drawSquares(&b.Nodes[i])
	}
	b.tintNodes()
	b.tintFocus()
	for i := 0; i < len(b.Nodes); i += count {
		b.drawRules(&b.Nodes[i])
		if b.Grid.IsTable() {
			b.drawNames(b.Nodes[i : i+count])
		} else {
			b.drawHeads(b.Nodes[i : i+count])
		}
	}
	b.drawGridLinks()
	for i := range b.Dots {
		b.drawValue(&b.Dots[i])
	}
	b.outlineChosen()
	b.drawBox()
	board := b.onScreen(b.Grid.Box(&b.Nodes[0]))
	b.drawNote(vec{X: board.Center().X, Y: board.Max.Y})
}

func (g *gauge) onScreen(world geom.Box) geom.Box {
	return geom.Box{Min: g.project(world.Min), Max: g.project(world.Max)}
}

func (b *brush) area(n *picture.Node) geom.Box { return b.onScreen(b.Grid.Area(n)) }

// square returns the room of a dot: a square of the board, or a part of a cell.
func (b *brush) square(d *picture.Dot) geom.Box {
	return geom.Bounds(b.project(d.At)).Grow(d.Size * b.disc)
}

func (b *brush) drawSquares(first *picture.Node) {
	board, n := b.onScreen(b.Grid.Box(first)), b.Grid.Size
	if !b.Grid.IsQueens() {
		b.box(board, 0, 0, pigment{theme.Surface, first.Alpha})
		return
	}
	b.box(board, 0, 0, pigment{lightSquare, first.Alpha})
	for i := range n * n {
		if corner := board.Min.Add(vec{X: float64(i % n), Y: float64(i / n)}.Mul(b.unit)); (i%n+i/n)%2 == 1 {
			b.box(geom.Box{Min: corner, Max: corner.Add(vec{X: b.unit, Y: b.unit})}, 0, 0, pigment{darkSquare, first.Alpha})
		}
	}
}

// tintNodes fills the cells and rows that are given, set aside or lit. The square of a value
// that is taken is lit most. A row is lit as a whole only if none of its squares is.
func (b *brush) tintNodes() {
	const faint = 0.45
	told := make([]bool, len(b.Nodes))
	for i := range b.Dots {
		d := &b.Dots[i]
		told[d.Node] = told[d.Node] || b.Grid.IsQueens() && d.Glow+d.Cross+d.Ring > 0.5
	}
	for i := range b.Nodes {
		n := &b.Nodes[i]
		if !b.Grid.IsQueens() {
			b.box(b.area(n), 0, 0, pigment{givenCell, n.Pin * n.Alpha})
		}
		if b.box(b.area(n), 0, 0, pigment{setAside, 0.55 * n.Gone * n.Alpha}); !told[i] {
			b.box(b.area(n), 0, 0, pigment{n.Halo, faint * n.Glow * n.Alpha})
		}
	}
	for i := range b.Dots {
		d := &b.Dots[i]
		n, box := &b.Nodes[d.Node], b.square(d)
		if b.Grid.IsQueens() {
			b.box(box, 0, 0, pigment{d.Halo, 0.7 * d.Glow * d.Alpha})
		} else {
			box = b.area(n)
		}
		b.box(box, 0, 0, pigment{n.Halo, n.Glow * n.Alpha * d.Ring})
	}
}

// tintFocus shades what the constraints in focus lead to: the cells, and for one
// value in focus the values that it forbids, such as the squares under attack.
func (b *brush) tintFocus() {
	var shaded []geom.Box
	strength := 0.17
	if b.view.Dark {
		strength = 0.3
	}
	shade := func(box geom.Box) {
		if !slices.Contains(shaded, box) {
			shaded = append(shaded, box)
			b.box(box, 0, 0, pigment{theme.Accent, strength})
		}
	}
	for i := 0; i < len(b.Links) && len(b.focus.parts) > 0; i++ {
		l := &b.Links[i]
		if !b.focus.touches(l) || l.Alpha < 0.5 {
			continue
		}
		far := &l.To
		if b.focus.holds(far) {
			far = &l.From
		}
		if !b.Grid.IsQueens() {
			shade(b.area(&b.Nodes[far.Node]))
		}
		if b.focus.parts[0].dot != picture.None && far.Dot != picture.None && b.Dots[far.Dot].Alpha > 0.5 {
			shade(b.square(&b.Dots[far.Dot]))
		}
	}
}

// drawRules draws the board's rim, and the lines between cells and between boxes.
func (b *brush) drawRules(first *picture.Node) {
	g, board := b.Grid, b.onScreen(b.Grid.Box(first))
	heavy, ink := geom.Clamp(b.unit/24, 1.5, 4*b.scale), pigment{theme.Outline, first.Alpha}
	band := g.BoxRows
	if g.IsTable() {
		band = 1
	}
	for _, boxes := range [...]bool{false, true} {
		for i := 1; i < max(g.Size, g.Rows) && !g.IsQueens(); i++ {
			rule := func(every int, from, to vec) {
				if !board.Grow(-1).Has(from.Lerp(to, 0.5)) {
					return
				}
				if !boxes {
					b.box(geom.Bounds(from, to).Grow(0.5), 0, 0, pigment{theme.Rim, first.Alpha})
				} else if every > 0 && i%every == 0 {
					b.box(geom.Bounds(from, to).Grow(heavy/2), 0, 0, ink)
				}
			}
			x, y := board.Min.X+float64(i)*b.unit, board.Min.Y+float64(i)*b.unit
			rule(g.BoxColumns, vec{X: x, Y: board.Min.Y}, vec{X: x, Y: board.Max.Y})
			rule(band, vec{X: board.Min.X, Y: y}, vec{X: board.Max.X, Y: y})
		}
	}
	b.box(board.Grow(heavy/2), heavy, heavy, ink)
}

// headFont returns the size of the texts at the heads of rows and columns, or 0 if they have no room.
func (g *gauge) headFont() float64 {
	if size := min(g.font, 0.62*g.unit); size >= minFont {
		return size
	}
	return 0
}

// rowHead returns the text at the head of a row.
func (p *Painter) rowHead(nodes []picture.Node, row int) string {
	if p.Grid.IsQueens() {
		return nodes[row].Name
	}
	return strconv.Itoa(row + 1)
}

// gridExtent returns the box on the screen that a board needs.
func (p *Painter) gridExtent(g *gauge) geom.Box {
	box, widest := g.onScreen(p.Bounds()).Grow(2), 0.0
	if p.Grid.IsTable() {
		return box
	}
	for row := range p.Grid.Size {
		widest = max(widest, glyph.Width(p.rowHead(p.Nodes, row)))
	}
	box.Min = box.Min.Sub(vec{X: widest + 0.8, Y: 1.5}.Mul(g.headFont()))
	return box
}

func (b *brush) drawHeads(nodes []picture.Node) {
	board, size := b.onScreen(b.Grid.Box(&nodes[0])), b.headFont()
	if len(b.Panels) > 0 { // only the room that the panel leaves
		size = min(size, 0.3*b.unit)
	}
	for i := 0; i < b.Grid.Size && size >= minFont; i++ {
		along, look := (float64(i)+0.5)*b.unit, &picture.Look{Alpha: nodes[0].Alpha}
		c := plain(b.rowHead(nodes, i), size, theme.Pencil)
		if n := &nodes[i]; b.Grid.IsQueens() {
			c.half, c.ink, c.back, c.backing = c.half.Add(vec{X: 0.25 * size, Y: 0.15 * size}), theme.Ink, n.Halo, 0.8*n.Glow
		}
		b.text(board.Min.Add(vec{X: -c.half.X - 0.5*size, Y: along}), c, look)
		b.text(board.Min.Add(vec{X: along, Y: -0.9 * size}), plain(strconv.Itoa(i+1), size, theme.Pencil), look)
	}
}

// drawNames writes each name at the top of its cell, all in one size.
func (b *brush) drawNames(nodes []picture.Node) {
	size := 0.6 * picture.NameShare * b.unit
	for i := range nodes {
		size = min(size, 0.92*b.unit/glyph.Width(nodes[i].Name))
	}
	for i := 0; i < len(nodes) && size >= 0.8*minFont; i++ {
		n := &nodes[i]
		b.text(b.project(n.At).Sub(vec{Y: (0.5 - 0.6*picture.NameShare) * b.unit}), plain(n.Name, size, theme.Ink), &n.Look)
	}
}

// plain returns a text with nothing behind it.
func plain(text string, size float64, ink theme.Tone) caption {
	return caption{text: text, size: size, ink: ink, half: vec{X: glyph.Width(text) * size / 2, Y: size / 2}}
}

// drawGridLinks draws the lit constraints, and the lines of attack in focus. Many
// lie on top of each other, so each is faint.
func (b *brush) drawGridLinks() {
	lit := 0.0
	for i := range b.Links {
		lit += b.Links[i].Glow
	}
	for i := range b.Links {
		l := &b.Links[i]
		p, width := pigment{l.Tone, l.Alpha * l.Glow * geom.Clamp(6/lit, 0.2, 0.7)}, 0.7*b.line
		switch {
		case l.Halo == theme.AlarmGlow:
			p.alpha, width = l.Alpha*l.Glow, 1.3*b.line
		case l.Glow == 0 && b.Grid.IsQueens() && b.focus.touches(l):
			p = pigment{theme.Accent, 0.3 * l.Alpha}
		case l.Glow == 0:
			continue
		}
		c := b.curve(l)
		short := func(e *picture.End) float64 { return min(0.45, 0.5*e.Size*b.disc/max(1, c.From.Dist(c.To))) }
		b.stroke(c.Part(short(&l.From), 1-short(&l.To)), width, picture.Dashes{}, p)
	}
}

// drawValue draws a dot: as a digit in its cell, or on its square as a spot that grows into a queen.
func (b *brush) drawValue(d *picture.Dot) {
	at, radius, n := b.project(d.At), d.Size*b.disc, &b.Nodes[d.Node]
	if !b.window.Has(at) {
		return
	}
	alpha, reach := d.Alpha*(1-d.Dim), 0.7*radius
	if b.Grid.IsQueens() {
		reach = 0.3 * radius
		b.figure(at, picture.Figure{}, 0.17*radius*(1-d.Ring), 0, 0, pigment{theme.Outline, alpha * (1 - d.Cross)})
		b.drawQueen(at, radius*d.Ring, faded(&d.Look, theme.Ink))
		b.figure(at.Sub(vec{X: 0.76 * radius, Y: 0.76 * radius}), picture.Figure{}, 0.11*radius, 0, 0, pigment{theme.Ink, n.Pin * d.Ring})
	} else {
		if d.Ring == 0 && (radius >= roomyDot*b.scale || b.Grid.IsTable() || b.focus.holds(&picture.End{Node: d.Node})) {
			alpha = d.Alpha * (1 - 0.35*d.Dim)
		}
		b.figure(at, picture.Figure{}, radius*(1-d.Ring), 0, 0, pigment{d.Halo, d.Alpha * d.Glow})
		ink := theme.Pencil.Mix(theme.Accent.Mix(theme.Ink, n.Pin), d.Ring).Mix(theme.Alarm, d.Cross)
		size := min(geom.Lerp(1.7, 1.25, d.Ring)*radius, 1.7*radius/glyph.Width(d.Name), geom.Lerp(max(20*b.scale, 0.19*b.unit), b.unit, d.Ring))
		if size >= 0.8*minFont {
			b.text(at, plain(d.Name, size, ink), &picture.Look{Alpha: alpha})
		} else {
			b.figure(at, picture.Figure{}, 0.4*radius, 0, 0, pigment{ink, alpha})
		}
	}
	arm, red := vec{X: reach, Y: -reach}.Mul(d.Cross), pigment{theme.Alarm, d.Alpha * d.Cross}
	b.segment(at.Sub(arm), at.Add(arm), geom.Clamp(0.25*reach, 1, 3*b.scale), red)
	if b.Grid.IsQueens() { // a digit would be lost under a whole cross
		b.segment(at.Sub(arm.Perp()), at.Add(arm.Perp()), geom.Clamp(0.25*reach, 1, 3*b.scale), red)
	}
}

// drawQueen draws a crown of five points on a foot, in a square of the given radius.
func (b *brush) drawQueen(at vec, radius float64, p pigment) {
	if radius < 1 {
		return
	}
	point := func(x, y float64) vec { return at.Add(vec{X: x, Y: y}.Mul(radius)) }
	for i := -2.0; i <= 2; i++ {
		tip := point(0.31*i, 0.045*i*i-0.56)
		for _, side := range [...]float64{-0.06, 0, 0.06} {
			b.segment(tip, point(0.155*i+side, 0.34), 0.085*radius, p)
		}
		b.figure(tip, picture.Figure{}, 0.11*radius, 0, 0, p)
	}
	b.box(geom.Bounds(point(-0.42, 0.16), point(0.42, 0.42)), 0.08*radius, 0, p)
	b.box(geom.Bounds(point(-0.52, 0.5), point(0.52, 0.7)), 0.08*radius, 0, p)
}

// outlineChosen frames what is selected, has the keyboard, is pointed at, or is named in a caption.
func (b *brush) outlineChosen() {
	o := &b.view.Overlay
	frame := func(t part, width float64) {
		box := b.area(&b.Nodes[t.node])
		if t.dot != picture.None {
			box = b.square(&b.Dots[t.dot])
		}
		b.box(box, 3, width*b.scale, pigment{theme.Accent, 1})
	}
	for i := range b.Nodes {
		if n := &b.Nodes[i]; n.ID == o.Focus.Ref {
			frame(part{i, b.dotOf(i, o.Focus), picture.None}, 3.5)
		} else if slices.Contains(o.Selected, n.ID) {
			frame(part{i, picture.None, picture.None}, 2.5)
		}
		if b.Nodes[i].ID == o.Hover.Ref {
			frame(part{i, b.dotOf(i, o.Hover), picture.None}, 1.5)
		}
	}
	for _, t := range b.focus.parts {
		frame(t, 1.5)
	}
	for _, m := range o.Lit {
		for _, t := range b.named(m) {
			if t.node != picture.None {
				frame(t, 3)
			}
		}
	}
}

// squareAt is partAt for a board. A finger gets the cell, unless its digits are roomy.
func (p *Painter) squareAt(g *gauge, at vec, slop float64) part {
	const finger = 8 // the least slop of one
	hit := part{picture.None, picture.None, picture.None}
	for i := range p.Nodes {
		area := g.onScreen(p.Grid.Area(&p.Nodes[i]))
		if p.Grid.IsQueens() {
			area.Min.X -= max(g.disc, 2*g.font)
		}
		if area.Has(at) && p.Nodes[i].Alpha > 0.5 {
			hit.node = i
		}
	}
	for i := range p.Dots {
		d := &p.Dots[i]
		off, radius := g.project(d.At).Sub(at), d.Size*g.disc
		within := max(math.Abs(off.X), math.Abs(off.Y)) <= radius
		if within && d.Node == hit.node && d.Alpha > 0.5 && (p.Grid.IsQueens() || slop < finger || radius >= roomyDot) {
			hit.dot = i
		}
	}
	return hit
}
