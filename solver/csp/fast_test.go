package csp

import (
	"context"
	"reflect"
	"slices"
	"testing"

	"tricolor/solver/internal/engine/lookahead"
	"tricolor/solver/trace"
)

func (b *builder) edge(v, w int) {
	for c := range 3 {
		if v != w {
			b.forbid(Pair{v, c}, Pair{w, c})
		}
	}
}

// graph adds a random graph, with a hidden coloring if planted.
func (b *builder) graph(n int, degree float64, planted bool) {
	first := len(b.Colors)
	b.variables(n, 0)
	for edges := 0; edges < int(degree*float64(n)/2); {
		if v, w := b.IntN(n), b.IntN(n); !planted || v%3 != w%3 {
			b.edge(first+v, first+w)
			edges++
		}
	}
}

func randomGraph(seed uint64, n int, degree float64, planted bool) *Problem {
	b := newBuilder(seed, 7)
	b.graph(n, degree, planted)
	return &b.Problem
}

// ribbon returns a long ring in which only close variables share constraints.
func ribbon(seed uint64, n int) *Problem {
	b := newBuilder(seed, 8)
	b.variables(n, 0.15)
	for range n * (58 + b.IntN(14)) / 10 {
		v := b.IntN(n)
		w := (v + 1 + b.IntN(4)) % n
		b.forbid(Pair{v, b.IntN(b.Colors[v])}, Pair{w, b.IntN(b.Colors[w])})
	}
	return &b.Problem
}

// parity returns a ring of n rungs in the dual form of a formula. Each rung says
// that three bits have a given sum, so it is solvable exactly if those sums add
// up to an even number, and no rung shows that by itself.
func parity(seed uint64, n int) (p *Problem, solvable bool) { return leakyParity(seed, n, 0) }

// leakyParity leaves out some clauses. Each lets its rung have the wrong sum in one way.
func leakyParity(seed uint64, n, missing int) (p *Problem, solvable bool) {
	b := newBuilder(seed, 9)
	picks, total, leaks := map[[2]int][]Pair{}, 0, false
	for i := range 2 * n {
		bits, sum := [3]int{i, (i + 1) % (2 * n), 2*n + i%n}, b.IntN(2)
		total += sum
		for signs := range 8 {
			if (signs+signs>>1+signs>>2)&1 == sum {
				continue
			}
			if missing > 0 && b.IntN(8*n) < missing {
				leaks = true
				continue
			}
			for c, bit := range bits {
				pick, sign := Pair{len(b.Colors), c}, signs>>c&1
				for _, opposite := range picks[[2]int{bit, 1 - sign}] {
					b.forbid(pick, opposite)
				}
				picks[[2]int{bit, sign}] = append(picks[[2]int{bit, sign}], pick)
			}
			b.variables(1, 0)
		}
	}
	return b.shuffled(), total%2 == 0 || leaks
}

// hiddenCore joins a small graph that may have no coloring to a dense easy one.
func hiddenCore(seed uint64) (p *Problem, want bool) {
	b := newBuilder(seed, 10)
	b.graph(40, 4.6, false)
	want = byTheorem1(&b.Problem)
	b.graph(150, 5, true)
	b.edge(0, 40)
	return b.shuffled(), want
}

func byTheorem1(p *Problem) bool {
	_, ok := Solve(newRun(), p)
	return ok
}

// Brute force cannot reach the sizes at which parts and sweeps begin, so
// the oracle here is Solve, which uses none of them.
func TestFastAgreesOnLargerInstances(t *testing.T) {
	fired, outcomes := map[string]int64{}, map[bool]int{}
	check := func(p *Problem, want bool) {
		t.Helper()
		run := newRun()
		if got := checkRun(t, run, SolveFast, p); got != want {
			t.Fatalf("solvable = %v, want %v\n%s", got, want, text(p))
		}
		outcomes[want]++
		for rule, n := range run.Stats().Rules {
			fired[rule] += n
		}
	}
	for seed := range 60 * *soak {
		for _, p := range []*Problem{
			randomGraph(seed, 40+int(seed%60), 4.6, false), plain(seed, 40, 3, 4), plain(seed, 18, 4, 8), sparse(seed, 40), ribbon(seed, 45),
		} {
			check(p, byTheorem1(p))
		}
		check(parity(seed, 5+int(seed%12)))
		if seed%4 == 0 {
			check(randomGraph(seed, 250, 4.8, true), true)
			check(hiddenCore(seed))
		}
	}
	for _, rule := range []trace.Rule{trace.Cache, trace.Components, trace.Symmetry, trace.LookAhead} {
		if fired[rule.String()] == 0 {
			t.Errorf("%v never fired", rule)
		}
	}
	if outcomes[true] < 80 || outcomes[false] < 80 {
		t.Errorf("lopsided outcomes: %v", outcomes)
	}
}

