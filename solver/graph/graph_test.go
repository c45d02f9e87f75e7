package graph

import (
	"reflect"
	"testing"

	"tricolor/solver/problem"
)

func largestMatching(edges [][2]int, used uint) int {
	if len(edges) == 0 {
		return 0
	}
	best := largestMatching(edges[1:], used)
	if e := edges[0]; e[0] != e[1] && used&(1<<e[0]|1<<e[1]) == 0 {
		best = max(best, 1+largestMatching(edges[1:], used|1<<e[0]|1<<e[1]))
	}
	return best
}

func TestMaximumMatching(t *testing.T) {
	rng := seeded(1)
	for range 20000 {
		n := 1 + rng.IntN(16)
		edges := make([][2]int, rng.IntN(n+8))
		for i := range edges {
			edges[i] = [2]int{rng.IntN(n), rng.IntN(n)}
		}
		matching, covered := MaximumMatching(n, edges), map[int]bool{}
		for _, i := range matching {
			covered[edges[i][0]], covered[edges[i][1]] = true, true
		}
		if want := largestMatching(edges, 0); len(matching) != want || len(covered) != 2*want {
			t.Fatalf("%v: got %v, want %d edges", edges, matching, want)
		}
	}
	// Almost every cubic graph has a perfect matching.
	for seed := range uint64(20) {
		if in := Cubic(2000, seed); len(MaximumMatching(2000, in.Edges)) != 1000 {
			t.Errorf("seed %d: no perfect matching", seed)
		}
	}
}

func TestFlowEqualsMinimumCut(t *testing.T) {
	rng := seeded(2)
	for range 2000 {
		n := 2 + rng.IntN(6)
		net, arcs := NewNetwork(n), make([][4]int, rng.IntN(20))
		for i := range arcs {
			from, to, capacity := rng.IntN(n), rng.IntN(n), rng.IntN(5)
			arcs[i] = [4]int{from, to, capacity, net.AddArc(from, to, capacity)}
		}
		total := 0
		for more := 1; more > 0; total += more {
			more = net.Augment(0, 1)
		}
		excess, cut := make([]int, n), 1000
		for _, a := range arcs {
			flow := net.Flow(a[3])
			if flow < 0 || flow > a[2] {
				t.Fatalf("%v carries %d", a, flow)
			}
			excess[a[0]] -= flow
			excess[a[1]] += flow
		}
		for side := 1; side < 1<<n; side += 4 {
			sum := 0
			for _, a := range arcs {
				if side>>a[0]&1 > side>>a[1]&1 {
					sum += a[2]
				}
			}
			cut = min(cut, sum)
		}
		if total != cut || !reflect.DeepEqual(excess, append([]int{-cut, cut}, make([]int, n-2)...)) {
			t.Fatalf("%v: flow %d, cut %d, excess %v", arcs, total, cut, excess)
		}
	}
}

func TestGenerators(t *testing.T) {
	for _, c := range []struct {
		make         func() *problem.Instance
		n, m, degree int
	}{
		{func() *problem.Instance { return Random(100, 4.7, 1) }, 100, 235, 0},
		{func() *problem.Instance { return Random(5, 99, 1) }, 5, 10, 4},
		{func() *problem.Instance { return Random(-1, 3, 1) }, 0, 0, 0},
		{func() *problem.Instance { return Planted(7, 99, 1) }, 7, 16, 0},
		{func() *problem.Instance { return Planted(1, 3, 1) }, 1, 0, 0},
		{func() *problem.Instance { return Cubic(31, 1) }, 32, 48, 3},
		{func() *problem.Instance { return Quartic(0, 1) }, 5, 10, 4},
		{func() *problem.Instance { return FlowerSnark(5) }, 20, 30, 3},
		{func() *problem.Instance { return TriangularGrid(3, 4) }, 12, 23, 0},
	} {
		in := c.make()
		seen, degree := map[[2]int]bool{}, map[int]int{}
		for _, e := range in.Edges {
			if e[0] != e[1] {
				seen[ordered(e[0], e[1])] = true
			}
			degree[e[0]]++
			degree[e[1]]++
		}
		if in.Validate() != nil || len(in.Names) != c.n || len(in.Edges) != c.m || len(seen) != c.m || !reflect.DeepEqual(in, c.make()) {
			t.Errorf("%s: %d vertices, edges %v", in.Title, len(in.Names), in.Edges)
		}
		for v, d := range degree {
			if c.degree > 0 && d != c.degree {
				t.Errorf("%s: vertex %d has degree %d", in.Title, v, d)
			}
		}
	}
}

func TestPlanarDrawingsHaveNoCrossings(t *testing.T) {
	for n := range 50 {
		for _, in := range []*problem.Instance{Planar(n, uint64(n)), TriangularGrid(n/7, n%7)} {
			side := func(e [2]int, v int) float64 {
				a, b, c := in.Positions[e[0]], in.Positions[e[1]], in.Positions[v]
				return (b.X-a.X)*(c.Y-a.Y) - (b.Y-a.Y)*(c.X-a.X)
			}
			for _, e := range in.Edges {
				for _, f := range in.Edges {
					if side(e, f[0])*side(e, f[1]) < 0 && side(f, e[0])*side(f, e[1]) < 0 {
						t.Fatalf("%s of %d: %v crosses %v", in.Title, n, e, f)
					}
				}
			}
		}
	}
}
