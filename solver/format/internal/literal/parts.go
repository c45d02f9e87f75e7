package literal

import (
	"slices"
	"strings"

	"tricolor/solver/format/internal/build"
	"tricolor/solver/format/internal/scan"
	"tricolor/solver/format/internal/tree"
	"tricolor/solver/problem"
)

// Read reads the graphs, or the clauses, that a text of literals describes. If the
// document's format is a shape of table, it is the shape of a list of lists.
func Read(d *build.Document) {
	program := parse(d.Text, skipTitles(d))
	if first := program.First(); first.Key() == "" && !first.Next().Exists() && (!isEdge(first) || isObject(first) && !first.Get("source", "from").Exists()) {
		readGraphs(d, first)
	} else if program.Every(func(n tree.Node) bool { return n.Key() == "" && (n.Kind() != tree.Call || isEdge(n)) }) && !isFacts(program) {
		readList(d, program)
	} else {
		readProgram(d, program)
	}
}

func isFacts(program tree.Node) bool { return program.First().Kind() == tree.Call }

// parts is what has been found of one graph.
type parts struct {
	*build.Builder
	at       tree.Node   // all of it
	vertices []tree.Node // lists, or calls that add a vertex
	count    tree.Node
	domains  tree.Node
	data     []datum
	calls    scan.Pile[tree.Node] // that each add an edge
	indexed  []tree.Node          // assignments such as adj[0] = [1, 2]
	unknown  []tree.Node          // values whose keys say nothing
	assigned map[string]bool      // the names of the variables
	receiver string               // what the calls add to
	// open says that an edge may bring in a vertex that was not declared.
	open bool
	// sure says that a name or a call has announced a graph.
	sure   bool
	listed bool // the vertices list their own neighbors
	hasIDs bool // the vertices have ids, and not only names
}

// datum is a value that holds edges, and what its key or its call says about its shape.
type datum struct {
	tree.Node
	role role
}

func begin(d *build.Document, at tree.Node) *parts {
	return &parts{Builder: d.Begin(problem.Vertex), at: at}
}

func (g *parts) hasEdges() bool { return len(g.data)+g.calls.Len()+len(g.indexed) > 0 }

// readGraphs reads a value that is a graph or a list of graphs.
func readGraphs(d *build.Document, n tree.Node) {
	if inner := wrapped(n); inner.Exists() {
		for item := range inner.Children() {
			readGraphs(d, item)
		}
	} else if isList(bare(n)) {
		readList(d, bare(n))
	} else {
		g := begin(d, n)
		g.gather(n, unknownRole)
		g.read()
	}
}

// wrapped returns the graphs that are all the substance of an object, if there are such.
func wrapped(n tree.Node) tree.Node {
	if inner := n.Get("graphs"); isList(inner) && !n.Get("nodes", "edges", "links").Exists() {
		return inner
	}
	if isObject(n) && n.Len() > 1 && n.Every(func(child tree.Node) bool {
		return roleOf(child.Key()) == unknownRole && isList(child.Get("edges", "links")) && !isFlat(child.Get("edges", "links"))
	}) {
		return n
	}
	return tree.Node{}
}

func readList(d *build.Document, list tree.Node) {
	if !isGraph(list.First()) {
		g := begin(d, list)
		g.gatherList(list, unknownRole)
		g.read()
		return
	}
	for item := range list.Children() {
		readGraphs(d, item)
	}
}

// isGraph reports whether an item of a list is a whole graph.
func isGraph(n tree.Node) bool {
	if verbOf(n) == graphVerb || verbOf(n) == matrixVerb {
		return true
	}
	if !isObject(n) || isEdge(n) || n.Get("id", "key", "data").Exists() && !n.Get("nodes", "vertices").Exists() {
		return false
	}
	return n.Get("nodes", "vertices", "graph").Exists() || n.Get("links", "edges").Exists() && isList(n.Get("links", "edges").First()) ||
		isObject(n.Get("links", "edges").First()) || n.Every(isFlat)
}

// readProgram reads assignments and calls. Each variable that is given edges is a
// graph, and all else belongs to one.
func readProgram(d *build.Document, program tree.Node) {
	g := begin(d, program)
	for statement := range program.Children() {
		build.Put(&g.assigned, statement.Key(), statement.Key() != "")
	}
	if g.sure = true; isAdjacency(program) && program.Every(func(n tree.Node) bool {
		return (isFlat(n) || n.Kind() == tree.Word && g.assigned[n.Text()]) && n.Key() != "" && !strings.Contains(n.Key(), "[")
	}) && program.Len() > 1 {
		g.data = append(g.data, datum{program, neighborsRole})
		g.read()
		return
	}
	var variables []tree.Node
	for statement := range program.Children() {
		switch role := roleOf(statement.Key()); {
		case strings.HasSuffix(statement.Key(), "]"):
			g.indexed = append(g.indexed, statement)
		case statement.Key() == "" && statement.Kind() == tree.Call && (verbOf(statement) > graphVerb || verbOf(statement) == unknownVerb):
			g.gatherCall(statement)
		case (role == unknownRole || role == graphRole) && (holdsEdges(statement) || statement.Key() == "" && !statement.IsScalar()):
			variables = append(variables, statement)
		case statement.Key() == "" && g.assigned[statement.Text()]: // it only shows a variable
		case statement.Key() == "":
			statement.Fail("expected an assignment or a list, found %s", scan.Show(statement.Text()))
		default:
			g.gatherKeyed(statement)
			// A call or a tuple only puts the parts together, and m counts the edges.
			isValue := statement.Kind() != tree.Call && statement.Kind() != tree.Tuple && statement.Key() != "m"
			if role == extraRole || role == unknownRole && isValue {
				g.Notice("the value of %s was left out", scan.Show(statement.Key()))
			}
		}
	}
	if len(variables) > 1 && !g.hasEdges() && len(g.vertices) == 0 {
		for _, variable := range variables {
			one := begin(d, variable)
			one.sure, one.Title, one.assigned = true, variable.Key(), g.assigned
			one.gather(variable, unknownRole)
			one.read()
		}
		return
	}
	for _, variable := range variables {
		g.gather(variable, unknownRole)
	}
	g.read()
}

// holdsEdges reports whether the value of a variable with no telling name has the shape of a graph.
func holdsEdges(n tree.Node) bool {
	n = bare(n)
	switch {
	case verbOf(n) == graphVerb || verbOf(n) == matrixVerb:
		return slices.ContainsFunc(slices.Collect(n.Children()), holdsEdges) || verbOf(n) == matrixVerb && !n.Every(tree.Node.IsScalar)
	case n.Kind() == tree.Link:
		return true
	case isObject(n):
		return !n.Every(tree.Node.IsScalar) || n.Every(func(v tree.Node) bool { return v.Kind() == tree.String || strings.HasPrefix(v.Key(), "(") }) && n.First().Exists()
	}
	return isList(n) && !n.Every(func(item tree.Node) bool {
		return item.IsScalar() && !item.StartsRow() || verbOf(item) == unknownVerb && item.Kind() == tree.Call
	})
}
