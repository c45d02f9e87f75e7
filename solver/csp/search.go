package csp

import (
	"fmt"
	"sync"

	"tricolor/solver/trace"
)

// Solve is Theorem 1: it applies the first of Lemmas 2 to 19 that fits, again
// and again, and returns a color for each variable. It visits at most Λ^size
// leaves. If ok is false and run.Err() is nil, p has no solution.
func Solve(run *trace.Run, p *Problem) (colors []int, ok bool) {
	s := newSearch(run)
	defer s.release()
	if !s.domain.load(&s.root, p, slots) || !s.solveRoot(&s.root, s.byRules) {
		return nil, false
	}
	return s.domain.solution(&s.root), true
}

// search is the memory of one call, which later calls reuse.
type search struct {
	run      *trace.Run
	domain   domain
	root     instance
	chooser  chooser
	matching cliqueMatching
	// branchings has one for each level of the recursion, of which depth are in use.
	branchings []*branching
	depth      int
}

// strategy decides a reduced instance. After true, a solution is in chosen and
// the trail is ready to lift it. After false, the trail is ready to be undone.
type strategy func(in *instance) bool

var searches sync.Pool

func newSearch(run *trace.Run) *search {
	s, ok := searches.Get().(*search)
	if !ok {
		s = &search{}
	}
	s.run, s.root.run, s.depth = run, run, 0
	return s
}

func (s *search) release() {
	s.run, s.root.run, s.root.labels = nil, nil, nil
	searches.Put(s)
}

// push returns a branching for a new level of the recursion. Pop must follow.
func (s *search) push() *branching {
	if s.depth == len(s.branchings) {
		s.branchings = append(s.branchings, &branching{})
	}
	s.depth++
	return s.branchings[s.depth-1]
}

func (s *search) pop() { s.depth-- }

// solveRoot decides a newly loaded instance, and lifts its solution all the way.
func (s *search) solveRoot(in *instance, decide strategy) bool {
	solved, applied := s.applyFirst(in, decide)
	if !applied {
		solved = in.reduce() && decide(in)
	}
	if solved {
		in.lift(0)
	}
	return solved
}

// byRules is the strategy of Theorem 1.
func (s *search) byRules(in *instance) bool { return s.applyRule(in, s.byRules) }

// applyRule takes the paper's next step on a reduced instance, and decides what
// that leaves with the given strategy.
func (s *search) applyRule(in *instance, decide strategy) bool {
	if in.variableCount() == 0 {
		in.say(trace.Found, trace.NoRule, "No variable is left, so this branch succeeds. Now undo the reductions to find the colors.")
		return true
	}
	if s.mustStop(in) {
		return false
	}
	b := s.push()
	defer s.pop()
	if s.chooser.choose(in, b) {
		return s.explore(in, b, decide)
	}
	if !in.allCliques() {
		panic("csp: no rule applies")
	}
	return s.matching.solve(in)
}

func (s *search) mustStop(in *instance) bool {
	if len(in.saved) > maxSavedWords {
		s.run.Stop(fmt.Errorf("%w: searching %d variables needs over %d MB", ErrTooLarge, in.n, maxSavedWords>>17))
	}
	return s.run.Stopped()
}

// explore decides the children of a measured branching, in order.
func (s *search) explore(in *instance, b *branching, decide strategy) bool {
	s.run.Count(b.rule)
	in.showBranching(b)
	if len(b.children) == 1 {
		in.enter(b, 0)
		return in.reduce() && decide(in)
	}
	s.run.Measured(b.factor)
	unreduced := in.hasQueue()
	for i, c := range b.children {
		if c.dead && !in.observed() {
			continue
		}
		start := in.checkpoint()
		s.run.Descend()
		in.showEnter(b, i)
		if unreduced {
			in.settle()
			in.queueAll()
		}
		in.enter(b, i)
		solved := s.decideChild(in, c.dead, decide)
		if solved {
			in.lift(start)
		}
		s.run.Ascend()
		if solved {
			return true
		}
		in.undo(start)
		if s.run.Err() != nil {
			break
		}
	}
	return false
}

// decideChild reduces and decides a child just entered. One known to be dead is
// played out only for the observer, and adds nothing to the counts.
func (s *search) decideChild(in *instance, dead bool, decide strategy) bool {
	in.uncounted = dead
	alive := in.reduce()
	in.uncounted = false
	if !alive {
		return false
	}
	s.run.Survived()
	return decide(in)
}
