package baseline

import "slices"

// backtrack colors the variables in order, and backs up when a rule is broken. Its
// nodes are the partial colorings that break none.
func (m *model) backtrack() bool { return m.backtrackFrom(0) }

func (m *model) backtrackFrom(v int) bool {
	if v == len(m.color) {
		return true
	}
	for _, m.color[v] = range m.open[v] {
		if !slices.ContainsFunc(m.rulesAt[v], m.broken) && m.child(func() bool { return m.backtrackFrom(v + 1) }) {
			return true
		}
	}
	m.color[v] = uncolored
	return false
}
