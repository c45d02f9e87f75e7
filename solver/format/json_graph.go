package format

import (
	"slices"
	"strconv"
	"strings"
)

// jsonGraph interprets node-link JSON as d3, NetworkX, Cytoscape.js, vis.js,
// Graphology and the JSON Graph Format write it.
type jsonGraph struct {
	*builder
	hasIDs bool // the nodes have ids, and not only names
}

// fieldsOf unwraps the "data" of Cytoscape.js.
func fieldsOf(n *node) *node {
	if data := n.get("data"); data != nil && n.get("id", "source") == nil {
		return data
	}
	return n
}

func endsOfLink(link *node) (source, target *node) {
	if link.kind == arrayNode && len(link.children) >= 2 {
		return &link.children[0], &link.children[1]
	}
	link = fieldsOf(link)
	return link.get("source", "from", "src", "u"), link.get("target", "to", "dst", "v")
}

func isLink(n *node) bool {
	source, target := endsOfLink(n)
	return n.kind == objectNode && source != nil && target != nil && source.kind != arrayNode
}

// idOf returns an id as text. NetworkX writes a tuple as an array, and d3 leaves
// whole nodes in its links.
func idOf(n *node) string {
	switch n.kind {
	case arrayNode:
		parts := make([]string, len(n.children))
		for i := range parts {
			parts[i] = idOf(&n.children[i])
		}
		return "(" + strings.Join(parts, ", ") + ")"
	case objectNode:
		if id := n.get("id", "key", "name", "label", "index"); id != nil {
			return idOf(id)
		}
		return ""
	default:
		return n.text
	}
}

func (g *jsonGraph) readNodeLink(graph, nodes, links *node) {
	g.Title = graph.get("graph").value("name")
	if adjacency := graph.get("adjacency"); links == nil && adjacency != nil {
		g.readNodes(nodes)
		g.readNeighborArrays(adjacency)
		return
	}
	if links == nil && len(graph.children) > 1 || links != nil && links.isScalar() {
		g.doc.failIn(graph, `the graph has no array called "links" or "edges"`)
	}
	if links == nil {
		links = &node{}
	}
	if nodes != nil && nodes.isScalar() {
		g.readLinks(links, nil)
		if n, ok := parseNatural(nodes.text); !ok || !g.addIsolated(n) {
			g.doc.failIn(nodes, "the links do not fit %s numbered vertices", show(nodes.text))
		}
	} else {
		g.readNodes(nodes)
		g.readLinks(links, nodes)
	}
	g.directed = g.directed || len(g.Edges) > 0 && graph.value("directed") == "true"
	g.finish()
}

// readElements reads an array of links, or the nodes and links of Cytoscape.js in one.
func (g *jsonGraph) readElements(array *node) {
	nodes, links := &node{kind: arrayNode}, &node{}
	for _, element := range array.children {
		if element.get("data") != nil && !isLink(&element) {
			nodes.children = append(nodes.children, element)
		} else {
			links.children = append(links.children, element)
		}
	}
	if len(nodes.children) == 0 {
		nodes = nil
	}
	g.readNodes(nodes)
	g.readLinks(links, nodes)
	g.finish()
}

func (g *jsonGraph) readNodes(nodes *node) {
	if nodes == nil {
		return
	}
	for i := range nodes.children {
		n := &nodes.children[i]
		fields, id := fieldsOf(n), strconv.Itoa(i)
		switch own := fields.get("id", "key"); {
		case nodes.kind == objectNode:
			id, g.hasIDs = n.key, true
		case n.kind != objectNode:
			id, g.hasIDs = idOf(n), g.hasIDs || n.kind != stringNode
		case own != nil:
			id, g.hasIDs = idOf(own), true
		}
		v := g.declare(n, id)
		for _, holder := range []*node{fields, n.get("attributes"), n.get("position")} {
			g.label(v, holder.value("name", "label"))
			g.placeAt(v, holder.value("x"), holder.value("y"), false)
		}
		if pos := fields.get("pos"); pos != nil && len(pos.children) >= 2 {
			g.placeAt(v, pos.children[0].text, pos.children[1].text, true)
		}
	}
	if g.hasIDs && !areSerial(g.Names) && len(g.labels) < len(g.Names) {
		g.labels = nil
	}
}

