package folded

import (
	"slices"

	"tricolor/solver/csp"
	"tricolor/solver/internal/engine/sweep"
	"tricolor/solver/trace"
)

// Solve returns, for each clause, the index of the literal that it picks. It has
// the bound of csp.SolveFast. If ok is false and run.Err() is nil, p has no solution.
func Solve(run *trace.Run, p *Problem) (colors []int, ok bool) {
	s, in := &search{run: run}, &instance{}
	if !in.load(run, p) || !in.reduce() || !s.inParts(in, s.connected) {
		return nil, false
	}
	in.lift(0)
	return in.solution(), true
}

func (in *instance) solution() []int {
	picked := make(set, wordsFor(2*in.problem.Variables))
	for l := range in.chosen.all() {
		picked.add(in.source[l])
	}
	colors := make([]int, in.problem.Clauses())
	for c := range colors {
		colors[c] = slices.IndexFunc(in.problem.Clause(c), picked.has)
	}
	return colors
}

// search is the memory of one call.
type search struct {
	run       *trace.Run
	lookAhead lookAhead
	detours   detours
	core      explainer
	orderer   sweep.Orderer[int32]
	// levels has the memory of each round of inParts, of which nesting are in use.
	levels  []*level
	nesting int
}

// strategy decides a reduced instance. After true, a solution is in chosen and
// the trail is ready to lift it. After false, the trail is ready to be undone,
// and the search has the core, if it knows one.
type strategy func(in *instance) bool

// connected decides a connected instance: by a sweep if it is long and thin, and
// otherwise by looking ahead. Either may take detours.
func (s *search) connected(in *instance) bool {
	return s.withDetours(in, func(in *instance) bool {
		if order := s.thinOrder(in); len(order) > 0 {
			return newSweeper(s, in, order).decide(in)
		}
		return s.byLookAhead(in)
	})
}

// over reports whether a node needs no branching, and if so whether it is solved.
func (s *search) over(in *instance) (solved, over bool) {
	if in.open == 0 {
		in.say(trace.Found, trace.NoRule, "", "No clause is left, so this branch succeeds. Now undo the reductions to find the colors.")
		return true, true
	}
	if !in.exhausted() {
		s.detourIfDue()
	}
	s.core.known = false // unless the node finds one
	return false, s.halted()
}

// byLookAhead is a strategy.
func (s *search) byLookAhead(in *instance) bool {
	if solved, over := s.over(in); over {
		return solved
	}
	if in.hasShrunk() {
		return s.inParts(in, s.byLookAhead)
	}
	b := branching{at: s.lookAhead.pick(in)}
	switch {
	case s.lookAhead.dropRefuted(in):
		if !in.reduce() {
			s.core.startAt(in.emptied)
			return false
		}
		return s.byLookAhead(in)
	case in.affordable(&b):
		return s.explore(in, &b, s.byLookAhead)
	}
	return s.unfolded(in)
}

// unfolded hands an instance to package csp, which has all the paper's branchings.
func (s *search) unfolded(in *instance) bool {
	rest := in.remainder()
	dual := rest.Unfold(s.run)
	if dual == nil {
		return false
	}
	s.run.Count(trace.Translation)
	in.showUnfolding(dual)
	colors, ok := csp.SolveFast(s.run, dual)
	for c, color := range colors {
		in.chosen.add(rest.Clause(c)[color])
	}
	return ok
}

// remainder returns what is left of the instance, with its own literals.
func (in *instance) remainder() *Problem {
	rest := &Problem{Variables: len(in.uses) / 2, Start: []int32{0}}
	var kept []int32
	for c := range int32(len(in.clauses)) {
		if colors := in.colors(c); len(colors) > 0 {
			kept, rest.Picks = append(kept, c), append(rest.Picks, colors...)
			rest.Start = append(rest.Start, int32(len(rest.Picks)))
		}
	}
	for l := range in.live.all() {
		for m := range in.neighbors(l) {
			if l < m {
				rest.Conflicts = append(rest.Conflicts, [2]Literal{l, m})
			}
		}
	}
	rest.Label = func(c int) csp.Label { return in.label(kept[c]) }
	return rest
}
