package table

import (
	"slices"
	"strings"

	"tricolor/solver/format/internal/scan"
)

// requireLists reads each row as a vertex and its neighbors, below a header if there is one.
func (t *table) requireLists() {
	c := columns{target: 1, spread: true}
	if at := t.findHeader(); at >= 0 || len(t.rows) > 1 && saysNeighbors(scan.Plain(t.rows[0].cell(1))) && isCommonHeading(t.rows[0].cell(0)) {
		t.skipTitles(max(at, 0))
		if ends, known := namedEnds(t.rows[0].leading()); known {
			c = ends
			c.spread = c.target == len(c.headings)-1
		}
		t.rows = t.rows[1:]
	}
	t.readLists(c, t.listSeparators(c))
}

// readLists reads each row as a vertex and its neighbors, which are in cells of their
// own, or in one cell with separators between them.
func (t *table) readLists(c columns, separators string) {
	for _, r := range t.rows {
		if t.Doc.Line = r.line(); r.cell(c.source) == "" {
			scan.Fail(r.line(), 1, "the row does not start with a vertex")
		}
		t.vertexAt(r.cell(c.source), r, c.source)
	}
	l := lister{table: t, heads: len(t.Names)}
	var names []string
	for _, r := range t.rows {
		t.Doc.Line = r.line()
		u := t.Vertex(r.cell(c.source))
		for i := c.target; i < r.width() && (i == c.target || c.spread); i++ {
			if cell := r.cell(i); separators == "" || l.isHead(cell) {
				names = append(names[:0], cell)
			} else {
				names = splitCell(cell, separators)
			}
			for j, name := range names {
				last := j == len(names)-1 && (!c.spread || scan.IsNothing(r.cell(r.width()-1)))
				l.add(u, name, r.isQuoted(i), last)
			}
		}
	}
	l.finish()
}

// lister adds the edges of adjacency lists, whose heads are the first vertices.
type lister struct {
	*table
	heads int
}

func (l lister) isHead(name string) bool {
	v, ok := l.Find(name)
	return ok && v < l.heads
}

// add adds the edge to a neighbor, which may be written with its weight. At the end
// of a list, a word such as "none" is no neighbor.
func (l lister) add(u int, name string, quoted, last bool) {
	if name == "" {
		return
	}
	if !l.isHead(name) {
		if last && scan.IsNothing(name) {
			if scan.IsBare(name) {
				l.Notice(`%s was read as "no neighbor"`, scan.Show(name))
			}
			return
		}
		if stem, weight, ok := scan.CutWeight(name); ok && (l.isHead(stem) || scan.StyleOf(stem) == scan.StyleOf(l.Names[u]) && scan.IsBare(l.Names[u])) {
			l.Weigh(weight)
			name = stem
		}
		if parts := l.headsIn(name); parts != nil && !quoted {
			l.Notice("%s is made of vertices and has no list of its own, so it was read as several neighbors", scan.Show(name))
			for _, part := range parts {
				l.Edge(u, l.Vertex(part))
			}
			return
		}
		if !quoted && !l.Has(name) {
			l.checkName(name, l.Doc.Line)
		}
	}
	l.Edge(u, l.Vertex(name))
}

func (l lister) finish() {
	if !l.Doc.Named {
		l.checkUnlisted()
	}
	l.NoticeUnlisted(l.heads)
	l.PairLists()
	l.table.finish()
}

// headsIn returns the heads that a word such as "2-3" or "BC" is made of, or nil.
func (l lister) headsIn(word string) []string {
	const longest = 200
	if l.isHead(word) || len(word) > longest {
		return nil
	}
	parts := strings.FieldsFunc(word, func(r rune) bool { return !scan.IsWordRune(r) })
	if len(parts) == 1 && l.heads <= 52 && !slices.ContainsFunc(l.Names[:l.heads], func(head string) bool { return scan.StyleOf(head) != scan.Letter }) {
		parts = strings.Split(word, "")
	}
	if len(parts) < 2 || scan.IsReal(word) || !areDistinct(parts) || slices.ContainsFunc(parts, func(part string) bool { return !l.isHead(part) }) {
		return nil
	}
	return parts
}

// checkUnlisted fails at neighbors without a list that seem to be heads under another name: a head with
// a remark, as "Ohio (by water)" is, or codes for the heads, as in "Alabama: GA, FL".
func (l lister) checkUnlisted() {
	unlisted := l.Names[l.heads:]
	for _, name := range unlisted {
		if stem, _, remarked := strings.Cut(name, "("); remarked && l.isHead(strings.TrimSpace(stem)) {
			scan.Fail(0, 0, "the neighbor %s may be the vertex %s with a remark: remove that, or give the neighbor a list of its own",
				scan.Show(name), scan.Show(strings.TrimSpace(stem)))
		}
	}
	if l.heads < 3 || len(unlisted) == 0 || scan.IsSymbol(l.Names[0]) || scan.StyleOf(unlisted[0]) == scan.StyleOf(l.Names[0]) {
		return
	}
	l.Settle()
	degrees := make([]int, len(l.Names))
	for _, e := range l.Edges {
		if e[1] < l.heads {
			return
		}
		degrees[e[0]]++
		degrees[e[1]]++
	}
	sorted := func(degrees []int) []int {
		return slices.DeleteFunc(slices.Sorted(slices.Values(degrees)), func(d int) bool { return d == 0 })
	}
	if slices.Equal(sorted(degrees[:l.heads]), sorted(degrees[l.heads:])) {
		scan.Fail(0, 0, "the lists start with names such as %s, and name the neighbors in another way, such as %s: use the same names for both; "+
			"--format adjlist reads them as different vertices", scan.Show(l.Names[0]), scan.Show(unlisted[0]))
	}
}
