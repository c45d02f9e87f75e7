package format

import (
	"slices"
	"strings"
)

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
		t.doc.line = r.line
		if c.headings != nil && r.quoted == c.header.quoted && slices.Equal(r.cells, c.header.cells) {
			t.notice("repeats of the header were skipped")
			continue
		}
		var ends []int
		for i, column := range [...]int{c.source, c.target} {
			if name := r.cell(column); name != "" {
				v := t.vertex(unguarded(name))
				t.readVertexCells(r, v, extras, i)
				ends = append(ends, v)
			}
		}
		if len(ends) == 2 {
			t.readEdgeCells(r, c, extras)
			t.edge(ends[0], ends[1])
		} else {
			t.checkLoneName(r, c)
		}
		if kind := r.cell(extras.problem); isOneOf(kind, "vertex", "edge", "list") {
			t.setProblem(kind)
		}
	}
	if t.declaredOrder > 0 && !t.addIsolated(t.declaredOrder) {
		t.notice("the vertices are not numbered up to %d, as the first line says", t.declaredOrder)
	}
	t.noticeComments(len(c.header.cells))
	t.noticeLookalikes()
	t.finish()
}

func (t *table) readEdgeCells(r row, c columns, extras edgeColumns) {
	t.weigh(r.cell(extras.weight))
	t.directed = t.directed || isOneOf(r.cell(extras.direction), "directed", "true")
	t.multi = t.multi || isNatural(r.cell(extras.parallel))
	if pin := r.cell(extras.pin); pin != "" {
		put(&t.EdgePins, len(t.Edges), unguarded(pin))
	}
	switch {
	case c.headings != nil:
		// A surplus cell may be half of a name that holds the delimiter.
		if width := len(c.header.cells); len(r.cells) > width && !t.surplus {
			t.surplus = true
			t.notice("line %d has more cells than the header, and the last were dropped; a name with %q in it needs double quotes",
				r.line, t.delimiter)
		}
	case len(r.cells) == 3 && isReal(r.cells[2]):
		t.weigh(r.cells[2])
	case len(r.cells) > 2 && r.cells[2] != "{}" && !t.surplus:
		t.surplus = true
		t.notice("the first two columns were read as the ends of the edges, and the others dropped; " +
			"--format adjlist reads each line as a vertex and its neighbors")
	}
}

func (t *table) readVertexCells(r row, v int, extras edgeColumns, end int) {
	at := extras.ends[end]
	if at.x >= 0 {
		t.placeAt(v, r.cell(at.x), r.cell(at.y), false)
	}
	if at.list >= 0 && t.lists[v] == nil {
		if err := t.setAttribute(v, listAttribute, unguarded(r.cell(at.list))); err != nil {
			fail(r.line, 0, "in the list of colors: %v", err)
		}
	}
	if pin := r.cell(at.pin); pin != "" {
		put(&t.Pins, v, unguarded(pin))
	}
}

// checkLoneName accepts a row with one name, unless it looks like an edge with
// the wrong delimiter.
func (t *table) checkLoneName(r row, c columns) {
	name := r.cell(c.source) + r.cell(c.target)
	if name == "" {
		fail(r.line, 0, "the row has no vertex in columns %d and %d", c.source+1, c.target+1)
	}
	if !r.quoted && !r.divided && strings.ContainsAny(name, delimiters+" ") {
		fail(r.line, 0, "expected two names with %q between them, found %s; for a vertex without edges, put the name in double quotes",
			t.delimiter, show(name))
	}
	if !t.lone && (c.headings == nil || !r.quoted) {
		t.lone = true
		t.notice("line %d has one name (%s), which was read as a vertex", r.line, show(name))
	}
}

// noticeComments points out a comment that looks like an edge.
func (t *table) noticeComments(headerWidth int) {
	if len(t.rows) == 0 {
		return
	}
	for _, r := range t.comments {
		if _, known := t.find(r.cells[1]); known || len(r.cells) == max(headerWidth, len(t.rows[0].cells)) && r.line > t.rows[0].line {
			t.notice("line %d (%s) was skipped as a comment; if it is an edge, put its first name in double quotes", r.line, show(r.String()))
			return
		}
	}
}
