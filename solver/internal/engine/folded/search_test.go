package folded

import (
	"context"
	"errors"
	"reflect"
	"slices"
	"testing"

	"tricolor/solver/csp"
	"tricolor/solver/internal/testkit/tracecheck"
	"tricolor/solver/measure"
	"tricolor/solver/trace"
)

func checkSolution(t *testing.T, p *Problem, colors []int) {
	t.Helper()
	picked := map[Literal]bool{}
	for c := range p.Clauses() {
		picked[p.Clause(c)[colors[c]]] = true
	}
	for _, c := range p.Conflicts {
		if picked[c[0]] && picked[c[1]] {
			t.Fatalf("the solution has both of %v", c)
		}
	}
}

// tally checks runs, and counts what happened in them.
type tally struct {
	fired    map[string]int64
	outcomes map[bool]int
}

func newTally() *tally { return &tally{map[string]int64{}, map[bool]int{}} }

func (c *tally) check(t *testing.T, seed uint64, p *Problem, want bool) *trace.Run {
	t.Helper()
	run := trace.NewRun(t.Context(), nil)
	colors, ok := Solve(run, p)
	stats := run.Stats()
	if ok != want || run.Err() != nil || !measure.WithinLambda(stats.MaxWorkFactor) {
		t.Fatalf("seed %d: solvable = %v, want %v; %v; %v", seed, ok, want, run.Err(), stats)
	}
	if c.outcomes[ok]++; ok {
		checkSolution(t, p, colors)
	}
	for rule, n := range stats.Rules {
		c.fired[rule] += n
	}
	return run
}

func (c *tally) expect(t *testing.T, each int, rules ...trace.Rule) {
	t.Helper()
	if c.outcomes[true] < each || c.outcomes[false] < each {
		t.Errorf("lopsided outcomes: %v", c.outcomes)
	}
	for _, rule := range rules {
		if c.fired[rule.String()] == 0 {
			t.Errorf("%v never fired", rule)
		}
	}
}

func TestSolveAgreesWithBruteForce(t *testing.T) {
	c := newTally()
	for seed := range 3000 * *soak {
		p := tiny(seed)
		c.check(t, seed, p, bruteForce(p))
	}
	c.expect(t, 500, trace.Lemma11, trace.LookAhead)
}

// rare returns a problem in which no literal repeats or has many conflicts.
func rare(seed uint64) *Problem {
	b := newBuilder(seed)
	for range 12 {
		first := b.fresh(3)
		b.clause(first, first+2, first+4)
	}
	for range 2 {
		for order := b.Perm(len(b.Picks)); len(order) > 0; order = order[2:] {
			b.Conflicts = append(b.Conflicts, [2]Literal{b.Picks[order[0]], b.Picks[order[1]]})
		}
	}
	return &b.Problem
}

// band returns a formula whose clauses join only close variables.
func band(seed uint64, n int) *Problem {
	b := newBuilder(seed)
	b.fresh(n)
	for range 29 * n / 10 {
		first, near := b.IntN(n-5), b.Perm(6)
		b.clause(Literal(2*(first+near[0])+b.IntN(2)), Literal(2*(first+near[1])+b.IntN(2)), Literal(2*(first+near[2])+b.IntN(2)))
	}
	for range n / 2 {
		first, near := b.IntN(n-5), b.Perm(6)[:4]
		b.clause(Literal(2*(first+near[0])), Literal(2*(first+near[1])+1), Literal(2*(first+near[2])), Literal(2*(first+near[3])+1))
	}
	return b.done(0)
}

// unfoldedAnswer is the oracle where DPLL takes too long, or conflicts are at random.
func unfoldedAnswer(t *testing.T, p *Problem) bool {
	_, ok := csp.SolveFast(trace.NewRun(t.Context(), nil), p.unfold(0))
	return ok
}

