// Package mesh turns a scene into one batch of triangles for a distance shader.
// The canvas runs that shader on the GPU and Rasterize runs it in Go, so the
// page and a PNG show the same pixels.
package mesh

import (
	"image/color"
	"math"

	"tricolor/render/internal/geom"
	"tricolor/render/internal/glyph"
	"tricolor/render/internal/scene"
)

// Vertex has the fields of ebiten's Vertex, so that one converts to the other.
//
// Src is a point in the frame of a rounded box centered at the origin, with
// half-size Custom0 × Custom1 and corner radius Custom2. A positive Custom3
// repeats the box along x with that period, and a negative one keeps only an
// outline that thick. If Custom0 is negative, Src is a place in the atlas instead.
type Vertex struct {
	DstX, DstY, SrcX, SrcY             float32
	ColorR, ColorG, ColorB, ColorA     float32
	Custom0, Custom1, Custom2, Custom3 float32
}

// Span is a range of indices.
type Span struct{ Start, End int }

// Mesh is the triangles of one scene. It keeps its memory from frame to frame.
type Mesh struct {
	Vertices []Vertex
	Indices  []uint32
	// Hairlines is the longest run of Indices that holds only thin solid strokes.
	// A large graph spends most of its pixels there, so it may use a cheaper shader.
	Hairlines Span
	Atlas     Atlas
	// Fallback draws the text that the built-in font lacks. It may be nil.
	Fallback glyph.Rasterizer

	ratio float64
	pen   Vertex
}

// maxHairline is the width, in CSS pixels, below which a stroke needs no round ends.
const maxHairline = 1

// fringe is how far a shape's soft border reaches past its edge.
const fringe = 0.5

// Build fills the mesh with a scene, at ratio device pixels per CSS pixel.
func (m *Mesh) Build(s *scene.Scene, ratio float64) {
	m.ratio = ratio
	m.build(s)
	if m.Atlas.full {
		m.Atlas.reset()
		m.build(s)
	}
}

func (m *Mesh) build(s *scene.Scene) {
	if quads := len(s.Shapes); cap(m.Vertices) < 4*quads { // most shapes are one quad
		m.Vertices, m.Indices = make([]Vertex, 0, 5*quads), make([]uint32, 0, 8*quads)
	}
	m.Vertices, m.Indices = m.Vertices[:0], m.Indices[:0]
	m.Hairlines = Span{}
	runStart := 0
	for i := range s.Shapes {
		shape := &s.Shapes[i]
		switch shape.Kind {
		case scene.Box:
			m.box(shape)
		case scene.Stroke:
			m.stroke(shape, s.Hasty)
		case scene.Text:
			m.text(shape)
		}
		if shape.Kind != scene.Stroke || shape.Gap > 0 || shape.Width > maxHairline {
			runStart = len(m.Indices)
		} else if len(m.Indices)-runStart > m.Hairlines.End-m.Hairlines.Start {
			m.Hairlines = Span{runStart, len(m.Indices)}
		}
	}
}

// dip sets the color and the shader's parameters for the vertices that follow.
func (m *Mesh) dip(c color.NRGBA, opacity float64, half geom.Vec, corner, extra float64) {
	a := float32(opacity) * float32(c.A) / 255
	m.pen = Vertex{
		ColorR: float32(c.R) * a / 255, ColorG: float32(c.G) * a / 255, ColorB: float32(c.B) * a / 255, ColorA: a,
		Custom0: float32(half.X), Custom1: float32(half.Y), Custom2: float32(corner), Custom3: float32(extra),
	}
}

// rung adds two vertices, either side of dst and of src, and joins them to the
// two before unless they start a strip.
func (m *Mesh) rung(dst, across geom.Vec, src geom.Vec, reach float64, join bool) {
	a, b := m.pen, m.pen
	a.DstX, a.DstY = float32(dst.X-across.X*reach), float32(dst.Y-across.Y*reach)
	b.DstX, b.DstY = float32(dst.X+across.X*reach), float32(dst.Y+across.Y*reach)
	a.SrcX, a.SrcY = float32(src.X), float32(src.Y-reach)
	b.SrcX, b.SrcY = float32(src.X), float32(src.Y+reach)
	n := uint32(len(m.Vertices))
	m.Vertices = append(m.Vertices, a, b)
	if join {
		m.Indices = append(m.Indices, n-2, n-1, n, n-1, n+1, n)
	}
}

