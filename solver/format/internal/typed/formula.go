package typed

import (
	"slices"

	"tricolor/solver/format/internal/build"
	"tricolor/solver/format/internal/scan"
	"tricolor/solver/internal/show/prose"
	"tricolor/solver/problem"
)

// FormulaParser reads a typed formula such as (a | !b) & c. Formulas on separate
// lines must all hold, and so must brackets side by side.
type FormulaParser struct {
	*build.Builder
	cursor  scan.Cursor
	Unread  string // the lines after the cursor's
	token   operator
	word    string // the name, if the token is a variable
	newLine bool   // a line ended just before the token
	notes   build.Annotations
	steps   int // spent on multiplying out
}

// term is a node of a formula. With no operands, opAnd is true and opOr false.
type term struct {
	op       operator
	variable int
	operands []term
}

func ReadFormula(d *build.Document) {
	p := FormulaParser{Builder: d.Begin(problem.SAT), Unread: d.Text}
	whole := p.Parse()
	d.Line = 0
	p.Clauses = p.clauses(whole, false)
	if !isConjunctive(whole, opAnd) {
		p.Notice("the formula was multiplied out into %s", prose.Count(len(p.Clauses), "clause", "clauses"))
	}
	p.notes.Apply(p.Builder)
	p.Finish()
}

func (p *FormulaParser) Parse() term {
	whole := term{op: opAnd}
	for p.advance(); p.token != opEnd; {
		if !p.newLine {
			p.cursor.Expected("an operator such as & or |")
		}
		whole.operands = append(whole.operands, p.binary(opIff, 0))
	}
	return whole
}

func (p *FormulaParser) next() {
	p.newLine = false
	p.advance()
}

// binary reads operands joined by op, each made of tighter operators.
func (p *FormulaParser) binary(op operator, depth int) term {
	if op == OpNot {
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

func (p *FormulaParser) unary(depth int) (t term) {
	p.Doc.CheckNesting(depth)
	p.Doc.Spend(1, "literals")
	switch at := p.cursor; p.token {
	case OpNot:
		p.next()
		return term{op: OpNot, operands: []term{p.unary(depth + 1)}}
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
	case OpVariable:
		t = term{op: OpVariable, variable: p.Vertex(p.word) + 1}
		if p.next(); p.token == opOpen && !p.newLine && p.cursor.Start == at.Pos {
			p.cursor.Expected("an operator such as & or |") // x[1] and p(x) are not conjunctions
		}
		return t
	case opTrue:
		t = term{op: opAnd}
	case opFalse:
		t = term{op: opOr}
	default:
		p.cursor.Expected("a variable, ! or (")
	}
	p.next()
	return t
}

// isConjunctive reports whether a term is already in conjunctive normal form,
// with no operator above outer in the order and, or, not.
func isConjunctive(t term, outer operator) bool {
	switch {
	case t.op == OpNot:
		return t.operands[0].op == OpVariable
	case t.op == opOr || t.op == opAnd && outer == opAnd:
		return !slices.ContainsFunc(t.operands, func(operand term) bool { return !isConjunctive(operand, t.op) })
	}
	return t.op == OpVariable
}

// clauses multiplies a term out, over the same variables. Every call and every
// literal is paid for, so a formula that blows up is refused early.
func (p *FormulaParser) clauses(t term, negated bool) [][]int {
	p.pay(1)
	switch t.op {
	case OpVariable:
		if negated {
			return [][]int{{-t.variable}}
		}
		return [][]int{{t.variable}}
	case OpNot:
		return p.clauses(t.operands[0], !negated)
	case opImplies:
		return p.clauses(term{op: opOr, operands: []term{{op: OpNot, operands: t.operands[:1]}, t.operands[1]}}, negated)
	case opIff, opXor:
		a, b, differ := t.operands[0], t.operands[1], negated != (t.op == opXor)
		return append(p.either(p.clauses(a, true), p.clauses(b, differ)), p.either(p.clauses(a, false), p.clauses(b, !differ))...)
	default:
		var result [][]int
		conjunction := negated != (t.op == opAnd)
		if !conjunction {
			result = [][]int{{}}
		}
		for _, operand := range t.operands {
			if part := p.clauses(operand, negated); conjunction {
				p.pay(len(part))
				result = append(result, part...)
			} else {
				result = p.either(result, part)
			}
		}
		return result
	}
}

// either returns the clauses of a disjunction. It may reuse the memory of a.
func (p *FormulaParser) either(a, b [][]int) (result [][]int) {
	for _, left := range a {
		for i, right := range b {
			if i < len(b)-1 {
				p.pay(len(left))
				result = append(result, append(slices.Clone(left), right...))
			} else {
				result = append(result, append(left, right...))
			}
			p.pay(len(right) + 1)
		}
	}
	return result
}

func (p *FormulaParser) pay(steps int) {
	const freeSteps, stepsPerByte = 2_000_000, 4
	if p.steps += steps; p.steps > freeSteps+stepsPerByte*len(p.Doc.Text) {
		scan.Fail(0, 0, "the formula grows too large when multiplied out: write it as clauses, such as (a | !b) & (b | c)")
	}
}
