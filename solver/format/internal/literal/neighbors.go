package literal

import (
	"iter"
	"slices"
	"strings"

	"tricolor/solver/format/internal/build"
	"tricolor/solver/format/internal/scan"
	"tricolor/solver/format/internal/tree"
	"tricolor/solver/internal/show/prose"
)

// readAdjacency reads a matrix, or the neighbors of each vertex.
func (g *parts) readAdjacency(d datum) {
	first := bare(d.First())
	switch {
	case d.role == clausesRole:
		d.Fail("these clauses stand beside a graph: keep one of them")
	case d.role == matrixRole:
		g.readMatrix(d.Node)
	case d.First().Key() != "" || isObject(d.Node) && d.Node != g.at:
		if m, ok := matrixOf(d.Node); ok && m.Rows > 2 && m.IsSquare() && m.IsPlausible() && d.Every(isFlat) && len(g.vertices) == 0 {
			for row := range d.Children() {
				row.Declare(g.Builder, row.Key())
			}
			g.Fill(m, nil)
		} else {
			g.readNeighbors(d.Children(), tree.Node.Key)
		}
	case g.Doc.Opts.Format == "adjlist":
		for row := range rowsOf(d.Node) {
			for _, neighbor := range row {
				if u, v := g.Vertex(idOf(row[0])), g.Vertex(idOf(neighbor)); neighbor != row[0] {
					g.Edge(u, v)
				}
			}
		}
	case isList(first) && d.Every(func(n tree.Node) bool { return n.Len() == 2 && isName(n.First()) && isList(n.First().Next()) }): // the entries of a map
		g.readLinks([]datum{d})
	default:
		g.readRows(d.Node)
	}
}

// numberRows makes sure that there is a vertex for each row.
func (g *parts) numberRows(list tree.Node, rows, first int) {
	if len(g.Names) == 0 {
		g.Number(rows, first)
	} else if len(g.Names) != rows {
		list.Fail("there are %s for %s", prose.Count(rows, "row", "rows"), prose.Count(len(g.Names), "vertex", "vertices"))
	}
}

func (g *parts) readMatrix(list tree.Node) {
	m, ok := matrixOf(list)
	if !ok || !m.IsSquare() {
		list.Fail("an adjacency matrix is square and made of numbers, and this one is not")
	}
	g.numberRows(list, m.Rows, 1)
	g.Fill(m, nil)
}

// readRows reads lists of which the v-th has the neighbors of vertex v.
func (g *parts) readRows(list tree.Node) {
	rows := 0
	for range rowsOf(list) {
		rows++
	}
	base, mutual := build.Base(rows, numbersOf(list))
	spare := false // counted from 1, with an empty list for 0
	if !mutual {
		zero, top := false, false
		for _, v := range numbersOf(list) {
			zero, top = zero || v == 0, top || v == rows
		}
		if top && !zero {
			base = 1
		}
	}
	if base == 0 && len(g.Names) == 0 && rows > 1 && isList(list.First()) && list.First().Len() == 0 {
		spare = true
		for _, v := range numbersOf(list) {
			spare = spare && v != 0
		}
	}
	if g.numberRows(list, rows, base); spare {
		g.Notice(`the first list is empty and no list names 0, so vertex "0" has no edges; it may be only a placeholder`)
	}
	g.hasIDs = g.hasIDs || len(g.vertices) == 0
	g.readAmongDeclared(func(yield func(u int, neighbor end)) {
		u := 0
		for row := range rowsOf(list) {
			for _, neighbor := range row {
				yield(u, g.neighborOf(neighbor))
			}
			u++
		}
	})
}

// readAmongDeclared adds edges from known vertices to neighbors that must be declared too.
func (g *parts) readAmongDeclared(each func(yield func(u int, neighbor end))) {
	vertexOf := g.chooseAmongDeclared(func(yield func(u, v end)) {
		each(func(_ int, neighbor end) { yield(neighbor, neighbor) })
	})
	each(func(u int, neighbor end) { g.Edge(u, vertexOf(neighbor)) })
}

// neighborOf reads an item of a list of neighbors, which may have a weight with it.
func (g *parts) neighborOf(n tree.Node) end {
	if isFlat(n) && n.Len() == 2 && !g.Has(idOfList(n)) {
		name, weight := n.First(), n.First().Next()
		if weight.Kind() != tree.Number {
			name, weight = weight, name
		}
		if weight.Kind() != tree.Number {
			n.Fail("expected a neighbor, or a neighbor and its weight")
		}
		g.Weigh(weight.Text())
		return endAt(name)
	}
	if isObject(n) && n.Len() == 1 && n.First().Kind() == tree.Number && g.Has(n.First().Key()) {
		g.Weigh(n.First().Text())
		return end{n.First().Key(), n}
	}
	g.Weigh(n.Value("weight"))
	return endAt(n)
}

