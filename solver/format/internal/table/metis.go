package table

import (
	"fmt"
	"iter"
	"path"
	"strconv"
	"strings"

	"tricolor/solver/format/internal/build"
	"tricolor/solver/format/internal/scan"
	"tricolor/solver/internal/show/prose"
)

// neighborLayout says where rows that list only neighbors have them.
type neighborLayout struct {
	skip, stride int  // the cells before the first neighbor, and from one to the next
	gaps         bool // a blank line is a vertex without edges
	n, base      int  // the number of vertices, and that of the first
}

// entriesOf yields the vertex of each row, from 0, with each neighbor as it is written,
// or with -1 for a cell that is no number.
func entriesOf(rows []row, layout neighborLayout) iter.Seq2[int, int] {
	return func(yield func(int, int) bool) {
		u := 0
		for _, r := range rows {
			if layout.gaps {
				u += int(r.gap)
			}
			for i := layout.skip; i < r.width(); i += layout.stride {
				v, ok := scan.ParseNatural(r.cell(i))
				if !ok {
					v = -1
				}
				if !yield(u, v) {
					return
				}
			}
			u++
		}
	}
}

func countLines(rows []row) int {
	n := len(rows)
	for _, r := range rows {
		n += int(r.gap)
	}
	return n
}

// findNeighborRows finds a layout in which row v lists the neighbors of vertex v, each
// edge from both ends. The rows may start with their lengths.
func (t *table) findNeighborRows(rows []row) (layout neighborLayout, ok bool) {
	layouts := []neighborLayout{{stride: 1, n: len(rows)}}
	if lines := countLines(rows); lines > len(rows) {
		layouts = append(layouts, neighborLayout{stride: 1, gaps: true, n: lines})
	}
	if every(rows, func(r row) bool { return r.cell(0) == strconv.Itoa(r.width()-1) }) {
		layouts = append(layouts, neighborLayout{skip: 1, stride: 1, n: len(rows)})
	}
	for _, layout = range layouts {
		if layout.n > build.MaxVertices {
			continue
		}
		if layout.base, ok = build.Base(layout.n, entriesOf(rows, layout)); ok {
			break
		}
	}
	return layout, ok
}

func (t *table) readNeighborRows(rows []row, layout neighborLayout) {
	t.Number(layout.n, layout.base)
	for u, v := range entriesOf(rows, layout) {
		if v < layout.base || v-layout.base >= layout.n || u >= layout.n {
			scan.Fail(0, 0, "the neighbors of vertex %d are not all numbers from %d to %d", u+layout.base, layout.base, layout.n+layout.base-1)
		}
		t.Edge(u, v-layout.base)
	}
	t.Weighted = layout.stride > 1
	t.PairLists()
	t.Finish()
}

func (t *table) requireNeighbors() {
	layout, ok := t.findNeighborRows(t.rows)
	if !ok {
		layout = neighborLayout{stride: 1, gaps: true, n: countLines(t.rows), base: 1}
		for _, v := range entriesOf(t.rows, layout) {
			layout.base = min(layout.base, max(v, 0))
		}
	}
	t.readNeighborRows(t.rows, layout)
}

// metisHeader reads "n m", "n m fmt" or "n m fmt ncon". The digits of fmt say
// whether there are sizes of vertices, weights of vertices and weights of edges.
func (t *table) metisHeader() (layout neighborLayout, m int, ok bool) {
	header := t.rows[0]
	flags := strings.TrimLeft(header.cell(2), "0")
	if header.width() < 2 || header.width() > 4 || !header.all(0, scan.IsNatural) || len(flags) > 3 || strings.Trim(flags, "01") != "" {
		return layout, 0, false
	}
	flags = strings.Repeat("0", 3-len(flags)) + flags
	weights, _ := scan.ParseNatural(header.cell(3))
	layout.n, _ = scan.ParseNatural(header.cell(0))
	m, _ = scan.ParseNatural(header.cell(1))
	layout.skip = int(flags[0]-'0') + int(flags[1]-'0')*max(min(weights, build.MaxItems), 1)
	layout.stride, layout.base = 1+int(flags[2]-'0'), 1
	layout.gaps = len(t.rows)-1 < layout.n
	return layout, m, true
}

