package folded

import (
	"slices"

	"tricolor/solver/measure"
	"tricolor/solver/trace"
)

// branching is Lemma 11 at a literal: use it, or drop it.
type branching struct {
	at Literal
	// measured says how many children have their drop in size, or are known dead.
	measured int
	drops    [2]float64
	dead     [2]bool
}

// enter turns the instance into child i of the branching at a literal, not yet reduced.
func (in *instance) enter(at Literal, i int) {
	if i == 0 {
		in.use(at)
		return
	}
	for l := range in.stronger(at).all() {
		in.drop(l)
	}
}

// stronger returns l and all other literals that forbid every neighbor of l. A
// solution with one of them could use l as well, so they go where l is dropped.
func (in *instance) stronger(l Literal) set {
	found := in.scratch
	copy(found, in.live)
	for m := range in.neighbors(l) {
		found.keep(in.row(m))
	}
	return found
}

// reduceChild turns the instance into child i, reduces it, and notes how much
// smaller that is. It reports whether the child survives.
func (in *instance) reduceChild(b *branching, i int) bool {
	size := in.size()
	in.enter(b.at, i)
	b.dead[i] = !in.reduce()
	b.drops[i], b.measured = size-in.size(), max(b.measured, i+1)
	return !b.dead[i]
}

// weigh returns the work factor of a branching, from its real children.
func (in *instance) weigh(b *branching) float64 {
	quiet := in.quiet
	in.quiet = true
	for b.measured < len(b.drops) {
		start := in.checkpoint()
		in.reduceChild(b, b.measured)
		in.undo(start)
	}
	in.quiet = quiet
	if b.dead[0] || b.dead[1] {
		return 1
	}
	return measure.Factor(b.drops[:]...)
}

// affordable reports whether a branching is within Λ. That is certain if using
// the literal takes colors from four other clauses, as Lemma 11 asks.
func (in *instance) affordable(b *branching) bool {
	const enough = 5 // with one of the literal's own
	touched := make([]int32, 0, enough)
	touch := func(l Literal) bool {
		for _, c := range in.holders.Of(l) {
			if slices.Contains(in.colors(c), l) && !slices.Contains(touched, c) {
				if touched = append(touched, c); len(touched) == enough {
					return true
				}
			}
		}
		return false
	}
	if touch(b.at) {
		return true
	}
	for m := range in.neighbors(b.at) {
		if touch(m) {
			return true
		}
	}
	return measure.WithinLambda(in.weigh(b))
}

// explore decides the children of a branching in order, and measures it on the way.
func (s *search) explore(in *instance, b *branching, decide strategy) (solved bool) {
	s.run.Count(trace.Lemma11)
	in.showBranching(*b)
	if solved = s.visit(in, b, 0, decide); !solved && !s.halted() {
		if s.core.independent() {
			s.run.Count(trace.Backjump)
			s.lookAhead.favor(in, s.core.clauses)
			in.say(trace.Fail, trace.Backjump, "", "The dead ends of that branch did not depend on its choice, so the other branch would meet them too.")
		} else {
			first := s.core.clone()
			if solved = s.visit(in, b, 1, decide); !solved {
				s.core.join(first)
			}
		}
	}
	if factor := in.weigh(b); s.run.Err() == nil {
		s.run.Measured(factor)
	}
	return solved
}

// visit decides child i, and returns to the parent with its solution or its core.
func (s *search) visit(in *instance, b *branching, i int, decide strategy) (solved bool) {
	start := in.checkpoint()
	s.run.Descend()
	in.showEnter(b.at, i)
	if in.reduceChild(b, i) {
		s.run.Survived()
		solved = decide(in)
	} else {
		s.core.startAt(in.emptied)
	}
	if solved {
		in.lift(start)
	} else {
		s.core.undo(in, start, &s.lookAhead.prober)
	}
	s.run.Ascend()
	return solved
}
