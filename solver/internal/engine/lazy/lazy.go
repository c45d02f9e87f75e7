// Package lazy is the look-ahead for large graphs with three colors. It leaves Lemma 2
// undone: a vertex with two colors stays, and the constraints that the lemma would add are
// followed through it when they are needed. So it needs no matrix, and a node costs a fifth
// as much. It is not in the paper, and has no bound of its own.
package lazy

import (
	"slices"

	"tricolor/solver/internal/engine/sweep"
	"tricolor/solver/internal/instance/coloring"
	"tricolor/solver/internal/memory/stack"
	"tricolor/solver/internal/show/learning"
	"tricolor/solver/trace"
)

type search struct {
	state
	prober
	g     *coloring.Graph
	run   *trace.Run
	guard stack.Guard
	board *learning.Board
	// vertices has first those with a choice left.
	vertices []int32
	// from and width place the current node in the tree, as a part of the interval from 0 to 1.
	from, width float64

	// A detour is due at so many nodes. During one, it ends there.
	nodes, due int64
	isDetour   bool
	// decided says that a detour has the answer, which is then in g.
	decided bool
}

// neighbors lists those of each vertex of a graph from which none has been removed, in order.
func neighbors(g *coloring.Graph) *sweep.Graph[int32] {
	lists := &sweep.Graph[int32]{Start: make([]int32, g.Len()+1)}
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

// Color colors a connected graph whose colors are among the first three, and from which no vertex
// has been removed. One that is small, or long and thin, it hands to the search on a matrix.
func Color(g *coloring.Graph, onMatrix coloring.Solver) bool {
	// On small graphs the paper's reductions save more than they cost.
	const small = 100
	if g.Len() <= small {
		return onMatrix(g)
	}
	orderer := sweep.Orderer[int32]{Graph: *neighbors(g)}
	s := newSearch(g, &orderer.Graph)
	if len(orderer.Find(s.vertices, sweep.Widest(g.Len()))) > 0 {
		return onMatrix(g)
	}
	s.due = firstDetour
	_ = s.pin() && s.breakSymmetry() && s.decide(len(s.vertices), nil)
	return g.Color[0] != coloring.None
}

func newSearch(g *coloring.Graph, neighbors *sweep.Graph[int32]) *search {
	s := &search{state: newState(neighbors), g: g, run: g.Run, vertices: make([]int32, g.Len()), width: 1}
	s.weight, s.toll = make([][4]float32, g.Len()), make([][4]float32, g.Len())
	for v := range s.vertices {
		s.vertices[v] = int32(v)
	}
	s.startShowing()
	return s
}

func (s *search) pin() bool {
	for v := range s.open {
		if c := s.g.Pin(v); c != coloring.None && !s.take(int32(v), s.open[v]&(1<<c), learning.Given) {
			return false
		}
	}
	return true
}

// breakSymmetry colors the edge with the most going on around the vertices that it settles.
func (s *search) breakSymmetry() bool {
	if !s.g.Interchangeable() {
		return true
	}
	reach, near := make([]int, len(s.open)), make([]int32, len(s.open))
	for v := range reach {
		for _, w := range s.Of(int32(v)) {
			reach[v] += len(s.Of(w)) * len(s.Of(w))
		}
	}
	best, edge := 0, [2]int32{}
	for _, v := range s.vertices {
		for _, w := range s.Of(v) {
			near[w] = v + 1
		}
		for _, w := range s.Of(v) {
			score := reach[v] + reach[w]
			for _, x := range s.Of(w)[:min(len(s.Of(w)), 32)] {
				if near[x] == v+1 {
					score += reach[x]
				}
			}
			if score > best {
				best, edge = score, [2]int32{v, w}
			}
		}
	}
	s.run.Count(trace.Symmetry)
	return s.take(edge[0], 0b001, learning.Symmetry) && s.take(edge[1], 0b010, learning.Symmetry)
}

// halted reports whether the search must unwind without having refuted anything.
func (s *search) halted() bool {
	return s.decided || s.isDetour && s.nodes >= s.due || s.run.Err() != nil
}

// decide searches below a node at which only the first few vertices can have a choice. It
// tries the steps of the plan first. If it reports true, the graph is colored.
func (s *search) decide(undecided int, plan []step) bool {
	s.guard.Enter()
	for {
		live := s.gather(undecided)
		if undecided = len(live); undecided == 0 {
			s.found()
			return true
		}
		if s.pause(); s.halted() {
			return false
		}
		for ; len(plan) > 0; plan = plan[1:] {
			if open := s.open[plan[0].vertex]; open&plan[0].color != 0 && open != plan[0].color {
				return s.branch(plan[0], undecided, plan[1:])
			}
		}
		s.weigh(live)
		s.shortlist(live)
		if v, first, alive := s.pick(); !alive {
			return false
		} else if first != 0 {
			return s.branch(step{v, first}, undecided, nil)
		}
	}
}

// gather moves the vertices that have a choice to the front, and returns them.
func (s *search) gather(undecided int) []int32 {
	live := s.vertices[:undecided]
	for i := len(live) - 1; i >= 0; i-- {
		if v, last := live[i], len(live)-1; isLast[s.open[v]&all] == 1 {
			live[i], live[last], s.toll[v] = live[last], v, [4]float32{}
			live = live[:last]
		}
	}
	return live
}

// pause lets a rival or a detour have its turn.
func (s *search) pause() {
	s.run.Charge(int64(s.work))
	if s.work = 0; !s.isDetour {
		s.run.Explored(s.from)
	}
	if !s.run.Stopped() && !s.isDetour && s.nodes >= s.due {
		s.detour()
	}
}

// step gives a vertex a color.
type step struct {
	vertex int32
	color  colors
}

// branch uses a color, or else drops it.
func (s *search) branch(at step, undecided int, plan []step) (colored bool) {
	s.run.Count(trace.Guess)
	start, from, width := s.lost, s.from, s.width
	children := [...]colors{at.color, s.open[at.vertex] ^ at.color}
	for i := 0; i < len(children) && !colored && !s.halted(); i++ {
		s.run.Descend()
		if s.take(at.vertex, children[i], [...]learning.Cause{learning.Guessed, learning.Otherwise}[i]) {
			s.run.Survived()
			s.nodes, s.from, s.width = s.nodes+1, from+float64(float64(i)*width/2), width/2
			colored = s.decide(undecided, plan)
		}
		s.run.Ascend()
		s.undo(start)
		s.showReturn()
	}
	s.from, s.width = from, width
	return colored
}

func (s *search) found() {
	for v, open := range s.open {
		s.g.Color[v] = open.first()
	}
	s.showFound()
}

// firstDetour is the nodes before the first.
const firstDetour = 64

// detour guards against a bad start. Each time the nodes have quadrupled, it follows beliefs
// from the start for an eighth as many, and some for the way down. Unlike a restart, this
// loses no work.
func (s *search) detour() {
	period := s.due
	s.due *= 4
	other := newSearch(s.g, s.Graph)
	plan, work := planByBeliefs(other, period)
	if s.work += work; plan == nil {
		return
	}
	s.run.Count(trace.Restart)
	other.showDetour()
	other.isDetour, other.due = true, int64(len(plan)+len(s.open)/4)+period/8
	colored := other.decide(len(other.vertices), plan)
	s.decided = colored || !other.halted()
}
