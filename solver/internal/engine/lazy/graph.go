package lazy

import (
	"slices"
	"tricolor/solver/internal/engine/sweep"
	"tricolor/solver/internal/instance/coloring"
	"tricolor/solver/internal/show/learning"
	"tricolor/solver/trace"
)

// graph is the rules of 3-coloring, with three bits to a vertex.
type graph struct {
	*state
	*sweep.Graph[int32]
	// weight estimates how much it would force to give a vertex each color, and toll how much
	// to take that color from it. The fourth place is always 0.
	weight, toll [][4]float32
}

// Color colors a connected graph whose colors are among the first three, and from which no vertex
// has been removed. One that is small, or long and thin, it hands to the search on a matrix.
func Color(g *coloring.Graph, onMatrix coloring.Solver) bool {
	n := g.Len()
	// On a small graph the paper's reductions save more than they cost.
	const small = 150
	if n <= small {
		return onMatrix(g)
	}
	orderer := sweep.Orderer[int32]{Graph: neighbors(g)}
	weight, toll := make([][4]float32, n), make([][4]float32, n)
	begin := func() *search {
		s := newSearch(g.Run, g.Input(), n, g.Item, all)
		s.rules = &graph{&s.state, &orderer.Graph, weight, toll}
		return s
	}
	s := begin()
	if len(orderer.Find(s.variables, sweep.Widest(n))) > 0 {
		return onMatrix(g)
	}
	alive := s.pin(g.Pin)
	if g.Interchangeable() {
		g.Run.Count(trace.Symmetry)
		v, w := orderer.BusiestEdge()
		alive = s.take(v, 0b001, learning.Symmetry) && s.take(w, 0b010, learning.Symmetry)
		s.replan = func(period int64) (*search, []step) {
			other := begin()
			return other, planByBeliefs(&orderer.Graph, &s.work, period)
		}
	}
	if alive {
		s.decide(n, nil)
	}
	copy(g.Color, s.solution)
	return s.solution != nil
}

// neighbors lists those of each vertex of a graph from which none has been removed, in order.
func neighbors(g *coloring.Graph) sweep.Graph[int32] {
	lists := sweep.Graph[int32]{Start: make([]int32, g.Len()+1)}
	for v := range g.Len() {
		lists.Start[v+1] = lists.Start[v] + int32(g.Degree(v))
	}
	next := slices.Clone(lists.Start)
	lists.All = make([]int32, lists.Start[g.Len()])
	for v := range g.Len() {
		for w := range g.Neighbors(v) {
			lists.All[next[w]] = int32(v)
			next[w]++
		}
	}
	return lists
}

// narrow has a loop without branches, as those would be mispredicted half the time.
func (s *graph) narrow(v int32, to colors) bool {
	open, trail, forced := s.open, s.trail, s.forced
	end, alive := s.begin(v, to), (to+all)>>3
	next, lost := 0, s.lost
	for ; next < end && alive != 0; next++ {
		color, neighbors := open[forced[next]], s.Of(forced[next])
		for _, w := range neighbors {
			hit := open[w] & color
			left := open[w] ^ hit
			changed := int(hit+all) >> 3
			open[w], trail[lost], forced[end] = left, w<<3|int32(hit), w
			lost, end, alive = lost+changed, end+changed&isLast[left&all], alive&((left+all)>>3)
		}
		s.work += len(neighbors)
	}
	s.lost, s.followed = lost, next
	return alive != 0
}

// Of a set of two colors, these have the lower and the higher. Of any other they have 3.
var (
	lower  = [8]uint8{3, 3, 3, 0, 3, 0, 1, 3}
	higher = [8]uint8{3, 3, 3, 1, 3, 2, 2, 3}
)

// worth stands for the constraints that Lemma 2 would make of a vertex with two colors left. It
// is 0 for any other.
func (s *graph) worth(v int32) float32 {
	w, open := &s.weight[v], s.open[v]&all
	return w[lower[open]&3] * w[higher[open]&3]
}

func (s *graph) yield(start int) (sum float32) {
	for _, entry := range s.trail[start:s.lost] {
		sum += float32(s.worth(entry >> 3))
	}
	return sum
}

func (s *graph) promise(v int32) float32 {
	if w := &s.weight[v]; s.open[v] == all {
		return 0.43 * (float32(w[0]*w[1]) + float32(w[1]*w[2]) + float32(w[0]*w[2]))
	}
	return s.worth(v)
}

func (s *graph) weigh(live []int32) {
	// least is added to each weight, of which the mean is 1.
	const least = 0.2
	clear(s.toll)
	for _, v := range live {
		s.setTolls(v, 1, 1, 1)
	}
	for round := range 2 {
		total := float32(1e-6)
		for _, v := range live {
			var x, y, z float32
			for _, w := range s.Of(v) {
				t := &s.toll[w]
				x, y, z = x+t[0], y+t[1], z+t[2]
			}
			s.weight[v], total = [4]float32{x, y, z}, total+(x+y+z)
		}
		scale := float32(3*len(live)) / total
		for _, v := range live {
			w := &s.weight[v]
			if w[0], w[1], w[2] = float32(w[0]*scale), float32(w[1]*scale), float32(w[2]*scale); round == 0 {
				s.setTolls(v, w[0]+least, w[1]+least, w[2]+least)
			}
		}
	}
	s.work += 2 * len(s.All) * len(live) / len(s.open)
}

func (s *graph) setTolls(v int32, x, y, z float32) {
	// forcing is how much more a color weighs if losing it leaves just one.
	const forcing = 4.5
	switch s.open[v] {
	case 0b011:
		x, y, z = forcing*y, forcing*x, 0
	case 0b101:
		x, y, z = forcing*z, 0, forcing*x
	case 0b110:
		x, y, z = 0, forcing*z, forcing*y
	default:
		x, y, z = y*z, x*z, x*y
	}
	s.toll[v] = [4]float32{x, y, z}
}

func (s *graph) explain(start int, cause learning.Cause, claim claimer) (steps []learning.Step, clash learning.Step) {
	losses := s.trail[start+1 : s.lost]
	for _, u := range s.forced[:s.followed] {
		step := learning.Step{Claim: claim(u, s.open[u], true), Cause: cause}
		for _, w := range s.Of(u) {
			if len(losses) > 0 && losses[0] == w<<3|int32(s.open[u]) {
				step.Losses, losses = append(step.Losses, claim(w, s.open[u], false)), losses[1:]
			}
		}
		steps, cause = append(steps, step), learning.LastColor
	}
	if v := slices.Index(s.open, 0); v >= 0 {
		clash = learning.Step{Cause: learning.LastColor, Because: []learning.Claim{claim(int32(v), 1, false)}}
	}
	return steps, clash
}
