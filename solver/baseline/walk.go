package baseline

import (
	"slices"

	"tricolor/solver/problem"
)

// walker keeps the set of broken rules as colors change.
type walker struct {
	*model
	faults []int
	place  []int // each broken rule's index in faults, plus one
}

// walk is Schöning's algorithm. Each trial starts from random colors, and up to 3n
// times changes a random variable of a random broken rule to another random color.
// Each change is a node.
func (m *model) walk() bool {
	expected, arity := 1.0, 2
	for _, rule := range m.rules {
		arity = max(arity, len(rule))
	}
	for _, open := range m.open {
		expected *= max(1, float64(len(open))*(1-1/float64(arity)))
	}
	w := &walker{model: m, place: make([]int, len(m.rules))}
	return m.repeat(expected, func() bool {
		for v, open := range m.open {
			m.color[v] = open[m.rng.IntN(len(open))]
		}
		for rule := range m.rules {
			w.update(rule)
		}
		return w.wander(3 * len(m.open))
	})
}

func (w *walker) wander(steps int) bool {
	taken := 0
	for ; taken < steps && len(w.faults) > 0 && !w.run.Stopped() && w.step(); taken++ {
		w.run.Descend()
		w.run.Survived()
	}
	for range taken {
		w.run.Ascend()
	}
	return len(w.faults) == 0
}

// step reports false if it meets a rule none of whose variables can change.
func (w *walker) step() bool {
	rule := w.rules[w.faults[w.rng.IntN(len(w.faults))]]
	if !slices.ContainsFunc(rule, func(c problem.Choice) bool { return len(w.open[c.Var]) > 1 }) {
		return false
	}
	v := rule[w.rng.IntN(len(rule))].Var
	for len(w.open[v]) == 1 {
		v = rule[w.rng.IntN(len(rule))].Var
	}
	w.color[v] = w.open[v][w.other(slices.Index(w.open[v], w.color[v]), len(w.open[v]))]
	for _, i := range w.rulesAt[v] {
		w.update(i)
	}
	return true
}

func (w *walker) update(rule int) {
	switch broken, i := w.broken(rule), w.place[rule]; {
	case broken && i == 0:
		w.faults = append(w.faults, rule)
		w.place[rule] = len(w.faults)
	case !broken && i > 0:
		last := w.faults[len(w.faults)-1]
		w.faults[i-1], w.place[last] = last, i
		w.faults, w.place[rule] = w.faults[:len(w.faults)-1], 0
	}
}
