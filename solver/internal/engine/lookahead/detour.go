package lookahead

import (
	"tricolor/solver/internal/instance/matrix"
	"tricolor/solver/trace"
)

// detours guards a long search against a bad start. Each time its leaves have
// quadrupled, it pauses while other orders try the whole instance for a fraction
// of as many leaves. Unlike a restart this loses no work, and all detours together
// at most double the leaves.
type detours struct {
	// from is the instance under search, which was whole at start.
	from  *instance
	start matrix.Checkpoint
	// graph says that it is one, and leaning that its beliefs favor some colors.
	graph, leaning bool
	// The next detour is due when the run has period leaves more than base.
	base, period int64
	// solution is set if a detour has found one.
	solution matrix.PairSet
}

// Schedule places a detour After so many leaves. It and all later ones go as they
// would in a search that has had Period leaves by then.
type Schedule struct{ After, Period int64 }

// The first detour comes early and only follows beliefs, which cost little.
const (
	firstPeriod = 8
	focusPeriod = 128
)

// withDetours decides a reduced instance by the given strategy, unless a detour
// is quicker.
func (s *Search) withDetours(in *instance, graph bool, decide strategy) bool {
	d, first := &s.detours, s.FirstDetour
	*d = detours{from: in, start: in.Checkpoint(), graph: graph, base: s.Run.Leaves() + first.After - first.Period, period: first.Period}
	s.AtNode = s.checkDetour
	solved := decide(in)
	if s.Abandoned {
		s.Shortcuts++
		in.Undo(d.start)
		copy(in.Chosen, d.solution)
		solved = d.solution != nil
	}
	*d, s.AtNode, s.Abandoned = detours{}, nil, false
	return solved
}

func (s *Search) detourIfDue() {
	d := &s.detours
	if underWay := s.LeafLimit > 0; underWay || s.Halted() || s.Run.Leaves()-d.base < d.period {
		return
	}
	before, leaves := s.Run.Leaves(), max(d.period/8, firstPeriod/2)
	if d.graph {
		s.followBeliefs(leaves, d.period)
	}
	if d.period >= focusPeriod && !s.Halted() {
		s.lookAhead.focused = true
		s.detour(d.whole(), leaves, "conflicts", "This is taking long. Try from the start, beginning where most dead ends were found.",
			func(in *instance) bool { return s.lookAheadFromStart(in, d.graph) })
		s.lookAhead.focused = false
		d.from.Fade()
	}
	spent := s.Run.Leaves() - before
	d.base, s.DetourLeaves = d.base+spent, s.DetourLeaves+spent
	d.period *= 4
}

// whole returns a copy of the instance as it was before the search.
func (d *detours) whole() *instance { return d.from.CopyAt(d.start) }

// detour tries a strategy for some leaves. If that decides the instance, the main
// search is abandoned.
func (s *Search) detour(in *instance, leaves int64, subcase, text string, decide strategy) {
	s.Run.Count(trace.Restart)
	in.Say(trace.Plan, trace.Restart, subcase, text)
	s.LeafLimit = s.Run.Leaves() + leaves
	place := s.Place
	s.Place.Width = 0
	solved := decide(in)
	s.Place = place
	if solved {
		s.Lift(in, 0)
		s.detours.solution = in.Chosen
	}
	s.Abandoned, s.LeafLimit = solved || !s.Halted(), 0
}
