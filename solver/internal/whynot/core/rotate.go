package core

import (
	"slices"

	"tricolor/solver/problem"
)

// rotate marks a rule as needed, given values that satisfy all other kept rules.
// Changing one value mends that rule. If it breaks just one other, that one is
// needed too, and so on. This is known as model rotation.
func (s *shrinker) rotate(rule int, values []string) {
	s.guard.Enter()
	s.needed[rule], s.visited[rule] = true, true
	if s.in.Kind == problem.Edge {
		s.rotateEdge(rule, values)
		return
	}
	for _, v := range s.touches[rule] {
		old := values[v]
		for _, values[v] = range allowed(s.in, v) {
			if values[v] == old {
				continue
			}
			if next, ok := s.sole(s.rulesAt[v], func(other int) bool { return s.broken(other, values) }); ok {
				s.rotate(next, values)
			}
		}
		values[v] = old
	}
}

// rotateEdge colors the one uncolored edge, and uncolors the edge in its way.
func (s *shrinker) rotateEdge(edge int, values []string) {
	ends := s.in.Edges[edge]
	near := slices.Concat(s.rulesAt[ends[0]], s.rulesAt[ends[1]])
	for _, color := range allowed(s.in, edge) {
		if next, ok := s.sole(near, func(other int) bool { return values[other] == color }); ok {
			values[edge], values[next] = color, ""
			s.rotate(next, values)
			values[edge], values[next] = "", color
		}
	}
}

// sole returns the only kept rule that is at fault, unless this rotation has been there.
func (s *shrinker) sole(rules []int, atFault func(rule int) bool) (int, bool) {
	found := -1
	for _, rule := range rules {
		if s.kept[rule] && rule != found && atFault(rule) {
			if found >= 0 || s.visited[rule] {
				return 0, false
			}
			found = rule
		}
	}
	return found, found >= 0
}

func (s *shrinker) broken(rule int, values []string) bool {
	in := s.in
	switch in.Kind {
	case problem.CSP:
		return !slices.ContainsFunc(in.Constraints[rule], func(c problem.Choice) bool { return values[c.Var] != in.Colors(c.Var)[c.Color] })
	case problem.SAT:
		return !slices.ContainsFunc(in.Clauses[rule], func(l int) bool { return (values[max(l, -l)-1] == problem.True) == (l > 0) })
	default:
		return values[in.Edges[rule][0]] == values[in.Edges[rule][1]]
	}
}
