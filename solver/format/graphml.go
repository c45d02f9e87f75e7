package format

import (
	"cmp"
	"strings"

	"tricolor/solver/problem"
)

// graphMLParser reads one top-level graph of GraphML, with the graphs nested in it.
type graphMLParser struct {
	*builder
	keys  map[string]string // the name of each key, in lower case, by id
	edges []graphMLEdge     // kept until all nodes are known
}

type graphMLEdge struct {
	*node
	directed bool
}

func readGraphML(d *document, root *node) {
	keys := map[string]string{}
	for _, key := range root.all("key") {
		keys[key.value("id")] = strings.ToLower(key.value("attr.name"))
	}
	for _, graph := range root.all("graph") {
		p := graphMLParser{builder: d.begin(problem.Vertex), keys: keys}
		data := p.dataOf(graph)
		p.Title = data.value("name", "title", "label")
		for _, datum := range data.children {
			p.setGraphAttribute(datum.key, datum.text)
		}
		p.readGraph(graph)
		for _, e := range p.edges {
			p.readEdge(e)
		}
		p.finish()
	}
}

// dataOf returns an element's data as a node whose children have the keys' names.
func (p *graphMLParser) dataOf(element *node) *node {
	data := &node{}
	for _, datum := range element.all("data") {
		named := *datum
		named.key = cmp.Or(p.keys[datum.value("key")], datum.value("key"))
		data.children = append(data.children, named)
	}
	return data
}

func (p *graphMLParser) readGraph(graph *node) {
	directed := isOneOf(graph.value("edgedefault"), "directed")
	for _, element := range graph.all("") {
		switch {
		case isOneOf(element.key, "node"):
			p.readNode(element)
		case isOneOf(element.key, "edge"):
			own := element.value("directed")
			p.edges = append(p.edges, graphMLEdge{element, isOneOf(own, "true", "1") || directed && own == ""})
		case isOneOf(element.key, "hyperedge", "locator"):
			p.doc.failIn(element, "GraphML's <%s> is not supported", element.key)
		default:
			continue
		}
		for _, nested := range element.all("graph") {
			p.notice("nested graphs were merged into one, in which each group is a vertex too")
			p.readGraph(nested)
		}
	}
}

func (p *graphMLParser) readNode(element *node) {
	if element.get("id") == nil {
		p.doc.failIn(element, "the node has no id")
	}
	v := p.declare(element, element.value("id"))
	data := p.dataOf(element)
	if caption := descendant(data, "NodeLabel"); caption != nil {
		p.label(v, caption.text)
	}
	p.label(v, cmp.Or(data.value("label"), data.value("name")))
	p.placeAt(v, data.value("x"), data.value("y"), true) // as Gephi and igraph draw them
	if box := descendant(data, "Geometry"); box != nil {
		p.placeBox(v, box)
	}
	for i := range data.children {
		datum := &data.children[i]
		if err := p.setAttribute(v, datum.key, datum.text); err != nil {
			p.doc.failIn(datum, "%s: %v", datum.key, err)
		}
	}
}

// placeBox places a vertex in the middle of a yEd box, which is given by its corner.
func (p *graphMLParser) placeBox(v int, box *node) {
	x, okX := parseReal(box.value("x"))
	y, okY := parseReal(box.value("y"))
	width, _ := parseReal(box.value("width"))
	height, _ := parseReal(box.value("height"))
	if okX && okY {
		p.placeAt(v, formatReal(x+width/2), formatReal(y+height/2), false)
	}
}

// descendant returns the first element below n with a key, or nil.
func descendant(n *node, key string) *node {
	for _, child := range n.all("") {
		if child.key == key {
			return child
		}
		if found := descendant(child, key); found != nil {
			return found
		}
	}
	return nil
}

func (p *graphMLParser) readEdge(e graphMLEdge) {
	data := p.dataOf(e.node)
	if pin := data.value(pinAttribute); pin != "" {
		put(&p.EdgePins, len(p.Edges), pin)
	}
	p.weigh(data.value("weight"))
	p.link(p.declared(e.node, "source"), p.declared(e.node, "target"), e.directed)
}

func (w *writer) graphML() {
	w.checkPrintable("graphml")
	w.line(`<?xml version="1.0" encoding="UTF-8"?>`)
	w.line(`<graphml xmlns="http://graphml.graphdrawing.org/xmlns">`)
	inks := w.inks()
	graphData := w.graphAttributes()
	if w.Title != "" {
		graphData = append(graphData, attribute{"name", w.printableTitle()})
	}
	nodeData := func(v int) []attribute {
		data := w.vertexAttributes(v)
		if len(w.Positions) > 0 {
			data = append(data, attribute{"x", formatReal(w.Positions[v].X)}, attribute{"y", formatReal(flipped(w.Positions[v].Y))})
		}
		return withInk(data, inks[w.vertexColor(v)])
	}
	edgeData := func(e int) []attribute { return withInk(w.edgeAttributes(e), inks[w.edgeColor(e)]) }
	w.graphMLKeys("graph", 1, func(int) []attribute { return graphData })
	w.graphMLKeys("node", len(w.Names), nodeData)
	w.graphMLKeys("edge", len(w.Edges), edgeData)
	w.line(`  <graph edgedefault="undirected">`)
	w.graphMLData("    ", "graph", graphData)
	for v, name := range w.Names {
		w.graphMLElement("node", `id="`+escapedXML(name)+`"`, nodeData(v))
	}
	for i, e := range w.Edges {
		w.graphMLElement("edge", `source="`+escapedXML(w.Names[e[0]])+`" target="`+escapedXML(w.Names[e[1]])+`"`, edgeData(i))
	}
	w.line("  </graph>\n</graphml>")
}

func withInk(data []attribute, ink string) []attribute {
	if ink == "" {
		return data
	}
	return append(data, attribute{"color", ink})
}

// graphMLKeys declares the keys that n elements of one domain use.
func (w *writer) graphMLKeys(domain string, n int, dataOf func(int) []attribute) {
	declared := map[string]bool{}
	for i := range n {
		for _, a := range dataOf(i) {
			if declared[a.key] {
				continue
			}
			declared[a.key] = true
			kind := "string"
			if a.key == "x" || a.key == "y" {
				kind = "double"
			}
			w.put(`  <key id="`, domain, "_", a.key, `" for="`, domain, `" attr.name="`, a.key, `" attr.type="`, kind, "\"/>\n")
		}
	}
}

func (w *writer) graphMLElement(domain, attributes string, data []attribute) {
	if w.put("    <", domain, " ", attributes); len(data) == 0 {
		w.line("/>")
		return
	}
	w.line(">")
	w.graphMLData("      ", domain, data)
	w.line("    </" + domain + ">")
}

func (w *writer) graphMLData(indent, domain string, data []attribute) {
	for _, a := range data {
		w.put(indent, `<data key="`, domain, "_", a.key, `">`, escapedXML(a.value), "</data>\n")
	}
}
