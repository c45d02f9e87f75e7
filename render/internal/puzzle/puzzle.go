// Package puzzle recognizes the instances that people draw on a grid. It goes by
// their colors and constraints alone, so no file or link has to say what it holds.
package puzzle

import (
	"math"
	"math/bits"
	"strconv"

	"tricolor/solver/problem"
)

// Kind is a sort of puzzle.
type Kind string

// The puzzles. In all of them the colors are the numerals from 1 to the grid's size.
const (
	// Queens has a variable for each row, whose color is the column of its queen.
	Queens Kind = "queens"
	// Table is a CSP with a variable for each cell, row by row. Those of a row differ, as
	// the five pets of a logic puzzle live in five houses.
	Table Kind = "table"
	// Latin is a square Table whose columns differ too. It may be a list coloring.
	Latin Kind = "latin"
	// Sudoku is Latin, and the cells of each box differ too.
	Sudoku Kind = "sudoku"
)

// The sizes of a grid. The values of a variable fit in a word.
const minSize, maxSize = 3, 64

// maxSide bounds the sides of a grid of cells, since each pair of cells takes a word.
const maxSide = 32

// Grid is an instance that has all the constraints of a puzzle, and perhaps more.
type Grid struct {
	Kind Kind
	// Size is the number of values, and of columns.
	Size, Rows int
	// BoxRows and BoxColumns are the shape of a sudoku's box.
	BoxRows, BoxColumns int
	// Open has, for each variable, a bit for each value that its list offers and no
	// constraint on it alone forbids. Values count from 0.
	Open []uint64
}

// Value returns the number, from 0, that a color's name stands for, or -1.
func (g *Grid) Value(color string) int {
	if n, err := strconv.Atoi(color); err == nil && n <= g.Size && color[0] > '0' {
		return n - 1
	}
	return -1
}

// Unrestricted reports whether a variable may take every value.
func (g *Grid) Unrestricted(v int) bool { return bits.OnesCount64(g.Open[v]) == g.Size }

// Only returns the one value that a variable may take, or -1.
func (g *Grid) Only(v int) int {
	if bits.OnesCount64(g.Open[v]) != 1 {
		return -1
	}
	return bits.Len64(g.Open[v]) - 1
}

// Recognize returns the grid of a valid instance, or nil if it is no puzzle.
func Recognize(in *problem.Instance) *Grid {
	if len(in.Lists) == 0 || in.Kind != problem.List && in.Kind != problem.CSP {
		return nil
	}
	g := &Grid{}
	for _, list := range in.Lists {
		g.Size = max(g.Size, len(list))
	}
	if g.Size < minSize || g.Size > maxSize || len(in.Names)%g.Size != 0 || len(in.Names) > maxSide*g.Size || !g.readValues(in) {
		return nil
	}
	if g.Rows = len(in.Names) / g.Size; g.Rows == 1 && in.Kind == problem.CSP && g.forbidsAttacks(in) {
		g.Kind, g.Rows = Queens, g.Size
	} else if g.Rows > 1 && g.Size <= maxSide {
		g.classifyCells(in)
	}
	if g.Kind == "" {
		return nil
	}
	return g
}

// readValues fills in Open. It reports false for a color that is no value, and for a
// constraint that a grid cannot show.
func (g *Grid) readValues(in *problem.Instance) bool {
	g.Open = make([]uint64, len(in.Names))
	for v, list := range in.Lists {
		for _, color := range list {
			if g.Value(color) < 0 {
				return false
			}
			g.Open[v] |= 1 << g.Value(color)
		}
	}
	for _, c := range constraints(in) {
		if len(c) == 1 {
			g.Open[c[0].Var] &^= 1 << g.valueOf(in, c[0])
		} else if len(c) != 2 || c[0].Var == c[1].Var {
			return false
		}
	}
	return true
}

func constraints(in *problem.Instance) [][]problem.Choice {
	if in.Kind != problem.CSP {
		return nil
	}
	return in.Constraints
}

func (g *Grid) valueOf(in *problem.Instance, c problem.Choice) int {
	return g.Value(in.Lists[c.Var][c.Color])
}

// forbidsAttacks reports whether the constraints keep queens from attacking each other.
func (g *Grid) forbidsAttacks(in *problem.Instance) bool {
	n := g.Size
	// forbidden has, for a square and another row, the columns of that row that it forbids.
	forbidden := make([]uint64, n*n*n)
	for _, c := range in.Constraints {
		if len(c) == 2 {
			a, b := g.valueOf(in, c[0]), g.valueOf(in, c[1])
			forbidden[(c[0].Var*n+a)*n+c[1].Var] |= 1 << b
			forbidden[(c[1].Var*n+b)*n+c[0].Var] |= 1 << a
		}
	}
	for square := range n * n {
		row, queen := square/n, uint64(1)<<(square%n)
		for above := range row {
			attacked := queen | queen<<(row-above) | queen>>(row-above)
			if g.Open[row]&queen != 0 && attacked&g.Open[above]&^forbidden[square*n+above] != 0 {
				return false
			}
		}
	}
	return true
}

// classifyCells sets Kind by whether the cells of each row, column and box must differ.
func (g *Grid) classifyCells(in *problem.Instance) {
	n, cells := g.Size, len(in.Names)
	// apart has, for two cells, the values that they may not both take.
	apart := make([]uint32, cells*cells)
	keepApart := func(u, v int, values uint32) { apart[max(u, v)*cells+min(u, v)] |= values }
	for i := 0; i < len(in.Edges) && in.Kind == problem.List; i++ {
		keepApart(in.Edges[i][0], in.Edges[i][1], math.MaxUint32)
	}
	for _, c := range constraints(in) {
		if len(c) == 2 && g.valueOf(in, c[0]) == g.valueOf(in, c[1]) {
			keepApart(c[0].Var, c[1].Var, 1<<g.valueOf(in, c[0]))
		}
	}
	differ := func(rows, columns int) bool {
		box := func(cell int) int { return cell/n/rows*n + cell%n/columns }
		for u := range cells {
			for v := range u {
				if box(u) == box(v) && g.Open[u]&g.Open[v]&^uint64(apart[u*cells+v]) != 0 {
					return false
				}
			}
		}
		return true
	}
	switch {
	case !differ(1, n):
	case g.Rows == n && differ(n, 1):
		g.Kind = Latin
	case in.Kind == problem.CSP && n > minSize: // rows of three are mere triangles
		g.Kind = Table
	}
	for rows := 2; rows < n && g.Kind == Latin; rows++ {
		if n%rows == 0 && differ(rows, n/rows) {
			g.Kind, g.BoxRows, g.BoxColumns = Sudoku, rows, n/rows
		}
	}
}
