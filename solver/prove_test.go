package solver_test

import (
	"context"
	"errors"
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"

	"tricolor/solver"
	"tricolor/solver/graph"
	"tricolor/solver/internal/testkit/oracle"
	"tricolor/solver/internal/testkit/specimen"
	"tricolor/solver/internal/testkit/tracecheck"
	"tricolor/solver/problem"
	"tricolor/solver/proof"
)

// prove also checks that the proof can be played, and shows a clash for each case.
func prove(t *testing.T, in *problem.Instance) (*proof.Proof, []tracecheck.Step, error) {
	t.Helper()
	var steps []tracecheck.Step
	p, err := solver.Prove(t.Context(), in, solver.Options{Observer: tracecheck.Record(&steps)})
	if err != nil {
		return nil, nil, err
	}
	if err := tracecheck.Check(in, steps); err != nil {
		t.Fatalf("%+v: %v", in, err)
	}
	for _, s := range steps {
		if err := tracecheck.ToldIn(in, s); err != nil {
			t.Fatalf("%+v: %q: %v", in, s.Text, err)
		}
	}
	if leaves := tracecheck.Leaves(steps); leaves != int64(p.Count()) {
		t.Fatalf("%+v: %d cases are told as %d", in, p.Count(), leaves)
	}
	return p, steps, nil
}

func TestProofsOfKnownGraphs(t *testing.T) {
	const petersen = "a-b-c-d-e-a f-h-j-g-i-f a-f b-g c-h d-i e-j"
	for name, c := range map[string]struct {
		in    *problem.Instance
		cases int
	}{
		"Petersen's edges": {specimen.Paths(problem.Edge, petersen), 3},
		"Grötzsch":         {specimen.Paths(problem.Vertex, "a-b-c-d-e-a a-g-c-i-e-f-b-h-d-j-a k-f k-g k-h k-i k-j"), 3},
		"Moser spindle":    {specimen.Paths(problem.Vertex, "a-b-c-a b-d-c a-e-f-a e-g-f d-g"), 2},
		"odd wheel":        {specimen.Paths(problem.Vertex, "a-b-c-d-e-a h-a h-b h-c h-d h-e"), 1},
	} {
		if p, _, err := prove(t, c.in); err != nil || p.Count() != c.cases || len(p.Fixed) != 2 {
			t.Errorf("%s: got %+v, %v, want %d cases", name, p, err, c.cases)
		}
	}
}

func TestAProofInWords(t *testing.T) {
	_, steps, _ := prove(t, specimen.Paths(problem.Vertex, "a-b-c-a b-d-c a-e-f-a e-g-f d-g"))
	var got []string
	for _, s := range steps[3:9] {
		got = append(got, s.Text)
	}
	want := []string{
		"c must be B. It is next to a=R and b=G.",
		"d must be R. It is next to b=G and c=B.",
		"e can be G or B. It is next to a=R. Take each as a case, and show that it fails.",
		"Case 1: suppose that e is G.",
		"f must be B. It is next to a=R and e=G.",
		"g has no color left. It is next to d=R, e=G and f=B. So case 1 is impossible.",
	}
	if !slices.Equal(got, want) {
		t.Errorf("got %q", got)
	}
}

func TestProveAgreesWithBruteForce(t *testing.T) {
	rng, seen := specimen.Rand(13), map[string]int{}
	for i := range 750 {
		in := mixed(rng, i, 600)
		p, _, err := prove(t, in)
		switch solvable := oracle.BruteForce(in); {
		case solvable != errors.Is(err, solver.ErrSolvable), err != nil && !solvable && !errors.Is(err, solver.ErrNoShortProof):
			t.Fatalf("%+v is solvable: %v, but got %v", in, solvable, err)
		case err == nil:
			seen[string(in.Kind)]++
			seen[fmt.Sprint("splits: ", p.Count() > 1)]++
			seen[fmt.Sprint("fixes ", len(p.Fixed))]++
		}
	}
	for _, name := range []string{"vertex", "edge", "list", "csp", "sat", "splits: true", "splits: false", "fixes 0", "fixes 1", "fixes 2"} {
		if seen[name] < 5 {
			t.Errorf("%q is too rare in %v", name, seen)
		}
	}
}

