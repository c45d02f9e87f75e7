package export

import (
	"image/color"
	"math"
	"strings"
	"unicode/utf8"

	"tricolor/render"
	"tricolor/render/internal/geom"
	"tricolor/render/internal/glyph"
	"tricolor/render/internal/scene"
)

// band is the strip under an animation that holds its captions.
type band struct {
	top, size, margin float64
	ems               float64
	lines             int
	ink               color.NRGBA
}

const (
	maxLines = 5
	leading  = 1.38
)

// newBand makes room for the longest caption.
func newBand(clips []Clip, v render.View) band {
	b := band{top: v.Height, size: geom.Clamp(v.Width/50, 12, 22), ink: color.NRGBA(render.Background(!v.Dark))}
	b.margin = 1.4 * b.size
	b.ems = (v.Width - 2*b.margin) / b.size
	captioned := false
	for _, clip := range clips {
		b.lines = max(b.lines, len(wrap(clip.Text, b.ems, maxLines)))
		captioned = captioned || clip.Title != "" || clip.Text != ""
	}
	if captioned {
		b.top = max(v.Height/2, v.Height-b.size*(3.1+leading*float64(b.lines)))
	}
	return b
}

// wrap breaks text into at most limit lines, and cuts the last one short if need be.
func wrap(text string, ems float64, limit int) []string {
	var lines []string
	for _, word := range unbreakable(text) {
		if last := len(lines) - 1; last >= 0 && (len(lines) == limit || glyph.Width(lines[last]+" "+word) <= ems) {
			lines[last] += " " + word
		} else {
			lines = append(lines, word)
		}
	}
	for i := range lines {
		lines[i] = glyph.Shorten(lines[i], ems)
	}
	return lines
}

// unbreakable splits text into words, but keeps the sides of a relation such as "p = 2" together.
func unbreakable(text string) []string {
	isRelation := func(word string) bool {
		return utf8.RuneCountInString(word) == 1 && strings.ContainsAny(word, "=≈≤≥≠<>")
	}
	var pieces []string
	joined := false
	for _, word := range strings.Fields(text) {
		if len(pieces) > 0 && (joined || isRelation(word)) {
			pieces[len(pieces)-1] += " " + word
		} else {
			pieces = append(pieces, word)
		}
		joined = isRelation(word)
	}
	return pieces
}

// footer is the caption under a still picture. Its lines are centered, which looks right
// in whatever font a viewer or LaTeX sets them.
type footer struct {
	title        string
	lines        []string
	size, height float64
	ink          color.NRGBA
}

// newFooter sets a caption in at most half of a view's height.
func newFooter(title, text string, v render.View) footer {
	const margins = 2.6 // in ems, the title included
	f := footer{size: math.Floor(geom.Clamp(v.Width/56, 11, 26)), ink: color.NRGBA(render.Background(!v.Dark))}
	room := int((v.Height/2/f.size - margins) / leading)
	if title == "" && text == "" || room < 1 {
		return footer{}
	}
	ems := 0.86 * v.Width / f.size
	f.title, f.lines = glyph.Shorten(title, ems/1.15), wrap(text, ems, room)
	f.height = math.Ceil(f.size * (margins + leading*float64(len(f.lines))))
	return f
}

// draw lengthens a scene by the footer.
func (f footer) draw(s *render.Scene) {
	line := func(text string, y, size float64) {
		if text != "" {
			at, half := geom.Vec{X: s.Width / 2, Y: s.Height + y*f.size}, geom.Vec{X: glyph.Width(text) * size / 2, Y: size / 2}
			s.Shapes = append(s.Shapes, scene.Shape{Kind: scene.Text, Color: f.ink, At: at, Half: half, Text: text, Size: size})
		}
	}
	line(f.title, 0.7, math.Round(1.15*f.size))
	for i, text := range f.lines {
		line(text, 2.3+leading*float64(i), f.size)
	}
	s.Height += f.height
}

// draw adds a clip's caption, under a bar that shows how far the run has come.
func (b band) draw(s *render.Scene, clip Clip, progress float64) {
	if b.top == s.Height {
		return
	}
	shade := func(alpha uint8) color.NRGBA { return color.NRGBA{R: b.ink.R, G: b.ink.G, B: b.ink.B, A: alpha} }
	bar := func(width, height float64, c color.NRGBA) {
		half := geom.Vec{X: width / 2, Y: height / 2}
		s.Shapes = append(s.Shapes, scene.Shape{Kind: scene.Box, Color: c, At: half.Add(geom.Vec{Y: b.top}), Half: half})
	}
	line := func(text string, y, size float64, c color.NRGBA) {
		at := geom.Vec{X: b.margin + glyph.Width(text)*size/2, Y: b.top + y*b.size}
		s.Shapes = append(s.Shapes, scene.Shape{Kind: scene.Text, Color: c, At: at, Text: text, Size: size})
	}
	bar(s.Width*progress, 3, shade(110))
	// Masks are drawn at whole sizes, and lines that start at the margin need true widths.
	size := float64(int(b.size))
	line(glyph.Shorten(clip.Title, b.ems/1.2), 1.5, size+2, b.ink)
	for i, text := range wrap(clip.Text, b.ems, maxLines) {
		line(text, 3.05+leading*float64(i), size, shade(200))
	}
}
