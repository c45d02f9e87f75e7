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
	"tricolor/solver/internal/specimen"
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
	if b.only == largerFormulas {
		return []family{b.formulas()}, nil
	}
	solvable, unsolvable, err := b.randomGraphs()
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

// randomGraphs takes, at each size, the first few seeds that give each outcome.
func (b *bench) randomGraphs() (solvable, unsolvable family, err error) {
	const each = 5
	solvable.name, unsolvable.name = "random, solvable", "random, unsolvable"
	for n, wanted := 300, each; n <= 450 && (b.wants(solvable.name) || b.wants(unsolvable.name)); n, wanted = n+50, wanted+each {
		for seed := b.seed; min(len(solvable.entries), len(unsolvable.entries)) < wanted; seed++ {
			in, f := graph.Random(n, 4.7, seed), &unsolvable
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

// largerFormulas is a family that runs only when asked for. It has no target: it
// shows where the dual falls behind.
const largerFormulas = "3-SAT"

func (b *bench) formulas() family {
	f := family{name: largerFormulas}
	for n := 100; n <= 200; n += 50 {
		for seed := b.seed; seed < b.seed+3; seed++ {
			in := specimen.Formula(specimen.Rand(seed), n, 0, 0, n*43/10)
			f.entries = append(f.entries, entry{name: fmt.Sprintf("n=%d seed=%d", n, seed), in: in})
		}
	}
	return f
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
