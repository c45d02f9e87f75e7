package table

import (
	"slices"
	"strings"
	"unicode"

	"tricolor/solver/format/internal/build"
	"tricolor/solver/format/internal/scan"
)

// columns says where an edge list keeps what.
type columns struct {
	source, target int
	headings       []string // as plainHeading gives them; nil without a header
	header         row
}

func firstColumns() columns { return columns{source: 0, target: 1} }

// find returns the column with one of the headings, or -1.
func (c columns) find(headings ...string) int {
	return slices.IndexFunc(c.headings, func(heading string) bool { return slices.Contains(headings, heading) })
}

// plainHeading keeps the letters and digits of a heading, in lower case.
func plainHeading(cell string) string {
	return strings.Map(func(r rune) rune {
		if !unicode.IsLetter(r) && !unicode.IsDigit(r) {
			return -1
		}
		return unicode.ToLower(r)
	}, cell)
}

// namedEnds finds the columns whose headings name the two ends of an edge.
func namedEnds(cells []string) (c columns, ok bool) {
	const widest = 1000
	c.source, c.target = -1, -1
	for _, cell := range cells[:min(len(cells), widest)] {
		c.headings = append(c.headings, plainHeading(cell))
	}
	stems := make([]string, len(c.headings))
	for i, stem := range c.headings {
		for _, suffix := range [...]string{"id", "name", "node", "vertex"} {
			stem = strings.TrimSuffix(stem, suffix)
		}
		stems[i] = strings.TrimPrefix(stem, "node")
	}
	for _, pair := range [...][2]string{
		{"source", "target"}, {"from", "to"}, {"src", "dst"}, {"src", "dest"}, {"src", "tgt"}, {"source", "destination"},
		{"source", "dest"}, {"origin", "destination"}, {"origin", "dest"}, {"sender", "receiver"},
	} {
		if c.source, c.target = slices.Index(stems, pair[0]), slices.Index(stems, pair[1]); c.source >= 0 && c.target >= 0 {
			return c, true
		}
	}
	return c, false
}

// HeaderDelimiter returns the delimiter that makes a line a known header, or 0.
func HeaderDelimiter(line string) byte {
	const longest = 4096
	if len(line) > longest {
		return 0
	}
	for _, delimiter := range []byte(delimiters) {
		if _, ok := namedEnds(strings.Split(line, string(delimiter))); ok {
			return delimiter
		}
	}
	words := strings.Fields(line)
	if c, ok := namedEnds(words); ok && c.source <= 1 && c.target == c.source+1 && !strings.ContainsAny(line, delimiters+"[{") {
		return blanks
	}
	return 0
}

// findHeader returns the row that names its columns source and target or the
// like, or -1. Below other rows it is a header only if they share no name with the rest.
func (t *table) findHeader() int {
	for i, r := range t.rows[:min(len(t.rows), build.MostTitleRows)] {
		c, ok := namedEnds(r.cells)
		if !ok || t.delimiter == blanks && c.target != c.source+1 {
			continue
		}
		if slices.ContainsFunc(t.rows[:i], func(above row) bool {
			return len(above.cells) == len(r.cells) && above.filled() > 1 &&
				(mentions(t.rows[i:], above.cell(0)) || mentions(t.rows[i:], above.cell(1)))
		}) {
			return -1
		}
		return i
	}
	return -1
}

// takeHeader removes the first row, which names its columns.
func (t *table) takeHeader() columns {
	header := t.rows[0]
	t.rows = t.rows[1:]
	// R's write.table gives the column of row numbers no heading.
	if least, most := widths(t.rows); least == most && most == len(header.cells)+1 && isCounter(t.rows, 0) {
		header.cells = append([]string{""}, header.cells...)
	}
	c, known := namedEnds(header.cells)
	if c.header = header; known {
		t.restoreComments(header)
		return c
	}
	if len(c.headings) >= 2 && c.headings[0] == "id" && scan.IsOneOf(c.headings[1], "label", "name") {
		scan.Fail(header.line, 0, "this table lists vertices, not edges: open the one with the columns Source and Target")
	}
	if c.source, c.target = 0, 1; len(header.cells) > 2 && scan.IsOneOf(c.headings[0], "", "id", "index", "edge", "edgeid", "no") {
		c.source, c.target = 1, 2
	}
	if len(header.cells) > 2 {
		t.Notice("the columns %s and %s were read as the ends of the edges; to choose others, head them source and target",
			scan.Show(header.cell(c.source)), scan.Show(header.cell(c.target)))
	}
	return c
}

// restoreComments takes lines such as "#tag,other" below a header as rows, since
// CSV has no comments.
func (t *table) restoreComments(header row) {
	if t.delimiter == blanks {
		return
	}
	for _, r := range t.comments {
		if r.line > header.line {
			t.Notice("names that start with %s were read as vertices; a comment needs a space after it", scan.Show(r.cells[0][:1]))
			t.rows = append(t.rows, r)
		}
	}
	t.comments = nil
	slices.SortStableFunc(t.rows, func(a, b row) int { return a.line - b.line })
}

