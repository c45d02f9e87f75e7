// Package markup reads GraphML, GEXF and GML.
package markup

import (
	"cmp"
	"strings"

	"tricolor/solver/format/internal/build"
	"tricolor/solver/format/internal/scan"
	"tricolor/solver/format/internal/tree"
	"tricolor/solver/problem"
)

// graphMLParser reads one top-level graph of GraphML, with the graphs nested in it.
type graphMLParser struct {
	*build.Builder
	keys  map[string]string // the name of each key, in lower case, by id
	edges []graphMLEdge     // kept until all nodes are known
}

type graphMLEdge struct {
	*tree.Node
	directed bool
}

func ReadGraphML(d *build.Document, root *tree.Node) {
	keys := map[string]string{}
	for _, key := range root.All("key") {
		keys[key.Value("id")] = strings.ToLower(key.Value("attr.name"))
	}
	for _, graph := range root.All("graph") {
		p := graphMLParser{Builder: d.Begin(problem.Vertex), keys: keys}
		data := p.dataOf(graph)
		p.Title = data.Value("name", "title", "label")
		for _, datum := range data.Children {
			p.SetGraphAttribute(datum.Key, datum.Text)
		}
		p.readGraph(graph)
		for _, e := range p.edges {
			p.readEdge(e)
		}
		p.Finish()
	}
}

// dataOf returns an element's data as a node whose children have the keys' names.
func (p *graphMLParser) dataOf(element *tree.Node) *tree.Node {
	data := &tree.Node{}
	for _, datum := range element.All("data") {
		named := *datum
		named.Key = cmp.Or(p.keys[datum.Value("key")], datum.Value("key"))
		data.Children = append(data.Children, named)
	}
	return data
}

func (p *graphMLParser) readGraph(graph *tree.Node) {
	directed := scan.IsOneOf(graph.Value("edgedefault"), "directed")
	for _, element := range graph.All("") {
		switch {
		case scan.IsOneOf(element.Key, "node"):
			p.readNode(element)
		case scan.IsOneOf(element.Key, "edge"):
			own := element.Value("directed")
			p.edges = append(p.edges, graphMLEdge{element, scan.IsOneOf(own, "true", "1") || directed && own == ""})
		case scan.IsOneOf(element.Key, "hyperedge", "locator"):
			tree.FailIn(p.Doc, element, "GraphML's <%s> is not supported", element.Key)
		default:
			continue
		}
		for _, nested := range element.All("graph") {
			p.Notice("nested graphs were merged into one, in which each group is a vertex too")
			p.readGraph(nested)
		}
	}
}

func (p *graphMLParser) readNode(element *tree.Node) {
	if element.Get("id") == nil {
		tree.FailIn(p.Doc, element, "the node has no id")
	}
	v := tree.Declare(p.Builder, element, element.Value("id"))
	data := p.dataOf(element)
	if caption := descendant(data, "NodeLabel"); caption != nil {
		p.Label(v, caption.Text)
	}
	p.Label(v, cmp.Or(data.Value("label"), data.Value("name")))
	p.PlaceAt(v, data.Value("x"), data.Value("y"), true) // as Gephi and igraph draw them
	if box := descendant(data, "Geometry"); box != nil {
		p.placeBox(v, box)
	}
	for i := range data.Children {
		datum := &data.Children[i]
		if err := p.SetAttribute(v, datum.Key, datum.Text); err != nil {
			tree.FailIn(p.Doc, datum, "%s: %v", datum.Key, err)
		}
	}
}

// placeBox places a vertex in the middle of a yEd box, which is given by its corner.
func (p *graphMLParser) placeBox(v int, box *tree.Node) {
	x, okX := scan.ParseReal(box.Value("x"))
	y, okY := scan.ParseReal(box.Value("y"))
	width, _ := scan.ParseReal(box.Value("width"))
	height, _ := scan.ParseReal(box.Value("height"))
	if okX && okY {
		p.PlaceAt(v, scan.FormatReal(x+width/2), scan.FormatReal(y+height/2), false)
	}
}

// descendant returns the first element below n with a key, or nil.
func descendant(n *tree.Node, key string) *tree.Node {
	for _, child := range n.All("") {
		if child.Key == key {
			return child
		}
		if found := descendant(child, key); found != nil {
			return found
		}
	}
	return nil
}

func (p *graphMLParser) readEdge(e graphMLEdge) {
	data := p.dataOf(e.Node)
	if pin := data.Value(build.PinAttribute); pin != "" {
		build.Put(&p.EdgePins, len(p.Edges), pin)
	}
	p.Weigh(data.Value("weight"))
	p.Link(tree.Declared(p.Builder, e.Node, "source"), tree.Declared(p.Builder, e.Node, "target"), e.directed)
}
