package typed

import (
	"strings"
	"unicode/utf8"

	"tricolor/solver/format/internal/scan"
)

// operator is a token of a typed formula, and the kind of a node in its tree.
type operator int

// The binary operators come first, from the loosest to the tightest.
const (
	opIff operator = iota
	opImplies
	opOr
	opXor
	opAnd
	OpNot
	opOpen
	opClose
	opTrue
	opFalse
	OpVariable
	opEnd
)

// formulaSymbol returns the symbol that a text starts with and its length, or 0.
func formulaSymbol(rest string) (operator, int) {
	for op, spellings := range [...]string{
		opIff:     "<-> <=> ↔ ⇔ ≡",
		opImplies: "-> => → ⇒",
		opOr:      `|| | ∨ \/ +`,
		opXor:     "⊕",
		opAnd:     `&& & ∧ /\ * ·`,
		OpNot:     "! ~ ¬ - −",
		opOpen:    "( [",
		opClose:   ") ]",
		opTrue:    "⊤",
		opFalse:   "⊥",
	} {
		if strings.IndexByte(spellings, rest[0]) < 0 {
			continue
		}
		for spelling := range strings.SplitSeq(spellings, " ") {
			if strings.HasPrefix(rest, spelling) {
				return operator(op), len(spelling)
			}
		}
	}
	return opEnd, 0
}

// FormulaWord returns the operator that a word spells, or opVariable.
func FormulaWord(word string) operator {
	for op, keyword := range [...]string{
		opIff: "iff", opImplies: "implies", opOr: "or", opXor: "xor", opAnd: "and", OpNot: "not", opTrue: "true", opFalse: "false",
	} {
		if keyword != "" && scan.IsOneOf(word, keyword) {
			return operator(op)
		}
	}
	return OpVariable
}

// advance reads the next token.
func (p *FormulaParser) advance() {
	c := &p.cursor
	for c.AtEnd() {
		if c.Accept("#") {
			p.notes.Note(*c)
			c.Pos = len(c.Line)
		}
		if p.Unread == "" {
			p.token = opEnd
			return
		}
		line, unread, _ := strings.Cut(p.Unread, "\n")
		*c, p.Unread = scan.Cursor{Line: line, Number: c.Number + 1}, unread
		p.Doc.Line = c.Number
		if scan.AcceptLabel(c, "variables") {
			for !c.AtEnd() {
				p.Vertex(c.Name("a variable", scan.EndsVariable))
				c.Accept(",")
			}
		}
		p.newLine = true
	}
	rest := c.Rest()
	c.Start = c.Pos
	if rest[0] == '"' || !scan.EndsVariable(rest) {
		p.word = c.Name("a variable", scan.EndsVariable)
		if p.token = OpVariable; rest[0] != '"' {
			p.token = FormulaWord(p.word)
		}
		return
	}
	op, size := formulaSymbol(rest)
	if size == 0 {
		r, _ := utf8.DecodeRuneInString(rest)
		c.Fail("%q has no meaning in a formula: the operators are ! & | xor -> <->", r)
	}
	p.token = op
	c.Pos += size
}
