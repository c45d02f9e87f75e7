// Package typed reads what people type: graphs and formulas.
package typed

import (
	"cmp"
	"slices"
	"strings"
	"unicode"

	"tricolor/solver/format/internal/build"
	"tricolor/solver/format/internal/scan"
	"tricolor/solver/problem"
)

// textParser reads the graph text that people type:
//
//	vertices: a b c    declares vertices, in this order
//	a -- b -- c        edges; "a b", "a, b", "a-b", "a ≠ b" and "(a, b)" are edges too
//	a -- b, c          the edges from a to b and to c, as is "a -- {b, c}"
//	a: R G             the colors open to a
//	a = R              pins a vertex, and "a -- b = R" an edge
//	colors = 5         the number of colors, unless a vertex is called "colors"
//
// Semicolons separate statements, and so do commas between whole edges.
type textParser struct {
	*build.Builder
	pins     []scan.Cursor
	edgePins []scan.Cursor // each at its color
	// counts says that a line such as "colors = 5" is about no vertex. Such lines are kept in countLines.
	counts     bool
	countLines []scan.Cursor
	// doubts are where names with spaces first stand without quotes, by vertex.
	doubts     map[int]scan.Cursor
	declared   bool   // there is a line of vertices
	connected  bool   // some line has a connector such as --
	plain      bool   // the first line is one edge with --
	hyphenated bool   // each piece between commas has one hyphen, and so is an edge
	part       string // "vertices" or "edges", below a label that has nothing after it
}

// ReadText reads a typed graph.
func ReadText(d *build.Document) {
	budget := d.Budget
	p, notes := parseText(d, true)
	if slices.ContainsFunc(p.countLines, func(c scan.Cursor) bool { return p.Has(colorsWord(c.Rest())) }) {
		d.Budget = budget
		p, notes = parseText(d, false)
	}
	p.applyColorCount()
	if len(p.Names) == 0 && len(p.Warnings) > len(d.Shared) {
		scan.Fail(0, 0, "the format is not recognized: the text has titles and no graph; %s", scan.Example)
	}
	p.checkDoubts()
	notes.ApplyColorCount(p.Builder)
	p.checkLists()
	p.checkPins()
	notes.Apply(p.Builder)
	p.Finish()
}

func parseText(d *build.Document, counts bool) (*textParser, build.Annotations) {
	p := &textParser{Builder: d.Begin(problem.Vertex), counts: counts}
	head := WithoutColorCount(scan.LeadingLines(d.Text))
	p.connected = slices.ContainsFunc(head, hasConnector)
	p.plain = len(head) > 0 && strings.Count(scan.OutsideQuotes(head[0]), " -- ") == 1
	p.hyphenated = !p.connected && !slices.ContainsFunc(head, func(line string) bool { return hyphenatedCells(line) == nil })
	var notes build.Annotations
	verbatim := build.IsAnnotated(d.Text)
	for number, line := range scan.NumberedLines(d.Text) {
		d.Line = number
		c := scan.Cursor{Line: line, Number: number, Verbatim: verbatim}
		if c.Accept("#") {
			notes.Note(c)
			continue
		}
		if c.Line = withoutRemark(line); c.AtEnd() || p.noteColorCount(c) {
			continue
		}
		if c.Pos += bulletLength(c.Rest()); p.isTitle(c.Rest()) {
			p.Notice("%s", build.TitleNotice(number, line))
		} else {
			p.readLine(c)
		}
	}
	return p, notes
}

// withoutRemark cuts off a comment that follows a statement.
func withoutRemark(line string) string {
	if !strings.ContainsAny(line, "#/%") {
		return line
	}
	for start, end := range scan.Cut(line, " \t") {
		if word := line[start:end]; word == "#" || strings.HasPrefix(word, "//") || strings.HasPrefix(word, "%") && strings.TrimSpace(line[:start]) == "" ||
			strings.HasPrefix(word, "#") && !strings.HasSuffix(strings.TrimSpace(line[:start]), ":") {
			return line[:start]
		}
	}
	return line
}

// bulletLength measures the mark of an item in a list, such as "- ", "3. " or R's "[1] ".
func bulletLength(line string) int {
	mark := scan.FirstField(line)
	numbered := len(mark) > 1 && scan.StartsWithAny(mark[len(mark)-1:], ".)]") && scan.IsNatural(strings.TrimLeft(mark[:len(mark)-1], "(["))
	rest := strings.TrimSpace(line[len(mark):])
	if (numbered || scan.IsOneOf(mark, "-", "*", "•")) && rest != "" && scan.ConnectorAt(rest) == "" && !scan.StartsWithAny(rest, "=:") {
		return len(mark)
	}
	return 0
}

