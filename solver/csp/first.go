package csp

import (
	"tricolor/solver/measure"
	"tricolor/solver/trace"
)

// applyFirst honors Run.First on a newly loaded instance. If that is a rule of
// this package and it matches, applyFirst decides the instance with it.
func (s *search) applyFirst(in *instance, decide strategy) (solved, applied bool) {
	rule := s.run.First
	switch {
	case rule < trace.Lemma2 || rule > trace.Lemma19 || in.withColors[0] > 0:
		return false, false
	case rule <= trace.Lemma6:
		for v := range in.variables() {
			if in.reduceBy(rule, v) {
				break
			}
		}
		return false, false
	case rule == trace.Lemma19:
		if !in.allCliques() {
			return false, false
		}
		return s.matching.solve(in), true
	}
	b := s.push()
	defer s.pop()
	if !s.chooser.chooseFirst(in, rule, b) {
		return false, false
	}
	return s.explore(in, b, decide), true
}

// reduceBy applies one of Lemmas 2 to 6 at v, if it can.
func (in *instance) reduceBy(rule trace.Rule, v variable) bool {
	switch rule {
	case trace.Lemma3:
		return in.freePair(v)
	case trace.Lemma4:
		return in.dominatedColor(v)
	case trace.Lemma5:
		return in.unconstrainedColor(v)
	case trace.Lemma6:
		return in.impossibleColors(v)
	default:
		if in.colorCount(v) != 2 {
			return false
		}
		in.removeNarrow(v)
		return true
	}
}

// chooseFirst writes into best the first occurrence of one rule that is within Λ,
// or else the cheapest.
func (c *chooser) chooseFirst(in *instance, rule trace.Rule, best *branching) bool {
	c.start(in, best, func(in *instance, b *branching) bool {
		// Undoing would lose the queues of an unreduced instance, so measure copies.
		for i := range b.children {
			child := in.clone()
			child.queueAll()
			child.reduceChild(b, i)
		}
		b.factor = b.workFactor()
		return measure.WithinLambda(b.factor)
	})
	return c.scan(in, rule)
}
