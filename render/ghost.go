package render

import (
	"tricolor/render/internal/glyph"
	"tricolor/solver/problem"
	"tricolor/solver/trace"
)

// ghostRef keeps a ghost from being taken for the thing itself.
func ghostRef(r trace.Ref) trace.Ref { return "~" + r }

// addGhosts draws faintly the vertices and edges of the input that the state lacks,
// so that the user's drawing stays recognizable.
func (k *sketch) addGhosts() {
	b := k.board
	around := func(v int) bool { return len(b.context) > 0 && b.context[trace.VertexRef(v)] }
	absent := make([]bool, len(b.in.Names))
	for v, name := range b.in.Names {
		if _, present := k.nodeAt[trace.VertexRef(v)]; present || around(v) {
			continue
		}
		absent[v] = true
		n := node{
			look: look{tone: paper, alpha: 1}, id: ghostRef(trace.VertexRef(v)), at: b.vertices.at[v], size: 0.72,
			border: ghost, weight: 0.8, ghost: true, name: glyph.Shorten(name, maxName), side: b.sides[v],
		}
		n.inside = !b.longNames && glyph.Width(n.name) <= maxInside
		k.nodes = append(k.nodes, n)
	}
	linked := map[trace.Ref]bool{}
	if b.in.Kind == problem.Edge {
		for i := range k.links {
			linked[k.links[i].id] = len(k.links[i].members) < 2
		}
	}
	for i, e := range b.graphEdges() {
		gone := absent[e[0]] || absent[e[1]]
		if b.in.Kind == problem.Edge {
			gone = !linked[trace.EdgeRef(i)]
		}
		if gone && e[0] != e[1] && !around(e[0]) && !around(e[1]) {
			fixed := func(v int) end { return end{spot: spot{at: b.vertices.at[v]}, node: none, dot: none} }
			k.links = append(k.links, link{
				look: look{tone: ghost, alpha: 1}, id: ghostRef(trace.EdgeRef(i)),
				from: fixed(e[0]), to: fixed(e[1]), weight: 0.8, reach: 1, ghost: true,
			})
		}
	}
}
