// Package literal reads graphs written as data: JSON, and the lists, sets and
// dictionaries of programming languages and textbooks.
package literal

import (
	"slices"
	"strconv"
	"strings"

	"tricolor/solver/format/internal/build"
	"tricolor/solver/format/internal/scan"
	"tricolor/solver/format/internal/tree"
)

// jsonGraph interprets node-link JSON as d3, NetworkX, Cytoscape.js, vis.js,
// Graphology and the JSON Graph Format write it.
type jsonGraph struct {
	*build.Builder
	hasIDs bool // the nodes have ids, and not only names
}

// fieldsOf unwraps the "data" of Cytoscape.js.
func fieldsOf(n *tree.Node) *tree.Node {
	if data := n.Get("data"); data != nil && n.Get("id", "source") == nil {
		return data
	}
	return n
}

func endsOfLink(link *tree.Node) (source, target *tree.Node) {
	if link.Kind == tree.ArrayNode && len(link.Children) >= 2 {
		return &link.Children[0], &link.Children[1]
	}
	link = fieldsOf(link)
	return link.Get("source", "from", "src", "u"), link.Get("target", "to", "dst", "v")
}

func isLink(n *tree.Node) bool {
	source, target := endsOfLink(n)
	return n.Kind == tree.ObjectNode && source != nil && target != nil && source.Kind != tree.ArrayNode
}

// idOf returns an id as text. NetworkX writes a tuple as an array, and d3 leaves
// whole nodes in its links.
func idOf(n *tree.Node) string {
	switch n.Kind {
	case tree.ArrayNode:
		parts := make([]string, len(n.Children))
		for i := range parts {
			parts[i] = idOf(&n.Children[i])
		}
		return "(" + strings.Join(parts, ", ") + ")"
	case tree.ObjectNode:
		if id := n.Get("id", "key", "name", "label", "index"); id != nil {
			return idOf(id)
		}
		return ""
	default:
		return n.Text
	}
}

func (g *jsonGraph) readNodeLink(graph, nodes, links *tree.Node) {
	g.Title = graph.Get("graph").Value("name")
	if adjacency := graph.Get("adjacency"); links == nil && adjacency != nil {
		g.readNodes(nodes)
		g.readNeighborArrays(adjacency)
		return
	}
	if links == nil && len(graph.Children) > 1 || links != nil && links.IsScalar() {
		tree.FailIn(g.Doc, graph, `the graph has no array called "links" or "edges"`)
	}
	if links == nil {
		links = &tree.Node{}
	}
	if nodes != nil && nodes.IsScalar() {
		g.readLinks(links, nil)
		if n, ok := scan.ParseNatural(nodes.Text); !ok || !g.AddIsolated(n) {
			tree.FailIn(g.Doc, nodes, "the links do not fit %s numbered vertices", scan.Show(nodes.Text))
		}
	} else {
		g.readNodes(nodes)
		g.readLinks(links, nodes)
	}
	g.Directed = g.Directed || len(g.Edges) > 0 && graph.Value("directed") == "true"
	g.Finish()
}

// readElements reads an array of links, or the nodes and links of Cytoscape.js in one.
func (g *jsonGraph) readElements(array *tree.Node) {
	nodes, links := &tree.Node{Kind: tree.ArrayNode}, &tree.Node{}
	for _, element := range array.Children {
		if element.Get("data") != nil && !isLink(&element) {
			nodes.Children = append(nodes.Children, element)
		} else {
			links.Children = append(links.Children, element)
		}
	}
	if len(nodes.Children) == 0 {
		nodes = nil
	}
	g.readNodes(nodes)
	g.readLinks(links, nodes)
	g.Finish()
}

func (g *jsonGraph) readNodes(nodes *tree.Node) {
	if nodes == nil {
		return
	}
	for i := range nodes.Children {
		n := &nodes.Children[i]
		fields, id := fieldsOf(n), strconv.Itoa(i)
		switch own := fields.Get("id", "key"); {
		case nodes.Kind == tree.ObjectNode:
			id, g.hasIDs = n.Key, true
		case n.Kind != tree.ObjectNode:
			id, g.hasIDs = idOf(n), g.hasIDs || n.Kind != tree.StringNode
		case own != nil:
			id, g.hasIDs = idOf(own), true
		}
		v := tree.Declare(g.Builder, n, id)
		for _, holder := range []*tree.Node{fields, n.Get("attributes"), n.Get("position")} {
			g.Label(v, holder.Value("name", "label"))
			g.PlaceAt(v, holder.Value("x"), holder.Value("y"), false)
		}
		if pos := fields.Get("pos"); pos != nil && len(pos.Children) >= 2 {
			g.PlaceAt(v, pos.Children[0].Text, pos.Children[1].Text, true)
		}
	}
	if g.hasIDs && !build.AreSerial(g.Names) && len(g.Labels) < len(g.Names) {
		g.Labels = nil
	}
}

