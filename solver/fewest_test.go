package solver_test

import (
	"bytes"
	"context"
	"fmt"
	"reflect"
	"slices"
	"strings"
	"testing"

	"tricolor/solver"
	"tricolor/solver/drat"
	"tricolor/solver/graph"
	"tricolor/solver/internal/testkit/oracle"
	"tricolor/solver/internal/testkit/specimen"
	"tricolor/solver/problem"
)

func withColors(k int, in *problem.Instance) *problem.Instance {
	out := *in
	out.ColorCount = k
	return &out
}

func fewest(t *testing.T, in *problem.Instance, opts solver.Options) *problem.Result {
	t.Helper()
	result, err := solver.Fewest(t.Context(), in, opts)
	if err != nil {
		t.Fatalf("%+v: %v", in, err)
	}
	return result
}

// refute returns the learner's answer, with the proof of a "no" checked.
func refute(t *testing.T, in *problem.Instance) *problem.Result {
	t.Helper()
	result, r, err := solver.Refute(t.Context(), in, solver.Options{})
	if err == nil && r != nil {
		err = drat.Check(t.Context(), in, bytes.NewReader(drat.File(r.Clique, r.Steps)), false)
	}
	if err != nil {
		t.Fatalf("%+v: %v", in, err)
	}
	return result
}

func TestAnyNumberOfColors(t *testing.T) {
	for _, kind := range []problem.Kind{problem.Vertex, problem.Edge} {
		var c tally
		rng := specimen.Rand(5)
		for range 700 {
			in := specimen.Colored(rng, kind)
			if in.PaletteSize() > 5 && len(in.Names) > 9 {
				continue // too slow for the paper's chains
			}
			solvable := oracle.BruteForce(in)
			if c.agree(t, in, solvable); (refute(t, in).Status == problem.Solved) != solvable {
				t.Fatalf("Refute is wrong about %+v", in)
			}
		}
		c.expect(t, 150)
	}
}

// Rows and columns have no color to spare, so the learner adds clauses that its proof must derive.
func TestCliquesThatNeedAllTheirColors(t *testing.T) {
	var c tally
	for seed := range uint64(240) {
		rng, n := specimen.Rand(seed), 4+int(seed%4)
		in := specimen.LatinSquare(rng, n, n*n*2/3)
		if seed%3 == 0 {
			in = specimen.Lists(rng, specimen.As(problem.List, specimen.LatinSquare(rng, n, n*n)), 3, 3+n/5, n+int(seed%5/4))
		} else {
			for range 3 { // further givens that clash with none
				v, values := rng.IntN(n*n), make([]string, n*n)
				for w, pin := range in.Pins {
					values[w] = pin
				}
				if values[v] = in.Colors(v)[rng.IntN(n)]; len(in.Conflicts(values)) == 0 {
					in.Pins[v] = values[v]
				}
			}
		}
		want := problem.Unsolvable
		if oracle.DPLL(in) {
			want = problem.Solved
			c.solvable++
		} else {
			c.unsolvable++
		}
		if got, proved := solve(t, in, solver.Options{Engine: problem.Learn}), refute(t, in); got.Status != want || proved.Status != want {
			t.Fatalf("seed %d: %s and %s, want %s", seed, got.Status, proved.Status, want)
		}
	}
	c.expect(t, 40)
	if got := refute(t, withColors(6, specimen.QueenGraph(6))); got.Status != problem.Unsolvable {
		t.Errorf("the queen graph: %s", got.Status)
	}
}

// Past 32 colors the formula of a proof lets an item take several, however few the learner leaves it.
func TestProofsWithManyColors(t *testing.T) {
	conflicts := int64(0)
	for seed := range uint64(4) {
		hard := graph.Random(90, 14, seed)
		in := withColors(35, specimen.Blank(problem.Vertex, 120))
		in.Edges = hard.Edges
		for v := 90; v < 120; v++ {
			for w := range v {
				in.Edges = append(in.Edges, [2]int{w, v})
			}
		}
		r := refute(t, in)
		if conflicts += r.Stats.Rules["backjump"]; r.Status != problem.Unsolvable {
			t.Errorf("seed %d: %s", seed, r.Status)
		}
	}
	if conflicts < 10 {
		t.Errorf("only %d conflicts", conflicts)
	}
}

