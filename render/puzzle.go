package render

import "tricolor/render/internal/puzzle"

// Puzzle is a sort of instance that is drawn on a grid, whatever its positions.
// It is recognized by its colors, which are the numerals from 1 to the number of columns,
// and by its constraints. It may have more of those than the puzzle needs.
type Puzzle = puzzle.Kind

// The puzzles.
const (
	// Queens is a CSP with a variable for each row, whose color is the column of its queen.
	Queens = puzzle.Queens
	// Table is a CSP with a variable for each cell, row by row. Those of a row differ.
	Table = puzzle.Table
	// Latin is a square Table whose columns differ too. It may be a list coloring.
	Latin = puzzle.Latin
	// Sudoku is Latin, and the cells of each box differ too.
	Sudoku = puzzle.Sudoku
)

// Puzzle returns the puzzle that the Board's instance is drawn as, or "".
func (b *Board) Puzzle() Puzzle {
	if g := b.board.Grid; g != nil {
		return g.Kind
	}
	return ""
}

// Puzzle returns the puzzle on whose grid the picture is, or "".
func (p *Picture) Puzzle() Puzzle {
	if g := p.painter.Grid; g != nil {
		return g.Kind
	}
	return ""
}

// Dense reports whether the picture shows only the constraints that a step marks, and those
// of the variable in focus: under Overlay.Pointer, or else in Focus, or else Selected.
func (p *Picture) Dense() bool { return p.painter.Dense }
