package literal

import (
	"cmp"
	"strings"

	"tricolor/solver/format/internal/scan"
	"tricolor/solver/format/internal/tree"
)

// gather sorts a value that holds a graph, or its edges, into parts.
func (g *parts) gather(n tree.Node, role role) {
	switch n = bare(n); {
	case verbOf(n) == graphVerb || verbOf(n) == matrixVerb:
		g.gatherArguments(n)
	case isObject(n) && (role == unknownRole || role == graphRole) && !isAdjacency(n):
		g.gatherObject(n)
	case isList(n):
		g.gatherList(n, role)
	case isObject(n) || n.Kind() == tree.Link:
		g.data = append(g.data, datum{n, role})
	case n.Kind() == tree.Call && verbOf(n) != edgeVerb:
		g.gatherCall(n)
	case n.Kind() == tree.Call:
		g.calls.Push(n)
	default:
		n.Fail(shapes)
	}
}

const shapes = `expected a graph: a list of edges such as [[0, 1], [1, 2]], the neighbors of each vertex such as {"a": ["b"]}, or "nodes" and "links"`

// isAdjacency reports whether the keys of an object are vertices, and not the parts of a graph.
func isAdjacency(object tree.Node) bool {
	for child := range object.Children() {
		role := roleOf(child.Key())
		if len(scan.Plain(child.Key())) > 2 && role != unknownRole && role != extraRole && (role != countRole || child.IsScalar()) {
			return false
		}
		if first := bare(child).First(); role == edgesRole && object.Get("v", "n", "V(G)").Exists() && (!first.Exists() || !object.Get(first.Text()).Exists()) && isShort(object) {
			return false
		}
	}
	return object.Every(func(child tree.Node) bool { return !child.Get("nodes", "vertices").Exists() })
}

// isShort reports whether an object has only the keys of a textbook's graph.
func isShort(object tree.Node) bool {
	return object.Every(func(child tree.Node) bool {
		return roleOf(child.Key()) != unknownRole || scan.IsOneOf(child.Key(), "g", "m") || child.IsScalar()
	})
}

func (g *parts) gatherObject(object tree.Node) {
	direct := object.Get("nodes", "vertices", "links", "edges").Exists()
	for child := range object.Children() {
		switch role := roleOf(child.Key()); {
		case role == graphRole && direct && !child.IsScalar() && child.Kind() != tree.Call: // NetworkX keeps the graph's attributes here
			g.Title = child.Value("name")
			g.readFlags(child)
			g.unknown = append(g.unknown, child)
		case role == unknownRole && !direct && isObject(child) && !isAdjacency(child):
			g.gatherObject(child)
		case scan.IsOneOf(child.Key(), "objects") && object.Get("_subgraph_cnt").Exists(): // Graphviz
			g.vertices = append(g.vertices, child)
		default:
			g.gatherKeyed(child)
		}
	}
	g.readFlags(object)
	g.readFlags(object.Get("options"))
}

// readFlags notes whether an object, or the arguments of a call, declare a directed graph or a multigraph.
func (g *parts) readFlags(n tree.Node) {
	g.Multi = g.Multi || scan.IsOneOf(n.Value("multigraph", "multi", "multiedges"), "true")
	g.Directed = g.Directed || scan.IsOneOf(n.Value("directed"), "true")
}

// gatherKeyed sorts a value by what its key says.
func (g *parts) gatherKeyed(n tree.Node) {
	switch role := roleOf(n.Key()); {
	case n.Kind() == tree.Null || role == extraRole:
	case n.Kind() == tree.Number && (role == countRole || role == verticesRole):
		g.count = n
	case n.Kind() == tree.Word && g.assigned[n.Text()]: // a variable, which is read where it is assigned
	case role == verticesRole:
		if len(g.vertices) == 0 || scan.IsOneOf(g.vertices[0].Key(), "labels", "names") {
			g.vertices = []tree.Node{n}
		} else if !scan.IsOneOf(n.Key(), "labels", "names") {
			n.Fail("this is a second list of vertices: open one graph at a time")
		}
	case role == domainsRole && isObject(n):
		g.domains = n
	case n.IsScalar() && (role != edgesRole || n.Kind() == tree.Number):
	case role >= edgesRole && role != domainsRole:
		g.sure = true
		g.gather(n, role)
	case n.Kind() == tree.Call && verbOf(n) != listVerb && verbOf(n) != rangeVerb:
		g.gatherCall(n)
	default:
		g.unknown = append(g.unknown, n)
	}
}

