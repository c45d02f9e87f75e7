package service

import (
	"fmt"
	"strings"

	"tricolor/solver"
	"tricolor/solver/problem"
	"tricolor/web/internal/protocol"
)

// pinTriangle gives a formula's graph the colors of the lecture: green for true, red for
// false, and blue for the base. Any coloring can be renamed to fit.
func pinTriangle(graph *problem.Instance) { graph.Pins = map[int]string{0: "G", 1: "R", 2: "B"} }

// onlyNamesColors reports whether a formula's graph has no pins but different ones on its triangle.
func onlyNamesColors(graph *problem.Instance) bool {
	seen := map[string]bool{}
	for v, color := range graph.Pins {
		if v > 2 || seen[color] {
			return false
		}
		seen[color] = true
	}
	return true
}

func readBack(request protocol.WriteRequest) (paragraphs []string, _ error) {
	graph := request.Instance
	formula, assignment, err := solver.FromGraph(graph, request.Values)
	if err != nil {
		return nil, nil //nolint:nilerr // most graphs are no formula's, and then there is nothing to say
	}
	paragraphs = []string{"This graph stands for the formula " + formulaText(formula) + "."}
	switch {
	case assignment != nil:
		values := make([]string, len(assignment))
		for v, value := range assignment {
			values[v] = formula.Names[v] + "\u00a0=\u00a0" + value
		}
		return append(paragraphs, fmt.Sprintf("A variable is true if it has the color of the vertex “%s”. That satisfies the formula: %s.",
			graph.Names[0], shortList(values, ", ", 200, "variables"))), nil
	case onlyNamesColors(graph):
		return append(paragraphs, "Any assignment that satisfied it would give a coloring, so the formula is unsatisfiable."), nil
	}
	return nil, nil
}

// formulaText writes a formula, and its pins as clauses of one literal.
func formulaText(formula *problem.Instance) string {
	var clauses []string
	for _, clause := range formula.Clauses {
		literals := make([]string, len(clause))
		for i, literal := range clause {
			if literals[i] = formula.Names[max(literal, -literal)-1]; literal < 0 {
				literals[i] = "¬" + literals[i]
			}
		}
		clauses = append(clauses, "("+shortList(literals, "\u00a0∨\u00a0", 8, "literals")+")")
	}
	for v, name := range formula.Names {
		if pin := formula.Pins[v]; pin == problem.True {
			clauses = append(clauses, name)
		} else if pin == problem.False {
			clauses = append(clauses, "¬"+name)
		}
	}
	if len(clauses) == 0 {
		return "with no clauses"
	}
	return shortList(clauses, " ∧ ", 12, "clauses")
}

// shortList joins some things, and counts them if it leaves some out.
func shortList(items []string, between string, most int, noun string) string {
	if len(items) <= most {
		return strings.Join(items, between)
	}
	return fmt.Sprintf("%s%s… (%d %s)", strings.Join(items[:most], between), between, len(items), noun)
}
