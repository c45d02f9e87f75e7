package typed

import (
	"slices"
	"strings"
	"unicode/utf8"

	"tricolor/solver/format/internal/build"
	"tricolor/solver/format/internal/scan"
)

// operator is a token of a typed formula, and the kind of a node in its tree.
type operator uint8

// The binary operators come first, from the loosest to the tightest.
const (
	opIff operator = iota
	opImplies
	opOr
	opXor
	opAnd
	opNot
	opPrime // negates what stands before it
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
		opIff:     `<-> <--> <=> ↔ ⇔ ⟺ ≡ \leftrightarrow \Leftrightarrow \iff \equiv`,
		opImplies: `-> --> => → ⇒ ⟹ \rightarrow \Rightarrow \implies \to`,
		opOr:      `|| | ∨ ⋁ \/ + \lor \vee`,
		opXor:     `⊕ ⊻ \oplus`,
		opAnd:     `&& & ∧ /\ * · ⋅ ⋀ ^ \land \wedge \cdot`,
		opNot:     `! ~ ¬ - − ∼ \neg \lnot \sim \overline \bar`,
		opPrime:   "' ′ ’",
		opOpen:    `( [ { \left( \left[`,
		opClose:   `) ] } \right) \right]`,
		opTrue:    `⊤ \top`,
		opFalse:   `⊥ \bot`,
	} {
		if strings.IndexByte(spellings, rest[0]) < 0 {
			continue
		}
		for spelling := range strings.SplitSeq(spellings, " ") {
			if after, ok := strings.CutPrefix(rest, spelling); ok && (spelling != `\to` || !strings.HasPrefix(after, "p")) {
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
		if keyword != "" && scan.IsOneOf(word, keyword) {
			return operator(op)
		}
	}
	return opVariable
}

// formulaLexer splits a formula into tokens.
type formulaLexer struct {
	builder  *build.Builder // takes the variables that a line declares
	cursor   scan.Cursor
	unread   string // the lines after the cursor's
	token    operator
	word     string // the name, if the token is a variable
	barred   bool   // the name had a bar over it
	newLine  bool   // a line ended just before the token
	declares bool   // a line of variables was seen
	verbatim bool   // the text is laid out as Tricolor writes a formula, where every word is a name
	notes    build.Annotations
}

func newFormulaLexer(b *build.Builder) formulaLexer {
	return formulaLexer{builder: b, unread: b.Doc.Text, token: opEnd, verbatim: isWrittenOut(b.Doc.Text)}
}

func (l *formulaLexer) next() {
	l.newLine = false
	l.advance()
}

// skipBlanks goes to the start of the next token, and reports false at the end of the text.
func (l *formulaLexer) skipBlanks() bool {
	c := &l.cursor
	for {
		if scan.StartsWithAny(c.Rest(), `$\`) && slices.ContainsFunc([]string{"$", `\(`, `\)`, `\[`, `\]`, `\,`, `\;`, `\ `}, c.Accept) {
			continue // LaTeX's delimiters and spaces
		}
		if !c.AtEnd() && c.Rest() != "." && c.Rest() != ";" {
			return true
		}
		if c.Accept("#") {
			l.notes.Note(*c)
		}
		if c.Pos = len(c.Line); l.unread == "" {
			return false
		}
		line, unread, _ := strings.Cut(l.unread, "\n")
		*c, l.unread, l.newLine = scan.Cursor{Line: line, Number: c.Number + 1}, unread, true
		l.builder.Doc.Line = c.Number
		if scan.AcceptLabel(c, "variables") {
			for l.declares = true; !c.AtEnd(); c.Accept(",") {
				l.builder.Vertex(c.Name("a variable", scan.EndsVariable))
			}
		} else if l.token == opEnd {
			c.Pos += nameLength(c.Rest())
		}
	}
}

// nameLength measures the name that a formula is given at its start, as in "F = " or "f(x, y) := ".
func nameLength(line string) int {
	name, after, named := strings.Cut(scan.Clip(line, 40), "=")
	bare := strings.TrimSuffix(strings.Trim(scan.OutsideBrackets(name), `$\: `), "()")
	if !named || bare == "" || strings.ContainsFunc(bare, func(r rune) bool { return !scan.IsWordRune(r) }) || scan.StartsWithAny(after, "=>") {
		return 0
	}
	return len(name) + 1
}

// advance reads the next token.
func (l *formulaLexer) advance() {
	if !l.skipBlanks() {
		l.token = opEnd
		return
	}
	c := &l.cursor
	rest, afterOperand := c.Rest(), l.token == opPrime || l.token >= opClose && l.token != opEnd
	c.Start = c.Pos
	if rest[0] == '"' {
		l.token, l.word, l.barred = opVariable, c.Name("a variable", scan.EndsVariable), false
		return
	}
	if !scan.EndsVariable(rest) {
		l.readWord(afterOperand)
		return
	}
	op, size := formulaSymbol(rest)
	if size == 0 {
		r, _ := utf8.DecodeRuneInString(rest)
		c.Fail("%q has no meaning in a formula: the operators are ! & | xor -> <->, as in (a | !b) & c", r)
	}
	l.token = op
	c.Pos += size
}

// readWord reads a keyword or a name. Where an operator belongs, the letter v is "or".
func (l *formulaLexer) readWord(afterOperand bool) {
	c := &l.cursor
	word := c.Name("a variable", scan.EndsVariable)
	if inside, _, closed := strings.Cut(scan.Clip(c.Line[c.Pos:], 10), "}"); closed && strings.HasSuffix(word, "_") && strings.HasPrefix(inside, "{") {
		word += inside[1:] // LaTeX's subscript
		c.Pos += len(inside) + 1
	}
	if l.token = formulaWord(word); afterOperand && scan.IsOneOf(word, "v") && (!l.newLine || startsOperand(c.Line[c.Pos:])) {
		l.token = opOr
	}
	if l.word, l.barred = word, false; !l.verbatim {
		l.word, l.barred = withoutBar(word)
	}
}

// withoutBar takes the bar of negation off a name such as x̄ or ȳ₁.
func withoutBar(name string) (plain string, barred bool) {
	const composed, bases = "āēḡīōūȳĀĒḠĪŌŪȲ", "aegiouyAEGIOUY"
	if len(name) < 2 || len(name) > 16 || !strings.ContainsAny(name, composed+"\u0304\u0305") {
		return name, false
	}
	plain = strings.Map(func(r rune) rune {
		if i := slices.Index([]rune(composed), r); i >= 0 {
			return rune(bases[i])
		} else if r == '\u0304' || r == '\u0305' {
			return -1
		}
		return r
	}, name)
	if !scan.IsSymbol(plain) {
		return name, false
	}
	return plain, true
}

func hasBar(name string) bool {
	_, barred := withoutBar(name)
	return barred
}

// isWrittenOut reports whether a text has one clause such as (a | !b) on each line, with & after
// all but the last, and otherwise only what Tricolor writes beside them.
func isWrittenOut(text string) bool {
	ended := false
	for _, line := range scan.NumberedLines(text) {
		if strings.HasPrefix(line, "variables:") || strings.HasPrefix(line, "# "+build.AnnotationMark) {
			continue
		}
		clause, more := strings.CutSuffix(line, " &")
		if ended || len(clause) < 2 || clause[0] != '(' || !strings.HasSuffix(clause, ")") {
			return false
		}
		for literal := range strings.SplitSeq(scan.OutsideQuotes(clause[1:len(clause)-1]), " | ") {
			if strings.ContainsFunc(strings.TrimPrefix(literal, "!"), func(r rune) bool { return !scan.IsWordRune(r) }) {
				return false
			}
		}
		ended = !more
	}
	return ended && strings.HasSuffix(text, "\n")
}

// IsBareVariable reports whether a name stands for itself in a formula without quotes.
func IsBareVariable(name string) bool {
	return name != "" && !hasBar(name) && formulaWord(name) == opVariable && !strings.ContainsFunc(name, func(r rune) bool { return !scan.IsWordRune(r) })
}

// startsOperand reports whether a text starts with a name, a bracket or a negation.
func startsOperand(rest string) bool {
	word := scan.FirstField(rest)
	if !scan.EndsVariable(word) {
		return word != "v" && formulaWord(word) >= opNot
	}
	return scan.StartsWithAny(word, "(~!") || strings.HasPrefix(word, "¬")
}
