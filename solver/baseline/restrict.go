package baseline

import (
	"slices"

	"tricolor/solver/internal/engine/twosat"
)

// restrict keeps two random colors of each variable and solves the rest as 2-SAT.
// A solution survives a variable of d colors with probability 2/d.
func (m *model) restrict() bool {
	expected := 1.0
	for _, open := range m.open {
		expected *= max(1, float64(len(open))/2)
	}
	formula, kept := twosat.New(len(m.open), len(m.rules)), make([][2]int, len(m.open))
	return m.repeat(expected, func() bool {
		formula.Clear()
		for v, open := range m.open {
			if i := m.rng.IntN(len(open)); len(open) > 1 {
				kept[v] = [2]int{open[i], open[m.other(i, len(open))]}
			} else {
				kept[v] = [2]int{open[0], uncolored}
				formula.Add(2*v, 2*v)
			}
		}
		for _, rule := range m.rules {
			u, v := rule[0], rule[1]
			if a, b := slices.Index(kept[u.Var][:], u.Color), slices.Index(kept[v.Var][:], v.Color); a >= 0 && b >= 0 {
				formula.Add(2*u.Var+1-a, 2*v.Var+1-b)
			}
		}
		values, _ := formula.Solve()
		for v, value := range values {
			m.color[v] = kept[v][value]
		}
		return values != nil
	})
}

// other returns a random number below n that is not i.
func (m *model) other(i, n int) int { return (i + 1 + m.rng.IntN(n-1)) % n }
