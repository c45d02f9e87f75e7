package format

import (
	"slices"
	"strings"

	"tricolor/solver/problem"
)

// readText reads the graph text that people type:
//
//	vertices: a b c    declares vertices, in this order
//	a -- b -- c        edges; "a b", "a, b" and "a -> b" are edges too
//	a: R G             the colors open to a
//	a = R              pins a vertex, and "a -- b = R" an edge
func readText(d *document) {
	b := d.begin(problem.Vertex)
	var notes annotations
	var pins []cursor
	for number, line := range numberedLines(d.text) {
		d.line = number
		c := cursor{line: strings.TrimRight(line, "; \t"), number: number}
		if c.accept("#") {
			notes.note(c)
		} else if start := c; !c.atEnd() && readTextLine(b, &c) {
			pins = append(pins, start)
		}
	}
	checked := map[int]bool{}
	for _, c := range slices.Backward(pins) { // the last pin of a vertex holds
		v := b.vertex(textName(&c, true))
		if checked[v] {
			continue
		}
		checked[v] = true
		list := b.lists[v]
		if list == nil {
			list = problem.RGB()
		}
		if c.accept("="); !slices.Contains(list, c.color()) {
			c.expected("one of the colors " + show(strings.Join(list, " ")))
		}
	}
	if d.opts.Format == "" {
		b.noticeSpacedNames()
	}
	notes.apply(b)
	b.finish()
}

// readTextLine reads one statement, and reports whether it pins a vertex.
func readTextLine(b *builder, c *cursor) (pinsVertex bool) {
	if acceptLabel(c, "vertices") {
		for !c.atEnd() {
			b.vertex(textName(c, false))
			c.accept(",")
		}
		return false
	}
	// A line with a symbol between its names may have spaces inside them.
	bare := withoutComment(outsideQuotes(c.rest()))
	spaced := strings.ContainsAny(bare, ":,") || hasConnector(bare)
	v := b.vertex(textName(c, spaced))
	if c.accept(":") {
		if b.lists[v] != nil {
			c.fail("%s has a second list of colors", show(b.Names[v]))
		}
		b.setList(v, c.colors())
		return false
	}
	first := len(b.Edges)
	for !c.atEnd() && !strings.HasPrefix(c.rest(), "=") {
		symbol := connectorAt(c.rest())
		if symbol == "" && len(b.Edges) > first {
			c.start = c.pos
			c.expected(`"--" or the end of the line (a name with spaces needs double quotes)`)
		}
		if c.pos += len(symbol); symbol == "" {
			c.accept(",")
		}
		next := b.vertex(textName(c, spaced))
		b.link(v, next, symbol == "->" || symbol == "→" || symbol == "<-" || symbol == "-->")
		v = next
	}
	if !c.accept("=") {
		return false
	}
	if pinsVertex = len(b.Edges) == first; pinsVertex {
		put(&b.Pins, v, c.color())
	} else {
		color := c.color()
		if len(b.Edges) > first+1 || !slices.Contains(problem.RGB(), color) {
			c.expected("R, G or B after a single edge")
		}
		put(&b.EdgePins, first, color)
	}
	c.end()
	return pinsVertex
}

// acceptLabel consumes a keyword and its colon if they come next.
func acceptLabel(c *cursor, keyword string) bool {
	if !startsFold(c.rest(), keyword+":") {
		return false
	}
	c.pos += len(keyword) + 1
	return true
}

func textName(c *cursor, spaced bool) string {
	afterSpace := false
	return c.name("the name of a vertex", func(rest string) bool {
		if startsWithAny(rest, ":=,\"") || afterSpace && rest[0] == '#' {
			return true
		}
		if symbol := connectorAt(rest); len(symbol) > 1 || symbol != "" && afterSpace {
			return true
		}
		afterSpace = atSpace(rest)
		return afterSpace && !spaced
	})
}

func withoutComment(line string) string {
	line, _, _ = strings.Cut(line, " #")
	return line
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
	if rest[0] == '-' && atSpace(rest[1:]) {
		return "-"
	}
	return ""
}

func hasConnector(line string) bool {
	for i := 1; i < len(line); i++ {
		if symbol := connectorAt(line[i:]); len(symbol) > 1 || symbol != "" && line[i-1] <= ' ' {
			return true
		}
	}
	return false
}

func (w *writer) text() {
	ids := quotedAll(w.Names)
	w.comment = "#"
	if w.Title != "" {
		w.annotate("title", quoted(w.Title))
	}
	if hasParallelEdges(len(ids), w.Edges) {
		w.annotate("multigraph")
	}
	// Without this line, lists would look like an adjacency list.
	if len(w.Lists) > 0 || len(ids) == 0 || !inOrderOfUse(len(ids), endsOf(w.Edges)) {
		w.wrapped("vertices:", ids)
	}
	for v, list := range w.Lists {
		w.line(append([]string{ids[v] + ":"}, quotedAll(list)...)...)
	}
	for i, e := range w.Edges {
		w.put(ids[e[0]], " -- ", ids[e[1]])
		if pin := w.EdgePins[i]; pin != "" {
			w.put(" = ", quoted(pin))
		}
		w.line()
	}
	for _, v := range pinned(w.Pins, len(ids)) {
		w.line(ids[v], "=", quoted(w.Pins[v]))
	}
	for v, p := range w.Positions {
		w.annotate("at", ids[v], formatReal(p.X), formatReal(p.Y))
	}
	w.annotateSolution(ids)
}

func endsOf(edges [][2]int) []int {
	ends := make([]int, 0, 2*len(edges))
	for _, e := range edges {
		ends = append(ends, e[0], e[1])
	}
	return ends
}

// inOrderOfUse reports whether the uses bring in 0 to n-1, all and in that order.
func inOrderOfUse(n int, uses []int) bool {
	next := 0
	for _, v := range uses {
		if v > next {
			return false
		}
		next = max(next, v+1)
	}
	return next == n
}
