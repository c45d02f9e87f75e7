package literal

import (
	"iter"
	"math"
	"slices"
	"strings"

	"tricolor/solver/format/internal/build"
	"tricolor/solver/format/internal/scan"
	"tricolor/solver/format/internal/tree"
)

// rowsOf yields the items of each list in a list or, if it is flat, of each of its
// rows. The slice is used again.
func rowsOf(list tree.Node) iter.Seq[[]tree.Node] {
	return func(yield func([]tree.Node) bool) {
		var row []tree.Node
		for item := range list.Children() {
			if item.IsScalar() {
				if row = append(row, item); item.Next().IsScalar() && item.Next().Exists() && !item.Next().StartsRow() {
					continue
				}
			} else {
				row = slices.AppendSeq(row, bare(item).Children())
			}
			if !yield(row) {
				return
			}
			row = row[:0]
		}
	}
}

// matrixOf returns the rows of a list as numbers, if they all are. A flat list whose
// length is a square is cut into rows.
func matrixOf(list tree.Node) (m build.Matrix, ok bool) {
	var entries scan.Pile[float64]
	starts := []int{0}
	for row := range rowsOf(list) {
		for _, entry := range row {
			x, ok := scan.ParseEntry(strings.TrimPrefix(strings.TrimPrefix(entry.Text(), "np."), "math."))
			if !ok || !entry.IsScalar() || len(starts) > 1<<14 {
				return m, false
			}
			entries.Push(x)
		}
		starts = append(starts, entries.Len())
	}
	if side := int(math.Sqrt(float64(entries.Len()))); len(starts) == 2 && list.First().IsScalar() && side*side == entries.Len() {
		for starts = starts[:1]; len(starts) <= side; {
			starts = append(starts, side*len(starts))
		}
	}
	m.Rows, m.Width = len(starts)-1, func(i int) int { return starts[i+1] - starts[i] }
	m.At = func(i, j int) float64 {
		if j >= m.Width(i) {
			return 0
		}
		return *entries.At(starts[i] + j)
	}
	if whole, ok := m.Unfolded(); ok {
		return whole, true
	}
	return m, m.Rows > 0
}

