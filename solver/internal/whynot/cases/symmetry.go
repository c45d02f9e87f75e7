package cases

import (
	"cmp"
	"fmt"
	"slices"

	"tricolor/solver/problem"
)

// opening is a way to begin a proof: some colors fixed by symmetry, and all that they force.
type opening struct {
	fixed []pick
	*state
}

// mostOpenings bounds the list, which grows with the number of cliques.
const mostOpenings = 1000

// openings lists the ways to fix as many colors as symmetry allows, those that
// force the most first. With three colors, each is the two ends of an edge.
func (m *model) openings() []opening {
	y := &symmetry{in: m.in, swaps: map[[2]string]bool{}}
	var pinned []string
	for _, pin := range m.in.ItemPins() {
		pinned = append(pinned, pin)
	}
	slices.Sort(pinned)
	var all []opening
	var extend func(s *state, fixed []pick, used []string, from int)
	extend = func(s *state, fixed []pick, used []string, from int) {
		extended := false
		for item := from; item < len(m.items) && len(all) < mostOpenings && s.clash == none; item++ {
			if y.fixes(s, item, used) {
				p, after := pick{item, s.open[item].first()}, s.clone()
				after.take(p)
				extend(after, append(slices.Clip(fixed), p), append(slices.Clip(used), m.colorName(p)), item+1)
				extended = true
			}
		}
		if !extended {
			s.propagate()
			all = append(all, opening{fixed, s})
		}
	}
	extend(m.start(nil), nil, slices.Compact(pinned), 0)
	progress := func(o opening) int {
		if o.clash != none {
			return none
		}
		return o.slack()
	}
	slices.SortStableFunc(all, func(a, b opening) int { return cmp.Or(len(b.fixed)-len(a.fixed), progress(a)-progress(b)) })
	return all
}

// symmetry knows which pairs of colors an instance treats alike, pins aside.
type symmetry struct {
	in    *problem.Instance
	swaps map[[2]string]bool
}

// fixes reports whether an item has several open colors, all unused and all alike.
func (y *symmetry) fixes(s *state, item int, used []string) bool {
	if s.open[item].count() < 2 {
		return false
	}
	first := s.colorName(pick{item, s.open[item].first()})
	for color := range s.open[item].all() {
		if name := s.colorName(pick{item, color}); slices.Contains(used, name) || name != first && !y.alike(first, name) {
			return false
		}
	}
	return true
}

func (y *symmetry) alike(a, b string) bool {
	alike, known := y.swaps[[2]string{a, b}]
	if !known {
		alike = y.survivesSwap(a, b)
		y.swaps[[2]string{a, b}] = alike
	}
	return alike
}

func (y *symmetry) survivesSwap(a, b string) bool {
	for item := range y.in.Items() {
		if list := y.in.Colors(item); slices.Contains(list, a) != slices.Contains(list, b) {
			return false
		}
	}
	key := func(choices []problem.Choice) string {
		slices.SortFunc(choices, func(c, d problem.Choice) int { return cmp.Or(c.Var-d.Var, c.Color-d.Color) })
		return fmt.Sprint(slices.Compact(choices))
	}
	all, present := constraints(y.in), map[string]bool{}
	for _, choices := range all {
		present[key(slices.Clone(choices))] = true
	}
	return !slices.ContainsFunc(all, func(choices []problem.Choice) bool {
		swapped := slices.Clone(choices)
		for i, c := range swapped {
			switch list := y.in.Colors(c.Var); list[c.Color] {
			case a:
				swapped[i].Color = slices.Index(list, b)
			case b:
				swapped[i].Color = slices.Index(list, a)
			}
		}
		return !present[key(swapped)]
	})
}
