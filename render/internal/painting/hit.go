package painting

import (
	"math"

	"tricolor/solver/trace"
)

// Hit returns what is at a point of the screen, or within slop pixels of it. A dot
// comes before its disc, and a node before a link.
func (p *Painter) Hit(v View, screen Point, slop float64) Target {
	g, at := v.gauge(p.Density), vec(screen)
	var hit Target
	least := slop
	consider := func(t Target, gap float64) {
		if gap <= least && t.Ref != "" {
			hit, least = t, gap
		}
	}
	for i := range p.Nodes {
		if n := &p.Nodes[i]; !n.Ghost && n.Alpha > 0.5 {
			consider(Target{Ref: n.ID}, g.project(n.At).Dist(at)-g.radius(n))
		}
	}
	if hit.Ref != "" {
		return p.hitDot(&g, hit, at, slop)
	}
	for i := range p.Links {
		switch l := &p.Links[i]; {
		case l.Ghost || l.Alpha <= 0.5:
		case l.IsLoop():
			center, radius := g.ring(l)
			consider(Target{Ref: l.ID}, math.Abs(center.Dist(at)-radius)-g.line)
		default:
			if c := g.curve(l); at.ToSegment(c.From, c.To) <= c.Sag()+slop+3*g.line {
				consider(Target{Ref: l.ID}, c.Dist(at)-g.line*l.Weight)
			}
		}
	}
	return hit
}

// hitDot narrows a hit on a disc to one of its dots. The middle and the rim stay
// the disc's own, so that it can still be grabbed.
func (p *Painter) hitDot(g *gauge, hit Target, at vec, slop float64) Target {
	if g.detail < 1 {
		return hit
	}
	for i := range p.Dots {
		d := &p.Dots[i]
		radius := d.Size * g.disc
		if p.Nodes[d.Node].ID == hit.Ref && g.locate(d.Spot).Dist(at) <= radius+min(slop, 0.2*radius) {
			return Target{hit.Ref, d.Index}
		}
	}
	return hit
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
