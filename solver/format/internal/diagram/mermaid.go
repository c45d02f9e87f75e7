package diagram

import (
	"slices"
	"strings"

	"tricolor/solver/format/internal/build"
	"tricolor/solver/format/internal/scan"
	"tricolor/solver/problem"
)

// mermaidParser reads a flowchart of Mermaid.
type mermaidParser struct {
	*build.Builder
	scan.Cursor
	groups map[string]bool // the ids of subgraphs
}

// IsMermaid reports whether leading lines open a flowchart, or are the body of one.
func IsMermaid(head []string) bool {
	if head[0] == "---" { // settings, up to the next such line
		head = head[min(slices.Index(head[1:], "---")+2, len(head)-1):]
	}
	first, _, _ := strings.Cut(head[0], ";")
	words := strings.Fields(scan.Clip(first, 100))
	switch {
	case len(words) > 1 && scan.IsOneOf(words[0], "graph", "flowchart"):
		return isDirection(words[1])
	case len(words) == 1 && scan.IsOneOf(words[0], "graph", "flowchart"):
		return len(head) > 1 && strings.Contains(head[1], "--") && !strings.HasPrefix(head[1], "{")
	}
	return !scan.StartsWithAny(head[0], `{["<`) && slices.ContainsFunc(head, isMermaidLink)
}

func isDirection(word string) bool { return scan.IsOneOf(word, "TD", "TB", "BT", "LR", "RL") }

// ReadMermaid reads a flowchart. A node is named by its text if it has one.
func ReadMermaid(d *build.Document) {
	p := mermaidParser{Builder: d.Begin(problem.Vertex), groups: map[string]bool{}}
	opened, inSettings := false, false
	for number, line := range scan.NumberedLines(d.Text) {
		d.Line = number
		line, _, _ = strings.Cut(line, "%%")
		if strings.TrimSpace(line) == "---" && !opened {
			inSettings = !inSettings
			continue
		}
		for p.Cursor = (scan.Cursor{Line: line, Number: number}); !inSettings && !p.AtEnd(); {
			if !p.Accept(";") {
				p.readStatement(opened)
				opened = true
			}
		}
	}
	for _, id := range p.Names {
		if p.groups[id] {
			scan.Fail(0, 0, "a link to the subgraph %s is not an edge between two vertices", scan.Show(id))
		}
	}
	p.Finish()
}

func (p *mermaidParser) readStatement(opened bool) {
	statement, _, _ := strings.Cut(p.Rest(), ";")
	ahead := p.Cursor
	ahead.Line = p.Line[:p.Pos+len(statement)]
	switch word := ahead.Field(); {
	case scan.IsOneOf(word, "graph", "flowchart"):
		if opened {
			ahead.Fail("a second diagram starts here: open one at a time")
		}
		if p.Pos = ahead.Pos; isDirection(ahead.Field()) {
			p.Pos = ahead.Pos
		}
	case word == "subgraph":
		p.groups[ahead.Rest()[:idLength(ahead.Rest())]] = true
		p.Pos = len(ahead.Line)
	case scan.IsAmong(word, "end direction style classDef class linkStyle click accTitle: accDescr:"):
		p.Pos = len(ahead.Line)
	default:
		p.readChain()
	}
}

// readChain reads nodes with links between them. Several nodes with & between them are one end.
func (p *mermaidParser) readChain() {
	for tails := p.readNodes(); !p.AtEnd() && !p.Accept(";"); {
		link := p.readLink()
		heads := p.readNodes()
		if link[0] == '~' {
			p.Notice("invisible links (~~~) were not read as edges")
			tails = nil
		}
		for _, u := range tails {
			for _, v := range heads {
				p.Link(u, v, scan.IsArrow(link))
			}
		}
		tails = heads
	}
}

func idLength(rest string) int {
	for i, r := range rest {
		inner := i > 0 && (r == '-' || r == '.') && i+1 < len(rest) && !scan.EndsVariable(rest[i+1:])
		if !scan.IsWordRune(r) && !inner {
			return i
		}
	}
	return len(rest)
}

func (p *mermaidParser) readNodes() (nodes []int) {
	for more := true; more; more = p.Accept("&") {
		size := idLength(p.Rest())
		if p.Start = p.Pos; size == 0 {
			p.Expected("the id of a node")
		}
		v := p.Vertex(p.Line[p.Pos : p.Pos+size])
		p.Pos += size
		if p.Label(v, p.readShape()); p.Accept(":::") {
			p.Pos += idLength(p.Rest())
		}
		nodes = append(nodes, v)
	}
	return nodes
}

// readShape reads what may follow an id, such as [text] or ((text)), and returns the text.
func (p *mermaidParser) readShape() string {
	settings := p.Accept("@")
	rest := p.Rest()
	if !scan.StartsWithAny(rest, "[({>") {
		return ""
	}
	depth, quoted := 0, false
	for i := range len(rest) {
		switch c := rest[i]; {
		case c == '"':
			quoted = !quoted
		case quoted:
		case i == 0 || c == '[' || c == '(' || c == '{':
			depth++
		case c == ']' || c == ')' || c == '}':
			depth--
		}
		if depth == 0 {
			if p.Pos += i + 1; settings {
				return ""
			}
			if _, text, ok := strings.Cut(rest[:i], `"`); ok {
				return strings.Trim(text[:max(strings.LastIndexByte(text, '"'), 0)], "`")
			}
			return strings.Trim(rest[:i], `[](){}>/\ `)
		}
	}
	p.Start = p.Pos
	p.Fail("this bracket is never closed")
	return ""
}

// linkLength measures a link such as ---, -->, <==>, -.-> or --o at the start of a text.
func linkLength(rest string) int {
	start := 0
	if scan.StartsWithAny(rest, "<ox") {
		start = 1
	}
	end := len(rest) - len(strings.TrimLeft(rest[start:], "-=.~"))
	if end-start < 2 && !strings.HasPrefix(rest, "->") {
		return 0
	}
	if after := rest[end:]; strings.HasPrefix(after, ">") || scan.StartsWithAny(after, "ox") && scan.AtSpace(after[1:]) {
		end++
	}
	return end
}

// readLink reads a link with its text, which stands inside it or between bars after it.
func (p *mermaidParser) readLink() string {
	rest := p.Rest()
	link := rest[:linkLength(rest)]
	if p.Start = p.Pos; link == "" {
		p.Expected("a link such as --- or -->")
	}
	p.Pos += len(link)
	if opening := strings.TrimPrefix(link, "<"); opening == "--" || opening == "==" || opening == "-." {
		const longestText = 200
		rest = p.Rest()
		if end := strings.Index(scan.Clip(rest, longestText), string([]byte{opening[1], opening[0]})); end > 0 {
			if closing := rest[end : end+linkLength(rest[end:])]; closing != opening {
				p.Pos += end + len(closing)
				link += closing
			}
		}
	}
	if p.Accept("|") {
		text, _, closed := strings.Cut(p.Rest(), "|")
		if !closed {
			p.Fail("the text of this link is never closed")
		}
		p.Pos += len(text) + 1
	}
	return link
}

// isMermaidLink reports whether a line has a link with a shape before it or a text after it.
func isMermaidLink(line string) bool {
	marks := []string{"] -->", "] ---", ") -->", ") ---", "-->|", "---|"}
	return !scan.StartsWithAny(line, "|-:") && slices.ContainsFunc(marks, func(mark string) bool { return strings.Contains(line, mark) })
}
