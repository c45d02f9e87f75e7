package painting

import (
	"slices"

	"tricolor/render/internal/geom"
	"tricolor/render/internal/picture"
)

// Distances in pixels between neighboring nodes.
const (
	legibleUnit = 56 // below this, names and dots get hard to read
	closeUnit   = 88 // the camera goes no closer than this to follow a step
)

// Legible reports whether the picture's nodes are large enough to read in a view.
// A board is always shown whole.
func (p *Painter) Legible(v View) bool {
	return p.Grid != nil || p.Spacing*v.Camera.zoom() >= legibleUnit*v.scale()
}

// Follow is Fit, unless that leaves the picture too small to read. Then it closes in on
// what is lit. It keeps the view's own camera while that serves.
func (p *Painter) Follow(v View, free Rect) Camera {
	const worthwhile = 1.2 // the least change of zoom
	now, whole := v.Camera, v
	whole.Camera = p.Fit(v, free)
	lit := p.action()
	if len(lit) == 0 || len(p.Panels) > 0 || p.Legible(whole) {
		return whole.Camera
	}
	action, room := geom.Bounds(lit...).Grow(0.8*p.Spacing), free.box()
	zoom := min(closeUnit*v.scale()/p.Spacing, room.Size().X/action.Size().X, room.Size().Y/action.Size().Y)
	if zoom < worthwhile*whole.Camera.Zoom {
		return whole.Camera
	}
	inSight := room.Has(vec(now.ToScreen(Point(action.Min)))) && room.Has(vec(now.ToScreen(Point(action.Max))))
	if inSight && now.zoom() >= min(zoom/worthwhile, legibleUnit*v.scale()/p.Spacing) && now.zoom() > whole.Camera.Zoom {
		return now
	}
	// Near the rim of the drawing, the action goes off center so that less of the room is empty.
	center, all, half := action.Center(), p.Bounds().Grow(0.8*p.Spacing), room.Size().Mul(0.5/zoom)
	slack := all.Size().Mul(0.5).Sub(half)
	center = geom.Around(all.Center(), vec{X: max(slack.X, 0), Y: max(slack.Y, 0)}).Nearest(center)
	return Camera{Point(room.Center().Sub(center.Mul(zoom))), zoom}
}

// action returns where the lit nodes are, or if none is lit, all but the ghosts.
func (p *Painter) action() (at []vec) {
	anyLit := slices.ContainsFunc(p.Nodes, func(n picture.Node) bool { return n.Lit })
	for i := range p.Nodes {
		if n := &p.Nodes[i]; n.Lit || !anyLit && !n.Ghost {
			at = append(at, n.At)
		}
	}
	return at
}
