package typed

import (
	"slices"

	"tricolor/solver/format/internal/build"
	"tricolor/solver/format/internal/scan"
)

// isConjunctive reports whether a term is already in conjunctive normal form,
// with no operator above outer in the order and, or, not.
func isConjunctive(t term, outer operator) bool {
	switch {
	case t.op == opNot:
		return t.operands[0].op == opVariable
	case t.op == opOr || t.op == opAnd && outer == opAnd:
		return !slices.ContainsFunc(t.operands, func(operand term) bool { return !isConjunctive(operand, t.op) })
	}
	return t.op == opVariable
}

// clauses multiplies a term out, over the same variables. Every call and every
// literal is paid for, so a formula that blows up is refused early.
func (p *formulaParser) clauses(t term, negated bool) [][]int {
	p.pay(1)
	switch t.op {
	case opVariable:
		if negated {
			return [][]int{{-int(t.variable)}}
		}
		return [][]int{{int(t.variable)}}
	case opNot:
		return p.clauses(t.operands[0], !negated)
	case opImplies:
		return p.clauses(term{op: opOr, operands: []term{{op: opNot, operands: t.operands[:1]}, t.operands[1]}}, negated)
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
func (p *formulaParser) either(a, b [][]int) (result [][]int) {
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

func (p *formulaParser) pay(steps int) {
	const freeSteps, stepsPerByte = 2_000_000, 4
	if p.steps += steps; p.steps > freeSteps+stepsPerByte*len(p.Doc.Text) {
		failTooLarge()
	}
}

func failTooLarge() {
	scan.Fail(0, 0, "the formula grows too large when multiplied out: write it as clauses, such as (a | !b) & (b | c)")
}

// size is that of a term when it is multiplied out. Past every limit it saturates.
type size struct{ clauses, literals int }

func (a size) and(b size) size {
	return size{build.Product(a.clauses+b.clauses, 1), build.Product(a.literals+b.literals, 1)}
}

func (a size) or(b size) size {
	return size{build.Product(a.clauses, b.clauses), build.Product(build.Product(a.literals, b.clauses)+build.Product(b.literals, a.clauses), 1)}
}

// sizesOf returns the sizes of a term and of its negation.
func sizesOf(t term) [2]size {
	switch t.op {
	case opVariable:
		return [2]size{{1, 1}, {1, 1}}
	case opNot:
		inner := sizesOf(t.operands[0])
		return [2]size{inner[1], inner[0]}
	case opAnd, opOr:
		all, some, side := size{}, size{clauses: 1}, 0
		if t.op == opOr {
			side = 1
		}
		for _, operand := range t.operands {
			sizes := sizesOf(operand)
			all, some = all.and(sizes[side]), some.or(sizes[1-side])
		}
		var sizes [2]size
		sizes[side], sizes[1-side] = all, some
		return sizes
	}
	a, b := sizesOf(t.operands[0]), sizesOf(t.operands[1])
	same, differ := a[1].or(b[0]).and(a[0].or(b[1])), a[1].or(b[1]).and(a[0].or(b[0]))
	switch t.op {
	case opImplies:
		return [2]size{a[1].or(b[0]), a[0].and(b[1])}
	case opIff:
		return [2]size{same, differ}
	}
	return [2]size{differ, same}
}
