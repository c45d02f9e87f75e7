package typed

import (
	"cmp"
	"slices"
	"strings"
	"unicode/utf8"

	"tricolor/solver/format/internal/build"
	"tricolor/solver/format/internal/scan"
	"tricolor/solver/internal/show/prose"
	"tricolor/solver/problem"
)

// formulaParser reads a typed formula such as (a | !b) & c. Formulas on separate
// lines must all hold, and so must brackets side by side.
type formulaParser struct {
	*build.Builder
	formulaLexer
	// constants says that 0 and 1 are false and true, and not variables.
	constants bool
	steps     int // spent on multiplying out
}

// term is a node of a formula. With no operands, opAnd is true and opOr false.
type term struct {
	op       operator
	variable int32
	operands []term
}

// ReadFormula reads a typed formula.
func ReadFormula(d *build.Document) {
	p := formulaParser{Builder: d.Begin(problem.SAT)}
	p.survey()
	whole := p.parse()
	d.Line = 0
	if size := sizesOf(whole)[0]; size.literals > build.MaxItems || size.clauses > build.MaxItems {
		failTooLarge()
	}
	p.Clauses = p.clauses(whole, false)
	if !isConjunctive(whole, opAnd) {
		p.Notice("the formula was multiplied out into %s", prose.Count(len(p.Clauses), "clause", "clauses"))
	}
	p.noticeNames()
	p.notes.Apply(p.Builder)
	p.Finish()
}

// survey goes through the tokens once, to stop at a limit before anything is built,
// and to learn what ^, 0 and 1 mean in this formula.
func (p *formulaParser) survey() {
	trial := p.Doc.Trial("formula").Begin(problem.SAT)
	l := newFormulaLexer(trial)
	var caret scan.Cursor
	otherAnd, barred, bits, words, numerals, operators := false, false, false, false, false, 0
	for l.advance(); l.token != opEnd; l.next() {
		switch spelling := l.cursor.Line[l.cursor.Start:l.cursor.Pos]; {
		case l.token == opVariable:
			trial.Doc.Spend(1, "literals")
			isBit := spelling == "0" || spelling == "1"
			bits, numerals, words = bits || isBit, numerals || !isBit && scan.IsNatural(l.word), words || !scan.IsNatural(l.word)
			trial.Vertex(l.word)
		case spelling == "^":
			caret = cmp.Or(caret, l.cursor)
		case l.token != opOpen && l.token != opClose:
			otherAnd, barred = otherAnd || l.token == opAnd, barred || spelling[0] == '|'
			if operators++; operators > 3*build.MaxItems {
				l.cursor.Fail("too many operators: the limit is %d", 3*build.MaxItems)
			}
		}
	}
	if caret.Number > 0 && otherAnd {
		caret.Fail(`beside another sign for "and", it is not clear what ^ means: write & or xor`)
	} else if caret.Number > 0 && barred {
		p.Notice(`^ was read as "and"; for an exclusive or, write xor`)
	}
	p.constants = bits && words && !numerals && !l.declares && l.notes == nil
	switch {
	case p.constants && l.verbatim:
		p.constants = false
		p.Notice("0 and 1 were read as variables, since the clauses are laid out as Tricolor writes them; the constants are false and true")
	case p.constants:
		p.Notice("0 and 1 were read as false and true; as variables they need double quotes")
	}
	if i := slices.IndexFunc(trial.Names, hasBar); l.verbatim && i >= 0 && !l.declares && l.notes == nil {
		p.Notice("%s was read as a variable, since the clauses are laid out as Tricolor writes them; a negation can be written with !", scan.Show(trial.Names[i]))
	}
}

// noticeNames points out a variable that may have been meant as something else: T or F
// among names in lower case, or "ab" beside a or b in a formula with + for "or".
func (p *formulaParser) noticeNames() {
	if p.declares {
		return
	}
	isTruth := func(name string) bool { return name == "T" || name == "F" }
	lower := !slices.ContainsFunc(p.Names, func(name string) bool { return !isTruth(name) && name != strings.ToLower(name) })
	sums := strings.Contains(p.Doc.Text, "+")
	for _, name := range p.Names {
		switch {
		case isTruth(name) && lower && len(p.Names) > 1:
			p.Notice("%s was read as a variable; the constants are true and false", name)
		case sums && len(name) < 5 && !scan.IsSymbol(name) && utf8.RuneCountInString(name) > 1 && slices.ContainsFunc(strings.Split(name, ""), p.Has):
			p.Notice("%s was read as one variable; for a product, write & between the letters", scan.Show(name))
			return
		}
	}
}

func (p *formulaParser) parse() term {
	whole := term{op: opAnd}
	p.formulaLexer = newFormulaLexer(p.Builder)
	for p.advance(); p.token != opEnd; {
		if !p.newLine {
			p.cursor.Expected("an operator such as & or |")
		}
		whole.operands = append(whole.operands, p.binary(opIff, 0))
	}
	return whole
}

// binary reads operands joined by op, each made of tighter operators.
func (p *formulaParser) binary(op operator, depth int) term {
	if op == opNot {
		return p.unary(depth)
	}
	first := p.binary(op+1, depth)
	var more []term
	for p.token == op || op == opAnd && p.token == opOpen && !p.newLine {
		if p.token == op {
			p.next()
		}
		if op == opOr || op == opAnd {
			more = append(more, p.binary(op+1, depth))
		} else { // the others take two operands, and group to the right
			p.Doc.CheckNesting(depth + 1)
			more = append(more, p.binary(op, depth+1))
		}
	}
	if more == nil {
		return first
	}
	return term{op: op, operands: append([]term{first}, more...)}
}

func (p *formulaParser) unary(depth int) (t term) {
	p.Doc.CheckNesting(depth)
	switch at := p.cursor; p.token {
	case opNot:
		p.next()
		return negation(p.unary(depth + 1))
	case opOpen:
		t = term{op: opOr}
		if p.next(); p.token != opClose {
			t = p.binary(opIff, depth+1)
		}
		if p.token == opEnd {
			at.Fail("this bracket is never closed")
		} else if p.token != opClose {
			p.cursor.Expected("an operator or a closing bracket")
		}
	case opVariable:
		t = p.variable()
		if p.next(); p.token == opOpen && !p.newLine && p.cursor.Start == at.Pos {
			p.cursor.Expected("an operator such as & or |") // x[1] and p(x) are not conjunctions
		}
		return p.primed(t)
	case opTrue:
		t = term{op: opAnd}
	case opFalse:
		t = term{op: opOr}
	default:
		p.cursor.Expected("a variable, ! or (")
	}
	p.next()
	return p.primed(t)
}

// variable returns the term of the current token, which is a name.
func (p *formulaParser) variable() term {
	if spelling := p.cursor.Line[p.cursor.Start:p.cursor.Pos]; p.constants && spelling == "0" {
		return term{op: opOr}
	} else if p.constants && spelling == "1" {
		return term{op: opAnd}
	}
	t := term{op: opVariable, variable: int32(p.Vertex(p.word) + 1)}
	if p.barred {
		return negation(t)
	}
	return t
}

// primed negates a term if a prime follows, as in a'.
func (p *formulaParser) primed(t term) term {
	if p.token != opPrime {
		return t
	}
	p.next()
	return negation(t)
}

func negation(t term) term { return term{op: opNot, operands: []term{t}} }
