package table

import (
	"maps"
	"slices"
	"strings"

	"tricolor/solver/format/internal/build"
	"tricolor/solver/format/internal/scan"
	"tricolor/solver/internal/show/prose"
)

// edgeColumns are the further columns of an edge list that mean something. Each
// is -1 if it is absent.
type edgeColumns struct {
	weight, direction, pin, problem, parallel, colors int
	ends                                              [2]struct{ x, y, list, pin int }
}

func (c columns) extras() edgeColumns {
	e := edgeColumns{
		weight: c.find("weight", "weights", "value", "w"), direction: c.find("type", "directed"),
		pin: c.find("edgepin"), problem: c.find("problem"), parallel: c.find("parallel"), colors: c.find("tricolorcolors"),
	}
	for i, end := range [...]string{"source", "target"} {
		e.ends[i].x, e.ends[i].y = c.find(end+"x"), c.find(end+"y")
		e.ends[i].list, e.ends[i].pin = c.find(end+"list"), c.find(end+"pin")
	}
	return e
}

func (t *table) readVertexCells(r row, v int, extras edgeColumns, end int) {
	at := extras.ends[end]
	if at.x >= 0 {
		t.PlaceAt(v, r.cell(at.x), r.cell(at.y), false)
	}
	if at.list >= 0 && t.ColorLists[v] == nil {
		if err := t.SetAttribute(v, build.ListAttribute, unguarded(r.cell(at.list))); err != nil {
			scan.Fail(r.line(), 0, "in the list of colors: %v", err)
		}
	}
	if pin := r.cell(at.pin); pin != "" {
		build.Put(&t.Pins, v, unguarded(pin))
	}
}

func unguarded(cell string) string {
	if rest, ok := strings.CutPrefix(cell, "'"); ok && scan.NeedsGuard(rest) {
		return rest
	}
	return cell
}

// readEdges reads each row as an edge, or as a vertex if it has one name.
func (t *table) readEdges(c columns) {
	extras, whole, missing := c.extras(), t.hasWholeNumbers(c), t.missingMarks(c)
	for _, r := range t.rows {
		t.Doc.Line = r.line()
		if c.isRepeatedIn(r) {
			t.Notice("repeats of the header were skipped")
			continue
		}
		if count := r.cell(extras.colors); count != "" {
			count, _ = build.AsWhole(count)
			if t.SetColorCount(count); r.cell(c.source)+r.cell(c.target) == "" {
				continue
			}
		}
		if r.cell(c.source) == "" || r.cell(c.target) == "" {
			t.checkLoneName(r, c)
		}
		ends := make([]int, 0, 2)
		for i, column := range [...]int{c.source, c.target} {
			if name := r.cell(column); name != "" && (i == 0 || !missing[name] || r.isQuoted(column)) {
				if whole {
					name, _ = build.AsWhole(name)
				}
				v := t.vertexAt(unguarded(name), r, column)
				t.readVertexCells(r, v, extras, i)
				ends = append(ends, v)
			}
		}
		if len(ends) == 2 {
			t.readEdgeCells(r, c, extras)
			t.Edge(ends[0], ends[1])
		}
		if kind := r.cell(extras.problem); scan.IsOneOf(kind, "vertex", "edge", "list") {
			t.SetProblem(kind)
		}
	}
	t.noticeComments(len(c.headings))
	t.finish()
}

func (c columns) isRepeatedIn(r row) bool {
	return c.headings != nil && r.width() == c.header.width() && r.raw(0) == c.header.raw(0) && slices.Equal(r.leading(), c.header.leading())
}

// finish adds the vertices that only a line of counts tells of, and completes the graph.
func (t *table) finish() {
	if n := t.declaredOrder; n > 0 && !t.AddIsolated(n) && n != len(t.Names) {
		t.Notice("the first line declares %s, and the lines below it name %d", prose.Count(n, "vertex", "vertices"), len(t.Names))
	}
	t.NoticeLookalikes()
	t.Finish()
}

// hasWholeNumbers reports whether the vertices are numbered. NumPy and pandas may
// then write them as floating-point numbers, in one column or both.
func (t *table) hasWholeNumbers(c columns) bool {
	isWhole := func(r row, column int) bool {
		_, ok := build.AsWhole(r.raw(column))
		return ok || r.raw(column) == "" || scan.IsNothing(r.raw(column))
	}
	return every(t.rows, func(r row) bool { return isWhole(r, c.source) && isWhole(r, c.target) })
}

