package drat_test

import (
	"bytes"
	"strings"
	"testing"

	"tricolor/solver"
	"tricolor/solver/drat"
	"tricolor/solver/graph"
	"tricolor/solver/internal/testkit/oracle"
	"tricolor/solver/internal/testkit/specimen"
	"tricolor/solver/problem"
)

func refute(t *testing.T, in *problem.Instance, dropLoops bool) *solver.Refutation {
	t.Helper()
	result, r, err := solver.Refute(t.Context(), in, solver.Options{DropLoops: dropLoops})
	if err != nil || (r != nil) != (result.Status == problem.Unsolvable) {
		t.Fatalf("%+v, %v", result, err)
	}
	return r
}

func check(t *testing.T, in *problem.Instance, r *solver.Refutation, dropLoops bool) error {
	return drat.Check(t.Context(), in, bytes.NewReader(drat.File(r.Clique, r.Steps)), dropLoops)
}

func asInstance(f *drat.Formula) *problem.Instance {
	in := specimen.Blank(problem.SAT, f.Variables)
	var clause []int
	for _, l := range f.Literals {
		if clause = append(clause, int(l)); l == 0 {
			in.Clauses, clause = append(in.Clauses, clause[:len(clause)-1]), nil
		}
	}
	return in
}

func TestSmallInstancesAgainstBruteForce(t *testing.T) {
	rng, refuted := specimen.Rand(1), 0
	for i := range 3000 {
		in, dropLoops := specimen.Any(rng, specimen.Kinds()[i%5]), i%2 == 0
		if in.Kind.IsGraph() && i%7 == 0 && len(in.Names) > 0 && len(in.EdgePins) == 0 {
			in.Edges = append(in.Edges, [2]int{0, 0})
		}
		meant := in
		if dropLoops {
			meant = in.WithoutLoops()
		}
		solvable := oracle.BruteForce(meant)
		f, err := drat.Encode(in, nil, dropLoops)
		if err != nil || oracle.DPLL(asInstance(f)) != solvable {
			t.Fatalf("the formula differs from %+v, or: %v", in, err)
		}
		r := refute(t, in, dropLoops)
		if (r == nil) != solvable {
			t.Fatalf("refuted = %v: %+v", r != nil, in)
		}
		if r == nil {
			r = &solver.Refutation{Steps: []byte("0\n")}
		} else {
			refuted++
		}
		if err := check(t, in, r, dropLoops); (err != nil) != solvable {
			t.Fatalf("solvable = %v, and the check says %v: %+v\n%s", solvable, err, in, r.Steps)
		}
	}
	if refuted < 600 {
		t.Errorf("only %d were refuted", refuted)
	}
}

// hard instances have no solution, and need forgetting and elimination to show it.
func hard(seed uint64) []*problem.Instance {
	rng := specimen.Rand(seed)
	apart := graph.Planted(40, 5, seed)
	for _, e := range specimen.Spindles(rng, 10).Edges {
		apart.Edges = append(apart.Edges, [2]int{40 + e[0], 40 + e[1]})
	}
	apart.Names = specimen.Blank(problem.Vertex, 101).Names
	return []*problem.Instance{
		specimen.Spindles(rng, 30), specimen.Snark(rng, 8), specimen.Gadgets(specimen.Random3SAT(rng, 30, 190)), apart,
		specimen.Random3SAT(rng, 150, 720), specimen.Pin(rng, graph.Random(260, 5.1, seed), 2), specimen.CSP(rng, 40, 1300, 5, 2),
	}
}

func TestLongProofsPassAndProveNothingElse(t *testing.T) {
	deletions := 0
	for seed := range uint64(3) {
		for i, in := range hard(seed) {
			r := refute(t, in, false)
			if r == nil {
				t.Fatalf("instance %d of seed %d has a solution", i, seed)
			}
			if err := check(t, in, r, false); err != nil {
				t.Errorf("instance %d of seed %d: %v", i, seed, err)
			}
			deletions += bytes.Count(r.Steps, []byte("d "))
			// With fewer and fewer constraints, the proof must fail by the time there is a solution.
			for refute(t, in, false) != nil {
				in.Edges, in.Clauses, in.Constraints = in.Edges[:len(in.Edges)*4/5], in.Clauses[:len(in.Clauses)*4/5], in.Constraints[:len(in.Constraints)*4/5]
			}
			if check(t, in, r, false) == nil {
				t.Errorf("instance %d of seed %d: the proof passes for a part that has a solution", i, seed)
			}
		}
	}
	if deletions == 0 {
		t.Error("no proof deletes a clause")
	}
}

func TestFaultsAreNamed(t *testing.T) {
	k4 := specimen.Paths(problem.Vertex, "a-b-c-d-a a-c b-d")
	square := specimen.Paths(problem.Vertex, "a-b-c-d-a")
	pinned := specimen.Paths(problem.Vertex, "a-b")
	pinned.Pins = map[int]string{0: "G"}
	for _, c := range []struct {
		in          *problem.Instance
		proof, want string
	}{
		{k4, "\uFEFFc tricolor/1 clique 1 2 3\r\nc a remark\r\n\r\n 0 \r\n", ""},
		{k4, "0\n", "line 1: this clause does not follow"},
		{k4, "c tricolor/1 clique 1 2 3\n", "ends before the empty clause"},
		{k4, "c tricolor/1 clique 1 2 3\nd 0\n", "ends before the empty clause"},
		{k4, "c tricolor/1 clique 1 2\n13 0\n", `line 2: "13" is not a literal`},
		{k4, "1 2\n", "line 1: a step must be a clause that ends in 0"},
		{k4, "c tricolor/1 clique 1 x\n", `"x" is not the number`},
		{k4, "c tricolor/1 clique 1 2 3 4\n0\n", "item 4 in place 4"},
		{square, "c tricolor/1 clique 1 1\n0\n", "item 1 in place 2"},
		{square, "c tricolor/1 clique 1 5\n0\n", "item 5 in place 2"},
		{square, "c tricolor/1 clique 1 2 3\n0\n", "a and c may take the same color"},
		{pinned, "c tricolor/1 clique 1\n0\n", "does not follow"},
		{specimen.Lists(specimen.Rand(1), specimen.Paths(problem.List, "a-b"), 1, 1, 9), "c tricolor/1 clique 1\n0\n", "not interchangeable"},
	} {
		err := drat.Check(t.Context(), c.in, strings.NewReader(c.proof), false)
		if (err == nil) != (c.want == "") || err != nil && !strings.Contains(err.Error(), c.want) {
			t.Errorf("%q: %v, want %q", c.proof, err, c.want)
		}
	}
}
