package vertex

import (
	"fmt"
	"math"
	"slices"
	"testing"

	"tricolor/solver/graph"
	"tricolor/solver/internal/instance/coloring"
	"tricolor/solver/internal/testkit/oracle"
	"tricolor/solver/internal/testkit/specimen"
	"tricolor/solver/internal/testkit/tracecheck"
	"tricolor/solver/measure"
	"tricolor/solver/trace"
)

// drawn is a plan as the trace shows it. The promises are checked on this alone.
type drawn struct {
	neighbors, children [][]int
	role                []trace.Role
}

func read(state *trace.State) drawn {
	n := len(state.Nodes)
	d := drawn{make([][]int, n), make([][]int, n), make([]trace.Role, n)}
	for v, node := range state.Nodes {
		d.role[v] = node.Role
	}
	for i, e := range graphOf(state).Edges {
		d.neighbors[e[0]], d.neighbors[e[1]] = append(d.neighbors[e[0]], e[1]), append(d.neighbors[e[1]], e[0])
		if state.Links[i].Role == trace.Tree {
			d.children[e[0]] = append(d.children[e[0]], e[1])
		}
	}
	return d
}

func (d drawn) outside(v int) bool { return d.role[v] == trace.Fringe || d.role[v] == trace.Rest }

func (d drawn) below(v int) []int {
	var all []int
	for _, child := range d.children[v] {
		all = append(all, d.children[child]...)
	}
	return all
}

func count(vertices []int, wanted func(int) bool) int {
	return len(slices.DeleteFunc(slices.Clone(vertices), func(v int) bool { return !wanted(v) }))
}

// checkReduced tests that peeling and Lemmas 20 and 21 have nothing left to do.
func (d drawn) checkReduced() error {
	seen := make([]bool, len(d.role))
	for root, neighbors := range d.neighbors {
		if len(neighbors) < 3 {
			return fmt.Errorf("%d has degree %d", root, len(neighbors))
		}
		if len(neighbors) > 3 || seen[root] {
			continue
		}
		tree, ends := []int{root}, 0
		seen[root] = true
		for i := 0; i < len(tree); i++ {
			for _, w := range d.neighbors[tree[i]] {
				if len(d.neighbors[w]) == 3 {
					if ends++; !seen[w] {
						seen[w], tree = true, append(tree, w)
					}
				}
			}
		}
		if len(tree) > 7 || ends != 2*(len(tree)-1) {
			return fmt.Errorf("the degree-three vertices %v are no small tree", tree)
		}
	}
	return nil
}

// checkForest tests that the forest is bushy and maximal, and Lemma 22.
func (d drawn) checkForest() error {
	leaves, outside := 0, 0
	for v, role := range d.role {
		most, fewest := 3, 0 // neighbors outside, children
		switch role {
		case trace.Root:
			most, fewest = 0, 4
		case trace.Inner:
			most, fewest = 0, 3
		case trace.Leaf:
			most = 2
			leaves++
		default:
			outside++
		}
		if count(d.neighbors[v], d.outside) > most || len(d.children[v]) < fewest {
			return fmt.Errorf("the forest is not bushy and maximal at %d", v)
		}
	}
	if 3*outside > 20*leaves {
		return fmt.Errorf("%d vertices are outside a forest with %d leaves", outside, leaves)
	}
	return nil
}

// checkTrees tests Lemma 23, and returns the logarithm of the plan's cost.
func (d drawn) checkTrees(seen map[string]int) (float64, error) {
	covered, inClaw, logCost := map[int]bool{}, map[int]bool{}, 0.0
	var claws [][]int
	for v := range d.role {
		if !d.outside(v) || len(d.children[v]) != 3 {
			continue
		}
		claw, grandchildren := append([]int{v}, d.children[v]...), d.below(v)
		if n := len(grandchildren); n > 5 || n > 3 && !slices.ContainsFunc(claw, func(w int) bool { return len(d.neighbors[w]) > 3 }) {
			return 0, fmt.Errorf("the tree at %d has %d grandchildren", v, n)
		}
		for _, w := range slices.Concat(claw, grandchildren) {
			covered[w], inClaw[w] = true, slices.Contains(claw, w)
		}
		cost := 3 * math.Pow(measure.Lambda, float64(len(grandchildren)))
		if len(grandchildren) == 5 {
			cost = (6 + 3*measure.Lambda) * measure.Lambda
		}
		logCost, claws = logCost+math.Log(cost), append(claws, claw)
		seen[fmt.Sprint(len(grandchildren), " grandchildren")]++
	}
	for v, role := range d.role {
		if role == trace.Rest && (!covered[v] || len(d.neighbors[v]) != 3) {
			return 0, fmt.Errorf("%d is in class t, but is in no tree or has high degree", v)
		}
		if !covered[v] {
			logCost += math.Log(map[trace.Role]float64{trace.Root: 3, trace.Inner: 2, trace.Leaf: 1, trace.Fringe: measure.Lambda}[role])
		}
	}
	return logCost, d.checkPacking(claws, inClaw)
}

