package format

import (
	"maps"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"tricolor/solver/problem"
)

// The attributes that hold what DOT and GraphML have no place for.
const (
	versionAttribute = "tricolor_version"
	problemAttribute = "tricolor_problem"
	multiAttribute   = "tricolor_multigraph"
	listAttribute    = "tricolor_list"
	pinAttribute     = "tricolor_pin"
	colorAttribute   = "tricolor_color"
)

// setGraphAttribute takes one of the attributes that Write gives a graph.
func (b *builder) setGraphAttribute(key, value string) {
	switch key {
	case versionAttribute:
		if value != "1" {
			fail(b.doc.line, 0, "the file was written by a newer Tricolor (version %s)", show(value))
		}
	case problemAttribute:
		b.setProblem(value)
	case multiAttribute:
		b.multi = b.multi || isOneOf(value, "true")
	}
}

// setAttribute takes one of the attributes that Write gives a vertex.
func (b *builder) setAttribute(v int, key, value string) error {
	return attempt(func() {
		switch c := (cursor{line: value}); {
		case key == listAttribute:
			b.setList(v, c.colors())
		case key == pinAttribute && value != "":
			put(&b.Pins, v, c.color())
		}
	})
}

func (b *builder) setProblem(name string) { b.problem = problem.Kind(strings.ToLower(name)) }

// attribute is a key and its value.
type attribute struct{ key, value string }

func (w *writer) graphAttributes() (all []attribute) {
	if w.statesProblem() {
		all = append(all, attribute{problemAttribute, string(w.Kind)})
	}
	if hasParallelEdges(len(w.Names), w.Edges) {
		all = append(all, attribute{multiAttribute, "true"})
	}
	if len(all)+len(w.Lists)+len(w.Pins)+len(w.EdgePins) > 0 {
		all = append(all, attribute{versionAttribute, "1"})
	}
	return all
}

func (w *writer) vertexAttributes(v int) (all []attribute) {
	if len(w.Lists) > 0 {
		all = append(all, attribute{listAttribute, w.listText(v)})
	}
	return withColors(all, w.Pins[v], w.vertexColor(v))
}

func (w *writer) edgeAttributes(e int) []attribute {
	return withColors(nil, w.EdgePins[e], w.edgeColor(e))
}

func withColors(all []attribute, pin, color string) []attribute {
	if pin != "" {
		all = append(all, attribute{pinAttribute, quoted(pin)})
	}
	if color != "" {
		all = append(all, attribute{colorAttribute, color})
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

// inks gives each color of the solution a shade of the Okabe–Ito palette. Past
// its eight, shades repeat.
func (w *writer) inks() map[string]string {
	palette := [...]string{"#d55e00", "#009e73", "#0072b2", "#e69f00", "#cc79a7", "#56b4e9", "#f0e442", "#999999"}
	colors := slices.DeleteFunc(slices.Clone(w.values), func(color string) bool { return color == "" })
	if slices.ContainsFunc(colors, func(color string) bool { return slices.Contains(problem.RGB(), color) }) {
		colors = append(problem.RGB(), colors...)
	}
	inks := map[string]string{}
	for i, color := range distinct(colors) {
		inks[color] = palette[i%len(palette)]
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
			refuse("%s cannot hold the control character in %s: write dimacs", format, show(text))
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
