package xcsp

import (
	"math"
	"strings"
	"unicode"

	"tricolor/solver/format/internal/build"
	"tricolor/solver/format/internal/relation"
	"tricolor/solver/format/internal/scan"
)

const many = math.MaxInt

// functions are those of XCSP3-core, with the least and the most arguments that each takes.
// The set of in and notin counts as its members.
var functions = [...]struct {
	name        string
	op          relation.Op
	least, most int
}{
	{"neg", relation.Neg, 1, 1}, {"abs", relation.Abs, 1, 1}, {"add", relation.Add, 1, many}, {"sub", relation.Add, 2, 2},
	{"mul", relation.Mul, 1, many}, {"div", relation.Div, 2, 2}, {"mod", relation.Mod, 2, 2}, {"sqr", relation.Pow, 1, 1},
	{"pow", relation.Pow, 2, 2}, {"min", relation.Min, 1, many}, {"max", relation.Max, 1, many}, {"dist", relation.Abs, 2, 2},
	{"lt", relation.Less, 2, 2}, {"le", relation.AtMost, 2, 2}, {"gt", relation.Less, 2, 2}, {"ge", relation.AtMost, 2, 2},
	{"eq", relation.Equal, 2, many}, {"ne", relation.Distinct, 2, many}, {"in", relation.In, 1, many}, {"notin", relation.In, 1, many},
	{"not", relation.Not, 1, 1}, {"and", relation.And, 1, many}, {"or", relation.Or, 1, many}, {"xor", relation.Xor, 1, many},
	{"iff", relation.Iff, 2, many}, {"imp", relation.Or, 2, 2}, {"if", relation.If, 3, 3},
}

func (p *xcspParser) readIntension(t *template) {
	part := t.Node
	if parts := t.All(""); len(parts) > 1 || len(parts) == 1 && t.Text() != "" {
		p.fail("an <intension> holds one expression")
	} else if len(parts) == 1 {
		part = parts[0]
	}
	all := p.expressions(p.filled(t, part))
	if len(all) != 1 {
		p.fail("an <intension> holds one expression, such as ne(x,y)")
	}
	p.conditions.Require(all[0])
}

// expressionParser reads the functional notation, as in ne(dist(x[0],x[1]),2).
type expressionParser struct {
	*xcspParser
	rest     string
	operands int
}

func (p *xcspParser) expressions(text string) []*relation.Expr {
	e := expressionParser{xcspParser: p, rest: text}
	all := e.list("", 0)
	if e.rest != "" {
		p.fail("the expression has a bracket too many before %s", scan.Show(e.rest))
	}
	return all
}

// list reads the arguments of a function up to a closing bracket. Spaces separate
// them as commas do, since %... stands for a list with spaces.
func (e *expressionParser) list(function string, depth int) (args []*relation.Expr) {
	if depth > build.MaxNesting {
		e.fail(build.TooDeep, build.MaxNesting)
	}
	isSeparator := func(r rune) bool { return r == ',' || unicode.IsSpace(r) }
	for {
		if e.rest = strings.TrimLeftFunc(e.rest, isSeparator); e.rest == "" || e.rest[0] == ')' {
			return args
		}
		end := strings.IndexFunc(e.rest, func(r rune) bool { return isSeparator(r) || r == '(' || r == ')' })
		if end < 0 {
			end = len(e.rest)
		}
		word := e.rest[:end]
		var called bool
		if e.rest, called = strings.CutPrefix(strings.TrimSpace(e.rest[end:]), "("); !called {
			args = append(args, e.operandsOf(word)...)
			continue
		}
		inner := e.list(word, depth+1)
		if e.rest, called = strings.CutPrefix(e.rest, ")"); !called {
			e.fail("the bracket after %s is never closed", scan.Show(word))
		}
		if word == "set" && len(args) == 1 && scan.IsOneOf(function, "in", "notin") {
			args = append(args, inner...)
		} else {
			args = append(args, e.call(word, inner))
		}
	}
}

// operandsOf returns the constant that a word is, or the variables that it refers to.
func (e *expressionParser) operandsOf(word string) (all []*relation.Expr) {
	if id, _, _ := strings.Cut(word, "["); e.arrays[id] == nil && (relation.IsNumeral(word) || e.symbols[word]) {
		all = append(all, relation.Const(word))
	} else {
		list, _ := e.variables(word)
		for _, v := range list {
			all = append(all, relation.Var(v))
		}
	}
	if e.operands += max(len(all), 1); e.operands > relation.MostOperands {
		e.fail("the expression is too long: the limit is %d operands", relation.MostOperands)
	}
	return all
}

func (e *expressionParser) call(name string, args []*relation.Expr) *relation.Expr {
	e.pay(100) // for the memory of its node
	for _, f := range functions {
		if f.name != name {
			continue
		}
		if len(args) < f.least || len(args) > f.most {
			e.fail("%s cannot take %d arguments", name, len(args))
		}
		switch name {
		case "sub":
			return relation.Minus(args[0], args[1])
		case "dist":
			return relation.Apply(f.op, relation.Minus(args[0], args[1]))
		case "sqr":
			return relation.Apply(f.op, args[0], relation.Const("2"))
		case "gt", "ge":
			return relation.Apply(f.op, args[1], args[0])
		case "notin":
			return relation.Apply(relation.Not, relation.Apply(f.op, args...))
		case "imp":
			return relation.Implies(args[0], args[1])
		}
		return relation.Apply(f.op, args...)
	}
	e.fail("not supported in XCSP3: the function %s in an expression", scan.Show(name))
	return nil
}
