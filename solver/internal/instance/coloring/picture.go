package coloring

import (
	"fmt"
	"slices"
	"strings"

	"tricolor/solver/internal/show/picture"
	"tricolor/solver/internal/show/prose"
	"tricolor/solver/problem"
	"tricolor/solver/trace"
)

// Picture is a graph's State, to be marked in the graph's own terms.
type Picture struct {
	State *trace.State
	g     *Graph
	place map[int]int    // each vertex among the nodes, or among the links if drawn as edges
	links map[[2]int]int // each edge among the links
}

// ColorName returns the user's name for a color, or "" for None.
func (g *Graph) ColorName(color int) string {
	if color == None {
		return ""
	}
	return g.input.palette[color]
}

// Name returns the user's name for v. Merged vertices share one, such as "a+b".
// An edge that is identified with two others is "a–b (+2)".
func (g *Graph) Name(v int) string {
	const longest = 3
	items := g.appendItems(nil, v)
	if len(items) > 1 && g.input.Kind == problem.Edge {
		return fmt.Sprintf("%s (+%d)", g.input.ItemName(items[0]), len(items)-1)
	}
	var words []string
	for i, item := range items {
		if i == longest {
			words = append(words, "…")
			break
		}
		words = append(words, g.input.ItemName(item))
	}
	return strings.Join(words, "+")
}

// Names lists vertices for a sentence.
func (g *Graph) Names(vertices ...int) string {
	return prose.List(len(vertices), func(i int) string { return g.Name(vertices[i]) })
}

// Refs returns the ID of v in the trace, and its members if it has several.
func (g *Graph) Refs(v int) (id trace.Ref, members []trace.Ref) {
	ref := trace.VertexRef
	if g.input.Kind == problem.Edge {
		ref = trace.EdgeRef
	}
	items := g.appendItems(nil, v)
	if len(items) > 1 {
		for _, item := range items {
			members = append(members, ref(item))
		}
	}
	return ref(items[0]), members
}

// Picture draws the graph as it is now.
func (g *Graph) Picture() *Picture {
	p := &Picture{
		State: &trace.State{Nodes: []trace.Node{}, Size: float64(g.size)},
		g:     g, place: map[int]int{}, links: map[[2]int]int{},
	}
	if g.asEdges {
		p.drawEdges()
	} else {
		p.drawVertices()
	}
	return p
}

func (p *Picture) drawVertices() {
	g, vertices := p.g, p.g.Vertices()
	for i, v := range vertices {
		id, members := g.Refs(v)
		p.place[v] = i
		p.State.Nodes = append(p.State.Nodes, trace.Node{ID: id, Name: g.Name(v), Members: members})
		if g.Color[v] != None {
			p.Paint(v, g.Color[v])
		} else if g.lists != nil {
			p.Open(v, g.lists[v])
		}
	}
	for _, v := range vertices {
		for w := range g.Neighbors(v) {
			if v < w {
				p.addLink(v, w, trace.Link{From: trace.End{Node: p.Node(v).ID}, To: trace.End{Node: p.Node(w).ID}})
			}
		}
	}
	if g.input.Kind != problem.Edge {
		p.nameLinks(vertices)
	}
}

func (p *Picture) addLink(u, v int, link trace.Link) {
	p.links[[2]int{min(u, v), max(u, v)}] = len(p.State.Links)
	p.State.Links = append(p.State.Links, link)
}

// nameLinks gives each link the ID and direction of an input edge that it stems from.
func (p *Picture) nameLinks(vertices []int) {
	owner := map[int]int{}
	var items []int
	for _, v := range vertices {
		start := len(items)
		items = p.g.appendItems(items, v)
		for _, item := range items[start:] {
			owner[item] = v
		}
	}
	for _, item := range items {
		for _, edge := range p.g.input.incident.Of(int32(item)) {
			i := int(edge)
			e := p.g.input.Edges[i]
			if w, shown := owner[e[1]]; shown && e[0] == item {
				if link := p.Link(owner[item], w); link != nil && link.ID == "" {
					link.ID, link.From.Node, link.To.Node = trace.EdgeRef(i), p.Node(owner[item]).ID, p.Node(w).ID
				}
			}
		}
	}
}

// Node returns the node of v, in a graph that is not drawn as edges.
func (p *Picture) Node(v int) *trace.Node { return &p.State.Nodes[p.place[v]] }

// Link returns the link between two vertices, or nil.
func (p *Picture) Link(u, v int) *trace.Link {
	if i, ok := p.links[[2]int{min(u, v), max(u, v)}]; ok {
		return &p.State.Links[i]
	}
	return nil
}

// Paint shows v with a color.
func (p *Picture) Paint(v, color int) {
	if p.g.asEdges {
		p.State.Links[p.place[v]].Color = p.g.ColorName(color)
		return
	}
	p.Node(v).Color, p.Node(v).Dots = p.g.ColorName(color), nil
}

// Open shows v with a dot for each of the given colors.
func (p *Picture) Open(v int, colors []int) {
	in, item := p.g.input, p.g.Item(v)
	if in.firstDots == nil {
		in.firstDots = picture.FirstDots(in.Instance)
	}
	dots := make([]trace.Dot, len(colors))
	for i, color := range colors {
		name := p.g.ColorName(color)
		dots[i] = trace.Dot{ID: in.firstDots[item] + slices.Index(in.Colors(item), name), Name: name}
	}
	p.Node(v).Dots = dots
}

// Mark marks vertices.
func (p *Picture) Mark(mark trace.Mark, vertices ...int) {
	for _, v := range vertices {
		if p.g.asEdges {
			p.State.Links[p.place[v]].Mark = mark
		} else {
			p.Node(v).Mark = mark
		}
	}
}

// MarkEdge marks the link between two vertices, if there is one.
func (p *Picture) MarkEdge(mark trace.Mark, u, v int) {
	if link := p.Link(u, v); link != nil {
		link.Mark = mark
	}
}

// MarkWithEdges marks vertices and the links at them.
func (p *Picture) MarkWithEdges(mark trace.Mark, vertices ...int) {
	p.Mark(mark, vertices...)
	for _, v := range vertices {
		for w := range p.g.Neighbors(v) {
			p.MarkEdge(mark, v, w)
		}
	}
}

// markAmong marks vertices and the links between them.
func (p *Picture) markAmong(mark trace.Mark, vertices []int) {
	p.Mark(mark, vertices...)
	sorted := slices.Sorted(slices.Values(vertices))
	for _, v := range vertices {
		for w := range p.g.Neighbors(v) {
			if _, among := slices.BinarySearch(sorted, w); among {
				p.MarkEdge(mark, v, w)
			}
		}
	}
}

// MarkColor marks one dot of v, if it has that dot.
func (p *Picture) MarkColor(mark trace.Mark, v, color int) {
	if p.g.asEdges {
		return
	}
	for i, dot := range p.Node(v).Dots {
		if dot.Name == p.g.ColorName(color) {
			p.Node(v).Dots[i].Mark = mark
		}
	}
}