// metisFault says why the rows below a header are not METIS, or returns "".
func (t *table) metisFault(layout *neighborLayout, m int) (line int, fault string) {
	rows, header := t.rows[1:], t.rows[0].line()
	if lines := countLines(rows); len(rows) > layout.n || layout.gaps && lines > layout.n {
		return header, fmt.Sprintf("it declares %s, and %d lines follow", prose.Count(layout.n, "vertex", "vertices"), lines)
	}
	total := 0
	for _, r := range rows {
		if r.width() < layout.skip || (r.width()-layout.skip)%layout.stride != 0 || !r.all(0, scan.IsReal) {
			return r.line(), "this line does not have the numbers that the first line announces"
		}
		total += (r.width() - layout.skip) / layout.stride
	}
	if total != 2*m {
		return header, fmt.Sprintf("it declares %s, each to be listed from both ends, and the lines list %d neighbors", prose.Count(m, "edge", "edges"), total)
	}
	if m == 0 {
		return 0, ""
	}
	(&build.Budget{Line: header}).SpendVertices(layout.n)
	base, mutual := build.Base(layout.n, entriesOf(rows, *layout))
	if layout.base = base; !mutual {
		return header, "the lines below do not list each edge from both of its ends, with vertices numbered from 1 and no loops"
	}
	return 0, ""
}

// readMETIS reads the table as METIS, where line v lists the neighbors of v, if it is
// that. If it is nearly that and no edge list, it fails.
func (t *table) readMETIS() bool {
	layout, m, ok := t.metisHeader()
	named := scan.IsOneOf(path.Ext(t.Doc.Opts.Filename), ".graph", ".metis", ".chaco")
	if !ok || layout.n > len(t.Doc.Text) && !named || len(t.rows) == 1 && (m > 0 || !named) {
		return false
	}
	line, fault := t.metisFault(&layout, m)
	if fault == "" {
		if t.rows[0].width() == 2 && !named {
			t.Notice("the file was read as METIS, where line v lists the neighbors of vertex v; --format csv-noheader reads each line as an edge")
		}
		t.readMETISRows(layout)
		return true
	}
	if _, rest, counted := cutBlock(t.rows); counted && len(rest) <= 1 && every(rest, func(r row) bool { return r.width() == 1 }) {
		return false
	}
	rows := t.rows[1:]
	least, most := widths(rows)
	cells := 0
	for _, r := range rows {
		cells += (r.width() - layout.skip) / layout.stride
	}
	near := func(a, b int) bool { return 4*max(a-b, b-a) <= max(b, 4) }
	if (near(len(rows), layout.n) || near(countLines(rows), layout.n)) && near(cells, 2*m) && (most > 2 || least < 2) &&
		(least != most || most != t.rows[0].width()) && !isCounter(rows) && every(rows, func(r row) bool { return r.all(0, scan.IsNatural) }) && len(rows) > 2 {
		scan.Fail(line, 0, "this looks like METIS, but %s; --format names another format", fault)
	}
	return false
}

func (t *table) readMETISRows(layout neighborLayout) {
	if layout.skip > 0 {
		t.Notice("the weights of the vertices were dropped")
	}
	t.readNeighborRows(t.rows[1:], layout)
}

func (t *table) requireMETIS() {
	layout, m, ok := t.metisHeader()
	if !ok {
		scan.Fail(t.rows[0].line(), 0, `expected the first line of METIS, such as "10 15" or "10 15 011", found %s`, scan.Show(t.rows[0].String()))
	}
	if line, fault := t.metisFault(&layout, m); fault != "" {
		scan.Fail(line, 0, "this is not METIS: %s", fault)
	}
	t.readMETISRows(layout)
}
