package graphs

import (
	"cmp"
	"maps"
	"slices"

	"tricolor/solver/trace"
)

// drawEdges draws each vertex as a strand of the input's edges, between its two ends.
// A strand that has closed up is a loop at a junction.
func (p *drawing) drawEdges() {
	g, vertices := p.g, p.g.Vertices()
	shown, ends := map[int]bool{}, map[int][]int{}
	for _, v := range vertices {
		from := g.Ends(v)[0]
		to := from
		if ends[v] = g.StrandEnds(v); len(ends[v]) > 0 {
			from, to = ends[v][0], ends[v][1]
		}
		shown[from], shown[to] = true, true
		p.drawStrand(v, from, to)
	}
	for _, end := range slices.Sorted(maps.Keys(shown)) {
		node := trace.Node{ID: trace.VertexRef(end), Name: g.Input().Names[end]}
		if g.Spliced(end) {
			node.Role = trace.Junction
		}
		p.state.Nodes = append(p.state.Nodes, node)
	}
	for _, v := range vertices {
		for w := range g.Neighbors(v) {
			if v < w && !slices.ContainsFunc(ends[v], func(end int) bool { return slices.Contains(ends[w], end) }) {
				p.addLink(v, w, trace.Link{From: p.end(v), To: p.end(w), Role: trace.Differ})
			}
		}
	}
}

func (p *drawing) drawStrand(v, from, to int) {
	g := p.g
	link := trace.Link{From: trace.End{Node: trace.VertexRef(from)}, To: trace.End{Node: trace.VertexRef(to)}}
	link.ID, link.Members = g.Refs(v)
	link.Color = cmp.Or(g.ColorName(g.Color[v]), g.ColorName(g.Pin(v)))
	if name, evident := g.StrandName(v); !evident {
		link.Label = name
	}
	if g.ToSplice(v) {
		link.Role = trace.Matching
	}
	p.place[v] = len(p.state.Links)
	p.state.Links = append(p.state.Links, link)
}
