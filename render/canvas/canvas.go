//go:build js && wasm

// Package canvas paints scenes with ebiten, as one batch of triangles.
package canvas

import (
	"fmt"
	"image"
	"slices"
	"unsafe"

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
	indices  []uint32
	// prepared is the width of the screen for which the mesh is ready, or 0, and steps
	// counts the calls of Prepare since the last Paint.
	prepared, steps int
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

// Prepare does a part of the work for a scene much larger than the last. The last part paints
// its lower layers. Call it once a frame until it reports true, and then Paint the same scene.
func (p *Painter) Prepare(screen *ebiten.Image, s *render.Scene) (ready bool) {
	// Triangles of no size make every buffer on the way grow, and both shaders compile.
	switch p.steps++; p.steps {
	case 1:
		p.build(screen, s)
		p.prepared = screen.Bounds().Dx()
	case 2:
		p.draw(screen, p.mesh.Indices[p.mesh.Hairlines.Start:p.mesh.Hairlines.End], p.hairline, nil, true)
	case 3:
		p.drawLower(screen, true)
		p.drawUpper(screen, true)
	default:
		// Without a GPU, the thread waits for each frame's pixels.
		screen.Fill(s.Background)
		p.drawLower(screen, false)
		return true
	}
	return false
}

func (p *Painter) build(screen *ebiten.Image, s *render.Scene) {
	p.mesh.Build(s, float64(screen.Bounds().Dx())/s.Width)
	p.uploadText()
}

// Paint fills the screen with a scene, stretched to the screen's width.
func (p *Painter) Paint(screen *ebiten.Image, s *render.Scene) {
	begun := p.prepared == screen.Bounds().Dx()
	if p.prepared, p.steps = 0, 0; !begun {
		if screen.Fill(s.Background); s.Width <= 0 {
			return
		}
		p.build(screen, s)
		p.drawLower(screen, false)
	}
	p.drawUpper(screen, false)
}

// drawLower draws the hairlines and what lies under them, and drawUpper the rest.
func (p *Painter) drawLower(screen *ebiten.Image, collapsed bool) {
	indices, thin := p.mesh.Indices, p.mesh.Hairlines
	p.draw(screen, indices[:thin.Start], p.shader, p.atlas, collapsed)
	p.draw(screen, indices[thin.Start:thin.End], p.hairline, nil, collapsed)
}

func (p *Painter) drawUpper(screen *ebiten.Image, collapsed bool) {
	p.draw(screen, p.mesh.Indices[p.mesh.Hairlines.End:], p.shader, p.atlas, collapsed)
}

// draw hands ebiten some whole shapes, with only the vertices that they use. Collapsed, they cover no pixel.
func (p *Painter) draw(screen *ebiten.Image, indices []uint32, shader *ebiten.Shader, source *ebiten.Image, collapsed bool) {
	if len(indices) == 0 {
		return
	}
	first, last := indices[0], slices.Max(indices)
	// The pointer converts because the two types have the same fields, which spares a copy of megabytes.
	vertices := unsafe.Slice((*ebiten.Vertex)(&p.mesh.Vertices[first]), last-first+1)
	p.indices = slices.Grow(p.indices[:0], len(indices))
	for _, i := range indices {
		p.indices = append(p.indices, i-first)
	}
	if collapsed {
		clear(p.indices)
	}
	options := &ebiten.DrawTrianglesShaderOptions{Images: [4]*ebiten.Image{source}}
	screen.DrawTrianglesShader32(vertices, p.indices, shader, options)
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
