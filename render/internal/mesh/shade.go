package mesh

import (
	"bytes"
	"image"
	"image/color"
	"math"

	"tricolor/render/internal/geom"
)

// Shader is the Kage source of the distance shader. Coverage is its twin in Go.
const Shader = `//kage:unit pixels
package main

func Fragment(dst vec4, src vec2, color vec4, box vec4) vec4 {
	if box.x < 0 {
		return color * imageSrc0UnsafeAt(src).a
	}
	p := src - imageSrc0Origin()
	if box.w > 0 {
		p.x = mod(p.x, box.w) - box.w/2
	}
	q := abs(p) - box.xy + box.z
	d := length(max(q, 0)) + min(max(q.x, q.y), 0) - box.z
	if box.w < 0 {
		d = abs(d-box.w/2) + box.w/2
	}
	return color * clamp(0.5-d, 0, 1)
}
`

// HairlineShader does what Shader does for a thin solid stroke, but for its ends.
const HairlineShader = `//kage:unit pixels
package main

func Fragment(dst vec4, src vec2, color vec4, box vec4) vec4 {
	return color * min(0.5+box.y-abs(src.y), 1)
}
`

func (m *Mesh) coverage(v *Vertex, p geom.Vec) float64 {
	if v.Custom0 < 0 {
		return float64(m.Atlas.Image.AlphaAt(int(p.X), int(p.Y)).A) / 255
	}
	corner, extra := float64(v.Custom2), float64(v.Custom3)
	if extra > 0 {
		p.X -= extra*math.Floor(p.X/extra) + extra/2
	}
	q := geom.Vec{X: math.Abs(p.X) - float64(v.Custom0) + corner, Y: math.Abs(p.Y) - float64(v.Custom1) + corner}
	d := max(q.X, q.Y) - corner
	if q.X > 0 && q.Y > 0 {
		d = q.Len() - corner
	}
	if extra < 0 {
		d = math.Abs(d-extra/2) + extra/2
	}
	return geom.Clamp(0.5-d, 0, 1)
}

// Rasterize paints the mesh over an opaque background, as the GPU would.
func (m *Mesh) Rasterize(dst *image.RGBA, background color.Color) {
	r, g, b, _ := background.RGBA()
	// Package draw would do this, and add 20 KB to the page's download.
	row := bytes.Repeat([]byte{uint8(r >> 8), uint8(g >> 8), uint8(b >> 8), math.MaxUint8}, dst.Rect.Dx())
	for y := dst.Rect.Min.Y; y < dst.Rect.Max.Y; y++ {
		copy(dst.Pix[dst.PixOffset(dst.Rect.Min.X, y):], row)
	}
	for i := 0; i < len(m.Indices); i += 3 {
		m.triangle(dst, &m.Vertices[m.Indices[i]], &m.Vertices[m.Indices[i+1]], &m.Vertices[m.Indices[i+2]])
	}
}

func (v *Vertex) dst() geom.Vec { return geom.Vec{X: float64(v.DstX), Y: float64(v.DstY)} }
func (v *Vertex) src() geom.Vec { return geom.Vec{X: float64(v.SrcX), Y: float64(v.SrcY)} }

// triangle fills row by row. Each side is walked from its upper end, so two
// triangles that share it agree on every pixel.
func (m *Mesh) triangle(dst *image.RGBA, a, b, c *Vertex) {
	if a.DstY > b.DstY {
		a, b = b, a
	}
	if b.DstY > c.DstY {
		b, c = c, b
	}
	if a.DstY > b.DstY {
		a, b = b, a
	}
	top, middle, bottom := a.dst(), b.dst(), c.dst()
	ab, ac := middle.Sub(top), bottom.Sub(top)
	area := ab.Cross(ac)
	if area == 0 || math.IsNaN(area) {
		return
	}
	srcB, srcC := b.src().Sub(a.src()), c.src().Sub(a.src())
	perX := srcB.Mul(ac.Y / area).Sub(srcC.Mul(ab.Y / area))
	perY := srcC.Mul(ab.X / area).Sub(srcB.Mul(ac.X / area))
	pixel := func(x float64, limit int) int { return int(geom.Clamp(math.Ceil(x-0.5), 0, float64(limit))) }
	for row := pixel(top.Y, dst.Rect.Max.Y); row < pixel(bottom.Y, dst.Rect.Max.Y); row++ {
		y := float64(row) + 0.5
		side := func(p, q geom.Vec) float64 { return p.X + (q.X-p.X)*(y-p.Y)/(q.Y-p.Y) }
		left, right := side(top, bottom), side(middle, bottom)
		if y < middle.Y {
			right = side(top, middle)
		}
		start := a.src().Add(perY.Mul(y - top.Y))
		for col, end := pixel(min(left, right), dst.Rect.Max.X), pixel(max(left, right), dst.Rect.Max.X); col < end; col++ {
			if cover := float32(m.coverage(a, start.Add(perX.Mul(float64(col)+0.5-top.X)))); cover > 0 {
				pix, keep := dst.Pix[dst.PixOffset(col, row):], 1-a.ColorA*cover
				pix[0] = uint8(float32(pix[0])*keep + a.ColorR*cover*255 + 0.5)
				pix[1] = uint8(float32(pix[1])*keep + a.ColorG*cover*255 + 0.5)
				pix[2] = uint8(float32(pix[2])*keep + a.ColorB*cover*255 + 0.5)
			}
		}
	}
}
