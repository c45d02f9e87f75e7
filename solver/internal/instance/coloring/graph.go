// Package coloring is the working form of the three graph problems: things to
// color, joined where their colors must differ. In the edge problem the things
// are the input's edges, so the graph is its line graph.
//
// Every change can be undone, and lifts a coloring back when it is.
package coloring

import (
	"iter"
	"slices"

	"tricolor/solver/internal/memory/stack"
	"tricolor/solver/trace"
)

// None stands for no vertex, or no color.
const None = -1

// Solver colors every vertex of a graph and reports true, or colors none. It
// leaves the graph otherwise as it found it. False proves that there is no
// coloring only if the run has not stopped.
type Solver func(g *Graph) bool

// Graph is a simple graph whose vertices can be removed, merged and joined.
type Graph struct {
	Run *trace.Run
	// Color has each vertex's index in the input's palette, or None.
	Color []int
	// AsEdges says that the vertices are still thought of as the input's edges, and
	// not yet as those of the line graph.
	AsEdges bool

	// Removed vertices stay in an adjacency list until they are most of it, so
	// removal is cheap next to a hub.
	adjacency [][]int
	degree    []int
	alive     []bool
	size      int
	into      []int   // the vertex that each was merged into, or None
	ring      []int   // links merged vertices in a circle
	lists     [][]int // the colors open to each vertex; nil if all have all

	trail   []change
	steps   []Step
	guard   stack.Guard
	touched []int // vertices whose surroundings changed, oldest first
	peeled  int   // how many of them peeling has looked at

	// A pass over the graph advances clock, and stamps the vertices that it visits
	// with it. It may note a number for each of them in slot.
	stamp, slot []int
	clock       int

	input  *input
	parent *Graph
	origin []int // each vertex in the parent, or its item of the input
	// spliceAt has, for an end of an edge that Lemma 25 removes, that edge.
	spliceAt map[int]int
}

type changeKind uint8

const (
	removed changeKind = iota
	joined
	merged
	restricted
	compacted // an adjacency list lost its removed vertices
)

// slack is how many removed vertices an adjacency list may always hold.
const slack = 32

type change struct {
	kind changeKind
	u, v int
	list []int
}

// moment is a point in a graph's history.
type moment struct{ trail, touched, peeled int }

// Len returns the range of vertex numbers, removed ones included.
func (g *Graph) Len() int { return len(g.alive) }

// Size returns how many vertices are left.
func (g *Graph) Size() int { return g.size }

// Alive reports whether v is neither removed nor merged into another vertex.
func (g *Graph) Alive(v int) bool { return g.alive[v] }

// Degree returns the number of neighbors of v.
func (g *Graph) Degree(v int) int { return g.degree[v] }

// Vertices returns the vertices that are left, in order.
func (g *Graph) Vertices() []int {
	vertices := make([]int, 0, g.size)
	for v, alive := range g.alive {
		if alive {
			vertices = append(vertices, v)
		}
	}
	return vertices
}

// Neighbors yields the neighbors of v.
func (g *Graph) Neighbors(v int) iter.Seq[int] {
	return func(yield func(int) bool) {
		for _, w := range g.adjacency[v] {
			if g.alive[w] && !yield(w) {
				return
			}
		}
	}
}

// Adjacent reports whether an edge joins two vertices that are left.
func (g *Graph) Adjacent(u, v int) bool {
	if len(g.adjacency[u]) > len(g.adjacency[v]) {
		u, v = v, u
	}
	return u != v && slices.Contains(g.adjacency[u], v)
}

// Find returns the vertex that stands for v after all merges.
func (g *Graph) Find(v int) int {
	for g.into[v] != None {
		v = g.into[v]
	}
	return v
}

// List returns the colors open to v. The caller must not change it.
func (g *Graph) List(v int) []int {
	if g.lists == nil {
		return g.input.all
	}
	return g.lists[v]
}

// Full reports whether every vertex has all of the instance's palette.
func (g *Graph) Full() bool { return g.lists == nil }

