// Package table reads rows and cells: edge lists, adjacency lists and matrices.
package table

import (
	"slices"
	"strings"

	"tricolor/solver/format/internal/build"
	"tricolor/solver/format/internal/scan"
	"tricolor/solver/problem"
)

// table is a text of rows and cells with no header of a known format. It may be an
// edge list, an adjacency list or an adjacency matrix. Where the content leaves
// a choice, a notice says which was made and how to make the other.
type table struct {
	*build.Builder
	rows      []row
	comments  []row // that would be rows without their # or %
	delimiter byte
	shape     string // the format that the user named, or ""
	// declaredOrder is the number of vertices that a line of counts gives, or 0.
	declaredOrder int
	// These are set with their notices, which name only the first line of the kind.
	lone, surplus bool
}

func Read(d *build.Document) {
	t := &table{Builder: d.Begin(problem.Vertex), shape: d.Opts.Format}
	if t.shape == "csv" {
		t.shape = ""
	}
	text, delimiter := cutSeparatorLine(d.Text)
	head := scan.LeadingLines(text)
	if (t.shape == "" || t.shape == "adjlist") && hasHeadsWithColons(head) {
		t.readColonLists(text)
		return
	}
	if t.delimiter = delimiter; delimiter == 0 {
		t.delimiter = chooseDelimiter(head)
	}
	if t.rows = BracketRows(text); t.rows == nil {
		t.rows, t.comments = splitRows(text, t.delimiter)
	} else {
		t.delimiter = ','
	}
	if len(t.rows) == 0 {
		scan.Fail(0, 0, "the file is empty but for comments and separators")
	}
	if t.delimiter == '|' && t.shape == "" && HeaderDelimiter(head[0]) == 0 {
		t.Notice("| was read as a separator of columns; --format formula reads each line as a clause")
	}
	t.dropMargin()
	if name := t.foreignFormat(); name != "" && t.shape == "" {
		scan.Fail(t.rows[0].line, 0, "this looks like %s, which is not supported: export the graph as GraphML or as an edge list", name)
	}
	t.read()
}

// cutSeparatorLine obeys the line "sep=;" that Excel understands.
func cutSeparatorLine(text string) (string, byte) {
	const prefix = "sep="
	line, _, _ := strings.Cut(text, "\n")
	if word := strings.Trim(line, `"`); len(word) == len(prefix)+1 && scan.StartsFold(word, prefix) && word[len(prefix)] < 0x80 {
		return text[len(line):], word[len(prefix)]
	}
	return text, 0
}

// dropMargin removes the empty columns on the left of a sheet.
func (t *table) dropMargin() {
	margin := len(t.rows[0].cells)
	for _, r := range t.rows {
		margin = min(margin, slices.IndexFunc(r.cells, func(cell string) bool { return cell != "" }))
	}
	for i := range t.rows {
		t.rows[i].cells = t.rows[i].cells[max(margin, 0):]
	}
}

func (t *table) read() {
	switch t.shape {
	case "adjlist":
		t.readPlainLists()
	case "matrix":
		t.requireMatrix()
	case "csv-noheader":
		t.readEdges(firstColumns())
	default:
		if at := t.findHeader(); at >= 0 {
			t.skipTitles(at)
			t.readEdges(t.takeHeader())
		} else if t.shape == "csv-header" {
			t.skipTitles(t.countTitles())
			t.readWithHeader()
		} else if t.shape != "" || !t.readMatrix(false) {
			t.readUnmarked()
		}
	}
}

// readUnmarked reads a table that has no known header and is no matrix.
func (t *table) readUnmarked() {
	if t.shape == "" && t.isBrokenMatrix() {
		t.requireMatrix()
		return
	}
	if t.splitDashes() {
		t.readEdges(firstColumns())
		return
	}
	if t.readCounted() {
		return
	}
	t.skipTitles(t.countTitles())
	switch {
	case t.shape == "" && t.areLists():
		t.readPlainLists()
	case t.startsWithHeader():
		t.Notice("line %d (%s) was read as a header; --format csv-noheader reads it as an edge", t.rows[0].line, scan.Show(t.rows[0].String()))
		t.readWithHeader()
	default:
		t.checkEdgeShape()
		t.readEdges(firstColumns())
	}
}

