// Package export writes pictures as SVG, PNG and TikZ, and runs as animated GIF.
// All four draw the scene that the page draws.
package export

import (
	"fmt"
	"image"
	"image/png"
	"io"
	"math"
	"strconv"

	"tricolor/render"
	"tricolor/render/internal/geom"
	"tricolor/render/internal/mesh"
	"tricolor/render/internal/scene"
)

// Options say how large an export is and how it looks.
type Options struct {
	// Width and Height are in CSS pixels. If both are zero they are 960 and 720. If
	// only Height is, it suits the drawing.
	Width, Height int
	// Ratio is the number of PNG or GIF pixels per CSS pixel. Zero means 1.
	Ratio float64
	Dark  bool
	// Title and Caption go under a still picture, within its Height if that is given.
	Title, Caption string
	// Fallback draws text with letters outside Latin, Greek and Cyrillic, centered
	// in the mask it returns. Without it, PNG and GIF show such letters as boxes.
	Fallback func(text string, size float64) *image.Alpha
}

const (
	minSide   = 16
	maxPixels = 1 << 26
)

func (o Options) ratio() float64 {
	if o.Ratio == 0 {
		return 1
	}
	return o.Ratio
}

// view returns a view of the export's size, with no camera yet.
func (o Options) view() (render.View, error) {
	v := render.View{Width: float64(o.Width), Height: float64(o.Height), Dark: o.Dark}
	if o.Width == 0 {
		v.Width = 960
	}
	if o.Height == 0 {
		v.Height = math.Round(0.75 * v.Width)
	}
	r := o.ratio()
	if !(r > 0 && min(v.Width, v.Height)*min(r, 1) >= minSide && v.Width*v.Height*r*r <= maxPixels) {
		return v, fmt.Errorf("a picture of %g by %g pixels is out of range: each side needs %d pixels, and the whole may have %d",
			v.Width*r, v.Height*r, minSide, maxPixels)
	}
	return v, nil
}

// PNG writes a picture as a PNG image.
func PNG(w io.Writer, p *render.Picture, o Options) error {
	s, err := o.scene(p)
	if err != nil {
		return err
	}
	m, img := mesh.Mesh{Fallback: o.Fallback}, blank(s, o.ratio())
	m.Build(s, o.ratio())
	m.Rasterize(img, s.Background)
	return png.Encode(w, img)
}

func blank(s *render.Scene, ratio float64) *image.RGBA {
	return image.NewRGBA(image.Rect(0, 0, int(math.Round(s.Width*ratio)), int(math.Round(s.Height*ratio))))
}

// number writes a coordinate to a hundredth of a pixel.
func number(x float64) string { return strconv.FormatFloat(math.Round(x*100)/100, 'f', -1, 64) }

func isCircle(s *scene.Shape) bool { return s.Corner >= max(s.Half.X, s.Half.Y)-0.01 }

// centerline returns the half-size and corner radius of the path along the middle
// of a box's outline, which is where vector formats put a line.
func centerline(s *scene.Shape) (half geom.Vec, corner float64) {
	inset := s.Width / 2
	return geom.Vec{X: max(0, s.Half.X-inset), Y: max(0, s.Half.Y-inset)}, max(0, s.Corner-inset)
}
