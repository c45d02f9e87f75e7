package render

import (
	"hash/fnv"
	"image/color"
	"math"
	"strconv"
	"strings"

	"tricolor/render/internal/glyph"
	"tricolor/solver/problem"
)

// swatch is how one color of an instance looks. Its figure, dashes and letters
// tell it from the others without the hue.
type swatch struct {
	tone    tone
	figure  figure
	dashes  dashes
	letters string
}

// figure is a rounded square. The zero figure is a circle.
type figure struct {
	sharp float64 // 0 for fully rounded corners, 1 for none
	turn  float64
}

// dashes is a line pattern, in line widths. The zero value is solid.
type dashes struct{ dash, gap float64 }

const hueCount = 7

// okabeIto returns the hues of Okabe and Ito's palette, lightened for the dark
// theme. The yellow is deepened for the light one, where a line of it would vanish.
func okabeIto() [hueCount]tone {
	return [...]tone{
		0xd55e00_f0782a, 0x009e73_1fbf92, 0x0072b2_4aa8e8, 0xe69f00_f5bc3c,
		0xcc79a7_e39ac2, 0x56b4e9_a5dcfa, 0xc4b410_f0e442,
	}
}

func nthSwatch(i int) swatch {
	figures := [...]figure{{}, {sharp: 0.68}, {sharp: 0.72, turn: math.Pi / 4}}
	patterns := [...]dashes{{}, {2.2, 2}, {0.01, 1.65}}
	s := swatch{figure: figures[i%3], dashes: patterns[i%3]}
	if hues := okabeIto(); i < len(hues) {
		s.tone = hues[i]
		return s
	}
	// Further hues step around the color wheel by the golden angle.
	for channel := range 3 {
		wave := math.Cos(float64(i)*2.39996 + float64(channel)*2*math.Pi/3)
		s.tone |= (tone(125+70*wave)<<24 | tone(170+65*wave)) << (8 * channel)
	}
	return s
}

// customary returns the hue that a color's name calls for, or -1.
func customary(name string) int {
	switch strings.ToLower(name) {
	case "r", "red":
		return 0
	case "g", "green":
		return 1
	case "b", "blue":
		return 2
	case "y", "yellow", "orange":
		return 3
	case "p", "purple", "pink":
		return 4
	}
	return -1
}

// palette gives each color name its swatch.
type palette map[string]swatch

// formulaPalette has the truth values, and the literals, which are the colors of the
// dual. A literal has the hue of its variable and the figure of the value it asks for.
func formulaPalette(in *problem.Instance) palette {
	yes, no := nthSwatch(1), nthSwatch(0)
	p := palette{}
	for v, name := range in.Names {
		hue := nthSwatch(v).tone
		p[name] = swatch{tone: hue, figure: yes.figure, letters: glyph.Shorten(name, 2.6)}
		p[not+name] = swatch{tone: hue, figure: no.figure, letters: glyph.Shorten(not+name, 3.2)}
	}
	yes.letters, no.letters = problem.True, problem.False
	p[problem.True], p[problem.False] = yes, no
	return p
}

func newPalette(in *problem.Instance) palette {
	if in.Kind == problem.SAT {
		return formulaPalette(in)
	}
	p := palette{}
	var names []string
	for v := range in.Names {
		for _, name := range in.Colors(v) {
			if _, seen := p[name]; !seen {
				p[name], names = swatch{}, append(names, name)
			}
		}
	}
	taken := map[int]bool{}
	for _, name := range names {
		if i := customary(name); i >= 0 && !taken[i] {
			p[name], taken[i] = nthSwatch(i), true
		}
	}
	next, letters := 0, abbreviate(names)
	for i, name := range names {
		s := p[name]
		for ; s.tone == 0; next++ {
			if !taken[next] {
				s = nthSwatch(next)
			}
		}
		s.letters = letters[i]
		p[name] = s
	}
	return p
}

// of also serves names that are not in the instance, such as those of a dual.
func (p palette) of(name string) swatch {
	if s, ok := p[name]; ok {
		return s
	}
	i := customary(name)
	if i < 0 {
		hash := fnv.New32a()
		_, _ = hash.Write([]byte(name)) // a hash never fails
		i = int(hash.Sum32() % hueCount)
	}
	s := nthSwatch(i)
	s.letters = glyph.Shorten(name, 2.6)
	return s
}

// abbreviate returns distinct texts short enough for a dot: the names themselves,
// or their beginnings, or first and last letters, or else numbers.
func abbreviate(names []string) []string {
	for _, keep := range [][2]int{{2, 0}, {1, 1}, {3, 0}, {1, 2}} {
		short, seen := make([]string, len(names)), map[string]bool{}
		for i, name := range names {
			if runes := []rune(name); len(runes) > keep[0]+keep[1] {
				name = string(runes[:keep[0]]) + strings.TrimSpace(string(runes[len(runes)-keep[1]:]))
			}
			short[i] = glyph.Shorten(name, 4)
			seen[short[i]] = true
		}
		if len(seen) == len(names) {
			return short
		}
	}
	short := make([]string, len(names))
	for i := range short {
		short[i] = strconv.Itoa(i + 1)
	}
	return short
}

// Color returns the hue in which a color of the instance is drawn.
func (b *Board) Color(name string, dark bool) color.RGBA {
	return color.RGBA(b.palette.of(name).tone.in(dark, 1))
}