// fewestCases tries every proof that starts from the given colors.
func fewestCases(in *problem.Instance, values []string) int {
	fewest, open := math.MaxInt32, make([][]string, len(values))
	for item := range values {
		if values[item] != "" {
			continue
		}
		for _, values[item] = range in.Colors(item) {
			if len(in.Conflicts(values)) == 0 {
				open[item] = append(open[item], values[item])
			}
		}
		if values[item] = ""; len(open[item]) == 0 {
			return 1
		}
	}
	forced := slices.IndexFunc(open, func(colors []string) bool { return len(colors) == 1 })
	for item, colors := range open {
		if len(colors) == 0 || forced >= 0 && item != forced {
			continue
		}
		n := 0
		for _, values[item] = range colors {
			n += fewestCases(in, values)
		}
		values[item], fewest = "", min(fewest, n)
	}
	return fewest
}

func TestNoProofHasFewerCases(t *testing.T) {
	rng, counts := specimen.Rand(14), map[int]int{}
	for i := range 30 {
		// Constraints on three variables force little, and the i on two force more.
		in := specimen.Blank(problem.CSP, 5)
		for j := range 150 + i {
			var choices []problem.Choice
			for _, v := range rng.Perm(5)[:3-j/150] {
				choices = append(choices, problem.Choice{Var: v, Color: rng.IntN(3)})
			}
			in.Constraints = append(in.Constraints, choices)
		}
		p, err := solver.Prove(t.Context(), in, solver.Options{})
		if errors.Is(err, solver.ErrSolvable) {
			continue
		}
		if want := fewestCases(in, make([]string, 5)); err != nil || p.Count() != want {
			t.Fatalf("%v: got %+v, %v, want %d cases", in.Constraints, p, err, want)
		}
		counts[p.Count()]++
	}
	if len(counts) < 3 {
		t.Errorf("the numbers of cases are %v", counts)
	}
}

func TestProveKeepsToASmallPartOfALargeGraph(t *testing.T) {
	in := graph.Cubic(2000, 1)
	in.Edges = append(in.Edges, [][2]int{{0, 1}, {0, 2}, {0, 3}, {1, 2}, {1, 3}, {2, 3}}...)
	if p, err := solver.Prove(t.Context(), in, solver.Options{}); err != nil || p.Count() != 1 || len(p.Forced) != 1 {
		t.Errorf("got %+v, %v", p, err)
	}
}

func TestProveSaysWhyThereIsNoShortProof(t *testing.T) {
	wheel := specimen.Blank(problem.Vertex, 102)
	for v := range 101 {
		wheel.Edges = append(wheel.Edges, [2]int{v, (v + 1) % 101}, [2]int{v, 101})
	}
	many := specimen.Lists(specimen.Rand(1), specimen.Blank(problem.CSP, 1), 17, 17, 17)
	for color := range 17 {
		many.Constraints = append(many.Constraints, []problem.Choice{{Color: color}})
	}
	// With every clause on eight variables, one is fixed, one clashes, and six make 64 cases.
	complete := specimen.Blank(problem.SAT, 8)
	for signs := range 1 << 8 {
		var clause []int
		for v := range 8 {
			clause = append(clause, (v+1)*(1-2*(signs>>v&1)))
		}
		complete.Clauses = append(complete.Clauses, clause)
	}
	for want, in := range map[string]*problem.Instance{
		"has 102 vertices, and the limit is 100": wheel,
		"has 17 colors, and the limit is 16":     many,
		"more than 32 cases":                     complete,
		"none is needed: vertex b has a loop":    specimen.Paths(problem.Vertex, "a-b-b"),
	} {
		if _, err := solver.Prove(t.Context(), in, solver.Options{}); !errors.Is(err, solver.ErrNoShortProof) || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	if _, err := solver.Prove(ctx, wheel, solver.Options{}); !errors.Is(err, context.Canceled) {
		t.Errorf("got %v", err)
	}
}