// checkEvidence tests the argument for the lower bound by itself.
func checkEvidence(in *problem.Instance, b *problem.Bounds) bool {
	inside, touching, pairs := 0, 0, map[[2]int]bool{}
	for _, e := range in.Edges {
		u, v := slices.Contains(b.Vertices, e[0]), slices.Contains(b.Vertices, e[1])
		if u && v {
			inside++
			pairs[[2]int{min(e[0], e[1]), max(e[0], e[1])}] = true
		} else if u || v {
			touching++
		}
	}
	switch n := len(b.Vertices); b.Evidence {
	case problem.Clique:
		return in.Kind != problem.Edge && n == b.Lower && len(pairs) == n*(n-1)/2
	case problem.Degree:
		return in.Kind == problem.Edge && n <= 1 && touching == b.Lower
	case problem.Overfull:
		return in.Kind == problem.Edge && inside > (b.Lower-1)*(n/2)
	default:
		return n == 0 && !oracle.DPLL(withColors(b.Lower-1, in))
	}
}

func TestFewestAgreesWithBruteForce(t *testing.T) {
	rng, seen := specimen.Rand(8), map[problem.Evidence]int{}
	for i := range 1200 {
		in := specimen.Colored(rng, []problem.Kind{problem.Vertex, problem.Edge}[i%2])
		if i%6 == 0 {
			in = graph.Random(20, 5+float64(i%5), uint64(i))
		}
		in.Pins, in.EdgePins = nil, nil
		last := &problem.Bounds{Upper: in.Items() + 1}
		result := fewest(t, in, solver.Options{Engine: []problem.Engine{"", "", problem.Learn, "", problem.Lookahead}[i%5], Improved: func(r *problem.Result) {
			b := r.Bounds
			if b.Upper-b.Lower >= last.Upper-last.Lower || b.Lower > b.Upper || !checkEvidence(in, b) || withColors(b.Upper, in).Check(r.Values) != nil {
				t.Fatalf("%+v after %+v, with %v: %+v", b, last, r.Values, in)
			}
			last = b
		}})
		if b := result.Bounds; result.Status != problem.Solved || b.Lower != b.Upper || !reflect.DeepEqual(b, last) {
			t.Fatalf("%s, %+v after %+v: %+v", result.Status, b, last, in)
		}
		seen[result.Bounds.Evidence]++
	}
	for _, e := range []problem.Evidence{problem.Clique, problem.Degree, problem.Overfull, problem.Refutation} {
		if seen[e] < 20 {
			t.Errorf("too few of some evidence: %v", seen)
		}
	}
}

func TestFewestOfKnownGraphs(t *testing.T) {
	complete := func(n int) *problem.Instance { return graph.Random(n, float64(n), 1) }
	star := specimen.Blank(problem.Edge, 30_001)
	for v := range 30_000 {
		star.Edges = append(star.Edges, [2]int{v, 30_000})
	}
	for want, in := range map[string]*problem.Instance{
		"0 clique": specimen.Blank(problem.Vertex, 0), "1 clique": specimen.Blank(problem.List, 3), "0 degree": specimen.Blank(problem.Edge, 3),
		"3 refutation": specimen.Paths(problem.Vertex, "a-b-c-d-e-a"), "150 clique": complete(150), "7 refutation": specimen.QueenGraph(6),
		"4 refutation": specimen.As(problem.Edge, graph.FlowerSnark(5)), "31 overfull": specimen.As(problem.Edge, complete(31)),
		"11 degree": specimen.As(problem.Edge, complete(12)), "6 overfull": specimen.Paths(problem.Edge, "a-b-c-a-b-c-a"), "30000 degree": star,
	} {
		if r := fewest(t, in, solver.Options{}); r.Status != problem.Solved || fmt.Sprint(r.Bounds.Upper, " ", r.Bounds.Evidence) != want {
			t.Errorf("%s with %+v, want %s", r.Status, r.Bounds, want)
		}
	}
}

func TestFewestKeepsItsBoundsWhenStopped(t *testing.T) {
	in := graph.Random(125, 62, 1)
	ctx, stop := context.WithCancel(t.Context())
	defer stop()
	improvements := 0
	result, err := solver.Fewest(ctx, in, solver.Options{Improved: func(*problem.Result) {
		if improvements++; improvements == 2 {
			stop()
		}
	}})
	if err != nil {
		t.Fatal(err)
	}
	b := result.Bounds
	if result.Status != problem.Unknown || result.Reason != "the search was stopped" || b.Lower >= b.Upper || withColors(b.Upper, in).Check(result.Values) != nil {
		t.Fatalf("%+v with %+v", result, b)
	}
	want := fmt.Sprintf(`"colors":%d,"lower":%d,"upper":%[1]d,"evidence":{"kind":"clique"`, b.Upper, b.Lower)
	if report := string(problem.Report(in, result)); !strings.Contains(report, want) || !strings.Contains(report, `"solution":{"1":`) {
		t.Errorf("%s lacks %s or the coloring", report, want)
	}
}

