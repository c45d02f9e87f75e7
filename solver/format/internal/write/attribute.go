package write

import (
	"maps"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"tricolor/solver/format/internal/build"
	"tricolor/solver/format/internal/scan"
	"tricolor/solver/problem"
)

func (w *writer) graphAttributes() (all []build.Attribute) {
	if w.statesProblem() {
		all = append(all, build.Attribute{Key: build.ProblemAttribute, Value: string(w.Kind)})
	}
	if build.HasParallelEdges(len(w.Names), w.Edges) {
		all = append(all, build.Attribute{Key: build.MultiAttribute, Value: "true"})
	}
	version := build.FirstVersion
	if count := w.colorCount(); count != "" {
		all, version = append(all, build.Attribute{Key: build.ColorsAttribute, Value: count}), build.ColorsVersion
	}
	if len(all)+len(w.Lists)+len(w.Pins)+len(w.EdgePins) > 0 {
		all = append(all, build.Attribute{Key: build.VersionAttribute, Value: version})
	}
	return all
}

func (w *writer) vertexAttributes(v int) (all []build.Attribute) {
	if len(w.Lists) > 0 {
		all = append(all, build.Attribute{Key: build.ListAttribute, Value: w.listText(v)})
	}
	return withColors(all, w.Pins[v], w.vertexColor(v))
}

func (w *writer) edgeAttributes(e int) []build.Attribute {
	return withColors(nil, w.EdgePins[e], w.edgeColor(e))
}

func withColors(all []build.Attribute, pin, color string) []build.Attribute {
	if pin != "" {
		all = append(all, build.Attribute{Key: build.PinAttribute, Value: quoted(pin)})
	}
	if color != "" {
		all = append(all, build.Attribute{Key: build.ColorAttribute, Value: color})
	}
	return all
}

func (w *writer) listText(v int) string { return strings.Join(quotedAll(w.Lists[v]), " ") }

func (w *writer) vertexColor(v int) string {
	if len(w.values) == 0 || w.Kind == problem.Edge {
		return ""
	}
	return w.values[v]
}

func (w *writer) edgeColor(e int) string {
	if len(w.values) == 0 || w.Kind != problem.Edge {
		return ""
	}
	return w.values[e]
}

// inks gives each color of the solution a shade. The palette's twelve letters have those
// of the page, and other colors take the shades in turn, which may then repeat.
func (w *writer) inks() map[string]string {
	shades := [...]string{"#d55e00", "#009e73", "#0072b2", "#e69f00", "#cc79a7", "#56b4e9", "#c4b410", "#7146c9", "#8a5a32", "#6f8196", "#9a1f40", "#667a1a"}
	colors := slices.DeleteFunc(slices.Clone(w.values), func(color string) bool { return color == "" })
	if w.HasPalette() {
		colors = append(problem.Palette(w.PaletteSize()), colors...)
	} else if slices.ContainsFunc(colors, func(color string) bool { return slices.Contains(problem.RGB(), color) }) {
		colors = append(problem.RGB(), colors...)
	}
	inks := map[string]string{}
	for i, color := range scan.Distinct(colors) {
		inks[color] = shades[i%len(shades)]
	}
	return inks
}

// checkPrintable refuses the characters that a format without escapes would lose.
func (w *writer) checkPrintable(format string) {
	lost := func(r rune) bool {
		return r < ' ' && r != '\t' && r != '\n' || r == '\ufeff' || r == '\ufffe' || r == '\uffff'
	}
	for _, text := range slices.Concat(w.Names, w.values, slices.Collect(maps.Values(w.Pins))) {
		if strings.ContainsFunc(text, lost) || !utf8.ValidString(text) {
			refuse("%s cannot hold the control character in %s: write dimacs", format, scan.Show(text))
		}
	}
}

// printableTitle returns the title on one line.
func (w *writer) printableTitle() string {
	return strings.Map(func(r rune) rune {
		if !unicode.IsGraphic(r) {
			return ' '
		}
		return r
	}, w.Title)
}
