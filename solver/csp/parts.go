package csp

import (
	"fmt"
	"slices"

	"tricolor/solver/trace"
)

// part is a set of variables with no constraint to the rest, copied into an
// instance of its own. Its rows are shorter, so every step on it is cheaper.
type part struct {
	instance
	// source has the parent's variable for each variable of the part.
	source []variable
}

// partition lists the variables of an instance, component by component.
type partition struct {
	order []variable
	// ends has the index in order at which each component ends.
	ends []int
}

// split finds the components of in.
func (p *partition) split(in *instance) {
	p.order, p.ends = p.order[:0], p.ends[:0]
	unseen, near := in.left, in.right
	copy(unseen, in.present)
	for first := range in.present.common(unseen) {
		if !unseen.has(first) {
			continue
		}
		unseen.remove(first)
		start := len(p.order)
		p.order = append(p.order, first.variable())
		for next := start; next < len(p.order); {
			clear(near)
			for ; next < len(p.order); next++ {
				for q := range in.colors(p.order[next]) {
					near.addAll(in.row(q))
				}
			}
			for i, w := range near {
				w = anySlot(w&in.live[i]) & unseen[i]
				for unseen[i] &^= w; w != 0; w &= w - 1 {
					p.order = append(p.order, lowest(i, w).variable())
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

// extract copies some variables of a reduced instance, in the order given.
// The place of each is noted in position.
func (p *part) extract(from *instance, variables []variable, position []variable) {
	p.run, p.source, p.conflicts = from.run, variables, from.conflicts
	p.reset(len(variables))
	for v, old := range variables {
		position[old] = variable(v)
	}
	for i, old := range variables {
		v := variable(i)
		p.insert(v, from.live.of(old))
		p.home[v] = from.home[old]
		copy(p.origin[v.slot(0):][:slots], from.origin[old.slot(0):])
		p.memory[p.degreesAt(v)] = uint64(from.knownDegrees(old))
		for q := range from.colors(old) {
			row := p.row(v.slot(q.slot()))
			for r := range from.neighbors(q) {
				row.add(position[r.variable()].slot(r.slot()))
			}
		}
	}
	if from.observed() {
		p.labels = &labels{
			variable: func(v variable) Label { return from.label(variables[v]) },
			color:    from.labels.color,
			around:   from.without(variables),
		}
	}
}

// without draws the instance but for one component.
func (in *instance) without(component []variable) trace.State {
	rest := in.clone()
	for _, v := range component {
		rest.withdraw(absorbed, v.slot(0))
	}
	return *rest.picture(nil)
}

// level is the memory for one round of inParts.
type level struct {
	partition
	part
	bySize []int
}

// hasShrunk reports whether enough variables are gone for a copy to pay.
func (in *instance) hasShrunk() bool { return in.words > 2 && 2*in.variableCount() < in.n }

// inParts decides each component of a reduced instance on its own, smallest first.
func (s *search) inParts(in *instance, decide strategy) bool {
	if s.nesting == len(s.levels) {
		s.levels = append(s.levels, &level{})
	}
	l := s.levels[s.nesting]
	s.nesting++
	defer func() { s.nesting-- }()

	l.split(in)
	if len(l.ends) == 1 && !in.hasShrunk() {
		return decide(in)
	}
	l.bySize = l.bySize[:0]
	for i := range l.ends {
		l.bySize = append(l.bySize, i)
	}
	slices.SortStableFunc(l.bySize, func(a, b int) int { return len(l.component(a)) - len(l.component(b)) })
	if len(l.ends) > 1 {
		s.run.Count(trace.Components)
		if in.observed() {
			in.say(trace.Plan, trace.Components, fmt.Sprintf("The instance has come apart into %d parts, which are solved one by one.", len(l.ends)))
		}
	}
	for _, i := range l.bySize {
		s.position = slices.Grow(s.position[:0], in.n)[:in.n]
		l.extract(in, l.component(i), s.position)
		if !decide(&l.instance) {
			clear(in.chosen)
			return false
		}
		l.lift(0)
		for v, old := range l.source {
			in.chosen.addSlots(old, l.chosen.of(variable(v)))
		}
	}
	return true
}
