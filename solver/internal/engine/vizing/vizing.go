// Package vizing colors the edges of a graph directly, by the fans of Vizing's
// theorem, and finds what rules a coloring out by counting. It is not from the paper.
package vizing

import (
	"math/rand/v2"
	"slices"

	"tricolor/solver/internal/instance/coloring"
	"tricolor/solver/problem"
)

const none = -1

// Color returns one of k colors for each edge, and -1 for a loop, or nil if it gets
// stuck or is stopped. It reads no pins. In a graph without parallel edges it never gets stuck if k is
// above the largest degree, nor if k is that degree and the vertices that have it form a
// forest (Fournier's theorem). Nor does it in a bipartite graph, if k is enough (Kőnig's).
func Color(in *problem.Instance, k int, stopped func() bool) []int {
	c := &colorer{edges: in.Edges, color: slices.Repeat([]int{none}, len(in.Edges)), at: make(map[slot]int32, 2*len(in.Edges)), spare: make([][]int32, len(in.Names))}
	c.k, c.random = k, rand.New(rand.NewPCG(1, 1))
	incident := coloring.Incidence(in)
	degree := func(v int) int { return len(incident.Of(int32(v))) }
	for v := range in.Names {
		if degree(v) > k {
			return nil
		}
		for color := min(degree(v), k-1); color >= 0; color-- {
			c.spare[v] = append(c.spare[v], int32(color))
		}
	}
	// A fan needs a free color at each neighbor of its center, so a vertex with k edges is
	// the center for all of them, as late as can be.
	for _, full := range []int{0, 1} {
		for e, ends := range in.Edges {
			u, v := ends[0], ends[1]
			if degree(u) < degree(v) {
				u, v = v, u
			}
			if u != v && degree(v) < k && degree(u)/k == full && (stopped() || !c.add(e, u) && !c.displace(e)) {
				return nil
			}
		}
	}
	reached := make([]bool, len(in.Names))
	for root := range in.Names {
		for queue := []int{root}; len(queue) > 0; queue = queue[1:] {
			v := queue[0]
			reached[v] = true
			for _, e := range incident.Of(int32(v)) {
				if u := c.across(int(e), v); c.color[e] == none {
					if stopped() || !c.add(int(e), u) && !c.displace(int(e)) {
						return nil
					} else if !reached[u] {
						reached[u], queue = true, append(queue, u)
					}
				}
			}
		}
	}
	return c.color
}

// colorer is a proper coloring of some of the edges.
type colorer struct {
	edges [][2]int
	color []int
	// at has the edge of each color at each vertex.
	at map[slot]int32
	// spare lists, for each vertex, enough of its free colors, and some that are no longer free.
	spare  [][]int32
	k      int
	random *rand.Rand
}

type slot struct{ vertex, color int32 }

func (c *colorer) across(e, v int) int { return c.edges[e][0] ^ c.edges[e][1] ^ v }

func (c *colorer) edgeAt(v, color int) int {
	if e, used := c.at[slot{int32(v), int32(color)}]; used {
		return int(e)
	}
	return none
}

func (c *colorer) free(v int) int {
	for list := c.spare[v]; len(list) > 0; list = list[:len(list)-1] {
		if c.spare[v] = list; c.edgeAt(v, int(list[len(list)-1])) == none {
			return int(list[len(list)-1])
		}
	}
	return none
}

// erase uncolors an edge, and returns the color that it had.
func (c *colorer) erase(e int) (old int) {
	old, c.color[e] = c.color[e], none
	for _, v := range c.edges[e] {
		delete(c.at, slot{int32(v), int32(old)})
		c.spare[v] = append(c.spare[v], int32(old))
	}
	return old
}

func (c *colorer) paint(e, color int) {
	c.color[e] = color
	for _, v := range c.edges[e] {
		c.at[slot{int32(v), int32(color)}] = int32(e)
	}
}

// add colors one more edge, and may recolor others. In the fan of edges at the center,
// the color of each is free at the far end of the one before.
func (c *colorer) add(e, center int) bool {
	a, fan, ends := c.free(center), []int{e}, []int{c.across(e, center)}
	for {
		v := ends[len(ends)-1]
		if c.edgeAt(v, a) == none {
			c.turn(fan, a)
			return true
		}
		b := c.free(v)
		if b == none {
			return false
		}
		next := c.edgeAt(center, b)
		if next == none {
			c.turn(fan, b)
			return true
		}
		if i := slices.Index(fan, next); i >= 0 {
			// Both v and the end before next lack b. The path of a and b from the center
			// ends at one of them at most, so the other can be made to lack a.
			if !c.swap(ends[i-1], a, b, center) {
				i = len(fan)
				c.swap(v, a, b, center)
			}
			c.turn(fan[:i], a)
			return true
		}
		if slices.Contains(ends, c.across(next, center)) {
			return false // a parallel edge
		}
		fan, ends = append(fan, next), append(ends, c.across(next, center))
	}
}

// displace colors an edge at which a fan has failed. If no swap along a path frees a color at
// both ends, the edge takes one from a neighbor, which then tries the same.
func (c *colorer) displace(e int) bool {
	const tries = 60
	for range tries {
		side := c.random.IntN(2)
		u, v := c.edges[e][side], c.edges[e][1-side]
		a, b := c.free(u), c.free(v)
		if c.swap(v, a, b, u) {
			c.paint(e, a)
			return true
		}
		// A swap with a third color first, so that the edge does not just go round that path.
		if other := c.random.IntN(c.k); other != b && other != a && c.edgeAt(v, other) != none {
			c.swap(v, other, b, none)
		}
		next := c.edgeAt(v, a)
		c.erase(next)
		c.paint(e, a)
		e = next
	}
	return false
}

// turn gives each edge of a fan the color of the next, and the last a new one.
func (c *colorer) turn(fan []int, color int) {
	for i, e := range fan[1:] {
		c.paint(fan[i], c.erase(e))
	}
	c.paint(fan[len(fan)-1], color)
}

// swap exchanges a and b along their path from v, which lacks b, unless it ends at avoid.
func (c *colorer) swap(v, a, b, avoid int) bool {
	var path []int
	for color := a; c.edgeAt(v, color) != none; color ^= a ^ b {
		path = append(path, c.edgeAt(v, color))
		v = c.across(path[len(path)-1], v)
	}
	if v == avoid {
		return false
	}
	for _, e := range path {
		c.erase(e)
	}
	for i, e := range path {
		c.paint(e, []int{b, a}[i%2])
	}
	return true
}
