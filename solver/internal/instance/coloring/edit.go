package coloring

import (
	"slices"

	"tricolor/solver/trace"
)

// Edit is a change that makes a graph smaller. Its parts are applied in the order
// of its fields. Any coloring of the result must extend to the removed vertices.
type Edit struct {
	// Merge holds pairs of vertices that get the same color.
	Merge [][2]int
	// Join holds pairs of vertices that get different colors.
	Join [][2]int
	// Remove holds vertices that are colored afterward, last first, each with a
	// color that its neighbors leave free.
	Remove []int
	// Cycle says that Remove is a chordless cycle of degree-three vertices, to be
	// colored as in the proof of Lemma 20.
	Cycle bool
	// Forced says that each vertex of Remove has one color, which its neighbors lose.
	Forced bool
}

// Branching replaces a graph by several, one of which is colorable if it is.
type Branching struct {
	Rule  trace.Rule
	Case  string
	Edits []Edit
	// Peel says that each child is peeled next, so that its drop counts that too.
	Peel bool
	// Explain is called only for an observer, on the graph before the edits.
	Explain func() Explanation
}

// Explanation is what a rule has to say about a Branching.
type Explanation struct {
	Text string
	// Choices has a short phrase for each edit.
	Choices []string
	// Matched are the vertices of the configuration.
	Matched []int
}

// Clash is why an Edit is impossible: two vertices that would have to both share
// a color and differ. They may be one and the same.
type Clash struct {
	U, V int
	// Merging says that the edit would merge them. Otherwise it would join them, or force their colors.
	Merging bool
}

// apply makes the edit. If it reports false, the caller must undo the part made.
func (g *Graph) apply(e *Edit) (Clash, bool) {
	for _, pair := range e.Merge {
		u, v := g.Find(pair[0]), g.Find(pair[1])
		if !g.CanMerge(u, v) {
			return Clash{pair[0], pair[1], true}, false
		}
		g.merge(u, v)
	}
	for _, pair := range e.Join {
		u, v := g.Find(pair[0]), g.Find(pair[1])
		if u == v {
			return Clash{U: pair[0], V: pair[1]}, false
		}
		g.join(u, v)
	}
	for _, v := range e.Remove {
		if e.Forced {
			if w := g.withdraw(v); w != None {
				return Clash{U: v, V: w}, false
			}
		}
		g.remove(v)
	}
	return Clash{}, true
}

// withdraw takes the only color of v from its neighbors. It stops at one that
// has no other, and returns it.
func (g *Graph) withdraw(v int) int {
	color := g.Pin(v)
	for w := range g.Neighbors(v) {
		list := g.lists[w]
		if i := slices.Index(list, color); i >= 0 {
			if len(list) == 1 {
				return w
			}
			g.restrict(w, slices.Concat(list[:i], list[i+1:]))
		}
	}
	return None
}

// extend colors the vertices that an edit removed, once it is undone.
func (g *Graph) extend(e *Edit) {
	if e.Cycle {
		g.colorCycle(e.Remove)
		return
	}
	for _, v := range slices.Backward(e.Remove) {
		g.colorFreely(v)
	}
}

// colorCycle starts where two consecutive outside neighbors differ, and gives the
// second vertex the color that the first cannot have. When the walk comes around,
// the first sees only two colors. With no such place, two colors alternate.
func (g *Graph) colorCycle(cycle []int) {
	outside := func(i int) int {
		for w := range g.Neighbors(cycle[i%len(cycle)]) {
			if g.Color[w] != None {
				return g.Color[w]
			}
		}
		return None
	}
	start := 0
	for i := range cycle {
		if color := outside(i); color != outside(i+1) {
			start = (i + 1) % len(cycle)
			g.Color[cycle[start]] = color
			break
		}
	}
	for i := range cycle {
		if v := cycle[(start+i)%len(cycle)]; g.Color[v] == None {
			g.colorFreely(v)
		}
	}
}

func (g *Graph) colorFreely(v int) {
next:
	for _, color := range g.List(v) {
		for w := range g.Neighbors(v) {
			if g.Color[w] == color {
				continue next
			}
		}
		g.Color[v] = color
		return
	}
}