func (t *table) skipTitles(n int) {
	for _, r := range t.rows[:n] {
		t.Notice("%s", build.TitleNotice(r.line, r.String()))
	}
	t.rows = t.rows[n:]
}

// countTitles counts the leading rows that do not fit the rest.
func (t *table) countTitles() int {
	n := 0
	for n < min(len(t.rows)-1, build.MostTitleRows) && t.isTitle(t.rows[n], t.rows[n+1:]) {
		n++
	}
	return n
}

func (t *table) isTitle(r row, below []row) bool {
	last := below[len(below)-1]
	if r.filled() == 1 {
		// A single word is a vertex without edges if there are more of the kind.
		others := slices.ContainsFunc(below[min(len(below), 2):], func(r row) bool { return r.filled() == 1 })
		name := strings.TrimSpace(r.String())
		return !scan.IsReal(name) && !mentions(below, name) && last.filled() > 1 && (!others || strings.Contains(name, " "))
	}
	const mostWords = 40
	if t.delimiter != blanks || len(r.cells) > mostWords || scan.IsReal(r.cells[0]) || mentions(below, r.cells[0]) {
		return false
	}
	if strings.HasSuffix(r.cells[0], ":") && !strings.HasSuffix(last.cells[0], ":") {
		return true
	}
	foreign := len(r.cells) > 2 && !slices.ContainsFunc(r.cells, func(name string) bool { return mentions(below, name) })
	if len(r.cells) == len(last.cells) { // it may be a header, or an edge
		return foreign && below[0].line > r.line+1 || scan.AreNumbers(last.cells) && !scan.IsReal(below[0].cells[0])
	}
	return foreign || scan.AreNumbers(last.cells)
}

// mentions reports whether a name is in the first two columns of some row.
func mentions(rows []row, name string) bool {
	return slices.ContainsFunc(rows, func(r row) bool { return r.cell(0) == name || r.cell(1) == name })
}

// widths returns the lengths of the shortest row and the longest.
func widths(rows []row) (least, most int) {
	for i, r := range rows {
		if most = max(most, len(r.cells)); i == 0 || len(r.cells) < least {
			least = len(r.cells)
		}
	}
	return least, most
}

// splitDashes turns cells such as "a-b" into rows, if they are one column or one row.
func (t *table) splitDashes() bool {
	if _, most := widths(t.rows); most > 1 && len(t.rows) > 1 || most == 2 && t.delimiter == blanks {
		return false
	}
	var rows []row
	dashes := strings.NewReplacer("<->", "-", "->", "-", "--", "-", "–", "-")
	for _, r := range t.rows {
		for _, cell := range r.cells {
			u, v, _ := strings.Cut(dashes.Replace(cell), "-")
			if u, v = strings.TrimSpace(u), strings.TrimSpace(v); u == "" || v == "" || strings.Contains(v, "-") {
				return false
			}
			rows = append(rows, row{cells: []string{u, v}, line: r.line})
		}
	}
	t.Notice("words such as %s were read as edges; --format csv-noheader reads them as names", scan.Show(t.rows[0].cells[0]))
	t.rows = rows
	return true
}

// checkEdgeShape fails if rows split at blanks may hold names with spaces, or prose.
func (t *table) checkEdgeShape() {
	least, most := widths(t.rows)
	if most < 2 {
		scan.Fail(t.rows[0].line, 0, "the format is not recognized: expected two names on a line, found %s; --format names the format",
			scan.Show(t.rows[0].String()))
	}
	if t.shape != "" {
		return
	}
	if least == len(t.rows) && most == least && !slices.ContainsFunc(t.rows, func(r row) bool { return !scan.AreNumbers(r.cells) }) {
		t.Notice("the table was read as an edge list; --format matrix reads it as a %d×%d adjacency matrix", most, most)
	}
	labeled := least == most && most == 3 && len(t.rows) > 1 // one word about each edge
	for _, r := range t.rows {
		extra := r.cells[min(2, len(r.cells)):]
		if t.delimiter != blanks || labeled || scan.AreNumbers(extra) && (len(extra) <= 1 || least == most) || strings.HasPrefix(extra[0], "{") {
			continue
		}
		scan.Fail(r.line, 0, "the format is not recognized: expected two names and perhaps a weight, found %s; "+
			"put names with spaces in quotes, or choose --format edgelist or --format adjlist", scan.Show(r.String()))
	}
}
