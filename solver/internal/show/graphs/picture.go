package graphs

import (
	"slices"

	"tricolor/solver/internal/instance/coloring"
	"tricolor/solver/internal/show/picture"
	"tricolor/solver/problem"
	"tricolor/solver/trace"
)

// drawing is a graph's State, to be marked in the graph's own terms.
type drawing struct {
	state     *trace.State
	g         *coloring.Graph
	place     map[int]int    // each vertex among the nodes, or among the links if drawn as edges
	links     map[[2]int]int // each edge among the links
	firstDots []int          // made when the first dot is drawn
}

// draw draws the graph as it is now.
func draw(g *coloring.Graph) *drawing {
	p := &drawing{
		state: &trace.State{Nodes: []trace.Node{}, Size: float64(g.Size())},
		g:     g, place: map[int]int{}, links: map[[2]int]int{},
	}
	if g.AsEdges {
		p.drawEdges()
	} else {
		p.drawVertices()
	}
	return p
}

func (p *drawing) drawVertices() {
	g, vertices := p.g, p.g.Vertices()
	for i, v := range vertices {
		id, members := g.Refs(v)
		p.place[v] = i
		p.state.Nodes = append(p.state.Nodes, trace.Node{ID: id, Name: g.Label(v), Members: members})
		if g.Color[v] != coloring.None {
			p.paint(v, g.Color[v])
		} else if !g.Full() {
			p.open(v, g.List(v))
		}
	}
	for _, v := range vertices {
		for w := range g.Neighbors(v) {
			if v < w {
				p.addLink(v, w, trace.Link{From: p.end(v), To: p.end(w)})
			}
		}
	}
	if g.Input().Kind != problem.Edge {
		p.nameLinks(vertices)
	}
}

func (p *drawing) addLink(u, v int, link trace.Link) {
	p.links[[2]int{min(u, v), max(u, v)}] = len(p.state.Links)
	p.state.Links = append(p.state.Links, link)
}

// nameLinks gives each link the ID and direction of an input edge that it stems from.
func (p *drawing) nameLinks(vertices []int) {
	owner := map[int]int{}
	var items []int
	for _, v := range vertices {
		start := len(items)
		items = append(items, p.g.Items(v)...)
		for _, item := range items[start:] {
			owner[item] = v
		}
	}
	for _, item := range items {
		for _, edge := range p.g.EdgesAt(item) {
			i := int(edge)
			e := p.g.Input().Edges[i]
			if w, shown := owner[e[1]]; shown && e[0] == item {
				if link := p.link(owner[item], w); link != nil && link.ID == "" {
					link.ID, link.From.Node, link.To.Node = trace.EdgeRef(i), p.node(owner[item]).ID, p.node(w).ID
				}
			}
		}
	}
}

// node returns the node of v, in a graph that is not drawn as edges.
func (p *drawing) node(v int) *trace.Node { return &p.state.Nodes[p.place[v]] }

// end returns where a link attaches to v.
func (p *drawing) end(v int) trace.End {
	if p.g.AsEdges {
		return trace.End{Node: p.state.Links[p.place[v]].ID}
	}
	return trace.End{Node: p.node(v).ID}
}

// link returns the link between two vertices, or nil.
func (p *drawing) link(u, v int) *trace.Link {
	if i, ok := p.links[[2]int{min(u, v), max(u, v)}]; ok {
		return &p.state.Links[i]
	}
	return nil
}

// paint shows v with a color.
func (p *drawing) paint(v, color int) {
	if p.g.AsEdges {
		p.state.Links[p.place[v]].Color = p.g.ColorName(color)
		return
	}
	p.node(v).Color, p.node(v).Dots = p.g.ColorName(color), nil
}

// open shows v with a dot for each of the given colors.
func (p *drawing) open(v int, colors []int) {
	dots := make([]trace.Dot, len(colors))
	for i, color := range colors {
		dots[i] = trace.Dot{ID: p.dotID(v, color), Name: p.g.ColorName(color)}
	}
	p.node(v).Dots = dots
}

func (p *drawing) dotID(v, color int) int {
	in, item := p.g.Input(), p.g.Item(v)
	if p.firstDots == nil {
		p.firstDots = picture.FirstDots(in)
	}
	return p.firstDots[item] + slices.Index(in.Colors(item), p.g.ColorName(color))
}

// mark marks vertices.
func (p *drawing) mark(mark trace.Mark, vertices ...int) {
	for _, v := range vertices {
		if p.g.AsEdges {
			p.state.Links[p.place[v]].Mark = mark
		} else {
			p.node(v).Mark = mark
		}
	}
}

// markEdge marks the link between two vertices, if there is one.
func (p *drawing) markEdge(mark trace.Mark, u, v int) {
	if link := p.link(u, v); link != nil {
		link.Mark = mark
	}
}

// markWithEdges marks vertices and the links at them.
func (p *drawing) markWithEdges(mark trace.Mark, vertices ...int) {
	p.mark(mark, vertices...)
	for _, v := range vertices {
		for w := range p.g.Neighbors(v) {
			p.markEdge(mark, v, w)
		}
	}
}

// markAmong marks vertices and the links between them.
func (p *drawing) markAmong(mark trace.Mark, vertices []int) {
	p.mark(mark, vertices...)
	sorted := slices.Sorted(slices.Values(vertices))
	for _, v := range vertices {
		for w := range p.g.Neighbors(v) {
			if _, among := slices.BinarySearch(sorted, w); among {
				p.markEdge(mark, v, w)
			}
		}
	}
}

// markColor marks one dot of v, if it has that dot.
func (p *drawing) markColor(mark trace.Mark, v, color int) {
	if p.g.AsEdges {
		return
	}
	for i, dot := range p.node(v).Dots {
		if dot.Name == p.g.ColorName(color) {
			p.node(v).Dots[i].Mark = mark
		}
	}
}
