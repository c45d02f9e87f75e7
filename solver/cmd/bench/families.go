package main

import (
	"bytes"
	"context"
	"fmt"
	"os"
	"path/filepath"

	"tricolor/solver"
	"tricolor/solver/format"
	"tricolor/solver/graph"
	"tricolor/solver/internal/testkit/specimen"
	"tricolor/solver/problem"
)

type family struct {
	name    string
	entries []entry
}

// entry is an instance, and its file if it came from one.
type entry struct {
	name string
	in   *problem.Instance
	file string
}

func (b *bench) families() ([]family, error) {
	solvable, unsolvable, err := b.byOutcome("random", []int{300, 350, 400, 450}, func(n int, seed uint64) *problem.Instance {
		return graph.Random(n, 4.7, seed)
	})
	if err != nil {
		return nil, err
	}
	planted, flowers := family{name: "planted"}, family{name: "flower snarks"}
	for n := 300; n <= 500; n += 100 {
		for _, degree := range []float64{4.7, 5.5} {
			for seed := b.seed; seed < b.seed+3; seed++ {
				name := fmt.Sprintf("n=%d degree=%v seed=%d", n, degree, seed)
				planted.entries = append(planted.entries, entry{name: name, in: graph.Planted(n, degree, seed)})
			}
		}
	}
	for _, k := range []int{5, 11, 21, 31, 41, 51} {
		in := graph.FlowerSnark(k)
		in.Kind = problem.Edge
		flowers.entries = append(flowers.entries, entry{name: fmt.Sprint("J", k), in: in})
	}
	hard, err := b.fromCorpus("mug and Insertions", "dimacs/mug*.col", "dimacs/*Insertions*.col")
	if err != nil {
		return nil, err
	}
	satlib, err := b.fromCorpus("SATLIB", "satlib/*.cnf")
	return []family{solvable, unsolvable, planted, hard, flowers, satlib}, err
}

// byOutcome takes, at each size, the first few seeds that give each outcome.
func (b *bench) byOutcome(name string, sizes []int, generate func(n int, seed uint64) *problem.Instance) (solvable, unsolvable family, err error) {
	const each = 5
	solvable.name, unsolvable.name = name+", solvable", name+", unsolvable"
	if !b.wants(solvable.name) && !b.wants(unsolvable.name) {
		return solvable, unsolvable, nil
	}
	for i, n := range sizes {
		wanted := each * (i + 1)
		for seed := b.seed; min(len(solvable.entries), len(unsolvable.entries)) < wanted; seed++ {
			in, f := generate(n, seed), &unsolvable
			result, err := solver.Solve(context.Background(), in, solver.Options{})
			if err != nil {
				return solvable, unsolvable, err
			}
			if result.Status == problem.Solved {
				f = &solvable
			}
			if len(f.entries) < wanted {
				f.entries = append(f.entries, entry{name: fmt.Sprintf("n=%d seed=%d", n, seed), in: in})
			}
		}
	}
	return solvable, unsolvable, nil
}

// largerFormulas are like the larger uf and uuf files of SATLIB, or far larger and
// easy. They have a table of their own.
func (b *bench) largerFormulas() ([]family, error) {
	solvable, unsolvable, err := b.byOutcome("3-SAT", []int{100, 150, 200}, func(n int, seed uint64) *problem.Instance {
		rng, in := specimen.Rand(seed), specimen.Blank(problem.SAT, n)
		for range n * 43 / 10 {
			clause := rng.Perm(n)[:3]
			for i, v := range clause {
				clause[i] = (v + 1) * (1 - 2*rng.IntN(2))
			}
			in.Clauses = append(in.Clauses, clause)
		}
		return in
	})
	easy := family{name: "3-SAT, large and easy"}
	for _, n := range []int{1000, 3000, 10_000, 30_000} {
		for seed := b.seed; seed < b.seed+3 && b.wants(easy.name); seed++ {
			in := specimen.Formula(specimen.Rand(seed), n, 0, 0, 3*n)
			easy.entries = append(easy.entries, entry{name: fmt.Sprintf("n=%d seed=%d", n, seed), in: in})
		}
	}
	return []family{solvable, unsolvable, easy}, err
}

func (b *bench) fromCorpus(name string, patterns ...string) (family, error) {
	f := family{name: name}
	for _, pattern := range patterns {
		files, err := filepath.Glob(filepath.Join(b.corpus, pattern))
		if err != nil {
			return f, err
		}
		for _, file := range files {
			in, err := read(file)
			if err != nil {
				return f, fmt.Errorf("%s: %w", file, err)
			}
			f.entries = append(f.entries, entry{filepath.Base(file), in, file})
		}
	}
	if len(f.entries) == 0 {
		fmt.Printf("Skipping %s: no such files under %s.\n\n", name, b.corpus)
	}
	return f, nil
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
