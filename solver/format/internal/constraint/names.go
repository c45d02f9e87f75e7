package constraint

import (
	"slices"
	"strconv"
	"strings"

	"tricolor/solver/format/internal/relation"
	"tricolor/solver/format/internal/scan"
)

// side is one side of a comparison: an expression, or a name whose meaning depends on the other side.
type side struct {
	expr   *relation.Expr // nil for a name
	word   string
	quoted bool
	at     scan.Cursor
}

// wordLength measures the letters, digits and underscores that a text starts with.
func wordLength(text string) int {
	if end := strings.IndexFunc(text, func(r rune) bool { return !scan.IsWordRune(r) }); end >= 0 {
		return end
	}
	return len(text)
}

// nameAt returns the longest variable or color that comes next, such as x[1] or New York, or else the next word.
func (r *conditionParser) nameAt() string {
	rest := r.Rest()
	word := wordLength(rest)
	for end := min(r.longest, len(rest)); end > word && word > 0; end-- {
		if name := rest[:end]; (r.Has(name) || r.colors[name]) && scan.EndsVariable(rest[end:]) {
			return name
		}
	}
	return rest[:word]
}

// name reads a variable, a color or a numeral.
func (r *conditionParser) name() side {
	if r.operands++; r.operands > relation.MostOperands {
		r.Fail("the constraint is too long: the limit is %d operands", relation.MostOperands)
	}
	s := side{word: r.nameAt(), quoted: scan.StartsWithAny(r.Rest(), `"'`)}
	if after, ok := strings.CutPrefix(r.Rest(), "'"); ok {
		if s.word, _, _ = strings.Cut(after, "'"); !r.Accept("'" + s.word + "'") {
			r.Fail("the quoted name is not closed")
		}
	} else if strings.HasPrefix(r.Rest(), `"`) {
		s.word = r.Name("a name", scan.AtSpace)
	} else if r.Accept(s.word); s.word == "" {
		r.Expected("a variable, a color or a number")
	}
	if rest := r.Line[r.Pos:]; scan.IsNatural(s.word) && !r.Has(s.word) && !r.colors[s.word] {
		if !relation.IsNumeral(s.word) {
			r.Fail("the number %s is too large", scan.Show(s.word))
		} else if len(rest) > 1 && rest[0] == '.' && scan.IsNatural(rest[1:2]) {
			r.Fail("a constraint can compute only with whole numbers")
		}
	}
	s.at = r.Cursor
	return s
}

func (r *conditionParser) side() side {
	start := r.Cursor
	if r.nameAt() != "" || scan.StartsWithAny(r.Rest(), `"'`) {
		s := r.name()
		next := strings.ToLower(signAt(r.Rest()))
		if !scan.IsAmong(next, arithmeticSigns) && (!scan.IsAmong(next, "( [ {") || r.Has(s.word) && next != "(") {
			return s
		}
		r.Cursor, r.operands = start, r.operands-1
	}
	start.Rest()
	start.Start = start.Pos
	return side{expr: r.sum(), at: start}
}

// resolved returns what a side means by itself: a variable before a number or a color.
func (r *conditionParser) resolved(s side) *relation.Expr {
	if s.expr != nil {
		return s.expr
	}
	if v, ok := r.Find(s.word); ok {
		r.variables++
		return relation.Var(v)
	}
	if !relation.IsNumeral(s.word) && !r.colors[s.word] {
		r.failUnknown(s)
	}
	return relation.Const(s.word)
}

func (r *conditionParser) failUnknown(s side) {
	if i := slices.IndexFunc(r.Names, func(name string) bool { return slices.Contains(strings.Fields(name), s.word) }); i >= 0 {
		s.at.Fail(undeclared+": %s is one name, and several need commas between them", scan.Show(s.word), scan.Show(r.Names[i]))
	}
	if strings.HasPrefix(s.at.Rest(), "(") {
		s.at.Fail("%s is not a function: there are abs, min, max and alldiff", scan.Show(s.word))
	}
	s.at.Fail(undeclared, scan.Show(s.word))
}

