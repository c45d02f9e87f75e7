package glyph

import (
	"image"
	"math"

	"golang.org/x/image/font/sfnt"
)

// coverage finds how much of each pixel lies inside some closed outlines.
//
// Package x/image/vector does the same, but linking it makes every run of the
// command probe the processor, which is a fortieth of the time of a small one.
type coverage struct {
	width, height int
	// change has, row by row, how much more of a pixel is covered than of the one
	// to its left. Each row has two cells to spare.
	change []float64
}

type point struct{ x, y float64 }

func (p point) toward(q point, t float64) point { return point{p.x + t*(q.x-p.x), p.y + t*(q.y-p.y)} }

func newCoverage(width, height int) *coverage {
	return &coverage{width, height, make([]float64, (width+2)*height)}
}

func (c *coverage) trace(outline sfnt.Segments, origin point, scale float64) {
	var pen point
	for _, s := range outline {
		curve := []point{pen}
		for _, p := range s.Args[:max(1, s.Op)] { // a line has one point, and a cubic three
			curve = append(curve, point{origin.x + float64(p.X)*scale, origin.y + float64(p.Y)*scale})
		}
		if pen = curve[len(curve)-1]; s.Op != sfnt.SegmentOpMoveTo {
			c.bezier(curve)
		}
	}
}

// bezier follows a curve of up to four points with lines, the more the more it bends.
func (c *coverage) bezier(curve []point) {
	bend := 0.0
	for i := 2; i < len(curve); i++ {
		middle := curve[i-2].toward(curve[i], 0.5)
		bend += math.Hypot(middle.x-curve[i-1].x, middle.y-curve[i-1].y)
	}
	lines, from := 1+int(4*math.Sqrt(bend)), curve[0]
	for i := 1; i <= lines; i++ {
		var between [4]point
		for n := copy(between[:], curve); n > 1; n-- {
			for j := range n - 1 {
				between[j] = between[j].toward(between[j+1], float64(i)/float64(lines))
			}
		}
		c.line(from, between[0])
		from = between[0]
	}
}

// line covers what lies to the right of a line that goes down, and uncovers it if
// the line goes up.
func (c *coverage) line(from, to point) {
	sign := 1.0
	if from.y > to.y {
		from, to, sign = to, from, -1
	}
	xAt := func(y float64) float64 {
		return min(max(from.toward(to, (y-from.y)/(to.y-from.y)).x, 0), float64(c.width))
	}
	for top, end := max(from.y, 0), min(to.y, float64(c.height)); top < end; {
		bottom := min(math.Floor(top)+1, end)
		a, b := xAt(top), xAt(bottom)
		spread(c.change[int(top)*(c.width+2):], min(a, b), max(a, b), sign*(bottom-top))
		top = bottom
	}
}

// spread shares the height of a line within one row among the pixels that it crosses.
// Each is covered to the right of the line's middle there.
func spread(row []float64, left, right, height float64) {
	for x := left; ; {
		cell, share := math.Floor(x), height
		next := min(cell+1, right)
		if right > left {
			share *= (next - x) / (right - left)
		}
		missed := (x+next)/2 - cell
		row[int(cell)] += share * (1 - missed)
		row[int(cell)+1] += share * missed
		if x = next; x >= right {
			return
		}
	}
}

func (c *coverage) mask() *image.Alpha {
	mask := image.NewAlpha(image.Rect(0, 0, c.width, c.height))
	for y := range c.height {
		covered := 0.0
		for x, change := range c.change[y*(c.width+2):][:c.width] {
			covered += change
			mask.Pix[y*mask.Stride+x] = uint8(255*min(math.Abs(covered), 1) + 0.5)
		}
	}
	return mask
}
