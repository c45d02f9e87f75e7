package painting

import (
	"cmp"
	"slices"

	"tricolor/render/internal/geom"
	"tricolor/render/internal/picture"
	"tricolor/render/internal/theme"
	"tricolor/solver/trace"
)

// part is a node, dot or link of a picture, by index. The other two are picture.None,
// except that a dot has its node.
type part struct{ node, dot, link int }

// namesNode reports whether a mention stands for a node. With its Dot or Color it may mean
// just one of the node's dots.
func namesNode(m trace.Mention, n *picture.Node) bool {
	if ref := cmp.Or(m.Node, m.Link); ref != "" {
		return picture.Origin(n.ID) == ref
	}
	return m.Color != "" && n.Open == 0 && n.Color == m.Color
}

func namesLink(m trace.Mention, l *picture.Link) bool {
	if ref := cmp.Or(m.Link, m.Node); ref != "" {
		return picture.Origin(l.ID) == ref
	}
	return m.Color != "" && l.Color == m.Color
}

// named returns what a mention stands for. That is several things if it is a color, or
// if branches are side by side.
func (p *Painter) named(m trace.Mention) []part {
	var parts []part
	dots := func(is func(*picture.Dot) bool) bool {
		for i := range p.Dots {
			if d := &p.Dots[i]; d.Alpha > 0.5 && is(d) {
				parts = append(parts, part{d.Node, i, picture.None})
			}
		}
		return len(parts) > 0
	}
	ref := cmp.Or(m.Node, m.Link)
	inNode := func(d *picture.Dot) bool { return p.Nodes[d.Node].StandsFor(ref) }
	byID := func(d *picture.Dot) bool { return d.ID == m.Dot && (m.Color == "" || d.Name == m.Color) && inNode(d) }
	byName := func(d *picture.Dot) bool { return d.Name == m.Color && (ref == "" || inNode(d)) }
	if (m.Dot != 0 && dots(byID) || m.Color != "" && dots(byName)) && ref != "" {
		return parts
	}
	for i := range p.Links {
		if l := &p.Links[i]; l.Alpha > 0.5 && namesLink(m, l) {
			parts = append(parts, part{picture.None, picture.None, i})
		}
	}
	asEdge := ref != "" && len(parts) > 0 // then a node with its ID is only an anchor on it
	for i := range p.Nodes {
		if n := &p.Nodes[i]; n.Alpha > 0.5 && (namesNode(m, n) || p.Grid != nil && n.StandsFor(ref)) && (!asEdge || n.Open > 0) {
			parts = append(parts, part{i, picture.None, picture.None})
		}
	}
	return withoutGhosts(p.Picture, parts)
}

// withoutGhosts leaves out the ghosts among some parts, unless there is nothing else.
func withoutGhosts(p *picture.Picture, parts []part) []part {
	solid := slices.DeleteFunc(slices.Clone(parts), func(t part) bool {
		return t.link != picture.None && p.Links[t.link].Ghost || t.node != picture.None && p.Nodes[t.node].Ghost
	})
	if len(solid) == 0 {
		return parts
	}
	return solid
}

// Pointed returns the indices of the mentions that stand for what is at a point of the
// screen. A dot also counts as its disc, and a disc's rim as all its dots.
func (p *Painter) Pointed(v View, screen Point, slop float64, mentions []trace.Mention) []int {
	hit := p.partAt(v, vec(screen), slop)
	if hit.node == picture.None && hit.link == picture.None {
		return nil
	}
	var found []int
	for i, m := range mentions {
		colorAlone := m.Node == "" && m.Link == ""
		under := func(t part) bool {
			inSameDisc := t.node == hit.node && t.link == hit.link
			return t == hit || inSameDisc && !colorAlone && (t.dot == picture.None || hit.dot == picture.None)
		}
		if slices.ContainsFunc(p.named(m), under) {
			found = append(found, i)
		}
	}
	return found
}

// drawLit rings what the overlay's mentions stand for, over all else.
func (b *brush) drawLit() {
	solid, width := pigment{theme.Accent, 1}, geom.Clamp(1.5*b.line, 2, 4*b.scale)
	circle := func(at vec, f picture.Figure, radius float64) {
		if b.window.Has(at) {
			b.figure(at, f, radius, 2.6*width+1, 2.6*width, pigment{theme.Accent, 0.22})
			b.figure(at, f, radius, width+1, width, solid)
		}
	}
	for _, m := range b.view.Overlay.Lit {
		for _, t := range b.named(m) {
			switch {
			case t.link != picture.None:
				l := &b.Links[t.link]
				b.followBetween(l, b.line*l.Weight+3.5*width, pigment{theme.Accent, 0.3})
				b.followBetween(l, width, solid)
			case t.dot != picture.None && b.detail > 0:
				d := b.Dots[t.dot]
				at, radius := b.locate(d.Spot), d.Size*b.disc*b.detail
				d.Dim, d.Glow = 0, 0
				circle(at, d.Figure, radius)
				b.drawDot(&d, at, radius)
			default:
				n := &b.Nodes[t.node]
				circle(b.project(n.At), n.Figure, b.radius(n))
			}
		}
	}
}

// followBetween draws along a link from rim to rim, so that it hides neither end.
func (b *brush) followBetween(l *picture.Link, width float64, p pigment) {
	if l.IsLoop() {
		b.follow(l, width, picture.Dashes{}, p)
		return
	}
	c := b.curve(l)
	b.stroke(c.Part(b.inset(c, &l.From, width), 1-b.inset(c, &l.To, width)), width, picture.Dashes{}, p)
}
