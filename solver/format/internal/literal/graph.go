// Package literal reads graphs written as data: JSON, and the lists, sets and
// dictionaries of programming languages and textbooks. One parser takes the syntax of
// them all, and the keys and shapes then say what is what.
package literal

import (
	"slices"
	"strings"

	"tricolor/solver/format/internal/build"
	"tricolor/solver/format/internal/scan"
	"tricolor/solver/format/internal/tree"
	"tricolor/solver/problem"
)

// read makes the instance of the parts, all of which it must account for.
func (g *parts) read() {
	g.adoptUnknown()
	if filled := slices.DeleteFunc(slices.Clone(g.data), func(d datum) bool { return !d.First().Exists() }); len(filled) > 0 {
		g.data = filled
	}
	if len(g.data) == 1 && g.shapeOf(g.data[0]) == clausesRole {
		g.readClauses(g.data[0].Node)
		return
	}
	if len(g.data) > 1 && !g.open {
		g.data[1].Fail("this is a second set of edges beside the first: keep one of them")
	}
	for _, list := range g.vertices {
		g.readVertices(list)
	}
	if g.hasIDs && !build.AreSerial(g.Names) && len(g.Labels) < len(g.Names) {
		g.Labels = nil
	}
	var lists []datum
	adjacency := false
	for _, d := range g.data {
		if d.role = g.shapeOf(d); d.role == edgesRole {
			lists = append(lists, d)
		} else {
			g.readAdjacency(d)
			adjacency = true
		}
	}
	if len(g.indexed) > 0 {
		g.readNeighbors(slices.Values(g.indexed), indexOf)
	}
	if adjacency = g.readOwnNeighbors() || adjacency || len(g.indexed) > 0; adjacency {
		g.PairLists()
	}
	g.readLinks(lists)
	g.finish()
}

func indexOf(assignment tree.Node) string {
	_, index, _ := strings.Cut(strings.TrimSuffix(assignment.Key(), "]"), "[")
	if strings.Contains(index, "][") || strings.Contains(index, ",") {
		assignment.Fail("Tricolor does not run programs, and this sets one entry of a matrix: paste the whole matrix, or the list of edges")
	}
	return index
}

// adoptUnknown looks for the edges under keys that say nothing, if no other key has any.
func (g *parts) adoptUnknown() {
	if g.hasEdges() {
		return
	}
	if isColumns(g.at) {
		g.data, g.unknown = append(g.data, datum{g.at, edgesRole}), nil
	} else if len(g.unknown) == 1 && g.sure && g.at.Kind() == tree.Object && len(g.vertices) == 0 {
		g.gather(g.unknown[0], unknownRole)
		g.unknown = nil
	}
}

func (g *parts) finish() {
	if g.count.Exists() && len(g.vertices) == 0 {
		if n, ok := scan.ParseNatural(g.count.Text()); !ok || n != len(g.Names) && !g.AddIsolated(n) {
			if roleOf(g.count.Key()) == verticesRole || len(g.Names) > n {
				g.count.Fail("the edges do not fit %s numbered vertices", scan.Show(g.count.Text()))
			}
			g.Notice("%s vertices are declared, and only the %d that the edges name were read", g.count.Text(), len(g.Names))
		}
	}
	for _, n := range g.unknown {
		if g.mayHoldEdges(n) || g.Has(n.Key()) && n.First().Exists() && n.Every(g.isVertex) {
			n.Fail(`the key %s is not known, and may hold edges: call it "edges" if it does, or else remove it`, scan.Show(n.Key()))
		}
	}
	if !g.hasEdges() && !g.listed {
		g.checkEdgeless()
	}
	for list := range g.domains.Children() {
		v, ok := g.Find(list.Key())
		if !ok || !isFlat(bare(list)) {
			list.Fail("expected a vertex and the list of its colors")
		}
		colors := []string{}
		for color := range bare(list).Children() {
			colors = append(colors, color.Text())
		}
		g.SetList(v, scan.Distinct(colors))
	}
	g.Directed = g.Directed && g.EdgeCount() > 0
	g.Finish()
}

func (g *parts) isVertex(n tree.Node) bool { return n.IsScalar() && g.Has(n.Text()) }

// mayHoldEdges reports whether a value has, at any depth, a list of things that each
// name two vertices, or a vertex as the key of others.
func (g *parts) mayHoldEdges(n tree.Node) bool {
	named := func(item tree.Node) (count int) {
		for part := range item.Children() {
			if g.isVertex(part) || g.Has(part.Key()) && item.Kind() == tree.Object && g.Has(item.Key()) {
				count++
			}
		}
		return count
	}
	if first := n.First(); !first.IsScalar() && n.Every(func(item tree.Node) bool {
		return isEdge(item) || named(item) > 1 && !isObject(item) || g.Has(item.Key()) && named(item) == item.Len() ||
			named(item) > 1 && item.Every(func(part tree.Node) bool { return part.Kind() != tree.Number || item.Len() == 2 })
	}) {
		return true
	}
	return !n.Every(func(child tree.Node) bool { return roleOf(child.Key()) == extraRole || !g.mayHoldEdges(child) })
}

// readClauses reads lists of literals: whole numbers as in DIMACS, or names with a sign of negation.
func (g *parts) readClauses(list tree.Node) {
	g.Kind = problem.SAT
	most := 0
	for clause := range list.Children() {
		if !isFlat(bare(clause)) {
			clause.Fail("expected a clause, such as [1, -2]")
		}
		for literal := range bare(clause).Children() {
			v, ok := scan.ParseNatural(strings.TrimLeft(literal.Text(), "+-"))
			if ok && v == 0 {
				literal.Fail("0 is not a literal: the variables are counted from 1")
			}
			most = max(most, v)
		}
	}
	g.Number(most, 1)
	for clause := range list.Children() {
		literals := []int{}
		for literal := range bare(clause).Children() {
			sign := prefixLength(literal.Text(), negations...)
			v := 1 + g.Vertex(strings.TrimPrefix(literal.Text()[sign:], "+"))
			if sign > 0 {
				v = -v
			}
			literals = append(literals, v)
		}
		g.Doc.Spend(len(literals), "literals")
		g.Clauses = append(g.Clauses, literals)
	}
	if !g.sure && g.Doc.Opts.Format != "cnf" {
		g.Notice("some entries are negated, so each list was read as a clause of a formula")
	}
	g.Finish()
}

// checkEdgeless accepts a graph with no list of edges only if vertices are all that there is.
func (g *parts) checkEdgeless() {
	var list tree.Node
	if len(g.vertices) > 0 {
		list = g.vertices[0]
	}
	switch {
	case !list.Exists() && !g.count.Exists():
		g.at.Fail(shapes)
	case list.Key() == "" && isObject(list.First()) && !list.First().Get("data").Exists():
		g.at.Fail(`a link needs a "source" and a "target", and a vertex its "neighbors"`)
	case len(g.unknown) > 0 || g.at.Len() > 1 && g.at.Kind() == tree.Object:
		g.at.Fail(`the graph has no list called "links" or "edges"`)
	}
	g.Notice("only vertices are listed, so the graph has no edges")
}
