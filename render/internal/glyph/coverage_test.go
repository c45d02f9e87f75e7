package glyph

import (
	"image"
	"testing"

	"golang.org/x/image/font/sfnt"
	"golang.org/x/image/math/fixed"
	"golang.org/x/image/vector"
)

// reference draws an outline with x/image/vector, which follows curves more
// coarsely, so it draws larger and then averages.
func reference(outline sfnt.Segments, side int, origin point, scale float64) []float64 {
	const finer = 8
	raster := vector.NewRasterizer(finer*side, finer*side)
	for _, s := range outline {
		var x, y [3]float32
		for i, p := range s.Args {
			x[i], y[i] = finer*float32(origin.x+float64(p.X)*scale), finer*float32(origin.y+float64(p.Y)*scale)
		}
		switch s.Op {
		case sfnt.SegmentOpMoveTo:
			raster.MoveTo(x[0], y[0])
		case sfnt.SegmentOpLineTo:
			raster.LineTo(x[0], y[0])
		case sfnt.SegmentOpQuadTo:
			raster.QuadTo(x[0], y[0], x[1], y[1])
		case sfnt.SegmentOpCubeTo:
			raster.CubeTo(x[0], y[0], x[1], y[1], x[2], y[2])
		}
	}
	fine, pixels := image.NewAlpha(raster.Bounds()), make([]float64, side*side)
	raster.Draw(fine, fine.Rect, image.Opaque, image.Point{})
	for i, alpha := range fine.Pix {
		pixels[i/fine.Stride/finer*side+i%fine.Stride/finer] += float64(alpha) / (finer * finer)
	}
	return pixels
}

func TestCoverageAgreesWithPackageVector(t *testing.T) {
	for _, r := range "AgSλ8@%¬-O" {
		Width(string(r))
		outline, err := typeface.font.LoadGlyph(&typeface.buffer, lookUp(r).index, fixed.I(em), nil)
		if err != nil {
			t.Fatal(err)
		}
		for _, size := range []float64{9, 14.5, 40, 130} {
			side, origin := int(1.5*size), point{0.21 * size, 1.1 * size}
			c := newCoverage(side, side)
			c.trace(outline, origin, size/em/64)
			want, ink := reference(outline, side, origin, size/em/64), 0
			for i, got := range c.mask().Pix {
				if ink += int(got); float64(got) < want[i]-16 || float64(got) > want[i]+16 {
					t.Fatalf("%c at size %v: pixel %d is %d, want %.0f", r, size, i, got, want[i])
				}
			}
			if ink == 0 {
				t.Errorf("%c at size %v is blank", r, size)
			}
		}
	}
}

func TestCoverageClipsWhatLiesOutside(t *testing.T) {
	c := newCoverage(4, 4)
	corners := []point{{-3, -3}, {-5, 9}, {9, 7}, {6, -2}}
	for i, p := range corners {
		c.line(p, corners[(i+1)%len(corners)])
	}
	for i, alpha := range c.mask().Pix {
		if alpha != 255 {
			t.Errorf("pixel %d is %d", i, alpha)
		}
	}
}
