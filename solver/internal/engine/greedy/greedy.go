// Package greedy colors a graph one vertex after another, with no backtracking. It is not
// from the paper, and its failure proves nothing.
package greedy

import (
	"container/heap"
	"math/bits"
	"slices"

	"tricolor/solver/internal/instance/coloring"
)

// Color is Brélaz's DSATUR. It returns a color for each vertex of a graph from which none has been removed,
// or nil if it comes to need more than most. It reads no lists. The next vertex is always
// the one whose neighbors show the most colors, and it takes the first that is free.
func Color(g *coloring.Graph, most int) []int {
	colors := slices.Repeat([]int{coloring.None}, g.Len())
	q := &queue{order: make([]int32, g.Len()), vertices: make([]vertex, g.Len())}
	for v := range q.order {
		q.order[v], q.vertices[v] = int32(v), vertex{place: int32(v), degree: int32(g.Degree(v))}
	}
	heap.Init(q)
	for q.Len() > 0 {
		v := int(q.order[0])
		heap.Pop(q)
		if colors[v] = q.vertices[v].firstFree(); colors[v] >= most {
			return nil
		}
		for w := range g.Neighbors(v) {
			if x := &q.vertices[w]; colors[w] == coloring.None && x.see(colors[v]) {
				heap.Fix(q, int(x.place))
			}
		}
	}
	return colors
}

type vertex struct {
	// seen has a bit for each color of a neighbor, and then more has.
	seen uint64
	more []uint64

	saturation, degree, place int32
}

// see notes a neighbor's color, and reports whether it is new.
func (x *vertex) see(color int) bool {
	word := &x.seen
	if color >= 64 {
		for len(x.more) < color/64 {
			x.more = append(x.more, 0)
		}
		word = &x.more[color/64-1]
	}
	if *word>>(color%64)&1 == 1 {
		return false
	}
	*word |= 1 << (color % 64)
	x.saturation++
	return true
}

func (x *vertex) firstFree() int {
	free := bits.TrailingZeros64(^x.seen)
	for i := 0; i < len(x.more) && free == 64*(i+1); i++ {
		free += bits.TrailingZeros64(^x.more[i])
	}
	return free
}

// queue is a heap of the uncolored vertices.
type queue struct {
	order    []int32
	vertices []vertex
}

func (q *queue) Len() int { return len(q.order) }

func (q *queue) Less(i, j int) bool {
	a, b := &q.vertices[q.order[i]], &q.vertices[q.order[j]]
	return a.saturation > b.saturation || a.saturation == b.saturation && a.degree > b.degree
}

func (q *queue) Swap(i, j int) {
	q.order[i], q.order[j] = q.order[j], q.order[i]
	q.vertices[q.order[i]].place, q.vertices[q.order[j]].place = int32(i), int32(j)
}

func (q *queue) Push(any) { panic("greedy: no vertex comes back") }

func (q *queue) Pop() any {
	q.order = q.order[:len(q.order)-1]
	return nil
}