func TestSolveAgreesOnLargerInstances(t *testing.T) {
	c := newTally()
	for seed := range 40 * *soak {
		for _, p := range []*Problem{
			newBuilder(seed).random(40, 0, 0, 170).done(0),
			newBuilder(seed).random(22, 0, 3, 30, 80, 60, 30).done(0),
			newBuilder(seed).random(14, 0, 0, 52).random(14, 0, 0, 52).done(0),
			rare(seed),
		} {
			c.check(t, seed, p, byDPLL(p))
		}
		for _, p := range []*Problem{
			newBuilder(seed).random(90, 0, 0, 385).done(0), newBuilder(seed).random(25, 0, 3, 30, 80, 60, 30).done(10), band(seed, 100),
		} {
			c.check(t, seed, p, unfoldedAnswer(t, p))
		}
	}
	for seed := range 4 * *soak {
		p := newBuilder(seed).random(140, 0, 0, 600).done(0)
		c.check(t, seed, p, unfoldedAnswer(t, p))
	}
	c.expect(t, 50, trace.Components, trace.Cache, trace.Restart, trace.Translation)
}

func TestSweepMakesParityLinear(t *testing.T) {
	c := newTally()
	for seed := range 12 * *soak {
		b := newBuilder(seed)
		want := b.parity(50)
		if run := c.check(t, seed, b.done(0), want); run.Nodes() > 2000 {
			t.Errorf("seed %d: %d nodes", seed, run.Nodes())
		}
	}
	c.expect(t, 3, trace.Cache)
}

// hiddenCore ties a small parity problem to a large and easy formula, which looks
// the better place to branch.
func hiddenCore(seed uint64) (p *Problem, solvable bool) {
	b := newBuilder(seed).random(200, 0, 0, 600, 200)
	core := b.fresh(0)
	solvable = b.parity(6)
	b.clause(0, 2, core)
	return b.done(0), solvable
}

func TestBackjumpsFindAHiddenCore(t *testing.T) {
	c := newTally()
	for seed := range 12 * *soak {
		p, want := hiddenCore(seed)
		if run := c.check(t, seed, p, want); run.Nodes() > 1000 {
			t.Errorf("seed %d: %d nodes", seed, run.Nodes())
		}
	}
	c.expect(t, 3, trace.Backjump)
}

// Whichever leaf a detour starts at, and however it ends, the answer stands.
func TestDetoursKeepTheAnswer(t *testing.T) {
	ends := map[string]int{}
	for seed := range 150 * *soak {
		p := newBuilder(seed).random(45+int(seed%3)*15, 0, 0, 195+int(seed%3)*64).done(0)
		in := loaded(t, p, ignore)
		s := &search{run: in.run}
		got := in.reduce() && s.withDetours(in, func(in *instance) bool {
			s.detours.patience = 4 << (seed % 6)
			s.detours.first -= s.detours.patience - int64(seed%5/3)
			solved := s.byLookAhead(in)
			switch d := s.detours; {
			case d.solution != nil:
				ends["solved"]++
			case d.decided:
				ends["refuted"]++
			case s.run.Stats().Rules["restart"] > 0:
				ends["gave up"]++
			}
			return solved
		})
		if got != unfoldedAnswer(t, p) || s.run.Err() != nil {
			t.Fatalf("seed %d: solvable = %v, %v", seed, got, s.run.Err())
		}
		if got {
			in.lift(0)
			checkSolution(t, p, in.solution())
		}
	}
	if len(ends) < 3 {
		t.Errorf("detours ended so: %v", ends)
	}
}

