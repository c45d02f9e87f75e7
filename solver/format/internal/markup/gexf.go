package markup

import (
	"tricolor/solver/format/internal/build"
	"tricolor/solver/format/internal/scan"
	"tricolor/solver/format/internal/tree"
	"tricolor/solver/problem"
)

// ReadGEXF reads the graph of a <gexf> element, Gephi's format.
func ReadGEXF(d *build.Document, root tree.Node) {
	for _, graph := range graphsOf(root) {
		g := &xmlGraph{Builder: d.Begin(problem.Vertex)}
		g.Title = graph.Value("name")
		g.readNode = func(element tree.Node, v int) {
			g.Label(v, element.Value("label"))
			position := element.Get("position")
			g.PlaceAt(v, position.Value("x"), position.Value("y"), true)
		}
		if g.gather(graph, false); scan.IsOneOf(graph.Value("mode"), "dynamic") {
			g.Notice("the graph changes over time, and all its vertices and edges were read as one graph")
		}
		for _, e := range g.edges {
			g.Multi = g.Multi || e.Value("kind") != "" // the mark of parallel edges
			g.link(e)
		}
		g.Finish()
	}
}