// Remainders with the same colors but other constraints must not be taken for each other.
func TestTheSweepTellsRemaindersApart(t *testing.T) {
	hits := int64(0)
	for seed := range 120 * *soak {
		p, want := leakyParity(seed, 16+int(seed%8), 1+int(seed%2))
		run := newRun()
		if got := checkRun(t, run, SolveFast, p); got != want {
			t.Fatalf("seed %d: solvable = %v, want %v", seed, got, want)
		}
		hits += run.Stats().Rules["cache"]
	}
	if hits < 100 {
		t.Errorf("only %d remainders came up again", hits)
	}
}

// Where one color lacks some of its constraints, the colors are not interchangeable.
func TestNearlyAGraphIsNoGraph(t *testing.T) {
	outcomes := map[bool]int{}
	for seed := range 300 * *soak {
		b := newBuilder(seed, 12)
		b.graph(24, 5.4, false)
		b.Constraints = slices.DeleteFunc(b.Constraints, func(c [2]Pair) bool { return c[0].Color == int(seed%3) && b.IntN(5) == 0 })
		got := checkRun(t, newRun(), SolveFast, &b.Problem)
		if outcomes[got]++; got != byTheorem1(&b.Problem) {
			t.Fatalf("seed %d: solvable = %v, but Solve disagrees\n%s", seed, got, text(&b.Problem))
		}
	}
	if outcomes[true] < 30 || outcomes[false] < 30 {
		t.Errorf("lopsided outcomes: %v", outcomes)
	}
}

func TestSweepMakesParityLinear(t *testing.T) {
	for seed := range uint64(6) {
		p, want := parity(seed, 40)
		run := newRun()
		if got := checkRun(t, run, SolveFast, p); got != want || run.Nodes() > 2000 {
			t.Errorf("solvable = %v after %d nodes, want %v after at most 2000", got, run.Nodes(), want)
		}
	}
}

func TestBranchingAnywhereAgainstBruteForce(t *testing.T) {
	stronger, refuted := 0, 0
	for seed := range uint64(400) {
		b := newBuilder(seed, 11)
		b.variables(8, 0.2)
		b.scatter(20)
		// Give one pair all the constraints of another.
		for _, c := range b.Constraints {
			if c[0] == (Pair{0, 0}) && c[1].Var != 1 {
				b.forbid(Pair{1, 0}, c[1])
			}
		}
		b.closed[Pair{0, 0}] = true
		b.tighten()
		p, want := &b.Problem, solvable(&b.Problem)
		s := loaded(p)
		in := &s.root
		for _, at := range slices.Collect(in.Live.All()) {
			var split branching
			s.fast.BranchAt(in, at, &split)
			stronger += len(split.StepsOf(1)) - 1
			var solved [2]bool
			for i := range solved {
				start := in.Checkpoint()
				in.Enter(&split, i)
				solved[i] = solveAndLift(t, s, p, start)
			}
			if (solved[0] || solved[1]) != want {
				t.Fatalf("at %d: children solvable = %v, want %v\n%s", at, solved, want, text(p))
			}
			if lookahead.Refutes(&in.Instance, at) {
				if refuted++; solved[0] {
					t.Fatalf("the probe refuted %d, which is in a solution\n%s", at, text(p))
				}
			}
		}
	}
	if stronger < 100 || refuted < 100 {
		t.Errorf("only %d stronger pairs and %d refuted probes", stronger, refuted)
	}
}

func TestObservingLargerRunsChangesNothing(t *testing.T) {
	chain, _ := parity(1, 8)
	for _, p := range []*Problem{chain, ribbon(1, 45), randomGraph(4, 250, 4.8, true), randomGraph(2, 200, 4.7, false)} {
		check, steps := wellFormed(t), 0
		quiet, watched := newRun(), trace.NewRun(context.Background(), func(e trace.Event, describe func() trace.Detail) {
			if steps++; steps%200 == 0 || e.Rule >= trace.Components && e.Rule != trace.LookAhead {
				check(e, describe)
			}
		})
		want, _ := SolveFast(quiet, p)
		got, _ := SolveFast(watched, p)
		if !reflect.DeepEqual(got, want) || !reflect.DeepEqual(watched.Stats(), quiet.Stats()) {
			t.Errorf("watched: %v, unwatched: %v", watched.Stats(), quiet.Stats())
		}
	}
}
