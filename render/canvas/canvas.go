//go:build js && wasm

// Package canvas paints scenes with ebiten, in one draw call.
package canvas

import (
	"fmt"
	"image"

	"github.com/hajimehoshi/ebiten/v2"

	"tricolor/render"
	"tricolor/render/browsertext"
	"tricolor/render/internal/mesh"
)

// Painter holds the shader and the text atlas.
type Painter struct {
	shader   *ebiten.Shader
	atlas    *ebiten.Image
	mesh     mesh.Mesh
	vertices []ebiten.Vertex
}

// NewPainter compiles the shader.
func NewPainter() (*Painter, error) {
	shader, err := ebiten.NewShader([]byte(mesh.Shader))
	if err != nil {
		return nil, fmt.Errorf("compiling the shader: %w", err)
	}
	side := image.Rect(0, 0, mesh.AtlasSide, mesh.AtlasSide)
	p := &Painter{shader: shader, atlas: ebiten.NewImageWithOptions(side, &ebiten.NewImageOptions{Unmanaged: true})}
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
	p.vertices = p.vertices[:0]
	for _, v := range p.mesh.Vertices {
		p.vertices = append(p.vertices, ebiten.Vertex(v))
	}
	options := &ebiten.DrawTrianglesShaderOptions{Images: [4]*ebiten.Image{p.atlas}}
	screen.DrawTrianglesShader32(p.vertices, p.mesh.Indices, p.shader, options)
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
