// Package oracle decides instances for tests. It shares no code with the engines.
package oracle

import (
	"slices"

	"tricolor/solver/problem"
)

// BruteForce tries the assignments in order, and drops one as soon as the part
// made so far breaks a rule.
func BruteForce(in *problem.Instance) bool {
	due := make([][][]problem.Choice, in.Items()) // each rule, by its last item
	for _, rule := range forbidden(in) {
		if len(rule) == 0 {
			return false
		}
		last := slices.MaxFunc(rule, func(a, b problem.Choice) int { return a.Var - b.Var }).Var
		due[last] = append(due[last], rule)
	}
	colors := make([]int, in.Items())
	broken := func(rule []problem.Choice) bool {
		return !slices.ContainsFunc(rule, func(c problem.Choice) bool { return colors[c.Var] != c.Color })
	}
	var try func(item int) bool
	try = func(item int) bool {
		if item == len(colors) {
			return true
		}
		for colors[item] = range in.Colors(item) {
			if !slices.ContainsFunc(due[item], broken) && try(item+1) {
				return true
			}
		}
		return false
	}
	return try(0)
}

// forbidden lists the combinations of item and color that the instance rules out.
func forbidden(in *problem.Instance) [][]problem.Choice {
	var rules [][]problem.Choice
	for item := range in.Items() {
		for c, name := range in.Colors(item) {
			if pin, pinned := in.ItemPins()[item]; pinned && pin != name {
				rules = append(rules, []problem.Choice{{Var: item, Color: c}})
			}
		}
	}
	for _, pair := range Rivals(in) {
		for a, name := range in.Colors(pair[0]) {
			if b := slices.Index(in.Colors(pair[1]), name); b >= 0 {
				rules = append(rules, []problem.Choice{{Var: pair[0], Color: a}, {Var: pair[1], Color: b}})
			}
		}
	}
	if in.Kind == problem.CSP {
		rules = append(rules, in.Constraints...)
	}
	for _, clause := range in.Clauses {
		var rule []problem.Choice
		for _, literal := range clause {
			rule = append(rule, problem.Choice{Var: max(literal, -literal) - 1, Color: max(0, min(1, literal))})
		}
		rules = append(rules, rule)
	}
	return rules
}

// Rivals lists the pairs of items that must differ.
func Rivals(in *problem.Instance) [][2]int {
	if in.Kind != problem.Edge {
		return in.Edges
	}
	var pairs [][2]int
	at := make([][]int, len(in.Names))
	for i, e := range in.Edges {
		for _, v := range e {
			for _, j := range at[v] {
				pairs = append(pairs, [2]int{j, i})
			}
			at[v] = append(at[v], i)
		}
	}
	return pairs
}

// CNF returns the direct encoding, with a Boolean variable for each color of each item.
func CNF(in *problem.Instance) (variables int, clauses [][]int) {
	first := make([]int, in.Items())
	for item := range first {
		first[item] = variables + 1
		var some []int
		for range in.Colors(item) {
			variables++
			some = append(some, variables)
		}
		clauses = append(clauses, some)
	}
	for _, rule := range forbidden(in) {
		var clause []int
		for _, c := range rule {
			clause = append(clause, -(first[c.Var] + c.Color))
		}
		slices.Sort(clause)
		clauses = append(clauses, slices.Compact(clause))
	}
	return variables, clauses
}
