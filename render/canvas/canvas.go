//go:build js && wasm

// Package canvas paints scenes with ebiten, as one batch of triangles.
package canvas

import (
	"fmt"
	"image"
	"slices"

	"github.com/hajimehoshi/ebiten/v2"

	"tricolor/render"
	"tricolor/render/browsertext"
	"tricolor/render/internal/mesh"
)

// Painter holds the shaders and the text atlas.
type Painter struct {
	shader   *ebiten.Shader
	hairline *ebiten.Shader
	atlas    *ebiten.Image
	mesh     mesh.Mesh
	vertices []ebiten.Vertex
	indices  []uint32
}

// NewPainter compiles the shaders.
func NewPainter() (*Painter, error) {
	shader, err := ebiten.NewShader([]byte(mesh.Shader))
	if err != nil {
		return nil, fmt.Errorf("compiling the shader: %w", err)
	}
	hairline, err := ebiten.NewShader([]byte(mesh.HairlineShader))
	if err != nil {
		return nil, fmt.Errorf("compiling the hairline shader: %w", err)
	}
	side := image.Rect(0, 0, mesh.AtlasSide, mesh.AtlasSide)
	p := &Painter{shader: shader, hairline: hairline, atlas: ebiten.NewImageWithOptions(side, &ebiten.NewImageOptions{Unmanaged: true})}
	p.mesh.Fallback = browsertext.Rasterize
	return p, nil
}

// Paint fills the screen with a scene, stretched to the screen's width.
func (p *Painter) Paint(screen *ebiten.Image, s *render.Scene) {
	screen.Fill(s.Background)
	if s.Width <= 0 {
		return
	}
	p.mesh.Build(s, float64(screen.Bounds().Dx())/s.Width)
	p.uploadText()
	indices, thin := p.mesh.Indices, p.mesh.Hairlines
	p.draw(screen, indices[:thin.Start], p.shader, p.atlas)
	p.draw(screen, indices[thin.Start:thin.End], p.hairline, nil)
	p.draw(screen, indices[thin.End:], p.shader, p.atlas)
}

// draw hands ebiten some whole shapes, with only the vertices that they use.
func (p *Painter) draw(screen *ebiten.Image, indices []uint32, shader *ebiten.Shader, source *ebiten.Image) {
	if len(indices) == 0 {
		return
	}
	first, last := indices[0], slices.Max(indices)
	p.vertices, p.indices = slices.Grow(p.vertices[:0], int(last-first)+1), slices.Grow(p.indices[:0], len(indices))
	for _, v := range p.mesh.Vertices[first : last+1] {
		p.vertices = append(p.vertices, ebiten.Vertex(v))
	}
	for _, i := range indices {
		p.indices = append(p.indices, i-first)
	}
	options := &ebiten.DrawTrianglesShaderOptions{Images: [4]*ebiten.Image{source}}
	screen.DrawTrianglesShader32(p.vertices, p.indices, shader, options)
}

func (p *Painter) uploadText() {
	atlas := &p.mesh.Atlas
	dirty := atlas.Dirty
	if dirty.Empty() {
		return
	}
	pixels := make([]byte, 0, 4*dirty.Dx()*dirty.Dy())
	for y := dirty.Min.Y; y < dirty.Max.Y; y++ {
		for _, a := range atlas.Image.Pix[atlas.Image.PixOffset(dirty.Min.X, y):][:dirty.Dx()] {
			pixels = append(pixels, a, a, a, a)
		}
	}
	if part, ok := p.atlas.SubImage(dirty).(*ebiten.Image); ok {
		part.WritePixels(pixels)
	}
	atlas.Dirty = image.Rectangle{}
}
