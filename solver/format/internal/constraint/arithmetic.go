package constraint

import (
	"strings"

	"tricolor/solver/format/internal/relation"
	"tricolor/solver/format/internal/scan"
)

const (
	timesSigns     = "* × · ⋅"
	divideSigns    = "/ // ÷ div"
	remainderSigns = "% mod"
	powerSigns     = "^ **"
	// arithmeticSigns may follow an operand.
	arithmeticSigns = "+ " + minusSigns + " " + timesSigns + " " + divideSigns + " " + remainderSigns + " " + powerSigns
)

func (r *conditionParser) sum() *relation.Expr {
	terms := []*relation.Expr{r.product()}
	for {
		switch {
		case r.accept("+"):
			terms = append(terms, r.product())
		case r.accept(minusSigns):
			terms = append(terms, relation.Apply(relation.Neg, r.product()))
		case len(terms) == 1:
			return terms[0]
		default:
			return relation.Apply(relation.Add, terms...)
		}
	}
}

func (r *conditionParser) product() *relation.Expr {
	for e := r.signed(); ; {
		switch {
		case r.accept(timesSigns):
			e = relation.Apply(relation.Mul, e, r.signed())
		case r.accept(divideSigns):
			e = relation.Apply(relation.Div, e, r.signed())
		case r.accept(remainderSigns):
			e = relation.Apply(relation.Mod, e, r.signed())
		default:
			return e
		}
	}
}

// signed reads a power, which binds more tightly than a minus before it.
func (r *conditionParser) signed() *relation.Expr {
	if r.acceptKeyword(minusSigns) {
		return relation.Apply(relation.Neg, r.nested(r.signed))
	}
	e := r.operand()
	if r.accept(powerSigns) {
		return relation.Apply(relation.Pow, e, r.nested(r.signed))
	}
	return e
}

func (r *conditionParser) operand() *relation.Expr {
	if r.acceptKeyword("(") {
		e := r.nested(r.equivalence)
		r.close(")")
		return e
	}
	if r.acceptKeyword("|") {
		e := r.nested(r.sum)
		r.close("|")
		return relation.Apply(relation.Abs, e)
	}
	if e := r.call(); e != nil {
		return e
	}
	s := r.name()
	if !s.quoted && relation.IsNumeral(s.word) {
		return relation.Const(s.word)
	}
	return r.resolved(s)
}

// call reads a function and its arguments, or returns nil if none comes next.
func (r *conditionParser) call() *relation.Expr {
	start := r.Cursor
	word := signAt(r.Rest())
	op := relation.Distinct
	switch lower := strings.ToLower(word); {
	case lower == "abs":
		op = relation.Abs
	case lower == "min":
		op = relation.Min
	case lower == "max":
		op = relation.Max
	case !scan.IsAmong(lower, alldiffWords):
		return nil
	}
	if r.Accept(word); r.Has(word) && !strings.HasPrefix(r.Line[r.Pos:], "(") || !scan.StartsWithAny(r.Rest(), "([{") {
		r.Cursor = start
		return nil
	}
	closing := r.opening()
	if r.Accept("[") { // as in alldiff([a, b])
		closing = "]" + closing
	}
	args := []*relation.Expr{r.nested(r.sum)}
	for op != relation.Abs && (r.Accept(",") || !r.AtEnd() && !scan.StartsWithAny(r.Rest(), ")]}")) {
		args = append(args, r.nested(r.sum))
	}
	for _, bracket := range closing {
		r.close(string(bracket))
	}
	return relation.Apply(op, args...)
}
