package vertex

import (
	"errors"
	"fmt"
	"math/rand/v2"
	"slices"
	"testing"

	"tricolor/solver/csp"
	"tricolor/solver/internal/instance/coloring"
	"tricolor/solver/internal/testkit/oracle"
	"tricolor/solver/internal/testkit/specimen"
	"tricolor/solver/internal/testkit/tracecheck"
	"tricolor/solver/measure"
	"tricolor/solver/problem"
	"tricolor/solver/trace"
)

// watch solves a graph, checks the answer, and returns the steps that are wanted.
func watch(t *testing.T, in *problem.Instance, solve coloring.Solver, wanted func(trace.Event) bool) (bool, []tracecheck.Step) {
	t.Helper()
	var steps []tracecheck.Step
	record := tracecheck.Record(&steps)
	run := trace.NewRun(t.Context(), func(e trace.Event, describe func() trace.Detail) {
		if wanted(e) {
			record(e, describe)
		}
	})
	g := coloring.New(run, in)
	colored := solve(g)
	if run.Err() != nil || g.Size() != g.Len() || colored && in.Check(g.Values()) != nil {
		t.Fatalf("%v: got %v, %v", in.Edges, g.Values(), run.Err())
	}
	return colored, steps
}

// graphOf reads a picture back as a graph.
func graphOf(state *trace.State) *problem.Instance {
	in, index := specimen.Blank(problem.Vertex, len(state.Nodes)), map[trace.Ref]int{}
	for v, n := range state.Nodes {
		index[n.ID] = v
	}
	for _, l := range state.Links {
		in.Edges = append(in.Edges, [2]int{index[l.From.Node], index[l.To.Node]})
	}
	return in
}

// surround adds k degree-three vertices, with the given edges among them, to a
// random graph that is barely colorable and has no degree below four. Their other
// edges often go to vertices that every coloring gives one color.
func surround(rng *rand.Rand, k int, edges [][2]int) *problem.Instance {
	n := 12 + 6*rng.IntN(4)
	in := specimen.Blank(problem.Vertex, k+n)
	var stubs []int
	degree := 4 + rng.IntN(3)
	for v := range n {
		stubs = append(stubs, slices.Repeat([]int{k + v}, degree)...)
	}
	slack := rng.IntN(4) == 0
	specimen.Wire(rng, in, stubs, func(u, v int) bool { return (u%3 != v%3 || slack && rng.IntN(8) == 0) && !specimen.Adjacent(in, u, v) })
	in.Edges = append(in.Edges, edges...)
	oneClass, distinct, taken := rng.IntN(4) > 0, rng.IntN(2) == 0, map[int]bool{}
	for v := range k {
		degree = 0
		for _, e := range edges {
			if e[0] == v || e[1] == v {
				degree++
			}
		}
		for degree < 3 {
			w := k + rng.IntN(n)
			if wanted := (!oneClass || w%3 == 0) && (!distinct || !taken[w]); (wanted || rng.IntN(60) == 0) && !specimen.Adjacent(in, v, w) {
				in.Edges, taken[w] = append(in.Edges, [2]int{v, w}), true
				degree++
			}
		}
	}
	return in
}

// checkRule tests one application: the parent is colorable exactly when a child is.
func checkRule(t *testing.T, s tracecheck.Step, bound float64) (colorable bool) {
	t.Helper()
	var children []*trace.State
	if s.Kind == trace.Reduce {
		children = append(children, s.After)
	}
	for _, b := range s.Branches {
		if !b.Dead {
			children = append(children, b.After)
		}
	}
	colorable = oracle.DPLL(graphOf(s.State))
	if colorable != slices.ContainsFunc(children, func(c *trace.State) bool { return oracle.DPLL(graphOf(c)) }) {
		t.Fatalf("%s changes the answer: %s", s.Name(), s.Text)
	}
	if s.Factor > bound {
		t.Fatalf("%s has work factor %v, above %v: %v", s.Name(), s.Factor, bound, graphOf(s.State).Edges)
	}
	return colorable
}

func applications(rule trace.Rule) func(trace.Event) bool {
	return func(e trace.Event) bool { return e.Rule == rule && (e.Kind == trace.Reduce || e.Kind == trace.Split) }
}

