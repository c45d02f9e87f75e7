package painting

import (
	"math"

	"tricolor/render/internal/picture"
	"tricolor/solver/trace"
)

// Hit returns what is at a point of the screen, or within slop pixels of it. A dot
// comes before its disc, and a node before a link.
func (p *Painter) Hit(v View, screen Point, slop float64) Target {
	switch hit := p.partAt(v, vec(screen), slop); {
	case hit.dot != picture.None:
		return Target{p.Nodes[hit.node].ID, p.Dots[hit.dot].Index}
	case hit.node != picture.None:
		return Target{Ref: p.Nodes[hit.node].ID}
	case hit.link != picture.None:
		return Target{Ref: p.Links[hit.link].ID}
	}
	return Target{}
}

func (p *Painter) partAt(v View, at vec, slop float64) part {
	g := v.gauge(p.Density)
	if p.Grid != nil {
		return p.squareAt(&g, at, slop)
	}
	hit, least := part{picture.None, picture.None, picture.None}, slop
	consider := func(index *int, i int, gap float64) {
		if gap <= least {
			*index, least = i, gap
		}
	}
	for i := range p.Nodes {
		if n := &p.Nodes[i]; !n.Ghost && n.Alpha > 0.5 && n.ID != "" {
			consider(&hit.node, i, g.project(n.At).Dist(at)-g.radius(n))
		}
	}
	if hit.node != picture.None {
		hit.dot = p.dotAt(&g, hit.node, at, slop)
		return hit
	}
	for i := range p.Links {
		switch l := &p.Links[i]; {
		case l.Ghost || l.Alpha <= 0.5 || l.ID == "" || p.hides(l) && !p.selectsEnd(v, l):
		case l.IsLoop():
			center, radius := g.ring(l)
			consider(&hit.link, i, math.Abs(center.Dist(at)-radius)-g.line)
		default:
			if c := g.curve(l); at.ToSegment(c.From, c.To) <= c.Sag()+slop+3*g.line {
				consider(&hit.link, i, c.Dist(at)-g.line*l.Weight)
			}
		}
	}
	return hit
}

// dotAt returns the dot of a disc that is at a point, or picture.None. The middle and the
// rim stay the disc's own, so that it can still be grabbed.
func (p *Painter) dotAt(g *gauge, node int, at vec, slop float64) int {
	for i := 0; i < len(p.Dots) && g.detail == 1; i++ {
		d := &p.Dots[i]
		radius := d.Size * g.disc
		if d.Node == node && g.locate(d.Spot).Dist(at) <= radius+min(slop, 0.2*radius) {
			return i
		}
	}
	return picture.None
}

// Within returns the nodes whose centers are in a box on the screen.
func (p *Painter) Within(v View, box Rect) []trace.Ref {
	g, area := v.gauge(p.Density), box.box()
	var refs []trace.Ref
	for i := range p.Nodes {
		if n := &p.Nodes[i]; !n.Ghost && n.Alpha > 0.5 && area.Has(g.project(n.At)) {
			refs = append(refs, n.ID)
		}
	}
	return refs
}

// Locate returns where a target is on the screen. For a link that is its middle,
// with a radius of 0.
func (p *Painter) Locate(v View, t Target) (screen Point, radius float64, ok bool) {
	if t.Ref == "" {
		return Point{}, 0, false
	}
	g := v.gauge(p.Density)
	if t.Dot > 0 {
		for i := range p.Dots {
			if d := &p.Dots[i]; d.Index == t.Dot && p.Nodes[d.Node].ID == t.Ref {
				return Point(g.locate(d.Spot)), d.Size * g.disc, true
			}
		}
		return Point{}, 0, false
	}
	for i := range p.Nodes {
		if n := &p.Nodes[i]; n.ID == t.Ref {
			return Point(g.project(n.At)), g.radius(n), true
		}
	}
	for i := range p.Links {
		if l := &p.Links[i]; l.ID == t.Ref && l.IsLoop() {
			center, radius := g.ring(l)
			return Point(center.Add(l.Loop.Unit().Mul(radius))), 0, true
		} else if l.ID == t.Ref {
			return Point(g.curve(l).At(0.5)), 0, true
		}
	}
	return Point{}, 0, false
}
