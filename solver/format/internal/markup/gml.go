package markup

import (
	"cmp"
	"slices"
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
		before, after, bracket := strings.Cut(line, "[")
		words := strings.Fields(before)
		if len(words)%2 == 1 && scan.IsOneOf(words[len(words)-1], "graph") && !strings.ContainsAny(before, ":=,") {
			// Mathematica's Graph[…] starts with a list or a call, and GML with a key.
			inside := after + " " + scan.Clip(strings.Join(head[i+1:], " "), 100)
			if !bracket {
				inside, bracket = strings.CutPrefix(strings.TrimSpace(inside), "[")
			}
			key := scan.FirstField(inside)
			return bracket && (!strings.ContainsAny(key, "{[,") || scan.StartsFold(key, "node[") || scan.StartsFold(key, "edge["))
		}
	}
	return false
}

// gmlParser reads Himsolt's GML: lists of keys and values.
type gmlParser struct {
	*tree.Tree
	text string
	pos  int
}

// ReadGML reads each graph of a GML file.
func ReadGML(d *build.Document) {
	top := tree.Parse(d.Text, len(d.Text)/len("a[]"), func(t *tree.Tree) tree.Value {
		p := gmlParser{Tree: t, text: d.Text}
		return tree.Value{Kind: tree.Object, Children: p.readList(-1, 0)}
	})
	for list := range top.Elements("") {
		if scan.IsOneOf(list.Key(), "graph") {
			readGMLGraph(d.Begin(problem.Vertex), list)
		} else if holdsGMLParts(list) {
			list.Fail("%s stands outside the graph [ … ]", scan.Show(list.Key()))
		}
	}
}

// holdsGMLParts reports whether a list is a node or an edge, looks like an edge, or has such lists in it.
func holdsGMLParts(list tree.Node) bool {
	if scan.IsOneOf(list.Key(), "node", "edge") || list.Get("source", "from").Exists() && list.Get("target", "to").Exists() {
		return true
	}
	return slices.ContainsFunc(list.All(""), holdsGMLParts)
}

func readGMLGraph(b *build.Builder, graph tree.Node) {
	b.Title, b.Multi = graph.Value("name", "label"), b.Multi || graph.Value("multigraph") == "1"
	graph.CheckVertices("node")
	for n := range graph.Elements("") {
		if !scan.IsOneOf(n.Key(), "node") {
			if !scan.IsOneOf(n.Key(), "edge") && holdsGMLParts(n) {
				n.Fail("the key %s is not known, and may hold edges: an edge is written edge [ source 1 target 2 ]", scan.Show(n.Key()))
			}
			continue
		}
		id := n.Get("id", "label", "name")
		if !id.Exists() {
			n.Fail("the node has no id")
		}
		if inner := n.Get("edge", "node", "graph"); inner.Kind() == tree.Object {
			inner.Fail(`%s stands inside a node: is a "]" missing?`, scan.Show(inner.Key()))
		}
		v := id.Declare(b, id.Text())
		b.Label(v, cmp.Or(n.Value("label"), n.Value("name"), n.Get("LabelGraphics").Value("text")))
		for _, holder := range []tree.Node{n, n.Get("graphics"), n.Get("graphics").Get("center")} {
			b.PlaceAt(v, holder.Value("x"), holder.Value("y"), false)
		}
	}
	directed := graph.Value("directed") == "1"
	for e := range graph.Elements("edge") {
		b.Link(e.End(b, "source"), e.End(b, "target"), directed)
		b.Weigh(e.Value("weight", "value"))
	}
	b.Finish()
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
func (p *gmlParser) readList(open, depth int) (list tree.List) {
	for {
		rest := p.rest()
		switch {
		case rest == "" && depth > 0:
			scan.FailAt(p.text, open, `this "[" is never closed`)
		case rest == "":
			return list
		case rest[0] == ']' && depth > 0:
			p.pos++
			return list
		}
		p.CheckDepth(p.pos, depth)
		n := tree.Value{Offset: p.pos}
		n.Key = p.word()
		if n.Key == "" || scan.IsReal(n.Key) {
			scan.FailAt(p.text, n.Offset, "expected a key, found %s", scan.Show(scan.FirstField(rest)))
		}
		p.readValue(&n, depth)
		p.Append(&list, n)
	}
}

func (p *gmlParser) readValue(n *tree.Value, depth int) {
	switch rest := p.rest(); {
	case rest == "" || rest[0] == ']':
		scan.FailAt(p.text, n.Offset, "the key %s has no value", scan.Show(n.Key))
	case rest[0] == '[':
		p.pos++
		n.Kind, n.Children = tree.Object, p.readList(p.pos-1, depth+1)
	case rest[0] == '"':
		text, _, closed := strings.Cut(rest[1:], `"`)
		if !closed {
			scan.FailAt(p.text, p.pos, "this string is never closed")
		}
		p.pos += len(text) + len(`""`)
		n.Text = scan.UnescapedEntities(text)
	default:
		if n.Text = p.word(); scan.IsOneOf(n.Text, "node", "edge") && strings.HasPrefix(p.rest(), "[") {
			scan.FailAt(p.text, n.Offset, "the key %s has no value", scan.Show(n.Key))
		}
	}
}
