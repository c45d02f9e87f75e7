package main

import (
	"bytes"
	"context"
	"os"
	"path/filepath"
	"strconv"

	"tricolor/solver/format"
	"tricolor/solver/internal/engine/clique"
	"tricolor/solver/internal/instance/coloring"
	"tricolor/solver/internal/testkit/oracle"
	"tricolor/solver/internal/testkit/specimen"
	"tricolor/solver/problem"
	"tricolor/solver/trace"
)

// write saves instances in one file of the given format, and returns its path.
func (b *bench) write(name, formatName string, instances ...*problem.Instance) (string, error) {
	var text bytes.Buffer
	for _, in := range instances {
		// Other names would be kept in comments, which files from elsewhere do not have.
		numbered := *in
		numbered.Names = make([]string, len(in.Names))
		for v := range in.Names {
			numbered.Names[v] = strconv.Itoa(v + 1)
		}
		if err := format.Write(&text, &numbered, nil, formatName); err != nil {
			return "", err
		}
	}
	path := filepath.Join(b.dir, name)
	return path, os.WriteFile(path, text.Bytes(), 0o600)
}

// writeForPeers saves a formula as it is, and anything else in the direct encoding: a
// variable for each item and color, with no at-most-one clauses. Where the colors are
// interchangeable, those of a greedy clique are fixed.
func (b *bench) writeForPeers(name string, in *problem.Instance) (string, error) {
	if in.Kind == problem.SAT {
		return b.write(name, "cnf", in)
	}
	variables, clauses := oracle.CNF(in)
	formula := specimen.Blank(problem.SAT, variables)
	formula.Clauses = clauses
	if k := in.PaletteSize(); in.HasPalette() && len(in.ItemPins()) == 0 {
		g := coloring.New(trace.NewRun(context.Background(), nil), in)
		for c, v := range clique.Large(g, k, 40) {
			formula.Clauses = append(formula.Clauses, []int{k*g.Item(v) + c + 1})
		}
	}
	return b.write(name, "cnf", formula)
}
