package fastgraph

import (
	"math/bits"
	"slices"

	"tricolor/solver/internal/instance/coloring"
)

// scout follows forced colors through a large connected graph, in linear time.
// It decides nothing: it only suggests which colors to fix.
type scout struct {
	g *coloring.Graph
	// open has a bit for each color still open to a vertex.
	open []uint8
	// narrowed lists the vertices that have lost a color, and settled those with one left.
	narrowed, settled []int
	// work is how many more edges may be looked at.
	work int
}

const anyColor = 0b111

// passes is how many times over the scout may look at the graph's edges.
const passes = 8

func single(colors uint8) bool { return colors&(colors-1) == 0 }

func lowest(colors uint8) uint8 { return colors & -colors }

func newScout(g *coloring.Graph) *scout {
	s := &scout{g: g, open: slices.Repeat([]uint8{anyColor}, g.Len())}
	for v := range g.Len() {
		s.work += passes * g.Degree(v)
	}
	return s
}

// pins returns a color or None for each vertex, or nil if it has no advice. If
// guessed, they are a whole coloring. If not, they color one edge, which loses no
// generality, and which forces a conflict or a quarter of the graph.
func (s *scout) pins() (pins []int, guessed bool) {
	edge, forced, conflict := s.mostForcingEdge()
	pins = slices.Repeat([]int{coloring.None}, s.g.Len())
	if !conflict && s.colorGreedily(edge) {
		for v, open := range s.open {
			pins[v] = bits.TrailingZeros8(open)
		}
		return pins, forced < len(pins)
	}
	if !conflict && forced < len(pins)/4 {
		return nil, false
	}
	pins[edge[0]], pins[edge[1]] = 0, 1
	return pins, false
}

// mostForcingEdge tries the edges that earlier tries did not force.
func (s *scout) mostForcingEdge() (best [2]int, forced int, conflict bool) {
	tried := make([]int, s.g.Len())
	try := 0
	for u := 0; u < s.g.Len() && s.work > 0; u++ {
		for v := range s.g.Neighbors(u) {
			if v < u || s.work <= 0 || tried[u] != 0 && tried[u] == tried[v] {
				continue
			}
			if !s.start([2]int{u, v}) {
				return [2]int{u, v}, 0, true
			}
			if len(s.settled) > forced {
				best, forced = [2]int{u, v}, len(s.settled)
			}
			try++
			for _, w := range s.settled {
				tried[w] = try
			}
		}
	}
	return best, forced, false
}

// start forgets all colors, and gives the ends of an edge the first two.
func (s *scout) start(edge [2]int) bool {
	for _, v := range s.narrowed {
		s.open[v] = anyColor
	}
	s.narrowed, s.settled = s.narrowed[:0], s.settled[:0]
	return s.take(edge[0], 0b001) && s.take(edge[1], 0b010)
}

// take gives v one of its open colors, and reports false if that forces a conflict.
func (s *scout) take(v int, color uint8) bool {
	next := len(s.settled)
	for s.keep(v, color); next < len(s.settled); next++ {
		u := s.settled[next]
		s.work -= s.g.Degree(u)
		for w := range s.g.Neighbors(u) {
			if s.open[w] == s.open[u] {
				return false
			}
			if s.open[w]&s.open[u] != 0 {
				s.keep(w, s.open[w]&^s.open[u])
			}
		}
	}
	return true
}

func (s *scout) keep(v int, colors uint8) {
	if s.open[v] == anyColor {
		s.narrowed = append(s.narrowed, v)
	}
	if s.open[v] = colors; single(colors) {
		s.settled = append(s.settled, v)
	}
}

// colorGreedily colors the whole graph without ever backing up, or reports false.
func (s *scout) colorGreedily(edge [2]int) bool {
	s.start(edge)
	for next := 0; next < len(s.narrowed); { // the list grows meanwhile
		v := s.narrowed[next]
		next++
		if open := s.open[v]; !single(open) && !s.take(v, lowest(open)) {
			return false
		}
	}
	return true
}
