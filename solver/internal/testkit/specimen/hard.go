package specimen

import (
	"math/rand/v2"
	"slices"

	"tricolor/solver/internal/instance/gadget"
	"tricolor/solver/problem"
)

// Shuffled returns a graph with its vertices renumbered and its edges reordered.
func Shuffled(rng *rand.Rand, in *problem.Instance) *problem.Instance {
	out, number := Blank(in.Kind, len(in.Names)), rng.Perm(len(in.Names))
	for _, i := range rng.Perm(len(in.Edges)) {
		out.Edges = append(out.Edges, [2]int{number[in.Edges[i][0]], number[in.Edges[i][1]]})
	}
	out.ColorCount, out.Pins = in.ColorCount, map[int]string{}
	for v, pin := range in.Pins {
		out.Pins[number[v]] = pin
	}
	return out
}

// Spindles returns a graph with no 3-coloring: copies of the Moser spindle, each
// joined to a random edge of those before by Hajós's construction.
func Spindles(rng *rand.Rand, copies int) *problem.Instance {
	spindle := [][2]int{{0, 1}, {0, 2}, {1, 2}, {1, 3}, {2, 3}, {0, 4}, {0, 5}, {4, 5}, {4, 6}, {5, 6}, {3, 6}}
	in := Blank(problem.Vertex, 1+6*copies)
	in.Edges = slices.Clone(spindle)
	for next := 7; next < len(in.Names); next += 6 {
		old := takeEdge(rng, &in.Edges)
		fresh := slices.Clone(spindle)
		cut := takeEdge(rng, &fresh)
		place := func(v int) int {
			switch {
			case v == cut[0]:
				return old[0]
			case v < cut[0]:
				return next + v
			}
			return next + v - 1
		}
		for _, e := range fresh {
			in.Edges = append(in.Edges, [2]int{place(e[0]), place(e[1])})
		}
		in.Edges = append(in.Edges, [2]int{old[1], place(cut[1])})
	}
	return in
}

// takeEdge removes a random edge, and returns it either way round.
func takeEdge(rng *rand.Rand, edges *[][2]int) [2]int {
	i, flip := rng.IntN(len(*edges)), rng.IntN(2)
	e := (*edges)[i]
	*edges = slices.Delete(*edges, i, i+1)
	return [2]int{e[flip], e[1-flip]}
}

// Snark returns a cubic graph with no 3-edge-coloring: copies of the Petersen graph,
// each joined to two random edges of those before by a dot product.
func Snark(rng *rand.Rand, copies int) *problem.Instance {
	in := Blank(problem.Edge, 2+8*copies)
	for i := range 5 {
		in.Edges = append(in.Edges, [2]int{i, (i + 1) % 5}, [2]int{i, i + 5}, [2]int{i + 5, (i+2)%5 + 5})
	}
	for octagon := 10; octagon < len(in.Names); octagon += 8 {
		a, b := takeEdge(rng, &in.Edges), takeEdge(rng, &in.Edges)
		for slices.Contains(a[:], b[0]) || slices.Contains(a[:], b[1]) {
			in.Edges = append(in.Edges, b)
			b = takeEdge(rng, &in.Edges)
		}
		// The Petersen graph less two adjacent vertices is an octagon with two chords.
		in.Edges = append(in.Edges, [2]int{octagon + 1, octagon + 5}, [2]int{octagon + 3, octagon + 7})
		for i, end := range []int{a[0], b[0], a[1], b[1]} {
			v := octagon + 2*i
			in.Edges = append(in.Edges, [2]int{v, end}, [2]int{v, v + 1}, [2]int{v + 1, octagon + (2*i+2)%8})
		}
	}
	return in
}

// Random3SAT returns m clauses, each on three different variables of n.
func Random3SAT(rng *rand.Rand, n, m int) *problem.Instance {
	in := Blank(problem.SAT, n)
	for range m {
		var clause []int
		for len(clause) < 3 {
			if v := 1 + rng.IntN(n); !slices.Contains(clause, v) && !slices.Contains(clause, -v) {
				clause = append(clause, v*(1-2*rng.IntN(2)))
			}
		}
		in.Clauses = append(in.Clauses, clause)
	}
	return in
}

// Gadgets returns the textbook's graph for a formula, which has a 3-coloring
// exactly if the formula can be satisfied.
func Gadgets(formula *problem.Instance) *problem.Instance { return gadget.Graph(formula) }
