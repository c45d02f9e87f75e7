package table

import (
	"slices"
	"strings"

	"tricolor/solver/format/internal/build"
	"tricolor/solver/format/internal/scan"
)

func unguarded(cell string) string {
	if rest, ok := strings.CutPrefix(cell, "'"); ok && scan.NeedsGuard(rest) {
		return rest
	}
	return cell
}

// evenOutNumbers undoes what NumPy and pandas do to numbered vertices, which
// they may write as floating-point numbers in one column or both.
func (t *table) evenOutNumbers(c columns) {
	isOther := func(r row) bool {
		_, okSource := build.AsWhole(r.cell(c.source))
		_, okTarget := build.AsWhole(r.cell(c.target))
		return !okSource && r.cell(c.source) != "" || !okTarget && r.cell(c.target) != ""
	}
	if strings.Contains(t.Doc.Text, `"`) || slices.ContainsFunc(t.rows, isOther) {
		return
	}
	for _, r := range t.rows {
		for _, column := range [...]int{c.source, c.target} {
			if column < len(r.cells) {
				r.cells[column], _ = build.AsWhole(r.cells[column])
			}
		}
	}
}

// edgeColumns are the further columns of an edge list that mean something. Each
// is -1 if it is absent.
type edgeColumns struct {
	weight, direction, pin, problem, parallel int
	ends                                      [2]struct{ x, y, list, pin int }
}

func (c columns) extras() edgeColumns {
	e := edgeColumns{
		weight: c.find("weight", "weights", "value", "w"), direction: c.find("type", "directed"),
		pin: c.find("edgepin"), problem: c.find("problem"), parallel: c.find("parallel"),
	}
	for i, end := range [...]string{"source", "target"} {
		e.ends[i].x, e.ends[i].y = c.find(end+"x"), c.find(end+"y")
		e.ends[i].list, e.ends[i].pin = c.find(end+"list"), c.find(end+"pin")
	}
	return e
}

// readEdges reads each row as an edge, or as a vertex if it has one name.
func (t *table) readEdges(c columns) {
	extras := c.extras()
	t.evenOutNumbers(c)
	for _, r := range t.rows {
		t.Doc.Line = r.line
		if c.headings != nil && r.quoted == c.header.quoted && slices.Equal(r.cells, c.header.cells) {
			t.Notice("repeats of the header were skipped")
			continue
		}
		var ends []int
		for i, column := range [...]int{c.source, c.target} {
			if name := r.cell(column); name != "" {
				v := t.Vertex(unguarded(name))
				t.readVertexCells(r, v, extras, i)
				ends = append(ends, v)
			}
		}
		if len(ends) == 2 {
			t.readEdgeCells(r, c, extras)
			t.Edge(ends[0], ends[1])
		} else {
			t.checkLoneName(r, c)
		}
		if kind := r.cell(extras.problem); scan.IsOneOf(kind, "vertex", "edge", "list") {
			t.SetProblem(kind)
		}
	}
	if t.declaredOrder > 0 && !t.AddIsolated(t.declaredOrder) {
		t.Notice("the vertices are not numbered up to %d, as the first line says", t.declaredOrder)
	}
	t.noticeComments(len(c.header.cells))
	t.NoticeLookalikes()
	t.Finish()
}

func (t *table) readEdgeCells(r row, c columns, extras edgeColumns) {
	t.Weigh(r.cell(extras.weight))
	t.Directed = t.Directed || scan.IsOneOf(r.cell(extras.direction), "directed", "true")
	t.Multi = t.Multi || scan.IsNatural(r.cell(extras.parallel))
	if pin := r.cell(extras.pin); pin != "" {
		build.Put(&t.EdgePins, len(t.Edges), unguarded(pin))
	}
	switch {
	case c.headings != nil:
		// A surplus cell may be half of a name that holds the delimiter.
		if width := len(c.header.cells); len(r.cells) > width && !t.surplus {
			t.surplus = true
			t.Notice("line %d has more cells than the header, and the last were dropped; a name with %q in it needs double quotes",
				r.line, t.delimiter)
		}
	case len(r.cells) == 3 && scan.IsReal(r.cells[2]):
		t.Weigh(r.cells[2])
	case len(r.cells) > 2 && r.cells[2] != "{}" && !t.surplus:
		t.surplus = true
		t.Notice("the first two columns were read as the ends of the edges, and the others dropped; " +
			"--format adjlist reads each line as a vertex and its neighbors")
	}
}

func (t *table) readVertexCells(r row, v int, extras edgeColumns, end int) {
	at := extras.ends[end]
	if at.x >= 0 {
		t.PlaceAt(v, r.cell(at.x), r.cell(at.y), false)
	}
	if at.list >= 0 && t.ColorLists[v] == nil {
		if err := t.SetAttribute(v, build.ListAttribute, unguarded(r.cell(at.list))); err != nil {
			scan.Fail(r.line, 0, "in the list of colors: %v", err)
		}
	}
	if pin := r.cell(at.pin); pin != "" {
		build.Put(&t.Pins, v, unguarded(pin))
	}
}

// checkLoneName accepts a row with one name, unless it looks like an edge with
// the wrong delimiter.
func (t *table) checkLoneName(r row, c columns) {
	name := r.cell(c.source) + r.cell(c.target)
	if name == "" {
		scan.Fail(r.line, 0, "the row has no vertex in columns %d and %d", c.source+1, c.target+1)
	}
	if !r.quoted && !r.divided && strings.ContainsAny(name, delimiters+" ") {
		scan.Fail(r.line, 0, "expected two names with %q between them, found %s; for a vertex without edges, put the name in double quotes",
			t.delimiter, scan.Show(name))
	}
	if !t.lone && (c.headings == nil || !r.quoted) {
		t.lone = true
		t.Notice("line %d has one name (%s), which was read as a vertex", r.line, scan.Show(name))
	}
}

// noticeComments points out a comment that looks like an edge.
func (t *table) noticeComments(headerWidth int) {
	if len(t.rows) == 0 {
		return
	}
	for _, r := range t.comments {
		if _, known := t.Find(r.cells[1]); known || len(r.cells) == max(headerWidth, len(t.rows[0].cells)) && r.line > t.rows[0].line {
			t.Notice("line %d (%s) was skipped as a comment; if it is an edge, put its first name in double quotes", r.line, scan.Show(r.String()))
			return
		}
	}
}
