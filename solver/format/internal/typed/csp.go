package typed

import (
	"strings"

	"tricolor/solver/format/internal/build"
	"tricolor/solver/format/internal/scan"
	"tricolor/solver/problem"
)

// cspParser reads "var v: R G B" and "not v=R w=G". The var lines may come in
// any order with the others.
type cspParser struct {
	*build.Builder
	colors map[varColor]int // the index of each color in its variable's list
}

type varColor struct {
	v     int
	color string
}

// ReadCSP reads a typed constraint problem.
func ReadCSP(d *build.Document) {
	p := cspParser{d.Begin(problem.CSP), map[varColor]int{}}
	var notes build.Annotations
	for number, line := range scan.NumberedLines(d.Text) {
		d.Line = number
		c := scan.Cursor{Line: strings.TrimRight(line, "; \t"), Number: number}
		if c.Accept("#") {
			notes.Note(c)
		} else if key := c.Field(); scan.IsOneOf(key, "var") {
			p.readVariables(&c)
		} else if key != "" && !scan.IsOneOf(key, "not") {
			c.Expected(`"var", "not" or a # comment`)
		}
	}
	for number, line := range scan.NumberedLines(d.Text) {
		d.Line = number
		if c := (scan.Cursor{Line: strings.TrimRight(line, "; \t"), Number: number}); scan.IsOneOf(c.Field(), "not") {
			p.readConstraint(&c)
		}
	}
	p.NoticeColors(p.Lists)
	notes.Apply(p.Builder)
	p.Finish()
}

func (p *cspParser) readVariables(c *scan.Cursor) {
	first := len(p.Names)
	for more := true; more; more = c.Accept(",") {
		name := c.Name("the name of a variable", func(rest string) bool { return rest[0] == ':' || rest[0] == ',' })
		if _, ok := p.Find(name); ok {
			c.Fail("the variable %s is declared twice", scan.Show(name))
		}
		p.Vertex(name)
	}
	if !c.Accept(":") {
		c.Expected(`":" after the variable, as in "var v: R G B"`)
	}
	list := c.Colors()
	p.Doc.Spend(build.Product(len(p.Names)-first, len(list)), "colors in lists")
	for v := first; v < len(p.Names); v++ {
		p.Lists = append(p.Lists, append([]string{}, list...))
		for i, color := range list {
			p.colors[varColor{v, color}] = i
		}
	}
}

func (p *cspParser) readConstraint(c *scan.Cursor) {
	constraint := []problem.Choice{}
	for more := !c.Accept("()"); more; more = !c.AtEnd() {
		name := c.Name("a term such as v=R", func(rest string) bool { return rest[0] == '=' })
		at := *c
		if !c.Accept("=") {
			at.Expected("a term such as v=R")
		}
		v, ok := p.Find(name)
		if !ok {
			at.Fail("the variable %s has no var line", scan.Show(name))
		}
		color := c.Color()
		i, ok := p.colors[varColor{v, color}]
		if !ok {
			c.Fail("%s is not among the colors of %s", scan.Show(color), scan.Show(name))
		}
		p.Doc.Spend(1, "terms in constraints")
		constraint = append(constraint, problem.Choice{Var: v, Color: i})
		c.Accept(",")
	}
	c.End()
	p.Forbid(constraint)
}
