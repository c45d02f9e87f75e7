package dimacs

import (
	"slices"
	"strings"

	"tricolor/solver/format/internal/build"
	"tricolor/solver/format/internal/scan"
	"tricolor/solver/internal/show/prose"
	"tricolor/solver/problem"
)

// cnfParser reads DIMACS CNF. A clause ends at 0, wherever the lines end.
type cnfParser struct {
	*build.Builder
	header   int              // the line of "p cnf", or 0
	m        int              // the clauses it declares
	literals scan.Pile[int32] // of all clauses
	ends     scan.Pile[int32] // of each clause in literals
	lineEnds scan.Pile[int32] // of each line in literals, as long as no clause has ended
	lines    int              // that have literals or a 0
}

// ReadCNF reads a DIMACS formula.
func ReadCNF(d *build.Document) {
	p := cnfParser{Builder: d.Begin(problem.SAT)}
	var notes build.Annotations
	closed := 0 // the line of SATLIB's closing %
	for number, line := range scan.NumberedLines(d.Text) {
		d.Line = number
		c := scan.Cursor{Line: line, Number: number}
		if p.header != 0 && closed == 0 && p.readPlain(&c) {
			p.readLiterals(&c)
			continue
		}
		switch key := c.Field(); {
		case key == "":
		case key == "%" && p.header != 0 && c.AtEnd():
			closed = number
		case isDIMACSComment(key):
			notes.Note(c)
		case scan.IsOneOf(key, "p"):
			p.readHeader(&c)
		case p.header == 0:
			skipTitle(p.Builder, &c, key, `"p cnf VARIABLES CLAUSES"`)
		case closed == 0:
			c.Pos = 0
			p.readLiterals(&c)
		case key != "0":
			c.Fail("the formula goes on after the %% that ends it on line %d", closed)
		}
	}
	if p.header == 0 {
		scan.Fail(0, 0, `the line "p cnf VARIABLES CLAUSES" is missing`)
	}
	p.makeClauses()
	notes.Apply(p.Builder)
	p.Finish()
}

func (p *cnfParser) readHeader(c *scan.Cursor) {
	if p.header != 0 {
		c.Fail("a second p line: the first is line %d", p.header)
	}
	p.header = c.Number
	if kind := c.Field(); !scan.IsOneOf(kind, "cnf") {
		c.Fail(`only "p cnf" formulas are read, and this is %s`, scan.Show("p "+kind))
	}
	p.Number(c.Natural("the number of variables"), 1)
	p.m = c.Natural("the number of clauses")
	c.End()
}

// add takes a literal, or the 0 that ends a clause.
func (p *cnfParser) add(literal int) {
	if literal != 0 {
		p.Doc.Spend(1, "literals")
		p.literals.Push(int32(literal))
		return
	}
	if p.ends.Len() == build.MaxItems {
		scan.Fail(p.Doc.Line, 0, "too many clauses: the limit is %d", build.MaxItems)
	}
	p.ends.Push(int32(p.literals.Len()))
}

// readPlain quickly takes the literals that a line starts with, as long as they are
// in range and set off by spaces. It reports whether there were any.
func (p *cnfParser) readPlain(c *scan.Cursor) bool {
	line := c.Line
	for i := 0; i < len(line); i++ {
		sign, v := 1, 0
		if line[i] == ' ' {
			continue
		} else if line[i] == '-' {
			sign, i = -1, i+1
		}
		first := i
		for ; i < len(line) && line[i]-'0' <= 9 && v <= len(p.Names); i++ {
			v = 10*v + int(line[i]-'0')
		}
		if i == first || i < len(line) && line[i] != ' ' || v > len(p.Names) || v == 0 && sign < 0 {
			break
		}
		c.Pos = i
		p.add(sign * v)
	}
	return c.Pos > 0
}

func (p *cnfParser) readLiterals(c *scan.Cursor) {
	defer p.endLine()
	for word := c.Field(); word != ""; word = c.Field() {
		digits, negated := strings.CutPrefix(word, "-")
		v, ok := scan.ParseNatural(strings.TrimPrefix(digits, "+"))
		switch {
		case ok && v == 0 && !negated:
			p.add(0)
		case !ok && (word == "c" || word[0] == '#'):
			return
		case !ok && scan.IsOneOf(word, "a", "e"):
			c.Fail("quantifiers (QDIMACS) are not supported")
		case !ok && word[0] == 'x':
			c.Fail("XOR clauses are not supported")
		case !ok || v == 0:
			c.Expected("a literal or 0")
		case v > len(p.Names):
			c.Fail("variable %s is out of range: line %d declares %s", digits, p.header, prose.Count(len(p.Names), "variable", "variables"))
		case negated:
			p.add(-v)
		default:
			p.add(v)
		}
	}
}

func (p *cnfParser) endLine() {
	if p.lines++; p.ends.Len() == 0 {
		p.lineEnds.Push(int32(p.literals.Len()))
	}
}

// checkZeros deals with lines that were meant as clauses and lack their 0, and would
// otherwise run together into longer clauses.
func (p *cnfParser) checkZeros() {
	const advice = `a clause ends with 0, as in "1 -2 0"`
	ended := p.ends.Len()
	unended := p.literals.Len() > 0 && (ended == 0 || int(*p.ends.At(ended - 1)) < p.literals.Len())
	switch {
	case p.lines < 2 || ended >= p.m || ended == p.m-1 && unended:
	case ended == 0 && p.lines == p.m:
		p.ends = p.lineEnds
		p.Notice("no clause ends with 0, so each line was read as a clause")
	case ended == 0 || p.lines == p.m:
		scan.Fail(p.header, 0, "this line declares %s, and the %d lines of literals end only %d with 0: "+advice,
			prose.Count(p.m, "clause", "clauses"), p.lines, ended)
	}
}

func (p *cnfParser) makeClauses() {
	p.checkZeros()
	literals := make([]int, p.literals.Len())
	for i := range literals {
		literals[i] = int(*p.literals.At(i))
	}
	p.Clauses = slices.Grow(p.Clauses, p.ends.Len())
	start := 0
	for i := range p.ends.Len() {
		end := int(*p.ends.At(i))
		p.Clauses = append(p.Clauses, literals[start:end:end])
		start = end
	}
	if start < len(literals) {
		p.Clauses = append(p.Clauses, literals[start:])
		p.Notice("the last clause does not end with 0, so the file may be cut short")
	}
	// Some files keep the 0 of SATLIB's trailer without its %. Read as a clause,
	// it would make any formula unsolvable.
	if p.m > 0 && len(p.Clauses) == p.m+1 && len(p.Clauses[p.m]) == 0 {
		p.Clauses = p.Clauses[:p.m]
		p.Notice("a lone 0 after the last declared clause was ignored; to mean an empty clause, count it on line %d", p.header)
	}
	if len(p.Clauses) != p.m {
		p.Notice("line %d declares %s, but the file lists %d", p.header, prose.Count(p.m, "clause", "clauses"), len(p.Clauses))
	}
}
