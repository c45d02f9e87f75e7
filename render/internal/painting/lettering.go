package painting

import (
	"math"
	"slices"

	"tricolor/render/internal/geom"
	"tricolor/render/internal/glyph"
	"tricolor/render/internal/picture"
	"tricolor/render/internal/theme"
)

// caption is a text placed on the screen relative to its node or link.
type caption struct {
	text      string
	off, half vec
	size      float64
	ink, back theme.Tone
	backing   float64 // the opacity of the pill behind it
}

// captions are the texts of one node.
type captions struct{ name, letters, tag caption }

// lettering is where a picture's texts go at one scale. No two overlap: a text
// for which there is no room is left out.
type lettering struct {
	gauge  gauge
	window geom.Box
	nodes  map[int]*captions
	links  map[int]caption
}

// maxDisplaced is the number of nodes up to which a name that does not fit in its
// vertex goes beside it.
const maxDisplaced = 24

// minFont is the size below which text is of no use.
const minFont = 7.5

// Letterings keeps the latest lettering of each picture.
type Letterings map[*picture.Picture]*lettering

// of returns a picture's lettering for a view. That of a small picture does not
// change as it is panned; a large one gets only the texts that are in sight.
func (known Letterings) of(p *picture.Picture, v View) *lettering {
	g := v.gauge(p.Density)
	window := geom.Box{Max: vec{X: v.Width, Y: v.Height}}.Grow(60)
	if len(p.Nodes) <= 3*picture.MaxDetailed {
		g.offset, window = vec{}, geom.Box{}.Grow(math.Inf(1))
	}
	if l := known[p]; l == nil || l.gauge != g || l.window != window {
		known[p] = &lettering{gauge: g, window: window}
		if g.vertex*1.1 >= minFont {
			(&typesetter{Picture: p, lettering: known[p]}).run()
		}
	}
	return known[p]
}

// block is room that is taken: a box with a margin all around, so also a circle.
type block struct {
	box    geom.Box
	margin float64
}

type typesetter struct {
	*picture.Picture
	lettering *lettering
	taken     *geom.Grid[block]
	wires     *geom.Grid[vec]
}

func (t *typesetter) run() {
	l, g := t.lettering, &t.lettering.gauge
	l.nodes, l.links, t.taken = map[int]*captions{}, map[int]caption{}, geom.NewGrid[block](64)
	for _, p := range t.Panels {
		t.take(geom.Box{Min: g.project(p.Box.Min), Max: g.project(vec{X: p.Box.Max.X, Y: p.Box.Min.Y}).Add(vec{Y: max(p.Header*g.zoom, 1.6*g.panelFont(&p))})}, 0)
	}
	var order []int
	for i := range t.Nodes {
		n := &t.Nodes[i]
		if at := g.project(n.At); n.Alpha > 0.5 && l.window.Has(at) {
			order = append(order, i)
		}
	}
	slices.SortStableFunc(order, func(i, j int) int { return rank(&t.Nodes[i]) - rank(&t.Nodes[j]) })
	for _, i := range order {
		l.nodes[i] = t.setInside(&t.Nodes[i])
	}
	for _, i := range order {
		n := &t.Nodes[i]
		if n.Tag != "" {
			c, gap := pill(n.Tag, max(11, 0.94*g.font), n.TagTone), 0.3
			if c.half.X <= c.half.Y { // a sign sits on the rim, and a word keeps clear of it
				gap = -0.3
			}
			l.nodes[i].tag = t.beside(n, c, -math.Pi/4, gap)
		}
	}
	for i := range t.Links {
		if link := &t.Links[i]; link.Label != "" && link.Alpha > 0.5 && !link.IsLoop() {
			l.links[i] = t.along(link)
		}
	}
	for _, i := range order {
		if n := &t.Nodes[i]; l.nodes[i].name.text == "" && n.Name != "" && !g.negligible(n) && (!n.Inside || !n.Ghost && len(t.Nodes) <= maxDisplaced) {
			c := caption{text: n.Name, size: g.font, ink: theme.Ink, back: theme.Paper, backing: 0.78}
			if n.Ghost {
				c.ink, c.backing = theme.Faint, 0
			}
			if n.Size < 0.75 && n.Open == 0 {
				c.size = max(11, 0.85*g.font)
			}
			c.half = vec{X: (glyph.Width(c.text)/2 + 0.16) * c.size, Y: 0.58 * c.size}
			l.nodes[i].name = t.beside(n, c, n.Side, 0.15)
		}
	}
}

// negligible reports whether a node is a dim disc, so small that a name
// beside it would draw more of the eye than it does.
func (g *gauge) negligible(n *picture.Node) bool {
	return n.Dim >= picture.Muted && n.Open > 0 && g.radius(n) < 1.3*g.font
}

// rank orders nodes by their claim to room for their texts.
func rank(n *picture.Node) int {
	switch {
	case n.Ghost:
		return 2
	case n.Dim > 0:
		return 1
	}
	return 0
}

func pill(text string, size float64, back theme.Tone) caption {
	half := vec{X: max(0.68, glyph.Width(text)/2+0.36) * size, Y: 0.68 * size}
	return caption{text: text, half: half, size: size, ink: back.Legible(), back: back, backing: 1}
}

// within returns a caption sized to fit in a circle, or none if it would be too small.
func within(text string, radius float64, hue theme.Tone) caption {
	width := max(glyph.Width(text), 0.1)
	size := min(1.12*radius, 2*radius/math.Hypot(width, 0.75)*0.86)
	if size < minFont || text == "" {
		return caption{}
	}
	return caption{text: text, size: size, ink: hue, half: vec{X: width * size / 2, Y: 0.4 * size}}
}

