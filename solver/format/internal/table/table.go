// Package table reads rows and cells: edge lists, adjacency lists and matrices, with
// the variants METIS and SIF.
package table

import (
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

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

// section is the part of a text that is one table.
type section struct {
	text  string // up to its end
	start int
	line  int // the one before its first
	order int // the number of vertices that its title gives, or 0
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

// checkLength refuses a table with more rows than there may be edges, before any is kept.
func checkLength(text string) {
	if len(text) < build.MaxItems || strings.Count(text, "\n") < build.MaxItems {
		return
	}
	rows := 0
	for number, line := range scan.NumberedLines(text) {
		if line = strings.TrimSpace(line); line != "" && !isComment(line) && (rows > 0 || HeaderDelimiter(line) == 0) {
			if rows++; rows > build.MaxItems {
				scan.Fail(number, 0, "too many edges or rows: the limit is %d", build.MaxItems)
			}
		}
	}
}

// cutSeparatorLine obeys the line "sep=;" that Excel understands, and returns where the table starts.
func cutSeparatorLine(text string) (start int, delimiter byte) {
	const prefix = "sep="
	line, _, _ := strings.Cut(text, "\n")
	if word := strings.Trim(line, `"`); len(word) == len(prefix)+1 && scan.StartsFold(word, prefix) && word[len(prefix)] < utf8.RuneSelf {
		return len(line), word[len(prefix)]
	}
	return 0, 0
}

// sections cuts a text at titles such as showg's "Graph 1, order 4.", if it starts with one.
func sections(text string, start int) (all []section) {
	whole := []section{{text: text, start: start}}
	offset, filled := 0, true
	for number, line := range scan.NumberedLines(text) {
		order, isTitle := graphTitle(line, len(all)+1)
		switch {
		case isTitle && !filled || len(all) == build.MaxInstances:
			return whole
		case isTitle:
			if len(all) > 0 {
				all[len(all)-1].text = text[:offset]
			}
			all, filled = append(all, section{text, min(offset+len(line)+1, len(text)), number, order}), false
		case strings.TrimSpace(line) != "" && !isComment(line):
			if filled = true; all == nil {
				return whole
			}
		}
		offset += len(line) + 1
	}
	if all == nil || !filled {
		return whole
	}
	return all
}

// graphTitle reports whether a line is the title of the k-th graph, and the order that it gives.
func graphTitle(line string, k int) (order int, ok bool) {
	rest, ok := strings.CutPrefix(strings.TrimSpace(line), "Graph ")
	if !ok {
		return 0, false
	}
	number, size, hasOrder := strings.Cut(strings.TrimRight(rest, ".:"), ", order ")
	order, _ = scan.ParseNatural(size)
	return order, hasOrder && scan.IsNatural(number) || number == strconv.Itoa(k)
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
		if style := scan.StyleOf(name); style <= scan.Capitals && style == scan.StyleOf(below[0].cell(0)) && below[0].gap == 0 && below[0].width() > 2 && mentions(below, below[0].cell(2)) {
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

// unrecognized fails at a row that fits no reading, and says what it looks like.
func (t *table) unrecognized(r row) {
	text, looks := r.String(), "is neither an edge nor a vertex and its neighbors"
	switch words := strings.Fields(text); {
	case strings.ContainsAny(text, "(){}=<>"):
		looks = "looks like a program or a notation that is not read"
	case len(words) > 3 && slices.ContainsFunc(words, func(word string) bool { return scan.IsAmong(word, "is are the of to and not has") }):
		looks = "looks like a sentence"
	case len(words) == 1:
		looks = "is one name, and no line has two"
	case r.all(0, scan.IsReal):
		looks = "is a row of numbers, in a table that is no edge list, adjacency list or adjacency matrix"
	case t.delimiter == blanks:
		looks = "has more than two names, and a name with spaces needs double quotes"
	}
	scan.Fail(r.line(), 0, "the format is not recognized: %s %s; %s; --format names the format", scan.Show(text), looks, scan.Example)
}

// refuseSentences fails at a line of prose below the first row of data.
func (t *table) refuseSentences() {
	inData := false
	for _, r := range t.rows {
		whole := t.delimiter == blanks && r.width() > 3 || !r.divided
		isProse := whole && !r.isQuoted(0) && !scan.IsReal(r.raw(r.width()-1)) && !scan.IsSymbol(r.raw(0)) && scan.IsSentence(r.String())
		if isProse && inData && (r.width() == 1 || !mentions(t.rows[:min(len(t.rows), sampleSize)], r.cell(r.width()-1))) {
			t.unrecognized(r)
		}
		inData = inData || !isProse && r.width() > 1
	}
}

// checkName fails if a cell without quotes is more likely a piece of some notation than a name.
func (t *table) checkName(name string, line int) {
	oddity := scan.Oddity(name)
	switch bare := scan.OutsideBrackets(name); {
	case t.trusted:
		return
	case oddity != "":
	case scan.AreSymbols(name):
		oddity = "several names in it"
	case t.delimiter == blanks && strings.ContainsAny(bare, `=<>"`) && !strings.Contains(name, "://"):
		oddity = "an operator"
	case strings.ContainsAny(bare, "\t;|") || strings.Contains(strings.ReplaceAll(bare, ", ", ""), ",") && !scan.IsReal(name) && !t.Doc.Sheet:
		oddity = "a separator"
	default:
		return
	}
	scan.Fail(line, 0, "the format is not recognized: %s has %s, and if it is one name it needs double quotes; %s; --format names the format",
		scan.Show(name), oddity, scan.Example)
}

// vertexAt returns the vertex that a cell, or a piece of it, names.
func (t *table) vertexAt(name string, r row, column int) int {
	count := len(t.Names)
	v := t.Vertex(name)
	if v == count && !r.isQuoted(column) {
		t.checkName(name, r.line())
	}
	return v
}
