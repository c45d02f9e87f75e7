// Package constraint reads the csp text, in which people type constraint problems.
package constraint

import (
	"strings"

	"tricolor/solver/format/internal/build"
	"tricolor/solver/format/internal/relation"
	"tricolor/solver/format/internal/scan"
	"tricolor/solver/problem"
)

// parser reads lines of three kinds, in any order:
//
//	var a, b: 1..4      declares variables
//	not a=1 b=2         forbids one combination
//	abs(a - b) != 2     a condition that must hold
type parser struct {
	*build.Builder
	domains []*domain // by variable
	// verbatim says that each word of a list is one color, and none a range.
	verbatim   bool
	colors     map[string]bool // of all variables, less the numerals
	longest    int             // of the names of variables and colors that are more than one word
	inRanges   int             // the numbers in all ranges so far
	conditions *relation.Expander
}

// Read reads a typed constraint problem.
func Read(d *build.Document) {
	// An earlier Tricolor wrote a color such as 1..4 without quotes, and never a condition.
	if budget := d.Budget; build.IsAnnotated(d.Text) && !hasConditions(d.Text) {
		if scan.Attempt(func() { read(d, true) }) == nil {
			return
		}
		d.Budget = budget
	}
	read(d, refersToDottedColor(d.Text))
}

func read(d *build.Document, verbatim bool) {
	p := parser{Builder: d.Begin(problem.CSP), verbatim: verbatim}
	var notes build.Annotations
	p.eachLine(func(line string) bool { return strings.HasPrefix(line, "not ") }, func(c scan.Cursor) {
		if c.Accept("#") {
			notes.Note(c)
		} else if acceptVar(&c) {
			p.readVariables(&c)
		}
	})
	p.conditions = relation.NewExpander(p.Builder, func(cause string, args ...any) { scan.Fail(d.Line, 0, cause, args...) })
	p.eachLine(p.readPlainCombination, func(c scan.Cursor) {
		if !c.AtEnd() && !acceptVar(&c) {
			p.readConstraint(c)
		}
	})
	if p.conditions.Rounded {
		p.Notice("a division drops the remainder, so 7 / 2 is 3")
	}
	if p.conditions.NegativeRemainder {
		p.Notice("the remainder of a negative number is negative, so -7 mod 2 is -1")
	}
	p.NoticeColors(p.Lists)
	notes.Apply(p.Builder)
	p.Finish()
}

// eachLine calls read for the lines that a quicker function has not dealt with.
func (p *parser) eachLine(done func(line string) bool, read func(scan.Cursor)) {
	for number, line := range scan.NumberedLines(p.Doc.Text) {
		if p.Doc.Line = number; !done(line) {
			read(scan.Cursor{Line: strings.TrimRight(line, "; \t"), Number: number, Verbatim: p.verbatim})
		}
	}
}

// hasConditions reports whether some line is more than a declaration, a combination or a comment.
func hasConditions(text string) bool {
	for _, line := range scan.NumberedLines(text) {
		c := scan.Cursor{Line: line}
		if !c.AtEnd() && !acceptVar(&c) && (!scan.IsOneOf(c.Field(), "not") || c.Rest() != "()" && hasOperator(c.Rest())) {
			return true
		}
	}
	return false
}

// acceptVar consumes the keyword of a declaration, and not a variable that is called var.
func acceptVar(c *scan.Cursor) bool {
	ahead := *c
	if !scan.IsOneOf(ahead.Field(), "var") || relationAt(ahead.Rest()) != "" && !strings.Contains(ahead.Rest(), ":") {
		return false
	}
	*c = ahead
	return true
}

// readConstraint reads a line as a combination if it is one, and else as a condition.
func (p *parser) readConstraint(c scan.Cursor) {
	terms := c
	if !scan.IsOneOf(terms.Field(), "not") {
		p.readCondition(c)
		return
	}
	var combination []problem.Choice
	asCombination := scan.Attempt(func() { combination = p.readCombination(terms) })
	if asCombination == nil {
		p.Doc.Spend(len(combination), "terms in constraints")
		p.Forbid(combination)
		return
	}
	var condition *relation.Expr
	asCondition := scan.Attempt(func() { condition = p.parseCondition(c) })
	switch {
	case asCondition == nil:
		p.conditions.Require(condition)
	case hasOperator(terms.Rest()):
		panic(scan.Bailout{Err: asCondition})
	default:
		panic(scan.Bailout{Err: asCombination})
	}
}

// readPlainCombination reads the usual line of a large file, "not a=1 b=2" with names of one
// word each. At any other line it does nothing, and reports false.
func (p *parser) readPlainCombination(line string) bool {
	var room [8]problem.Choice
	terms, more := strings.CutPrefix(line, "not ")
	combination := room[:0]
	for more {
		name := terms[:asciiWordLength(terms)]
		rest, equals := strings.CutPrefix(terms[len(name):], "=")
		color := rest[:asciiWordLength(rest)]
		terms, more = strings.CutPrefix(rest[len(color):], " ")
		v, declared := p.Find(name)
		if !equals || !declared || name == "" || !more && terms != "" || len(combination) == len(room) {
			return false
		}
		i, offered := p.domains[v].index[color]
		if !offered {
			return false
		}
		combination = append(combination, problem.Choice{Var: v, Color: i})
	}
	if len(combination) > 0 {
		p.Doc.Spend(len(combination), "terms in constraints")
		p.Forbid(combination)
	}
	return len(combination) > 0
}

func asciiWordLength(text string) int {
	for i := range len(text) {
		if c := text[i]; (c < '0' || c > '9') && (c < 'a' || c > 'z') && (c < 'A' || c > 'Z') && c != '_' {
			return i
		}
	}
	return len(text)
}

// hasOperator reports whether a text has more than the terms of a combination.
func hasOperator(text string) bool {
	text = scan.WithoutComment(scan.OutsideQuotes(text))
	for word := range strings.FieldsSeq(text) {
		if scan.IsOneOf(word, "and", "or", "in", "-") {
			return true
		}
	}
	return strings.ContainsAny(text, "(<>!+*|&≠≤≥")
}

func (p *parser) readCombination(c scan.Cursor) []problem.Choice {
	combination := []problem.Choice{}
	for more := !c.Accept("()"); more; more = !c.AtEnd() {
		name := c.Name("a term such as v=R", func(rest string) bool { return rest[0] == '=' })
		at := c
		if !c.Accept("=") {
			at.Expected("a term such as v=R")
		}
		v, ok := p.Find(name)
		if !ok {
			at.Fail(undeclared, scan.Show(name))
		}
		color := c.Color()
		i, ok := p.domains[v].index[color]
		if !ok {
			c.Fail(notAmongColors, scan.Show(color), scan.Show(name))
		}
		if len(combination) == build.MaxItems {
			c.Fail("too many terms in constraints: the limit is %d", build.MaxItems)
		}
		combination = append(combination, problem.Choice{Var: v, Color: i})
		c.Accept(",")
	}
	c.End()
	return combination
}

const (
	undeclared     = "the variable %s has no var line"
	notAmongColors = "%s is not among the colors of %s"
)