// readNeighbors reads entries that each have a vertex as their head and its neighbors
// as their value: a list, an object with their weights, or a string.
func (g *parts) readNeighbors(entries iter.Seq[tree.Node], headOf func(tree.Node) string) {
	declared := len(g.Names) > 0 && !g.open
	vertexOf := func(e end) int {
		if declared && !g.Has(e.id) {
			e.at.Fail("%s is not one of the nodes", scan.Show(e.id))
		}
		return g.Vertex(e.id)
	}
	var first tree.Node
	count := 0
	for entry := range entries {
		if vertexOf(end{headOf(entry), entry}); count == 0 {
			first = entry
		}
		count++
	}
	heads, known, alike := len(g.Names), false, true
	for entry := range entries {
		u := g.Vertex(headOf(entry))
		g.eachNeighbor(entry, count, func(neighbor end) {
			v := vertexOf(neighbor)
			known = known || v < heads
			alike = alike && scan.IsSymbol(neighbor.id) && scan.StyleOf(neighbor.id) == scan.StyleOf(g.Names[u]) &&
				!scan.IsOneOf(neighbor.id, "r", "g") // which are colors
			g.Edge(u, v)
		})
	}
	if !known && g.EdgeCount() > 0 && !alike && (!g.sure || isObject(first) || scan.IsColorWord(g.Names[heads])) {
		first.Fail(shapes)
	}
	g.NoticeUnlisted(heads)
}

func (g *parts) eachNeighbor(entry tree.Node, heads int, yield func(end)) {
	value := bare(entry)
	if inner := bare(value.Get(neighborKeys...)); isObject(value) && !inner.IsScalar() && !g.Has(inner.Key()) {
		value = inner
	}
	switch text := value.Text(); {
	case value.Kind() == tree.Null:
	case isObject(value):
		isRow := value.Len() >= heads-1 && heads > 2 // of a matrix, where 0 is no edge
		for neighbor := range value.Children() {
			x, isNumber := scan.ParseEntry(neighbor.Text())
			if !g.Has(neighbor.Key()) && !isNumber && neighbor.IsScalar() || isList(neighbor) && neighbor.First().Exists() {
				neighbor.Fail("the key %s is not known, and is no vertex with the weight of its edge", scan.Show(neighbor.Key()))
			}
			if neighbor.IsScalar() && isNumber && x == 0 && neighbor.Kind() != tree.Null && (isRow || neighbor.Kind() != tree.Number) {
				continue
			}
			if neighbor.Kind() == tree.Number {
				g.Weigh(neighbor.Text())
			}
			g.Weigh(neighbor.Value("weight"))
			yield(end{neighbor.Key(), neighbor})
		}
	case isList(value):
		for neighbor := range value.Children() {
			yield(g.neighborOf(neighbor))
		}
	case value.Kind() != tree.String && !g.isVertex(value):
		entry.Fail(shapes)
	default:
		names := scan.Pieces(text, ",;")
		switch {
		case g.Has(text):
			names = []string{text}
		case len(names) == 1 && strings.Contains(text, " "):
			names = strings.Fields(text)
		case len(names) == 1 && scan.StyleOf(entry.Key()) == scan.Letter:
			names = strings.Split(text, "")
		}
		for _, name := range names {
			if !g.Has(name) && (!scan.IsSymbol(name) || len(names) == len(text) && text != strings.ToUpper(text)) {
				entry.Fail(shapes)
			}
			yield(end{name, value})
		}
	}
}

// readOwnNeighbors reads the neighbors that the declarations of the vertices list, and
// reports whether there were any. Beside a list of edges they only repeat it.
func (g *parts) readOwnNeighbors() bool {
	if len(g.vertices) != 1 || verbOf(g.vertices[0]) == vertexVerb {
		return false
	}
	list, found := bare(g.vertices[0]), false
	each := func(yield func(u int, neighbor end)) {
		u := 0
		for n := range list.Children() {
			own := bare(fieldsOf(n).Get(neighborKeys...))
			if isObject(list) && isList(n) {
				own = n
			}
			if !own.IsScalar() {
				found = true
				g.eachNeighbor(own, 0, func(neighbor end) { yield(u, neighbor) })
			}
			g.checkFields(fieldsOf(n), own)
			u++
		}
	}
	if list.Len() != len(g.Names) || g.calls.Len() > 0 || slices.ContainsFunc(g.data, func(d datum) bool { return d.First().Exists() }) {
		return false
	}
	g.readAmongDeclared(each)
	g.listed = found
	return found
}

// checkFields fails if a vertex has a key that is not known and lists vertices.
func (g *parts) checkFields(fields, neighbors tree.Node) {
	for field := range fields.Children() {
		if isObject(fields) && field != neighbors && roleOf(field.Key()) != extraRole && isList(field) && field.First().Exists() && field.Every(g.isVertex) {
			field.Fail(`the key %s is not known, and may hold edges: call it "neighbors" if it does, or else remove it`, scan.Show(field.Key()))
		}
	}
}
