package csp

import (
	"sync"

	"tricolor/solver/internal/engine/lookahead"
	"tricolor/solver/internal/engine/search"
	"tricolor/solver/internal/instance/matrix"
	"tricolor/solver/internal/show/matrixview"
	"tricolor/solver/trace"
)

// The working form of a problem, under the names that the lemmas use.
type (
	instance  = search.Instance
	variable  = matrix.Variable
	pair      = matrix.Pair
	branching = search.Branching
	// view is an instance with its names, for giving reasons.
	view = matrixview.View
)

const (
	slots  = matrix.Slots
	noPair = matrix.NoPair
)

// Solve is Theorem 1: it applies the first of Lemmas 2 to 19 that fits, again
// and again, and returns a color for each variable. It visits at most Λ^size
// leaves. If ok is false and run.Err() is nil, p has no solution.
func Solve(run *trace.Run, p *Problem) (colors []int, ok bool) {
	s := newSolver(run)
	defer s.release()
	return s.solve(p, s.byRules)
}

// SolveFast gives the answer of Solve, by the same reductions and within the same
// bound up to a constant. It differs in where it branches: at any pair where
// Lemma 11's two children measure within Λ, and by the paper's order only if it
// finds none.
func SolveFast(run *trace.Run, p *Problem) (colors []int, ok bool) {
	s := newSolver(run)
	defer s.release()
	return s.solve(p, s.fast.Decide)
}

// solver is the memory of one call, which later calls reuse.
type solver struct {
	search.Search
	domain   domain
	root     instance
	chooser  chooser
	matching cliqueMatching
	fast     *lookahead.Search
}

var solvers sync.Pool

func newSolver(run *trace.Run) *solver {
	s, ok := solvers.Get().(*solver)
	if !ok {
		s = &solver{Search: search.Search{Reduce: reduce, Lift: lift}}
		s.fast = lookahead.New(&s.Search, lookahead.Paper{Step: s.applyRule, UseOrAvoid: useOrAvoid})
		s.chooser.search = &s.Search
	}
	s.Start(run)
	s.root.Run = run
	return s
}

func (s *solver) release() {
	s.Start(nil)
	s.root.Run, s.root.Labels = nil, nil
	s.fast.Release()
	if s.root.Footprint() < 1<<20 {
		solvers.Put(s)
	}
}

func (s *solver) solve(p *Problem, decide search.Strategy) (colors []int, ok bool) {
	if !s.domain.load(&s.root, p, slots) || !s.solveRoot(&s.root, decide) {
		return nil, false
	}
	return s.domain.solution(&s.root), true
}

// solveRoot decides a newly loaded instance, and lifts its solution all the way.
func (s *solver) solveRoot(in *instance, decide search.Strategy) bool {
	solved, applied := s.applyFirst(in, decide)
	if !applied {
		solved = reduce(in) && decide(in)
	}
	if solved {
		lift(in, 0)
	}
	return solved
}

// byRules is the strategy of Theorem 1.
func (s *solver) byRules(in *instance) bool { return s.applyRule(in, s.byRules) }

// applyRule takes the paper's next step on a reduced instance, and decides what
// that leaves with the given strategy.
func (s *solver) applyRule(in *instance, decide search.Strategy) bool {
	if in.VariableCount() == 0 {
		in.Say(trace.Found, trace.NoRule, "", "No variable is left, so this branch succeeds. Now the variables come back, the last to leave first, and each gets its color.")
		return true
	}
	if s.MustStop(in) {
		return false
	}
	b := s.Push()
	defer s.Pop()
	if s.chooser.choose(in, b) {
		return s.Explore(in, b, decide)
	}
	if !allCliques(in) {
		panic("csp: no rule applies")
	}
	return s.matching.solve(in)
}
