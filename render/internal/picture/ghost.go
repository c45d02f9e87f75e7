package picture

import (
	"tricolor/render/internal/glyph"
	"tricolor/render/internal/theme"
	"tricolor/solver/problem"
	"tricolor/solver/trace"
)

// ghostRef keeps a ghost from being taken for the thing itself.
func ghostRef(r trace.Ref) trace.Ref { return "~" + r }

// addGhosts draws faintly the vertices and edges of the input that the state lacks,
// so that the user's drawing stays recognizable.
func (k *sketch) addGhosts() {
	b := k.board
	around := func(v int) bool { return len(b.Context) > 0 && b.Context[trace.VertexRef(v)] }
	absent := make([]bool, len(b.Input.Names))
	for v, name := range b.Input.Names {
		if _, present := k.nodeAt[trace.VertexRef(v)]; present || around(v) {
			continue
		}
		absent[v] = true
		n := Node{
			Look: Look{Tone: theme.Paper, Alpha: 1}, ID: ghostRef(trace.VertexRef(v)), At: b.Vertices.At[v], Size: 0.72,
			Border: theme.Ghost, Weight: 0.8, Ghost: true, Name: glyph.Shorten(name, maxName), Side: b.Sides[v],
		}
		n.Inside = !b.longNames && glyph.Width(n.Name) <= maxInside
		k.Nodes = append(k.Nodes, n)
	}
	linked := map[trace.Ref]bool{}
	if b.Input.Kind == problem.Edge {
		for i := range k.Links {
			id := Origin(k.Links[i].ID)
			linked[id] = linked[id] || len(k.Links[i].Members) < 2
		}
	}
	for i, e := range b.GraphEdges() {
		gone := absent[e[0]] || absent[e[1]]
		if b.Input.Kind == problem.Edge {
			gone = !linked[trace.EdgeRef(i)]
		}
		if gone && e[0] != e[1] && !around(e[0]) && !around(e[1]) {
			fixed := func(v int) End { return End{Spot: Spot{At: b.Vertices.At[v]}, Node: None, Dot: None} }
			k.Links = append(k.Links, Link{
				Look: Look{Tone: theme.Ghost, Alpha: 1}, ID: ghostRef(trace.EdgeRef(i)),
				From: fixed(e[0]), To: fixed(e[1]), Weight: 0.8, Reach: 1, Ghost: true,
			})
		}
	}
}
