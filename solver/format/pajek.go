package format

import (
	"strings"

	"tricolor/solver/problem"
)

// pajekParser reads Pajek networks, and the networks of a project file.
type pajekParser struct {
	*builder  // nil before the first *Vertices
	section   string
	title     string
	firstMode int            // the vertices of the first kind in a two-mode network, or 0
	entries   int            // read of the current matrix
	mirrored  bool           // a matrix was read, which names each edge from both ends
	byLabel   map[string]int // -1 for a label that vertices share
}

func readPajek(d *document) {
	var p pajekParser
	for number, line := range numberedLines(d.text) {
		d.line = number
		c := cursor{line: line, number: number}
		switch rest := c.rest(); {
		case rest == "" || rest[0] == '%' || rest[0] == '#':
		case rest[0] == '*':
			p.endSection()
			p.startSection(d, &c)
		case p.section == "":
			d.shared = append(d.shared[:min(len(d.shared), 3)], titleNotice(number, line))
		default:
			p.readLine(&c)
		}
	}
	p.endSection()
	p.endNetwork()
}

func (p *pajekParser) startSection(d *document, c *cursor) {
	c.accept("*")
	name := strings.ToLower(c.field())
	switch name {
	case "network":
		p.endNetwork()
		p.title = strings.Trim(c.rest(), "\" \t")
	case "partition", "vector", "permutation", "cluster", "hierarchy":
		name = "other" // data about the vertices, with a *Vertices line of its own
	case "description":
	case "vertices":
		if p.section == "other" {
			return
		}
		p.endNetwork()
		p.builder = d.begin(problem.Vertex)
		p.Title, p.title = p.title, ""
		p.number(c.natural("the number of vertices"), 1)
		if p.firstMode, _ = parseNatural(c.field()); p.firstMode > len(p.Names) {
			c.fail("the first mode has more vertices than the network")
		}
	case "edges", "arcs", "edgeslist", "arcslist", "matrix":
		if p.builder == nil {
			c.fail("the line *Vertices must come before this one")
		}
	default:
		c.fail("the Pajek section %s is not supported", show("*"+name))
	}
	p.section, p.entries = name, 0
}

func (p *pajekParser) endSection() {
	if p.section != "matrix" {
		return
	}
	if rows, columns := p.matrixSize(); p.entries != product(rows, columns) {
		fail(p.doc.line, 0, "the matrix is cut short: it has %d entries, and needs %d rows of %d", p.entries, rows, columns)
	}
}

func (p *pajekParser) endNetwork() {
	if p.builder == nil {
		return
	}
	if p.mirrored && p.firstMode == 0 {
		p.finishAdjacency()
	} else {
		p.finish()
	}
	p.builder, p.byLabel, p.mirrored = nil, nil, false
}

func (p *pajekParser) readLine(c *cursor) {
	directed := strings.HasPrefix(p.section, "arcs")
	switch p.section {
	case "vertices":
		p.readVertexLine(c)
	case "edges", "arcs":
		if relation := firstField(c.rest()); strings.HasSuffix(relation, ":") {
			c.field()
		}
		p.link(p.readVertex(c), p.readVertex(c), directed)
		if weight := c.field(); isReal(weight) {
			p.weigh(weight)
		}
	case "edgeslist", "arcslist":
		for u := p.readVertex(c); c.rest() != "" && !c.accept("%"); {
			c.accept("-") // marks a negative line
			p.link(u, p.readVertex(c), directed)
		}
	case "matrix":
		p.readEntries(c)
	case "network":
		c.start = c.pos
		c.expected("*Vertices")
	}
}

// readVertex reads the number of a vertex, or its label as NetworkX allows.
func (p *pajekParser) readVertex(c *cursor) int {
	quoted := strings.HasPrefix(c.rest(), `"`)
	word := pajekWord(c)
	v, ok := parseNatural(word)
	if ok && !quoted {
		if v < 1 || v > len(p.Names) {
			c.fail("vertex %s is out of range: the vertices are 1 to %d", word, len(p.Names))
		}
		return v - 1
	}
	v, ok = p.byLabel[word]
	if !ok || v < 0 {
		c.expected("the number of a vertex")
	}
	return v
}

// pajekWord reads a word, or text in double quotes.
func pajekWord(c *cursor) string {
	if !c.accept(`"`) {
		return c.field()
	}
	for end := c.pos; end < len(c.line); end++ {
		if c.line[end] == '"' && (end+1 == len(c.line) || atSpace(c.line[end+1:])) {
			word := c.line[c.pos:end]
			c.pos = end + 1
			return word
		}
	}
	c.fail("this quoted label is never closed")
	return ""
}

func (p *pajekParser) readVertexLine(c *cursor) {
	if !isNatural(firstField(c.rest())) {
		c.natural("the number of a vertex")
	}
	v := p.readVertex(c)
	if _, twice := p.labels[v]; twice {
		c.fail("vertex %d is described twice; is a line such as *Edges missing?", v+1)
	}
	label := unescapedEntities(pajekWord(c))
	p.label(v, label)
	if _, shared := p.byLabel[label]; shared {
		p.byLabel[label] = -1
	} else if label != "" {
		put(&p.byLabel, label, v)
	}
	p.placeAt(v, c.field(), c.field(), false)
}

func (p *pajekParser) matrixSize() (rows, columns int) {
	if p.firstMode > 0 {
		return p.firstMode, len(p.Names) - p.firstMode
	}
	return len(p.Names), len(p.Names)
}

func (p *pajekParser) readEntries(c *cursor) {
	rows, columns := p.matrixSize()
	for p.mirrored = true; c.rest() != ""; p.entries++ {
		x := c.real("a number")
		if p.entries >= product(rows, columns) {
			c.fail("the matrix has more entries than its %d rows of %d", rows, columns)
		}
		p.entry(p.entries/columns, p.firstMode+p.entries%columns, x)
	}
}
