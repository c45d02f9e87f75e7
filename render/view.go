// Package render draws instances and the steps of a run.
//
// A Board places an instance. From it come Pictures, which know neither camera
// nor theme, and Motions between them. Drawing a Picture for a View gives a Scene
// of plain shapes, which package canvas paints and package export writes.
//
// World coordinates are those of the instance's positions, at any scale. Screen
// coordinates are CSS pixels.
package render

import (
	"math"

	"tricolor/render/internal/geom"
	"tricolor/render/internal/paint"
	"tricolor/solver/problem"
	"tricolor/solver/trace"
)

// Point is a position in the world or on the screen.
type Point = problem.Point

// Rect is an upright rectangle.
type Rect struct{ Min, Max Point }

// Scene is the shapes of one frame. The zero Scene is ready for Picture.Draw.
type Scene = paint.Scene

type vec = geom.Vec

func (r Rect) box() geom.Box { return geom.Bounds(vec(r.Min), vec(r.Max)) }

// View says how a Picture is shown.
type View struct {
	// Width and Height are the size of the whole canvas.
	Width, Height float64
	Camera        Camera
	Dark          bool
	// Scale enlarges text and lines, for a projector. Zero means 1.
	Scale   float64
	Overlay Overlay
	// Hurried draws only a sample of the plain links of a large tangle. It is for
	// frames in motion on a device that cannot keep up.
	Hurried bool
}

// Overlay is the editor's feedback. Changing it needs no new Picture.
type Overlay struct {
	Selected []trace.Ref
	// Hover is under the pointer, and Focus has the keyboard.
	Hover, Focus Target
	// A rubber band runs From a node or dot To a point on the screen, if To is set.
	From Target
	To   *Point
	// Box is the selection box, and Cursor the keyboard's crosshair, on the screen.
	Box    *Rect
	Cursor *Point
}

// Target is a thing that can be pointed at. The zero Target is nothing.
type Target struct {
	Ref trace.Ref
	// Dot is 0 for the thing itself, and k for a variable's kth color.
	Dot int
}

// Camera maps the world to the screen: screen = world·Zoom + Offset. A Zoom of
// zero counts as 1.
type Camera struct {
	Offset Point
	Zoom   float64
}

func (c Camera) zoom() float64 {
	if c.Zoom > 0 {
		return c.Zoom
	}
	return 1
}

// ToScreen returns where a point of the world is seen.
func (c Camera) ToScreen(world Point) Point {
	return Point(vec(world).Mul(c.zoom()).Add(vec(c.Offset)))
}

// ToWorld returns the point of the world that is seen at a point of the screen.
func (c Camera) ToWorld(screen Point) Point {
	return Point(vec(screen).Sub(vec(c.Offset)).Mul(1 / c.zoom()))
}

// Pan moves the picture by screen pixels.
func (c Camera) Pan(dx, dy float64) Camera {
	return Camera{Point{X: c.Offset.X + dx, Y: c.Offset.Y + dy}, c.zoom()}
}

// ZoomAt magnifies by a factor, keeping one point of the screen still.
func (c Camera) ZoomAt(screen Point, factor float64) Camera {
	zoom := geom.Clamp(c.zoom()*factor, 1e-9, 1e9)
	return Camera{Point(vec(screen).Sub(vec(c.ToWorld(screen)).Mul(zoom))), zoom}
}

// Toward returns the camera at time t in [0, 1] of a glide to another.
func (c Camera) Toward(to Camera, t float64) Camera {
	t = ease(t)
	return Camera{Point(vec(c.Offset).Lerp(vec(to.Offset), t)), lerp(c.zoom(), to.zoom(), t)}
}

// Radii, as shares of the distance between neighboring nodes.
const (
	vertexShare = 0.19
	discShare   = 0.33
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
func (v View) maxUnit(d density) float64 {
	return geom.Clamp(math.Min(v.Width, v.Height)/5.2, 104, 190) * v.scale() * (1 + d.boost)
}

func (v View) gauge(d density) gauge {
	g := gauge{zoom: v.Camera.zoom(), scale: v.scale(), offset: vec(v.Camera.Offset)}
	g.unit = min(d.spacing*g.zoom, v.maxUnit(d))
	// In a crowded drawing nodes take more of the room, to stay legible.
	g.vertex = max(1.2, geom.Clamp(15*g.scale, vertexShare*g.unit, 0.34*g.unit))
	g.detail = geom.Clamp((g.unit-lerp(16, 32, d.bulk))/4, 0, 1)
	g.disc = lerp(g.vertex, geom.Clamp(28*g.scale, discShare*g.unit, 0.39*g.unit), g.detail)
	g.line = geom.Clamp(g.vertex/8.5, 0.55, 3.2*g.scale*(1+d.boost/2))
	g.font = geom.Clamp(g.unit*0.15*g.scale, 11.5*g.scale, 22*g.scale*(1+d.boost/2))
	return g
}

func (g *gauge) project(world vec) vec { return world.Mul(g.zoom).Add(g.offset) }

// locate returns where a spot is on the screen.
func (g *gauge) locate(s spot) vec { return g.project(s.at).Add(s.off.Mul(g.disc * g.detail)) }

func (g *gauge) radius(n *node) float64 { return lerp(g.vertex, g.disc, n.open) * n.size }

func (g *gauge) curve(l *link) geom.Curve {
	return geom.Bow(g.locate(l.from.spot), g.locate(l.to.spot), l.bend*g.detail)
}

// ring returns the circle that stands for a loop.
func (g *gauge) ring(l *link) (center vec, radius float64) {
	radius = g.vertex * l.loop.Len()
	return g.project(l.from.at).Add(l.loop.Unit().Mul(radius + lerp(g.vertex*0.45, g.disc*0.7, l.from.open))), radius
}

func lerp(a, b, t float64) float64 { return a + (b-a)*t }

// ease starts and ends gently. It takes t outside [0, 1] as the nearer end.
func ease(t float64) float64 {
	t = geom.Clamp(t, 0, 1)
	return t * t * t * (t*(6*t-15) + 10)
}
