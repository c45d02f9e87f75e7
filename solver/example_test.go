package solver_test

import (
	"context"
	"fmt"
	"log"

	"tricolor/solver"
	"tricolor/solver/graph"
	"tricolor/solver/problem"
	"tricolor/solver/trace"
)

func ExampleSolve() {
	triangle := &problem.Instance{
		Kind:  problem.Vertex,
		Names: []string{"a", "b", "c"},
		Edges: [][2]int{{0, 1}, {1, 2}, {2, 0}},
		Pins:  map[int]string{0: "B", 1: "R"},
	}
	result, err := solver.Solve(context.Background(), triangle, solver.Options{})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(result.Status, result.Values)
	// Output: solved [B R G]
}

func ExampleFewest() {
	pentagon := &problem.Instance{
		Kind:  problem.Vertex,
		Names: []string{"a", "b", "c", "d", "e"},
		Edges: [][2]int{{0, 1}, {1, 2}, {2, 3}, {3, 4}, {4, 0}},
	}
	result, err := solver.Fewest(context.Background(), pentagon, solver.Options{})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(result.Bounds.Upper, "colors, as", result.Bounds.Why)
	// Output: 3 colors, as a checked proof rules out 2 colors
}

func ExampleSolve_edges() {
	snark, err := graph.FlowerSnark(5).As(problem.Edge)
	if err != nil {
		log.Fatal(err)
	}
	result, err := solver.Solve(context.Background(), snark, solver.Options{Engine: problem.Paper})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(result.Status)
	// Output: unsolvable
}

func ExampleSolve_lists() {
	exams := &problem.Instance{
		Kind:  problem.List,
		Names: []string{"Algebra", "Biology", "Chemistry"},
		Lists: [][]string{{"Mon", "Tue"}, {"Mon", "Tue"}, {"Tue"}},
		Edges: [][2]int{{0, 1}, {1, 2}}, // exams with a student in common
	}
	result, err := solver.Solve(context.Background(), exams, solver.Options{})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(result.Values)
	// Output: [Tue Mon Tue]
}

func ExampleSolve_observer() {
	path := &problem.Instance{Kind: problem.Vertex, Names: []string{"a", "b"}, Edges: [][2]int{{0, 1}}}
	watch := func(e trace.Event, describe func() trace.Detail) {
		if e.Kind == trace.Reduce {
			fmt.Printf("%s: %s\n", e.Rule.Title(), describe().Text)
		}
	}
	if _, err := solver.Solve(context.Background(), path, solver.Options{Engine: problem.Paper, Observer: watch}); err != nil {
		log.Fatal(err)
	}
	// Output: Few neighbors: a and b are set aside. Each has at most two neighbors, so a color will be left for it, whatever the rest take.
}

func ExampleWhyNot() {
	formula := &problem.Instance{
		Kind:    problem.SAT,
		Names:   []string{"a", "b", "c"},
		Clauses: [][]int{{1, 2}, {1, 3}, {-1, 2}, {-2}},
	}
	part, err := solver.WhyNot(context.Background(), formula, solver.Options{})
	if err != nil {
		log.Fatal(err)
	}
	for _, ref := range part {
		if sort, i := ref.Split(); sort == trace.ConstraintSort {
			fmt.Println(formula.ConstraintText(i))
		}
	}
	// Output:
	// (a | b)
	// (¬a | b)
	// (¬b)
}

func ExampleDual() {
	formula := &problem.Instance{Kind: problem.SAT, Names: []string{"a", "b", "c"}, Clauses: [][]int{{1, 2, 3}, {-1, 2}}}
	dual, err := solver.Dual(formula)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(dual.Names, dual.Lists, dual.ConstraintText(0))
	// Output: [c1 c2] [[a b c] [¬a b]] not c2=¬a c1=a
}
