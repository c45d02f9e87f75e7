// Package glyph measures and rasterizes single lines of text.
package glyph

import (
	"image"
	"math"
	"strings"
	"sync"
	"unicode"

	"golang.org/x/image/font"
	"golang.org/x/image/font/sfnt"
	"golang.org/x/image/math/fixed"

	"tricolor/assets/fonts"
)

// Baseline is how far below the center of a text its baseline lies, in ems.
const Baseline = 0.364

// Families is the CSS font list for text that the built-in font does not draw.
const Families = "Inter, system-ui, -apple-system, 'Segoe UI', Roboto, Helvetica, Arial, sans-serif"

// Rasterizer draws text with an em of size pixels, centered in the mask it
// returns. It returns nil if it cannot.
type Rasterizer = func(text string, size float64) *image.Alpha

// em is the size at which outlines are loaded.
const em = 1024

type letter struct {
	index   sfnt.GlyphIndex
	advance float64
}

// typeface is the built-in font, parsed on first use.
var typeface struct {
	sync.Mutex
	font    *sfnt.Font
	buffer  sfnt.Buffer
	letters map[rune]letter
}

// lookUp needs the lock on typeface.
func lookUp(r rune) letter {
	t := &typeface
	if l, ok := t.letters[r]; ok {
		return l
	}
	if t.font == nil {
		parsed, err := sfnt.Parse(fonts.Medium)
		if err != nil {
			panic("glyph: the embedded font is damaged: " + err.Error())
		}
		t.font, t.letters = parsed, map[rune]letter{}
	}
	l := letter{advance: guessAdvance(r)}
	if index, err := t.font.GlyphIndex(&t.buffer, r); err == nil && index != 0 {
		if advance, err := t.font.GlyphAdvance(&t.buffer, index, fixed.I(em), font.HintingNone); err == nil {
			l = letter{index, float64(advance) / 64 / em}
		}
	}
	t.letters[r] = l
	return l
}

// guessAdvance is a generous width for a letter that another font will draw.
func guessAdvance(r rune) float64 {
	switch {
	case unicode.In(r, unicode.Mn, unicode.Cf):
		return 0
	case r >= 0x1F000 || r >= 0x2600 && r < 0x27C0: // emoji
		return 1.25
	case r >= 0x2E80: // East Asian scripts
		return 1
	}
	return 0.72
}

// Width returns the width of text in ems.
func Width(text string) float64 {
	typeface.Lock()
	defer typeface.Unlock()
	width := 0.0
	for _, r := range text {
		width += lookUp(r).advance
	}
	return width
}

// Covers reports whether the built-in font has every letter of text.
func Covers(text string) bool {
	typeface.Lock()
	defer typeface.Unlock()
	return !strings.ContainsFunc(text, func(r rune) bool { return lookUp(r).index == 0 })
}

// Shorten returns text as one printable line of at most the given ems.
func Shorten(text string, ems float64) string {
	if text == "" {
		return ""
	}
	text = strings.Map(func(r rune) rune {
		if unicode.IsControl(r) || r == 0xFFFE || r == 0xFFFF {
			return ' '
		}
		return r
	}, text)
	if Width(text) <= ems {
		return text
	}
	width := Width("…")
	for i, r := range text {
		if width += Width(string(r)); width > ems {
			return strings.TrimRight(text[:i], " ") + "…"
		}
	}
	return text
}

// Rasterize draws text centered in a new mask of even width and height. Text
// with letters that the built-in font lacks goes to fallback, as a whole, so that
// it is shaped and ordered properly. Without one, such letters become boxes.
func Rasterize(text string, size float64, fallback Rasterizer) *image.Alpha {
	if fallback != nil && !Covers(text) {
		if mask := fallback(text, size); mask != nil {
			return mask
		}
	}
	width := Width(text) * size
	w, h := 2*int(width/2+size/8+2), 2*int(size*0.68+2)
	raster := newCoverage(w, h)
	x, y := (float64(w)-width)/2, float64(h/2)+math.Round(Baseline*size)
	typeface.Lock()
	defer typeface.Unlock()
	for _, r := range text {
		l := lookUp(r)
		outline, err := typeface.font.LoadGlyph(&typeface.buffer, l.index, fixed.I(em), nil)
		if err == nil && l.advance > 0 {
			raster.trace(outline, point{x, y}, size/em/64)
		}
		x += l.advance * size
	}
	return raster.mask()
}
