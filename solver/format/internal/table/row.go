package table

import (
	"iter"
	"slices"
	"strings"
	"unicode/utf8"

	"tricolor/solver/format/internal/build"
	"tricolor/solver/format/internal/scan"
)

// sheet holds the cells of a text as stretches of it, quotes included.
type sheet struct {
	text  string
	cells scan.Pile[[2]int32]
}

// row is a line of a table, without its empty cells at the end.
type row struct {
	sheet        *sheet
	first, count int32  // of its cells in the sheet
	number       int32  // of its line
	gap          uint16 // the blank lines above it
	divided      bool   // it had a delimiter, if only before empty cells
}

func (r row) line() int  { return int(r.number) }
func (r row) width() int { return int(r.count) }

func (r row) raw(i int) string {
	if i < 0 || i >= r.width() {
		return ""
	}
	span := r.sheet.cells.At(int(r.first) + i)
	return r.sheet.text[span[0]:span[1]]
}

// cell returns the i-th cell, or "" if there is none.
func (r row) cell(i int) string {
	cell, _ := unquoted(r.raw(i))
	return cell
}

func (r row) isQuoted(i int) bool {
	_, quoted := unquoted(r.raw(i))
	return quoted
}

// otherQuotes are those that RFC 4180 does not know.
var otherQuotes = [...][2]string{{"'", "'"}, {"“", "”"}, {"‘", "’"}}

// unquoted returns a cell without its quotes, and whether it had any.
func unquoted(raw string) (cell string, quoted bool) {
	if len(raw) < 2 || raw[0] != '"' && raw[0] != '\'' && raw[0] < utf8.RuneSelf {
		return raw, false
	}
	if raw[0] == '"' && raw[len(raw)-1] == '"' {
		return strings.ReplaceAll(raw[1:len(raw)-1], `""`, `"`), true
	}
	for _, pair := range otherQuotes {
		if inside, ok := strings.CutPrefix(raw, pair[0]); ok && strings.Index(inside, pair[1]) == len(inside)-len(pair[1]) && len(inside) >= len(pair[1]) {
			return inside[:len(inside)-len(pair[1])], true
		}
	}
	return raw, false
}

// from yields the cells from the i-th on.
func (r row) from(i int) iter.Seq[string] {
	return func(yield func(string) bool) {
		for j := i; j < r.width() && yield(r.cell(j)); {
			j++
		}
	}
}

// all reports whether something holds of the cells from the i-th on.
func (r row) all(i int, holds func(string) bool) bool {
	for cell := range r.from(i) {
		if !holds(cell) {
			return false
		}
	}
	return true
}

// leading returns the first cells: as many as a header or a title is looked at for.
func (r row) leading() []string {
	const widest = 1000
	r.count = min(r.count, widest)
	return slices.Collect(r.from(0))
}

// filled counts the cells that are not empty.
func (r row) filled() (n int) {
	for cell := range r.from(0) {
		if cell != "" {
			n++
		}
	}
	return n
}

// isRule reports whether the row only draws a line, as under a Markdown header.
func (r row) isRule() bool {
	return !r.isQuoted(0) && r.all(0, func(cell string) bool { return cell == "" || len(cell) >= 3 && strings.Trim(cell, "-=:+") == "" })
}

func (r row) String() string { return strings.Join(r.leading(), " ") }

// every reports whether something holds of all rows.
func every(rows []row, holds func(row) bool) bool {
	return !slices.ContainsFunc(rows, func(r row) bool { return !holds(r) })
}

// widths returns the lengths of the shortest row and the longest.
func widths(rows []row) (least, most int) {
	for i, r := range rows {
		if most = max(most, r.width()); i == 0 || r.width() < least {
			least = r.width()
		}
	}
	return least, most
}

// valuesIn returns the cells of a column that are not empty, as a set. It stops at
// as many as there may be vertices.
func valuesIn(rows []row, column int) map[string]bool {
	values := map[string]bool{}
	for _, r := range rows {
		if cell := r.cell(column); cell != "" && len(values) <= build.MaxVertices {
			values[cell] = true
		}
	}
	return values
}
