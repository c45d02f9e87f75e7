package literal

import (
	"slices"
	"strings"

	"tricolor/solver/format/internal/scan"
	"tricolor/solver/format/internal/tree"
)

// role is what a key or an assigned name says about its value.
type role int

const (
	unknownRole role = iota
	verticesRole
	countRole
	edgesRole
	neighborsRole
	matrixRole
	clausesRole
	domainsRole
	graphRole // a graph or several, in any shape
	extraRole // a layout or the like, which holds no edges whatever it looks like
)

// roles has the keys of each role, as scan.Plain gives them.
//
//nolint:misspell // users write British spellings too
var roles = [...]string{
	verticesRole: "v vg nodes vertices vertexes names nodelist vertexlist vertexset nodeset variables regions labels",
	countRole:    "n order numnodes nnodes nodecount numberofnodes numvertices nvertices vertexcount numberofvertices nc",
	edgesRole: "e eg edges links arcs edgelist edgeset edgeindex edgepairs connections relationships relations pairs borders " +
		"conflicts constraints",
	neighborsRole: "adjacency adj adjlist adjacencylist adjacencylists adjacencies neighbors neighbours adjacent",
	matrixRole:    "matrix adjmatrix adjacencymatrix adjmat",
	clausesRole:   "clauses cnf formula",
	domainsRole:   "domains lists colorlists",
	graphRole:     "graph graphs elements network",
	extraRole: "pos position positions layout coordinates coords options attributes metadata meta style styles legend groups " +
		"categories communities clusters viewport pan weights colors colours coloring colouring solution result index",
}

func roleOf(key string) role {
	key = scan.Plain(scan.Clip(key, 40))
	return role(max(slices.IndexFunc(roles[:], func(keys string) bool { return scan.IsAmong(key, keys) }), 0))
}

// verb is what a function does with its arguments.
type verb int

const (
	unknownVerb verb = iota
	listVerb         // returns them, or the one that is a list
	matrixVerb
	graphVerb
	edgeVerb
	edgesVerb
	vertexVerb
	verticesVerb
	rangeVerb
	idleVerb // leaves the graph as it is
)

// verbs has the functions of each verb, without their module.
//
//nolint:misspell // users write British spellings too
var verbs = [...]string{
	listVerb: "array asarray tensor longtensor set frozenset list tuple dict map c vec vector of aslist listof arrayof arraylist " +
		"rbind array2d edgeview nodeview edgedataview ordereddict defaultdict association dataset dataframe frame cnf matrixform",
	matrixVerb: "matrix adjacencygraph weightedadjacencygraph fromnumpyarray fromnumpymatrix graphfromadjacencymatrix adjacency",
	graphVerb: "graph digraph multigraph multidigraph undirectedgraph simplegraph makegraph makeundirectedgraph fromedgelist " +
		"graphfromedgelist tuplelist graphfromliteral fromdictoflists fromdictofdicts graphplot",
	edgeVerb: "edge e undirectededge directededge addedge arc link adjacent adj neighbor neighbour border borders conflict " +
		"connected nextto pair makepair twowayrule trail",
	edgesVerb:    "addedges addedgesfrom addweightededgesfrom",
	vertexVerb:   "node vertex addnode addvertex",
	verticesVerb: "addnodesfrom addvertices addnodes",
	rangeVerb:    "range",
	idleVerb: "print println log display show plot draw drawnetworkx drawcircular drawspring drawgraph figure savefig with library " +
		"require chromaticnumber color col",
}

// verbOf returns the verb of a call, or unknownVerb for any other node.
func verbOf(n tree.Node) verb {
	if n.Kind() != tree.Call {
		return unknownVerb
	}
	return verbOfName(n.Text())
}

func verbOfName(function string) verb {
	name := scan.Plain(function[strings.LastIndexAny(function, ".:")+1:])
	return verb(max(slices.IndexFunc(verbs[:], func(names string) bool { return scan.IsAmong(name, names) }), 0))
}

