package format

import (
	"strings"

	"tricolor/solver/internal/show/prose"
	"tricolor/solver/problem"
)

// mtxParser reads a square Matrix Market file as an adjacency matrix.
type mtxParser struct {
	*builder
	dense       bool // the array layout, by columns
	values      int  // numbers in each entry: 0, 1, or 2 if complex
	symmetry    string
	hasBanner   bool
	sizeLine    int
	want, found int // entries
	row, column int // of the next entry of an array
}

func readMatrixMarket(d *document) {
	p := mtxParser{builder: d.begin(problem.Vertex), symmetry: "general"}
	for number, line := range numberedLines(d.text) {
		d.line = number
		c := cursor{line: line, number: number}
		switch rest := c.rest(); {
		case isBanner(rest) && p.sizeLine == 0 && !p.hasBanner:
			p.readBanner(&c)
		case rest == "" || rest[0] == '%' || rest[0] == '#':
		case p.sizeLine == 0 && !p.hasBanner && !isReal(firstField(rest)):
			p.notice("%s", titleNotice(number, line))
		case p.sizeLine == 0:
			p.readSize(&c)
		case p.dense:
			p.readArrayEntries(&c)
		default:
			p.readCoordinateEntry(&c)
		}
	}
	switch {
	case p.sizeLine == 0:
		fail(0, 0, "the line with the size of the matrix is missing")
	case p.found != p.want && p.dense:
		fail(d.line, 0, "the matrix is cut short: it has %d of its %d entries", p.found, p.want)
	case p.found != p.want:
		p.notice("line %d declares %s, but the file lists %d", p.sizeLine, prose.Count(p.want, "entry", "entries"), p.found)
	}
	p.directed = !p.pairUp() && p.symmetry == "general"
	p.finish()
}

func (p *mtxParser) readBanner(c *cursor) {
	choose := func(words ...string) string {
		word := c.field()
		if !isOneOf(word, words...) {
			c.expected(strings.Join(words, " or "))
		}
		return strings.ToLower(word)
	}
	p.hasBanner = true
	c.pos = len(c.line) - len(strings.TrimLeft(c.rest(), "%"))
	c.field()
	choose("matrix")
	p.dense = choose("coordinate", "array") == "array"
	switch choose("real", "double", "integer", "unsigned-integer", "complex", "pattern") {
	case "complex":
		p.values = 2
	case "pattern":
		if p.dense {
			c.fail("an array cannot be a pattern")
		}
	default:
		p.values = 1
	}
	if c.rest() != "" {
		p.symmetry = choose("general", "symmetric", "skew-symmetric", "hermitian")
	}
}

func (p *mtxParser) readSize(c *cursor) {
	p.sizeLine = c.number
	n := c.natural("the number of rows")
	if columns := c.natural("the number of columns"); columns != n {
		c.fail("the matrix has %d rows and %d columns, and an adjacency matrix is square", n, columns)
	}
	p.number(n, 1)
	switch p.row = p.firstRow(0); {
	case !p.dense:
		p.want = c.natural("the number of entries")
	case p.symmetry == "general":
		p.want = product(n, n)
	default:
		p.want = product(n, n+1-2*p.row) / 2
	}
	c.end()
}

// firstRow returns where a column of an array starts: only the lower triangle of
// a symmetric one is stored.
func (p *mtxParser) firstRow(column int) int {
	switch p.symmetry {
	case "general":
		return 0
	case "skew-symmetric":
		return column + 1
	}
	return column
}

// readValue returns 0 for an entry that is zero, and 1 for one that loses nothing
// as a plain edge.
func (p *mtxParser) readValue(c *cursor) float64 {
	x := c.real("a number")
	if p.values == 2 && c.real("the imaginary part") != 0 {
		p.weighted = true
		return 1
	}
	return x
}

func (p *mtxParser) readArrayEntries(c *cursor) {
	for ; c.rest() != ""; p.found++ {
		x := p.readValue(c)
		if p.found >= p.want {
			c.fail("the matrix has more than its %d entries", p.want)
		}
		p.entry(p.row, p.column, x)
		if p.row++; p.row == len(p.Names) {
			p.column++
			p.row = p.firstRow(p.column)
		}
	}
}

func (p *mtxParser) readCoordinateEntry(c *cursor) {
	index := func(what string) int {
		i := c.natural("the number of a row or column")
		if i < 1 || i > len(p.Names) {
			c.fail("%s %s is out of range: line %d declares 1 to %d", what, c.line[c.start:c.pos], p.sizeLine, len(p.Names))
		}
		return i - 1
	}
	row, column, x := index("row"), index("column"), 1.0
	if !c.atEnd() {
		x = p.readValue(c)
	}
	if c.end(); x == 0 {
		p.notice("entries that are stored as 0 were not read as edges")
	}
	p.entry(row, column, x)
	p.found++
}

func isBanner(line string) bool {
	return strings.HasPrefix(line, "%") && isOneOf(firstField(strings.TrimLeft(line, "%")), "MatrixMarket")
}

// hasBanner looks for the banner on the first line, or below a title.
func hasBanner(text string) bool {
	for number, line := range numberedLines(text) {
		if isBanner(strings.TrimSpace(line)) || number > mostTitleRows {
			return number <= mostTitleRows
		}
	}
	return false
}
