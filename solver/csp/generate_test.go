package csp

import (
	"math/rand/v2"
	"slices"
)

// builder makes random instances around a planted configuration.
type builder struct {
	*rand.Rand
	Problem
	// closed holds the pairs that must get no more constraints.
	closed map[Pair]bool
}

func newBuilder(seed uint64, stream int) *builder {
	return &builder{Rand: rand.New(rand.NewPCG(seed, uint64(stream))), closed: map[Pair]bool{}}
}

// variables adds n variables, each with four colors with the given probability.
func (b *builder) variables(n int, four float64) {
	for range n {
		d := 3
		if b.Float64() < four {
			d = 4
		}
		b.Colors = append(b.Colors, d)
	}
}

func (b *builder) forbid(p, q Pair) { b.Constraints = append(b.Constraints, [2]Pair{p, q}) }

func (b *builder) open() []Pair {
	var pairs []Pair
	for v, d := range b.Colors {
		for c := range d {
			if !b.closed[Pair{v, c}] {
				pairs = append(pairs, Pair{v, c})
			}
		}
	}
	return pairs
}

// scatter adds up to m random constraints among the open pairs.
func (b *builder) scatter(m int) {
	open := b.open()
	for range m {
		if p, q := open[b.IntN(len(open))], open[b.IntN(len(open))]; p.Var != q.Var {
			b.forbid(p, q)
		}
	}
}

// tighten adds random constraints among the open pairs until the instance is
// unsolvable, and then on the toss of a coin takes the last one back.
func (b *builder) tighten() {
	base := len(b.Constraints)
	b.scatter(40 * len(b.Colors))
	all := b.Constraints
	low, high := base, len(all)
	for low < high {
		mid := (low + high) / 2
		if b.Constraints = all[:mid]; solvable(&b.Problem) {
			low = mid + 1
		} else {
			high = mid
		}
	}
	b.Constraints = all[:max(base, low-b.IntN(2))]
}

// shuffled renames the variables and colors at random.
func (b *builder) shuffled() *Problem {
	order := b.Perm(len(b.Colors))
	p, colors := &Problem{Colors: make([]int, len(order))}, make([][]int, len(order))
	for v, d := range b.Colors {
		p.Colors[order[v]], colors[v] = d, b.Perm(d)
	}
	for _, c := range b.Constraints {
		for i, end := range c {
			c[i] = Pair{order[end.Var], colors[end.Var][end.Color]}
		}
		p.Constraints = append(p.Constraints, c)
	}
	return p
}

// plain returns a random instance near the threshold of solvability, whose
// variables have between low and high colors.
func plain(seed uint64, n, low, high int) *Problem {
	b := newBuilder(seed, 0)
	for range n {
		b.Colors = append(b.Colors, low+b.IntN(high-low+1))
	}
	if len(b.open()) > 0 {
		b.scatter(n * high * high * (4 + b.IntN(8)) / 10)
	}
	return &b.Problem
}

// Shapes of components, as edges between their pairs.
var (
	triangle  = [][2]int{{0, 1}, {1, 2}, {2, 0}}
	clique4   = [][2]int{{0, 1}, {0, 2}, {0, 3}, {1, 2}, {1, 3}, {2, 3}}
	prism     = [][2]int{{0, 1}, {1, 2}, {2, 0}, {3, 4}, {4, 5}, {5, 3}, {0, 3}, {1, 4}, {2, 5}}
	utility   = [][2]int{{0, 3}, {0, 4}, {0, 5}, {1, 3}, {1, 4}, {1, 5}, {2, 3}, {2, 4}, {2, 5}}
	diamond   = [][2]int{{0, 1}, {0, 2}, {1, 2}, {1, 3}, {2, 3}}
	house     = [][2]int{{0, 1}, {1, 2}, {2, 3}, {3, 4}, {4, 0}, {1, 4}}
	dumbbell  = [][2]int{{0, 1}, {1, 2}, {2, 0}, {3, 4}, {4, 5}, {5, 3}, {0, 3}}
	theta     = [][2]int{{0, 2}, {0, 3}, {0, 4}, {1, 2}, {1, 3}, {1, 4}}
	diamonds  = [][2]int{{0, 1}, {0, 2}, {1, 2}, {1, 3}, {2, 3}, {4, 5}, {4, 6}, {5, 6}, {5, 7}, {6, 7}, {0, 4}, {3, 7}}
	shapeSets = [][]func(*builder) [][2]int{
		{fixed(triangle), fixed(clique4)},
		{fixed(clique4)},
		{fixed(triangle), fixed(clique4), (*builder).ring},
		{fixed(clique4), (*builder).ring},
		{fixed(clique4), fixed(prism), fixed(utility), fixed(diamonds), (*builder).cubic},
		{(*builder).cubic, fixed(prism)},
		{(*builder).cubic, fixed(triangle), fixed(utility)},
		{fixed(clique4), fixed(diamond), fixed(house), fixed(dumbbell), fixed(theta), (*builder).cubic},
		{fixed(clique4), fixed(dumbbell)},
	}
)

