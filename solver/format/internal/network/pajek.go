// Package network reads the line formats of network and sparse-matrix programs:
// Pajek, Matrix Market, METIS and TGF.
package network

import (
	"strings"

	"tricolor/solver/format/internal/build"
	"tricolor/solver/format/internal/scan"
	"tricolor/solver/problem"
)

// pajekParser reads Pajek networks, and the networks of a project file.
type pajekParser struct {
	*build.Builder // nil before the first *Vertices
	section        string
	title          string
	firstMode      int            // the vertices of the first kind in a two-mode network, or 0
	entries        int            // read of the current matrix
	mirrored       bool           // a matrix was read, which names each edge from both ends
	linked         bool           // a section of edges was seen
	byLabel        map[string]int // -1 for a label that vertices share
}

// ReadPajek reads each network of a Pajek file.
func ReadPajek(d *build.Document) {
	var p pajekParser
	for number, line := range scan.NumberedLines(d.Text) {
		d.Line = number
		c := scan.Cursor{Line: line, Number: number}
		switch rest := c.Rest(); {
		case rest == "" || rest[0] == '%' || rest[0] == '#':
		case rest[0] == '*':
			p.endSection()
			p.startSection(d, &c)
		case p.section == "":
			d.Shared = append(d.Shared[:min(len(d.Shared), 3)], build.TitleNotice(number, line))
		default:
			p.readLine(&c)
		}
	}
	p.endSection()
	p.endNetwork()
}

func (p *pajekParser) startSection(d *build.Document, c *scan.Cursor) {
	c.Accept("*")
	name, _, _ := strings.Cut(strings.ToLower(c.Field()), ":") // the number of a relation may follow
	switch name {
	case "network":
		p.endNetwork()
		p.title = strings.Trim(c.Rest(), "\" \t")
	case "partition", "vector", "permutation", "cluster", "hierarchy":
		name = "other" // data about the vertices, with a *Vertices line of its own
	case "description":
	case "vertices":
		if p.section == "other" {
			return
		}
		p.endNetwork()
		p.Builder = d.Begin(problem.Vertex)
		p.Title, p.title = p.title, ""
		p.Number(c.Natural("the number of vertices"), 1)
		if p.firstMode, _ = scan.ParseNatural(c.Field()); p.firstMode > len(p.Names) {
			c.Fail("the first mode has more vertices than the network")
		}
	case "edges", "arcs", "edgeslist", "arcslist", "matrix":
		if p.Builder == nil {
			c.Fail("the line *Vertices must come before this one")
		}
		p.linked = true
	default:
		c.Fail("the Pajek section %s is not supported", scan.Show("*"+name))
	}
	p.section, p.entries = name, 0
}

func (p *pajekParser) endSection() {
	if p.section != "matrix" {
		return
	}
	if rows, columns := p.matrixSize(); p.entries != build.Product(rows, columns) {
		scan.Fail(p.Doc.Line, 0, "the matrix is cut short: it has %d entries, and needs %d rows of %d", p.entries, rows, columns)
	}
}

func (p *pajekParser) endNetwork() {
	if p.Builder == nil {
		return
	}
	if !p.linked && len(p.Labels) > 0 {
		p.Notice("the network has no line such as *Edges, and so no edges")
	}
	if p.mirrored && p.firstMode == 0 {
		p.FinishAdjacency()
	} else {
		p.Finish()
	}
	p.Builder, p.byLabel, p.mirrored, p.linked = nil, nil, false, false
}

func (p *pajekParser) readLine(c *scan.Cursor) {
	directed := strings.HasPrefix(p.section, "arcs")
	switch p.section {
	case "vertices":
		p.readVertexLine(c)
	case "edges", "arcs":
		if relation := scan.FirstField(c.Rest()); strings.HasSuffix(relation, ":") {
			c.Field()
		}
		p.Link(p.readVertex(c), p.readVertex(c), directed)
		if weight := c.Field(); scan.IsReal(weight) {
			p.Weigh(weight)
			if scan.IsNatural(weight) && scan.IsNatural(c.Field()) {
				c.Fail("an edge has two ends and perhaps a weight: lists of neighbors stand under *Edgeslist")
			}
		}
	case "edgeslist", "arcslist":
		for u := p.readVertex(c); c.Rest() != "" && !c.Accept("%"); {
			c.Accept("-") // marks a negative line
			p.Link(u, p.readVertex(c), directed)
		}
	case "matrix":
		p.readEntries(c)
	case "network":
		c.Start = c.Pos
		c.Expected("*Vertices")
	}
}

// readVertex reads the number of a vertex, or its label as NetworkX allows.
func (p *pajekParser) readVertex(c *scan.Cursor) int {
	quoted := strings.HasPrefix(c.Rest(), `"`)
	word := pajekWord(c)
	v, ok := scan.ParseNatural(word)
	if ok && !quoted {
		if v < 1 || v > len(p.Names) {
			c.Fail("vertex %s is out of range: the vertices are 1 to %d", word, len(p.Names))
		}
		return v - 1
	}
	v, ok = p.byLabel[word]
	if !ok || v < 0 {
		c.Expected("the number of a vertex")
	}
	return v
}

// pajekWord reads a word, or text in double quotes.
func pajekWord(c *scan.Cursor) string {
	if !c.Accept(`"`) {
		return c.Field()
	}
	for end := c.Pos; end < len(c.Line); end++ {
		if c.Line[end] == '"' && (end+1 == len(c.Line) || scan.AtSpace(c.Line[end+1:])) {
			word := c.Line[c.Pos:end]
			c.Pos = end + 1
			return word
		}
	}
	c.Fail("this quoted label is never closed")
	return ""
}

func (p *pajekParser) readVertexLine(c *scan.Cursor) {
	if !scan.IsNatural(scan.FirstField(c.Rest())) {
		c.Natural("the number of a vertex")
	}
	v := p.readVertex(c)
	if _, twice := p.Labels[v]; twice {
		c.Fail("vertex %d is described twice; is a line such as *Edges missing?", v+1)
	}
	label := scan.UnescapedEntities(pajekWord(c))
	p.Label(v, label)
	if _, shared := p.byLabel[label]; shared {
		p.byLabel[label] = -1
	} else if label != "" {
		build.Put(&p.byLabel, label, v)
	}
	p.PlaceAt(v, c.Field(), c.Field(), false)
}

func (p *pajekParser) matrixSize() (rows, columns int) {
	if p.firstMode > 0 {
		return p.firstMode, len(p.Names) - p.firstMode
	}
	return len(p.Names), len(p.Names)
}

func (p *pajekParser) readEntries(c *scan.Cursor) {
	rows, columns := p.matrixSize()
	for p.mirrored = true; c.Rest() != ""; p.entries++ {
		x := c.Real("a number")
		if p.entries >= build.Product(rows, columns) {
			c.Fail("the matrix has more entries than its %d rows of %d", rows, columns)
		}
		p.Entry(p.entries/columns, p.firstMode+p.entries%columns, x)
	}
}
