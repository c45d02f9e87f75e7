package format

import (
	"fmt"
	"maps"
	"slices"
	"strconv"
	"strings"

	"tricolor/solver/internal/show/prose"
	"tricolor/solver/problem"
)

// dimacsParser reads the graph format of the second DIMACS challenge, with the
// f lines of the COLOR02 series and the bare edge lines of PACE. Until finish,
// vertices are the file's own numbers.
type dimacsParser struct {
	*builder
	notes           annotations
	header          int // the line of "p edge", or 0
	n, m            int
	zeroAt, lastAt  int // lines that use vertex 0 and vertex n
	dimension, vees int // the d line's dimension, and how many v lines came
}

func readDIMACS(d *document) {
	p := dimacsParser{builder: d.begin(problem.Vertex)}
	p.readLines(d.text)
	p.finish()
}

func (p *dimacsParser) readLines(text string) {
	for number, line := range numberedLines(text) {
		p.doc.line = number
		c := cursor{line: line, number: number}
		switch key := c.field(); {
		case key == "":
		case isDIMACSComment(key):
			p.notes.note(c)
		case isOneOf(key, "p"):
			p.readHeader(&c)
		case p.header == 0:
			p.skipTitle(&c, key, `"p edge VERTICES EDGES"`)
		default:
			p.readLine(&c, key)
		}
	}
	if p.header == 0 {
		fail(0, 0, `the line "p edge VERTICES EDGES" is missing`)
	}
}

func isDIMACSComment(key string) bool {
	return key[0] == 'c' || key[0] == 'C' || key[0] == '#' || key[0] == '%'
}

// skipTitle passes over a line above the header, unless it is data.
func (b *builder) skipTitle(c *cursor, key, header string) {
	next := firstField(c.rest())
	if isReal(key) && (next == "" || isReal(next)) || len(key) == 1 && isReal(next) {
		c.fail("the line %s must come before this one", header)
	}
	b.notice("%s", titleNotice(c.number, c.line))
}

func titleNotice(number int, line string) string {
	return fmt.Sprintf("line %d (%s) was skipped as a title", number, show(strings.TrimSpace(line)))
}

func (p *dimacsParser) readHeader(c *cursor) {
	if p.header != 0 {
		c.fail("a second p line: the first is line %d", p.header)
	}
	p.header = c.number
	if word := firstField(c.rest()); !isNatural(word) {
		if c.field(); word == "" || isOneOf(word, "cnf", "wcnf", "sat") {
			c.expected(`"edge"`)
		}
		if !isOneOf(word, "edge", "edges", "col", "graph", "clq", "max", "min", "sp", "tw", "td", "tdp", "ds", "cep") {
			p.notice("%s was read as a plain graph", show("p "+word))
		}
	}
	p.n = c.natural("the number of vertices")
	p.doc.spendVertices(p.n)
	if p.m = -1; !c.atEnd() {
		p.m = c.natural("the number of edges")
	}
	const shortestLine = len("e 1 2\n")
	p.Edges = slices.Grow(p.Edges, max(min(p.m, maxItems, len(p.doc.text)/shortestLine), 0))
}

func (p *dimacsParser) readLine(c *cursor, key string) {
	switch {
	case isOneOf(key, "e", "a"):
		p.link(p.readVertex(c), p.readVertex(c), isOneOf(key, "a"))
		p.readWeights(c)
	case isNatural(key):
		c.pos = 0
		p.edge(p.readVertex(c), p.readVertex(c))
		c.end()
	case isOneOf(key, "f"):
		v := p.readVertex(c)
		if p.lists[v] != nil {
			c.fail("vertex %d has a second f line", v)
		}
		p.setList(v, c.colors())
	case isOneOf(key, "n"):
		p.readVertex(c)
		p.notice("the n lines (weights or demands of vertices) were dropped")
	case isOneOf(key, "d"):
		p.dimension, _ = parseNatural(c.field())
	case isOneOf(key, "v"):
		p.readPosition(c)
	case isOneOf(key, "x"): // a parameter of the generator
	default:
		c.expected("a line that starts with c, e, f or n")
	}
}

func (p *dimacsParser) readVertex(c *cursor) int {
	v := c.natural("the number of a vertex")
	if v > p.n || p.n == 0 {
		c.fail("vertex %s is out of range: line %d declares %s", c.line[c.start:c.pos], p.header, prose.Count(p.n, "vertex", "vertices"))
	}
	if v == 0 && p.zeroAt == 0 {
		p.zeroAt = c.number
	}
	if v == p.n && p.lastAt == 0 {
		p.lastAt = c.number
	}
	if p.zeroAt != 0 && p.lastAt != 0 {
		c.fail("vertex 0 (line %d) and vertex %d (line %d) cannot both be among %s",
			p.zeroAt, p.n, p.lastAt, prose.Count(p.n, "vertex", "vertices"))
	}
	return v
}

