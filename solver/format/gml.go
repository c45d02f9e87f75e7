package format

import (
	"cmp"
	"strings"
	"unicode"

	"tricolor/solver/problem"
)

// isGML looks for "graph [", which may follow keys such as Creator and Version.
func isGML(head []string) bool {
	for i, line := range head {
		line = outsideQuotes(line[:min(len(line), 1000)])
		before, _, bracket := strings.Cut(line, "[")
		words := strings.Fields(before)
		if len(words)%2 == 1 && isOneOf(words[len(words)-1], "graph") && !strings.ContainsAny(before, ":=,") {
			return bracket || i+1 < len(head) && head[i+1][0] == '['
		}
	}
	return false
}

// gmlParser reads Himsolt's GML: lists of keys and values.
type gmlParser struct {
	*document
	pos int
}

func readGML(d *document) {
	p := gmlParser{document: d}
	top := node{children: p.readList(-1, 0)}
	for _, graph := range top.all("graph") {
		readGMLGraph(d.begin(problem.Vertex), graph)
	}
}

func readGMLGraph(b *builder, graph *node) {
	b.Title = graph.value("name", "label")
	for _, n := range graph.all("node") {
		id := n.get("id", "label", "name")
		if id == nil {
			b.doc.failIn(n, "the node has no id")
		}
		v := b.declare(id, id.text)
		b.label(v, cmp.Or(n.value("label"), n.value("name"), n.get("LabelGraphics").value("text")))
		for _, holder := range []*node{n, n.get("graphics"), n.get("graphics").get("center")} {
			b.placeAt(v, holder.value("x"), holder.value("y"), false)
		}
	}
	directed := graph.value("directed") == "1"
	for _, e := range graph.all("edge") {
		b.link(b.declared(e, "source"), b.declared(e, "target"), directed)
		b.weigh(e.value("weight", "value"))
	}
	b.finish()
}

// rest skips white space and comments.
func (p *gmlParser) rest() string {
	for {
		rest := strings.TrimLeftFunc(p.text[p.pos:], unicode.IsSpace)
		if p.pos = len(p.text) - len(rest); !strings.HasPrefix(rest, "#") {
			return rest
		}
		comment, _, _ := strings.Cut(rest, "\n")
		p.pos += len(comment)
	}
}

func (p *gmlParser) word() string {
	rest := p.rest()
	if end := strings.IndexFunc(rest, func(r rune) bool { return unicode.IsSpace(r) || r == '[' || r == ']' || r == '"' }); end >= 0 {
		rest = rest[:end]
	}
	p.pos += len(rest)
	return rest
}

// readList reads up to the bracket that closes the one at open, or at the top
// level up to the end.
func (p *gmlParser) readList(open, depth int) (list []node) {
	for {
		rest := p.rest()
		switch {
		case rest == "" && depth > 0:
			failAt(p.text, open, `this "[" is never closed`)
		case rest == "":
			return list
		case rest[0] == ']' && depth > 0:
			p.pos++
			return list
		}
		p.grow(p.pos, depth)
		n := node{offset: int32(p.pos)}
		n.key = p.word()
		if n.key == "" || isReal(n.key) {
			p.failIn(&n, "expected a key, found %s", show(firstField(rest)))
		}
		p.readValue(&n, depth)
		list = append(list, n)
	}
}

func (p *gmlParser) readValue(n *node, depth int) {
	switch rest := p.rest(); {
	case rest == "" || rest[0] == ']':
		p.failIn(n, "the key %s has no value", show(n.key))
	case rest[0] == '[':
		p.pos++
		n.kind, n.children = objectNode, p.readList(p.pos-1, depth+1)
	case rest[0] == '"':
		text, _, closed := strings.Cut(rest[1:], `"`)
		if !closed {
			failAt(p.text, p.pos, "this string is never closed")
		}
		p.pos += len(text) + len(`""`)
		n.text = unescapedEntities(text)
	default:
		if n.text = p.word(); isOneOf(n.text, "node", "edge") && strings.HasPrefix(p.rest(), "[") {
			p.failIn(n, "the key %s has no value", show(n.key))
		}
	}
}
