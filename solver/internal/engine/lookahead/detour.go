package lookahead

import (
	"tricolor/solver/internal/instance/matrix"
	"tricolor/solver/trace"
)

// detours guards a long search against a bad start. Each time its leaves have
// quadrupled, it pauses while another order tries the whole instance for a fraction
// of as many leaves. Unlike a restart this loses no work, and all detours together
// at most double the leaves.
type detours struct {
	// from is the instance under search, which was whole at start.
	from  *instance
	start matrix.Checkpoint
	// graph says that it is one.
	graph bool
	// The next detour is due when the run has period leaves more than base.
	base, period int64
	// solution is set if a detour has found one.
	solution matrix.PairSet
}

// Schedule places a detour After so many leaves. It and all later ones go as they
// would in a search that has had Period leaves by then.
type Schedule struct{ After, Period int64 }

// firstPeriod is the leaves before the first detour.
const firstPeriod = 128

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
	before := s.Run.Leaves()
	s.detour(max(d.period/8, 4))
	spent := s.Run.Leaves() - before
	d.base, s.DetourLeaves = d.base+spent, s.DetourLeaves+spent
	d.period *= 4
}

// detour searches the instance as it was at the start for some leaves, beginning where the
// dead ends were. If that decides it, the main search is abandoned.
func (s *Search) detour(leaves int64) {
	d, place := &s.detours, s.Place
	in := d.from.CopyAt(d.start)
	s.Run.Count(trace.Restart)
	in.Say(trace.Plan, trace.Restart, "conflicts", "This is taking long. Try from the start, beginning where most dead ends were found.")
	s.LeafLimit, s.Place.Width, s.lookAhead.focused = s.Run.Leaves()+leaves, 0, true
	solved := s.lookAheadFromStart(in, d.graph)
	s.Place, s.lookAhead.focused = place, false
	if solved {
		s.Lift(in, 0)
		d.solution = in.Chosen
	}
	s.Abandoned, s.LeafLimit = solved || !s.Halted(), 0
	d.from.Fade()
}
