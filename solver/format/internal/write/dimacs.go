package write

import (
	"slices"
	"strconv"

	"tricolor/solver/format/internal/build"
	"tricolor/solver/format/internal/scan"
)

func (w *writer) dimacs() {
	ids := build.Numerals(len(w.Names), 1)
	w.comment = "c"
	w.annotateColorCount()
	if w.statesProblem() {
		w.annotate("problem", string(w.Kind))
	}
	if build.HasParallelEdges(len(w.Names), w.Edges) {
		w.annotate("multigraph")
	}
	w.annotateNames(ids)
	w.annotateAll(ids)
	colorIDs := w.numberColors()
	w.line("p edge", strconv.Itoa(len(w.Names)), strconv.Itoa(len(w.Edges)))
	for _, e := range w.Edges {
		w.line("e", ids[e[0]], ids[e[1]])
	}
	for v, list := range w.Lists {
		words := []string{"f", ids[v]}
		for _, color := range list {
			words = append(words, colorIDs[color])
		}
		w.line(words...)
	}
}

// numberColors gives the colors of the lists the numbers that f lines need.
func (w *writer) numberColors() map[string]string {
	colors := scan.Distinct(slices.Concat(w.Lists...))
	named := slices.ContainsFunc(colors, func(color string) bool { return !scan.IsNatural(color) })
	ids := make(map[string]string, len(colors))
	for i, color := range colors {
		if ids[color] = color; named {
			ids[color] = strconv.Itoa(i + 1)
			w.annotate("colorname", ids[color], quoted(color))
		}
	}
	return ids
}