// isCounter reports whether a column counts the rows from 0 or 1.
func isCounter(rows []row, column int) bool {
	if len(rows) == 0 {
		return false
	}
	first, _ := scan.ParseNatural(rows[0].cell(column))
	for i, r := range rows {
		if n, ok := scan.ParseNatural(r.cell(column)); !ok || first > 1 || n != first+i {
			return false
		}
	}
	return true
}

// readWithHeader reads an edge list whose first row is not an edge.
func (t *table) readWithHeader() {
	if n, ok := scan.ParseNatural(t.rows[0].cell(0)); ok {
		t.rows, t.declaredOrder = t.rows[1:], n
		t.readEdges(firstColumns())
		return
	}
	t.readEdges(t.takeHeader())
}

// startsWithHeader guesses whether the first row is a header with unknown words.
// If nothing tells, it is an edge, with a notice.
func (t *table) startsWithHeader() bool {
	first, below := t.rows[0], t.rows[1:]
	if len(below) == 0 || len(first.cells) < 2 {
		return false
	}
	if first.cell(0) == "" && isCounter(below, 0) {
		return true
	}
	if scan.AreNumbers(first.cells[:2]) {
		return false
	}
	if mentions(below, first.cell(0)) || mentions(below, first.cell(1)) {
		if !slices.ContainsFunc(below, func(r row) bool { return !scan.IsReal(r.cell(0)) || !scan.IsReal(r.cell(1)) }) {
			t.Notice("line %d (%s) was read as an edge, though the other vertices are numbers; --format csv-header skips it",
				first.line, scan.Show(first.String()))
		}
		return false
	}
	for i, cell := range first.cells[:min(len(first.cells), 20)] {
		if cell != "" && !scan.IsReal(cell) && !slices.ContainsFunc(below, func(r row) bool { return !scan.IsReal(r.cell(i)) }) {
			return true
		}
	}
	a, b := plainHeading(first.cell(0)), plainHeading(first.cell(1))
	alike := func(r row) bool { return len(a) > 1 && strings.HasPrefix(plainHeading(r.cell(0)), a[:len(a)-1]) }
	for _, pair := range [...][2]string{{"1", "2"}, {"a", "b"}} {
		stem, ok := strings.CutSuffix(a, pair[0])
		if ok && stem != "" && b == stem+pair[1] && !slices.ContainsFunc(below, alike) {
			return true
		}
	}
	if scan.IsOneOf(a+" "+b, "u v", "i j", "v w", "parent child", "start end", "head tail", "tail head", "node neighbor", "first second", "id label", "id name") {
		return true
	}
	t.Notice("line %d (%s) was read as an edge, though its names appear nowhere else; --format csv-header skips it",
		first.line, scan.Show(first.String()))
	return false
}

// readCounted reads the lists that start with their counts: "n m" or "n" above
// the edges, and METIS, where line v lists the neighbors of v.
func (t *table) readCounted() bool {
	counts, below := slices.Clone(t.rows[0].cells), t.rows[1:]
	if len(counts) == 1 && len(below) > 0 && len(below[0].cells) == 1 {
		counts, below = append(counts, below[0].cells[0]), below[1:]
	} else if len(counts) == 3 && counts[0] == counts[1] { // Matrix Market without its banner
		counts = counts[1:]
	}
	n, okN := scan.ParseNatural(counts[0])
	m, okM := scan.ParseNatural(counts[len(counts)-1])
	if !okN || !okM || len(counts) > 2 || len(below) == 0 {
		return false
	}
	if len(counts) == 2 && t.shape == "" && t.readMETIS(n, m, below) {
		return true
	}
	if len(counts) == 2 && m != len(below) || !numberedWithin(below, n) {
		return false
	}
	first := t.rows[0]
	if len(first.cells) == 2 && len(below[0].cells) == 2 && n != m && mentions(below, counts[0]) && mentions(below, counts[1]) {
		t.Notice("line %d (%s) was read as an edge; --format csv-header reads it as the numbers of vertices and edges",
			first.line, scan.Show(first.String()))
		return false
	}
	t.Notice("line %d (%s) was read as the size of the graph; --format csv-noheader reads it as part of the graph", first.line, scan.Show(first.String()))
	t.rows, t.declaredOrder = below, n
	t.readEdges(firstColumns())
	return true
}

// numberedWithin reports whether rows are edges among 0 to n-1, or among 1 to n.
func numberedWithin(rows []row, n int) bool {
	least, most := n, 0
	for _, r := range rows {
		u, okU := scan.ParseNatural(r.cell(0))
		v, okV := scan.ParseNatural(r.cell(1))
		if !okU || !okV || len(r.cells) > 3 {
			return false
		}
		least, most = min(least, u, v), max(most, u, v)
	}
	return most < n || most == n && least > 0
}
