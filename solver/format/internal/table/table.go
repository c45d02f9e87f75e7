// Package table reads rows and cells: edge lists, adjacency lists and matrices, with
// the variants METIS and SIF.
package table

import (
	"slices"
	"strings"

	"tricolor/solver/format/internal/build"
	"tricolor/solver/format/internal/scan"
	"tricolor/solver/problem"
)

// table is a text of rows and cells with no header of a known format. It may be an
// edge list, an adjacency list or an adjacency matrix. A reading must account for
// every cell. Where another is possible but unusual, a notice says how to get it.
type table struct {
	*build.Builder
	rows      []row
	comments  []row // that would be rows without their # or %
	delimiter byte
	shape     string // the format that the user named, or ""
	// declaredOrder is the number of vertices that a line of counts gives, or 0.
	declaredOrder int
	// trusted says that a header or the user has settled the shape, so that any cell may be a name.
	trusted bool
	// These are set with their notices, which name only the first line of the kind.
	lone, surplus bool
}

// Shapes returns the formats that Read takes, beside "csv", which finds the shape.
func Shapes() []string {
	return []string{"csv-header", "csv-noheader", "edgelist", "adjlist", "neighbors", "matrix", "metis", "sif"}
}

// Read reads a table in the shape that the document's format names, or else in the one that it has.
func Read(d *build.Document) {
	checkLength(d.Text)
	start, delimiter := cutSeparatorLine(d.Text)
	if d.Sheet {
		delimiter = '\t'
	}
	for _, part := range sections(d.Text, start) {
		t := &table{Builder: d.Begin(problem.Vertex), delimiter: delimiter, declaredOrder: part.order}
		if slices.Contains(Shapes(), d.Opts.Format) {
			t.shape, t.trusted = d.Opts.Format, d.Named
		}
		t.readSection(part)
	}
}

func (t *table) readSection(part section) {
	head := scan.LeadingLines(part.text[part.start:])
	if (t.shape == "" || t.shape == "adjlist") && !t.Doc.Sheet && len(head) > 0 && HeaderDelimiter(head[0]) == 0 {
		if mark := headMark(head, t.shape != ""); mark != "" {
			t.readMarkedLists(part, mark)
			return
		}
	}
	if t.delimiter == 0 {
		t.delimiter = chooseDelimiter(head)
	}
	if t.rows, t.comments = splitRows(part, t.delimiter); len(t.rows) == 0 {
		scan.Fail(0, 0, "the file is empty but for comments and separators")
	}
	if t.delimiter == '|' && t.shape == "" && len(head) > 0 && HeaderDelimiter(head[0]) == 0 && head[0][0] != '|' {
		t.Notice("| was read as a separator of columns; --format formula reads each line as a clause")
	}
	t.dropMargin()
	if !t.trusted {
		t.refuseSentences()
	}
	t.read()
}

// dropMargin removes the empty columns on the left of a sheet.
func (t *table) dropMargin() {
	margin := t.rows[0].width()
	for _, r := range t.rows {
		for i := range margin {
			if r.cell(i) != "" {
				margin = i
				break
			}
		}
	}
	for i := range t.rows {
		if r := &t.rows[i]; margin < r.width() {
			r.first, r.count = r.first+int32(margin), r.count-int32(margin)
		}
	}
}

func (t *table) read() {
	switch t.shape {
	case "adjlist":
		t.requireLists()
	case "matrix":
		t.requireMatrix()
	case "metis":
		t.requireMETIS()
	case "neighbors":
		t.requireNeighbors()
	case "sif":
		t.readRelations()
	case "csv-noheader":
		if n := t.countTitles(); n > 0 && strings.Count(t.rows[0].String(), " ") > 0 && t.rows[0].width() != t.rows[n].width() {
			t.skipTitles(n)
		}
		t.readEdges(firstColumns())
	default:
		if at := t.findHeader(); at >= 0 {
			t.skipTitles(at)
			t.readWithHeader()
		} else if t.shape == "csv-header" {
			t.skipTitles(t.countTitles())
			if !t.readCounted() {
				t.readWithHeader()
			}
		} else if t.shape != "" || !t.readMatrix(false) {
			t.readUnmarked()
		}
	}
}

// readUnmarked reads a table that has no known header and is no matrix.
func (t *table) readUnmarked() {
	if t.shape == "" && t.readMETIS() {
		return
	}
	if t.shape == "" && t.isBrokenMatrix() {
		t.requireMatrix()
		return
	}
	if t.readCounted() {
		return
	}
	titles := t.countTitles()
	if _, rest, counted := cutBlock(t.rows[min(titles+1, len(t.rows)-1):]); counted && len(rest) == 0 && !slices.ContainsFunc(t.rows[titles].leading(), scan.IsReal) &&
		!isCommonHeading(t.rows[titles].cell(1)) && !scan.IsSymbol(t.rows[titles].cell(1)) {
		titles++
	}
	if titles > 0 {
		if t.skipTitles(titles); t.shape == "" && t.readMETIS() || t.readCounted() {
			return
		}
	}
	if t.startsWithHeader() {
		t.Notice("line %d (%s) was read as a header; --format csv-noheader reads it as an edge", t.rows[0].line(), scan.Show(t.rows[0].String()))
		t.readWithHeader()
	} else {
		t.readBare()
	}
}

func (t *table) skipTitles(n int) {
	for _, r := range t.rows[:n] {
		t.Notice("%s", build.TitleNotice(r.line(), r.String()))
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

// mentions reports whether a name is in the first two columns of some row.
func mentions(rows []row, name string) bool {
	return slices.ContainsFunc(rows, func(r row) bool { return r.cell(0) == name || r.cell(1) == name })
}

func (t *table) isTitle(r row, below []row) bool {
	last := below[len(below)-1]
	if r.filled() == 1 {
		// A single word is a vertex without edges if there are more of the kind.
		others := slices.ContainsFunc(below[min(len(below), 2):], func(r row) bool { return r.filled() == 1 })
		name := strings.TrimSpace(r.String())
		style, next := scan.StyleOf(name), below[0]
		if style <= scan.Capitals && style == scan.StyleOf(next.cell(0)) && next.gap == 0 &&
			(r.divided || next.width() > 2 && mentions(below, next.cell(2))) {
			return false // it is like the heads of the lists below
		}
		return !scan.IsReal(name) && !mentions(below, name) && last.filled() > 1 && (!others || strings.Contains(name, " ")) && !t.isStrayRow(name, below)
	}
	const mostWords = 40
	if t.delimiter != blanks || r.width() > mostWords || scan.IsReal(r.cell(0)) || mentions(below, r.cell(0)) {
		return false
	}
	if strings.HasSuffix(r.cell(0), ":") && !strings.HasSuffix(last.cell(0), ":") {
		return true
	}
	foreign := r.width() > 2 && r.all(0, func(name string) bool { return !mentions(below, name) })
	if r.width() == last.width() { // it may be a header, or an edge
		return foreign && below[0].gap > 0 || last.all(0, scan.IsReal) && !scan.IsReal(below[0].cell(0))
	}
	return foreign || last.all(0, scan.IsReal)
}

// isStrayRow reports whether a line with one cell is names from below, with another delimiter between them.
func (t *table) isStrayRow(line string, below []row) bool {
	words := strings.FieldsFunc(scan.Clip(line, 200), func(r rune) bool { return strings.ContainsRune(delimiters+" ->", r) })
	return len(words) > 1 && len(words) < 5 && !slices.ContainsFunc(words, func(word string) bool { return !mentions(below, word) })
}
