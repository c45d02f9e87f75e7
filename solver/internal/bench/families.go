package main

import (
	"bytes"
	"fmt"
	"os"
	"path/filepath"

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

// byOutcome is the family that the table splits into solvable and unsolvable.
const byOutcome = "random"

func (b *bench) families() ([]family, error) {
	random, planted, flowers := family{name: byOutcome}, family{name: "planted"}, family{name: "flower snarks"}
	for n := 300; n <= 450; n += 50 {
		// Most are unsolvable, so it takes many to have both outcomes.
		for seed := b.seed; seed < b.seed+10; seed++ {
			random.entries = append(random.entries, entry{name: fmt.Sprintf("n=%d seed=%d", n, seed), in: graph.Random(n, 4.7, seed)})
		}
	}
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
	if b.only == largerFormulas {
		return []family{b.formulas()}, nil
	}
	hard, err := b.fromCorpus("mug and Insertions", "dimacs/mug*.col", "dimacs/*Insertions*.col")
	if err != nil {
		return nil, err
	}
	satlib, err := b.fromCorpus("SATLIB", "satlib/*.cnf")
	return []family{random, planted, hard, flowers, satlib}, err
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
