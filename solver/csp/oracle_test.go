package csp

import (
	"context"
	"fmt"
	"slices"
	"strings"
	"testing"

	"tricolor/solver/internal/instance/matrix"
	"tricolor/solver/trace"
)

// bruteForce tries colorings in order, and shares no code with the solver.
func bruteForce(p *Problem) (colors []int, ok bool) {
	forbids := map[Pair][]Pair{}
	for _, c := range p.Constraints {
		a, b := c[0], c[1]
		if a.Var < b.Var {
			a, b = b, a
		}
		forbids[a] = append(forbids[a], b)
	}
	table := make([][][]Pair, len(p.Colors))
	for v, d := range p.Colors {
		for c := range d {
			table[v] = append(table[v], forbids[Pair{v, c}])
		}
	}
	colors = make([]int, len(p.Colors))
	var extend func(v int) bool
	extend = func(v int) bool {
		if v == len(colors) {
			return true
		}
		for c, earlier := range table[v] {
			colors[v] = c
			if !slices.ContainsFunc(earlier, func(q Pair) bool { return colors[q.Var] == q.Color }) && extend(v+1) {
				return true
			}
		}
		return false
	}
	return colors, extend(0)
}

func solvable(p *Problem) bool {
	_, ok := bruteForce(p)
	return ok
}

func checkSolution(t testing.TB, p *Problem, colors []int) {
	t.Helper()
	if len(colors) != len(p.Colors) {
		t.Fatalf("%d colors for %d variables\n%s", len(colors), len(p.Colors), text(p))
	}
	for v, c := range colors {
		if c < 0 || c >= p.Colors[v] {
			t.Fatalf("variable %d has color %d\n%s", v, c, text(p))
		}
	}
	for _, c := range p.Constraints {
		if colors[c[0].Var] == c[0].Color && colors[c[1].Var] == c[1].Color {
			t.Fatalf("solution %v breaks %v\n%s", colors, c, text(p))
		}
	}
}

// text writes p in the .csp format.
func text(p *Problem) string {
	var s strings.Builder
	for v, d := range p.Colors {
		fmt.Fprintf(&s, "var v%d:", v)
		for c := range d {
			fmt.Fprintf(&s, " %d", c)
		}
		s.WriteByte('\n')
	}
	for _, c := range p.Constraints {
		fmt.Fprintf(&s, "not v%d=%d v%d=%d\n", c[0].Var, c[0].Color, c[1].Var, c[1].Color)
	}
	return s.String()
}

// parse reads binary constraints in the .csp format.
func parse(source string) *Problem {
	p, pairs := &Problem{}, map[string]Pair{}
	for line := range strings.Lines(source) {
		switch f := strings.Fields(line); {
		case len(f) > 1 && f[0] == "var":
			for c, color := range f[2:] {
				pairs[strings.TrimSuffix(f[1], ":")+"="+color] = Pair{len(p.Colors), c}
			}
			p.Colors = append(p.Colors, len(f)-2)
		case len(f) == 3 && f[0] == "not":
			p.Constraints = append(p.Constraints, [2]Pair{pairs[f[1]], pairs[f[2]]})
		}
	}
	return p
}

func newRun() *trace.Run { return trace.NewRun(context.Background(), nil) }

// loaded returns a search whose root is p, not yet reduced.
func loaded(p *Problem) *solver {
	s := newSolver(newRun())
	s.domain.load(&s.root, p, slots)
	return s
}

// remaining returns what is left of an instance, and the pair behind each color.
func remaining(in *instance) (*Problem, [][]pair) {
	p, index := &Problem{}, map[pair]Pair{}
	var pairs [][]pair
	for v := range in.Variables() {
		own := slices.Collect(in.Colors(v))
		for c, q := range own {
			index[q] = Pair{len(pairs), c}
		}
		p.Colors, pairs = append(p.Colors, len(own)), append(pairs, own)
	}
	for a := range in.Live.All() {
		for b := range in.Neighbors(a) {
			if a < b {
				p.Constraints = append(p.Constraints, [2]Pair{index[a], index[b]})
			}
		}
	}
	return p, pairs
}

// solveAndLift solves what is left of s.root by brute force, and checks that the
// solution lifts to p. Either way the instance ends as it was at start.
func solveAndLift(t *testing.T, s *solver, p *Problem, start matrix.Checkpoint) bool {
	t.Helper()
	in := &s.root
	rest, pairs := remaining(in)
	colors, ok := bruteForce(rest)
	if !ok {
		in.Undo(start)
		return false
	}
	for v, c := range colors {
		in.Chosen.Add(pairs[v][c])
	}
	lift(in, start)
	for v := range in.Variables() {
		if (in.Chosen.Of(v)&in.Live.Of(v)).Count() != 1 || in.Chosen.Of(v).Count() != 1 {
			t.Fatalf("variable %d is lifted to the colors %04b\n%s", v, in.Chosen.Of(v), text(p))
		}
	}
	checkSolution(t, p, s.domain.solution(in))
	clear(in.Chosen)
	return true
}
