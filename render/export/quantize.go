package export

import (
	"image"
	"image/color"
	"math"
)

// cells is the number of colors that are told apart: six bits a channel.
const cells = 1 << 18

func cellOf(pix []uint8) int { return int(pix[0]>>2)<<12 | int(pix[1]>>2)<<6 | int(pix[2]>>2) }

// histogram counts how often each color is seen.
type histogram map[color.RGBA]float64

func (h *histogram) add(img *image.RGBA) {
	if *h == nil {
		*h = histogram{}
	}
	var last color.RGBA
	run := 0.0
	for i := 0; i < len(img.Pix); i += 4 {
		if c := (color.RGBA{img.Pix[i], img.Pix[i+1], img.Pix[i+2], math.MaxUint8}); c != last {
			(*h)[last] += run
			last, run = c, 0
		}
		run++
	}
	(*h)[last] += run
}

func difference(a, b color.RGBA) int {
	r, g, bl := int(a.R)-int(b.R), int(a.G)-int(b.G), int(a.B)-int(b.B)
	return 3*r*r + 4*g*g + 2*bl*bl
}

// quantizer picks colors that are common and far from those picked before, which
// keeps flat fills exact and spends the rest on soft edges. Index 0 is transparent.
func (h histogram) quantizer() *quantizer {
	type candidate struct {
		color       color.RGBA
		weight, gap float64
	}
	var candidates []candidate
	for c, count := range h {
		candidates = append(candidates, candidate{c, math.Pow(count, 0.7), 1e9})
	}
	key := func(c color.RGBA) int { return int(c.R)<<16 | int(c.G)<<8 | int(c.B) }
	q := &quantizer{palette: color.Palette{color.RGBA{}}, colors: []color.RGBA{{}}, nearest: make([]uint8, cells)}
	for len(q.palette) < 256 {
		var best color.RGBA
		most := 0.0
		for _, c := range candidates {
			if score := c.weight * c.gap; score > most || score == most && key(c.color) > key(best) {
				best, most = c.color, score
			}
		}
		if most == 0 {
			break
		}
		if cell := cellOf([]uint8{best.R, best.G, best.B}); q.nearest[cell] == 0 {
			q.nearest[cell] = uint8(len(q.palette))
		}
		q.palette, q.colors = append(q.palette, best), append(q.colors, best)
		for i := range candidates {
			candidates[i].gap = min(candidates[i].gap, float64(difference(candidates[i].color, best)))
		}
	}
	return q
}

// quantizer maps colors to a palette.
type quantizer struct {
	palette color.Palette
	colors  []color.RGBA
	nearest []uint8
}

func (q *quantizer) index(pix []uint8) uint8 {
	cell := cellOf(pix)
	if q.nearest[cell] == 0 {
		least := math.MaxInt
		for i, c := range q.colors[1:] {
			if d := difference(c, color.RGBA{R: pix[0], G: pix[1], B: pix[2]}); d < least {
				q.nearest[cell], least = uint8(i+1), d
			}
		}
	}
	return q.nearest[cell]
}
