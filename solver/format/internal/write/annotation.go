package write

import (
	"maps"
	"slices"
	"strconv"
	"strings"

	"tricolor/solver/format/internal/build"
	"tricolor/solver/format/internal/scan"
	"tricolor/solver/problem"
)

// annotate writes one annotation.
func (w *writer) annotate(words ...string) {
	w.line(w.comment, build.AnnotationMark, strings.Join(words, " "))
}

// annotateColorCount writes the number of colors, unless it is three.
func (w *writer) annotateColorCount() {
	if count := w.colorCount(); count != "" {
		w.line(w.comment, build.ColorsMark, "colors", count)
	}
}

// annotateAll writes the title, positions, pins and solution. The file calls
// vertex v ids[v].
func (w *writer) annotateAll(ids []string) {
	if w.Title != "" {
		w.annotate("title", strconv.Quote(w.Title))
	}
	for v, p := range w.Positions {
		w.annotate("at", ids[v], scan.FormatReal(p.X), scan.FormatReal(p.Y))
	}
	for _, v := range pinned(w.Pins, len(w.Names)) {
		w.annotate("pin", ids[v], quoted(w.Pins[v]))
	}
	for _, e := range pinned(w.EdgePins, len(w.Edges)) {
		w.annotate("edgepin", strconv.Itoa(e+1), quoted(w.EdgePins[e]))
	}
	w.annotateSolution(ids)
}

func (w *writer) annotateSolution(ids []string) {
	for item, value := range w.values {
		switch {
		case value == "":
		case w.Kind == problem.Edge:
			w.annotate("edgecolor", ids[w.Edges[item][0]], ids[w.Edges[item][1]], quoted(value))
		default:
			w.annotate("color", ids[item], quoted(value))
		}
	}
}

// annotateNames writes the names that differ from the file's numbers.
func (w *writer) annotateNames(ids []string) {
	for v, name := range w.Names {
		if name != ids[v] {
			w.annotate("name", ids[v], quoted(name))
		}
	}
}

// pinned returns the pinned items below n, in order.
func pinned(pins map[int]string, n int) []int {
	return slices.DeleteFunc(slices.Sorted(maps.Keys(pins)), func(i int) bool { return i < 0 || i >= n || pins[i] == "" })
}
