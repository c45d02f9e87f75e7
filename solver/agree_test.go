package solver_test

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"testing"

	"tricolor/solver"
	"tricolor/solver/graph"
	"tricolor/solver/internal/testkit/oracle"
	"tricolor/solver/internal/testkit/specimen"
	"tricolor/solver/problem"
)

func engines(in *problem.Instance) []problem.Engine {
	all := []problem.Engine{problem.Auto, problem.Lookahead, problem.Learn, problem.Paper, problem.Direct, problem.Random}
	if (in.Kind == problem.Vertex || in.Kind == problem.Edge) && in.PaletteSize() == 3 {
		all = append(all, problem.Warmup)
	}
	return all
}

func solve(t testing.TB, in *problem.Instance, opts solver.Options) *problem.Result {
	t.Helper()
	result, err := solver.Solve(t.Context(), in, opts)
	if err != nil {
		t.Fatalf("%+v with %+v: %v", in, opts, err)
	}
	return result
}

// mixed returns the ith of many small instances: n of all kinds, and then graphs with any number of colors.
func mixed(rng *rand.Rand, i, n int) *problem.Instance {
	if i < n {
		return specimen.Any(rng, specimen.Kinds()[i%5])
	}
	for {
		if in := specimen.Colored(rng, specimen.Kinds()[i%2]); in.PaletteSize() <= 5 {
			return in
		}
	}
}

// tally counts how a family of instances came out.
type tally struct{ solvable, unsolvable, missed int }

// agree runs every engine. The randomized one may say unknown, and is counted if
// it thereby misses a solution.
func (c *tally) agree(t *testing.T, in *problem.Instance, solvable bool) {
	t.Helper()
	want := problem.Unsolvable
	if solvable {
		want = problem.Solved
		c.solvable++
	} else {
		c.unsolvable++
	}
	for _, engine := range engines(in) {
		opts := solver.Options{Engine: engine, Seed: uint64(c.solvable)}
		if !solvable {
			opts.Trials = 3
		}
		result := solve(t, in, opts)
		switch {
		case engine == problem.Random && result.Status == problem.Unknown:
			if solvable {
				c.missed++
			}
		case result.Status != want:
			t.Fatalf("%s says %s (%s), want %s: %+v", engine, result.Status, result.Reason, want, in)
		case solvable && in.Check(result.Values) != nil:
			t.Fatalf("%s gives %v: %+v", engine, result.Values, in)
		}
	}
}

func (c *tally) expect(t *testing.T, unsolvable int) {
	t.Helper()
	t.Logf("%+v", *c)
	if c.solvable == 0 || c.unsolvable < unsolvable || 100*c.missed > c.solvable {
		t.Errorf("got %+v, want some solvable, %d unsolvable, and hardly any missed", *c, unsolvable)
	}
}

// extensions adds a vertex to each graph in every way.
func extensions(graphs [][][2]int, v int) [][][2]int {
	var larger [][][2]int
	for _, edges := range graphs {
		for neighbors := range 1 << v {
			more := slices.Clone(edges)
			for u := range v {
				if neighbors>>u&1 == 1 {
					more = append(more, [2]int{u, v})
				}
			}
			larger = append(larger, more)
		}
	}
	return larger
}

// canonical is the least adjacency matrix over all ways to finish a numbering.
func canonical(edges [][2]int, number []int, fixed int) uint64 {
	if fixed == len(number) {
		var matrix uint64
		for _, e := range edges {
			matrix |= 1<<(8*number[e[0]]+number[e[1]]) | 1<<(8*number[e[1]]+number[e[0]])
		}
		return matrix
	}
	least := ^uint64(0)
	for i := fixed; i < len(number); i++ {
		number[fixed], number[i] = number[i], number[fixed]
		least = min(least, canonical(edges, number, fixed+1))
		number[fixed], number[i] = number[i], number[fixed]
	}
	return least
}

