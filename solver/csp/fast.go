package csp

import (
	"tricolor/solver/internal/engine/sweep"
	"tricolor/solver/trace"
)

// SolveFast gives the answer of Solve, by the same reductions and within the same
// bound up to a constant. It differs in where it branches: at any pair where
// Lemma 11's two children measure within Λ, and by the paper's order only if it
// finds none.
func SolveFast(run *trace.Run, p *Problem) (colors []int, ok bool) {
	s := newSearch(run)
	defer s.release()
	in := &s.root
	if !s.domain.load(in, p, slots) || !s.solveRoot(in, s.byComponents) {
		return nil, false
	}
	return s.domain.solution(in), true
}

// fast is the part of a search that only SolveFast uses.
type fast struct {
	lookAhead lookAhead
	orderer   sweep.Orderer[variable]
	detours   detours

	// levels has the memory of each round of inParts, of which nesting are in use.
	levels   []*level
	nesting  int
	position []variable
}

func (s *search) byComponents(in *instance) bool {
	if in.variableCount() == 0 {
		return s.byRules(in)
	}
	return s.inParts(in, s.connected)
}

// connected decides a connected instance: by a sweep if it is long and thin, and
// otherwise by looking ahead. Either may take detours.
func (s *search) connected(in *instance) bool {
	graph, n := in.isGraph(), in.variableCount()
	// Many variables of a dual stand for one of the formula, so its separators may
	// be wider for the same number of cases.
	widest := min(n/5, 64)
	if graph {
		widest = min(n/8, 24)
	}
	return s.withDetours(in, graph, func(in *instance) bool {
		order := s.thinOrder(in, widest)
		if len(order) == 0 {
			return s.lookAheadFromStart(in, graph)
		}
		w := newSweeper(s, in, order)
		return (!graph || in.breakSymmetry(order[0], order[1])) && w.decide(in)
	})
}

func (s *search) lookAheadFromStart(in *instance, graph bool) bool {
	return (!graph || in.breakSymmetry(s.lookAhead.busiestEdge(in))) && s.byLookAhead(in)
}

// byLookAhead is a strategy.
func (s *search) byLookAhead(in *instance) bool {
	if in.variableCount() == 0 || s.mustStop(in) {
		return s.applyRule(in, s.byLookAhead)
	}
	if in.hasShrunk() {
		return s.inParts(in, s.byLookAhead)
	}
	p := s.lookAhead.pick(in)
	if s.lookAhead.dropRefuted(in) {
		return in.reduce() && s.byLookAhead(in)
	}
	b := s.push()
	defer s.pop()
	if !in.branchAt(p, b) {
		return s.applyRule(in, s.byLookAhead)
	}
	return s.explore(in, b, s.byLookAhead)
}