// isTitle reports whether a line above all statements is words about the graph.
func (p *textParser) isTitle(line string) bool {
	if len(p.Names) > 0 || p.Doc.Line > build.MostTitleRows || p.Doc.Opts.Format != "" || p.part != "" || strings.ContainsAny(line, `"=`) {
		return false
	}
	label, after, labeled := strings.Cut(strings.TrimSpace(line), ":")
	words, commas := strings.Fields(label), strings.Count(line, ",")
	switch {
	case partOf(label) != "":
		return scan.IsNatural(strings.TrimSpace(after)) && !strings.HasPrefix(line, "vertices:")
	case len(words) == 0 || p.hyphenated || hasConnector(line) || isEdges(line) || scan.StartsWithAny(line, "({["):
		return false
	case strings.Contains(line, ";") || commas > 0 && len(words) <= 2*(commas+1): // pairs
		return false
	case labeled && after != "":
		return scan.IsOneOf(label, "graph", "title", "name", "example")
	case len(words) == 1 && !labeled:
		return scan.IsOneOf(label, "graph")
	}
	return strings.Count(p.Doc.Text, strings.TrimRight(label, ",")) == 1 && !scan.AreSymbols(label) && (len(words) > 2 || !slices.ContainsFunc(words, func(word string) bool {
		return !scan.IsSymbol(word) && strings.Count(p.Doc.Text, strings.Trim(word, ",")) > 1
	}))
}

// partOf returns the part of a graph that a label announces, or "".
func partOf(label string) string {
	switch plain := strings.ToLower(strings.ReplaceAll(strings.Trim(scan.Clip(label, 20), ": \t"), " ", "")); {
	case scan.IsAmong(plain, "vertices nodes vertexlist"):
		return "vertices"
	case scan.IsAmong(plain, "edges links edgelist constraints borders conflicts"):
		return "edges"
	}
	return ""
}

// cutLabel consumes a label such as "Edges:" and returns its part, or "".
func (p *textParser) cutLabel(c *scan.Cursor) string {
	label, after, found := strings.Cut(scan.Clip(c.Rest(), 40), ":")
	if !found && strings.Contains(label, "-") {
		return ""
	}
	if part := partOf(label); part != "" && (label == "vertices" || !p.Has(label)) {
		if c.Pos += len(label); found {
			c.Pos++
		}
		if strings.TrimSpace(after) == "" && label != "vertices" || part == "edges" {
			p.part = part
		}
		return part
	}
	return ""
}

func (p *textParser) readLine(line scan.Cursor) {
	part := cmp.Or(p.cutLabel(&line), p.part)
	if part == "vertices" && (p.part == "" || !hasConnector(line.Rest())) {
		p.readVertices(line)
		return
	}
	if rest := line.Rest(); strings.Contains(rest, " -- ") && !strings.ContainsAny(rest, ",;") && !strings.HasPrefix(rest, "and ") {
		line.Line = strings.TrimRightFunc(line.Line, unicode.IsSpace)
		p.readStatement(line) // the usual line, which needs no cutting
		return
	}
	for _, c := range pieces(line, ";") {
		parts := pieces(c, ",")
		connected := len(parts) > 1 && hasConnector(parts[0].Rest())
		if len(parts) > 1 && !slices.ContainsFunc(parts, func(c scan.Cursor) bool { return !p.isStatement(c.Rest(), part, connected) }) {
			for _, c := range parts {
				p.readStatements(c, part)
			}
		} else {
			c.Line = c.Line[:c.Pos+len(strings.TrimRight(c.Line[c.Pos:], ", \t"))]
			p.readStatements(c, part)
		}
	}
}

const mostPieces = 1_000_000

// pieces cuts what is left of a line at separators, and leaves out the empty pieces.
func pieces(c scan.Cursor, separators string) (all []scan.Cursor) {
	for start, end := range scan.Cut(c.Line[c.Pos:], separators) {
		piece := scan.Cursor{Line: strings.TrimRightFunc(c.Line[:c.Pos+end], unicode.IsSpace), Number: c.Number, Pos: c.Pos + start, Verbatim: c.Verbatim}
		if piece.Pos < len(piece.Line) {
			if len(all) == mostPieces {
				scan.Fail(c.Number, 0, "too many edges or words on one line: the limit is %d", mostPieces)
			}
			all = append(all, piece)
		}
	}
	return all
}

func (p *textParser) readVertices(c scan.Cursor) {
	p.declared = true
	if rest := strings.TrimRight(c.Rest(), " \t.;"); len(rest) > 1 && scan.StartsWithAny(rest, "{[(") && len(scan.OutsideBrackets(scan.OutsideQuotes(rest))) == 2 {
		c.Line, c.Pos = c.Line[:c.Pos+len(rest)-1], c.Pos+1
	}
	spaced := strings.Contains(scan.OutsideQuotes(c.Rest()), ",") || p.part == "vertices" && !scan.AreSymbols(c.Rest())
	for !c.AtEnd() {
		p.vertex(&c, spaced)
		_ = c.Accept(",") || c.Accept(";")
	}
}

// isStatement reports whether a piece between commas is a whole statement. After an
// edge with a connector, a piece without one is rather a further neighbor.
func (p *textParser) isStatement(piece, part string, afterConnector bool) bool {
	bare := scan.OutsideBrackets(scan.OutsideQuotes(piece))
	_, _, joined := p.SplitPair(piece)
	if hasConnector(piece) || strings.ContainsAny(bare, "=:") || p.hyphenated {
		return true
	}
	if afterConnector {
		return isPair(piece) || p.isDashed(piece)
	}
	return isEdges(piece) || len(strings.Fields(bare)) == 2 || joined && (part == "edges" || !p.connected)
}

