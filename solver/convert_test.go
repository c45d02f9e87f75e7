package solver_test

import (
	"reflect"
	"strings"
	"testing"

	"tricolor/solver"
	"tricolor/solver/internal/testkit/oracle"
	"tricolor/solver/internal/testkit/specimen"
	"tricolor/solver/problem"
	"tricolor/solver/trace"
)

func TestToCSPKeepsSolutions(t *testing.T) {
	rng := specimen.Rand(6)
	for i := range 1000 {
		in := specimen.Any(rng, specimen.Kinds()[i%5])
		in.Positions = make([]problem.Point, len(in.Names))
		out, err := solver.ToCSP(in)
		if err != nil || out.Kind != problem.CSP || len(out.Positions) != in.Items() {
			t.Fatalf("got %+v, %v", out, err)
		}
		result := solve(t, out, solver.Options{})
		if solved := result.Status == problem.Solved; solved != oracle.DPLL(in) || solved && in.Check(result.Values) != nil {
			t.Fatalf("%+v became %+v, with %+v", in, out, result)
		}
	}
}

func TestLineGraph(t *testing.T) {
	in := specimen.Paths(problem.Vertex, "a-b-c-c a-b")
	in.Positions = []problem.Point{{}, {X: 100}, {X: 100, Y: 100}}
	line, err := solver.LineGraph(in)
	if err != nil {
		t.Fatal(err)
	}
	if !reflect.DeepEqual(line.Names, []string{"a–b", "b–c", "c–c", "a–b#2"}) ||
		!reflect.DeepEqual(line.Edges, [][2]int{{0, 1}, {1, 2}, {2, 2}, {0, 3}, {1, 3}}) ||
		line.Positions[1] != (problem.Point{X: 100, Y: 50}) || line.Positions[0] == line.Positions[3] {
		t.Errorf("got %+v", line)
	}
	if _, err := solver.LineGraph(specimen.Blank(problem.SAT, 1)); err == nil {
		t.Error("a formula has no line graph")
	}
}

// Lemma 1: the dual of an (a,b)-CSP is an equivalent (b,a)-CSP, and its solutions lift.
func TestDuality(t *testing.T) {
	rng, solvable := specimen.Rand(7), 0
	const rounds = 1500
	for i := range rounds {
		a, b := 2+i%3, 2+i/3%3
		in := specimen.Pin(rng, specimen.CSP(rng, 2+rng.IntN(2), 2+rng.IntN(9), a, b), rng.IntN(2))
		dual, err := solver.Dual(in)
		if err != nil || dual.Validate() != nil || len(dual.Names) != len(in.Constraints) {
			t.Fatalf("got %+v, %v", dual, err)
		}
		for _, list := range dual.Lists {
			if len(list) > b {
				t.Fatalf("a variable has the colors %v", list)
			}
		}
		for _, c := range dual.Constraints {
			if len(c) > a {
				t.Fatalf("a constraint is %v", c)
			}
		}
		want := oracle.BruteForce(in)
		result := solve(t, in, solver.Options{First: trace.Lemma1})
		if oracle.BruteForce(dual) != want || (result.Status == problem.Solved) != want {
			t.Fatalf("%+v became %+v, and %s", in, dual, result.Status)
		}
		if want && result.Stats.Rules["lemma1"] == 1 {
			solvable++
		}
	}
	if solvable < rounds/4 || solvable > rounds*9/10 {
		t.Errorf("%d of %d were solved through the dual", solvable, rounds)
	}
}

func TestDualOfThePapersFormula(t *testing.T) {
	in := &problem.Instance{Kind: problem.SAT, Names: []string{"1", "2", "3", "4"}, Clauses: [][]int{{1, 2, -3}, {-1, 3, 4}, {1, -2, -4}}}
	dual, err := solver.Dual(in)
	if err != nil {
		t.Fatal(err)
	}
	var got []string
	for i := range dual.Constraints {
		got = append(got, dual.ConstraintText(i))
	}
	if want := "not c2=¬1 c1=1, not c2=¬1 c3=1, not c3=¬2 c1=2, not c1=¬3 c2=3, not c3=¬4 c2=4"; strings.Join(got, ", ") != want {
		t.Errorf("got %v", got)
	}
	_, steps := record(t, in, solver.Options{Engine: problem.Paper})
	if s := steps[1]; s.Name() != "lemma1/formula" || len(s.After.Nodes) != 3 || len(s.After.Links) != 5 {
		t.Errorf("got %+v", s)
	}
}

func TestHugeDualIsRefused(t *testing.T) {
	in := specimen.CSP(specimen.Rand(1), 2, 500, 12, 2)
	if _, err := solver.Dual(in); err == nil || !strings.Contains(err.Error(), "too large") {
		t.Errorf("got %v", err)
	}
}
