package csp

import (
	"tricolor/solver/internal/engine/search"
	"tricolor/solver/measure"
	"tricolor/solver/trace"
)

// applyFirst begins a newly loaded instance with the rule that the run awaits, if
// that is one of Theorem 1 and it matches. After a branching or the matching, the
// instance is decided. The rule stays awaited for the next instance, since a
// graph may come in several parts.
func (s *solver) applyFirst(in *instance, decide search.Strategy) (solved, applied bool) {
	rule := s.Run.Awaited()
	switch {
	case rule < trace.Lemma2 || rule > trace.Lemma19 || in.Dead():
		return false, false
	case rule <= trace.Lemma6:
		for v := range in.Variables() {
			if reductions[rule](in, v, perform) {
				break
			}
		}
		return false, false
	case rule == trace.Lemma19:
		if !allCliques(in) {
			return false, false
		}
		return s.matching.solve(in), true
	}
	b := s.Push()
	defer s.Pop()
	s.chooser.start(in, b, func(s *search.Search, in *instance, b *branching) bool {
		s.WeighUnreduced(in, b)
		return measure.WithinLambda(b.Factor)
	})
	if !s.chooser.scan(in, rule) {
		return false, false
	}
	return s.Explore(in, b, decide), true
}

// restrictsFirst reports whether Lemma 7 is awaited and can come before any free reduction.
func restrictsFirst(in *instance) bool {
	return in.Run.Awaited() == trace.Lemma7 && in.WithColors(3) == in.N
}
