package format

import (
	"slices"
	"strconv"
	"strings"

	"tricolor/solver/internal/show/prose"
	"tricolor/solver/problem"
)

// cnfParser reads DIMACS CNF. A clause ends at 0, wherever the lines end.
type cnfParser struct {
	*builder
	header   int   // the line of "p cnf", or 0
	m        int   // the clauses it declares
	literals []int // of all clauses
	ends     []int // of each clause in literals
}

func readCNF(d *document) {
	p := cnfParser{builder: d.begin(problem.SAT)}
	var notes annotations
	closed := 0 // the line of SATLIB's closing %
	for number, line := range numberedLines(d.text) {
		d.line = number
		c := cursor{line: line, number: number}
		if p.header != 0 && closed == 0 && p.readPlain(&c) {
			p.readLiterals(&c)
			continue
		}
		switch key := c.field(); {
		case key == "":
		case key == "%" && p.header != 0 && c.atEnd():
			closed = number
		case isDIMACSComment(key):
			notes.note(c)
		case isOneOf(key, "p"):
			p.readHeader(&c)
		case p.header == 0:
			p.skipTitle(&c, key, `"p cnf VARIABLES CLAUSES"`)
		case closed == 0:
			c.pos = 0
			p.readLiterals(&c)
		case key != "0":
			c.fail("the formula goes on after the %% that ends it on line %d", closed)
		}
	}
	if p.header == 0 {
		fail(0, 0, `the line "p cnf VARIABLES CLAUSES" is missing`)
	}
	p.makeClauses()
	notes.apply(p.builder)
	p.finish()
}

func (p *cnfParser) readHeader(c *cursor) {
	if p.header != 0 {
		c.fail("a second p line: the first is line %d", p.header)
	}
	p.header = c.number
	if kind := c.field(); !isOneOf(kind, "cnf") {
		c.fail(`only "p cnf" formulas are read, and this is %s`, show("p "+kind))
	}
	p.number(c.natural("the number of variables"), 1)
	p.m = c.natural("the number of clauses")
	c.end()
	const typicalLength = 3
	room := min(p.m, maxItems/typicalLength, len(p.doc.text)/(2*typicalLength))
	p.ends, p.literals = make([]int, 0, room), make([]int, 0, typicalLength*room)
}

// readPlain quickly takes the literals that a line starts with, as long as they are
// in range and set off by spaces. It reports whether there were any.
func (p *cnfParser) readPlain(c *cursor) bool {
	line := c.line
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
		if c.pos = i; v == 0 {
			p.ends = append(p.ends, len(p.literals))
		} else {
			p.literals = append(p.literals, sign*v)
		}
		p.doc.spend(1, "literals")
	}
	return c.pos > 0
}

func (p *cnfParser) readLiterals(c *cursor) {
	for word := c.field(); word != ""; word = c.field() {
		digits, negated := strings.CutPrefix(word, "-")
		v, ok := parseNatural(strings.TrimPrefix(digits, "+"))
		switch {
		case ok && v == 0 && !negated:
			p.ends = append(p.ends, len(p.literals))
		case !ok && (word == "c" || word[0] == '#'):
			return
		case !ok && isOneOf(word, "a", "e"):
			c.fail("quantifiers (QDIMACS) are not supported")
		case !ok && word[0] == 'x':
			c.fail("XOR clauses are not supported")
		case !ok || v == 0:
			c.expected("a literal or 0")
		case v > len(p.Names):
			c.fail("variable %s is out of range: line %d declares %s", digits, p.header, prose.Count(len(p.Names), "variable", "variables"))
		case negated:
			p.literals = append(p.literals, -v)
		default:
			p.literals = append(p.literals, v)
		}
		p.doc.spend(1, "literals")
	}
}

func (p *cnfParser) makeClauses() {
	p.Clauses = slices.Grow(p.Clauses, len(p.ends))
	start := 0
	for _, end := range p.ends {
		p.Clauses = append(p.Clauses, p.literals[start:end:end])
		start = end
	}
	if start < len(p.literals) {
		p.Clauses = append(p.Clauses, p.literals[start:])
		p.notice("the last clause does not end with 0, so the file may be cut short")
	}
	// Some files keep the 0 of SATLIB's trailer without its %. Read as a clause,
	// it would make any formula unsolvable.
	if p.m > 0 && len(p.Clauses) == p.m+1 && len(p.Clauses[p.m]) == 0 {
		p.Clauses = p.Clauses[:p.m]
		p.notice("a lone 0 after the last declared clause was ignored; to mean an empty clause, count it on line %d", p.header)
	}
	if len(p.Clauses) != p.m {
		p.notice("line %d declares %s, but the file lists %d", p.header, prose.Count(p.m, "clause", "clauses"), len(p.Clauses))
	}
}

func (w *writer) cnf() {
	ids := numerals(len(w.Names), 1)
	w.comment = "c"
	w.annotateNames(ids)
	w.annotateAll(ids)
	w.line("p cnf", strconv.Itoa(len(w.Names)), strconv.Itoa(len(w.Clauses)))
	for _, clause := range w.Clauses {
		for _, literal := range clause {
			w.put(strconv.Itoa(literal), " ")
		}
		w.line("0")
	}
}
