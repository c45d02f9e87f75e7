package render

import (
	"tricolor/render/internal/geom"
)

// bounds returns the box in the world that holds the nodes' centers and the panels.
func (p *Picture) bounds() geom.Box {
	var points []vec
	for i := range p.nodes {
		points = append(points, p.nodes[i].at)
	}
	for i := range p.links {
		if l := &p.links[i]; l.bend != 0 {
			points = append(points, geom.Bow(l.from.at, l.to.at, l.bend).At(0.5))
		}
	}
	for _, panel := range p.panels {
		points = append(points, panel.box.Min, panel.box.Max)
	}
	return geom.Bounds(points...)
}

// Fit returns the camera that centers the picture in a rectangle of the screen. It
// leaves room for vertices to grow into named discs, so one camera serves a whole run.
func (p *Picture) Fit(v View, free Rect) Camera {
	room, world := free.box(), p.bounds()
	room = room.Grow(-min(8, room.Size().X/40, room.Size().Y/40))
	size, space := world.Size(), room.Size()
	zoom := 2.2 * v.maxUnit(p.density) / p.spacing
	if size == (vec{}) {
		zoom = 1
	}
	// The margins depend on the zoom, so a few rounds settle both.
	limit := zoom
	var before, after vec
	for round := range 6 {
		zoom = limit
		if size.X > 0 {
			zoom = min(zoom, max(space.X-before.X-after.X, space.X/3, 1)/size.X)
		}
		if size.Y > 0 {
			zoom = min(zoom, max(space.Y-before.Y-after.Y, space.Y/3, 1)/size.Y)
		}
		if round == 5 {
			break
		}
		v.Camera = Camera{Zoom: zoom}
		drawn := p.extent(v)
		needBefore, needAfter := world.Min.Mul(zoom).Sub(drawn.Min), drawn.Max.Sub(world.Max.Mul(zoom))
		if round > 1 { // from here on margins only grow, so that they cannot swing
			needBefore = vec{X: max(needBefore.X, before.X), Y: max(needBefore.Y, before.Y)}
			needAfter = vec{X: max(needAfter.X, after.X), Y: max(needAfter.Y, after.Y)}
		}
		before, after = needBefore, needAfter
	}
	drawn := geom.Box{Min: world.Min.Mul(zoom).Sub(before), Max: world.Max.Mul(zoom).Add(after)}
	return Camera{Point(room.Center().Sub(drawn.Center())), zoom}
}

// extent returns the box on the screen that the picture needs, for a camera with no offset.
func (p *Picture) extent(v View) geom.Box {
	g, world := v.gauge(p.density), p.bounds()
	box := geom.Box{Min: g.project(world.Min), Max: g.project(world.Max)}
	if len(p.panels) > 0 {
		return box
	}
	margin := g.disc + 2
	if g.vertex*1.1 >= minFont {
		margin += 1.35 * g.font
	}
	box = box.Grow(margin)
	for i := range p.links {
		if l := &p.links[i]; l.isLoop() {
			center, radius := g.ring(l)
			box = box.Union(geom.Around(center, vec{X: radius, Y: radius}))
		}
	}
	if len(p.nodes) <= 3*maxCareful && p.between == nil {
		for i, c := range p.letter(v).nodes {
			if n := &p.nodes[i]; c.name.off != (vec{}) {
				grown := c.name.off.Unit().Mul(g.disc - g.radius(n))
				box = box.Union(geom.Around(g.project(n.at).Add(c.name.off).Add(grown), c.name.half))
			}
		}
	}
	return box
}