// Plain reports whether every vertex has the same three colors.
func (g *Graph) Plain() bool { return g.Full() && len(g.input.all) == 3 }

// Interchangeable reports whether renaming the colors turns every coloring of the input into another.
func (g *Graph) Interchangeable() bool { return g.input.alike }

// Colors returns the range of color numbers.
func (g *Graph) Colors() int { return len(g.input.palette) }

// Pin returns the only color open to v, or None.
func (g *Graph) Pin(v int) int {
	if list := g.List(v); len(list) == 1 {
		return list[0]
	}
	return None
}

// CanMerge reports whether nothing evident keeps u and v from sharing a color.
func (g *Graph) CanMerge(u, v int) bool {
	if u == v {
		return true
	}
	if g.lists != nil && g.Pin(u) != None && g.Pin(v) != None && g.Pin(u) != g.Pin(v) {
		return false
	}
	return !g.Adjacent(u, v)
}

// Touched returns a log of the vertices whose surroundings changed. It starts
// with every vertex, grows with each change, and shrinks as changes are undone.
// A rule that keeps its place in the log never rescans the graph.
func (g *Graph) Touched() []int { return g.touched }

func (g *Graph) remove(v int) {
	g.alive[v] = false
	g.size--
	g.trail = append(g.trail, change{kind: removed, v: v})
	for w := range g.Neighbors(v) {
		g.degree[w]--
		g.touched = append(g.touched, w)
		if len(g.adjacency[w]) > 2*g.degree[w]+slack {
			g.trail = append(g.trail, change{kind: compacted, v: w, list: g.adjacency[w]})
			g.adjacency[w] = slices.Collect(g.Neighbors(w))
		}
	}
}

func (g *Graph) join(u, v int) {
	if g.Adjacent(u, v) {
		return
	}
	g.adjacency[u] = append(g.adjacency[u], v)
	g.adjacency[v] = append(g.adjacency[v], u)
	g.degree[u]++
	g.degree[v]++
	g.touched = append(g.touched, u, v)
	g.trail = append(g.trail, change{kind: joined, u: u, v: v})
}

// merge makes one vertex of two whose lists are full or pins. The pinned one
// stays, or else the one with more neighbors.
func (g *Graph) merge(u, v int) {
	if u == v {
		return
	}
	if g.Pin(u) == None && (g.Pin(v) != None || len(g.adjacency[v]) > len(g.adjacency[u])) {
		u, v = v, u
	}
	g.remove(v)
	for w := range g.Neighbors(v) {
		g.join(u, w)
	}
	g.into[v] = u
	g.ring[u], g.ring[v] = g.ring[v], g.ring[u]
	g.trail = append(g.trail, change{kind: merged, u: u, v: v})
}

func (g *Graph) restrict(v int, list []int) {
	g.trail = append(g.trail, change{kind: restricted, v: v, list: g.lists[v]})
	g.lists[v] = list
	g.touched = append(g.touched, v)
}

func (g *Graph) now() moment { return moment{len(g.trail), len(g.touched), g.peeled} }

// undo goes back to an earlier moment. A vertex that was merged into another
// takes that one's color with it.
func (g *Graph) undo(to moment) {
	for _, c := range slices.Backward(g.trail[to.trail:]) {
		switch c.kind {
		case removed:
			g.alive[c.v] = true
			g.size++
			for w := range g.Neighbors(c.v) {
				g.degree[w]++
			}
		case joined:
			for _, v := range [2]int{c.u, c.v} {
				g.adjacency[v] = g.adjacency[v][:len(g.adjacency[v])-1]
				g.degree[v]--
			}
		case merged:
			g.into[c.v] = None
			g.ring[c.u], g.ring[c.v] = g.ring[c.v], g.ring[c.u]
			g.Color[c.v] = g.Color[c.u]
		case restricted:
			g.lists[c.v] = c.list
		case compacted:
			g.adjacency[c.v] = c.list
		}
	}
	g.trail, g.touched, g.peeled = g.trail[:to.trail], g.touched[:to.touched], to.peeled
}
