package main

import (
	"bytes"
	"context"
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"sync"

	"tricolor/solver"
	"tricolor/solver/format"
	"tricolor/solver/graph"
	"tricolor/solver/internal/testkit/specimen"
	"tricolor/solver/problem"
)

// family is a row of the table. Its instances are made only if it is wanted.
type family struct {
	name string
	// target is the most that auto may take, as a ratio to the faster peer, or 0 for none.
	target  float64
	entries func() ([]entry, error)
}

// entry is an instance, and its file if it came from one.
type entry struct {
	name string
	in   *problem.Instance
	file string
}

// generator makes the instance of a size and a seed.
type generator func(n int, seed uint64) *problem.Instance

func (b *bench) graphFamilies() []family {
	random := func(degree float64) generator {
		return func(n int, seed uint64) *problem.Instance { return graph.Random(n, degree, seed) }
	}
	planted := func(n int, seed uint64) *problem.Instance { return graph.Planted(n, []float64{4.7, 5.5}[seed%2], seed) }
	sparse := func(n int, seed uint64) *problem.Instance {
		return graph.Random(n, []float64{3.5, 3.8, 4}[seed%3], seed)
	}
	spindles := func(n int, seed uint64) *problem.Instance { return specimen.Spindles(specimen.Rand(seed), n) }
	gadgets := func(n int, seed uint64) *problem.Instance { return specimen.Gadgets(hard3SAT(n, seed)) }
	snarks := func(n int, seed uint64) *problem.Instance { return specimen.Snark(specimen.Rand(seed), n) }
	flowers := func(n int, _ uint64) *problem.Instance { return specimen.As(problem.Edge, graph.FlowerSnark(n)) }
	cubic := func(n int, seed uint64) *problem.Instance { return specimen.As(problem.Edge, graph.Cubic(n, seed)) }
	threshold := b.byOutcome(random(4.7), 300, 350, 400, 450)
	return []family{
		{"random, solvable", 1, threshold(problem.Solved)},
		{"random, unsolvable", 1, threshold(problem.Unsolvable)},
		{"planted", 1, b.seeded(6, planted, 300, 400, 500)},
		{"random 4-regular", 1, b.seeded(3, graph.Quartic, 200, 2000, 20_000)},
		{"random sparse", 1, b.seeded(3, sparse, 2000, 20_000)},
		{"Hajós joins of spindles", 1, b.seeded(3, spindles, 30, 100, 300)},
		{"gadgets of 3-SAT", 1, b.seeded(4, gadgets, 30, 50, 100)},
		{"mug and Insertions", 1, b.fromCorpus("dimacs/mug*.col", "dimacs/*Insertions*.col")},
		{"edges of flower snarks", 1, b.seeded(1, flowers, 5, 11, 21, 31, 41, 51)},
		{"edges of dot products", 1, b.seeded(3, snarks, 10, 25, 40)},
		{"edges of random cubic graphs", 1, b.seeded(3, cubic, 200, 1000, 5000)},
	}
}

func (b *bench) formulaFamilies() []family {
	easy := func(n int, seed uint64) *problem.Instance { return specimen.Random3SAT(specimen.Rand(seed), n, 3*n) }
	threshold := b.byOutcome(hard3SAT, 100, 150, 200)
	return []family{
		{"3-SAT, solvable", 1, threshold(problem.Solved)},
		{"3-SAT, unsolvable", 1, threshold(problem.Unsolvable)},
		{"3-SAT, large and easy", 1, b.seeded(3, easy, 1000, 10_000, 30_000)},
		{"industrial", 1.5, b.fromCorpus("industrial/*.cnf")},
		{"SATLIB", 0, b.fromCorpus("satlib/*.cnf")},
	}
}

func (b *bench) colorFamilies() []family {
	triangulation := func(n int, seed uint64) *problem.Instance {
		return colored(4, specimen.Triangulation(specimen.Rand(seed), n))
	}
	queens := func(n int, _ uint64) *problem.Instance { return specimen.Queens(n) }
	// With this share of the cells empty, completing a square is hardest.
	latin := func(n int, seed uint64) *problem.Instance {
		return specimen.LatinSquare(specimen.Rand(seed), n, n*n*42/100)
	}
	return []family{
		{"DIMACS graphs", 1, b.dimacsGraphs},
		{"queen graphs", 1, b.queenGraphs},
		{"planar triangulations", 1, b.seeded(3, triangulation, 100, 1000, 10_000)},
		{"n queens", 1, b.seeded(1, queens, 8, 16, 25, 50, 75)},
		{"Latin squares", 1, b.seeded(4, latin, 20, 22, 25)},
	}
}

