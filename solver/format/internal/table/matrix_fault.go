package table

import (
	"slices"
	"strings"

	"tricolor/solver/format/internal/build"
	"tricolor/solver/format/internal/scan"
	"tricolor/solver/internal/show/prose"
)

// isBrokenMatrix reports whether a table that is no matrix was meant as one: as
// an edge list, its edges would all end at 0 or 1.
func (t *table) isBrokenMatrix() bool {
	rows := t.rows[t.countTitles():]
	_, most := widths(rows)
	if len(rows) < 2 || most == 2 {
		return false
	}
	if hasGridLabels(rows) {
		return true
	}
	if most == 1 {
		return len(rows[0].cell(0)) > 2 && strings.Trim(rows[0].cell(0), "01") == ""
	}
	plain, labeled := rows[len(rows)-1].all(0, scan.IsReal), most > 3 && len(rows) > 2
	gridded := most > 3 && rows[0].cell(0) == ""
	for _, r := range rows[1:] {
		plain = plain && isBit(r.cell(0)) && isBit(r.cell(1))
		labeled = labeled && r.width() > 3 && isBit(r.cell(1)) && isBit(r.cell(2)) && isBit(r.cell(3))
		gridded = gridded && !scan.IsReal(r.cell(0)) && isEntry(r.cell(1)) && isEntry(r.cell(2))
	}
	return plain && (len(rows) > 2 || isBit(rows[0].cell(0)) && isBit(rows[0].cell(1))) || labeled || gridded
}

// hasGridLabels reports whether the words of the first row head the other rows,
// which go on with numbers.
func hasGridLabels(rows []row) bool {
	if rows[0].width() < 3 || rows[0].all(0, scan.IsReal) {
		return false
	}
	heads, numeric, labels := valuesIn(rows[1:], 0), 0, 0
	for _, r := range rows[1:] {
		if scan.IsReal(r.cell(1)) && scan.IsReal(r.cell(2)) {
			numeric++
		}
	}
	for cell := range rows[0].from(0) {
		if heads[cell] && !scan.IsReal(cell) {
			labels++
		}
	}
	return labels >= 3 && 2*numeric >= len(rows)-1
}

// requireMatrix reads a matrix, or says why the table is none.
func (t *table) requireMatrix() {
	const advice = "; for an edge list, choose --format edgelist"
	rows := t.rows[t.countTitles():]
	last, margin := rows[len(rows)-1], 0
	if !isEntry(last.cell(0)) || rows[0].cell(0) == "" {
		margin = 1
	}
	var header row
	if len(rows) > 1 && (rows[0].cell(0) == "" || !slices.ContainsFunc(rows[0].leading(), scan.IsReal)) {
		header, rows = rows[0], rows[1:]
	}
	if numbers, _ := (&matrix{rows: rows, margin: margin}).numbers(t.delimiter); t.shape == "" && numbers.IsIncidence() {
		scan.Fail(rows[0].line(), 0, "this looks like an incidence matrix, which is not read: write its columns as edges; %s", scan.Example)
	}
	if t.readMatrix(true) {
		return
	}
	for _, r := range rows {
		entries := slices.Collect(r.from(margin))
		if last.width() == 1 && len(entries) == 1 {
			entries = strings.Split(scan.Clip(entries[0], build.MaxVertices), "")
		}
		if bad := slices.IndexFunc(entries, func(cell string) bool { return !isEntry(cell) }); bad >= 0 {
			scan.Fail(r.line(), 0, "entry %d of this row of the matrix is %s, which is not a number", bad+1, scan.Show(entries[bad]))
		}
		if len(entries) != len(rows) {
			scan.Fail(r.line(), 0, "an adjacency matrix is square, but this one has %s and this row has %s"+advice,
				prose.Count(len(rows), "row", "rows"), prose.Count(len(entries), "entry", "entries"))
		}
	}
	scan.Fail(max(header.line(), rows[0].line()), 0, "the rows and the columns of an adjacency matrix must have the same labels, each once"+advice)
}
