package render

import (
	"math"

	"tricolor/solver/trace"
)

// Hit returns what is at a point of the screen, or within slop pixels of it. A dot
// comes before its disc, and a node before a link.
func (p *Picture) Hit(v View, screen Point, slop float64) Target {
	g, at := v.gauge(p.density), vec(screen)
	var hit Target
	least := slop
	consider := func(t Target, gap float64) {
		if gap <= least && t.Ref != "" {
			hit, least = t, gap
		}
	}
	for i := range p.nodes {
		if n := &p.nodes[i]; !n.ghost && n.alpha > 0.5 {
			consider(Target{Ref: n.id}, g.project(n.at).Dist(at)-g.radius(n))
		}
	}
	if hit.Ref != "" {
		return p.hitDot(&g, hit, at, slop)
	}
	for i := range p.links {
		switch l := &p.links[i]; {
		case l.ghost || l.alpha <= 0.5:
		case l.isLoop():
			center, radius := g.ring(l)
			consider(Target{Ref: l.id}, math.Abs(center.Dist(at)-radius)-g.line)
		default:
			if c := g.curve(l); at.ToSegment(c.From, c.To) <= c.Sag()+slop+3*g.line {
				consider(Target{Ref: l.id}, c.Dist(at)-g.line*l.weight)
			}
		}
	}
	return hit
}

// hitDot narrows a hit on a disc to one of its dots. The middle and the rim stay
// the disc's own, so that it can still be grabbed.
func (p *Picture) hitDot(g *gauge, hit Target, at vec, slop float64) Target {
	if g.detail < 1 {
		return hit
	}
	for i := range p.dots {
		d := &p.dots[i]
		radius := d.size * g.disc
		if p.nodes[d.node].id == hit.Ref && g.locate(d.spot).Dist(at) <= radius+min(slop, 0.2*radius) {
			return Target{hit.Ref, d.index}
		}
	}
	return hit
}

// Within returns the nodes whose centers are in a box on the screen.
func (p *Picture) Within(v View, box Rect) []trace.Ref {
	g, area := v.gauge(p.density), box.box()
	var refs []trace.Ref
	for i := range p.nodes {
		if n := &p.nodes[i]; !n.ghost && n.alpha > 0.5 && area.Has(g.project(n.at)) {
			refs = append(refs, n.id)
		}
	}
	return refs
}

// Locate returns where a target is on the screen. For a link that is its middle,
// with a radius of 0.
func (p *Picture) Locate(v View, t Target) (screen Point, radius float64, ok bool) {
	if t.Ref == "" {
		return Point{}, 0, false
	}
	g := v.gauge(p.density)
	if t.Dot > 0 {
		for i := range p.dots {
			if d := &p.dots[i]; d.index == t.Dot && p.nodes[d.node].id == t.Ref {
				return Point(g.locate(d.spot)), d.size * g.disc, true
			}
		}
		return Point{}, 0, false
	}
	for i := range p.nodes {
		if n := &p.nodes[i]; n.id == t.Ref {
			return Point(g.project(n.at)), g.radius(n), true
		}
	}
	for i := range p.links {
		if l := &p.links[i]; l.id == t.Ref && l.isLoop() {
			center, radius := g.ring(l)
			return Point(center.Add(l.loop.Unit().Mul(radius))), 0, true
		} else if l.id == t.Ref {
			return Point(g.curve(l).At(0.5)), 0, true
		}
	}
	return Point{}, 0, false
}
