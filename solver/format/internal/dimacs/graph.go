// Package dimacs reads the graph and CNF formats of the DIMACS challenges.
package dimacs

import (
	"maps"
	"slices"
	"strings"
	"unicode"

	"tricolor/solver/format/internal/build"
	"tricolor/solver/format/internal/scan"
	"tricolor/solver/internal/show/prose"
	"tricolor/solver/problem"
)

// HeaderFormat returns the format whose header a line is, or "".
func HeaderFormat(line string) string {
	c := scan.Cursor{Line: line}
	key, kind := c.Field(), c.Field()
	switch {
	case scan.IsOneOf(key, "*vertices", "*network", "*edges", "*arcs"):
		return "pajek"
	case !scan.IsOneOf(key, "p"):
		return ""
	case scan.IsOneOf(kind, "cnf", "wcnf", "sat", "inccnf", "knf"):
		return "cnf"
	case scan.IsOneOf(kind, "edge", "edges", "col", "band", "clq", "graph"):
		return "dimacs"
	case len(kind) > 1 && unicode.IsLetter(rune(kind[0])) && scan.IsNatural(c.Field()) && scan.IsNatural(c.Field()):
		return "dimacs"
	}
	return ""
}

// dimacsParser reads the graph format of the second DIMACS challenge, with the
// f lines of the COLOR02 series and the bare edge lines of PACE. Until finish,
// vertices are the file's own numbers.
type dimacsParser struct {
	*build.Builder
	notes           build.Annotations
	header          int // the line of "p edge", or 0
	n, m            int
	zeroAt, lastAt  int // lines that use vertex 0 and vertex n
	dimension, vees int // the d line's dimension, and how many v lines came
}

// ReadGraph reads a DIMACS graph.
func ReadGraph(d *build.Document) {
	p := dimacsParser{Builder: d.Begin(problem.Vertex)}
	p.readLines(d.Text)
	p.finish()
}

func (p *dimacsParser) readLines(text string) {
	for number, line := range scan.NumberedLines(text) {
		p.Doc.Line = number
		c := scan.Cursor{Line: line, Number: number}
		switch key := c.Field(); {
		case key == "":
		case isDIMACSComment(key):
			p.notes.Note(c)
		case scan.IsOneOf(key, "p"):
			p.readHeader(&c)
		case p.header == 0:
			skipTitle(p.Builder, &c, key, `"p edge VERTICES EDGES"`)
		default:
			p.readLine(&c, key)
		}
	}
	if p.header == 0 {
		scan.Fail(0, 0, `the line "p edge VERTICES EDGES" is missing`)
	}
}

func isDIMACSComment(key string) bool {
	return key[0] == 'c' || key[0] == 'C' || key[0] == '#' || key[0] == '%'
}

// skipTitle passes over a line above the header, unless it is data.
func skipTitle(b *build.Builder, c *scan.Cursor, key, header string) {
	next := scan.FirstField(c.Rest())
	if scan.IsReal(key) && (next == "" || scan.IsReal(next)) || len(key) == 1 && scan.IsReal(next) {
		c.Fail("the line %s must come before this one", header)
	}
	b.Notice("%s", build.TitleNotice(c.Number, c.Line))
}

func (p *dimacsParser) readHeader(c *scan.Cursor) {
	if p.header != 0 {
		c.Fail("a second p line: the first is line %d", p.header)
	}
	p.header = c.Number
	if word := scan.FirstField(c.Rest()); !scan.IsNatural(word) {
		if c.Field(); word == "" || scan.IsOneOf(word, "cnf", "wcnf", "sat") {
			c.Expected(`"edge"`)
		}
		if !scan.IsOneOf(word, "edge", "edges", "col", "graph", "clq", "max", "min", "sp", "tw", "td", "tdp", "ds", "cep") {
			p.Notice("%s was read as a plain graph", scan.Show("p "+word))
		}
	}
	p.n = c.Natural("the number of vertices")
	p.Doc.SpendVertices(p.n)
	if p.m = -1; !c.AtEnd() {
		p.m = c.Natural("the number of edges")
	}
}