// setInside sets the text in the middle of a node, and takes the node's room.
func (t *typesetter) setInside(n *picture.Node) *captions {
	g, c := &t.lettering.gauge, &captions{}
	at, radius, hue := g.project(n.At), g.radius(n), n.Tone.Legible()
	if n.Ghost {
		hue = theme.Faint
	}
	middle := &c.letters
	if n.Inside {
		if c.name = within(n.Name, radius, hue); c.name.text != "" {
			middle = &c.name
			c.name.size = min(c.name.size, max(0.92*radius, 11))
		}
	}
	if c.name.text == "" {
		c.letters = within(n.Letters, 0.9*radius, hue)
	}
	if middle.text != "" && !t.free(geom.Around(at, middle.half)) {
		*middle = caption{}
	}
	if middle.text != "" {
		t.take(geom.Around(at, middle.half), 0)
	}
	t.take(geom.Box{Min: at, Max: at}, radius)
	if n.Pin > 0 {
		head := at.Add(pinHead(radius, g))
		t.take(geom.Box{Min: head, Max: head}, 0.3*g.vertex)
	}
	return c
}

func (t *typesetter) take(box geom.Box, margin float64) {
	t.taken.Add(box.Grow(margin), block{box, margin})
}

func (t *typesetter) free(box geom.Box) bool { return t.freeBeside(box, vec{X: math.Inf(1)}) }

// freeBeside reports whether a box overlaps nothing but the node at own.
func (t *typesetter) freeBeside(box geom.Box, own vec) bool {
	for b := range t.taken.Near(box) {
		if b.margin == 0 && b.box.Overlaps(box) || b.box.Min != own && box.Nearest(b.box.Min).Dist(b.box.Min) < b.margin {
			return false
		}
	}
	return true
}

// clutter returns how much of the links would run behind a box.
func (t *typesetter) clutter(box geom.Box) float64 {
	if len(t.Nodes) > picture.MaxDetailed || len(t.Links) > 5*picture.MaxDetailed {
		return 0
	}
	if t.wires == nil {
		t.wires = geom.NewGrid[vec](32)
		for i := range t.Links {
			if l := &t.Links[i]; !l.Ghost && !l.IsLoop() && (!t.Dense || l.From.Dot == picture.None) {
				c := t.lettering.gauge.curve(l)
				samples := geom.Clamp(c.From.Dist(c.To)/7, 1, 100)
				for k := 0.5; k < samples; k++ {
					p := c.At(k / samples)
					t.wires.Add(geom.Box{Min: p, Max: p}, p)
				}
			}
		}
	}
	count := 0.0
	for p := range t.wires.Near(box) {
		if box.Has(p) {
			count++
		}
	}
	return math.Sqrt(count)
}

// beside puts a caption around a node, as near a direction as is clear. Gap is
// its distance from the node in ems.
func (t *typesetter) beside(n *picture.Node, c caption, side, gap float64) caption {
	const directions = 16
	const ambiguity = 2.5 // the cost of a place about as near to another node or text
	g := &t.lettering.gauge
	at, reach := g.project(n.At), g.radius(n)*(1+0.12*n.Figure.Sharp)+gap*c.size
	if gap < 0 {
		reach = max(reach, 0.85*g.radius(n))
	}
	first, least := math.Round(side/(2*math.Pi)*directions), math.Inf(1)
	for i := range directions {
		cost := 0.22 * math.Abs(geom.Zigzag(i))
		if cost >= least {
			break
		}
		toward := geom.Polar(1, (first+geom.Zigzag(i))*2*math.Pi/directions)
		// The caption is a pill, and its nearer round end touches the circle of that reach.
		straight := max(0, c.half.X-c.half.Y)
		round := math.Hypot(min(c.half.X, c.half.Y)*toward.X, c.half.Y*toward.Y)
		off := toward.Mul(reach + round).Add(vec{X: straight * geom.Clamp(3*toward.X, -1, 1)})
		box := geom.Around(at.Add(off), c.half)
		if !t.freeBeside(box, at) {
			continue
		}
		if gap > 0 {
			cost += t.clutter(box)
		}
		if gap > 0 && !t.freeBeside(box.Grow(0.55*c.size), at) {
			cost += ambiguity
		}
		if t.leavesPanel(n, box) {
			cost += 2 * ambiguity
		}
		if cost < least {
			c.off, least = off, cost
		}
	}
	if math.IsInf(least, 1) {
		return caption{}
	}
	t.take(geom.Around(at.Add(c.off), c.half), 0)
	return c
}

// leavesPanel reports whether a box on the screen sticks out of the panel that holds a node.
func (t *typesetter) leavesPanel(n *picture.Node, box geom.Box) bool {
	g := &t.lettering.gauge
	for i := range t.Panels {
		if panel := t.Panels[i].Box; panel.Has(n.At) {
			shown := geom.Box{Min: g.project(panel.Min), Max: g.project(panel.Max)}
			return !shown.Has(box.Min) || !shown.Has(box.Max)
		}
	}
	return false
}

// along puts a link's label on the link, as near its middle as is clear.
func (t *typesetter) along(l *picture.Link) caption {
	g := &t.lettering.gauge
	c, curve := pill(l.Label, max(11, 0.86*g.font), l.Tone), g.curve(l)
	if l.Weight < 1 {
		c.ink, c.back = l.Tone.Mix(theme.Ink, 0.4), theme.Paper
	}
	for _, place := range [...]float64{0.5, 0.42, 0.58, 0.33, 0.67, 0.24, 0.76} {
		if box := geom.Around(curve.At(place), c.half); t.lettering.window.Has(box.Min) && t.free(box) {
			t.take(box, 0)
			c.off = curve.At(place).Sub(curve.At(0.5))
			return c
		}
	}
	return caption{}
}