func colored(k int, in *problem.Instance) *problem.Instance {
	out := *in
	out.ColorCount = k
	return &out
}

// atAndBelow asks for a graph's chromatic number of colors, and for one fewer.
func atAndBelow(e entry, chromatic int) (entries []entry) {
	for _, k := range []int{chromatic, chromatic - 1} {
		entries = append(entries, entry{name: fmt.Sprintf("%s k=%d", e.name, k), in: colored(k, e.in)})
	}
	return entries
}

func (b *bench) dimacsGraphs() (entries []entry, _ error) {
	chromatic := map[string]int{
		"1-FullIns_3": 4, "2-Insertions_3": 4, "2-Insertions_4": 5, "4-Insertions_3": 4, "DSJC125.1": 5, "anna": 11, "ash331GPIA": 4,
		"ash958GPIA": 4, "homer": 13, "le450_5a": 5, "mug100_1": 4, "mug88_1": 4, "myciel3": 4, "myciel5": 6,
	}
	graphs, err := b.fromCorpus("dimacs/*.col")()
	for _, e := range graphs {
		if k, known := chromatic[strings.TrimSuffix(e.name, ".col")]; known {
			entries = append(entries, atAndBelow(e, k)...)
		}
	}
	return entries, err
}

func (b *bench) queenGraphs() (entries []entry, _ error) {
	queens := generator(func(n int, _ uint64) *problem.Instance { return specimen.QueenGraph(n) })
	for i, chromatic := range []int{5, 7, 7, 9, 10} {
		entries = append(entries, atAndBelow(queens.generate(5+i, b.seed), chromatic)...)
	}
	return entries, nil
}

func hard3SAT(n int, seed uint64) *problem.Instance {
	return specimen.Random3SAT(specimen.Rand(seed), n, n*43/10)
}

// generate makes an entry, with the vertices of a graph in random order.
func (g generator) generate(n int, seed uint64) entry {
	in := g(n, seed)
	if in.Kind == problem.Vertex || in.Kind == problem.Edge {
		in = specimen.Shuffled(specimen.Rand(seed), in)
	}
	return entry{name: fmt.Sprintf("n=%d seed=%d", n, seed), in: in}
}

// seeded takes the first few seeds at each size.
func (b *bench) seeded(seeds uint64, g generator, sizes ...int) func() ([]entry, error) {
	return func() (entries []entry, _ error) {
		for _, n := range sizes {
			for i := range seeds {
				entries = append(entries, g.generate(n, b.seed+i))
			}
		}
		return entries, nil
	}
}

// byOutcome takes, at each size, the first five seeds that give an outcome.
func (b *bench) byOutcome(g generator, sizes ...int) func(problem.Status) func() ([]entry, error) {
	const each = 5
	sorted := sync.OnceValues(func() (map[problem.Status][]entry, error) {
		entries := map[problem.Status][]entry{}
		for i, n := range sizes {
			wanted := each * (i + 1)
			for seed := b.seed; min(len(entries[problem.Solved]), len(entries[problem.Unsolvable])) < wanted; seed++ {
				e := g.generate(n, seed)
				result, err := solver.Solve(context.Background(), e.in, solver.Options{})
				if err != nil {
					return nil, err
				}
				if len(entries[result.Status]) < wanted {
					entries[result.Status] = append(entries[result.Status], e)
				}
			}
		}
		return entries, nil
	})
	return func(status problem.Status) func() ([]entry, error) {
		return func() ([]entry, error) {
			entries, err := sorted()
			return entries[status], err
		}
	}
}

func (b *bench) fromCorpus(patterns ...string) func() ([]entry, error) {
	return func() (entries []entry, _ error) {
		for _, pattern := range patterns {
			files, err := filepath.Glob(filepath.Join(b.corpus, pattern))
			if err != nil {
				return nil, err
			}
			for _, file := range files {
				in, err := read(file)
				if err != nil {
					return nil, fmt.Errorf("%s: %w", file, err)
				}
				if in.Kind.IsGraph() {
					entries = append(entries, entry{name: filepath.Base(file), in: specimen.Shuffled(specimen.Rand(b.seed), in.WithoutLoops())})
				} else {
					entries = append(entries, entry{filepath.Base(file), in, file})
				}
			}
		}
		return entries, nil
	}
}

func read(file string) (*problem.Instance, error) {
	source, err := os.ReadFile(file)
	if err != nil {
		return nil, err
	}
	reader, err := format.NewReader(bytes.NewReader(source), format.Options{Filename: file})
	if err != nil {
		return nil, err
	}
	return reader.Next()
}
