package solver_test

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"tricolor/solver"
	"tricolor/solver/internal/testkit/oracle"
	"tricolor/solver/internal/testkit/specimen"
	"tricolor/solver/problem"
)

// awkwardFormula has clauses of any length, repeated literals, pins, and names that the graph would like for itself.
func awkwardFormula(rng *rand.Rand) *problem.Instance {
	names := []string{"true", "¬a", "a", "C1", "1.2", "base"}
	in := &problem.Instance{Kind: problem.SAT, Names: names[rng.IntN(len(names)):]}
	for range rng.IntN(12) {
		clause := make([]int, min(rng.IntN(40), 1+rng.IntN(5)))
		for i := range clause {
			clause[i] = (1 + rng.IntN(len(in.Names))) * (1 - 2*rng.IntN(2))
		}
		in.Clauses = append(in.Clauses, clause)
	}
	return specimen.Pin(rng, in, 2)
}

// readBack solves a graph, and returns the formula and the assignment that it stands for.
func readBack(t *testing.T, graph *problem.Instance) (*problem.Instance, []string, error) {
	t.Helper()
	result, err := solver.Solve(t.Context(), graph, solver.Options{})
	if err != nil || result.Status == problem.Unknown {
		t.Fatal(result, err)
	}
	return solver.FromGraph(graph, result.Values)
}

func TestToGraphAgreesWithBruteForce(t *testing.T) {
	rng, answers := specimen.Rand(18), map[bool]int{}
	for range 600 {
		formula := awkwardFormula(rng)
		graph, err := solver.ToGraph(formula)
		if err != nil {
			t.Fatal(err)
		}
		_, assignment, err := readBack(t, graph)
		want := oracle.BruteForce(formula)
		if answers[want]++; err != nil || (assignment != nil) != want || want && formula.Check(assignment) != nil {
			t.Fatalf("%+v gave %v, %v", formula, assignment, err)
		}
		for v, p := range graph.Positions {
			if slices.ContainsFunc(graph.Positions[:v], func(q problem.Point) bool { return math.Hypot(p.X-q.X, p.Y-q.Y) < 99 }) {
				t.Fatalf("%s is crowded in the graph of %+v", graph.Names[v], formula)
			}
		}
	}
	if answers[true] < 100 || answers[false] < 100 {
		t.Errorf("the answers are one-sided: %v", answers)
	}
}

// An edit may leave the graph of another formula, but never one with another answer than the graph's.
func TestFromGraphIsNeverWrongAfterAnEdit(t *testing.T) {
	rng, read, refused := specimen.Rand(19), 0, 0
	for range 1500 {
		graph, err := solver.ToGraph(awkwardFormula(rng))
		if err != nil {
			t.Fatal(err)
		}
		n, i := len(graph.Names), rng.IntN(len(graph.Edges))
		switch u, v := rng.IntN(n), rng.IntN(n); rng.IntN(4) {
		case 0:
			graph.Edges = slices.Delete(graph.Edges, i, i+1)
		case 1:
			graph.Edges = append(graph.Edges, [2]int{u, v})
		case 2:
			graph.Edges[i][0] = u
		default:
			graph.Names[u], graph.Names[v] = graph.Names[v], graph.Names[u]
		}
		formula, assignment, err := readBack(t, graph)
		if err != nil {
			refused++
			continue
		}
		if read++; (assignment != nil) != oracle.BruteForce(formula) || assignment != nil && formula.Check(assignment) != nil {
			t.Fatalf("%+v was read as %+v with %v", graph, formula, assignment)
		}
	}
	if read < 50 || refused < 50 {
		t.Errorf("%d read and %d refused", read, refused)
	}
}

func TestGadgetsRefuseWhatIsNotTheirs(t *testing.T) {
	if _, err := solver.ToGraph(specimen.Paths(problem.Vertex, "a-b")); err == nil {
		t.Error("converted a graph")
	}
	graph, err := solver.ToGraph(&problem.Instance{Kind: problem.SAT, Names: []string{"a"}})
	if err != nil {
		t.Fatal(err)
	}
	if _, _, err := solver.FromGraph(graph, []string{"G", "R", "B", "G", "G"}); err == nil {
		t.Error("read a coloring with a conflict")
	}
	graph.ColorCount = 4
	if _, _, err := solver.FromGraph(graph, nil); err == nil {
		t.Error("read a graph with four colors")
	}
}