func expectEach(t *testing.T, seen map[string]int, names ...string) {
	t.Helper()
	for _, name := range names {
		if seen[name] < 3 {
			t.Errorf("%q occurred too rarely in %v", name, seen)
		}
	}
}

// lifted names each branch through which a coloring was carried back, and checks the
// captions of the later branches, which few other instances reach.
func lifted(t *testing.T, in *problem.Instance, rule trace.Rule, seen map[string]int) {
	t.Helper()
	child := map[int64]int{}
	colored, steps := watch(t, in, Solve, func(e trace.Event) bool {
		if e.Kind == trace.Enter {
			child[e.Node] = e.Child
		} else if e.Kind == trace.Lift && e.Rule == rule {
			seen[fmt.Sprint("lift ", e.Case, " ", child[e.Node])]++
		}
		return e.Kind == trace.Enter && e.Rule == rule && e.Child > 0
	})
	for _, s := range steps {
		if err := errors.Join(tracecheck.CheckStep(in, s), tracecheck.Told(s)); err != nil {
			t.Fatalf("%q: %v", s.Text, err)
		}
	}
	if colored != oracle.DPLL(in) {
		t.Fatalf("%v: got %v", in.Edges, colored)
	}
}

func TestLemma20(t *testing.T) {
	rng, seen := specimen.Rand(20), map[string]int{}
	for i := range 2100 {
		k := 3 + i%7
		var edges [][2]int
		for v := range k {
			edges = append(edges, [2]int{v, (v + 1) % k})
		}
		in := surround(rng, k, edges)
		_, steps := watch(t, in, Solve, applications(trace.Lemma20))
		for _, s := range steps {
			// A pentagon's first level alone has λ(5,6,4).
			seen[fmt.Sprint(s.Case, " ", checkRule(t, s, measure.Factor(4, 5, 6)))]++
		}
		lifted(t, in, trace.Lemma20, seen)
	}
	for _, subcase := range []string{"even", "adjacent", "triangle", "pentagon", "odd", "diamond", "fan", "shared"} {
		expectEach(t, seen, subcase+" true", subcase+" false", "lift "+subcase+" 0")
	}
	expectEach(t, seen, "lift triangle 1", "lift shared 1", "lift pentagon 1", "lift pentagon 2", "lift odd 1", "lift odd 2")
}

func TestLemma21(t *testing.T) {
	rng, seen, worst := specimen.Rand(21), map[string]int{}, 0.0
	for i := range 600 {
		k := 8 + i%5
		var edges [][2]int
		degree := make([]int, k)
		for v := 1; v < k; {
			if u := max(0, v-1-rng.IntN(1+i%3)); degree[u] < 3 {
				edges = append(edges, [2]int{u, v})
				degree[u]++
				degree[v]++
				v++
			}
		}
		in := surround(rng, k, edges)
		_, steps := watch(t, in, Solve, applications(trace.Lemma21))
		for _, s := range steps {
			seen[fmt.Sprint(checkRule(t, s, measure.Factor(2, 5, 6)))]++
			worst = max(worst, s.Factor)
		}
		lifted(t, in, trace.Lemma21, seen)
	}
	expectEach(t, seen, "true", "false", "lift tree 0", "lift tree 1", "lift tree 2")
	if worst != measure.Factor(2, 5, 6) {
		t.Errorf("the worst work factor is %v, so no path of eight occurred", worst)
	}
}

func TestLargeGraphsWithTwoColorLists(t *testing.T) {
	direct := func(g *coloring.Graph) bool { return Direct(g, csp.Solve) }
	rng, seen := specimen.Rand(2), map[string]int{}
	for i := range 40 {
		in := specimen.Degrees(rng, 2*large, false, func(int) int { return 3 })
		specimen.Lists(rng, specimen.As(problem.List, in), 2, 2, 3+i%3)
		colored, steps := watch(t, in, direct, func(e trace.Event) bool { return e.Case == "two-lists" })
		if len(steps) != 1 || colored != Translate(coloring.New(trace.NewRun(t.Context(), nil), in), csp.Solve) {
			t.Fatalf("got %v in %d steps", colored, len(steps))
		}
		seen[string(steps[0].Kind)]++
	}
	expectEach(t, seen, "found", "fail")
}
