package core

import "tricolor/solver/problem"

// part is an instance made of some rules and only what they touch.
type part struct {
	*problem.Instance
	items []int // the item of the whole that each of its items is
}

func (s *shrinker) part(rules []int) part {
	in, p := s.in, part{Instance: &problem.Instance{Kind: s.in.Kind, ColorCount: s.in.ColorCount}}
	number := make([]int, len(in.Names)) // from 1
	for _, rule := range rules {
		for _, v := range s.touches[rule] {
			number[v] = 1
		}
	}
	for v, touched := range number {
		if touched == 0 {
			continue
		}
		p.Names, p.items = append(p.Names, in.Names[v]), append(p.items, v)
		if number[v] = len(p.Names); len(in.Lists) > 0 {
			p.Lists = append(p.Lists, in.Lists[v])
		}
	}
	for _, rule := range rules {
		p.addRule(in, rule, number)
	}
	pins := map[int]string{}
	if p.Pins = pins; in.Kind == problem.Edge {
		p.items, p.Pins, p.EdgePins = rules, nil, pins
	}
	for i, item := range p.items {
		if pin, pinned := in.ItemPins()[item]; pinned {
			pins[i] = pin
		}
	}
	return p
}

func (p part) addRule(in *problem.Instance, rule int, number []int) {
	switch in.Kind {
	case problem.CSP:
		var choices []problem.Choice
		for _, c := range in.Constraints[rule] {
			choices = append(choices, problem.Choice{Var: number[c.Var] - 1, Color: c.Color})
		}
		p.Constraints = append(p.Constraints, choices)
	case problem.SAT:
		var clause []int
		for _, literal := range in.Clauses[rule] {
			if literal > 0 {
				clause = append(clause, number[literal-1])
			} else {
				clause = append(clause, -number[-literal-1])
			}
		}
		p.Clauses = append(p.Clauses, clause)
	default:
		e := in.Edges[rule]
		p.Edges = append(p.Edges, [2]int{number[e[0]] - 1, number[e[1]] - 1})
	}
}

// lift extends a solution of the part to the whole. Edges outside the part stay
// uncolored, and other items take any value open to them.
func (p part) lift(in *problem.Instance, values []string) []string {
	whole := make([]string, in.Items())
	if in.Kind != problem.Edge {
		for item := range whole {
			whole[item] = allowed(in, item)[0]
		}
	}
	for i, item := range p.items {
		whole[item] = values[i]
	}
	return whole
}

func allowed(in *problem.Instance, item int) []string {
	if pin, pinned := in.ItemPins()[item]; pinned {
		return []string{pin}
	}
	return in.Colors(item)
}
