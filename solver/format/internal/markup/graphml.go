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

// xmlGraph reads one top-level graph of GraphML or GEXF, with the graphs nested in it.
type xmlGraph struct {
	*build.Builder
	keys     map[string]string // the name of each of GraphML's keys, in lower case, by id
	readNode func(element tree.Node, v int)
	edges    []xmlEdge // kept until all nodes are known
}

type xmlEdge struct {
	tree.Node
	directed bool
}

// extras are the elements that describe a graph and are no part of it.
const extras = "data desc key default port meta attributes attvalues spells parents color position size shape thickness additionaldata"

// ReadGraphML reads the graphs of a <graphml> element, or a <graph> that has none around it.
func ReadGraphML(d *build.Document, root tree.Node) {
	keys := map[string]string{}
	for key := range root.Elements("key") {
		keys[key.Value("id")] = strings.ToLower(key.Value("attr.name"))
	}
	for _, graph := range graphsOf(root) {
		g := &xmlGraph{Builder: d.Begin(problem.Vertex), keys: keys}
		g.readNode = g.readGraphMLNode
		g.Title = g.datum(graph, "name", "title", "label")
		for datum := range graph.Elements("data") {
			g.SetGraphAttribute(g.keyOf(datum), datum.Text())
		}
		g.gather(graph, false)
		for _, e := range g.edges {
			if pin := g.datum(e.Node, build.PinAttribute); pin != "" {
				build.Put(&g.EdgePins, g.EdgeCount(), pin)
			}
			g.Weigh(g.datum(e.Node, "weight"))
			g.link(e)
		}
		g.Finish()
	}
}

// graphsOf returns the graphs of a root element, which must hold nothing else of substance.
func graphsOf(root tree.Node) []tree.Node {
	if scan.IsOneOf(root.Key(), "graph") {
		return []tree.Node{root}
	}
	for element := range root.Elements("") {
		if key := strings.ToLower(element.Key()); key != "graph" && !scan.IsAmong(key, extras) && holdsData(element) {
			element.Fail("<%s> stands outside the <graph>, where it may hold vertices or edges", element.Key())
		}
	}
	return root.All("graph")
}

// holdsData reports whether an element has enough in it to be an edge.
func holdsData(element tree.Node) bool {
	return element.Len() > 1 || len(strings.Fields(scan.Clip(element.Text(), 100))) > 1 || element.First().Kind() == tree.Object
}

// gather declares the nodes below an element and keeps the edges. Elements such as
// <nodes> may wrap them, and no other that could be an edge is passed over.
func (g *xmlGraph) gather(parent tree.Node, directed bool) {
	if mode := parent.Value("edgedefault", "defaultedgetype"); mode != "" {
		directed = scan.IsOneOf(mode, "directed")
	}
	parent.CheckVertices("node")
	inNode := scan.IsOneOf(parent.Key(), "node", "vertex", "edge")
	for element := range parent.Elements("") {
		switch key := strings.ToLower(element.Key()); {
		case key == "node" || key == "vertex":
			if !element.Get("id").Exists() {
				element.Fail("the node has no id")
			}
			g.readNode(element, element.Declare(g.Builder, element.Value("id")))
			g.gather(element, directed)
		case key == "edge":
			own := element.Value("directed", "isDirect", "type")
			g.edges = append(g.edges, xmlEdge{element, scan.IsOneOf(own, "true", "1", "directed") || directed && own == ""})
			g.gather(element, directed)
		case scan.IsAmong(key, "graph nodes vertices edges"):
			if inNode || key == "graph" {
				g.Notice("nested graphs were merged into one, in which each group is a vertex too")
			}
			if element.Text() != "" {
				element.Fail("<%s> holds the text %s, where elements such as <node> and <edge> belong", element.Key(), scan.Show(element.Text()))
			}
			g.gather(element, directed)
		case key == "hyperedge" || key == "locator":
			element.Fail("GraphML's <%s> is not supported", element.Key())
		case scan.IsAmong(key, extras):
		case inNode && !scan.IsAmong(key, "link links arc neighbor neighbors adjacent connection connections"):
		case inNode || holdsData(element):
			element.Fail(`the element <%s> is not known, and may hold edges: an edge is written <edge source="a" target="b"/>`, element.Key())
		}
	}
}

func (g *xmlGraph) link(e xmlEdge) {
	g.Weigh(e.Value("weight"))
	g.Link(e.End(g.Builder, "source", "vertex1", "from"), e.End(g.Builder, "target", "vertex2", "to"), e.directed)
}

// keyOf returns the name of a <data> element's key.
func (g *xmlGraph) keyOf(datum tree.Node) string {
	return cmp.Or(g.keys[datum.Value("key")], datum.Value("key"))
}

// datum returns the text of an element's data with one of the names, which are tried in order.
func (g *xmlGraph) datum(element tree.Node, names ...string) string {
	for _, name := range names {
		for datum := range element.Elements("data") {
			if scan.IsOneOf(g.keyOf(datum), name) && datum.Text() != "" {
				return datum.Text()
			}
		}
	}
	return ""
}

func (g *xmlGraph) readGraphMLNode(element tree.Node, v int) {
	g.Label(v, element.Value("mainText")) // Graphonline's
	g.PlaceAt(v, element.Value("positionX"), element.Value("positionY"), false)
	g.PlaceAt(v, g.datum(element, "x"), g.datum(element, "y"), true) // as Gephi and igraph draw them
	for datum := range element.Elements("data") {
		g.Label(v, descendant(datum, "NodeLabel").Text())
		g.placeBox(v, descendant(datum, "Geometry"))
		if err := g.SetAttribute(v, g.keyOf(datum), datum.Text()); err != nil {
			datum.Fail("%s: %v", g.keyOf(datum), err)
		}
	}
	g.Label(v, g.datum(element, "label", "name"))
}

// placeBox places a vertex in the middle of a yEd box, which is given by its corner.
func (g *xmlGraph) placeBox(v int, box tree.Node) {
	x, okX := scan.ParseReal(box.Value("x"))
	y, okY := scan.ParseReal(box.Value("y"))
	width, _ := scan.ParseReal(box.Value("width"))
	height, _ := scan.ParseReal(box.Value("height"))
	if okX && okY {
		g.PlaceAt(v, scan.FormatReal(x+width/2), scan.FormatReal(y+height/2), false)
	}
}

// descendant returns the first element below n with a key.
func descendant(n tree.Node, key string) tree.Node {
	for child := range n.Elements("") {
		if child.Key() == key {
			return child
		}
		if found := descendant(child, key); found.Exists() {
			return found
		}
	}
	return tree.Node{}
}
