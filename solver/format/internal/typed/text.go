// Package typed reads what people type: graphs, constraint problems and formulas.
package typed

import (
	"slices"
	"strings"

	"tricolor/solver/format/internal/build"
	"tricolor/solver/format/internal/scan"
	"tricolor/solver/problem"
)

// ReadText reads the graph text that people type:
//
//	vertices: a b c    declares vertices, in this order
//	a -- b -- c        edges; "a b", "a, b" and "a -> b" are edges too
//	a: R G             the colors open to a
//	a = R              pins a vertex, and "a -- b = R" an edge
func ReadText(d *build.Document) {
	b := d.Begin(problem.Vertex)
	var notes build.Annotations
	var pins []scan.Cursor
	for number, line := range scan.NumberedLines(d.Text) {
		d.Line = number
		c := scan.Cursor{Line: strings.TrimRight(line, "; \t"), Number: number}
		if c.Accept("#") {
			notes.Note(c)
		} else if start := c; !c.AtEnd() && readTextLine(b, &c) {
			pins = append(pins, start)
		}
	}
	checked := map[int]bool{}
	for _, c := range slices.Backward(pins) { // the last pin of a vertex holds
		v := b.Vertex(textName(&c, true))
		if checked[v] {
			continue
		}
		checked[v] = true
		list := b.ColorLists[v]
		if list == nil {
			list = problem.RGB()
		}
		if c.Accept("="); !slices.Contains(list, c.Color()) {
			c.Expected("one of the colors " + scan.Show(strings.Join(list, " ")))
		}
	}
	if d.Opts.Format == "" {
		b.NoticeSpacedNames()
	}
	notes.Apply(b)
	b.Finish()
}

// readTextLine reads one statement, and reports whether it pins a vertex.
func readTextLine(b *build.Builder, c *scan.Cursor) (pinsVertex bool) {
	if scan.AcceptLabel(c, "vertices") {
		for !c.AtEnd() {
			b.Vertex(textName(c, false))
			c.Accept(",")
		}
		return false
	}
	// A line with a symbol between its names may have spaces inside them.
	bare := scan.WithoutComment(scan.OutsideQuotes(c.Rest()))
	spaced := strings.ContainsAny(bare, ":,") || HasConnector(bare)
	v := b.Vertex(textName(c, spaced))
	if c.Accept(":") {
		if b.ColorLists[v] != nil {
			c.Fail("%s has a second list of colors", scan.Show(b.Names[v]))
		}
		b.SetList(v, c.Colors())
		return false
	}
	first := len(b.Edges)
	for !c.AtEnd() && !strings.HasPrefix(c.Rest(), "=") {
		symbol := connectorAt(c.Rest())
		if symbol == "" && len(b.Edges) > first {
			c.Start = c.Pos
			c.Expected(`"--" or the end of the line (a name with spaces needs double quotes)`)
		}
		if c.Pos += len(symbol); symbol == "" {
			c.Accept(",")
		}
		next := b.Vertex(textName(c, spaced))
		b.Link(v, next, symbol == "->" || symbol == "→" || symbol == "<-" || symbol == "-->")
		v = next
	}
	if !c.Accept("=") {
		return false
	}
	if pinsVertex = len(b.Edges) == first; pinsVertex {
		build.Put(&b.Pins, v, c.Color())
	} else {
		color := c.Color()
		if len(b.Edges) > first+1 || !slices.Contains(problem.RGB(), color) {
			c.Expected("R, G or B after a single edge")
		}
		build.Put(&b.EdgePins, first, color)
	}
	c.End()
	return pinsVertex
}

func textName(c *scan.Cursor, spaced bool) string {
	afterSpace := false
	return c.Name("the name of a vertex", func(rest string) bool {
		if scan.StartsWithAny(rest, ":=,\"") || afterSpace && rest[0] == '#' {
			return true
		}
		if symbol := connectorAt(rest); len(symbol) > 1 || symbol != "" && afterSpace {
			return true
		}
		afterSpace = scan.AtSpace(rest)
		return afterSpace && !spaced
	})
}

// connectorAt returns the symbol for an edge that a text starts with, or "".
func connectorAt(rest string) string {
	if rest == "" || rest[0] != '-' && rest[0] != '<' && rest[0] < 0x80 {
		return ""
	}
	for _, symbol := range [...]string{"-->", "---", "<->", "--", "->", "<-", "—", "–", "→", "↔"} {
		if strings.HasPrefix(rest, symbol) {
			return symbol
		}
	}
	if rest[0] == '-' && scan.AtSpace(rest[1:]) {
		return "-"
	}
	return ""
}

func HasConnector(line string) bool {
	for i := 1; i < len(line); i++ {
		if symbol := connectorAt(line[i:]); len(symbol) > 1 || symbol != "" && line[i-1] <= ' ' {
			return true
		}
	}
	return false
}