// readWeights reads what follows an edge: a weight, or the three numbers of an
// arc in a flow problem.
func (p *dimacsParser) readWeights(c *cursor) {
	for range 3 {
		if c.atEnd() || isOneOf(firstField(c.rest()), "c") {
			return
		}
		if c.real("a weight or the end of the line") != 1 {
			p.weighted = true
		}
	}
	c.end()
}

// readPosition reads "v X Y" for the next vertex, or "v VERTEX X Y".
func (p *dimacsParser) readPosition(c *cursor) {
	p.vees++
	switch fields := strings.Fields(c.rest()); {
	case len(fields) == 3 && p.dimension != 3:
		p.placeAt(p.readVertex(c), fields[1], fields[2], true)
	case len(fields) == 2 && p.vees <= p.n:
		p.placeAt(-p.vees, fields[0], fields[1], true)
	}
}

func (p *dimacsParser) finish() {
	first := 1
	if p.zeroAt != 0 {
		first = 0
		p.notice("vertex 0 appears on line %d, so the vertices were counted from 0", p.zeroAt)
	}
	p.Names = numerals(p.n, first)
	for i, e := range p.Edges {
		p.Edges[i] = [2]int{e[0] - first, e[1] - first}
	}
	p.lists, p.placed = renumbered(p.lists, first), renumbered(p.placed, first)
	if listed := len(p.Edges); p.m >= 0 && p.m != listed {
		p.notice("line %d declares %s, but the file lists %d", p.header, prose.Count(p.m, "edge", "edges"), listed)
	}
	p.completeLists()
	p.notes.apply(p.builder)
	p.builder.finish()
}

// renumbered turns the file's vertex numbers into indices. The key -k means the
// k-th vertex.
func renumbered[V any](byNumber map[int]V, first int) map[int]V {
	var byIndex map[int]V
	for v, value := range byNumber {
		if v < 0 {
			v = -v - 1 + first
		}
		put(&byIndex, v-first, value)
	}
	return byIndex
}

// completeLists lets a vertex with no f line take any color of the file, and
// at least three.
func (p *dimacsParser) completeLists() {
	free := p.n - len(p.lists)
	if len(p.lists) == 0 || free == 0 {
		return
	}
	var palette []string
	for _, v := range slices.Sorted(maps.Keys(p.lists)) {
		palette = append(palette, p.lists[v]...)
	}
	palette = distinct(palette)
	spare := problem.RGB()
	if len(palette) == 0 || isNatural(palette[0]) {
		spare = numerals(3, 1)
	}
	for _, color := range spare {
		if len(palette) < 3 && !slices.Contains(palette, color) {
			palette = append(palette, color)
		}
	}
	p.doc.spend(product(free, len(palette)), "colors in lists")
	for v := range p.n {
		if p.lists[v] == nil {
			p.lists[v] = slices.Clone(palette)
		}
	}
	p.notice("%s no f line and may take any of the colors %s", prose.Count(free, "vertex has", "vertices have"), show(strings.Join(palette, " ")))
}

func (w *writer) dimacs() {
	ids := numerals(len(w.Names), 1)
	w.comment = "c"
	if w.statesProblem() {
		w.annotate("problem", string(w.Kind))
	}
	if hasParallelEdges(len(w.Names), w.Edges) {
		w.annotate("multigraph")
	}
	w.annotateNames(ids)
	w.annotateAll(ids)
	colorIDs := w.numberColors()
	w.line("p edge", strconv.Itoa(len(w.Names)), strconv.Itoa(len(w.Edges)))
	for _, e := range w.Edges {
		w.line("e", ids[e[0]], ids[e[1]])
	}
	for v, list := range w.Lists {
		words := []string{"f", ids[v]}
		for _, color := range list {
			words = append(words, colorIDs[color])
		}
		w.line(words...)
	}
}

// numberColors gives the colors of the lists the numbers that f lines need.
func (w *writer) numberColors() map[string]string {
	colors := distinct(slices.Concat(w.Lists...))
	named := slices.ContainsFunc(colors, func(color string) bool { return !isNatural(color) })
	ids := make(map[string]string, len(colors))
	for i, color := range colors {
		if ids[color] = color; named {
			ids[color] = strconv.Itoa(i + 1)
			w.annotate("colorname", ids[color], quoted(color))
		}
	}
	return ids
}
