package render

import (
	"fmt"
	"slices"
	"strconv"
	"strings"
	"testing"

	"tricolor/render/internal/scene"
	"tricolor/solver"
	"tricolor/solver/problem"
	"tricolor/solver/trace"
)

func numbered(kind problem.Kind, variables, values int) *problem.Instance {
	in, list := &problem.Instance{Kind: kind}, make([]string, values)
	for i := range list {
		list[i] = strconv.Itoa(i + 1)
	}
	for v := range variables {
		in.Names, in.Lists = append(in.Names, fmt.Sprint("x", v+1)), append(in.Lists, list)
	}
	return in
}

func attacks(a, b problem.Choice) bool {
	return a.Color == b.Color || a.Color+a.Var == b.Color+b.Var || a.Color-a.Var == b.Color-b.Var
}

func queens(n int) *problem.Instance {
	in := numbered(problem.CSP, n, n)
	for i := range n * n {
		for j := range i {
			if a, b := (problem.Choice{Var: i / n, Color: i % n}), (problem.Choice{Var: j / n, Color: j % n}); a.Var != b.Var && attacks(a, b) {
				in.Constraints = append(in.Constraints, []problem.Choice{a, b})
			}
		}
	}
	return in
}

// sudoku has the given digits, and boxes of so many rows. One row makes a Latin square.
func sudoku(n, boxRows int, digits string) *problem.Instance {
	in := numbered(problem.List, n*n, n)
	box := func(cell int) [2]int { return [2]int{cell / n / boxRows, cell % n / (n / boxRows)} }
	for u := range n * n {
		for v := range u {
			if u/n == v/n || u%n == v%n || box(u) == box(v) {
				in.Edges = append(in.Edges, [2]int{v, u})
			}
		}
	}
	in.Pins = map[int]string{}
	for cell, digit := range digits {
		if digit != '.' {
			in.Pins[cell] = string(digit)
		}
	}
	return in
}

func TestPuzzlesAreRecognizedByTheirConstraints(t *testing.T) {
	asCSP, err := sudoku(6, 2, "").As(problem.CSP)
	if err != nil {
		t.Fatal(err)
	}
	rows := numbered(problem.List, 8, 4)
	rows.Edges = slices.DeleteFunc(sudoku(4, 1, "").Edges, func(e [2]int) bool { return e[1] >= 8 })
	table, err := rows.As(problem.CSP)
	if err != nil {
		t.Fatal(err)
	}
	for want, puzzles := range map[Puzzle][]*problem.Instance{
		Queens: {queens(4), queens(9)}, Latin: {sudoku(5, 1, ""), sudoku(4, 1, "")}, Sudoku: {sudoku(4, 2, "1"), sudoku(6, 3, ""), asCSP},
		Table: {table}, "": {numbered(problem.CSP, 4, 4), numbered(problem.CSP, 8, 4), rows, numbered(problem.List, 9, 3), example(t, "timetable")},
	} {
		for _, in := range puzzles {
			if got := NewBoard(in, Options{}).Puzzle(); got != want {
				t.Errorf("%d variables are %q, not %q", len(in.Names), got, want)
			}
		}
	}
	for i := range queens(5).Constraints {
		in := queens(5)
		if in.Constraints = slices.Delete(in.Constraints, i, i+1); NewBoard(in, Options{}).Puzzle() != "" {
			t.Errorf("still queens without constraint %d", i)
		}
	}
	for i := range sudoku(4, 2, "").Edges {
		in := sudoku(4, 2, "")
		if in.Edges = slices.Delete(in.Edges, i, i+1); NewBoard(in, Options{}).Puzzle() == Sudoku {
			t.Errorf("still a sudoku without edge %d", i)
		}
	}
	if NewBoard(queens(4), Options{Plain: true}).Instance(Marks{}).Puzzle() != "" {
		t.Error("a plain board has a grid")
	}
}

// placed returns the value that each variable shows as taken.
func placed(p *Picture) []string {
	var values []string
	for _, n := range p.painter.Nodes {
		values = append(values, n.Color)
	}
	return values
}

