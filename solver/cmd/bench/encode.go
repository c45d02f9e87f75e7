package main

import (
	"bytes"
	"fmt"
	"os"
	"path/filepath"

	"tricolor/solver/format"
	"tricolor/solver/internal/testkit/oracle"
	"tricolor/solver/problem"
)

// write saves instances in one file of the given format, and returns its path.
func (b *bench) write(name, formatName string, instances ...*problem.Instance) (string, error) {
	var text bytes.Buffer
	for _, in := range instances {
		if err := format.Write(&text, in, nil, formatName); err != nil {
			return "", err
		}
	}
	path := filepath.Join(b.dir, name)
	return path, os.WriteFile(path, text.Bytes(), 0o600)
}

// writeForPeers saves a formula as it is, and a graph in the direct encoding:
// a variable for each item and color, with no at-most-one clauses. The colors of
// the two rivals with the most rivals between them are fixed.
func (b *bench) writeForPeers(name string, in *problem.Instance) (string, error) {
	if in.Kind == problem.SAT {
		return b.write(name, "cnf", in)
	}
	formula := &problem.Instance{Kind: problem.SAT}
	for item := range in.Items() {
		formula.Names = append(formula.Names, fmt.Sprint(3*item+1), fmt.Sprint(3*item+2), fmt.Sprint(3*item+3))
		formula.Clauses = append(formula.Clauses, []int{3*item + 1, 3*item + 2, 3*item + 3})
	}
	pairs, degree := oracle.Rivals(in), make([]int, in.Items())
	for _, p := range pairs {
		degree[p[0]]++
		degree[p[1]]++
		for c := 1; c <= 3; c++ {
			formula.Clauses = append(formula.Clauses, []int{-3*p[0] - c, -3*p[1] - c})
		}
	}
	fixed := pairs[0]
	for _, p := range pairs {
		if degree[p[0]]+degree[p[1]] > degree[fixed[0]]+degree[fixed[1]] {
			fixed = p
		}
	}
	formula.Clauses = append(formula.Clauses, []int{3*fixed[0] + 1}, []int{3*fixed[1] + 2})
	return b.write(name, "cnf", formula)
}
