package folded

import (
	"fmt"
	"slices"

	"tricolor/solver/internal/memory/reuse"
	"tricolor/solver/trace"
)

// level is the memory for one round of inParts.
type level struct {
	// order lists the open clauses, and components cuts it up.
	order      []int32
	components [][]int32
	seen       set

	// part is a copy of one component. Its rows are shorter, so every step on it is
	// cheaper. Its variables are those of the whole, in turn, and place leads back.
	part      instance
	variables []int32
	place     []int32
}

// hasShrunk reports whether enough clauses are gone for a copy to pay.
func (in *instance) hasShrunk() bool { return in.words > 2 && 2*in.open < len(in.clauses) }

// split finds the components, smallest first. Clauses that share a literal are
// joined, since they conflict with the same ones.
func (l *level) split(in *instance) {
	l.order, l.components, l.seen = slices.Grow(l.order[:0], in.open), l.components[:0], reuse.Zeroed(l.seen, wordsFor(len(in.clauses)))
	unseen := in.scratch
	copy(unseen, in.live)
	var queue []Literal
	reach := func(m Literal) {
		if unseen.has(m) {
			unseen.remove(m)
			queue = append(queue, m)
		}
	}
	for first := unseen.firstCommon(unseen); first != none; first = unseen.firstCommon(unseen) {
		start := len(l.order)
		for reach(first); len(queue) > 0; {
			m := queue[len(queue)-1]
			queue = queue[:len(queue)-1]
			for n := range in.row(m).common(unseen) {
				reach(n)
			}
			for _, c := range in.holders.Of(m) {
				if !l.seen.has(c) && slices.Contains(in.colors(c), m) {
					l.seen.add(c)
					l.order = append(l.order, c)
					for _, n := range in.colors(c) {
						reach(n)
					}
				}
			}
		}
		l.components = append(l.components, l.order[start:])
	}
	slices.SortStableFunc(l.components, func(a, b []int32) int { return len(a) - len(b) })
}

// extract copies a component of a reduced instance into part.
func (l *level) extract(from *instance, component []int32) {
	part, own, picks := &l.part, from.scratch, 0
	clear(own)
	for _, c := range component {
		for _, m := range from.colors(c) {
			own.add(m)
			picks++
		}
	}
	l.variables, l.place, part.source = l.variables[:0], reuse.Zeroed(l.place, len(from.uses)/2), part.source[:0]
	for m := range own.all() {
		if v := m >> 1; len(l.variables) == 0 || l.variables[len(l.variables)-1] != v {
			l.place[v], l.variables = int32(len(l.variables)), append(l.variables, v)
			part.source = append(part.source, from.source[2*v], from.source[2*v+1])
		}
	}
	part.run, part.problem, part.around = from.run, from.problem, nil
	part.reset(len(part.source), len(component), picks)
	for _, c := range component {
		part.addClause(from.home[c], from.colors(c), l.place)
	}
	part.index()
	for m := range own.all() {
		row := part.row(placed(m, l.place))
		for n := range from.neighbors(m) {
			row.add(placed(n, l.place))
		}
	}
	if from.run.Observed() {
		part.around = func() *trace.State { return from.pictureWithout(component) }
	}
}

// inParts decides each component of a reduced instance on its own.
func (s *search) inParts(in *instance, decide strategy) bool {
	if in.open == 0 {
		return s.byLookAhead(in)
	}
	if s.nesting == len(s.levels) {
		s.levels = append(s.levels, &level{})
	}
	l := s.levels[s.nesting]
	s.nesting++
	defer func() { s.nesting-- }()

	if l.split(in); len(l.components) > 1 {
		s.run.Count(trace.Components)
		if in.observed() {
			in.say(trace.Plan, trace.Components, "", fmt.Sprintf("The instance has come apart into %d parts, which are solved one by one.", len(l.components)))
		}
	} else if !in.hasShrunk() {
		return decide(in)
	}
	for _, component := range l.components {
		l.extract(in, component)
		if start := l.part.checkpoint(); !decide(&l.part) {
			if s.core.known {
				s.core.undo(&l.part, start, &s.lookAhead.prober)
				s.core.renumber(component, l.variables)
			}
			clear(in.chosen)
			return false
		}
		l.part.lift(0)
		for m := range l.part.chosen.all() {
			in.chosen.add(placed(m, l.variables))
		}
	}
	return true
}
