// Package lazy is the look-ahead for large graphs with three colors, and for large 3-SAT
// formulas. It leaves Lemma 2 undone: a vertex with two colors or a clause with two literals
// stays, and what the lemma would add is followed through it when it is needed. So it needs no
// matrix, and a node costs a fifth as much. It is not in the paper, and has no bound of its own.
//
// Products are converted before they are added, which forbids fused multiply-adds, so that all
// machines take the same branches.
package lazy

import (
	"slices"
	"tricolor/solver/internal/memory/stack"
	"tricolor/solver/internal/show/learning"
	"tricolor/solver/problem"
	"tricolor/solver/trace"
)

// rules is what differs between graphs and formulas.
type rules interface {
	// narrow leaves v fewer colors, and follows up all that this forces. It reports false at a clash.
	narrow(v int32, to colors) bool
	// weigh estimates how much each color of the undecided variables would force. By that
	// measure, promise rates a variable, and yield the last narrowing, which began at a place on the trail.
	weigh(live []int32)
	promise(v int32) float32
	yield(start int) float32
	// explain retells the last narrowing, and its clash if there was one.
	explain(start int, cause learning.Cause, claim claimer) (steps []learning.Step, clash learning.Step)
}

type search struct {
	state
	rules
	run   *trace.Run
	guard stack.Guard
	board *learning.Board
	item  func(v int) int
	// variables has first those with a choice left.
	variables  []int32
	candidates []candidate
	// from and width place the current node in the tree, as a part of the interval from 0 to 1.
	from, width float64
	solution    []int

	// replan, if set, returns a fresh search and its first steps, for a detour.
	replan func(period int64) (*search, []step)
	// A detour is due at so many failed branches. During one, it ends there.
	failures, due int64
	isDetour      bool
	// decided says that a detour has the answer.
	decided bool
}

// firstDetour is the failed branches before the first.
const firstDetour = 32

func newSearch(run *trace.Run, in *problem.Instance, n int, item func(v int) int, open colors) *search {
	s := &search{run: run, item: item, variables: make([]int32, n), width: 1, due: firstDetour}
	s.open, s.trail, s.forced = slices.Repeat([]colors{open}, n), make([]int32, open.count()*n+1), make([]int32, n+1)
	for v := range s.variables {
		s.variables[v] = int32(v)
	}
	s.startShowing(in)
	return s
}

// pin gives each variable the color that it must have, where that is not -1.
func (s *search) pin(color func(v int) int) bool {
	for v := range s.variables {
		if c := color(v); c >= 0 && !s.take(int32(v), s.open[v]&(1<<c), learning.Given) {
			return false
		}
	}
	return true
}

// halted reports whether the search must unwind without having refuted anything.
func (s *search) halted() bool {
	return s.decided || s.isDetour && s.failures >= s.due || s.run.Err() != nil
}

// decide searches below a node at which only the first few variables can have a choice. It
// tries the steps of the plan first.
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
			if open := s.open[plan[0].variable]; open&plan[0].color != 0 && open != plan[0].color {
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

// gather moves the variables that have a choice to the front, and returns them.
func (s *search) gather(undecided int) []int32 {
	live := s.variables[:undecided]
	for i := len(live) - 1; i >= 0; i-- {
		if v, last := live[i], len(live)-1; isLast[s.open[v]&all] == 1 {
			live[i], live[last] = live[last], v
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
	if !s.run.Stopped() && s.replan != nil && s.failures >= s.due {
		s.detour()
	}
}

// step gives a variable a color.
type step struct {
	variable int32
	color    colors
}

// branch uses a color, or else drops it.
func (s *search) branch(at step, undecided int, plan []step) (solved bool) {
	s.run.Count(trace.Guess)
	start, from, width := s.lost, s.from, s.width
	children := [...]colors{at.color, s.open[at.variable] ^ at.color}
	for i := 0; i < len(children) && !solved && !s.halted(); i++ {
		s.run.Descend()
		if s.take(at.variable, children[i], [...]learning.Cause{learning.Guessed, learning.Otherwise}[i]) {
			s.run.Survived()
			s.from, s.width = from+float64(float64(i)*width/2), width/2
			solved = s.decide(undecided, plan)
		}
		s.failures++
		s.run.Ascend()
		s.undo(start)
		s.showReturn()
	}
	s.from, s.width = from, width
	return solved
}

func (s *search) found() {
	s.solution = make([]int, len(s.variables))
	for v := range s.solution {
		s.solution[v] = s.open[v].first()
	}
	s.showFound()
}

// detour guards against a bad start. Each time the failures have quadrupled, it follows a plan
// from the start for an eighth as many. Unlike a restart, this
// loses no work.
func (s *search) detour() {
	period := s.due
	s.due *= 4
	other, plan := s.replan(period)
	if plan == nil {
		return
	}
	s.run.Count(trace.Restart)
	other.showDetour()
	other.isDetour, other.due = true, period/8
	s.decided = other.decide(len(other.variables), plan) || !other.halted()
	s.solution = other.solution
}
