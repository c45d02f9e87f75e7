package solver

import (
	"errors"
	"fmt"

	"tricolor/solver/internal/instance/gadget"
	"tricolor/solver/problem"
)

// ToGraph is the textbook's reduction from satisfiability to 3-coloring. It returns a
// Vertex instance that is solvable if and only if the formula is, with its pins. The
// vertices are "true", "false" and "base", then each variable and its negation, and
// then a chain of OR gates for each clause. They have positions.
func ToGraph(formula *problem.Instance) (*problem.Instance, error) {
	if formula != nil && formula.Kind != problem.SAT {
		return nil, errors.New("only a formula can be converted to a graph")
	}
	if err := validate(formula); err != nil {
		return nil, err
	}
	graph := gadget.Graph(formula)
	graph.Title, graph.Positions = derivedTitle(formula, "graph"), gadget.Layout(formula)
	return graph, nil
}

// FromGraph undoes ToGraph. It reads the formula off the graph, and fails unless the
// names and edges are exactly that formula's. Given a solution of the graph, it also
// returns the assignment that this stands for, which satisfies the formula.
func FromGraph(graph *problem.Instance, coloring []string) (formula *problem.Instance, assignment []string, err error) {
	if err := validate(graph); err != nil {
		return nil, nil, err
	}
	if formula = gadget.Formula(graph); formula == nil {
		return nil, nil, errors.New("this is not the graph of a formula")
	}
	if coloring == nil {
		return formula, nil, nil
	}
	if err := graph.Check(coloring); err != nil {
		return nil, nil, fmt.Errorf("the coloring is no solution: %w", err)
	}
	return formula, gadget.Assignment(formula, coloring), nil
}