// The keys of an edge's ends, and of a vertex's neighbors.
//
//nolint:misspell // users write British spellings too
var (
	sourceKeys   = []string{"source", "from", "src", "u"}
	targetKeys   = []string{"target", "to", "dst", "v", "targets", "dest", "destination"}
	otherEndKeys = [...][2]string{
		{"v", "w"}, {"tail", "head"}, {"start", "end"}, {"node1", "node2"}, {"vertex1", "vertex2"}, {"v1", "v2"},
		{"startNode", "endNode"}, {"sourceId", "targetId"}, {"source_id", "target_id"}, {"fromId", "toId"}, {"s", "t"},
	}
	neighborKeys = []string{
		"neighbors", "neighbours", "adjacent", "adjacency", "adjacencies", "adj", "edges", "links", "connections", "borders", "conflicts", "targets",
	}
)

// bare returns the list inside calls such as array([…]) and set([…]).
func bare(n tree.Node) tree.Node {
	for verbOf(n) == listVerb {
		var inner tree.Node
		for argument := range n.Children() {
			isOption := argument.Key() != "" && argument.Key() != "from_clauses" // PySAT's
			if !argument.IsScalar() && argument.Kind() != tree.Range && !isOption {
				if inner.Exists() {
					return n
				}
				inner = argument
			}
		}
		if !inner.Exists() || inner.Kind() == tree.Link || verbOf(inner) == edgeVerb {
			return n
		}
		n = inner
	}
	return n
}

// isList reports whether a node is items in brackets, without keys.
func isList(n tree.Node) bool {
	kind := n.Kind()
	return kind == tree.Array || kind == tree.Tuple || kind == tree.Set || verbOf(n) == listVerb && n.First().Key() == ""
}

// isObject reports whether a node is items with keys.
func isObject(n tree.Node) bool {
	return n.Kind() == tree.Object || verbOf(n) == listVerb && n.First().Key() != ""
}

// isName reports whether a node is a scalar, or a name with hyphens.
func isName(n tree.Node) bool {
	return n.IsScalar() || n.Kind() == tree.Link && n.First().Kind() == tree.Word && !scan.IsSymbol(n.First().Text()) && n.Every(tree.Node.IsScalar) &&
		strings.Count(n.Text(), "-") == n.Len()-1 && !strings.ContainsAny(n.Text(), "<>+") && !strings.Contains(n.Text(), " -")
}

// isFlat reports whether a node is a list of names.
func isFlat(n tree.Node) bool { return isList(n) && n.Every(isName) }

// idOf returns the name of the vertex that a node stands for. NetworkX writes a
// tuple as an array, and d3 leaves whole nodes in its links.
func idOf(n tree.Node) string {
	switch text := n.Text(); {
	case n.Kind() == tree.Word && (text == ellipsis || scan.AreSymbols(text) || prefixLength(text, negations...) > 0):
		n.Fail("%s is not the name of one vertex: write out each vertex, with commas between them", scan.Show(text))
	case n.Kind() != tree.Null && isName(n):
		return text
	case n.Kind() == tree.Array || n.Kind() == tree.Tuple:
		var parts []string
		for part := range n.Children() {
			parts = append(parts, idOf(part))
		}
		return tupleName(parts)
	case n.Kind() == tree.Object:
		if id := n.Get("id", "key", "name", "label", "index", "node", "to", "target", "nodeTo", "vertex", "v"); id.Exists() {
			return idOf(id)
		}
	case n.Kind() == tree.Call && strings.Contains(text, ".int") && n.Len() == 1: // as NumPy prints its integers
		return idOf(n.First())
	}
	n.Fail("expected the name of a vertex")
	return ""
}

// isPair reports whether a node is two names in parentheses.
func isPair(n tree.Node) bool { return n.Kind() == tree.Tuple && n.Len() == 2 && isFlat(n) }