func TestFewestWithLoopsPinsAndLists(t *testing.T) {
	looped := specimen.Paths(problem.Edge, "a-b-b-c")
	if r := fewest(t, looped, solver.Options{}); r.Status != problem.Unsolvable || r.Bounds != nil {
		t.Errorf("with a loop: %+v", r)
	}
	looped.EdgePins = map[int]string{0: "B"}
	if r := fewest(t, looped, solver.Options{DropLoops: true}); r.Bounds.Upper != 2 || r.Values[1] != "" || len(r.Warnings) != 2 || looped.EdgePins == nil {
		t.Errorf("without it: %+v", r)
	}
	for want, in := range map[string]*problem.Instance{
		"lists of colors": specimen.Lists(specimen.Rand(1), specimen.Blank(problem.List, 2), 1, 2, 3), "a formula": specimen.Blank(problem.SAT, 1), "no instance": nil,
	} {
		if _, err := solver.Fewest(t.Context(), in, solver.Options{}); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}

func TestManyColorsNeedLittleSearch(t *testing.T) {
	hidden := graph.Random(300, 30, 1)
	for v := range 11 {
		for w := range v {
			hidden.Edges = append(hidden.Edges, [2]int{20 * v, 20 * w})
		}
	}
	short := specimen.Lists(specimen.Rand(1), specimen.As(problem.List, graph.Random(20, 20, 1)), 17, 19, 19)
	for name, c := range map[string]struct {
		in   *problem.Instance
		want problem.Status
		rule string
	}{
		"a triangulation":           {withColors(4, specimen.Triangulation(specimen.Rand(1), 3000)), problem.Solved, "greedy"},
		"a clique of 11":            {withColors(10, hidden), problem.Unsolvable, "symmetry"},
		"that with a pin":           {specimen.Pin(specimen.Rand(1), withColors(10, hidden), 3), problem.Unsolvable, "symmetry"},
		"a clique short of a color": {short, problem.Unsolvable, "backjump"},
		"a queen graph":             {withColors(10, specimen.QueenGraph(9)), problem.Solved, "walk"},
		"a Latin square":            {specimen.LatinSquare(specimen.Rand(1), 20, 168), problem.Solved, "backjump"},
		"an overfull graph":         {withColors(14, specimen.As(problem.Edge, graph.Random(15, 15, 1))), problem.Unsolvable, "overfull"},
		"colors to spare":           {withColors(problem.MostColors, hidden), problem.Solved, "low_degree"},
	} {
		if r := solve(t, c.in, solver.Options{}); r.Status != c.want || r.Stats.Rules[c.rule] == 0 || r.Stats.Nodes > 20_000 {
			t.Errorf("%s is %s, with %+v", name, r.Status, r.Stats)
		}
	}
}

// Solve checks each coloring, so this fails if a swap breaks one.
func TestSparseGraphsWithFourOrFiveColors(t *testing.T) {
	for seed := range uint64(150) {
		in := withColors(4, specimen.Triangulation(specimen.Rand(seed), 30+int(seed)))
		if seed%3 == 0 {
			k := 4 + int(seed%2)
			in = withColors(k, graph.Random(40, float64(4*k)-8.5, seed))
		}
		if r := solve(t, in, solver.Options{}); r.Status != problem.Solved && (seed%3 != 0 || refute(t, in).Status != r.Status) {
			t.Fatalf("seed %d: wrongly %s", seed, r.Status)
		}
	}
}

func TestAPinDoesNotSpoilAnEvidentProof(t *testing.T) {
	star, clique := specimen.Paths(problem.Edge, "a-v-b c-v-d"), withColors(12, graph.Random(13, 13, 1))
	star.EdgePins, clique.Pins = map[int]string{0: "B"}, map[int]string{4: "R", 5: "Y"}
	for _, in := range []*problem.Instance{star, clique} {
		if r := refute(t, in); r.Status != problem.Unsolvable || r.Stats.Nodes > 1 {
			t.Errorf("%s with %+v", r.Status, r.Stats)
		}
	}
}