// readLinks reads links. Without nodes, their ends are the vertices.
func (g *jsonGraph) readLinks(links, nodes *node) {
	ends := make([]*node, 0, 2*len(links.children))
	for i := range links.children {
		link := &links.children[i]
		source, target := endsOfLink(link)
		if source == nil || target == nil || source.kind == wordNode || target.kind == wordNode {
			g.doc.failIn(link, `a link needs a "source" and a "target"`)
		}
		if link.kind == arrayNode && len(link.children) > 3 {
			g.doc.failIn(link, "a link has two ends and perhaps a weight, and this array has %d entries", len(link.children))
		} else if link.kind == arrayNode && len(link.children) == 3 {
			g.notice("the third entry of each link was dropped")
		}
		g.weigh(fieldsOf(link).value("weight", "value"))
		ends = append(ends, source, target)
	}
	vertexOf := func(end *node) (int, bool) { return g.vertex(idOf(end)), true }
	if nodes != nil {
		vertexOf = g.chooseLookup(ends)
	}
	for i := 0; i < len(ends); i += 2 {
		u, _ := vertexOf(ends[i])
		v, _ := vertexOf(ends[i+1])
		g.edge(u, v)
	}
}

// chooseLookup finds how the links refer to the nodes: by id, by place in the
// array as in early d3, or by name.
func (g *jsonGraph) chooseLookup(ends []*node) func(*node) (int, bool) {
	names := make(map[string]int, len(g.labels))
	for v, label := range g.labels {
		if _, taken := names[label]; taken {
			v = -1
		}
		names[label] = v
	}
	byID := func(end *node) (int, bool) { return g.find(idOf(end)) }
	byName := func(end *node) (int, bool) {
		v, ok := names[idOf(end)]
		return v, ok && v >= 0
	}
	byIndex := func(end *node) (int, bool) {
		v, ok := parseNatural(end.text)
		return v, ok && end.kind == numberNode && v < len(g.Names)
	}
	miss := func(lookup func(*node) (int, bool)) int {
		return slices.IndexFunc(ends, func(end *node) bool { _, ok := lookup(end); return !ok })
	}
	idMiss, nameMiss := miss(byID), miss(byName)
	switch {
	case !g.hasIDs && miss(byIndex) < 0:
		return byIndex
	case nameMiss < 0 && (idMiss >= 0 || !g.hasIDs):
		return byName
	case idMiss < 0:
		return byID
	case miss(byIndex) < 0:
		g.notice("the links do not match the ids of the nodes, and were read as places in the array, from 0")
		return byIndex
	}
	end := ends[max(idMiss, nameMiss)]
	g.doc.failIn(end, "the link's end %s is not one of the nodes", show(idOf(end)))
	return nil
}

// readNeighborArrays reads the "adjacency" of NetworkX: an array for each node.
func (g *jsonGraph) readNeighborArrays(adjacency *node) {
	if len(adjacency.children) != len(g.Names) {
		g.doc.failIn(adjacency, "there are %d arrays of neighbors for %d nodes", len(adjacency.children), len(g.Names))
	}
	for u, neighbors := range adjacency.children {
		for i := range neighbors.children {
			neighbor := &neighbors.children[i]
			v, ok := g.find(idOf(neighbor))
			if !ok {
				g.doc.failIn(neighbor, "the neighbor %s is not one of the nodes", show(idOf(neighbor)))
			}
			g.weigh(neighbor.value("weight"))
			g.edge(u, v)
		}
	}
	g.finishAdjacency()
}

// readAdjacency reads {"a": ["b", "c"]} and {"a": {"b": 1, "c": 1}}.
func (g *jsonGraph) readAdjacency(object *node) {
	const shapes = `expected a graph: "nodes" and "links", or the neighbors of each vertex`
	for i := range object.children {
		if object.children[i].isScalar() {
			g.doc.failIn(&object.children[i], shapes)
		}
		g.vertex(object.children[i].key)
	}
	heads, known := len(g.Names), 0
	for _, neighbors := range object.children {
		for i := range neighbors.children {
			neighbor := &neighbors.children[i]
			name := neighbor.key
			if neighbors.kind == objectNode {
				g.weigh(neighbor.text + neighbor.value("weight"))
			} else if name = neighbor.text; neighbor.kind > numberNode {
				g.doc.failIn(neighbor, shapes)
			}
			if g.edge(g.vertex(neighbors.key), g.vertex(name)); g.vertex(name) < heads {
				known++
			}
		}
	}
	if heads == 0 || known == 0 && len(g.Edges) > 0 {
		g.doc.failIn(object, shapes)
	}
	g.noticeUnlisted(heads)
	g.finishLists()
}