// readLinks reads links. Without nodes, their ends are the vertices.
func (g *jsonGraph) readLinks(links, nodes *tree.Node) {
	ends := make([]*tree.Node, 0, 2*len(links.Children))
	for i := range links.Children {
		link := &links.Children[i]
		source, target := endsOfLink(link)
		if source == nil || target == nil || source.Kind == tree.WordNode || target.Kind == tree.WordNode {
			tree.FailIn(g.Doc, link, `a link needs a "source" and a "target"`)
		}
		if link.Kind == tree.ArrayNode && len(link.Children) > 3 {
			tree.FailIn(g.Doc, link, "a link has two ends and perhaps a weight, and this array has %d entries", len(link.Children))
		} else if link.Kind == tree.ArrayNode && len(link.Children) == 3 {
			g.Notice("the third entry of each link was dropped")
		}
		g.Weigh(fieldsOf(link).Value("weight", "value"))
		ends = append(ends, source, target)
	}
	vertexOf := func(end *tree.Node) (int, bool) { return g.Vertex(idOf(end)), true }
	if nodes != nil {
		vertexOf = g.chooseLookup(ends)
	}
	for i := 0; i < len(ends); i += 2 {
		u, _ := vertexOf(ends[i])
		v, _ := vertexOf(ends[i+1])
		g.Edge(u, v)
	}
}

// chooseLookup finds how the links refer to the nodes: by id, by place in the
// array as in early d3, or by name.
func (g *jsonGraph) chooseLookup(ends []*tree.Node) func(*tree.Node) (int, bool) {
	names := make(map[string]int, len(g.Labels))
	for v, label := range g.Labels {
		if _, taken := names[label]; taken {
			v = -1
		}
		names[label] = v
	}
	byID := func(end *tree.Node) (int, bool) { return g.Find(idOf(end)) }
	byName := func(end *tree.Node) (int, bool) {
		v, ok := names[idOf(end)]
		return v, ok && v >= 0
	}
	byIndex := func(end *tree.Node) (int, bool) {
		v, ok := scan.ParseNatural(end.Text)
		return v, ok && end.Kind == tree.NumberNode && v < len(g.Names)
	}
	miss := func(lookup func(*tree.Node) (int, bool)) int {
		return slices.IndexFunc(ends, func(end *tree.Node) bool { _, ok := lookup(end); return !ok })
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
		g.Notice("the links do not match the ids of the nodes, and were read as places in the array, from 0")
		return byIndex
	}
	end := ends[max(idMiss, nameMiss)]
	tree.FailIn(g.Doc, end, "the link's end %s is not one of the nodes", scan.Show(idOf(end)))
	return nil
}

// readNeighborArrays reads the "adjacency" of NetworkX: an array for each node.
func (g *jsonGraph) readNeighborArrays(adjacency *tree.Node) {
	if len(adjacency.Children) != len(g.Names) {
		tree.FailIn(g.Doc, adjacency, "there are %d arrays of neighbors for %d nodes", len(adjacency.Children), len(g.Names))
	}
	for u, neighbors := range adjacency.Children {
		for i := range neighbors.Children {
			neighbor := &neighbors.Children[i]
			v, ok := g.Find(idOf(neighbor))
			if !ok {
				tree.FailIn(g.Doc, neighbor, "the neighbor %s is not one of the nodes", scan.Show(idOf(neighbor)))
			}
			g.Weigh(neighbor.Value("weight"))
			g.Edge(u, v)
		}
	}
	g.FinishAdjacency()
}

// readAdjacency reads {"a": ["b", "c"]} and {"a": {"b": 1, "c": 1}}.
func (g *jsonGraph) readAdjacency(object *tree.Node) {
	const shapes = `expected a graph: "nodes" and "links", or the neighbors of each vertex`
	for i := range object.Children {
		if object.Children[i].IsScalar() {
			tree.FailIn(g.Doc, &object.Children[i], shapes)
		}
		g.Vertex(object.Children[i].Key)
	}
	heads, known := len(g.Names), 0
	for _, neighbors := range object.Children {
		for i := range neighbors.Children {
			neighbor := &neighbors.Children[i]
			name := neighbor.Key
			if neighbors.Kind == tree.ObjectNode {
				g.Weigh(neighbor.Text + neighbor.Value("weight"))
			} else if name = neighbor.Text; neighbor.Kind > tree.NumberNode {
				tree.FailIn(g.Doc, neighbor, shapes)
			}
			if g.Edge(g.Vertex(neighbors.Key), g.Vertex(name)); g.Vertex(name) < heads {
				known++
			}
		}
	}
	if heads == 0 || known == 0 && len(g.Edges) > 0 {
		tree.FailIn(g.Doc, object, shapes)
	}
	g.NoticeUnlisted(heads)
	g.FinishLists()
}