func TestTracesAreWellFormedAndChangeNothing(t *testing.T) {
	ring := newBuilder(1)
	ring.parity(12)
	core, _ := hiddenCore(1)
	problems := []*Problem{ring.done(0), core, newBuilder(2).random(160, 0, 0, 700).done(0), newBuilder(3).random(12, 0, 0, 44).random(12, 0, 0, 44).done(0)}
	for seed := range uint64(40) {
		problems = append(problems, tiny(seed), rare(seed))
	}
	shown := map[string]int{}
	for i, p := range problems {
		steps, own := []tracecheck.Step{}, map[string]int{}
		watched := trace.NewRun(t.Context(), func(e trace.Event, describe func() trace.Detail) {
			step := tracecheck.Step{Event: e}
			if own[string(e.Kind)+step.Name()]++; p.Clauses() < 50 || own[string(e.Kind)+step.Name()] <= 2 {
				step.Detail = describe()
				steps = append(steps, step)
				shown[string(e.Kind)+" "+step.Name()]++
			}
		})
		quiet := trace.NewRun(t.Context(), nil)
		want, _ := Solve(quiet, p)
		got, _ := Solve(watched, p)
		if !slices.Equal(got, want) || !reflect.DeepEqual(watched.Stats(), quiet.Stats()) {
			t.Fatalf("problem %d: watched: %v, unwatched: %v", i, watched.Stats(), quiet.Stats())
		}
		for _, step := range steps {
			if err := tracecheck.CheckStep(formula(p), step); err != nil {
				t.Fatalf("problem %d, %q: %v", i, step.Text, err)
			}
		}
	}
	for _, kind := range []string{
		"reduce lemma4/", "reduce lemma6/", "reduce look_ahead/", "split lemma11/literal", "fail cache/", "fail backjump/", "lift /",
		"plan components/", "plan restart/beliefs", "translate translation/unfold",
	} {
		if shown[kind] == 0 {
			t.Errorf("never shown: %s, in %v", kind, shown)
		}
	}
}

// A picture of the folded instance is one of the dual that it stands for.
func TestPicturesShowTheUnfoldedDual(t *testing.T) {
	links := func(state *trace.State) map[[2]trace.End]bool {
		all := map[[2]trace.End]bool{}
		for _, l := range state.Links {
			all[[2]trace.End{l.From, l.To}] = true
		}
		return all
	}
	for seed := range uint64(20) {
		p := newBuilder(seed).random(10, 0, 2, 20, 5).done(0)
		got, want := loaded(t, p, ignore).picture(marks{}), p.State()
		if !reflect.DeepEqual(got.Nodes, want.Nodes) || !reflect.DeepEqual(links(got), links(want)) || len(got.Links) != len(want.Links) {
			t.Fatalf("seed %d: the pictures differ", seed)
		}
	}
}

func TestAHugeDualIsSolvedFoldedAndDrawnWithoutConstraints(t *testing.T) {
	p := newBuilder(1).random(8, 0, 0, 6000).done(0)
	newTally().check(t, 1, p, false)
	for _, state := range []*trace.State{p.State(), loaded(t, p, ignore).picture(marks{})} {
		if len(state.Nodes) != p.Clauses() || len(state.Links) > 0 {
			t.Errorf("%d nodes and %d links", len(state.Nodes), len(state.Links))
		}
	}
	if run := trace.NewRun(t.Context(), nil); p.Unfold(run) != nil || !errors.Is(run.Err(), csp.ErrTooLarge) {
		t.Errorf("unfolding it: %v", run.Err())
	}
}

func TestAStoppedRunProvesNothing(t *testing.T) {
	for limit := 1; limit < 3000; limit += limit/2 + 1 {
		ctx, stop := context.WithCancel(t.Context())
		steps := 0
		run := trace.NewRun(ctx, func(trace.Event, func() trace.Detail) {
			if steps++; steps == limit {
				stop()
			}
		})
		if _, ok := Solve(run, newBuilder(1).random(200, 0, 0, 900).done(0)); ok || !errors.Is(run.Err(), context.Canceled) {
			t.Errorf("stopped at step %d: ok = %v, err = %v", limit, ok, run.Err())
		}
		stop()
	}
}

func TestTooManyVariablesStopTheRun(t *testing.T) {
	b := newBuilder(1)
	for b.Variables <= maxLiterals/2 {
		first := b.fresh(3)
		b.clause(first, first+2, first+4)
	}
	run := trace.NewRun(t.Context(), nil)
	if _, ok := Solve(run, &b.Problem); ok || !errors.Is(run.Err(), csp.ErrTooLarge) {
		t.Errorf("ok = %v, err = %v", ok, run.Err())
	}
}