// readStatements reads one statement, or words that are each an edge, such as "a--b b--c".
func (p *textParser) readStatements(c scan.Cursor, part string) {
	if ahead := c; ahead.Accept("and ") && scan.ConnectorAt(ahead.Rest()) == "" && !scan.StartsWithAny(ahead.Rest(), "=:") {
		c = ahead
	}
	if cells := hyphenatedCells(c.Rest()); p.hyphenated && len(cells) == 1 {
		p.addPath(cells[0], c.Rest())
		return
	}
	words := pieces(c, " \t")
	if slices.ContainsFunc(words, func(word scan.Cursor) bool { return !p.isEdgeWord(word.Rest(), part) && word.Rest() != "and" }) {
		p.readStatement(c)
		return
	}
	for _, word := range words {
		switch text := word.Rest(); {
		case text == "and":
		case isPair(text):
			word.Line, word.Pos = word.Line[:len(word.Line)-1], word.Pos+1
			p.readStatement(word)
		case hasConnector(text):
			p.readStatement(word)
		default:
			p.readWord(word)
		}
	}
}

// isEdgeWord reports whether a word is a whole edge: "a--b", "(a,b)", "a-b" or, where that is expected, "ab".
func (p *textParser) isEdgeWord(word, part string) bool {
	_, at := scan.FindConnector(scan.OutsideQuotes(word))
	if at > 0 && strings.ContainsFunc(word[at:], func(r rune) bool { return scan.IsWordRune(r) || r == '"' }) || isPair(word) || p.isDashed(word) {
		return true
	}
	_, _, joined := p.SplitPair(word)
	return joined && !p.Has(word) && (part == "edges" || !p.connected && p.Doc.Opts.Format == "")
}

// isDashed reports whether a word is names with hyphens between them. Beside real
// connectors, it is that only if the names are symbols or known.
func (p *textParser) isDashed(word string) bool {
	names := dashedNames(word)
	return names != nil && !p.Has(word) && (!p.connected || !slices.ContainsFunc(names, func(name string) bool { return !scan.IsSymbol(name) && !p.Has(name) }))
}

// readWord reads "a-b-c", or two names that are run together.
func (p *textParser) readWord(c scan.Cursor) {
	word := c.Rest()
	names := dashedNames(word)
	if names == nil {
		u, v, _ := p.SplitPair(word)
		names = []string{u, v}
	}
	p.addPath(names, word)
}

// addPath adds the edges between the names that a word was cut into.
func (p *textParser) addPath(names []string, word string) {
	if p.EdgeCount() == 0 && !p.declared && p.Doc.Opts.Format == "" {
		p.Notice("words such as %s were read as edges; --format csv-noheader reads them as names", scan.Show(word))
	}
	for i := 1; i < len(names); i++ {
		p.Edge(p.Vertex(names[i-1]), p.Vertex(names[i]))
	}
}

func (p *textParser) readStatement(c scan.Cursor) {
	if function, argument, ok := strings.Cut(scan.Clip(c.Rest(), 60), "("); ok && scan.IsOneOf(function, "L", "D", "dom", "domain", "list") && strings.Contains(argument, ") =") {
		c.Pos += len(function) // L(a) = {R, G}
	}
	start := c
	// A line with a symbol between its names may have spaces inside them.
	bare := scan.OutsideQuotes(c.Rest())
	spaced := strings.ContainsAny(bare, ":,") || hasConnector(bare) || p.hasSpacedPin(c)
	tails := p.readEnd(&c, spaced, false)
	if ahead := c; len(tails) == 1 && (c.Accept(":") || c.Accept("∈") || ahead.Accept("=") && scan.StartsWithAny(ahead.Rest(), "{[(") && c.Accept("=")) {
		if v := tails[0]; p.ColorLists[v] != nil {
			c.Fail("%s has a second list of colors", scan.Show(p.Names[v]))
		}
		p.SetList(tails[0], c.Colors())
		return
	}
	first := p.EdgeCount()
	p.readChain(&c, tails, spaced)
	switch {
	case !c.Accept("="):
	case p.EdgeCount() == first && len(tails) == 1:
		build.Put(&p.Pins, tails[0], c.Color())
		p.pins = append(p.pins, start)
	default:
		p.edgePins = append(p.edgePins, c)
		color := c.Color()
		if p.EdgeCount() != first+1 {
			c.Fail("a color can follow only a single edge")
		}
		build.Put(&p.EdgePins, first, color)
	}
	c.End()
}

// hasSpacedPin reports whether a statement pins a known vertex whose name has spaces.
func (p *textParser) hasSpacedPin(c scan.Cursor) bool {
	name, _, pins := strings.Cut(c.Rest(), "=")
	return pins && p.Has(strings.TrimSpace(name))
}