// Every graph is, up to isomorphism, an extension of one with a vertex fewer.
func TestAllGraphsUpToSevenVertices(t *testing.T) {
	var c tally
	graphs := [][][2]int{nil}
	for n, classes := range []int{1, 1, 2, 4, 11, 34, 156, 0} {
		for _, edges := range graphs {
			for _, kind := range []problem.Kind{problem.Vertex, problem.Edge} {
				in := specimen.Blank(kind, n)
				in.Edges = edges
				c.agree(t, in, oracle.BruteForce(in))
			}
		}
		if n == 7 {
			break
		}
		seen := map[uint64]bool{}
		graphs = slices.DeleteFunc(graphs, func(edges [][2]int) bool {
			key := canonical(edges, []int{0, 1, 2, 3, 4, 5}[:n], 0)
			defer func() { seen[key] = true }()
			return seen[key]
		})
		if len(graphs) != classes {
			t.Fatalf("found %d graphs on %d vertices, want %d", len(graphs), n, classes)
		}
		graphs = extensions(graphs, n)
	}
	c.expect(t, 1000)
}

func TestSmallInstancesOfEveryKind(t *testing.T) {
	for _, kind := range specimen.Kinds() {
		t.Run(string(kind), func(t *testing.T) {
			var c tally
			rng := specimen.Rand(1)
			for range 1500 {
				in := specimen.Any(rng, kind)
				solvable := oracle.BruteForce(in)
				if oracle.DPLL(in) != solvable {
					t.Fatalf("the oracles disagree: %+v", in)
				}
				c.agree(t, in, solvable)
			}
			c.expect(t, 200)
		})
	}
}

type family struct {
	name       string
	unsolvable int // at least so many in 400
	make       func(seed uint64, n int) *problem.Instance
}

func families() []family {
	degrees := func(kind problem.Kind, multi bool, choices ...int) func(uint64, int) *problem.Instance {
		return func(seed uint64, n int) *problem.Instance {
			rng := specimen.Rand(seed)
			return specimen.As(kind, specimen.Degrees(rng, n, multi, func(int) int { return choices[rng.IntN(len(choices))] }))
		}
	}
	return []family{
		{"cubic", 0, func(seed uint64, n int) *problem.Instance { return graph.Cubic(n, seed) }},
		{"4-regular", 4, func(seed uint64, n int) *problem.Instance { return graph.Quartic(n/2+4, seed) }},
		{"degree 3 and 4", 0, degrees(problem.Vertex, false, 3, 4)},
		{"degree 3 and 7", 100, degrees(problem.Vertex, false, 3, 3, 7)},
		{"degree 4.4", 100, func(seed uint64, n int) *problem.Instance { return graph.Random(n+10, 4.4, seed) }},
		{"planar", 100, func(seed uint64, n int) *problem.Instance { return graph.Planar(n, seed) }},
		{"pinned cubic", 100, func(seed uint64, n int) *problem.Instance {
			return specimen.Pin(specimen.Rand(seed), graph.Cubic(n, seed), n/3)
		}},
		{"cubic edges", 0, func(seed uint64, n int) *problem.Instance { return specimen.As(problem.Edge, graph.Cubic(n, seed)) }},
		{"multigraph edges", 40, degrees(problem.Edge, true, 3)},
		{"subcubic multigraph edges", 10, degrees(problem.Edge, true, 3, 3, 3, 3, 3, 3, 3, 2)},
		{"lists", 50, func(seed uint64, n int) *problem.Instance {
			return specimen.Lists(specimen.Rand(seed), specimen.As(problem.List, graph.Random(n, 7, seed)), 2, 4, 5)
		}},
		{"formulas", 50, func(seed uint64, n int) *problem.Instance { return specimen.Formula(specimen.Rand(seed), n, 0, n, 2*n) }},
		{"dense formulas", 50, func(seed uint64, n int) *problem.Instance {
			rng := specimen.Rand(seed)
			return specimen.Pin(rng, specimen.Formula(rng, n/2+6, 0, n/5, 2*n, 6, 3), int(seed%2))
		}},
	}
}

func TestLargerInstances(t *testing.T) {
	for _, f := range families() {
		t.Run(f.name, func(t *testing.T) {
			var c tally
			for seed := range 400 {
				in := f.make(uint64(seed), 10+seed%21)
				in.Title = fmt.Sprint("seed ", seed)
				c.agree(t, in, oracle.DPLL(in))
			}
			c.expect(t, f.unsolvable)
		})
	}
}

func TestFlowerSnarks(t *testing.T) {
	var c tally
	for k := 3; k <= 8; k++ {
		c.agree(t, graph.FlowerSnark(k), true)
		c.agree(t, specimen.As(problem.Edge, graph.FlowerSnark(k)), k%2 == 0)
	}
	c.expect(t, 3)
}
