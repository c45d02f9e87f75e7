package write

import (
	"slices"
	"strconv"
	"strings"

	"tricolor/solver/format/internal/build"
	"tricolor/solver/format/internal/scan"
	"tricolor/solver/problem"
)

// csvColumn is a column of the edge table. A vertex without edges has a row in
// which the target and the edge are -1.
type csvColumn struct {
	heading string
	cell    func(ends [2]int, edge int) string
}

func (w *writer) csv() {
	w.checkPrintable("csv")
	if slices.Contains(w.Names, "") {
		refuse("csv cannot hold a vertex with an empty name: write dimacs, dot or graphml")
	}
	columns := w.csvColumns()
	cells := make([]string, len(columns))
	writeRow := func(cell func(csvColumn) string) {
		for i, column := range columns {
			cells[i] = cell(column)
		}
		w.line(strings.Join(cells, ","))
	}
	writeRow(func(c csvColumn) string { return c.heading })
	touched := make([]bool, len(w.Names))
	for i, e := range w.Edges {
		touched[e[0]], touched[e[1]] = true, true
		writeRow(func(c csvColumn) string { return csvCell(c.cell(e, i), false) })
	}
	for v := range w.Names {
		if !touched[v] {
			// The quotes tell a reader that the row is meant to have one name.
			writeRow(func(c csvColumn) string { return csvCell(c.cell([2]int{v, -1}, -1), c.heading == "source") })
		}
	}
	// In a row with no vertex, the number stops a reader that would take the graph to have three colors.
	if count := w.colorCount(); count != "" {
		w.line(strings.Repeat(",", len(columns)-1) + count)
	}
}

func (w *writer) csvColumns() (columns []csvColumn) {
	ofVertices := func(present bool, suffix string, cell func(v int) string) {
		for i, end := range [...]string{"source", "target"} {
			if present {
				columns = append(columns, csvColumn{end + suffix, func(ends [2]int, _ int) string {
					if ends[i] < 0 {
						return ""
					}
					return cell(ends[i])
				}})
			}
		}
	}
	ofEdges := func(present bool, heading string, cell func(e int) string) {
		if present {
			columns = append(columns, csvColumn{heading, func(_ [2]int, e int) string {
				if e < 0 {
					return ""
				}
				return cell(e)
			}})
		}
	}
	solved := len(w.values) > 0
	ofVertices(true, "", func(v int) string { return w.Names[v] })
	ofVertices(solved && w.Kind != problem.Edge, "_color", w.vertexColor)
	ofEdges(solved && w.Kind == problem.Edge, "color", w.edgeColor)
	ofVertices(len(w.Lists) > 0, "_list", w.listText)
	ofVertices(len(w.Pins) > 0, "_pin", func(v int) string { return w.Pins[v] })
	ofEdges(len(w.EdgePins) > 0, "edge_pin", func(e int) string { return w.EdgePins[e] })
	ofVertices(len(w.Positions) > 0, "_x", func(v int) string { return scan.FormatReal(w.Positions[v].X) })
	ofVertices(len(w.Positions) > 0, "_y", func(v int) string { return scan.FormatReal(w.Positions[v].Y) })
	first, copies := build.FirstCopies(len(w.Names), w.Edges), make([]int, len(w.Edges))
	ofEdges(build.HasParallelEdges(len(w.Names), w.Edges), "parallel", func(e int) string {
		copies[first[e]]++
		return strconv.Itoa(copies[first[e]])
	})
	// The column also tells the reader that no cell is a list of neighbors, or a mark for none.
	sorted := slices.Sorted(slices.Values(w.Names))
	isName := func(word string) bool {
		name, _, _ := scan.CutWeight(word)
		_, whole := slices.BinarySearch(sorted, word)
		_, weighted := slices.BinarySearch(sorted, name)
		return whole || weighted
	}
	doubtful := func(name string) bool {
		pieces := append(scan.Pieces(name, " "), scan.Pieces(name, "/")...)
		return slices.ContainsFunc(pieces, func(piece string) bool { return piece != name && isName(piece) }) ||
			strings.ContainsAny(name, ",;|\t\n[{(") || scan.AreSymbols(name) || scan.IsNothing(name)
	}
	if w.statesProblem() || slices.ContainsFunc(w.Names, doubtful) {
		columns = append(columns, csvColumn{"problem", func([2]int, int) string { return string(w.Kind) }})
	}
	if w.colorCount() != "" {
		columns = append(columns, csvColumn{build.ColorsAttribute, func([2]int, int) string { return "" }})
	}
	return columns
}

// csvCell writes text so that this package and spreadsheets both read it as it is.
func csvCell(text string, quote bool) string {
	if scan.NeedsGuard(text) {
		text = "'" + text
	}
	if quote || build.NeedsCSVQuotes(text) {
		return `"` + strings.ReplaceAll(text, `"`, `""`) + `"`
	}
	return text
}
