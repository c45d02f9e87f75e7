package network

import (
	"strings"

	"tricolor/solver/format/internal/build"
	"tricolor/solver/format/internal/scan"
	"tricolor/solver/internal/show/prose"
	"tricolor/solver/problem"
)

// mtxParser reads a square Matrix Market file as an adjacency matrix.
type mtxParser struct {
	*build.Builder
	dense       bool // the array layout, by columns
	values      int  // numbers in each entry: 0, 1, or 2 if complex
	symmetry    string
	hasBanner   bool
	sizeLine    int
	want, found int // entries
	row, column int // of the next entry of an array
}

// ReadMatrixMarket reads a Matrix Market file.
func ReadMatrixMarket(d *build.Document) {
	p := mtxParser{Builder: d.Begin(problem.Vertex), symmetry: "general"}
	var commented scan.Cursor // the Network Repository has files whose size is a comment
	for number, line := range scan.NumberedLines(d.Text) {
		d.Line = number
		c := scan.Cursor{Line: line, Number: number}
		switch rest := c.Rest(); {
		case isBanner(rest) && p.sizeLine == 0 && !p.hasBanner:
			p.readBanner(&c)
		case rest == "" || rest[0] == '%' || rest[0] == '#':
			if c.Pos++; p.sizeLine == 0 && rest != "" && isSize(c.Rest()) {
				commented = c
			}
		case p.sizeLine == 0 && !p.dense && commented.Number > 0 && !isSize(rest):
			p.readSize(&commented)
			p.Notice("the size of the matrix was taken from the comment on line %d", commented.Number)
			p.readCoordinateEntry(&c)
		case p.sizeLine == 0 && !p.hasBanner && !scan.IsReal(scan.FirstField(rest)):
			p.Notice("%s", build.TitleNotice(number, line))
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
		scan.Fail(0, 0, "the line with the size of the matrix is missing")
	case p.found != p.want && p.dense:
		scan.Fail(d.Line, 0, "the matrix is cut short: it has %d of its %d entries", p.found, p.want)
	case p.found != p.want:
		p.Notice("line %d declares %s, but the file lists %d", p.sizeLine, prose.Count(p.want, "entry", "entries"), p.found)
	}
	p.Directed = !p.PairUp() && p.symmetry == "general"
	p.Finish()
}

func (p *mtxParser) readBanner(c *scan.Cursor) {
	choose := func(words ...string) string {
		word := c.Field()
		if !scan.IsOneOf(word, words...) {
			c.Expected(strings.Join(words, " or "))
		}
		return strings.ToLower(word)
	}
	p.hasBanner = true
	c.Pos = len(c.Line) - len(strings.TrimLeft(c.Rest(), "%"))
	c.Field()
	choose("matrix")
	p.dense = choose("coordinate", "array") == "array"
	switch choose("real", "double", "integer", "unsigned-integer", "complex", "pattern") {
	case "complex":
		p.values = 2
	case "pattern":
		if p.dense {
			c.Fail("an array cannot be a pattern")
		}
	default:
		p.values = 1
	}
	if c.Rest() != "" {
		p.symmetry = choose("general", "symmetric", "skew-symmetric", "hermitian")
	}
}

func (p *mtxParser) readSize(c *scan.Cursor) {
	p.sizeLine = c.Number
	n := c.Natural("the number of rows")
	if columns := c.Natural("the number of columns"); columns != n {
		c.Fail("the matrix has %d rows and %d columns, and an adjacency matrix is square", n, columns)
	}
	p.Number(n, 1)
	switch p.row = p.firstRow(0); {
	case !p.dense:
		p.want = c.Natural("the number of entries")
	case p.symmetry == "general":
		p.want = build.Product(n, n)
	default:
		p.want = build.Product(n, n+1-2*p.row) / 2
	}
	c.End()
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
func (p *mtxParser) readValue(c *scan.Cursor) float64 {
	x := c.Real("a number")
	if p.values == 2 && c.Real("the imaginary part") != 0 {
		p.Weighted = true
		return 1
	}
	return x
}

func (p *mtxParser) readArrayEntries(c *scan.Cursor) {
	for ; c.Rest() != ""; p.found++ {
		x := p.readValue(c)
		if p.found >= p.want {
			c.Fail("the matrix has more than its %d entries", p.want)
		}
		p.Entry(p.row, p.column, x)
		if p.row++; p.row == len(p.Names) {
			p.column++
			p.row = p.firstRow(p.column)
		}
	}
}

func (p *mtxParser) readCoordinateEntry(c *scan.Cursor) {
	index := func(what string) int {
		i := c.Natural("the number of a row or column")
		if i < 1 || i > len(p.Names) {
			c.Fail("%s %s is out of range: line %d declares 1 to %d", what, c.Line[c.Start:c.Pos], p.sizeLine, len(p.Names))
		}
		return i - 1
	}
	row, column, x := index("row"), index("column"), 1.0
	if !c.AtEnd() {
		x = p.readValue(c)
	}
	if c.End(); x == 0 {
		p.Notice("entries that are stored as 0 were not read as edges")
	}
	p.Entry(row, column, x)
	p.found++
}

func isBanner(line string) bool {
	return strings.HasPrefix(line, "%") && scan.IsOneOf(scan.FirstField(strings.TrimLeft(line, "%")), "MatrixMarket")
}

// HasBanner looks for the banner on the first line, or below a title.
func HasBanner(text string) bool {
	for number, line := range scan.NumberedLines(text) {
		if isBanner(strings.TrimSpace(line)) || number > build.MostTitleRows {
			return number <= build.MostTitleRows
		}
	}
	return false
}

// isSize reports whether a line is the size of a square sparse matrix.
func isSize(line string) bool {
	fields := strings.Fields(scan.Clip(line, 100))
	return len(fields) == 3 && fields[0] == fields[1] && scan.IsNatural(fields[0]) && scan.IsNatural(fields[2])
}
