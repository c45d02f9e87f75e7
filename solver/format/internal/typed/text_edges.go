package typed

import (
	"cmp"
	"slices"
	"strings"

	"tricolor/solver/format/internal/build"
	"tricolor/solver/format/internal/scan"
)

// readChain reads the connectors and ends that follow a first end.
func (p *textParser) readChain(c *scan.Cursor, tails []int, spaced bool) {
	for links := 0; !c.AtEnd() && (!strings.HasPrefix(c.Rest(), "=") || scan.ConnectorAt(c.Rest()) != ""); links++ {
		symbol := p.readConnector(c)
		if symbol == "" && links > 0 {
			c.Start = c.Pos
			c.Expected(`"--" or the end of the line (a name with spaces needs double quotes)`)
		}
		if symbol == "" {
			c.Accept(",")
		}
		if len(tails) == 0 {
			c.Fail("the brackets before this hold no vertex")
		}
		heads := p.readEnd(c, spaced, len(tails) == 1 && strings.HasPrefix(p.Names[tails[0]], "("))
		if p.readExtras(c); symbol != "" && links == 0 && strings.HasPrefix(c.Rest(), ",") {
			heads = append(heads, p.readMoreNeighbors(c, scan.IsReal(p.Names[tails[0]]))...)
		}
		isSpaced := func(v int) bool { return strings.Contains(p.Names[v], " ") }
		if tight := !scan.AtSpace(c.Line[max(c.Start-1, 0):]); links > 1 && tight && slices.ContainsFunc(tails, isSpaced) && slices.ContainsFunc(heads, isSpaced) {
			c.Fail("it is not clear whether a space is inside a name or between two edges: put commas between edges, or spaces around --")
		}
		if name := p.Names[slices.Max(append(heads, tails...))]; strings.ContainsAny(symbol, "≠=") && !scan.IsArrow(symbol) && scan.IsColorWord(name) && len(name) > 1 {
			c.Fail("%s is a color, and an edge joins two vertices: to rule it out, list the other colors, as in \"a: G B\"", scan.Show(name))
		}
		for _, u := range tails {
			for _, v := range heads {
				p.Link(u, v, scan.IsArrow(symbol))
			}
		}
		tails = heads
	}
}

// readConnector reads the symbol for an edge, which may have a weight in it, or returns "".
func (p *textParser) readConnector(c *scan.Cursor) string {
	symbol, weight := weightedConnectorAt(c.Rest())
	if p.Weigh(weight); symbol == "" {
		symbol = scan.ConnectorAt(c.Rest())
	}
	c.Pos += len(symbol)
	return symbol
}

// readExtras reads what may follow an edge: a weight as in "(5)" or ": 5", or attributes in square brackets.
func (p *textParser) readExtras(c *scan.Cursor) {
	size, weight := extrasAt(c.Rest())
	if ahead := *c; size == 0 && ahead.Accept(":") && scan.IsReal(scan.FirstField(ahead.Rest())) {
		weight = ahead.Field()
		size = ahead.Pos - c.Pos
	}
	p.Weigh(weight)
	c.Pos += size
}

// readEnd reads a vertex, or several in brackets. Parentheses hold one vertex
// that is a tuple if they come first, or if the end before was one.
func (p *textParser) readEnd(c *scan.Cursor, spaced, afterTuple bool) (vertices []int) {
	rest := c.Rest()
	if !scan.StartsWithAny(rest, "{[(") {
		return []int{p.vertex(c, spaced)}
	}
	end := strings.IndexByte(rest, "}])"[strings.IndexByte("{[(", rest[0])])
	if c.Start = c.Pos; end < 0 {
		c.Fail("this bracket is never closed")
	}
	inside := scan.Cursor{Line: c.Line[:c.Pos+end], Number: c.Number, Pos: c.Pos + 1}
	isFirst := !strings.ContainsFunc(scan.Clip(c.Line[max(c.Pos-4, 0):c.Pos], 4), func(r rune) bool { return !strings.ContainsRune(" \t,;", r) })
	if c.Pos += end + 1; rest[0] == '(' && (afterTuple || isFirst) && strings.Contains(rest[:end], ",") {
		return []int{p.Vertex("(" + strings.Join(scan.Pieces(rest[1:end], ","), ", ") + ")")}
	}
	for spaced = strings.Contains(scan.OutsideQuotes(rest[:end]), ","); !inside.AtEnd(); _ = inside.Accept(",") || inside.Accept(";") {
		vertices = append(vertices, p.vertex(&inside, spaced))
	}
	if len(vertices) == 0 && isFirst {
		c.Expected("the name of a vertex")
	}
	return vertices
}

