package constraint

import (
	"slices"
	"strings"

	"tricolor/solver/format/internal/build"
	"tricolor/solver/format/internal/relation"
	"tricolor/solver/format/internal/scan"
)

// The spellings of the signs, with spaces between them.
const (
	iffSigns      = "<-> <=> ↔ ⇔ iff"
	impliesSigns  = "-> => → ⇒ implies"
	orSigns       = `|| ∨ \/ or`
	andSigns      = `&& & ∧ /\ and`
	notSigns      = "! ¬ not"
	equalSigns    = "== ="
	unequalSigns  = `!= ≠ <> =/= /= \=`
	atMostSigns   = "<= =< ≤"
	atLeastSigns  = ">= ≥"
	relationSigns = equalSigns + " " + unequalSigns + " " + atMostSigns + " " + atLeastSigns + " < >"
	minusSigns    = "- − –"
	// longSigns are those that start with a shorter one.
	longSigns    = `<-> <=> =/= -> => || && == != <> /= \= <= =< >= ** \/ /\ // ..`
	alldiffWords = "alldiff alldifferent all_different all_diff"
)

// conditionParser reads one line such as "a < b or abs(a - b) = 2", by recursive descent.
type conditionParser struct {
	*parser
	scan.Cursor
	depth, operands, variables int
}

func (p *parser) readCondition(c scan.Cursor) { p.conditions.Require(p.parseCondition(c)) }

// parseCondition reads a line, on which commas and semicolons join conditions.
func (p *parser) parseCondition(c scan.Cursor) *relation.Expr {
	r := conditionParser{parser: p, Cursor: c}
	e := r.joined(relation.And, ", ;", r.statement)
	if !r.AtEnd() {
		r.Start = r.Pos
		r.Expected("an operator or the end of the line")
	}
	return e
}

// signAt returns the sign or the word that a text starts with.
func signAt(rest string) string {
	for _, size := range [...]int{3, 2} {
		if len(rest) >= size && scan.IsAmong(rest[:size], longSigns) {
			return rest[:size]
		}
	}
	if size := wordLength(rest); size > 0 {
		return rest[:size]
	}
	for i := range rest {
		if i > 0 {
			return rest[:i]
		}
	}
	return rest
}

// relationAt returns the sign of a comparison that a text starts with, or "".
func relationAt(rest string) string {
	if sign := signAt(rest); scan.IsAmong(sign, relationSigns) {
		return sign
	}
	return ""
}

// accept consumes one of some signs if it comes next.
func (r *conditionParser) accept(signs string) bool {
	sign := signAt(r.Rest())
	return scan.IsAmong(strings.ToLower(sign), signs) && r.Accept(sign)
}

// acceptKeyword is accept where a variable may stand, and so leaves one that has the keyword's name.
func (r *conditionParser) acceptKeyword(signs string) bool {
	return !r.Has(r.nameAt()) && r.accept(signs)
}

func (r *conditionParser) statement() *relation.Expr {
	start := r.Cursor
	if r.acceptKeyword(alldiffWords) && !scan.StartsWithAny(r.Rest(), "([{") {
		args := []*relation.Expr{r.sum()}
		for !r.AtEnd() && !strings.HasPrefix(r.Rest(), ";") {
			r.Accept(",")
			args = append(args, r.sum())
		}
		return relation.Apply(relation.Distinct, args...)
	}
	r.Cursor = start
	return r.condition(r.equivalence)
}

// condition reads an expression that must be true or false.
func (r *conditionParser) condition(read func() *relation.Expr) *relation.Expr {
	e := read()
	r.checkCondition(e)
	return e
}

func (r *conditionParser) checkCondition(e *relation.Expr) {
	if !e.IsCondition() {
		r.Rest()
		r.Start = r.Pos
		r.Expected("a comparison, with a sign such as =, != or <")
	}
}

// joined reads one expression, or several conditions with signs between them.
func (r *conditionParser) joined(op relation.Op, signs string, read func() *relation.Expr) *relation.Expr {
	args := []*relation.Expr{read()}
	for before := r.Cursor; r.accept(signs); before = r.Cursor {
		if !args[0].IsCondition() {
			r.Cursor = before
			r.checkCondition(args[0])
		}
		args = append(args, r.condition(read))
	}
	if len(args) == 1 {
		return args[0]
	}
	return relation.Apply(op, args...)
}

