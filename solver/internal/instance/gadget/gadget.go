// Package gadget is the textbook's reduction from satisfiability to 3-coloring.
//
// A triangle names the colors: true, false and base. Each variable is a pair of
// vertices, one for each literal, in a triangle with the base, so that one is true
// and the other false. An OR gate is a triangle too. Two of its corners are joined
// to its inputs, and the third, its output, is false if both inputs are, and can
// otherwise be true. A clause is a chain of gates whose last output must be true.
package gadget

import (
	"fmt"
	"maps"
	"slices"
	"strconv"

	"tricolor/solver/internal/instance/constraint"
	"tricolor/solver/problem"
)

// The first three vertices. The pairs follow, and then the gates, clause by clause.
const (
	truth = iota
	falsehood
	base
	firstLiteral
)

// gateSize is the number of vertices in a gate: its left and right corner, and its output.
const gateSize = 3

func vertexOf(literal int) int { return firstLiteral - 2 + max(2*literal, 1-2*literal) }

func literalAt(vertex int) int {
	if k := vertex - firstLiteral; k%2 == 1 {
		return -(k/2 + 1)
	}
	return (vertex-firstLiteral)/2 + 1
}

// gateCount returns the length of a clause's chain. A clause of one literal has it
// at both inputs of a gate, and an empty one has false there.
func gateCount(clause []int) int { return max(1, len(clause)-1) }

// Graph returns a graph that has a 3-coloring if and only if a valid formula can be
// satisfied. A pinned literal is joined to the false vertex.
func Graph(formula *problem.Instance) *problem.Instance {
	g := &problem.Instance{Kind: problem.Vertex, Names: vertexNames(formula)}
	triangle := func(a, b, c int) { g.Edges = append(g.Edges, [2]int{a, b}, [2]int{b, c}, [2]int{c, a}) }
	triangle(truth, falsehood, base)
	for v := range formula.Names {
		triangle(base, vertexOf(v+1), vertexOf(-v-1))
	}
	next := firstLiteral + 2*len(formula.Names)
	for _, clause := range formula.Clauses {
		input := func(i int) int {
			if len(clause) == 0 {
				return falsehood
			}
			return vertexOf(clause[min(i, len(clause)-1)])
		}
		output := input(0)
		for gate := range gateCount(clause) {
			triangle(next, next+1, next+2)
			g.Edges = append(g.Edges, [2]int{output, next}, [2]int{input(gate + 1), next + 1})
			output, next = next+2, next+gateSize
		}
		g.Edges = append(g.Edges, [2]int{output, falsehood}, [2]int{output, base})
	}
	for _, v := range slices.Sorted(maps.Keys(formula.Pins)) {
		literal := v + 1
		if formula.Pins[v] == problem.False {
			literal = -literal
		}
		g.Edges = append(g.Edges, [2]int{vertexOf(literal), falsehood})
	}
	return g
}

// vertexNames calls the output of the second clause C2, and its other vertices 2.1, 2.2
// and so on. The variables keep their names, and any other vertex gives way to them.
func vertexNames(formula *problem.Instance) []string {
	names := append(slices.Clone(formula.Names), "true", "false", "base")
	for _, name := range formula.Names {
		names = append(names, "¬"+name)
	}
	for c, clause := range formula.Clauses {
		for i := 1; i < gateSize*gateCount(clause); i++ {
			names = append(names, fmt.Sprintf("%d.%d", c+1, i))
		}
		names = append(names, "C"+strconv.Itoa(c+1))
	}
	n := len(formula.Names)
	front := slices.Clone(constraint.Unique(names)[:firstLiteral+2*n])
	copy(names, front[n:n+firstLiteral])
	for v := range n {
		names[vertexOf(v+1)], names[vertexOf(-v-1)] = front[v], front[n+firstLiteral+v]
	}
	return names
}
