package format

import (
	"strings"
	"unicode"
	"unicode/utf8"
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
	opNot
	opOpen
	opClose
	opTrue
	opFalse
	opVariable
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
		opNot:     "! ~ ¬ - −",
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

// formulaWord returns the operator that a word spells, or opVariable.
func formulaWord(word string) operator {
	for op, keyword := range [...]string{
		opIff: "iff", opImplies: "implies", opOr: "or", opXor: "xor", opAnd: "and", opNot: "not", opTrue: "true", opFalse: "false",
	} {
		if keyword != "" && isOneOf(word, keyword) {
			return operator(op)
		}
	}
	return opVariable
}

func isWordRune(r rune) bool {
	return unicode.IsLetter(r) || unicode.IsNumber(r) || unicode.IsMark(r) || r == '_'
}

func endsVariable(rest string) bool {
	r, _ := utf8.DecodeRuneInString(rest)
	return !isWordRune(r)
}

// advance reads the next token.
func (p *formulaParser) advance() {
	c := &p.cursor
	for c.atEnd() {
		if c.accept("#") {
			p.notes.note(*c)
			c.pos = len(c.line)
		}
		if p.unread == "" {
			p.token = opEnd
			return
		}
		line, unread, _ := strings.Cut(p.unread, "\n")
		*c, p.unread = cursor{line: line, number: c.number + 1}, unread
		p.doc.line = c.number
		if acceptLabel(c, "variables") {
			for !c.atEnd() {
				p.vertex(c.name("a variable", endsVariable))
				c.accept(",")
			}
		}
		p.newLine = true
	}
	rest := c.rest()
	c.start = c.pos
	if rest[0] == '"' || !endsVariable(rest) {
		p.word = c.name("a variable", endsVariable)
		if p.token = opVariable; rest[0] != '"' {
			p.token = formulaWord(p.word)
		}
		return
	}
	op, size := formulaSymbol(rest)
	if size == 0 {
		r, _ := utf8.DecodeRuneInString(rest)
		c.fail("%q has no meaning in a formula: the operators are ! & | xor -> <->", r)
	}
	p.token = op
	c.pos += size
}
