package vertex

import "tricolor/solver/trace"

// applyFirst applies the rule that the run awaits, if it is one of §6 and matches.
func (s *search) applyFirst() (colored, applied bool) {
	run := s.g.Run
	switch awaited := run.Awaited(); awaited {
	case trace.Lemma20:
		if cycle := s.findCycle(); cycle != nil && run.TakeFirst(awaited) {
			return s.eliminate(cycle), true
		}
	case trace.Lemma21:
		if s.findBigTree() && run.TakeFirst(awaited) {
			return s.splitBigTree(), true
		}
	case trace.BushyForest, trace.Lemma22, trace.Packing, trace.Lemma23, trace.Theorem2:
		run.TakeFirst(awaited)
		return colorByPlan(s.g), true
	case trace.Lemma24: // firstChoice takes it, once the plan is made
		return colorByPlan(s.g), true
	default:
	}
	return false, false
}

// firstChoice returns a choice of Lemma 24 if the run awaits that lemma, and one
// of two forks if there is one.
func (e *enumeration) firstChoice() *choice {
	if !e.g.Run.TakeFirst(trace.Lemma24) {
		return nil
	}
	var found *choice
	for i, c := range e.choices {
		if c.Rule == trace.Lemma24 && (found == nil || len(c.Vertices) > len(found.Vertices)) {
			found = &e.choices[i]
		}
	}
	return found
}
