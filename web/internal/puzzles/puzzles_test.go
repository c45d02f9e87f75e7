package puzzles

import (
	"maps"
	"slices"
	"testing"

	"tricolor/render"
	"tricolor/solver/problem"
)

// solutions lists those of a CSP or a list coloring by plain backtracking, in the order of the variables.
func solutions(t *testing.T, in *problem.Instance) (all [][]string) {
	t.Helper()
	csp, err := in.As(problem.CSP)
	if err != nil {
		t.Fatal(err)
	}
	watched, taken := map[problem.Choice][][]problem.Choice{}, map[problem.Choice]bool{}
	for _, constraint := range csp.Constraints {
		for _, c := range constraint {
			watched[c] = append(watched[c], constraint)
		}
	}
	for v, pin := range csp.Pins {
		taken[problem.Choice{Var: v, Color: slices.Index(csp.Lists[v], pin)}] = true
	}
	broken := func(constraint []problem.Choice) bool {
		return !slices.ContainsFunc(constraint, func(c problem.Choice) bool { return !taken[c] })
	}
	var extend func(values []string)
	extend = func(values []string) {
		v := len(values)
		if v == len(csp.Names) {
			all = append(all, slices.Clone(values))
			return
		}
		for color, name := range csp.Lists[v] {
			if c, pin := (problem.Choice{Var: v, Color: color}), csp.Pins[v]; pin == "" || pin == name {
				if taken[c] = true; !slices.ContainsFunc(watched[c], broken) {
					extend(append(values, name))
				}
				taken[c] = pin != ""
			}
		}
	}
	extend(nil)
	return all
}

func TestQueensHaveTheKnownNumbersOfSolutions(t *testing.T) {
	for n, want := range map[int]int{3: 0, 4: 2, 5: 10, 6: 4, 8: 92} {
		in, err := Queens(n)
		if err != nil {
			t.Fatal(err)
		}
		if got := len(solutions(t, in)); got != want || render.NewBoard(in, render.Options{}).Puzzle() != render.Queens {
			t.Errorf("%d queens have %d solutions, or no board", n, got)
		}
	}
	if _, err := Queens(maxQueens + 1); err == nil {
		t.Error("made too many queens")
	}
}

func TestTheZebraHasOneOwner(t *testing.T) {
	in, err := Zebra()
	if err != nil {
		t.Fatal(err)
	}
	all := solutions(t, in)
	if len(all) != 1 || render.NewBoard(in, render.Options{}).Puzzle() != render.Table {
		t.Fatalf("%d solutions, or no table", len(all))
	}
	house := func(name string) string { return all[0][slices.Index(in.Names, name)] }
	if house("zebra") != house("Japanese") || house("water") != house("Norwegian") {
		t.Errorf("%q are in %q", in.Names, all[0])
	}
}

func TestASudokuHasOneSolutionAndFollowsItsSeed(t *testing.T) {
	var previous map[int]string
	for i, size := range []int{4, 4, 4, 4, 6, 6, 6, 6, 9, 9} {
		gentle := i%2 == 0
		in, err := Sudoku(size, gentle, uint64(i))
		if err != nil {
			t.Fatal(err)
		}
		if n := len(solutions(t, in)); n != 1 || 2*len(in.Pins) > size*size || gentle && !fillsItself(in) || maps.Equal(in.Pins, previous) {
			t.Errorf("%s has %d solutions and the digits %v", in.Title, n, in.Pins)
		}
		if again, _ := Sudoku(size, gentle, uint64(i)); !maps.Equal(again.Pins, in.Pins) || render.NewBoard(in, render.Options{}).Puzzle() != render.Sudoku {
			t.Errorf("%s comes out differently the second time, or has no grid", in.Title)
		}
		previous = in.Pins
	}
	if _, err := Sudoku(5, false, 1); err == nil {
		t.Error("made a sudoku of five rows")
	}
}
