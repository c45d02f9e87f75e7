package picture

import (
	"hash/fnv"
	"math"
	"sort"
	"strconv"
	"strings"

	"tricolor/render/internal/geom"
	"tricolor/render/internal/glyph"
	"tricolor/render/internal/placing"
	"tricolor/render/internal/theme"
	"tricolor/solver/problem"
)

// Swatch is how one color of an instance looks. Its letters tell it from the others
// without the hue, and so among twelve do its figure or dashes together with its variant.
type Swatch struct {
	Tone    theme.Tone
	Figure  Figure
	Dashes  Dashes
	Variant Variant
	Letters string
}

// Variant tells apart the colors that share a figure and dashes. A figure shows it
// only when it is too small for its letters.
type Variant uint8

// The variants, as a line and as a figure have them.
const (
	Plain    Variant = iota
	Hollow           // an outline; a spot in the middle
	Threaded         // a dark thread along it; a bar across
	Slim             // half as wide; an upright bar
	variantCount
)

// Name returns "plain", "hollow", "threaded" or "slim".
func (v Variant) Name() string { return [...]string{"plain", "hollow", "threaded", "slim"}[v] }

// Figure is a rounded square. The zero figure is a circle.
type Figure struct {
	Sharp float64 // 0 for fully rounded corners, 1 for none
	Turn  float64
}

// Dashes is a line pattern, in line widths. The zero value is solid.
type Dashes struct{ Dash, Gap float64 }

// Name returns "circle", "square" or "diamond".
func (f Figure) Name() string {
	switch {
	case f.Sharp == 0:
		return "circle"
	case f.Turn == 0:
		return "square"
	}
	return "diamond"
}

// Name returns "solid", "dashed" or "dotted".
func (d Dashes) Name() string {
	switch {
	case d.Gap == 0:
		return "solid"
	case d.Dash >= 1:
		return "dashed"
	}
	return "dotted"
}

// hues are those that the letters of problem.Palette stand for. The first seven are
// Okabe and Ito's, lightened for the dark theme. Their yellow, here the lime, is
// deepened for the light one, where a line of it would vanish.
var hues = [...]theme.Tone{
	0xd55e00_f0782a, 0x009e73_1fbf92, 0x0072b2_4aa8e8, 0xe69f00_f5bc3c, 0xcc79a7_e39ac2, 0x56b4e9_a5dcfa,
	0xc4b410_f0e442, 0x7146c9_9d7cf2, 0x8a5a32_b98c62, 0x6f8196_8fa0b3, 0x9a1f40_d9506f, 0x667a1a_93ad3c,
}

// hashedHues is how many of them serve for names that are not in the instance.
const hashedHues = 7

func nthSwatch(i int) Swatch {
	figures := [...]Figure{{}, {Sharp: 0.68}, {Sharp: 0.72, Turn: math.Pi / 4}}
	patterns := [...]Dashes{{}, {2.2, 2}, {0.01, 1.65}}
	s := Swatch{Figure: figures[i%3], Dashes: patterns[i%3], Variant: Variant(i / 3 % int(variantCount))}
	if i < len(hues) {
		s.Tone = hues[i]
		return s
	}
	// Further hues step around the color wheel by the golden angle.
	for channel := range 3 {
		wave := math.Cos(float64(i)*geom.GoldenAngle + float64(channel)*2*math.Pi/3)
		s.Tone |= (theme.Tone(125+70*wave)<<24 | theme.Tone(170+65*wave)) << (8 * channel)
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
type palette map[string]Swatch

// formulaPalette has the truth values, and the literals, which are the colors of the
// dual. A literal has the hue of its variable and the figure of the value it asks for.
func formulaPalette(in *problem.Instance) palette {
	yes, no := nthSwatch(1), nthSwatch(0)
	p := palette{}
	for v, name := range in.Names {
		hue := nthSwatch(v).Tone
		p[name] = Swatch{Tone: hue, Figure: yes.Figure, Letters: glyph.Shorten(name, 2.6)}
		p[placing.Not+name] = Swatch{Tone: hue, Figure: no.Figure, Letters: glyph.Shorten(placing.Not+name, 3.2)}
	}
	yes.Letters, no.Letters = problem.True, problem.False
	p[problem.True], p[problem.False] = yes, no
	return p
}

func newPalette(in *problem.Instance) palette {
	if in.Kind == problem.SAT {
		return formulaPalette(in)
	}
	p, names := palette{}, colorsOf(in)
	taken := map[int]bool{}
	for _, name := range names {
		if i := customary(name); i >= 0 && !taken[i] {
			p[name], taken[i] = nthSwatch(i), true
		}
	}
	next, letters := 0, abbreviate(names)
	for i, name := range names {
		s := p[name]
		for ; s.Tone == 0; next++ {
			if !taken[next] {
				s = nthSwatch(next)
			}
		}
		s.Letters = letters[i]
		p[name] = s
	}
	return p
}

// colorsOf lists the colors of an instance: in their own order if they are numbers
// or those of problem.Palette, and otherwise as they appear.
func colorsOf(in *problem.Instance) []string {
	if in.HasPalette() {
		return in.Colors(0)
	}
	var names []string
	places, ordered := map[string]int{}, true
	for v := range in.Names {
		for _, name := range in.Colors(v) {
			if _, seen := places[name]; seen {
				continue
			}
			place, err := strconv.Atoi(name)
			if err != nil {
				place = problem.ColorIndex(name)
				ordered = ordered && place >= 0
			}
			places[name], names = place, append(names, name)
		}
	}
	if ordered {
		sort.SliceStable(names, func(i, j int) bool { return places[names[i]] < places[names[j]] })
	}
	return names
}

// lettered reports whether colored vertices and edges show their letters. Three
// colors that are the same for all need only their figures and dashes.
func (b *Board) lettered() bool {
	kind := b.Input.Kind
	return kind == problem.List || kind == problem.CSP || kind != problem.SAT && b.Input.PaletteSize() > 3
}

// of also serves names that are not in the instance, such as those of a dual.
func (p palette) of(name string) Swatch {
	if s, ok := p[name]; ok {
		return s
	}
	if name == "<" || name == ">" { // these only point along a chain of variables
		return Swatch{Tone: theme.Rim, Letters: name}
	}
	i := max(customary(name), problem.ColorIndex(name))
	if i < 0 {
		hash := fnv.New32a()
		_, _ = hash.Write([]byte(name)) // a hash never fails
		i = int(hash.Sum32() % hashedHues)
	}
	s := nthSwatch(i)
	s.Letters = glyph.Shorten(name, 2.6)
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

// Swatch returns how a color of the instance looks.
func (b *Board) Swatch(name string) Swatch { return b.palette.of(name) }
