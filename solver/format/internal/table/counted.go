package table

import (
	"strconv"

	"tricolor/solver/format/internal/build"
	"tricolor/solver/format/internal/scan"
	"tricolor/solver/internal/show/prose"
	"tricolor/solver/problem"
)

// block is an edge list below a line of counts: "n m", "n m k", or "n" and "m" on a line each.
type block struct {
	counts row
	n, m   int
	edges  []row
	// paired says that a row may hold several edges, as showg writes them.
	paired bool
}

// cutCounts reads the counts that rows start with. Without a number of edges, m is -1.
func cutCounts(rows []row) (b block, below []row, ok bool) {
	b.counts, below = rows[0], rows[1:]
	counts := b.counts.leading()
	if len(counts) > 3 || !b.counts.all(0, scan.IsNatural) {
		return b, nil, false
	}
	if len(counts) == 1 && len(below) > 0 && below[0].width() == 1 && scan.IsNatural(below[0].cell(0)) {
		counts, below = append(counts, below[0].cell(0)), below[1:]
	} else if len(counts) == 3 && counts[0] == counts[1] && counts[2] == strconv.Itoa(len(below)) { // Matrix Market without its banner
		counts = counts[1:]
	}
	b.n, _ = scan.ParseNatural(counts[0])
	if b.m = -1; len(counts) > 1 {
		b.m, _ = scan.ParseNatural(counts[1])
	}
	return b, below, true
}

// cutBlock reads counts and exactly as many edges as they say.
func cutBlock(rows []row) (b block, rest []row, ok bool) {
	b, below, ok := cutCounts(rows)
	if !ok || b.m < 0 {
		return b, nil, false
	}
	count, length := 0, 0
	b.paired = b.m > 1 && len(below) > 0 && below[0].width() > 3 && below[0].width()%2 == 0
	for ; count < b.m && length < len(below); length++ {
		if count++; b.paired {
			count += below[length].width()/2 - 1
		}
	}
	b.edges = below[:length]
	return b, below[length:], count == b.m && b.fits()
}

// fits reports whether the rows are edges among 0 to n-1, among 1 to n, or among n names.
func (b block) fits() bool {
	least, most := b.n, 0
	names := map[string]bool{}
	for _, r := range b.edges {
		ends := 2
		if b.paired {
			ends = r.width()
		}
		if r.width() < 2 || r.width() > ends+1 || ends%2 != 0 {
			return false
		}
		for i := range ends {
			if v, ok := scan.ParseNatural(r.cell(i)); ok {
				least, most = min(least, v), max(most, v)
			} else if names[r.cell(i)] = true; len(names) > min(b.n, build.MaxVertices) {
				return false
			}
		}
	}
	if len(names) > 0 {
		return most == 0
	}
	return most < b.n || most == b.n && least > 0
}

// readCounted reads the lists that start with their counts, and reports whether the table is one.
func (t *table) readCounted() bool {
	b, below, ok := cutCounts(t.rows)
	if !ok || len(below) == 0 && t.declaredOrder != b.n && t.shape != "csv-header" {
		return false
	}
	if t.shape != "csv-header" && t.readBlocks() {
		return true
	}
	if _, most := widths(below); len(below) == b.n && most > 2 && b.counts.width() <= 2 && t.readCountedLists(b, below) {
		return true
	}
	exact, rest, isExact := cutBlock(t.rows)
	trailer := len(rest) == 1 && rest[0].width() == 1 && scan.IsNatural(rest[0].cell(0))
	b.edges = below
	switch {
	case isExact && (len(rest) == 0 || trailer):
		if b = exact; t.shape != "csv-header" && b.mayBeEdge() {
			t.hesitateAtCounts()
		}
		if trailer {
			t.Notice("line %d (%s) was left out; --colors sets the number of colors", rest[0].line(), scan.Show(rest[0].String()))
		}
	case t.shape == "csv-header":
	case !b.fits():
		return false
	case b.m >= 0 && !t.areMiscounted(b):
		return false
	}
	t.readBlock(b)
	return true
}

// mayBeEdge reports whether the counts fit in among the edges. They do not if all
// the edges have their lower end first, or if they would repeat one.
func (b block) mayBeEdge() bool {
	n, m := b.counts.cell(0), b.counts.cell(1)
	if len(b.edges) == 0 || b.counts.width() != b.edges[0].width() || n == m {
		return false
	}
	if b.counts.width() == 2 && (!mentions(b.edges, n) || !mentions(b.edges, m)) {
		return false
	}
	ordered := len(b.edges) > 2 && every(b.edges, func(r row) bool {
		u, _ := scan.ParseNatural(r.cell(0))
		v, _ := scan.ParseNatural(r.cell(1))
		return u < v
	})
	return !ordered
}

