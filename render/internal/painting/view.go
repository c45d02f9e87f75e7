// Package painting is the last stage of drawing: it turns a frame into the shapes that
// one view shows, places the texts, and finds what is under the pointer.
package painting

import (
	"tricolor/render/internal/geom"
	"tricolor/solver/problem"
	"tricolor/solver/trace"
)

// Point is a position in the world or on the screen.
type Point = problem.Point

// Rect is an upright rectangle.
type Rect struct{ Min, Max Point }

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

// Overlay is feedback to the user. Changing it needs no new Picture.
type Overlay struct {
	Selected []trace.Ref
	// Lit has the names of a caption whose things are ringed.
	Lit []trace.Mention
	// Hover is under the pointer, and Focus has the keyboard.
	Hover, Focus Target
	// A rubber band runs From a node or dot To a point on the screen, if To is set.
	From Target
	To   *Point
	// Box is the selection box, and Cursor the keyboard's crosshair, on the screen.
	Box    *Rect
	Cursor *Point
	// Pointer is where the mouse is, or the last touch was. A dense picture shows the
	// constraints of the variable there.
	Pointer *Point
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
	t = geom.Ease(t)
	return Camera{Point(vec(c.Offset).Lerp(vec(to.Offset), t)), geom.Lerp(c.zoom(), to.zoom(), t)}
}
