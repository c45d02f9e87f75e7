package coloring

import (
	"maps"
	"slices"

	"tricolor/solver/trace"
)

// DrawAsVertices makes the graph of an edge problem appear as the line graph.
func (g *Graph) DrawAsVertices() { g.asEdges = false }

// DrawSplices names the edges that Lemma 25 will remove. Each is drawn as part of
// a matching, and when it goes, its two ends go with it.
func (g *Graph) DrawSplices(splices []int) { g.splices = splices }

// drawEdges draws each vertex as the input's edge. Edges that splices have
// identified form a strand through the vanished vertices, and appear as one edge
// between its two ends. A strand that has closed up is a loop at a junction.
func (p *Picture) drawEdges() {
	g, in := p.g, p.g.input
	gone := map[int]bool{}
	for _, v := range g.splices {
		if ends := g.Ends(v); !g.alive[v] {
			gone[ends[0]], gone[ends[1]] = true, true
		}
	}
	shown, vertices := map[int]bool{}, g.Vertices()
	ends := map[int][]int{}
	for _, v := range vertices {
		for _, item := range g.appendItems(nil, v) {
			for _, end := range in.Edges[item] {
				if !gone[end] {
					ends[v] = append(ends[v], end)
				}
			}
		}
		from := g.Ends(v)[0]
		to := from
		if n := len(ends[v]); n > 0 {
			from, to = ends[v][0], ends[v][n-1]
		}
		shown[from], shown[to] = true, true
		p.drawStrand(v, from, to)
	}
	for _, end := range slices.Sorted(maps.Keys(shown)) {
		node := trace.Node{ID: trace.VertexRef(end), Name: in.Names[end]}
		if gone[end] {
			node.Role = trace.Junction
		}
		p.State.Nodes = append(p.State.Nodes, node)
	}
	for _, v := range g.splices {
		if g.alive[v] {
			p.State.Links[p.place[v]].Role = trace.Matching
		}
	}
	for _, v := range vertices {
		for w := range g.Neighbors(v) {
			if v < w && !slices.ContainsFunc(ends[v], func(end int) bool { return slices.Contains(ends[w], end) }) {
				from, to := p.State.Links[p.place[v]].ID, p.State.Links[p.place[w]].ID
				p.addLink(v, w, trace.Link{From: trace.End{Node: from}, To: trace.End{Node: to}, Role: trace.Differ})
			}
		}
	}
}

func (p *Picture) drawStrand(v, from, to int) {
	link := trace.Link{From: trace.End{Node: trace.VertexRef(from)}, To: trace.End{Node: trace.VertexRef(to)}}
	link.ID, link.Members = p.g.Refs(v)
	if link.Color = p.g.ColorName(p.g.Color[v]); link.Color == "" {
		link.Color = p.g.ColorName(p.g.Pin(v))
	}
	p.place[v] = len(p.State.Links)
	p.State.Links = append(p.State.Links, link)
}
