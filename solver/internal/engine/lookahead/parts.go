package lookahead

import (
	"fmt"
	"slices"

	"tricolor/solver/internal/instance/matrix"
	"tricolor/solver/trace"
)

// partition lists the variables of an instance, component by component.
type partition struct {
	order []variable
	// ends has the index in order at which each component ends.
	ends []int
}

// split finds the components of in.
func (p *partition) split(in *instance) {
	p.order, p.ends = p.order[:0], p.ends[:0]
	unseen, near := in.Scratch[0], in.Scratch[1]
	copy(unseen, in.Present)
	for first := range in.Present.Common(unseen) {
		if !unseen.Has(first) {
			continue
		}
		unseen.Remove(first)
		start := len(p.order)
		p.order = append(p.order, first.Variable())
		for next := start; next < len(p.order); {
			clear(near)
			for ; next < len(p.order); next++ {
				for q := range in.Colors(p.order[next]) {
					near.AddAll(in.Row(q))
				}
			}
			for i, w := range near {
				w = matrix.AnySlot(w&in.Live[i]) & unseen[i]
				for unseen[i] &^= w; w != 0; w &= w - 1 {
					p.order = append(p.order, matrix.Lowest(i, w).Variable())
				}
			}
		}
		slices.Sort(p.order[start:])
		p.ends = append(p.ends, len(p.order))
	}
}

func (p *partition) component(i int) []variable {
	if i == 0 {
		return p.order[:p.ends[0]]
	}
	return p.order[p.ends[i-1]:p.ends[i]]
}

// level is the memory for one round of inParts.
type level struct {
	partition
	// part is a copy of one component. Its rows are shorter, so every step on it is cheaper.
	part   instance
	bySize []int
}

// hasShrunk reports whether enough variables are gone for a copy to pay.
func hasShrunk(in *instance) bool { return in.Words > 2 && 2*in.VariableCount() < in.N }

// inParts decides each component of a reduced instance on its own, smallest first.
func (s *Search) inParts(in *instance, decide strategy) bool {
	if s.nesting == len(s.levels) {
		s.levels = append(s.levels, &level{})
	}
	l := s.levels[s.nesting]
	s.nesting++
	defer func() { s.nesting-- }()

	l.split(in)
	if len(l.ends) == 1 && !hasShrunk(in) {
		return decide(in)
	}
	l.bySize = l.bySize[:0]
	for i := range l.ends {
		l.bySize = append(l.bySize, i)
	}
	slices.SortStableFunc(l.bySize, func(a, b int) int { return len(l.component(a)) - len(l.component(b)) })
	if len(l.ends) > 1 {
		s.Run.Count(trace.Components)
		if in.Observed() {
			in.Say(trace.Plan, trace.Components, "", fmt.Sprintf("The instance has come apart into %d parts, which are solved one by one.", len(l.ends)))
		}
	}
	for _, i := range l.bySize {
		s.position = slices.Grow(s.position[:0], in.N)[:in.N]
		l.part.Extract(in, l.component(i), s.position)
		if !decide(&l.part) {
			clear(in.Chosen)
			return false
		}
		s.Lift(&l.part, 0)
		for v, old := range l.component(i) {
			in.Chosen.AddSlots(old, l.part.Chosen.Of(variable(v)))
		}
	}
	return true
}
