// Package lookahead is the engine of that name on a matrix. It keeps the paper's
// free reductions and its bound, and differs in where it branches. None of it is
// in the paper; docs/performance.md says why the bound still holds.
package lookahead

import (
	"tricolor/solver/internal/engine/search"
	"tricolor/solver/internal/engine/sweep"
	"tricolor/solver/internal/instance/matrix"
)

type (
	instance = search.Instance
	variable = matrix.Variable
	pair     = matrix.Pair
	strategy = search.Strategy
)

const (
	slots  = matrix.Slots
	noPair = matrix.NoPair
)

// Paper is what the search takes from the paper's rules.
type Paper struct {
	// Step takes the paper's next step, and decides what that leaves.
	Step func(in *instance, decide strategy) bool
	// UseOrAvoid writes the branching of Lemma 11 at p into b.
	UseOrAvoid func(in *instance, p pair, b *search.Branching)
}

// Search is the memory of the fast search, which later runs may reuse.
type Search struct {
	*search.Search
	paper Paper

	lookAhead lookAhead
	orderer   sweep.Orderer[variable]

	// levels has the memory of each round of inParts, of which nesting are in use.
	levels   []*level
	nesting  int
	position []variable
}

// New returns a Search that walks its tree with tree.
func New(tree *search.Search, paper Paper) *Search { return &Search{Search: tree, paper: paper} }

// Release lets go of the last run.
func (s *Search) Release() {
	s.nesting = 0
	for _, l := range s.levels {
		l.part.Run, l.part.Labels = nil, nil
	}
}

// Decide is the strategy, for a reduced instance.
func (s *Search) Decide(in *instance) bool {
	if in.VariableCount() == 0 {
		return s.paper.Step(in, s.Decide)
	}
	return s.inParts(in, s.connected)
}

// connected decides a connected instance: by a sweep if it is long and thin, and
// otherwise by looking ahead.
func (s *Search) connected(in *instance) bool {
	graph, n := isGraph(in), in.VariableCount()
	// Many variables of a dual stand for one of the formula, so its separators may
	// be wider for the same number of cases.
	widest := min(n/5, 64)
	if graph {
		widest = sweep.Widest(n)
	}
	if order := s.thinOrder(in, widest); len(order) > 0 {
		w := newSweeper(s, in, order)
		return (!graph || s.breakSymmetry(in, order[0], order[1])) && w.decide(in)
	}
	if graph {
		if v, w := s.orderer.BusiestEdge(); !s.breakSymmetry(in, v, w) {
			return false
		}
	}
	return s.byLookAhead(in)
}

// byLookAhead is a strategy.
func (s *Search) byLookAhead(in *instance) bool {
	if in.VariableCount() == 0 || s.MustStop(in) {
		return s.paper.Step(in, s.byLookAhead)
	}
	if hasShrunk(in) {
		return s.inParts(in, s.byLookAhead)
	}
	p := s.lookAhead.pick(in)
	if s.lookAhead.dropRefuted(in) {
		return s.Reduce(in) && s.byLookAhead(in)
	}
	b := s.Push()
	defer s.Pop()
	if !s.BranchAt(in, p, b) {
		return s.paper.Step(in, s.byLookAhead)
	}
	return s.Explore(in, b, s.byLookAhead)
}