// facing returns what a side means across a sign from an expression.
func (r *conditionParser) facing(s side, sign string, other *relation.Expr) *relation.Expr {
	v, isVariable := other.Variable()
	if s.expr != nil || !isVariable {
		return r.resolved(s)
	}
	_, offered := r.domains[v].index[s.word]
	switch shown := scan.Show(s.word); {
	case !offered && !r.Has(s.word) && !relation.IsNumeral(s.word):
		s.at.Fail(notAmongColors+", and has no var line", shown, scan.Show(r.Names[v]))
	case !offered || !r.Has(s.word):
	case s.quoted:
		return relation.Const(s.word)
	case scan.IsAmong(sign, unequalSigns) && !relation.IsNumeral(s.word):
		r.Notice("%s is a variable and a color, and after %s it was read as the variable; the color needs quotes there", shown, sign)
	default:
		s.at.Fail(`%s is a variable and a color: write %[1]s in quotes for the color, or ("%s") for the variable`, shown, s.word)
	}
	return r.resolved(s)
}

// compare returns the comparison of two sides.
func (r *conditionParser) compare(left side, sign string, right side) *relation.Expr {
	var a, b *relation.Expr
	if left.expr == nil && !r.Has(left.word) && right.expr == nil && r.Has(right.word) { // as in R = a
		b = r.resolved(right)
		a = r.facing(left, sign, b)
	} else {
		a = r.resolved(left)
		b = r.facing(right, sign, a)
	}
	if r.isNumber(a) && r.isNamed(b) || r.isNamed(a) && r.isNumber(b) {
		left.at.Fail("a number is compared with colors that are no numbers")
	}
	switch {
	case scan.IsAmong(sign, equalSigns):
		return relation.Apply(relation.Equal, a, b)
	case scan.IsAmong(sign, unequalSigns):
		return relation.Apply(relation.Distinct, a, b)
	}
	a, b = r.inListOrder(a, b)
	switch {
	case sign == "<":
		return relation.Apply(relation.Less, a, b)
	case sign == ">":
		return relation.Apply(relation.Less, b, a)
	case scan.IsAmong(sign, atMostSigns):
		return relation.Apply(relation.AtMost, a, b)
	}
	return relation.Apply(relation.AtMost, b, a)
}

// isNumber reports whether an expression is a numeral or arithmetic.
func (r *conditionParser) isNumber(e *relation.Expr) bool {
	_, isVariable := e.Variable()
	color, isColor := e.Color()
	return !isVariable && (!isColor || relation.IsNumeral(color))
}

// isNamed reports whether an expression can only be a color that is no numeral.
func (r *conditionParser) isNamed(e *relation.Expr) bool {
	if v, ok := e.Variable(); ok {
		return !r.domains[v].numeric && len(r.Lists[v]) > 0
	}
	return !r.isNumber(e)
}

// inListOrder lets < compare colors such as Mon and Tue by their places in a list that both sides share.
func (r *conditionParser) inListOrder(a, b *relation.Expr) (*relation.Expr, *relation.Expr) {
	v, ok := a.Variable()
	if !ok {
		v, ok = b.Variable()
	}
	if !ok || !r.domains[v].worded || len(r.Lists[v]) == 0 {
		return a, b
	}
	placeOf := func(e *relation.Expr) *relation.Expr {
		if u, isVariable := e.Variable(); isVariable && (r.domains[u] == r.domains[v] || slices.Equal(r.Lists[u], r.Lists[v])) {
			return relation.Place(u)
		}
		color, _ := e.Color()
		i, offered := r.domains[v].index[color]
		if !offered {
			r.Fail("colors that are no numbers are in the order of their list, so both sides need the same list")
		}
		return relation.Const(strconv.Itoa(i))
	}
	r.Notice("colors that are no numbers were compared by their order in the var line")
	return placeOf(a), placeOf(b)
}
