package csp

import "tricolor/solver/trace"

// detours guards a long search against a bad start. Each time its leaves have
// quadrupled, it pauses while other orders try the whole instance for a fraction
// of as many leaves. Unlike a restart this loses no work, and all detours together
// at most double the leaves.
type detours struct {
	// from is the instance under search, which was whole at start.
	from  *instance
	start checkpoint
	// graph says that it is one, and leaning that its beliefs favor some colors.
	graph, leaning bool
	// The next detour is due when the search has had patience leaves since first.
	first, patience int64
	// limit is the count of leaves at which a detour under way gives up, or 0.
	limit int64

	// decided says that a detour has the answer. Its solution may be nil.
	decided  bool
	solution pairSet
}

// The first detour comes early and only follows beliefs, which cost little.
const (
	firstPatience = 8
	focusPatience = 128
)

// withDetours decides a reduced instance by the given strategy, unless a detour
// is quicker.
func (s *search) withDetours(in *instance, graph bool, decide strategy) bool {
	d := &s.detours
	*d = detours{from: in, start: in.checkpoint(), graph: graph, first: s.run.Leaves(), patience: firstPatience}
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
func (s *search) halted() bool {
	d := &s.detours
	return s.run.Err() != nil || d.decided || d.limit > 0 && s.run.Leaves() >= d.limit
}

func (s *search) detourIfDue() {
	d := &s.detours
	if d.from == nil || d.limit > 0 || s.halted() || s.run.Leaves()-d.first < d.patience {
		return
	}
	before, leaves := s.run.Leaves(), max(d.patience/8, firstPatience/2)
	if d.graph {
		s.followBeliefs(leaves, d.patience)
	}
	if d.patience >= focusPatience && !s.halted() {
		s.lookAhead.focused = true
		s.detour(d.whole(), leaves, "conflicts", "This is taking long. Try from the start, beginning where most dead ends were found.",
			func(in *instance) bool { return s.lookAheadFromStart(in, d.graph) })
		s.lookAhead.focused = false
		for v := range d.from.conflicts {
			d.from.conflicts[v] /= 4
		}
	}
	d.first += s.run.Leaves() - before
	d.patience *= 4
}

// whole returns a copy of the instance as it was before the search.
func (d *detours) whole() *instance {
	in := d.from.clone()
	in.quiet, in.uncounted = false, false
	// Undoing only reads the trail, so the copy can borrow it.
	in.trail, in.saved = d.from.trail, d.from.saved
	in.undo(d.start)
	in.trail, in.saved = nil, nil
	clear(in.chosen)
	return in
}

func (s *search) detour(in *instance, leaves int64, subcase, text string, decide strategy) {
	d := &s.detours
	s.run.Count(trace.Restart)
	in.sayCase(trace.Plan, trace.Restart, subcase, text)
	d.limit = s.run.Leaves() + leaves
	solved := decide(in)
	if solved {
		in.lift(0)
		d.solution = in.chosen
	}
	d.decided, d.limit = solved || !s.halted(), 0
}
