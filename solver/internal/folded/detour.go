package folded

import "tricolor/solver/trace"

// detours guards a long search against a bad start, as in package csp. Each time
// its leaves have doubled, it pauses while other orders try the whole instance
// for a fraction of as many nodes.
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

// The first detour only follows beliefs.
const (
	firstPatience = 32
	focusPatience = 64
)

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
	*d = detours{}
	return solved
}

// halted reports whether the search must unwind without having refuted anything.
func (s *search) halted() bool { return s.run.Err() != nil || s.detours.decided }

func (s *search) detourIfDue() {
	d := &s.detours
	if d.from == nil || d.underWay || s.halted() || s.run.Leaves()-d.first < d.patience {
		return
	}
	before := s.run.Leaves()
	in := d.whole()
	plan := newBeliefs(in, uint64(d.patience)).plan()
	s.detour(in, d.patience/4+int64(len(plan)), "beliefs", "This is taking long. Try from the start, beginning with the literals that look likeliest.",
		func(in *instance) bool { return s.follow(in, plan) })
	if d.patience >= focusPatience && !s.halted() {
		s.lookAhead.focused = true
		s.detour(d.whole(), d.patience/4, "conflicts", "This is taking long. Try from the start, beginning where most dead ends were found.", s.byLookAhead)
		s.lookAhead.focused = false
		for l := range d.from.deadEnds {
			d.from.deadEnds[l] /= 4
		}
	}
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

func (s *search) detour(in *instance, nodes int64, subcase, text string, decide strategy) {
	d := &s.detours
	s.run.Count(trace.Restart)
	in.say(trace.Plan, trace.Restart, subcase, text)
	var solved bool
	d.underWay = true
	finished := s.run.Within(nodes, func() { solved = decide(in) })
	d.underWay = false
	if solved {
		in.lift(0)
		d.solution = in.chosen
	}
	d.decided = solved || finished && s.run.Err() == nil
}
