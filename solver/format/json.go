package format

import (
	"encoding/json"
	"errors"
	"io"
	"strings"

	"tricolor/solver/problem"
)

func isJSON(trimmed string) bool {
	if trimmed == "" || trimmed[0] != '{' && trimmed[0] != '[' {
		return false
	}
	if first, _, _ := strings.Cut(trimmed, "\n"); nearlyGraph6(first, "") && strings.ContainsAny(first, graph6Signs) {
		return false
	}
	if bracketRows(trimmed) != nil {
		return false // pairs or a matrix, in the brackets of any language
	}
	inside := strings.TrimSpace(trimmed[1:])
	return trimmed[0] == '{' || inside == "" || startsWithAny(inside, `"{[]0123456789`)
}

// jsonParser turns JSON into nodes, which unlike maps keep order and places.
type jsonParser struct {
	*document
	decoder *json.Decoder
}

func readJSON(d *document) {
	checkJSON(d)
	p := jsonParser{d, json.NewDecoder(strings.NewReader(d.text))}
	p.decoder.UseNumber()
	top := node{kind: arrayNode}
	for p.decoder.More() {
		top.children = append(top.children, p.readValue(0))
	}
	if len(top.children) == 1 && !isLink(&top.children[0]) {
		top = top.children[0]
	}
	readJSONGraphs(d, &top)
}

// checkJSON finds syntax errors, for which Decode knows the place and Token does not.
func checkJSON(d *document) {
	for decoder := json.NewDecoder(strings.NewReader(d.text)); ; {
		err := decoder.Decode(new(json.RawMessage))
		syntax, isSyntax := errors.AsType[*json.SyntaxError](err)
		switch {
		case errors.Is(err, io.EOF):
			return
		case isSyntax && strings.Contains(syntax.Error(), "max depth"):
			failAt(d.text, int(syntax.Offset)-1, tooDeep, maxNesting)
		case isSyntax:
			failAt(d.text, int(syntax.Offset)-1, "malformed JSON: %v", syntax)
		case err != nil:
			failAt(d.text, len(strings.TrimRight(d.text, "\n")), "malformed JSON: the file is cut short")
		}
	}
}

func (p *jsonParser) token() json.Token {
	token, err := p.decoder.Token()
	if err != nil {
		failAt(p.text, int(p.decoder.InputOffset()), "malformed JSON: %v", err)
	}
	return token
}

func (p *jsonParser) readValue(depth int) node {
	offset := len(p.text) - len(strings.TrimLeft(p.text[p.decoder.InputOffset():], " \t\n,:"))
	p.grow(offset, depth)
	n := node{offset: int32(offset), kind: wordNode, text: "null"}
	switch token := p.token().(type) {
	case string:
		n.kind, n.text = stringNode, token
	case json.Number:
		n.kind, n.text = numberNode, strings.TrimSuffix(string(token), ".0")
	case bool:
		if n.text = "false"; token {
			n.text = "true"
		}
	case json.Delim:
		if n.kind, n.text = arrayNode, ""; token == '{' {
			n.kind = objectNode
		}
		for p.decoder.More() {
			var key string
			if n.kind == objectNode {
				key, _ = p.token().(string)
			}
			n.children = append(n.children, p.readValue(depth+1))
			n.children[len(n.children)-1].key = key
		}
		p.token()
	}
	return n
}

// readJSONGraphs tells the shapes of JSON graphs apart.
func readJSONGraphs(d *document, n *node) {
	nodes, links := n.get("nodes", "vertices", "names"), n.get("links", "edges")
	inner := n.get("elements", "graphs", "graph")
	g := jsonGraph{builder: d.begin(problem.Vertex)}
	switch {
	case n.isScalar():
		d.failIn(n, `expected a graph: an object with "nodes" and "links", or an array of links`)
	case nodes != nil || links != nil:
		g.readNodeLink(n, nodes, links)
	case inner != nil && !inner.isScalar():
		readJSONGraphs(d, inner)
	case n.kind == objectNode:
		g.readAdjacency(n)
	case len(n.children) > 0 && n.children[0].get("nodes", "links", "edges", "graph") != nil:
		for i := range n.children {
			readJSONGraphs(d, &n.children[i])
		}
	default:
		g.readElements(n)
	}
}
