// Package specimen makes instances for tests.
package specimen

import (
	"math/rand/v2"
	"slices"
	"strconv"
	"strings"

	"tricolor/solver/problem"
)

// Rand returns a seeded generator.
func Rand(seed uint64) *rand.Rand { return rand.New(rand.NewPCG(seed, 1)) }

// Blank returns an instance with n names and nothing else.
func Blank(kind problem.Kind, n int) *problem.Instance {
	in := &problem.Instance{Kind: kind}
	for v := range n {
		in.Names = append(in.Names, "n"+strconv.Itoa(v))
	}
	return in
}

// Paths builds a graph from walks such as "a-b-c-a a-d".
func Paths(kind problem.Kind, walks string) *problem.Instance {
	in := &problem.Instance{Kind: kind}
	for walk := range strings.FieldsSeq(walks) {
		last := -1
		for name := range strings.SplitSeq(walk, "-") {
			if !slices.Contains(in.Names, name) {
				in.Names = append(in.Names, name)
			}
			v := slices.Index(in.Names, name)
			if last >= 0 {
				in.Edges = append(in.Edges, [2]int{last, v})
			}
			last = v
		}
	}
	return in
}

// As sets the kind of an instance, and returns it.
func As(kind problem.Kind, in *problem.Instance) *problem.Instance {
	in.Kind = kind
	return in
}

// Degrees returns a random graph with no loops in which vertex v has degree(v)
// edges, less a few that found no place. Parallel edges occur only if multi is set.
func Degrees(rng *rand.Rand, n int, multi bool, degree func(v int) int) *problem.Instance {
	in := Blank(problem.Vertex, n)
	var stubs []int
	for v := range n {
		stubs = append(stubs, slices.Repeat([]int{v}, degree(v))...)
	}
	Wire(rng, in, stubs, func(u, v int) bool { return multi || !Adjacent(in, u, v) })
	return in
}

// Wire pairs up stubs at random into edges that are allowed, as far as it can.
func Wire(rng *rand.Rand, in *problem.Instance, stubs []int, allowed func(u, v int) bool) {
	rng.Shuffle(len(stubs), func(i, j int) { stubs[i], stubs[j] = stubs[j], stubs[i] })
	for len(stubs) > 1 {
		u := stubs[0]
		stubs = stubs[1:]
		if i := slices.IndexFunc(stubs, func(v int) bool { return u != v && allowed(u, v) }); i >= 0 {
			in.Edges = append(in.Edges, [2]int{u, stubs[i]})
			stubs = slices.Delete(stubs, i, i+1)
		}
	}
}

// Adjacent reports whether an edge joins u and v.
func Adjacent(in *problem.Instance, u, v int) bool {
	return slices.Contains(in.Edges, [2]int{u, v}) || slices.Contains(in.Edges, [2]int{v, u})
}

// Pin pins up to the given number of random items to random colors.
func Pin(rng *rand.Rand, in *problem.Instance, most int) *problem.Instance {
	pins := map[int]string{}
	for range min(most, in.Items()) {
		item := rng.IntN(in.Items())
		if colors := in.Colors(item); len(colors) > 0 {
			pins[item] = colors[rng.IntN(len(colors))]
		}
	}
	if in.Kind == problem.Edge {
		in.EdgePins = pins
	} else {
		in.Pins = pins
	}
	return in
}

// Lists gives each name from fewest to most colors out of a palette of the given size.
func Lists(rng *rand.Rand, in *problem.Instance, fewest, most, palette int) *problem.Instance {
	in.Lists = make([][]string, len(in.Names))
	for v := range in.Lists {
		for _, c := range rng.Perm(palette)[:fewest+rng.IntN(most-fewest+1)] {
			in.Lists[v] = append(in.Lists[v], "k"+strconv.Itoa(c))
		}
	}
	return in
}

// CSP returns a random CSP with up to the given number of colors and arity. A
// constraint may name a variable twice.
func CSP(rng *rand.Rand, n, constraints, colors, arity int) *problem.Instance {
	in := Lists(rng, Blank(problem.CSP, n), max(1, colors-2), colors, colors)
	for range constraints {
		constraint := make([]problem.Choice, max(2, 1+rng.IntN(arity), 1+rng.IntN(arity)))
		for i := range constraint {
			v := rng.IntN(n)
			constraint[i] = problem.Choice{Var: v, Color: rng.IntN(len(in.Lists[v]))}
		}
		in.Constraints = append(in.Constraints, constraint)
	}
	return in
}

// Formula returns a random formula with counts[k] clauses of k+1 literals. A
// clause may name a variable twice.
func Formula(rng *rand.Rand, n int, counts ...int) *problem.Instance {
	in := Blank(problem.SAT, n)
	for k, count := range counts {
		for range count {
			clause := make([]int, k+1)
			for i := range clause {
				clause[i] = (1 + rng.IntN(n)) * (1 - 2*rng.IntN(2))
			}
			in.Clauses = append(in.Clauses, clause)
		}
	}
	return in
}

// Any returns a small random instance of the given kind, often with pins, that is
// about as likely to have a solution as not.
func Any(rng *rand.Rand, kind problem.Kind) *problem.Instance {
	n := 4 + rng.IntN(9)
	var in *problem.Instance
	switch kind {
	case problem.Vertex:
		in = Degrees(rng, n+2, rng.IntN(4) == 0, func(int) int { return 3 + rng.IntN(3) })
	case problem.Edge:
		in = As(kind, Degrees(rng, n, rng.IntN(2) == 0, func(int) int { return 3 - rng.IntN(12)/11 }))
	case problem.List:
		most := 2 + rng.IntN(4)
		in = Lists(rng, As(kind, Degrees(rng, n, false, func(int) int { return 2*most - 1 })), max(1, most-2), most, most+1)
	case problem.CSP:
		colors := 2 + rng.IntN(4)
		in = CSP(rng, 2+n/2, n*colors*colors*colors/12, colors, 2+rng.IntN(3))
	case problem.SAT:
		in = Formula(rng, n, rng.IntN(4)/2, rng.IntN(n), 3*n, rng.IntN(n), rng.IntN(2))
	}
	return Pin(rng, in, max(0, rng.IntN(8)-3))
}

// Kinds lists the five problems.
func Kinds() []problem.Kind {
	return []problem.Kind{problem.Vertex, problem.Edge, problem.List, problem.CSP, problem.SAT}
}

// Colored returns a small random graph with one to seven colors, often with pins, that is
// about as likely to have a coloring as not.
func Colored(rng *rand.Rand, kind problem.Kind) *problem.Instance {
	k := 1 + rng.IntN(7)
	in := Degrees(rng, k+1+rng.IntN(6), false, func(int) int { return k + rng.IntN(k+1) - rng.IntN(2) })
	if kind == problem.Edge {
		k = 1 + rng.IntN(5)
		in = Degrees(rng, 3+rng.IntN(4), rng.IntN(2) == 0, func(int) int { return k - rng.IntN(8)/7 })
	}
	in.Kind, in.ColorCount = kind, k
	return Pin(rng, in, max(0, rng.IntN(8)-4))
}
