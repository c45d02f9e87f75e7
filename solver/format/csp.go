package format

import (
	"strings"

	"tricolor/solver/problem"
)

// cspParser reads "var v: R G B" and "not v=R w=G". The var lines may come in
// any order with the others.
type cspParser struct {
	*builder
	colors map[varColor]int // the index of each color in its variable's list
}

type varColor struct {
	v     int
	color string
}

func readCSP(d *document) {
	p := cspParser{d.begin(problem.CSP), map[varColor]int{}}
	var notes annotations
	for number, line := range numberedLines(d.text) {
		d.line = number
		c := cursor{line: line, number: number}
		if c.accept("#") {
			notes.note(c)
		} else if key := c.field(); isOneOf(key, "var") {
			p.readVariables(&c)
		} else if key != "" && !isOneOf(key, "not") {
			c.expected(`"var", "not" or a # comment`)
		}
	}
	for number, line := range numberedLines(d.text) {
		d.line = number
		if c := (cursor{line: line, number: number}); isOneOf(c.field(), "not") {
			p.readConstraint(&c)
		}
	}
	notes.apply(p.builder)
	p.finish()
}

func (p *cspParser) readVariables(c *cursor) {
	first := len(p.Names)
	for more := true; more; more = c.accept(",") {
		name := c.name("the name of a variable", func(rest string) bool { return rest[0] == ':' || rest[0] == ',' })
		if _, ok := p.find(name); ok {
			c.fail("the variable %s is declared twice", show(name))
		}
		p.vertex(name)
	}
	if !c.accept(":") {
		c.expected(`":" after the variable, as in "var v: R G B"`)
	}
	list := c.colors()
	p.doc.spend(product(len(p.Names)-first, len(list)), "colors in lists")
	for v := first; v < len(p.Names); v++ {
		p.Lists = append(p.Lists, append([]string{}, list...))
		for i, color := range list {
			p.colors[varColor{v, color}] = i
		}
	}
}

func (p *cspParser) readConstraint(c *cursor) {
	constraint := []problem.Choice{}
	for more := !c.accept("()"); more; more = !c.atEnd() {
		name := c.name("a term such as v=R", func(rest string) bool { return rest[0] == '=' })
		at := *c
		if !c.accept("=") {
			at.expected("a term such as v=R")
		}
		v, ok := p.find(name)
		if !ok {
			at.fail("the variable %s has no var line", show(name))
		}
		color := c.color()
		i, ok := p.colors[varColor{v, color}]
		if !ok {
			c.fail("%s is not among the colors of %s", show(color), show(name))
		}
		p.doc.spend(1, "terms in constraints")
		constraint = append(constraint, problem.Choice{Var: v, Color: i})
		c.accept(",")
	}
	c.end()
	p.Constraints = append(p.Constraints, constraint)
}

func (w *writer) csp() {
	ids := quotedAll(w.Names)
	w.comment = "#"
	if len(ids) == 0 {
		w.annotate("csp")
	}
	for v, id := range ids {
		w.line(strings.TrimSpace("var " + id + ": " + strings.Join(quotedAll(w.Colors(v)), " ")))
	}
	for _, constraint := range w.Constraints {
		w.put("not")
		if len(constraint) == 0 {
			w.put(" ()")
		}
		for _, c := range constraint {
			w.put(" ", ids[c.Var], "=", quoted(w.Colors(c.Var)[c.Color]))
		}
		w.line()
	}
	w.annotateAll(ids)
}
