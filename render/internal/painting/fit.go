package painting

import (
	"slices"

	"tricolor/render/internal/geom"
	"tricolor/render/internal/motion"
	"tricolor/render/internal/picture"
)

// Fit returns the camera that centers the picture in a rectangle of the screen. It
// leaves room for vertices to grow into named discs, so one camera serves a whole run.
// Where that makes a figure small, its dim surroundings may run off the sides.
func (p *Painter) Fit(v View, free Rect) Camera {
	const crampedUnit = 64 // pixels between neighbors
	camera := p.fitWith(nil, v, free)
	if p.Spacing*camera.Zoom < crampedUnit && len(p.Panels) == 0 {
		if narrow := withSurroundingsDrawnIn(p.Picture); narrow != nil {
			return (&Painter{motion.Frame{Picture: narrow}, Letterings{}}).fitWith(nil, v, free)
		}
	}
	return camera
}

// withSurroundingsDrawnIn returns the nodes of a picture, with those of the dim surroundings
// no farther left or right than the others. It returns nil if there are no such nodes.
func withSurroundingsDrawnIn(p *picture.Picture) *picture.Picture {
	aside := func(n picture.Node) bool { return n.Context && n.Dim >= picture.Dimmed }
	if !slices.ContainsFunc(p.Nodes, aside) {
		return nil
	}
	narrow := &picture.Picture{Nodes: slices.DeleteFunc(slices.Clone(p.Nodes), aside), Density: p.Density}
	box := narrow.Bounds()
	for _, n := range p.Nodes {
		if aside(n) {
			n.At.X, n.Name = geom.Clamp(n.At.X, box.Min.X, box.Max.X), ""
			narrow.Nodes = append(narrow.Nodes, n)
		}
	}
	return narrow
}

// fitWith is Fit for the picture together with another, if that is not nil.
func (p *Painter) fitWith(other *Painter, v View, free Rect) Camera {
	room, world := free.box(), p.Bounds()
	if other != nil {
		world = world.Union(other.Bounds())
	}
	room = room.Grow(-min(8, room.Size().X/40, room.Size().Y/40))
	size, space := world.Size(), room.Size()
	zoom := 2.2 * v.maxUnit(p.Density) / p.Spacing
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
		if other != nil {
			drawn = drawn.Union(other.extent(v))
		}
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
func (p *Painter) extent(v View) geom.Box {
	g, world := v.gauge(p.Density), p.Bounds()
	box := geom.Box{Min: g.project(world.Min), Max: g.project(world.Max)}
	if len(p.Panels) > 0 {
		return box
	}
	if p.Grid != nil {
		box = p.gridExtent(&g)
		box.Max.Y += p.noteHeight(&g)
		return box
	}
	margin := g.margin()
	if p.Snug {
		margin = 0
		for i := range p.Nodes {
			margin = max(margin, g.radius(&p.Nodes[i])+0.5*g.font)
		}
	}
	box = box.Grow(margin)
	box.Max.Y += p.noteHeight(&g)
	for i := range p.Links {
		if l := &p.Links[i]; l.IsLoop() {
			center, radius := g.ring(l)
			box = box.Union(geom.Around(center, vec{X: radius, Y: radius}))
		}
	}
	if len(p.Nodes) <= 3*picture.MaxDetailed && p.Passage == nil {
		for i, c := range p.Letterings.of(p.Picture, v).nodes {
			n := &p.Nodes[i]
			if c.tag.half.X > c.tag.half.Y {
				box = box.Union(geom.Around(g.project(n.At).Add(c.tag.off), c.tag.half))
			}
			if c.name.off != (vec{}) {
				grown := c.name.off.Unit().Mul(g.disc - g.radius(n))
				if p.Snug {
					grown = vec{}
				}
				box = box.Union(geom.Around(g.project(n.At).Add(c.name.off).Add(grown), c.name.half))
			}
		}
	}
	return box
}
