package greedy

import (
	"math"
	"math/rand/v2"
	"slices"

	"tricolor/solver/internal/instance/coloring"
)

// WithSwaps is Color for sparse graphs, such as planar ones with four colors. It takes the
// vertices in an order in which each has few earlier neighbors. Where those show all k
// colors, it frees one by Kempe's swaps of two colors in a connected piece.
func WithSwaps(g *coloring.Graph, k int) []int {
	order, most := smallestLast(g)
	if most >= 2*k {
		return nil
	}
	s := &swapper{g: g, colors: slices.Repeat([]int{coloring.None}, g.Len()), stamp: make([]int, g.Len()), taken: make([]bool, k)}
	rng := rand.New(rand.NewPCG(1, 1))
	for i, v := range slices.Backward(order) {
		// A piece can be most of the graph, so the work is held to about n^1.5.
		const tries, steadily = 12, 10
		s.allowed += steadily*g.Degree(v) + int(math.Sqrt(float64(len(order)-i)))*steadily
		for try := 0; !s.color(v); try++ {
			if try == tries || s.allowed < -10_000 {
				return nil
			}
			// Stir the colors nearby.
			near := slices.DeleteFunc(slices.Collect(g.Neighbors(v)), func(w int) bool { return s.colors[w] == coloring.None })
			w := near[rng.IntN(len(near))]
			a, b := s.colors[w], (s.colors[w]+1+rng.IntN(max(k-1, 1)))%k
			s.reach(append(s.piece[:0], w), a, b, coloring.None, g.Len())
			s.swap(a, b)
		}
	}
	return s.colors
}

// smallestLast removes a vertex of the least degree again and again. It returns their order,
// and the largest of those degrees.
func smallestLast(g *coloring.Graph) (order []int, most int) {
	degree, byDegree := make([]int, g.Len()), [][]int32{}
	for v := range degree {
		for degree[v] = g.Degree(v); len(byDegree) <= degree[v]; {
			byDegree = append(byDegree, nil)
		}
		byDegree[degree[v]] = append(byDegree[degree[v]], int32(v))
	}
	order = make([]int, 0, g.Len())
	for d := 0; len(order) < g.Len(); {
		if len(byDegree[d]) == 0 {
			d++
			continue
		}
		v := int(byDegree[d][len(byDegree[d])-1])
		if byDegree[d] = byDegree[d][:len(byDegree[d])-1]; degree[v] != d {
			continue
		}
		order, most, degree[v], d = append(order, v), max(most, d), -1, max(d-1, 0)
		for w := range g.Neighbors(v) {
			if degree[w] > 0 {
				degree[w]--
				byDegree[degree[w]] = append(byDegree[degree[w]], int32(w))
			}
		}
	}
	return order, most
}

// swapper is a proper coloring of some of the vertices.
type swapper struct {
	g      *coloring.Graph
	colors []int
	// piece lists the vertices last reached, whose stamp is clock.
	piece, stamp []int
	clock        int
	taken        []bool
	// allowed is the work that is left.
	allowed int
}

// color gives v a color that is free, or that a swap frees. It tries small pieces first.
func (s *swapper) color(v int) bool {
	clear(s.taken)
	for w := range s.g.Neighbors(v) {
		if s.colors[w] != coloring.None {
			s.taken[s.colors[w]] = true
		}
	}
	if s.colors[v] = slices.Index(s.taken, false); s.colors[v] != coloring.None {
		return true
	}
	for size, cut := 8, true; cut && s.allowed > -10_000; size *= 8 {
		cut = false
		for i := range len(s.taken) * len(s.taken) {
			a, b := i/len(s.taken), i%len(s.taken)
			s.piece = s.piece[:0]
			for w := range s.g.Neighbors(v) {
				if s.colors[w] == a && a != b {
					s.piece = append(s.piece, w)
				}
			}
			if a != b && s.reach(s.piece, a, b, v, size) {
				s.swap(a, b)
				s.colors[v] = a
				return true
			}
			cut = cut || len(s.piece) > size
		}
	}
	return false
}

// reach extends some vertices to all that are connected to them by the colors a and b. It gives
// up past a size, or at a neighbor of avoid that has b.
func (s *swapper) reach(piece []int, a, b, avoid, size int) (whole bool) {
	s.clock++
	for _, v := range piece {
		s.stamp[v] = s.clock
	}
	s.piece = piece
	for i := 0; i < len(s.piece) && len(s.piece) <= size; i++ {
		v := s.piece[i]
		s.allowed -= s.g.Degree(v)
		for w := range s.g.Neighbors(v) {
			if w == avoid && s.colors[v] == b {
				return false
			} else if s.colors[w] == a^b^s.colors[v] && s.stamp[w] != s.clock {
				s.stamp[w], s.piece = s.clock, append(s.piece, w)
			}
		}
	}
	return len(s.piece) <= size
}

func (s *swapper) swap(a, b int) {
	for _, v := range s.piece {
		s.colors[v] ^= a ^ b
	}
}
