package puzzles

import (
	"context"
	"errors"
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"

	"tricolor/solver"
	"tricolor/solver/problem"
)

// Sudoku returns a puzzle of 4, 6 or 9 rows with exactly one solution. A gentle one
// can be filled in cell by cell, each time where only one digit fits. Any other has no
// given digit to spare.
func Sudoku(size int, gentle bool, seed uint64) (*problem.Instance, error) {
	boxRows := map[int]int{4: 2, 6: 2, 9: 3}[size]
	if boxRows == 0 {
		return nil, errors.New("a sudoku is made with 4, 6 or 9 rows")
	}
	in, err := read(strings.Repeat(".", size*size), "sudoku", fmt.Sprintf("A %d×%d sudoku, seed %d", size, size, seed))
	if err != nil {
		return nil, err
	}
	rng := rand.New(rand.NewPCG(seed, uint64(size)))
	in.Pins = filled(rng, in.Lists[0], boxRows)
	for _, cell := range rng.Perm(size * size) {
		digit := in.Pins[cell]
		delete(in.Pins, cell)
		needed := gentle && !fillsItself(in)
		if !gentle {
			if needed, err = hasOther(in, cell, digit); err != nil {
				return nil, err
			}
		}
		if needed {
			in.Pins[cell] = digit
		}
	}
	return in, nil
}

// filled returns a full grid: a fixed pattern, with its digits, rows and columns shuffled.
func filled(rng *rand.Rand, digits []string, boxRows int) map[int]string {
	size := len(digits)
	boxColumns := size / boxRows
	shuffled := func(band int) (lines []int) {
		for _, b := range rng.Perm(size / band) {
			for _, line := range rng.Perm(band) {
				lines = append(lines, b*band+line)
			}
		}
		return lines
	}
	rows, columns, order := shuffled(boxRows), shuffled(boxColumns), rng.Perm(size)
	grid := map[int]string{}
	for cell := range size * size {
		row, column := rows[cell/size], columns[cell%size]
		grid[cell] = digits[order[(row%boxRows*boxColumns+row/boxRows+column)%size]]
	}
	return grid
}

func without(list []string, digit string) []string {
	return slices.DeleteFunc(slices.Clone(list), func(d string) bool { return d == digit })
}

// hasOther reports whether some solution puts another digit in a cell.
func hasOther(in *problem.Instance, cell int, digit string) (bool, error) {
	other := *in
	other.Lists = slices.Clone(in.Lists)
	other.Lists[cell] = without(in.Lists[cell], digit)
	result, err := solver.Solve(context.Background(), &other, solver.Options{})
	return err == nil && result.Status != problem.Unsolvable, err
}

// fillsItself reports whether the cells with one digit left lead on to all the others.
func fillsItself(in *problem.Instance) bool {
	left := slices.Clone(in.Lists)
	for cell, digit := range in.Pins {
		left[cell] = []string{digit}
	}
	for changed := true; changed; {
		changed = false
		for _, e := range in.Edges {
			for side, from := range e {
				if to := e[1-side]; len(left[from]) == 1 && slices.Contains(left[to], left[from][0]) {
					left[to], changed = without(left[to], left[from][0]), true
				}
			}
		}
	}
	return !slices.ContainsFunc(left, func(list []string) bool { return len(list) != 1 })
}
