// Package puzzles makes the puzzles of a course on constraints. Each is written as its
// user would write it, and then read like any other text.
package puzzles

import (
	_ "embed"
	"fmt"
	"strings"

	"tricolor/solver/format"
	"tricolor/solver/problem"
)

// The numbers of queens that Queens takes. Thirty have about 30,000 constraints.
const minQueens, maxQueens = 3, 30

//go:embed zebra.csp
var zebra string

// Zebra returns the zebra puzzle, with instruments in place of its brands of cigarettes.
func Zebra() (*problem.Instance, error) { return read(zebra, "csp", "The zebra puzzle") }

// Queens returns the problem of placing n queens so that none attacks another.
func Queens(n int) (*problem.Instance, error) {
	if n < minQueens || n > maxQueens {
		return nil, fmt.Errorf("choose %d to %d queens", minQueens, maxQueens)
	}
	names := make([]string, n)
	for row := range names {
		names[row] = fmt.Sprint("q", row+1)
	}
	var text strings.Builder
	fmt.Fprintf(&text, "# The column of each row's queen.\nvar %s: 1..%d\n\n", strings.Join(names, ", "), n)
	fmt.Fprintf(&text, "# No two share a column,\nalldiff %s\n\n# or a diagonal.\n", strings.Join(names, " "))
	for row := range n {
		for below := row + 1; below < n; below++ {
			fmt.Fprintf(&text, "abs(%s - %s) != %d\n", names[row], names[below], below-row)
		}
	}
	return read(text.String(), "csp", fmt.Sprint(n, " queens"))
}

func read(text, name, title string) (*problem.Instance, error) {
	reader, err := format.NewReader(strings.NewReader(text), format.Options{Format: name})
	if err != nil {
		return nil, err
	}
	in, err := reader.Next()
	if err != nil {
		return nil, err
	}
	if in.Title = title; in.Kind == problem.CSP {
		in.Source = text
	}
	return in, nil
}