func watch(t *testing.T, in *problem.Instance, step func(trace.Event, trace.Detail)) []string {
	t.Helper()
	observer := func(e trace.Event, describe func() trace.Detail) { step(e, describe()) }
	result, err := solver.Solve(t.Context(), in, solver.Options{Engine: problem.Paper, Observer: observer})
	if err != nil {
		t.Fatal(err)
	}
	return result.Values
}

// The run splits each row into a chain, and merges some of the links again.
func TestARunOfQueensKeepsEachColorOnItsSquare(t *testing.T) {
	const n = 7
	in, merged, kept := queens(n), 0, 0
	board := NewBoard(in, Options{})
	var last *Picture
	solution := watch(t, in, func(_ trace.Event, d trace.Detail) {
		if last = board.End(d); len(in.Conflicts(placed(last))) > 0 {
			t.Fatalf("the queens %q attack each other at %q", placed(last), d.Text)
		}
		for _, dot := range board.State(d.State).painter.Dots {
			if value, _ := strconv.Atoi(dot.Name); dot.ID != 0 && dot.ID != n*dot.Node+value {
				t.Fatalf("dot %d is in row %d and column %s at %q", dot.ID, dot.Node+1, dot.Name, d.Text)
			} else if dot.ID == 0 {
				kept++
			}
		}
		for _, node := range d.State.Nodes {
			merged += len(node.Members) / 2
		}
	})
	if !slices.Equal(placed(last), solution) || merged == 0 || kept == 0 {
		t.Errorf("ends on %q for %q, with %d mergers and %d queens kept", placed(last), solution, merged, kept)
	}
}

func TestForcedDigitsStayOnTheGrid(t *testing.T) {
	in := sudoku(4, 2, "12..3..2.1...3.1")
	board, filled := NewBoard(in, Options{}), make([]string, len(in.Names))
	solution := watch(t, in, func(_ trace.Event, d trace.Detail) {
		now := placed(board.End(d))
		for cell, digit := range filled {
			if digit != "" && now[cell] != digit {
				t.Fatalf("cell %d lost its %s at %q", cell, digit, d.Text)
			}
		}
		filled = now
	})
	if !slices.Equal(filled, solution) {
		t.Errorf("ends on %q for %q", filled, solution)
	}
}

func texts(p *Picture, v View) string {
	var all []string
	for _, s := range shapes(p, v, scene.Text) {
		all = append(all, s.Text)
	}
	return strings.Join(all, " ")
}

func TestASquareIsHitWhereItIsDrawn(t *testing.T) {
	for _, in := range []*problem.Instance{queens(5), sudoku(4, 2, "")} {
		p := NewBoard(in, Options{}).Instance(Marks{})
		v := fitted(p, 360, 400)
		for variable := range in.Names {
			for dot := range in.Lists[variable] {
				want := Target{Ref: trace.VertexRef(variable), Dot: dot + 1}
				if at, _, _ := p.Locate(v, want); p.Hit(v, at, 4) != want || min(at.X, at.Y) < 0 || at.X > v.Width {
					t.Errorf("%v is at %v, where %v is hit", want, at, p.Hit(v, at, 4))
				}
			}
		}
	}
}

func TestADenseDrawingShowsOnlyTheConstraintsInFocus(t *testing.T) {
	in := queens(6)
	in.Constraints = in.Constraints[1:] // so it has no board
	p := NewBoard(in, Options{}).Instance(Marks{})
	v := fitted(p, 900, 700)
	if lines := len(shapes(p, v, scene.Stroke)); lines != 0 || !strings.Contains(texts(p, v), "only for the variable in focus") {
		t.Errorf("%d lines and %q with nothing in focus", lines, texts(p, v))
	}
	want, x3 := 0, Target{Ref: trace.VertexRef(2)}
	for _, c := range in.Constraints {
		if c[0].Var == 2 || c[1].Var == 2 {
			want++
		}
	}
	at, _, _ := p.Locate(v, x3)
	for _, v.Overlay = range []Overlay{{Pointer: &at}, {Focus: x3}, {Selected: []trace.Ref{x3.Ref}}} {
		if lines := len(shapes(p, v, scene.Stroke)); lines != want || !strings.Contains(texts(p, v), "constraints of x3.") {
			t.Errorf("%+v shows %d of %d constraints, and %q", v.Overlay, lines, want, texts(p, v))
		}
	}
}
