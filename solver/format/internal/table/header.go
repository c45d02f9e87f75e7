package table

import (
	"slices"
	"sort"
	"strings"
	"unicode"

	"tricolor/solver/format/internal/build"
	"tricolor/solver/format/internal/scan"
)

// columns says where a table keeps what.
type columns struct {
	source, target int
	// spread says that the further cells of a row are targets too.
	spread   bool
	names    []string // of the columns, as written; nil without a header
	headings []string // the same, as scan.Plain gives them
	header   row
}

func firstColumns() columns { return columns{source: 0, target: 1} }

// find returns the column with one of the headings, or -1.
func (c columns) find(headings ...string) int {
	return slices.IndexFunc(c.headings, func(heading string) bool { return slices.Contains(headings, heading) })
}

func (c columns) heading(i int) string {
	if i >= len(c.headings) {
		return ""
	}
	return c.headings[i]
}

// namedEnds finds the columns whose headings name the two ends of an edge.
func namedEnds(cells []string) (c columns, ok bool) {
	c.source, c.target = -1, -1
	for _, cell := range cells {
		c.headings = append(c.headings, scan.Plain(cell))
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

// isCounter reports whether the first column counts the rows from 0 or 1.
func isCounter(rows []row) bool {
	if len(rows) == 0 {
		return false
	}
	first, _ := scan.ParseNatural(rows[0].cell(0))
	for i, r := range rows {
		if n, ok := scan.ParseNatural(r.cell(0)); !ok || first > 1 || n != first+i {
			return false
		}
	}
	return true
}

// findHeader returns the row that names its columns source and target or the
// like, or -1. Below other rows it is a header only if they share no name with the rest.
func (t *table) findHeader() int {
	for i, r := range t.rows[:min(len(t.rows), build.MostTitleRows)] {
		c, ok := namedEnds(r.leading())
		if !ok || t.delimiter == blanks && c.target != c.source+1 && (c.source != 0 || r.width() != 3) {
			continue
		}
		if slices.ContainsFunc(t.rows[:i], func(above row) bool {
			return above.width() == r.width() && above.filled() > 1 &&
				(mentions(t.rows[i:], above.cell(0)) || mentions(t.rows[i:], above.cell(1)))
		}) {
			return -1
		}
		return i
	}
	return -1
}

// readWithHeader reads a table whose first row names its columns.
func (t *table) readWithHeader() {
	header := t.rows[0]
	names := header.leading()
	t.rows = t.rows[1:]
	// R's write.table gives the column of row numbers no heading.
	if least, most := widths(t.rows); least == most && most == len(names)+1 && isCounter(t.rows) && !saysNeighbors(scan.Plain(names[len(names)-1])) {
		names = append([]string{""}, names...)
	}
	c, known := namedEnds(names)
	if c.names, c.header = names, header; known {
		t.trusted = t.trusted || t.delimiter != blanks
		t.restoreComments(header)
	} else {
		t.chooseEnds(&c)
	}
	t.checkFurtherColumns(&c, known)
	t.readEnds(c)
}

// readEnds reads rows whose targets are single names, or else lists of neighbors.
func (t *table) readEnds(c columns) {
	if separators := t.listSeparators(c); separators != "" || c.spread {
		t.readLists(c, separators)
	} else {
		t.readEdges(c)
	}
}

// restoreComments takes lines such as "#tag,other" below a header as rows, since
// CSV has no comments.
func (t *table) restoreComments(header row) {
	if t.delimiter == blanks || len(t.comments) == 0 {
		return
	}
	for _, r := range t.comments {
		if r.number > header.number {
			t.Notice("names that start with %s were read as vertices; a comment needs a space after it", scan.Show(r.cell(0)[:1]))
			t.rows = append(t.rows, r)
		}
	}
	t.comments = nil
	sort.SliceStable(t.rows, func(i, j int) bool { return t.rows[i].line() < t.rows[j].line() })
}

// saysNeighbors reports whether a heading announces a vertex's neighbors.
func saysNeighbors(heading string) bool {
	has := func(parts ...string) bool {
		return slices.ContainsFunc(parts, func(part string) bool { return strings.Contains(heading, part) })
	}
	return has("neighbo", "adjacen", "border", "friends", "conflicts", "connect", "linkedto", "links", "targets", "touches", "clashes", "enemies") &&
		!has("count", "num", "length", "total") || has("country") && has("neighbo", "border")
}

// commonHeadings are words that head a column of vertices, and are seldom vertices themselves.
const commonHeadings = "node vertex vertice edge end endpoint name id label code item state country region area county province district city " +
	"place location station airport person people student user friend actor character team player course class exam subject " +
	"gene protein word parent child first second left right head tail start stop home away von nach knoten origen destino de para"

// stemOf returns a heading without what tells its column from a twin: "city" of "city2" and "cityb".
func stemOf(heading string) string {
	stem := strings.TrimRight(heading, "0123456789")
	if shorter := strings.TrimRight(heading, "ab"); stem == heading && len(heading)-len(shorter) == 1 && scan.IsAmong(shorter, commonHeadings) {
		return shorter
	}
	return stem
}

func isCommonHeading(cell string) bool {
	words := strings.FieldsFunc(strings.ToLower(scan.Clip(cell, 100)), func(r rune) bool { return !unicode.IsLetter(r) })
	return saysNeighbors(scan.Plain(cell)) || scan.IsAmong(stemOf(scan.Plain(cell)), commonHeadings) || len(words) > 0 && !slices.ContainsFunc(words, func(word string) bool {
		return !scan.IsAmong(strings.TrimSuffix(word, "s"), commonHeadings) && !scan.IsAmong(word, commonHeadings)
	})
}

// startsWithHeader guesses whether the first row is a header with unknown words.
// If nothing tells, it is an edge, with a notice. Its two vertices then have no
// other edges, so the choice cannot change an answer.
func (t *table) startsWithHeader() bool {
	first, below := t.rows[0], t.rows[1:]
	if symbol, _ := scan.FindConnector(first.cell(0)); len(below) == 0 || first.width() < 2 || len(symbol) > 1 {
		return false
	}
	if strings.HasPrefix(first.cell(2), "{") { // the attributes of an edge, as NetworkX writes them
		return false
	}
	if first.cell(0) == "" && isCounter(below) {
		return true
	}
	if scan.IsReal(first.cell(0)) && scan.IsReal(first.cell(1)) {
		return false
	}
	if mentions(below, first.cell(0)) || mentions(below, first.cell(1)) {
		if every(below, func(r row) bool { return scan.IsReal(r.cell(0)) && scan.IsReal(r.cell(1)) }) {
			t.Notice("line %d (%s) was read as an edge, though the other vertices are numbers; --format csv-header skips it",
				first.line(), scan.Show(first.String()))
		}
		return false
	}
	for i, cell := range first.leading()[:min(first.width(), 20)] {
		if cell != "" && !scan.IsReal(cell) && every(below, func(r row) bool { return scan.IsReal(r.cell(i)) }) {
			return true
		}
	}
	a, b := scan.Plain(first.cell(0)), scan.Plain(first.cell(1))
	alike := slices.ContainsFunc(below, func(r row) bool { return len(a) > 1 && strings.HasPrefix(scan.Plain(r.cell(0)), a[:len(a)-1]) })
	for _, pair := range [...][2]string{{"1", "2"}, {"a", "b"}} {
		if stem, ok := strings.CutSuffix(a, pair[0]); ok && stem != "" && b == stem+pair[1] && !alike {
			return true
		}
	}
	if scan.IsOneOf(a+" "+b, "u v", "i j", "v w") || !alike && isCommonHeading(first.cell(0)) && isCommonHeading(first.cell(1)) ||
		slices.ContainsFunc(first.leading(), func(cell string) bool { return saysNeighbors(scan.Plain(cell)) && !hasCell(below, cell) }) {
		return true
	}
	if (!alike || first.width() > 2) && looksLikeHeader(first, below[:min(len(below), sampleSize)]) {
		return true
	}
	if first.all(2, func(name string) bool { return !mentions(below, name) }) && !strings.ContainsAny(first.cell(1), delimiters) {
		t.Notice("line %d (%s) was read as an edge, though its names appear nowhere else; --format csv-header skips it",
			first.line(), scan.Show(first.String()))
	}
	return false
}

func hasCell(rows []row, cell string) bool {
	return !every(rows, func(r row) bool { return r.all(0, func(other string) bool { return other != cell }) })
}

// isOwn reports whether a table has one of the columns that only Tricolor writes.
func (c columns) isOwn() bool {
	return c.heading(0) == "source" && c.find("problem", "parallel", "edgepin", "sourcecolor", "sourcelist", "sourcepin", "sourcex", "tricolorcolors") >= 0
}

// looksLikeHeader reports whether no cell of a row recurs below, and it has twin headings,
// or two common ones, or another style than two of its columns, or lists stand below it.
func looksLikeHeader(first row, below []row) bool {
	cells := first.leading()[:min(first.width(), 20)]
	twins, common, styled := false, 0, 0
	for i, cell := range cells {
		if scan.IsReal(cell) || cell != "" && slices.ContainsFunc(below, func(r row) bool {
			return !r.all(0, func(other string) bool { return !slices.Contains(splitCell(scan.Clip(other, 1000), delimiters), cell) })
		}) {
			return false
		}
		twins = twins || i > 1 && stemOf(scan.Plain(cell)) == stemOf(scan.Plain(cells[i-1])) && cell != ""
		if isCommonHeading(cell) {
			common++
		}
		if !scan.IsSymbol(cell) && every(below, func(r row) bool { return scan.StyleOf(r.cell(i)) != scan.StyleOf(cell) }) {
			styled++
		}
	}
	if len(cells) > 2 {
		return twins || common > 1 || styled > 1
	}
	listing := slices.DeleteFunc(slices.Clone(below), func(r row) bool { return !strings.ContainsAny(r.cell(1), delimiters) })
	return 2*len(listing) > len(below) && !strings.ContainsAny(first.cell(1), delimiters) && !scan.IsNothing(first.cell(1)) && !scan.IsSymbol(first.cell(1))
}
