package format

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"tricolor/solver/format/internal/build"
)

// edgeSet lists edges by the names of their ends, in a fixed order.
func edgeSet(names []string, edges [][2]int) []string {
	var set []string
	for _, e := range edges {
		set = append(set, min(names[e[0]], names[e[1]])+"~"+max(names[e[0]], names[e[1]]))
	}
	slices.Sort(set)
	return set
}

// styledTable writes a random graph as one of the tables that people make.
func styledTable(rng *rand.Rand, n int) (style, text string, want []string) {
	pick := func(choices ...string) string { return choices[rng.IntN(len(choices))] }
	shape, delimiter := pick("edges", "weighted", "lists", "colons", "matrix", "labeled"), pick(" ", ",", ";", "\t", ", ")
	names := build.Numerals(n, rng.IntN(2))
	if shape == "matrix" {
		names = build.Numerals(n, 1)
	} else if stem := pick("", "", "v", "Zoë", "New York "); stem != "" && (delimiter != " " || !strings.Contains(stem, " ")) {
		for v := range names {
			names[v] = stem + string(rune('a'+v))
		}
	}
	var edges [][2]int
	rows := make([][]string, n)
	adjacent := map[[2]int]bool{}
	for _, code := range rng.Perm(n * n)[:n+rng.IntN(n)] {
		if e := [2]int{code / n, code % n}; e[0] != e[1] && !adjacent[build.PairOf(e)] {
			edges, adjacent[build.PairOf(e)] = append(edges, e), true
		}
	}
	for u := range n {
		if shape != "matrix" {
			rows[u] = []string{names[u]}
		}
		for v := range n {
			if bit := "0"; shape == "matrix" || shape == "labeled" {
				if adjacent[build.PairOf([2]int{u, v})] {
					bit = "1"
				}
				rows[u] = append(rows[u], bit)
			} else if adjacent[build.PairOf([2]int{u, v})] {
				rows[u] = append(rows[u], names[v])
			}
		}
	}
	header := ""
	switch shape {
	case "labeled":
		rows = append([][]string{append([]string{pick("", "name")}, names...)}, rows...)
	case "edges", "weighted":
		width := map[string]int{"edges": 2, "weighted": 3}[shape]
		rows, header = nil, pick("", "", "Source Target Weight", "u v w", "node1 node2 cost")
		if header != "" {
			rows = [][]string{strings.Fields(header)[:width]}
		}
		for _, e := range edges {
			rows = append(rows, []string{names[e[0]], names[e[1]], fmt.Sprint(1 + rng.IntN(9))}[:width])
		}
	}
	title := pick("", "", "Network\n", "My small network\n\n", "# a comment, here\n")
	text = title
	for _, r := range rows {
		if shape == "colons" {
			text += r[0] + ": " + strings.Join(r[1:], delimiter) + "\n"
		} else {
			text += strings.Join(r, delimiter) + "\n"
		}
	}
	return fmt.Sprintf("%s %q %q %q %s", shape, delimiter, header, title, names[0]), text, edgeSet(names, edges)
}

// A table is read rightly, or the user is told of another reading, or it is
// refused. All but the smallest are nearly always read rightly.
func TestTablesAreNeverMisreadSilently(t *testing.T) {
	const rounds = 6000
	rng := rand.New(rand.NewPCG(5, 5))
	large, missed := 0, 0
	for round := range rounds {
		n := 2 + round%12
		style, text, want := styledTable(rng, n)
		if len(want) == 0 {
			continue
		}
		all, err := readAll(strings.NewReader(text), Options{})
		right := err == nil && len(all) == 1 && slices.Equal(edgeSet(all[0].Names, all[0].Edges), want)
		if err == nil && !right && !strings.Contains(strings.Join(all[0].Warnings, " "), "--format") {
			t.Errorf("%q was read as %s %q", text, sketch(all[0]), all[0].Warnings)
		}
		if n >= 8 {
			if large++; !right {
				missed++
				t.Logf("missed: %s: %v", style, err)
			}
		}
	}
	if 100*missed > large {
		t.Errorf("%d of %d tables with 8 or more vertices were not read rightly", missed, large)
	}
}
