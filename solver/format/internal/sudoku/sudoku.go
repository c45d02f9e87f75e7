package sudoku

import (
	"cmp"
	"slices"
	"strconv"

	"tricolor/solver/format/internal/build"
	"tricolor/solver/format/internal/scan"
	"tricolor/solver/problem"
)

// spacing is the distance between two cells of the drawing.
const spacing = 120

// Puzzles returns a function that yields each sudoku of a text, and then nil. An instance is
// a thousand times the size of its line, so each is made only when it is asked for.
func Puzzles(d *build.Document) (next func() *problem.Instance) {
	s, found := gridScanner{unread: d.Text}, false
	return func() *problem.Instance {
		g := s.next()
		if g == nil && !found {
			scan.Fail(0, 0, "the file holds no sudoku")
		} else if g == nil {
			return nil
		}
		found = true
		in := g.instance()
		in.Warnings = slices.Clone(d.Shared)
		return in
	}
}

// ReadFirst reads the first sudoku alone, which is enough to try the format on a text.
func ReadFirst(d *build.Document) { d.Add(Puzzles(d)()) }

// instance returns the list coloring in which cells that must differ are neighbors.
func (g *grid) instance() *problem.Instance {
	in := &problem.Instance{Kind: problem.List, Title: cmp.Or(g.title, "Sudoku")}
	numerals := build.Numerals(g.size, 1)
	for v, given := range g.cells {
		row, column := v/g.size, v%g.size
		in.Names = append(in.Names, "r"+numerals[row]+"c"+numerals[column])
		in.Positions = append(in.Positions, problem.Point{X: float64(spacing * column), Y: float64(spacing * row)})
		in.Lists = append(in.Lists, slices.Clone(numerals))
		if given > 0 {
			build.Put(&in.Pins, v, strconv.Itoa(given))
		}
		for u := range v {
			if g.mustDiffer(u, v) {
				in.Edges = append(in.Edges, [2]int{u, v})
			}
		}
	}
	return in
}

// mustDiffer reports whether two cells share a row, a column or a box. The boxes of six rows are two high.
func (g *grid) mustDiffer(u, v int) bool {
	n, height := g.size, 2
	for (height+1)*(height+1) <= n {
		height++
	}
	width := n / height
	return u/n == v/n || u%n == v%n || u/n/height == v/n/height && u%n/width == v%n/width
}
