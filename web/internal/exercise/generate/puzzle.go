package generate

import (
	"slices"

	"tricolor/solver/problem"
)

// Puzzle returns an instance to color by hand, of size 0, 1 or 2. It may have a
// solution or not, and neither is rare.
func Puzzle(r *Random, kind problem.Kind, size int) *problem.Instance {
	switch kind {
	case problem.List:
		return listPuzzle(r, size)
	case problem.CSP:
		return cspPuzzle(r, size)
	case problem.Edge:
		return edgePuzzle(r, size)
	case problem.SAT:
		return formulaPuzzle(r, size)
	default:
		shape := [][2]int{{3, 3}, {3, 4}, {4, 5}}[size]
		return thin(r, grid(r, shape[0], shape[1]), 92)
	}
}

func listPuzzle(r *Random, size int) *problem.Instance {
	shape := [][2]int{{2, 3}, {3, 3}, {3, 4}}[size]
	in := thin(r, grid(r, shape[0], shape[1]), 85)
	in.Kind = problem.List
	for range in.Names {
		list := colorNames(3)
		if r.chance(75) {
			i := r.Below(3)
			list = slices.Delete(list, i, i+1)
		}
		in.Lists = append(in.Lists, list)
	}
	return in
}

// cspPuzzle gives most variables two colors, so that few constraints can leave no solution.
func cspPuzzle(r *Random, size int) *problem.Instance {
	shape := [][2]int{{2, 2}, {2, 3}, {2, 4}}[size]
	ground := grid(r, shape[0], shape[1])
	in := variables(ground, func(int) int { return 2 + r.Below(2) })
	for _, e := range ground.Edges {
		// No color is in two of an edge's constraints, so none is plainly useless.
		left, right := r.Order(len(in.Lists[e[0]])), r.Order(len(in.Lists[e[1]]))
		for i := range min(len(left), len(right)) {
			if r.chance(90) {
				forbid(in, problem.Choice{Var: e[0], Color: left[i]}, problem.Choice{Var: e[1], Color: right[i]})
			}
		}
	}
	return in
}

// edgePuzzle is a ring with chords, of degree at most three.
func edgePuzzle(r *Random, size int) *problem.Instance {
	n := []int{7, 9, 11}[size] + r.Below(2)
	for {
		in, order := ring(n), r.Order(n)
		in.Kind = problem.Edge
		for i := 2 * r.Below(2); i+1 < n; i += 2 {
			in.Edges = append(in.Edges, [2]int{order[i], order[i+1]})
		}
		if !slices.ContainsFunc(in.Edges[n:], func(e [2]int) bool { return (e[0]+1)%n == e[1] || (e[1]+1)%n == e[0] }) {
			return in
		}
	}
}

// formulaPuzzle has a clause or two of two literals along each edge of a grid.
func formulaPuzzle(r *Random, size int) *problem.Instance {
	shape := [][2]int{{2, 2}, {2, 3}, {2, 4}}[size]
	ground := grid(r, shape[0], shape[1])
	in := &problem.Instance{Kind: problem.SAT, Names: ground.Names, Positions: ground.Positions}
	for _, e := range ground.Edges {
		clause := []int{(e[0] + 1) * (1 - 2*r.Below(2)), (e[1] + 1) * (1 - 2*r.Below(2))}
		if in.Clauses = append(in.Clauses, clause); r.chance(20) {
			in.Clauses = append(in.Clauses, []int{-clause[0], -clause[1]})
		}
	}
	return in
}
