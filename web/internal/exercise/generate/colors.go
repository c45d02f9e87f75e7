package generate

import (
	"slices"

	"tricolor/solver/problem"
)

// WithColors is Puzzle for the vertices or edges of a graph with two, four or five colors.
func WithColors(r *Random, kind problem.Kind, size, colors int) *problem.Instance {
	var in *problem.Instance
	switch {
	case colors == 2 && kind == problem.Edge:
		in = cycles(r, 6+3*size+r.Below(2))
	case colors == 2:
		in = lattice(r, 3+size/2, 3+size)
	case kind == problem.Edge:
		// An odd number of vertices, nearly all of full degree, often need one color more.
		in = chords(r, 5+2*(colors-4+size), func(degree int) bool { return degree < colors }, 100)
		in.Edges = in.Edges[:len(in.Edges)-r.Below(4)]
	default:
		in = chords(r, colors+3+size, func(int) bool { return true }, 15*colors-5*size)
	}
	in.Kind, in.ColorCount = kind, colors
	return in
}

// lattice is a thinned grid, which has no odd cycle, and with a chance one of its diagonals.
func lattice(r *Random, rows, columns int) *problem.Instance {
	in := grid(r, rows, columns)
	var diagonals [][2]int
	in.Edges = slices.DeleteFunc(in.Edges, func(e [2]int) bool {
		diagonal := e[0]/columns != e[1]/columns && e[0]%columns != e[1]%columns
		if diagonal {
			diagonals = append(diagonals, e)
		}
		return diagonal
	})
	if in = thin(r, in, 60); r.chance(50) {
		in.Edges = append(in.Edges, diagonals[r.Below(len(diagonals))])
	}
	return in
}

// cycles joins n points of a circle into two cycles, or with a chance into a cycle and a path.
func cycles(r *Random, n int) *problem.Instance {
	in, cut := ring(n), 3+r.Below(n-5)
	in.Edges[cut-1], in.Edges[n-1] = [2]int{cut - 1, 0}, [2]int{n - 1, cut}
	if r.chance(50) {
		in.Edges = slices.Delete(in.Edges, n-1, n)
	}
	return in
}

// chords is a ring, and with a chance each chord whose ends have room for it.
func chords(r *Random, n int, room func(degree int) bool, percent int) *problem.Instance {
	in, all := ring(n), complete(n).Edges[n:]
	degrees := slices.Repeat([]int{2}, n)
	for _, i := range r.Order(len(all)) {
		if e := all[i]; room(degrees[e[0]]) && room(degrees[e[1]]) && r.chance(percent) {
			in.Edges = append(in.Edges, e)
			degrees[e[0]]++
			degrees[e[1]]++
		}
	}
	return in
}
