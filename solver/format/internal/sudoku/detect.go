package sudoku

import (
	"slices"
	"strings"

	"tricolor/solver/format/internal/build"
	"tricolor/solver/format/internal/scan"
)

// Fits reports whether a text starts with something that can be read as a sudoku.
func Fits(text string) bool { return firstGrid(&gridScanner{unread: scan.Clip(text, 1<<16)}) != nil }

func firstGrid(s *gridScanner) (g *grid) {
	_ = scan.Attempt(func() { g = s.next() }) // at a fault there is none
	return g
}

// Is reports whether a document looks like sudokus, and whether that is plain. It is not
// for a grid of bare numbers, which may be a matrix too. One that is much more likely a
// matrix gets only a notice.
func Is(d *build.Document) (likely, plain bool) {
	s := gridScanner{unread: d.Text}
	g := firstGrid(&s)
	if g == nil || !g.looksLikePuzzle() {
		return false, false
	}
	// A few rows of small numbers say little, so all that follows must be puzzles too.
	for n := 0; g.size < 9 && n < 100; n++ {
		var other *grid
		if scan.Attempt(func() { other = s.next() }) != nil || other != nil && !other.looksLikePuzzle() {
			return false, false
		}
	}
	const fewestGivens, usualGivens = 17, 22 // of 81 cells
	share := 81 * g.givens() / len(g.cells)
	switch {
	case g.oneWord, g.ruled && g.isConsistent():
		return true, true
	case !g.hasEmptyDiagonal():
		return true, g.ruled || !g.zeros
	case g.isConsistent() && g.size >= 9 && share >= usualGivens: // a matrix with so many weights would repeat one
		return true, false
	case g.isConsistent() && share >= fewestGivens && g.size >= 9:
		d.Shared = append(d.Shared, "the grid was read as a graph; --format sudoku reads it as a sudoku")
	}
	return false, false
}

// looksLikePuzzle tells a sudoku from the tables of numbers that graphs are written as.
func (g *grid) looksLikePuzzle() bool {
	values := slices.Compact(slices.Sorted(slices.Values(g.cells)))
	headings := len(strings.Fields(g.title)) >= min(g.size, 6) || strings.ContainsAny(g.title, ",;:|{\t")
	if len(values) < 3 || headings || g.uneven { // with two values, it is a matrix of 0s and 1s
		return false
	}
	// A list of neighbors does not have 0 twice in a row, and one that is padded has gaps only at its end.
	twoGaps, innerGap := false, false
	for row := range slices.Chunk(g.cells, g.size) {
		for i := 1; i < g.size; i++ {
			twoGaps, innerGap = twoGaps || row[i-1] == 0 && row[i] == 0, innerGap || row[i-1] == 0 && row[i] > 0
		}
	}
	switch consistent := g.isConsistent(); {
	case g.oneWord:
		return consistent || g.size >= 9 && twoGaps
	case g.isSymmetric():
		return false
	case g.doubtful:
		return consistent && (g.ruled || g.dotted && twoGaps)
	case consistent:
		return g.ruled || innerGap && (twoGaps || g.size >= 9 || g.dotted)
	}
	return g.size >= 9 && twoGaps && innerGap && len(values) > g.size/2 && !g.isLabeled()
}

func (g *grid) givens() (count int) {
	for _, cell := range g.cells {
		count += min(cell, 1)
	}
	return count
}

// isConsistent reports whether no number is given twice in a row, a column or a box.
func (g *grid) isConsistent() bool {
	for v, given := range g.cells {
		for u, other := range g.cells[:v] {
			if given > 0 && given == other && g.mustDiffer(u, v) {
				return false
			}
		}
	}
	return true
}

func (g *grid) isSymmetric() bool {
	for v, given := range g.cells {
		if given != g.cells[v%g.size*g.size+v/g.size] {
			return false
		}
	}
	return true
}

func (g *grid) hasEmptyDiagonal() bool {
	for i := range g.size {
		if g.cells[i*g.size+i] != 0 {
			return false
		}
	}
	return true
}

// isLabeled reports whether the first column counts the rows below the first, as the labels of a table do.
func (g *grid) isLabeled() bool {
	for i := 2; i < g.size; i++ {
		if g.cells[i*g.size] != g.cells[(i-1)*g.size]+1 {
			return false
		}
	}
	return true
}
