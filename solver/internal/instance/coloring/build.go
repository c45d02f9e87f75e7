package coloring

import (
	"fmt"
	"slices"

	"tricolor/solver/internal/memory/groups"
	"tricolor/solver/problem"
	"tricolor/solver/trace"
)

// input is what a graph and all graphs made from it share.
type input struct {
	*problem.Instance
	palette []string
	// all numbers the colors of a vertex that has no list.
	all []int
	// alike says that every item has the same colors, and none is pinned.
	alike    bool
	incident groups.Groups // the edges at each vertex, loops left out
}

// New returns the graph of a valid Vertex, List or Edge instance, without its
// loops. An Edge instance should have passed CheckSize.
func New(run *trace.Run, in *problem.Instance) *Graph {
	source := &input{Instance: in, palette: problem.Palette(in.PaletteSize()), incident: Incidence(in)}
	for c := range source.palette {
		source.all = append(source.all, c)
	}
	source.alike = len(in.ItemPins()) == 0 &&
		(in.HasPalette() || !slices.ContainsFunc(in.Lists, func(list []string) bool { return !slices.Equal(list, in.Lists[0]) }))
	origin := make([]int, 0, in.Items())
	vertexOf := make([]int, in.Items())
	for item := range vertexOf {
		if in.Kind != problem.Edge || in.Edges[item][0] != in.Edges[item][1] {
			vertexOf[item] = len(origin)
			origin = append(origin, item)
		}
	}
	g := allocate(run, source, origin)
	g.AsEdges = in.Kind == problem.Edge
	flat := make([]int, 0, 2*len(in.Edges))
	for v, item := range origin {
		start := len(flat)
		g.clock++
		g.stamp[v] = g.clock
		source.eachRival(item, func(rival int) {
			if w := vertexOf[rival]; g.stamp[w] != g.clock {
				g.stamp[w] = g.clock
				flat = append(flat, w)
			}
		})
		g.adjacency[v], g.degree[v] = slices.Clip(flat[start:]), len(flat)-start
	}
	g.lists = source.lists(origin)
	return g
}

// CheckSize returns an error if the line graph of an Edge instance would not fit in memory.
func CheckSize(in *problem.Instance) error {
	const mostEnds = 1 << 26
	if in.Kind != problem.Edge || in.PaletteSize() <= 3 {
		return nil
	}
	incident, ends := Incidence(in), int64(0)
	for v := range in.Names {
		d := int64(len(incident.Of(int32(v))))
		ends += d * (d - 1)
	}
	if ends > mostEnds {
		return fmt.Errorf("the instance is too large: %d pairs of edges meet, and the limit is %d", ends/2, mostEnds/2)
	}
	return nil
}

// Incidence lists the edges at each vertex of a graph, loops left out.
func Incidence(in *problem.Instance) (incident groups.Groups) {
	incident.Fill(len(in.Names), func(add func(vertex, edge int32)) {
		for i, e := range in.Edges {
			if e[0] != e[1] {
				add(int32(e[0]), int32(i))
				add(int32(e[1]), int32(i))
			}
		}
	})
	return incident
}

// eachRival visits the items that must differ from item. It may repeat one, or
// visit item itself.
func (in *input) eachRival(item int, visit func(rival int)) {
	if in.Kind != problem.Edge {
		for _, i := range in.incident.Of(int32(item)) {
			visit(otherEnd(in.Edges[i], item))
		}
		return
	}
	for _, v := range in.Edges[item] {
		for _, i := range in.incident.Of(int32(v)) {
			visit(int(i))
		}
	}
}

func otherEnd(edge [2]int, end int) int {
	if edge[0] == end {
		return edge[1]
	}
	return edge[0]
}

