package baseline

import (
	"math/rand/v2"
	"slices"

	"tricolor/solver"
	"tricolor/solver/internal/instance/constraint"
	"tricolor/solver/internal/memory/stack"
	"tricolor/solver/problem"
	"tricolor/solver/trace"
)

const uncolored = -1

// model is any of the five problems as a CSP, and the state of a search on it.
type model struct {
	run    *trace.Run
	rng    *rand.Rand
	trials int
	guard  stack.Guard

	open        [][]int // the colors of each variable, less those that a pin or a rule on it alone forbids
	rules       [][]problem.Choice
	rulesAt     [][]int
	symmetric   bool // every variable has the same colors
	hopeless    bool // some variable has no color, or some rule forbids everything
	colorCounts []int

	color []int
}

func newModel(in *problem.Instance) (*model, error) {
	asCSP, err := solver.ToCSP(in)
	if err != nil {
		return nil, err
	}
	n := len(asCSP.Names)
	m := &model{
		open: make([][]int, n), rulesAt: make([][]int, n), colorCounts: make([]int, n), color: slices.Repeat([]int{uncolored}, n),
		symmetric: in.Kind.IsGraph() && interchangeable(in),
	}
	for v := range n {
		m.colorCounts[v] = len(asCSP.Colors(v))
		for c, name := range asCSP.Colors(v) {
			if pin, pinned := asCSP.Pins[v]; !pinned || pin == name {
				m.open[v] = append(m.open[v], c)
			}
		}
	}
	for _, given := range asCSP.Constraints {
		if rule, possible := constraint.Distinct(given); possible {
			m.add(rule)
		}
	}
	m.hopeless = m.hopeless || slices.ContainsFunc(m.open, func(colors []int) bool { return len(colors) == 0 })
	return m, nil
}

func (m *model) add(rule []problem.Choice) {
	switch len(rule) {
	case 0:
		m.hopeless = true
	case 1:
		m.open[rule[0].Var] = slices.DeleteFunc(m.open[rule[0].Var], func(c int) bool { return c == rule[0].Color })
	default:
		for _, c := range rule {
			m.rulesAt[c.Var] = append(m.rulesAt[c.Var], len(m.rules))
		}
		m.rules = append(m.rules, rule)
	}
}

func (m *model) broken(rule int) bool {
	return !slices.ContainsFunc(m.rules[rule], func(c problem.Choice) bool { return m.color[c.Var] != c.Color })
}

// neighbors lists the variables that share a rule with each variable.
func (m *model) neighbors() [][]int {
	neighbors := make([][]int, len(m.open))
	for _, rule := range m.rules {
		u, v := rule[0].Var, rule[1].Var
		neighbors[u], neighbors[v] = append(neighbors[u], v), append(neighbors[v], u)
	}
	for v := range neighbors {
		slices.Sort(neighbors[v])
		neighbors[v] = slices.Compact(neighbors[v])
	}
	return neighbors
}

// values checks the solution of asked, and gives it by item of in, which may also
// have loops.
func (m *model) values(in, asked *problem.Instance) ([]string, error) {
	found := make([]string, len(m.color))
	for v, c := range m.color {
		found[v] = asked.Colors(v)[c]
	}
	if err := asked.Check(found); err != nil || in.Kind != problem.Edge {
		return found, err
	}
	values := make([]string, len(in.Edges))
	for i, e := range in.Edges {
		if e[0] != e[1] {
			values[i], found = found[0], found[1:]
		}
	}
	return values, nil
}