// nested reads a part that may hold another of its kind.
func (r *conditionParser) nested(read func() *relation.Expr) *relation.Expr {
	if r.depth++; r.depth > build.MaxNesting/10 { // each level takes many calls
		r.Fail(build.TooDeep, build.MaxNesting/10)
	}
	e := read()
	r.depth--
	return e
}

func (r *conditionParser) equivalence() *relation.Expr {
	return r.joined(relation.Iff, iffSigns, r.implication)
}

func (r *conditionParser) implication() *relation.Expr {
	e := r.joined(relation.Or, orSigns, func() *relation.Expr { return r.joined(relation.Xor, "xor ⊕", r.conjunction) })
	if !scan.IsAmong(strings.ToLower(signAt(r.Rest())), impliesSigns) {
		return e
	}
	r.checkCondition(e)
	r.accept(impliesSigns)
	return relation.Implies(e, r.condition(func() *relation.Expr { return r.nested(r.implication) }))
}

func (r *conditionParser) conjunction() *relation.Expr {
	return r.joined(relation.And, andSigns, r.negation)
}

func (r *conditionParser) negation() *relation.Expr {
	first := strings.TrimSpace(r.Line[:r.Pos]) == ""
	if !r.acceptKeyword(notSigns) {
		return r.comparison()
	}
	bracketed := strings.HasPrefix(r.Rest(), "(")
	e := r.condition(func() *relation.Expr { return r.nested(r.negation) })
	if first && !bracketed && scan.IsAmong(strings.ToLower(signAt(r.Rest())), andSigns+" ,") {
		r.Notice(`on line %d, "not" denies only the first comparison; to deny them together, write not (… and …)`, r.Number)
	}
	return relation.Apply(relation.Not, e)
}

// comparison reads an expression, or a chain of comparisons such as 1 < a <= b.
func (r *conditionParser) comparison() *relation.Expr {
	r.Rest()
	start, variables := r.Cursor, r.variables
	start.Start = start.Pos
	left := r.side()
	var links []*relation.Expr
	if ahead := r.Cursor; r.accept("in ∈") {
		links = append(links, r.membership(left))
	} else if r.accept("∉") || r.accept("not") && r.accept("in") {
		links = append(links, relation.Apply(relation.Not, r.membership(left)))
	} else {
		r.Cursor = ahead
	}
	for unequal := 0; relationAt(r.Rest()) != ""; {
		sign := relationAt(r.Rest())
		if r.Accept(sign); scan.IsAmong(sign, unequalSigns) {
			if unequal++; unequal > 1 {
				r.Fail("it is not clear which pairs must differ: write alldiff, or join comparisons with and")
			}
		}
		right := r.side()
		links, left = append(links, r.compare(left, sign, right)), right
	}
	switch {
	case links == nil:
		return r.resolved(left)
	case r.variables == variables:
		start.Fail("this comparison has no variable")
	case len(links) == 1:
		return links[0]
	}
	return relation.Apply(relation.And, links...)
}

// membership reads the set in "a in {1, 3}" or "a in 1..3".
func (r *conditionParser) membership(member side) *relation.Expr {
	closing := r.opening()
	var cases []*relation.Expr
	for more := true; more; more = closing != "" && !strings.HasPrefix(r.Rest(), closing) {
		item := r.side()
		if r.accept("..") {
			cases = append(cases, relation.Apply(relation.And, r.compare(item, "<=", member), r.compare(member, "<=", r.side())))
		} else {
			cases = append(cases, r.compare(member, "=", item))
		}
		_ = closing != "" && r.Accept(",")
	}
	r.close(closing)
	return relation.Apply(relation.Or, cases...)
}

// opening consumes a bracket if one comes next, and returns its mate.
func (r *conditionParser) opening() (closing string) {
	if i := slices.IndexFunc([]string{"(", "[", "{"}, r.Accept); i >= 0 {
		return ")]}"[i : i+1]
	}
	return ""
}

func (r *conditionParser) close(closing string) {
	if !r.Accept(closing) {
		r.Expected("an operator or " + scan.Show(closing))
	}
}
