package literal

import (
	"encoding/json"
	"errors"
	"io"
	"strings"

	"tricolor/solver/format/internal/build"
	"tricolor/solver/format/internal/nauty"
	"tricolor/solver/format/internal/scan"
	"tricolor/solver/format/internal/table"
	"tricolor/solver/format/internal/tree"
	"tricolor/solver/problem"
)

func IsJSON(trimmed string) bool {
	if trimmed == "" || trimmed[0] != '{' && trimmed[0] != '[' {
		return false
	}
	if first, _, _ := strings.Cut(trimmed, "\n"); nauty.NearlyGraph6(first, "") && strings.ContainsAny(first, nauty.Graph6Signs) {
		return false
	}
	if table.BracketRows(trimmed) != nil {
		return false // pairs or a matrix, in the brackets of any language
	}
	inside := strings.TrimSpace(trimmed[1:])
	return trimmed[0] == '{' || inside == "" || scan.StartsWithAny(inside, `"{[]0123456789`)
}

// jsonParser turns JSON into nodes, which unlike maps keep order and places.
type jsonParser struct {
	*build.Document
	decoder *json.Decoder
}

func ReadJSON(d *build.Document) {
	checkJSON(d)
	p := jsonParser{d, json.NewDecoder(strings.NewReader(d.Text))}
	p.decoder.UseNumber()
	top := tree.Node{Kind: tree.ArrayNode}
	for p.decoder.More() {
		top.Children = append(top.Children, p.readValue(0))
	}
	if len(top.Children) == 1 && !isLink(&top.Children[0]) {
		top = top.Children[0]
	}
	readJSONGraphs(d, &top)
}

// checkJSON finds syntax errors, for which Decode knows the place and Token does not.
func checkJSON(d *build.Document) {
	for decoder := json.NewDecoder(strings.NewReader(d.Text)); ; {
		err := decoder.Decode(new(json.RawMessage))
		syntax, isSyntax := errors.AsType[*json.SyntaxError](err)
		switch {
		case errors.Is(err, io.EOF):
			return
		case isSyntax && strings.Contains(syntax.Error(), "max depth"):
			scan.FailAt(d.Text, int(syntax.Offset)-1, build.TooDeep, build.MaxNesting)
		case isSyntax:
			scan.FailAt(d.Text, int(syntax.Offset)-1, "malformed JSON: %v", syntax)
		case err != nil:
			scan.FailAt(d.Text, len(strings.TrimRight(d.Text, "\n")), "malformed JSON: the file is cut short")
		}
	}
}

func (p *jsonParser) token() json.Token {
	token, err := p.decoder.Token()
	if err != nil {
		scan.FailAt(p.Text, int(p.decoder.InputOffset()), "malformed JSON: %v", err)
	}
	return token
}

func (p *jsonParser) readValue(depth int) tree.Node {
	offset := len(p.Text) - len(strings.TrimLeft(p.Text[p.decoder.InputOffset():], " \t\n,:"))
	p.Grow(offset, depth)
	n := tree.Node{Offset: int32(offset), Kind: tree.WordNode, Text: "null"}
	switch token := p.token().(type) {
	case string:
		n.Kind, n.Text = tree.StringNode, token
	case json.Number:
		n.Kind, n.Text = tree.NumberNode, strings.TrimSuffix(string(token), ".0")
	case bool:
		if n.Text = "false"; token {
			n.Text = "true"
		}
	case json.Delim:
		if n.Kind, n.Text = tree.ArrayNode, ""; token == '{' {
			n.Kind = tree.ObjectNode
		}
		for p.decoder.More() {
			var key string
			if n.Kind == tree.ObjectNode {
				key, _ = p.token().(string)
			}
			n.Children = append(n.Children, p.readValue(depth+1))
			n.Children[len(n.Children)-1].Key = key
		}
		p.token()
	}
	return n
}

// readJSONGraphs tells the shapes of JSON graphs apart.
func readJSONGraphs(d *build.Document, n *tree.Node) {
	nodes, links := n.Get("nodes", "vertices", "names"), n.Get("links", "edges")
	inner := n.Get("elements", "graphs", "graph")
	g := jsonGraph{Builder: d.Begin(problem.Vertex)}
	switch {
	case n.IsScalar():
		tree.FailIn(d, n, `expected a graph: an object with "nodes" and "links", or an array of links`)
	case nodes != nil || links != nil:
		g.readNodeLink(n, nodes, links)
	case inner != nil && !inner.IsScalar():
		readJSONGraphs(d, inner)
	case n.Kind == tree.ObjectNode:
		g.readAdjacency(n)
	case len(n.Children) > 0 && n.Children[0].Get("nodes", "links", "edges", "graph") != nil:
		for i := range n.Children {
			readJSONGraphs(d, &n.Children[i])
		}
	default:
		g.readElements(n)
	}
}