func (p *dimacsParser) readLine(c *scan.Cursor, key string) {
	switch {
	case scan.IsOneOf(key, "e", "a"):
		p.Link(p.readVertex(c), p.readVertex(c), scan.IsOneOf(key, "a"))
		p.readWeights(c)
	case scan.IsNatural(key):
		c.Pos = 0
		p.Edge(p.readVertex(c), p.readVertex(c))
		c.End()
	case scan.IsOneOf(key, "f"):
		v := p.readVertex(c)
		if p.ColorLists[v] != nil {
			c.Fail("vertex %d has a second f line", v)
		}
		p.SetList(v, c.Colors())
	case scan.IsOneOf(key, "n"):
		p.readVertex(c)
		p.Notice("the n lines (weights or demands of vertices) were dropped")
	case scan.IsOneOf(key, "d"):
		p.dimension, _ = scan.ParseNatural(c.Field())
	case scan.IsOneOf(key, "v"):
		p.readPosition(c)
	case scan.IsOneOf(key, "x"): // a parameter of the generator
	default:
		c.Expected("a line that starts with c, e, f or n")
	}
}

func (p *dimacsParser) readVertex(c *scan.Cursor) int {
	v := c.Natural("the number of a vertex")
	if v > p.n || p.n == 0 {
		c.Fail("vertex %s is out of range: line %d declares %s", c.Line[c.Start:c.Pos], p.header, prose.Count(p.n, "vertex", "vertices"))
	}
	if v == 0 && p.zeroAt == 0 {
		p.zeroAt = c.Number
	}
	if v == p.n && p.lastAt == 0 {
		p.lastAt = c.Number
	}
	if p.zeroAt != 0 && p.lastAt != 0 {
		c.Fail("vertex 0 (line %d) and vertex %d (line %d) cannot both be among %s",
			p.zeroAt, p.n, p.lastAt, prose.Count(p.n, "vertex", "vertices"))
	}
	return v
}

// readWeights reads what follows an edge: a weight, or the three numbers of an
// arc in a flow problem.
func (p *dimacsParser) readWeights(c *scan.Cursor) {
	for range 3 {
		if c.AtEnd() || scan.IsOneOf(scan.FirstField(c.Rest()), "c") {
			return
		}
		if c.Real("a weight or the end of the line") != 1 {
			p.Weighted = true
		}
	}
	c.End()
}

// readPosition reads "v X Y" for the next vertex, or "v VERTEX X Y".
func (p *dimacsParser) readPosition(c *scan.Cursor) {
	p.vees++
	switch fields := strings.Fields(c.Rest()); {
	case len(fields) == 3 && p.dimension != 3:
		p.PlaceAt(p.readVertex(c), fields[1], fields[2], true)
	case len(fields) == 2 && p.vees <= p.n:
		p.PlaceAt(-p.vees, fields[0], fields[1], true)
	}
}

func (p *dimacsParser) finish() {
	first := 1
	if p.zeroAt != 0 {
		first = 0
		p.Notice("vertex 0 appears on line %d, so the vertices were counted from 0", p.zeroAt)
	}
	p.Settle()
	p.Names = build.Numerals(p.n, first)
	for i, e := range p.Edges {
		p.Edges[i] = [2]int{e[0] - first, e[1] - first}
	}
	p.ColorLists, p.Placed = renumbered(p.ColorLists, first), renumbered(p.Placed, first)
	if listed := len(p.Edges); p.m >= 0 && p.m != listed {
		p.Notice("line %d declares %s, but the file lists %d", p.header, prose.Count(p.m, "edge", "edges"), listed)
	}
	p.completeLists()
	p.notes.Apply(p.Builder)
	p.Finish()
}

// renumbered turns the file's vertex numbers into indices. The key -k means the
// k-th vertex.
func renumbered[V any](byNumber map[int]V, first int) map[int]V {
	var byIndex map[int]V
	for v, value := range byNumber {
		if v < 0 {
			v = -v - 1 + first
		}
		build.Put(&byIndex, v-first, value)
	}
	return byIndex
}

// completeLists lets a vertex with no f line take any color of the file, and
// at least three.
func (p *dimacsParser) completeLists() {
	free := p.n - len(p.ColorLists)
	if len(p.ColorLists) == 0 || free == 0 {
		return
	}
	var palette []string
	for _, v := range slices.Sorted(maps.Keys(p.ColorLists)) {
		palette = append(palette, p.ColorLists[v]...)
	}
	palette = scan.Distinct(palette)
	spare := problem.RGB()
	if len(palette) == 0 || scan.IsNatural(palette[0]) {
		spare = build.Numerals(3, 1)
	}
	for _, color := range spare {
		if len(palette) < 3 && !slices.Contains(palette, color) {
			palette = append(palette, color)
		}
	}
	p.Doc.Spend(build.Product(free, len(palette)), "colors in lists")
	for v := range p.n {
		if p.ColorLists[v] == nil {
			p.ColorLists[v] = slices.Clone(palette)
		}
	}
	p.Notice("%s no f line and may take any of the colors %s", prose.Count(free, "vertex has", "vertices have"), scan.Show(strings.Join(palette, " ")))
}