// vertex reads a name. One without quotes must look like one.
func (p *textParser) vertex(c *scan.Cursor, spaced bool) int {
	quoted := strings.HasPrefix(c.Rest(), `"`)
	name := textName(c, spaced)
	if v, known := p.Find(name); known || quoted {
		if !known {
			v = p.Vertex(name)
		}
		return v
	}
	if len(name) > 2 && name[0] == '\'' && strings.Index(name[1:], "'") == len(name)-2 && !p.isLiteral() {
		return p.Vertex(name[1 : len(name)-1])
	}
	if stem, ok := strings.CutSuffix(name, "."); ok && c.AtEnd() && !p.declared && (p.Has(stem) || scan.IsSymbol(stem)) {
		if !p.isLiteral() { // it ends a sentence
			return p.Vertex(stem)
		}
		p.Notice("%s was read as a name with a period", scan.Show(name))
	}
	stem, weight, _ := strings.Cut(name, " ")
	if scan.IsReal(weight) && scan.IsSymbol(stem) && !scan.IsReal(stem) && c.AtEnd() && len(p.Names) > 0 && !strings.Contains(p.Names[0], " ") {
		p.Weigh(weight)
		return p.Vertex(stem)
	}
	if oddity := scan.Oddity(name); oddity != "" && !scan.IsBare(name) || scan.AreSymbols(name) {
		c.Fail("%s has %s: put commas between neighbors, semicolons between edges, and double quotes around such a name",
			scan.Show(name), cmp.Or(oddity, "several names in it"))
	}
	if oddity := scan.Oddity(name); oddity != "" && !p.declared { // an earlier Tricolor wrote some such names without quotes
		p.Notice("%s has %s, and was read as one name", scan.Show(name), oddity)
	}
	if strings.ContainsAny(name, " (") {
		build.Put(&p.doubts, len(p.Names), *c)
	}
	return p.Vertex(name)
}

func textName(c *scan.Cursor, spaced bool) string {
	afterSpace, depth := false, 0
	return c.Name("the name of a vertex", func(rest string) bool {
		if rest[0] == ')' && depth > 0 {
			depth--
		}
		if depth > 0 {
			return false
		}
		if scan.StartsWithAny(rest, ":=,;\"") || afterSpace && rest[0] == '#' || strings.HasPrefix(rest, "∈") {
			return true
		}
		if symbol := scan.ConnectorAt(rest); len(symbol) > 1 || symbol != "" && afterSpace {
			return true
		}
		if symbol, _ := weightedConnectorAt(rest); symbol != "" && (afterSpace || strings.Contains(symbol, "(")) {
			return true
		}
		if size, _ := extrasAt(rest); size > 0 && afterSpace {
			return true
		}
		if afterSpace = scan.AtSpace(rest); rest[0] == '(' && strings.Contains(scan.Clip(rest, 40), ")") {
			depth++
		}
		return afterSpace && !spaced
	})
}

// weightedConnectorAt returns a connector such as "-(3)-" or "--3-->" that a text starts with, and its weight.
func weightedConnectorAt(rest string) (symbol, weight string) {
	if !strings.HasPrefix(rest, "-") {
		return "", ""
	}
	rest = scan.Clip(rest, 32)
	inner := strings.TrimLeft(rest, "-")
	end := strings.IndexAny(inner, "->")
	if end <= 0 {
		return "", ""
	}
	weight, after := inner[:end], strings.TrimPrefix(strings.TrimLeft(inner[end:], "-"), ">")
	if bare := strings.Trim(weight, "()[]"); scan.IsReal(bare) && (len(bare) == len(weight)-2 || bare == weight && scan.AtSpace(after)) {
		return rest[:len(rest)-len(after)], bare
	}
	return "", ""
}

// extrasAt measures a weight or attributes in brackets that a text starts with.
func extrasAt(rest string) (size int, weight string) {
	if !scan.StartsWithAny(rest, "([") {
		return 0, ""
	}
	end := strings.IndexAny(scan.Clip(rest, 200), ")]")
	if end < 0 {
		return 0, ""
	}
	inside := strings.TrimSpace(rest[1:end])
	if key, value, keyed := strings.Cut(inside, "="); keyed && (rest[0] == '[' || scan.IsOneOf(strings.TrimSpace(key), "weight", "w", "cost")) {
		if scan.IsOneOf(strings.TrimSpace(key), "weight", "w", "cost") {
			weight = strings.TrimSpace(value)
		}
		return end + 1, weight
	}
	if inside = strings.TrimLeft(strings.TrimPrefix(inside, "weight"), ": "); scan.IsReal(inside) && !strings.Contains(inside, ",") {
		return end + 1, inside
	}
	return 0, ""
}

// isLiteral reports whether single quotes and periods belong to the names. They
// do in the text pane, and in a text like those that Tricolor writes.
func (p *textParser) isLiteral() bool {
	return p.declared || p.Doc.Opts.Format != "" || p.plain
}

// readMoreNeighbors reads what follows an edge after commas. Unless the vertices are
// numbered, a last number is a weight.
func (p *textParser) readMoreNeighbors(c *scan.Cursor, numbered bool) (neighbors []int) {
	if c.Start = c.Pos; hasConnector(c.Rest()) {
		c.Fail("it is not clear where an edge ends here: put a semicolon between edges, or braces around neighbors")
	}
	for ; c.Accept(","); p.readExtras(c) {
		if rest := c.Rest(); !numbered && len(rest) < 40 && scan.IsReal(rest) {
			p.Weigh(c.Field())
		} else {
			c.Accept("and ")
			neighbors = append(neighbors, p.vertex(c, true))
		}
	}
	return neighbors
}