func (t *table) hesitateAtCounts() {
	scan.Hesitate(t.rows[0].line(), scan.Show(t.rows[0].String())+" may be the numbers of vertices and edges, or an edge", "csv-header", "csv-noheader")
}

// areMiscounted reports whether a first line is counts, though it is not the number of the
// edges below it. As an edge, it would be a loop or bring in a vertex past all others.
func (t *table) areMiscounted(b block) bool {
	listed, narrower := len(b.edges), b.counts.width() != b.edges[0].width()
	switch off := max(b.m-listed, listed-b.m); {
	case !narrower && (listed < 2 || b.m < b.n && mentions(b.edges, b.counts.cell(0))):
		return false
	case listed == 2*b.m && (narrower || b.m >= b.n), narrower && b.counts.width() == 2 && off <= 2 && b.m > b.n:
	case off <= 2 && (b.m > b.n+1 || b.m == b.n || narrower && b.counts.width() == 3 && b.m > b.n):
		t.hesitateAtCounts()
	default:
		if b.m >= b.n || off <= 2 {
			t.Notice("line %d (%s) was read as an edge; --format csv-header reads it as the numbers of vertices and edges", b.counts.line(), scan.Show(b.counts.String()))
		}
		return false
	}
	return true
}

func (t *table) readBlock(b block) {
	if t.declaredOrder != b.n && t.shape != "csv-header" {
		t.Notice("line %d (%s) was read as the size of the graph; --format csv-noheader reads it as part of the graph", b.counts.line(), scan.Show(b.counts.String()))
	}
	if b.counts.width() == 3 && b.counts.cell(2) != "3" && (b.counts.cell(0) != b.counts.cell(1) || b.counts.cell(2) != strconv.Itoa(b.m)) {
		t.Notice("its third number was left out; --colors sets the number of colors")
	}
	if b.m >= 0 && !b.paired && len(b.edges) != b.m && len(b.edges) != 2*b.m {
		t.Notice("line %d declares %s, but the file lists %d", b.counts.line(), prose.Count(b.m, "edge", "edges"), len(b.edges))
	}
	if t.rows, t.declaredOrder = b.edges, b.n; b.paired {
		t.rows = nil
		for _, r := range b.edges {
			for end := r.first + r.count; r.first < end; r.first += 2 {
				r.count = 2
				t.rows = append(t.rows, r)
			}
		}
	}
	t.readEdges(firstColumns())
}

// readBlocks reads several graphs, each below its counts. Their number stands above
// them, as in programming contests, or blank lines between them, or they are showg's.
func (t *table) readBlocks() bool {
	rows, wanted := t.rows, 0
	if rows[0].width() == 1 && len(rows) > 1 && rows[1].width() > 1 {
		wanted, _ = scan.ParseNatural(rows[0].cell(0))
		rows = rows[1:]
	}
	var blocks []block
	for len(rows) > 0 && len(blocks) <= build.MaxInstances {
		b, rest, ok := cutBlock(rows)
		if !ok || wanted == 0 && len(blocks) > 0 && b.counts.gap == 0 && !b.paired && b.m < 3 {
			return false
		}
		blocks, rows = append(blocks, b), rest
	}
	if len(blocks) != wanted && (wanted > 0 || len(blocks) < 2) {
		return false
	}
	for _, b := range blocks {
		one := *t
		one.Builder, one.comments = t.Doc.Begin(problem.Vertex), nil
		one.readBlock(b)
	}
	return true
}

// readCountedLists reads adjacency lists below the number of vertices.
func (t *table) readCountedLists(b block, below []row) bool {
	layout, positional := t.findNeighborRows(below)
	least, most := widths(below)
	counts := t.rows
	t.rows = below
	headed := isCounter(below) && every(below, func(r row) bool { return r.all(0, scan.IsNatural) }) && (least != most || t.listsAgree(1))
	if !headed && !positional {
		t.rows = counts
		return false
	}
	if t.Notice("line %d (%s) was read as the size of the graph", b.counts.line(), scan.Show(b.counts.String())); headed {
		t.readGuessedLists(1)
	} else {
		t.Notice("line v below it was read as the neighbors of vertex v")
		t.readNeighborRows(below, layout)
	}
	return true
}
