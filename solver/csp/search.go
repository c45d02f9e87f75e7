package csp

import (
	"fmt"
	"sync"

	"tricolor/solver/internal/memory/journal"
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
	fast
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
	s.run, s.root.run = run, run
	s.depth, s.nesting, s.detours, s.lookAhead.focused = 0, 0, detours{}, false
	return s
}

func (s *search) release() {
	s.run, s.root.run, s.root.labels = nil, nil, nil
	for _, l := range s.levels {
		l.run, l.labels = nil, nil
	}
	if cap(s.root.memory)+cap(s.root.saved) < 1<<20 {
		searches.Put(s)
	}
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

// mustStop is asked at each node.
func (s *search) mustStop(in *instance) bool {
	if in.exhausted() {
		return true
	}
	s.detourIfDue()
	return s.halted()
}

// exhausted reports whether the run has stopped, or must for lack of memory.
func (in *instance) exhausted() bool {
	if len(in.saved) > journal.Longest {
		in.run.Stop(fmt.Errorf("%w: searching %d variables needs over %d MB", ErrTooLarge, in.n, journal.Longest>>16))
	}
	return in.run.Stopped()
}

// explore decides the children of a branching, in order. If it has not been
// weighed, it is measured along the way.
func (s *search) explore(in *instance, b *branching, decide strategy) bool {
	s.run.Count(b.rule)
	weighed := b.factor > 0
	if !weighed && in.observed() {
		in.weigh(b)
	}
	in.showBranching(b)
	if len(b.children) == 1 {
		in.enter(b, 0)
		return in.reduce() && decide(in)
	}
	unreduced, solved, next := in.hasQueue(), false, 0
	for ; next < len(b.children) && !solved && !s.halted(); next++ {
		// A child known to be dead is played out only for the observer.
		if in.uncounted = weighed && b.children[next].dead; !in.uncounted || in.observed() {
			if unreduced {
				in.queueAll()
			}
			solved = s.visit(in, b, next, decide)
		} else {
			s.run.Descend()
			s.run.Ascend()
		}
		in.uncounted = false
	}
	if !weighed && s.run.Err() == nil {
		in.weighFrom(b, next)
	}
	if s.run.Err() == nil {
		s.run.Measured(b.factor)
	}
	return solved
}

// visit decides child i, and returns to the parent with any solution lifted.
func (s *search) visit(in *instance, b *branching, i int, decide strategy) (solved bool) {
	start := in.checkpoint()
	s.run.Descend()
	in.showEnter(b, i)
	if in.reduceChild(b, i) {
		s.run.Survived()
		solved = decide(in)
	}
	if solved {
		in.lift(start)
	} else {
		in.undo(start)
	}
	s.run.Ascend()
	return solved
}
