package gadget

import (
	"slices"
	"sort"

	"tricolor/solver/problem"
)

// Formula returns the formula that Graph turns into a valid graph, or nil if there is
// none. The order of the edges, the positions and the pins do not count.
func Formula(g *problem.Instance) *problem.Instance {
	if g.Kind != problem.Vertex || g.PaletteSize() != 3 || len(g.Names) < firstLiteral {
		return nil
	}
	formula := guess(g)
	if formula.Validate() != nil {
		return nil
	}
	if made := Graph(formula); !slices.Equal(made.Names, g.Names) || !slices.Equal(sorted(made.Edges), sorted(g.Edges)) {
		return nil
	}
	return formula
}

// guess reads a formula off a graph as if Graph had made it.
func guess(g *problem.Instance) *problem.Instance {
	// A gate's input is the one neighbor of a corner that comes before the gate.
	least := make([]int, len(g.Names))
	beside := [firstLiteral]map[int]bool{{}, {}, {}}
	for _, e := range slices.Backward(sorted(g.Edges)) {
		if least[e[1]] = e[0]; e[0] < firstLiteral {
			beside[e[0]][e[1]] = true
		}
	}
	formula := &problem.Instance{Kind: problem.SAT, Pins: map[int]string{}}
	next := firstLiteral
	for ; next+1 < len(g.Names) && beside[base][next]; next += 2 {
		if beside[falsehood][next] {
			formula.Pins[len(formula.Names)] = problem.True
		} else if beside[falsehood][next+1] {
			formula.Pins[len(formula.Names)] = problem.False
		}
		formula.Names = append(formula.Names, g.Names[next])
	}
	var clause []int
	for ; next+gateSize <= len(g.Names); next += gateSize {
		if left := least[next]; clause == nil && left >= firstLiteral {
			clause = []int{literalAt(left)}
		}
		if right := least[next+1]; right >= firstLiteral {
			clause = append(clause, literalAt(right))
		}
		if beside[base][next+2] {
			if len(clause) == 2 {
				clause = slices.Compact(clause)
			}
			formula.Clauses, clause = append(formula.Clauses, clause), nil
		}
	}
	return formula
}

// sorted returns edges in order, each with its smaller end first.
func sorted(edges [][2]int) [][2]int {
	out := make([][2]int, len(edges))
	for i, e := range edges {
		out[i] = [2]int{min(e[0], e[1]), max(e[0], e[1])}
	}
	sort.Slice(out, func(i, j int) bool { return slices.Compare(out[i][:], out[j][:]) < 0 })
	return out
}

// Assignment reads a coloring of a formula's graph: a variable is true if it has the
// color of the true vertex.
func Assignment(formula *problem.Instance, coloring []string) []string {
	values := make([]string, len(formula.Names))
	for v := range values {
		if values[v] = problem.False; coloring[vertexOf(v+1)] == coloring[truth] {
			values[v] = problem.True
		}
	}
	return values
}
