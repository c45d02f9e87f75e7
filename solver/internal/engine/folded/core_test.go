package folded

import (
	"slices"
	"testing"

	"tricolor/solver/trace"
)

// coreOf returns the core that a search finds for p, as a problem, or nil.
func coreOf(t *testing.T, p *Problem, fired map[string]int64) *Problem {
	t.Helper()
	in := loaded(t, p, ignore)
	s, start := &search{run: in.run}, in.checkpoint()
	s.core.deadEnds = shortestPause
	if !in.reduce() {
		s.core.startAt(in.emptied)
	} else if s.inParts(in, s.byLookAhead) {
		return nil
	}
	if s.core.undo(in, start, &s.lookAhead.prober); !s.core.known {
		return nil
	}
	for rule, n := range in.run.Stats().Rules {
		fired[rule] += min(n, 1)
	}
	b := newBuilder(0)
	b.fresh(len(in.uses) / 2)
	for _, c := range s.core.clauses {
		b.clause(in.colors(c)...)
	}
	for _, c := range s.core.conflicts {
		if !in.row(c[0]).has(c[1]) {
			t.Fatalf("the core has the conflict %v, and the problem does not", c)
		}
		if slices.Contains(b.Picks, c[0]) && slices.Contains(b.Picks, c[1]) {
			b.Conflicts = append(b.Conflicts, c)
		}
	}
	return &b.Problem
}

// tree returns a formula with a small refutation, or one that nearly has, among idle clauses.
func tree(seed uint64) *Problem {
	const n = 60
	b := newBuilder(seed).random(n, 0, 0, 70, 20)
	var grow func(path []Literal, depth int)
	grow = func(path []Literal, depth int) {
		if depth == 0 {
			if b.IntN(12) > 0 {
				b.clause(path[b.IntN(len(path)-2):]...)
			}
			return
		}
		l := Literal(2 * b.IntN(n))
		for slices.Contains(path, l) || slices.Contains(path, l^1) {
			l = Literal(2 * b.IntN(n))
		}
		grow(append(slices.Clone(path), l), depth-1)
		grow(append(slices.Clone(path), l^1), depth-1)
	}
	grow(nil, 4)
	grow(nil, 5)
	return b.done(int(seed % 2 * 12))
}

func TestCoresHaveNoSolution(t *testing.T) {
	fired := map[string]int64{}
	for seed := range 3000 * *soak {
		if core := coreOf(t, tiny(seed), fired); core != nil && bruteForce(core) {
			t.Fatalf("seed %d: the core has a solution", seed)
		}
	}
	for seed := range 600 * *soak {
		hidden := newBuilder(seed).random(70, 0, 0, 150, 60)
		hidden.parity(2)
		for _, p := range []*Problem{tree(seed), newBuilder(seed).random(20, 0, 4, 70, 30).done(6), hidden.done(int(seed % 3 * 10))} {
			if core := coreOf(t, p, fired); core != nil && unfoldedAnswer(t, core) {
				t.Fatalf("seed %d: the core has a solution", seed)
			}
		}
	}
	for _, rule := range []trace.Rule{
		trace.Forced, trace.Lemma2, trace.Lemma4, trace.Lemma6, trace.Lemma11, trace.LookAhead, trace.Components, trace.Backjump,
	} {
		if fired[rule.String()] < 20 {
			t.Errorf("%v is behind only %d cores", rule, fired[rule.String()])
		}
	}
}

// guarded returns an easy formula with a few parity problems, each of which is
// void if some literal of the formula is true.
func guarded(seed uint64) *Problem {
	b := newBuilder(seed).random(60, 0, 0, 200, 40)
	for range 6 {
		ring, guard := newBuilder(b.Uint64()), Literal(b.IntN(120))
		ring.parity(3)
		first := b.fresh(ring.Variables)
		for c := range ring.Clauses() {
			l := ring.Clause(c)
			b.clause(first+l[0], first+l[1], first+l[2], guard)
		}
	}
	return b.done(0)
}

func TestBackjumpsKeepTheAnswer(t *testing.T) {
	jumped := map[bool]int{}
	for seed := range 100 * *soak {
		p := guarded(seed)
		in := loaded(t, p, ignore)
		s := &search{run: in.run}
		s.core.deadEnds = shortestPause
		got := in.reduce() && s.inParts(in, s.byLookAhead)
		if got != unfoldedAnswer(t, p) {
			t.Fatalf("seed %d: solvable = %v", seed, got)
		}
		if in.run.Stats().Rules["backjump"] > 0 {
			jumped[got]++
		}
	}
	if jumped[true] < 5 || jumped[false] < 5 {
		t.Errorf("jumped, by outcome, %v times", jumped)
	}
}