// checkPacking tests that no claw can be added, and none traded for two.
func (d drawn) checkPacking(claws [][]int, inClaw map[int]bool) error {
	for _, freed := range append(claws, nil) {
		free := func(v int) bool { return d.outside(v) && (!inClaw[v] || slices.Contains(freed, v)) }
		var found [][]int
		for v, neighbors := range d.neighbors {
			if !free(v) || count(neighbors, free) < 3 {
				continue
			}
			claw := slices.DeleteFunc(append([]int{v}, neighbors...), func(w int) bool { return !free(w) })
			apart := func(other []int) bool { return count(other, func(w int) bool { return slices.Contains(claw, w) }) == 0 }
			if freed == nil || slices.ContainsFunc(found, apart) {
				return fmt.Errorf("giving up %v would make room for one more claw", freed)
			}
			found = append(found, claw)
		}
	}
	return nil
}

func checkPlan(s tracecheck.Step, seen map[string]int) error {
	d := read(s.State)
	if err := d.checkReduced(); err != nil {
		return err
	}
	if err := d.checkForest(); err != nil {
		return err
	}
	logCost, err := d.checkTrees(seen)
	if err != nil {
		return err
	}
	cost, bound := math.Exp(logCost/float64(len(d.role))), s.Fact("bound per vertex")
	if math.Abs(cost-s.Fact("the same, counted tree by tree")) > 1e-6 || cost > bound+1e-6 || bound > 1.3289 {
		return fmt.Errorf("the plan costs %v per vertex, and claims %v", cost, s.Facts)
	}
	if sum := s.Fact("roots (p)") + s.Fact("inner vertices (q)") + s.Fact("leaves (r)") + s.Fact("near a leaf (s)") + s.Fact("far from the leaves (t)"); sum != float64(len(d.role)) {
		return fmt.Errorf("the classes %v do not add up", s.Facts)
	}
	return nil
}

func TestPlansKeepTheirPromises(t *testing.T) {
	rng, seen := specimen.Rand(23), map[string]int{}
	for i := range 3000 {
		in := planned(rng, i)
		colored, steps := watch(t, in, Solve, func(e trace.Event) bool {
			if e.Kind == trace.Plan || e.Kind == trace.Split {
				seen[e.Rule.String()+"/"+e.Case]++
			}
			return e.Case == "classes"
		})
		if colored != oracle.DPLL(in) {
			t.Fatalf("%v: got %v", in.Edges, colored)
		}
		for _, s := range steps {
			if err := checkPlan(s, seen); err != nil {
				t.Fatalf("%v: %v", graphOf(s.State).Edges, err)
			}
		}
	}
	expectEach(t, seen, "bushy_forest/plant", "bushy_forest/grow", "packing/claw", "packing/trade", "lemma23/direct", "lemma23/reroute",
		"lemma24/center", "lemma24/two-forks", "theorem2/root", "theorem2/inner", "3 grandchildren", "4 grandchildren", "5 grandchildren")
}

func TestWarmupKeepsItsPromises(t *testing.T) {
	rng, seen, worst := specimen.Rand(6), map[string]int{}, 0.0
	for i := range 600 {
		in := planned(rng, i%4)
		if i%4 == 3 {
			in = graph.Cubic(10, uint64(i))
		}
		_, steps := watch(t, in, Warmup, func(e trace.Event) bool { return e.Case == "branches" })
		for _, s := range steps {
			d := read(s.State)
			for v, role := range d.role {
				seen[string(role)]++
				roots := count(d.neighbors[v], func(w int) bool { return d.role[w] == trace.Root })
				branch := []trace.Role{trace.Club, trace.Stick, trace.Fork, trace.Broom}[min(3, len(d.children[v]))]
				if roots > 1 || (roots == 1) != (role == branch) || roots == 0 && role != trace.Root && role != trace.Grandchild {
					t.Fatalf("%v: %d is a %q with %d roots beside it", graphOf(s.State).Edges, v, role, roots)
				}
			}
			worst = max(worst, s.Fact("cost per vertex"))
		}
	}
	expectEach(t, seen, "club", "stick", "fork", "broom")
	if math.Abs(worst-1.34488) > 1e-5 {
		t.Errorf("the dearest plan costs %v per vertex, and three forks cost 1.34488", worst)
	}
}

func TestLeavesStayWithinTheBounds(t *testing.T) {
	rng := specimen.Rand(7)
	for i := range 400 {
		in := planned(rng, i)
		for base, solve := range map[float64]coloring.Solver{1.3289: Solve, 1.34488: Warmup} {
			run := trace.NewRun(t.Context(), nil)
			solve(coloring.New(run, in))
			if leaves := run.Stats().Leaves; float64(leaves) > math.Pow(base, float64(len(in.Names))) {
				t.Fatalf("%v: %d leaves", in.Edges, leaves)
			}
		}
	}
}
