package markup

import (
	"cmp"
	"strings"
	"unicode"

	"tricolor/solver/format/internal/build"
	"tricolor/solver/format/internal/scan"
	"tricolor/solver/format/internal/tree"
	"tricolor/solver/problem"
)

// IsGML looks for "graph [", which may follow keys such as Creator and Version.
func IsGML(head []string) bool {
	for i, line := range head {
		line = scan.OutsideQuotes(line[:min(len(line), 1000)])
		before, _, bracket := strings.Cut(line, "[")
		words := strings.Fields(before)
		if len(words)%2 == 1 && scan.IsOneOf(words[len(words)-1], "graph") && !strings.ContainsAny(before, ":=,") {
			return bracket || i+1 < len(head) && head[i+1][0] == '['
		}
	}
	return false
}

// gmlParser reads Himsolt's GML: lists of keys and values.
type gmlParser struct {
	*build.Document
	pos int
}

func ReadGML(d *build.Document) {
	p := gmlParser{Document: d}
	top := tree.Node{Children: p.readList(-1, 0)}
	for _, graph := range top.All("graph") {
		readGMLGraph(d.Begin(problem.Vertex), graph)
	}
}

func readGMLGraph(b *build.Builder, graph *tree.Node) {
	b.Title = graph.Value("name", "label")
	for _, n := range graph.All("node") {
		id := n.Get("id", "label", "name")
		if id == nil {
			tree.FailIn(b.Doc, n, "the node has no id")
		}
		v := tree.Declare(b, id, id.Text)
		b.Label(v, cmp.Or(n.Value("label"), n.Value("name"), n.Get("LabelGraphics").Value("text")))
		for _, holder := range []*tree.Node{n, n.Get("graphics"), n.Get("graphics").Get("center")} {
			b.PlaceAt(v, holder.Value("x"), holder.Value("y"), false)
		}
	}
	directed := graph.Value("directed") == "1"
	for _, e := range graph.All("edge") {
		b.Link(tree.Declared(b, e, "source"), tree.Declared(b, e, "target"), directed)
		b.Weigh(e.Value("weight", "value"))
	}
	b.Finish()
}

// rest skips white space and comments.
func (p *gmlParser) rest() string {
	for {
		rest := strings.TrimLeftFunc(p.Text[p.pos:], unicode.IsSpace)
		if p.pos = len(p.Text) - len(rest); !strings.HasPrefix(rest, "#") {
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
func (p *gmlParser) readList(open, depth int) (list []tree.Node) {
	for {
		rest := p.rest()
		switch {
		case rest == "" && depth > 0:
			scan.FailAt(p.Text, open, `this "[" is never closed`)
		case rest == "":
			return list
		case rest[0] == ']' && depth > 0:
			p.pos++
			return list
		}
		p.Grow(p.pos, depth)
		n := tree.Node{Offset: int32(p.pos)}
		n.Key = p.word()
		if n.Key == "" || scan.IsReal(n.Key) {
			tree.FailIn(p.Document, &n, "expected a key, found %s", scan.Show(scan.FirstField(rest)))
		}
		p.readValue(&n, depth)
		list = append(list, n)
	}
}

func (p *gmlParser) readValue(n *tree.Node, depth int) {
	switch rest := p.rest(); {
	case rest == "" || rest[0] == ']':
		tree.FailIn(p.Document, n, "the key %s has no value", scan.Show(n.Key))
	case rest[0] == '[':
		p.pos++
		n.Kind, n.Children = tree.ObjectNode, p.readList(p.pos-1, depth+1)
	case rest[0] == '"':
		text, _, closed := strings.Cut(rest[1:], `"`)
		if !closed {
			scan.FailAt(p.Text, p.pos, "this string is never closed")
		}
		p.pos += len(text) + len(`""`)
		n.Text = scan.UnescapedEntities(text)
	default:
		if n.Text = p.word(); scan.IsOneOf(n.Text, "node", "edge") && strings.HasPrefix(p.rest(), "[") {
			tree.FailIn(p.Document, n, "the key %s has no value", scan.Show(n.Key))
		}
	}
}