// lists numbers the colors of the given items, and extends the palette to them.
func (in *input) lists(items []int) [][]int {
	pins, listed := in.ItemPins(), in.Kind == problem.List && len(in.Lists) > 0
	if !listed && len(pins) == 0 {
		return nil
	}
	index := map[string]int{}
	for c, name := range in.palette {
		index[name] = c
	}
	lists := make([][]int, len(items))
	for v, item := range items {
		names := in.Colors(item)
		if pin, pinned := pins[item]; pinned {
			names = []string{pin}
		} else if !listed {
			lists[v] = in.all
			continue
		}
		lists[v] = make([]int, len(names))
		for i, name := range names {
			if _, known := index[name]; !known {
				index[name] = len(in.palette)
				in.palette = append(in.palette, name)
			}
			lists[v][i] = index[name]
		}
	}
	return lists
}

func allocate(run *trace.Run, source *input, origin []int) *Graph {
	n := len(origin)
	block := make([]int, 7*n)
	cut := func(i int) []int { return block[i*n : (i+1)*n : (i+1)*n] }
	g := &Graph{
		Run: run, input: source, origin: origin, size: n,
		adjacency: make([][]int, n), alive: make([]bool, n),
		Color: cut(0), degree: cut(1), into: cut(2), ring: cut(3), touched: cut(4), stamp: cut(5), slot: cut(6),
	}
	for v := range n {
		g.Color[v], g.into[v], g.ring[v], g.touched[v], g.alive[v] = None, None, v, v, true
	}
	return g
}

// Sub returns an uncolored copy of the subgraph on the given vertices. Its vertex
// i is vertices[i]. While the copy is in use, g must not change.
func (g *Graph) Sub(vertices []int) *Graph {
	sub := allocate(g.Run, g.input, vertices)
	sub.parent, sub.AsEdges = g, g.AsEdges
	g.clock++
	ends := 0
	for i, v := range vertices {
		g.stamp[v], g.slot[v] = g.clock, i
		ends += g.degree[v]
	}
	flat := make([]int, 0, ends)
	for i, v := range vertices {
		start := len(flat)
		for _, w := range g.adjacency[v] {
			if g.stamp[w] == g.clock {
				flat = append(flat, g.slot[w])
			}
		}
		sub.adjacency[i], sub.degree[i] = slices.Clip(flat[start:]), len(flat)-start
	}
	if g.lists != nil && (g.input.Kind == problem.List || slices.ContainsFunc(vertices, g.narrowed)) {
		sub.SetLists(func(i int) []int { return g.lists[vertices[i]] })
	}
	return sub
}

func (g *Graph) narrowed(v int) bool { return len(g.List(v)) < len(g.input.all) }

// SetLists replaces the lists of a graph that has no changes to undo. With nil,
// every vertex gets all colors.
func (g *Graph) SetLists(list func(v int) []int) {
	var lists [][]int
	if list != nil {
		lists = make([][]int, g.Len())
		for v := range lists {
			lists[v] = list(v)
		}
	}
	g.lists = lists
}

// Adopt takes over the colors of a graph made by Sub.
func (g *Graph) Adopt(sub *Graph) {
	for i, v := range sub.origin {
		g.Color[v] = sub.Color[i]
	}
}

// Components lists the vertices of each connected part, in order.
func (g *Graph) Components() [][]int {
	g.clock++
	var parts [][]int
	queue := make([]int, 0, g.size)
	for root, alive := range g.alive {
		if !alive || g.stamp[root] == g.clock {
			continue
		}
		start := len(queue)
		g.stamp[root] = g.clock
		queue = append(queue, root)
		for i := start; i < len(queue); i++ {
			g.slot[queue[i]] = len(parts)
			for w := range g.Neighbors(queue[i]) {
				if g.stamp[w] != g.clock {
					g.stamp[w] = g.clock
					queue = append(queue, w)
				}
			}
		}
		parts = append(parts, queue[start:start:len(queue)])
	}
	for v, alive := range g.alive {
		if alive {
			parts[g.slot[v]] = append(parts[g.slot[v]], v)
		}
	}
	slices.SortStableFunc(parts, func(a, b []int) int { return len(a) - len(b) })
	return parts
}