// gatherList sorts a list: of edges, of vertices and edges as Cytoscape.js mixes them,
// or of the two lists of vertices and edges.
func (g *parts) gatherList(list tree.Node, role role) {
	first := bare(list.First())
	second := bare(list.First().Next())
	switch {
	case isFlat(first) && isList(second) && !list.First().Next().Next().Exists() && holdsEdges(second) && (!isPair(first) || !isPair(second)):
		g.vertices, g.data = append(g.vertices, first), append(g.data, datum{second, edgesRole})
	case isObject(first) && !list.Every(isEdge) && role != neighborsRole && (role != edgesRole || !isEdge(first) && first.Get(neighborKeys...).Exists()):
		g.vertices = append(g.vertices, list)
		if !list.Every(func(n tree.Node) bool { return !isEdge(n) }) {
			if !first.Get("data").Exists() {
				g.vertices = g.vertices[:len(g.vertices)-1]
			}
			g.data = append(g.data, datum{list, graphRole})
		}
	default:
		g.data = append(g.data, datum{list, role})
	}
}

// gatherArguments sorts the arguments of a function that makes a graph or a matrix.
func (g *parts) gatherArguments(call tree.Node) {
	name, role := strings.ToLower(call.Text()), unknownRole
	if verbOf(call) == matrixVerb {
		role = matrixRole
	} else if strings.Contains(name, "edgelist") {
		role = edgesRole
	}
	g.sure, g.Multi = true, g.Multi || strings.Contains(name, "multi")
	g.Directed = g.Directed || strings.Contains(name, "digraph")
	if g.readFlags(call); call.First().Kind() == tree.Link {
		g.data = append(g.data, datum{call, edgesRole})
		return
	}
	for argument := range call.Children() {
		n := bare(argument)
		switch {
		case argument.Key() != "" && !scan.IsOneOf(argument.Key(), "data"):
			g.gatherKeyed(argument)
		case n.Kind() == tree.Number && role != matrixRole:
			g.count = n
		case n.Kind() == tree.String && !g.hasEdges():
			n.Fail("a graph that is given by a name or a code is not read here: paste the code alone, or the list of edges")
		case n.IsScalar() || n.Kind() == tree.Link: // a variable, or an option of Mathematica
		case (isFlat(n) || isRange(n)) && holdsEdges(argument.Next()):
			g.vertices = append(g.vertices, n)
		case isFlat(n) && isFlat(bare(argument.Next())) && role != matrixRole:
			g.data = append(g.data, datum{call, edgesRole})
			return
		case isFlat(n) && role == unknownRole && !holdsEdges(n):
			g.gather(n, edgesRole)
		default:
			if role == matrixRole && isFlat(n) && call.Value("ncol") == "2" {
				call.Fail("a matrix with two columns is not read: write the edges as pairs, such as [(1, 2), (2, 3)]")
			}
			g.gather(n, role)
		}
	}
}

// gatherCall sorts a call that adds to a graph, and refuses one that may change it otherwise.
func (g *parts) gatherCall(call tree.Node) {
	verb, argument := verbOf(call), call.First()
	if receiver, _, ok := strings.Cut(call.Text(), "."); ok && verb >= edgeVerb && verb <= verticesVerb {
		if g.receiver = cmp.Or(g.receiver, receiver); g.receiver != receiver {
			call.Fail("this adds to %s, and the lines above to %s: open one graph at a time", scan.Show(receiver), scan.Show(g.receiver))
		}
	}
	isVariable := argument.Kind() == tree.Word && g.assigned[argument.Text()]
	switch {
	case verb == graphVerb || verb == matrixVerb:
		g.gatherArguments(call)
	case verb == idleVerb && call.Every(func(n tree.Node) bool {
		return n.IsScalar() || n.Key() != "" || n.Kind() == tree.Call && n.Every(tree.Node.IsScalar)
	}):
	case verb == edgeVerb:
		g.calls.Push(call)
	case (verb == edgesVerb || verb == verticesVerb) && isVariable:
		g.open = true
	case verb == edgesVerb:
		g.open = true
		g.gather(argument, edgesRole)
	case verb == verticesVerb && argument.Kind() == tree.Number:
		g.count = argument
	case verb == verticesVerb:
		g.open, g.vertices = true, append(g.vertices, argument)
	case verb == vertexVerb:
		g.open, g.vertices = true, append(g.vertices, call)
	default:
		call.Fail("Tricolor does not run programs, and does not know %s: paste the printed list of edges, such as [(0, 1), (1, 2)]", scan.Show(call.Text()))
	}
}
