package graphs

import (
	"maps"
	"slices"

	"tricolor/solver/trace"
)

// drawEdges draws each vertex as the input's edge. Edges that splices have
// identified form a strand through the vanished vertices, and appear as one edge
// between its two ends. A strand that has closed up is a loop at a junction.
func (p *drawing) drawEdges() {
	g, in := p.g, p.g.Input()
	gone := map[int]bool{}
	for _, v := range g.Splices {
		if ends := g.Ends(v); !g.Alive(v) {
			gone[ends[0]], gone[ends[1]] = true, true
		}
	}
	shown, vertices := map[int]bool{}, g.Vertices()
	ends := map[int][]int{}
	for _, v := range vertices {
		for _, item := range g.Items(v) {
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
		p.state.Nodes = append(p.state.Nodes, node)
	}
	for _, v := range g.Splices {
		if g.Alive(v) {
			p.state.Links[p.place[v]].Role = trace.Matching
		}
	}
	for _, v := range vertices {
		for w := range g.Neighbors(v) {
			if v < w && !slices.ContainsFunc(ends[v], func(end int) bool { return slices.Contains(ends[w], end) }) {
				from, to := p.state.Links[p.place[v]].ID, p.state.Links[p.place[w]].ID
				p.addLink(v, w, trace.Link{From: trace.End{Node: from}, To: trace.End{Node: to}, Role: trace.Differ})
			}
		}
	}
}

func (p *drawing) drawStrand(v, from, to int) {
	link := trace.Link{From: trace.End{Node: trace.VertexRef(from)}, To: trace.End{Node: trace.VertexRef(to)}}
	link.ID, link.Members = p.g.Refs(v)
	if link.Color = p.g.ColorName(p.g.Color[v]); link.Color == "" {
		link.Color = p.g.ColorName(p.g.Pin(v))
	}
	p.place[v] = len(p.state.Links)
	p.state.Links = append(p.state.Links, link)
}