func fixed(shape [][2]int) func(*builder) [][2]int { return func(*builder) [][2]int { return shape } }

func cycle(k int) (shape [][2]int) {
	for i := range k {
		shape = append(shape, [2]int{i, (i + 1) % k})
	}
	return shape
}

func (b *builder) ring() [][2]int { return cycle(4 + b.IntN(6)) }

// cubic is a cycle with random chords, one at each pair.
func (b *builder) cubic() [][2]int {
	k := 8 + 2*b.IntN(6)
	shape, order := cycle(k), b.Perm(k)
	for i := 0; i < k; i += 2 {
		shape = append(shape, [2]int{order[i], order[i+1]})
	}
	return shape
}

// sparse returns an instance whose pairs have two or three constraints each, in
// components with short cycles. Plain random ones seldom get past Lemma 11.
func sparse(seed uint64, n int) *Problem {
	b := newBuilder(seed, 1)
	four := []float64{0, 0, 0.1, 0.3}[b.IntN(4)]
	shapes := shapeSets[b.IntN(len(shapeSets))]
	for {
		b.Problem, b.closed = Problem{}, map[Pair]bool{}
		b.variables(n+b.IntN(3), four)
		if b.cover(shapes) {
			return &b.Problem
		}
		four *= 0.95
	}
}

// cover spends all the open pairs on components. Cycles take up the last few.
func (b *builder) cover(shapes []func(*builder) [][2]int) bool {
	for misses := 0; misses < 40; misses++ {
		left := len(b.open())
		if left == 0 {
			return true
		}
		shape := shapes[b.IntN(len(shapes))](b)
		if misses > 20 && left > 2 {
			shape = cycle(3 + b.IntN(min(left-2, 3)))
		}
		if b.place(shape) {
			misses = 0
		}
	}
	return false
}

// place puts a shape on open pairs, so that Lemmas 10 and 11 do not apply to it.
func (b *builder) place(shape [][2]int) bool {
	var near [][]int
	for _, e := range shape {
		for len(near) <= max(e[0], e[1]) {
			near = append(near, nil)
		}
		if slices.Contains(near[e[0]], e[1]) {
			return false
		}
		near[e[0]], near[e[1]] = append(near[e[0]], e[1]), append(near[e[1]], e[0])
	}
	open := b.open()
	b.Shuffle(len(open), func(i, j int) { open[i], open[j] = open[j], open[i] })
	var at []Pair
	for i := range near {
		found := slices.IndexFunc(open, func(p Pair) bool {
			clash := func(j int) bool { return j < i && at[j].Var == p.Var }
			return (len(near[i]) < 3 || b.Colors[p.Var] == 3) &&
				!slices.ContainsFunc(near[i], func(j int) bool { return clash(j) || slices.ContainsFunc(near[j], clash) })
		})
		if found < 0 {
			return false
		}
		at = append(at, open[found])
		open = slices.Delete(open, found, found+1)
	}
	for _, e := range shape {
		b.forbid(at[e[0]], at[e[1]])
		b.closed[at[e[0]]], b.closed[at[e[1]]] = true, true
	}
	return true
}
