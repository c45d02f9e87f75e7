package painting

import (
	"math"

	"tricolor/render/internal/geom"
	"tricolor/render/internal/picture"
)

// gauge holds the sizes on screen for one View of one Picture.
type gauge struct {
	zoom, scale  float64
	offset       vec
	unit         float64 // the distance between neighboring nodes, up to a cap
	vertex, disc float64 // radii
	line, font   float64
	detail       float64 // falls to 0 where dots would be too small to see
}

func (v View) scale() float64 {
	if v.Scale > 0 {
		return v.Scale
	}
	return 1
}

// maxUnit keeps a sparse drawing from being all discs.
func (v View) maxUnit(d picture.Density) float64 {
	return geom.Clamp(math.Min(v.Width, v.Height)/5.2, 104, 190) * v.scale() * (1 + d.Boost)
}

func (v View) gauge(d picture.Density) gauge {
	g := gauge{zoom: v.Camera.zoom(), scale: v.scale(), offset: vec(v.Camera.Offset)}
	if d.Grid != nil { // all keeps its share of a square
		g.unit, g.detail = d.Spacing*g.zoom, 1
		g.vertex, g.disc, g.line = g.unit/2, g.unit/2, geom.Clamp(g.unit/24, 1.2, 3.2*g.scale)
		g.font = geom.Clamp(0.2*g.unit, 11.5*g.scale, 22*g.scale)
		return g
	}
	g.unit = min(d.Spacing*g.zoom, v.maxUnit(d))
	// In a crowded drawing nodes take more of the room, to stay legible.
	g.vertex = max(1.2, geom.Clamp(15*g.scale, picture.VertexShare*g.unit, 0.34*g.unit))
	g.detail = geom.Clamp((g.unit-geom.Lerp(16, 32, d.Bulk))/4, 0, 1)
	g.disc = geom.Lerp(g.vertex, geom.Clamp(28*g.scale, picture.DiscShare*g.unit, 0.39*g.unit), g.detail)
	g.line = geom.Clamp(g.vertex/8.5, 0.55, 3.2*g.scale*(1+d.Boost/2))
	g.font = geom.Clamp(g.unit*0.15*g.scale, 11.5*g.scale, 22*g.scale*(1+d.Boost/2))
	return g
}

func (g *gauge) project(world vec) vec { return world.Mul(g.zoom).Add(g.offset) }

// locate returns where a spot is on the screen.
func (g *gauge) locate(s picture.Spot) vec { return g.project(s.At).Add(s.Off.Mul(g.disc * g.detail)) }

func (g *gauge) radius(n *picture.Node) float64 { return geom.Lerp(g.vertex, g.disc, n.Open) * n.Size }

func (g *gauge) curve(l *picture.Link) geom.Curve {
	return geom.Bow(g.locate(l.From.Spot), g.locate(l.To.Spot), l.Bend*g.detail)
}

// ring returns the circle that stands for a loop.
func (g *gauge) ring(l *picture.Link) (center vec, radius float64) {
	radius = g.vertex * l.Loop.Len()
	return g.project(l.From.At).Add(l.Loop.Unit().Mul(radius + geom.Lerp(g.vertex*0.45, g.disc*0.7, l.From.Open))), radius
}

// margin returns the room that a disc and its name need around the disc's center.
func (g *gauge) margin() float64 {
	if g.vertex*1.1 < minFont {
		return g.disc + 2
	}
	return g.disc + 2 + 1.35*g.font
}