func (m *Mesh) box(s *scene.Shape) {
	at, half := s.At.Mul(m.ratio), s.Half.Mul(m.ratio)
	m.dip(s.Color, 1, half, s.Corner*m.ratio, -s.Width*m.ratio)
	along := geom.Vec{X: 1}
	if s.Turn != 0 {
		along = geom.Polar(1, s.Turn)
	}
	reach := half.X + fringe
	m.rung(at.Sub(along.Mul(reach)), along.Perp(), geom.Vec{X: -reach}, half.Y+fringe, false)
	m.rung(at.Add(along.Mul(reach)), along.Perp(), geom.Vec{X: reach}, half.Y+fringe, true)
}

// stroke bends one long box along the curve, so that its pieces never overlap.
func (m *Mesh) stroke(s *scene.Shape, hasty bool) {
	const maxPieces = 32
	c := geom.Curve{From: s.Curve.From.Mul(m.ratio), Control: s.Curve.Control.Mul(m.ratio), To: s.Curve.To.Mul(m.ratio)}
	pieces := int(geom.Clamp(math.Ceil(math.Sqrt(c.Sag()*5)-0.1), 1, maxPieces))
	var lengths [maxPieces + 1]float64
	for i, last := 1, c.From; i <= pieces; i++ {
		next := c.At(float64(i) / float64(pieces))
		lengths[i], last = lengths[i-1]+next.Dist(last), next
	}

	radius, opacity := s.Width*m.ratio/2, 1.0
	if radius < 0.5 { // a line thinner than a pixel is drawn paler instead
		radius, opacity = 0.5, 2*radius
	}
	dash, period := lengths[pieces], 0.0
	if s.Gap > 0 {
		dash, period = s.Dash*m.ratio, (s.Dash+s.Gap)*m.ratio
	}
	m.dip(s.Color, opacity, geom.Vec{X: dash/2 + radius, Y: radius}, radius, period)
	reach := radius + fringe
	if hasty && pieces == 1 && period == 0 && s.Width <= maxHairline {
		m.spindle(c, reach)
		return
	}
	for i := range pieces + 1 {
		t := float64(i) / float64(pieces)
		at, along, x := c.At(t), c.Tangent(t), lengths[i]+(period-dash)/2
		switch i {
		case 0:
			at, x = at.Sub(along.Mul(reach)), x-reach
		case pieces:
			at, x = at.Add(along.Mul(reach)), x+reach
		}
		m.rung(at, along.Perp(), geom.Vec{X: x}, reach, i > 0)
	}
}

// spindle draws a hairline that tapers to both ends. The two triangles of a thin box
// each run its whole length; these run half of it, which halves a software GPU's work.
func (m *Mesh) spindle(c geom.Curve, reach float64) {
	n, from, to := uint32(len(m.Vertices)), m.pen, m.pen
	from.DstX, from.DstY, to.DstX, to.DstY = float32(c.From.X), float32(c.From.Y), float32(c.To.X), float32(c.To.Y)
	m.Vertices = append(m.Vertices, from, to)
	m.rung(c.At(0.5), c.Tangent(0.5).Perp(), geom.Vec{}, reach, false)
	m.Indices = append(m.Indices, n, n+2, n+3, n+1, n+3, n+2)
}

// text copies a mask pixel for pixel, which keeps it sharp at any density.
func (m *Mesh) text(s *scene.Shape) {
	place, ok := m.Atlas.find(s.Text, s.Size*m.ratio, m.Fallback)
	if !ok {
		return
	}
	w, h := float64(place.Dx()), float64(place.Dy())
	dst := geom.Vec{X: math.Round(s.At.X*m.ratio - w/2), Y: math.Round(s.At.Y*m.ratio-h/2) + h/2}
	src := geom.Vec{X: float64(place.Min.X), Y: float64(place.Min.Y) + h/2}
	m.dip(s.Color, 1, geom.Vec{X: -1}, 0, 0)
	m.rung(dst, geom.Vec{Y: 1}, src, h/2, false)
	m.rung(dst.Add(geom.Vec{X: w}), geom.Vec{Y: 1}, src.Add(geom.Vec{X: w}), h/2, true)
}