// numbersOf yields each row's index with each of its entries, or with -1 for one that is no natural number.
func numbersOf(list tree.Node) iter.Seq2[int, int] {
	return func(yield func(int, int) bool) {
		u := 0
		for row := range rowsOf(list) {
			for _, entry := range row {
				if entry.Len() == 2 { // with a weight
					entry = entry.First()
				}
				v, ok := scan.ParseNatural(entry.Text())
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

// shapeOf returns what a datum is: edges, neighbors, a matrix or clauses.
func (g *parts) shapeOf(d datum) role {
	first := bare(d.First())
	switch format := g.Doc.Opts.Format; {
	case format == "cnf" || d.role == clausesRole:
		return clausesRole
	case d.Kind() == tree.Link || verbOf(d.Node) == graphVerb:
		return edgesRole
	case isObject(d.Node) && (d.Node != g.at || d.First().Key() != ""):
		return shapeOfObject(d)
	case format == "matrix":
		return matrixRole
	case format == "adjlist" || format == "neighbors":
		return neighborsRole
	case !first.Exists() || isEdge(first) || isPair(d.Node) || isObject(first),
		strings.HasPrefix(format, "csv-") || format == "edgelist":
		return edgesRole
	case d.role == matrixRole:
		return matrixRole
	case first.IsScalar() && !holdsEdges(d.Node) && d.Kind() != tree.Object:
		if d.role != edgesRole && !g.isWholeEdge(first) {
			d.Fail(shapes)
		}
		// Nothing says that these are edges, and [NT, SA] may as well be two names.
		if u, v, _ := g.splitEdge(first); d.role != edgesRole && len(g.vertices) == 0 && u+v == first.Text() {
			g.Notice("%s was read as the edge %s–%s, and the other words likewise; an edge between longer names is written (NT, SA)", scan.Show(u+v), u, v)
		}
		return edgesRole
	}
	return g.shapeOfRows(d)
}

func shapeOfObject(d datum) role {
	if isColumns(d.Node) || d.Every(isEdge) && d.role == edgesRole ||
		d.Every(func(n tree.Node) bool {
			return strings.HasPrefix(n.Key(), "(") && (n.IsScalar() || n.Get("weight").Exists())
		}) ||
		d.role == edgesRole && d.Every(func(n tree.Node) bool {
			return isFlat(n) && n.Len() == 2 && strings.HasPrefix(n.Key(), "e") && scan.StyleOf(n.Key()) == scan.Serial
		}) {
		return edgesRole
	}
	return neighborsRole
}

// shapeOfRows tells the meanings of a list of lists apart.
func (g *parts) shapeOfRows(d datum) role {
	rows, least, most := 0, math.MaxInt, 0
	negated, zero, nested, numeric := false, false, false, true
	for row := range rowsOf(d.Node) {
		rows, least, most = rows+1, min(least, len(row)), max(most, len(row))
		for i, entry := range row {
			isEnd := i < 2 || row[0].Kind() == tree.Number && len(row) > 3
			negated = negated || isEnd && entry.IsScalar() && prefixLength(entry.Text(), negations...) > 0
			zero, nested = zero || entry.Text() == "0", nested || i < 2 && !entry.IsScalar()
			numeric = numeric && entry.Kind() == tree.Number
		}
	}
	paired := least >= 2 && most <= 3
	if d.role == edgesRole && (paired || rows == 2 && least == most || nested) {
		return edgesRole
	}
	if nested {
		_, mutual := build.Base(rows, numbersOf(d.Node))
		switch isEntries := isName(d.First().First()); {
		case d.role == neighborsRole || mutual:
			return neighborsRole
		case !paired && !isEntries:
			d.Fail("these lists of pairs may be several graphs, or neighbors with weights: give one graph's edges, such as [(0, 1), (1, 2)]")
		}
		return edgesRole
	}
	// Pairs in parentheses are how edges are written, and not lists of neighbors.
	isTuples := most == 2 && d.First().Kind() == tree.Tuple && d.role == unknownRole && rows > 2
	m, isNumbers := matrixOf(d.Node)
	switch isSquare := isNumbers && m.IsSquare(); {
	case isNumbers && m.IsIncidence() && most > 2:
		d.Fail("this looks like an incidence matrix, which is not read: write its columns as edges, such as [(0, 1), (1, 2)]")
	case isSquare && m.IsPlausible() && (zero || !numeric):
		if m.Rows == 2 {
			g.Notice("the lists were read as a 2×2 adjacency matrix; --format edgelist reads each list as an edge")
		}
		return matrixRole
	case negated && !zero:
		return clausesRole
	case d.role == neighborsRole:
		return neighborsRole
	}
	if _, mutual := build.Base(rows, numbersOf(d.Node)); mutual && !isTuples {
		if most == 2 && least == 2 && !hasRepeatedRow(d.Node) {
			scan.Hesitate(0, "each pair may be an edge, or the two neighbors of a vertex", "edgelist", "neighbors")
		}
		return neighborsRole
	}
	switch {
	case paired && (least == most || !numeric) || !numeric && !isNumbers:
		if numeric && most == 3 {
			g.Notice("each list was read as an edge with a weight; --format neighbors reads list v as the neighbors of vertex v")
		}
		return edgesRole
	case least == most && (most >= rows && (zero || negated) || hasRepeatedEntry(d.Node)):
		d.Fail("this is %d lists of %d numbers, which do not look like an adjacency matrix or lists of neighbors; --format matrix reads a square one anyway", rows, most)
	case paired:
		scan.Hesitate(0, "each list may be an edge, some with a weight, or the neighbors of a vertex", "edgelist", "neighbors")
	}
	g.Notice("list v was read as the neighbors of vertex v; --format adjlist reads each list as a vertex and its neighbors")
	return neighborsRole
}

func hasRepeatedRow(list tree.Node) bool {
	seen := map[[2]string]bool{}
	for row := range rowsOf(list) {
		pair := [2]string{min(row[0].Text(), row[1].Text()), max(row[0].Text(), row[1].Text())}
		if seen[pair] {
			return true
		}
		seen[pair] = true
	}
	return false
}

func hasRepeatedEntry(list tree.Node) bool {
	latest := map[int]int{} // the last row that had each entry, plus one
	for u, v := range numbersOf(list) {
		if latest[v] == u+1 || len(latest) > build.MaxVertices {
			return true
		}
		latest[v] = u + 1
	}
	return false
}