// missingMarks returns the targets, such as R's NA, that stand for no neighbor. Such a
// word is a name if it is a source too, or if one of its sources has other edges.
func (t *table) missingMarks(c columns) map[string]bool {
	var marks map[string]bool
	markOf := map[string]string{} // by source
	for _, r := range t.rows {
		if mark := r.raw(c.target); scan.IsNothing(mark) && len(markOf) <= build.MaxVertices {
			build.Put(&marks, mark, true)
			markOf[r.cell(c.source)] = mark
		}
	}
	if marks == nil || t.shape == "edgelist" || c.isOwn() {
		return nil
	}
	found := slices.Sorted(maps.Keys(marks))
	for _, r := range t.rows {
		if delete(marks, r.cell(c.source)); !scan.IsNothing(r.raw(c.target)) && !r.isQuoted(c.source) {
			delete(marks, markOf[r.cell(c.source)])
		}
	}
	for _, mark := range found {
		if marks[mark] && slices.Equal(c.names[:min(len(c.names), 2)], []string{"source", "target"}) && !c.header.isQuoted(0) && scan.IsBare(mark) {
			delete(marks, mark) // as Tricolor has written such a name
		}
		if marks[mark] {
			t.Notice(`%s was read as "no neighbor"; --format edgelist reads it as a vertex`, scan.Show(mark))
		} else if !slices.ContainsFunc(t.rows, func(r row) bool { return r.cell(c.source) == mark }) {
			t.Notice("%s was read as a vertex; for a vertex without edges, leave the cell empty", scan.Show(mark))
		}
	}
	return marks
}

func (t *table) readEdgeCells(r row, c columns, extras edgeColumns) {
	t.Weigh(r.cell(extras.weight))
	t.Directed = t.Directed || scan.IsOneOf(r.cell(extras.direction), "directed", "true")
	t.Multi = t.Multi || scan.IsNatural(r.cell(extras.parallel))
	if pin := r.cell(extras.pin); pin != "" {
		build.Put(&t.EdgePins, t.EdgeCount(), unguarded(pin))
	}
	switch width := len(c.headings); {
	case c.headings != nil:
		if r.width() > width && c.header.width() <= width {
			t.checkSurplus(r, width)
		}
	case c.source != 0 || c.target != 1:
	case r.width() == 3 && scan.IsReal(r.cell(2)):
		t.Weigh(r.cell(2))
	case r.width() > 2 && r.cell(2) != "{}":
		if t.checkDropped(r); t.surplus {
			return
		}
		t.surplus = true
		t.Notice("the first two columns were read as the ends of the edges, and the others dropped; " +
			"--format adjlist reads each line as a vertex and its neighbors")
	}
}

// checkSurplus deals with cells that have no heading. In only some rows, they may be
// half of a name that holds the delimiter.
func (t *table) checkSurplus(r row, width int) {
	uniform := t.rows[0].width() == r.width() && t.rows[len(t.rows)-1].width() == r.width() && len(t.rows) > 1
	if !uniform && !r.all(width, scan.IsReal) && t.shape != "edgelist" {
		scan.Fail(r.line(), 0, "this line has more cells than the header: a name with %q in it needs double quotes; --format edgelist drops the last cells", t.delimiter)
	}
	if !t.surplus {
		t.surplus = true
		t.Notice("line %d has more cells than the header, and the last were dropped; --format adjlist reads each line as a vertex and its neighbors", r.line())
	}
}

// checkLoneName accepts a row with one name, unless it looks like an edge with
// the wrong delimiter.
func (t *table) checkLoneName(r row, c columns) {
	name := r.cell(c.source) + r.cell(c.target)
	if name == "" {
		scan.Fail(r.line(), 0, "the row has no vertex in columns %d and %d", c.source+1, c.target+1)
	}
	if u, v, dashed := strings.Cut(name, "-"); !r.isQuoted(0) && !r.divided && (strings.ContainsAny(name, delimiters+" ") || dashed && t.Has(u) && t.Has(v)) {
		scan.Fail(r.line(), 0, "expected two names with %q between them, found %s; for a vertex without edges, put the name in double quotes",
			t.delimiter, scan.Show(name))
	}
	if !t.lone && (c.headings == nil || !r.isQuoted(0)) {
		t.lone = true
		t.Notice("line %d has one name (%s), which was read as a vertex", r.line(), scan.Show(name))
	}
}

// noticeComments points out a comment that looks like an edge.
func (t *table) noticeComments(headerWidth int) {
	if len(t.rows) == 0 {
		return
	}
	for _, r := range t.comments {
		if t.Has(r.cell(1)) || r.width() == max(headerWidth, t.rows[0].width()) && r.number > t.rows[0].number {
			t.Notice("line %d (%s) was skipped as a comment; if it is an edge, put its first name in double quotes", r.line(), scan.Show(r.String()))
			return
		}
	}
}

// checkDropped fails if a cell after the first two is no weight, word or dictionary, but a piece of some notation.
func (t *table) checkDropped(r row) {
	for i := 2; i < r.width() && !t.trusted; i++ {
		cell := r.raw(i)
		isMark := len(cell) == 1 && !scan.StartsWithAny(cell, "()[]{}@") // such as + or ?
		isDictionary := strings.HasPrefix(cell, "{'") || strings.HasPrefix(cell, `{"`)
		if !r.isQuoted(i) && !isMark && !isDictionary && !scan.IsReal(cell) && !scan.IsNothing(cell) && scan.Oddity(cell) != "" {
			t.unrecognized(r)
		}
	}
}
