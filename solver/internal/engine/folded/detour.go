package folded

import "tricolor/solver/trace"

// detours guards a long search against a bad start, as in package csp. Each time
// its leaves have doubled, it pauses while the likeliest literals are tried from
// the start, for a fraction of as many nodes.
type detours struct {
	// from is the instance under search, which was whole at start.
	from  *instance
	start checkpoint
	// The next detour is due when the search has had patience leaves since first.
	first, patience int64
	underWay        bool

	// decided says that a detour has the answer. Its solution may be nil.
	decided  bool
	solution set
}

const firstPatience = 32

// withDetours decides a reduced instance by the given strategy, unless a detour
// is quicker.
func (s *search) withDetours(in *instance, decide strategy) bool {
	d := &s.detours
	*d = detours{from: in, start: in.checkpoint(), first: s.run.Leaves(), patience: firstPatience}
	solved := decide(in)
	if d.decided {
		in.undo(d.start)
		copy(in.chosen, d.solution)
		solved = d.solution != nil
	}
	*d, s.core.known = detours{}, false
	return solved
}

// halted reports whether the search must unwind without having refuted anything.
func (s *search) halted() bool { return s.run.Err() != nil || s.detours.decided }

func (s *search) detourIfDue() {
	d := &s.detours
	if d.from == nil || d.underWay || s.halted() || s.run.Leaves()-d.first < d.patience {
		return
	}
	before, in := s.run.Leaves(), d.whole()
	plan := newBeliefs(in, uint64(d.patience)).plan()
	s.run.Count(trace.Restart)
	in.say(trace.Plan, trace.Restart, "beliefs", "This is taking long. Try from the start, beginning with the literals that look likeliest.")
	var solved bool
	d.underWay = true
	finished := s.run.Within(d.patience/4+int64(len(plan)), func() { solved = s.follow(in, plan) })
	if solved {
		in.lift(0)
		d.solution = in.chosen
	}
	d.underWay, d.decided = false, solved || finished && s.run.Err() == nil
	d.first += s.run.Leaves() - before
	d.patience *= 2
}

// whole returns a copy of the instance as it was before the search.
func (d *detours) whole() *instance {
	in := d.from.clone()
	// Undoing only reads the trail, so the copy can borrow it.
	in.trail, in.saved = d.from.trail, d.from.saved
	in.undo(d.start)
	in.quiet, in.trail, in.saved = false, nil, nil
	clear(in.chosen)
	return in
}
