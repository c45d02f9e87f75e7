package write

import (
	"cmp"
	"math/bits"
	"sort"

	"tricolor/solver/format/internal/build"
	"tricolor/solver/format/internal/nauty"
	"tricolor/solver/format/internal/scan"
	"tricolor/solver/problem"
)

// checkBare refuses what graph6 and sparse6 would turn into another question.
// Names, positions and colorings are merely left out.
func (w *writer) checkBare(format string) {
	if w.Kind == problem.List && len(w.Lists) > 0 || len(w.ItemPins()) > 0 {
		refuse("%s cannot hold color lists or pins: write dimacs, dot or graphml", format)
	}
}

func (w *writer) graph6() {
	w.checkBare("graph6")
	n := len(w.Names)
	size := nauty.MatrixBytes(0, n)
	if size > build.MaxBytes-8 {
		refuse("%d vertices are too many for graph6: write sparse6", n)
	}
	data := make([]byte, size)
	for _, e := range w.Edges {
		pair := build.PairOf(e)
		if e[0] == e[1] {
			refuse("graph6 cannot hold the loop at %s: write sparse6", scan.Show(w.Names[e[0]]))
		}
		at := int64(pair[1])*int64(pair[1]-1)/2 + int64(pair[0])
		if data[at/6]&(0x20>>(at%6)) != 0 {
			refuse("graph6 cannot hold the parallel edges %s–%s: write sparse6", scan.Show(w.Names[e[0]]), scan.Show(w.Names[e[1]]))
		}
		data[at/6] |= 0x20 >> (at % 6)
	}
	w.line(sixText(orderDigits(n)) + sixText(data))
}

func (w *writer) sparse6() {
	w.checkBare("sparse6")
	n := len(w.Names)
	width := bits.Len(uint(max(n-1, 0)))
	edges := make([][2]int, len(w.Edges))
	for i, e := range w.Edges {
		edges[i] = build.PairOf(e)
	}
	sort.Slice(edges, func(i, j int) bool { return cmp.Or(edges[i][1]-edges[j][1], edges[i][0]-edges[j][0]) < 0 })
	var out sixBits
	step, v := 1<<width, 0
	for _, e := range edges {
		switch e[1] {
		case v:
			out.put(e[0], width+1)
		case v + 1:
			out.put(step|e[0], width+1)
		default:
			out.put(step|e[1], width+1)
			out.put(e[0], width+1)
		}
		v = e[1]
	}
	// Padding with ones alone would here read as a loop at the last vertex.
	if out.free > width && v == n-2 && n == 1<<width {
		out.put(0, 1)
	}
	out.put(-1, out.free)
	w.line(string(nauty.SparseMark) + sixText(orderDigits(n)) + sixText(out.digits))
}

// sixBits packs bits into digits of six, the highest first.
type sixBits struct {
	digits []byte
	free   int // bits left in the last digit
}

func (s *sixBits) put(value, width int) {
	for width--; width >= 0; width-- {
		if s.free == 0 {
			s.digits, s.free = append(s.digits, 0), 6
		}
		s.free--
		s.digits[len(s.digits)-1] |= byte(value >> width & 1 << s.free)
	}
}

func orderDigits(n int) []byte {
	const escape = nauty.SixTop - nauty.SixBias
	var out sixBits
	switch {
	case n < escape:
		out.put(n, 6)
	case n < escape<<12:
		out.put(escape, 6)
		out.put(n, 18)
	default:
		out.put(-1, 12)
		out.put(n, 36)
	}
	return out.digits
}

func sixText(digits []byte) string {
	for i := range digits {
		digits[i] += nauty.SixBias
	}
	return string(digits)
}
