package write

import (
	"slices"

	"tricolor/solver/format/internal/build"
	"tricolor/solver/format/internal/scan"
	"tricolor/solver/format/internal/typed"
)

func (w *writer) text() {
	ids := quotedAll(w.Names)
	w.comment = "#"
	if w.Title != "" {
		w.annotate("title", quoted(w.Title))
	}
	if build.HasParallelEdges(len(ids), w.Edges) {
		w.annotate("multigraph")
	}
	if slices.ContainsFunc(w.Names, typed.IsColorsWord) {
		w.annotateColorCount()
	} else if count := w.colorCount(); count != "" {
		w.line("colors =", count)
	}
	// Without this line, lists would look like an adjacency list.
	if len(w.Lists) > 0 || len(ids) == 0 || !inOrderOfUse(len(ids), endsOf(w.Edges)) {
		w.wrapped("vertices:", ids)
	}
	for v, list := range w.Lists {
		w.line(append([]string{ids[v] + ":"}, quotedAll(list)...)...)
	}
	for i, e := range w.Edges {
		w.put(ids[e[0]], " -- ", ids[e[1]])
		if pin := w.EdgePins[i]; pin != "" {
			w.put(" = ", quoted(pin))
		}
		w.line()
	}
	for _, v := range pinned(w.Pins, len(ids)) {
		w.line(ids[v], "=", quoted(w.Pins[v]))
	}
	for v, p := range w.Positions {
		w.annotate("at", ids[v], scan.FormatReal(p.X), scan.FormatReal(p.Y))
	}
	w.annotateSolution(ids)
}

func endsOf(edges [][2]int) []int {
	ends := make([]int, 0, 2*len(edges))
	for _, e := range edges {
		ends = append(ends, e[0], e[1])
	}
	return ends
}

// inOrderOfUse reports whether the uses bring in 0 to n-1, all and in that order.
func inOrderOfUse(n int, uses []int) bool {
	next := 0
	for _, v := range uses {
		if v > next {
			return false
		}
		next = max(next, v+1)
	}
	return next == n
}
