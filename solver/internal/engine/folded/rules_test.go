package folded

import (
	"reflect"
	"slices"
	"testing"

	"tricolor/solver/measure"
	"tricolor/solver/trace"
)

// loaded returns the instance of p, and calls each before every step on it.
func loaded(t *testing.T, p *Problem, each func(in *instance, e trace.Event)) *instance {
	in := &instance{}
	if !in.load(trace.NewRun(t.Context(), func(e trace.Event, _ func() trace.Detail) { each(in, e) }), p) {
		t.Fatal(in.run.Err())
	}
	return in
}

func ignore(*instance, trace.Event) {}

func (in *instance) solvable() bool { return in.emptied == none && bruteForce(in.remainder()) }

func TestEachReductionAgainstBruteForce(t *testing.T) {
	fired := map[trace.Rule]int{}
	for seed := range 500 * *soak {
		p := tiny(seed)
		want, last := bruteForce(p), trace.NoRule
		in := loaded(t, p, func(in *instance, e trace.Event) {
			if in.solvable() != want {
				t.Fatalf("seed %d: %v changed the answer", seed, last)
			}
			last = e.Rule
			fired[last]++
		})
		if survives := in.reduce(); (survives && in.solvable()) != want {
			t.Fatalf("seed %d: %v changed the answer", seed, last)
		}
	}
	for _, rule := range []trace.Rule{trace.Forced, trace.Lemma2, trace.Lemma4, trace.Lemma5, trace.Lemma6} {
		if fired[rule] < 50 {
			t.Errorf("%v fired %d times", rule, fired[rule])
		}
	}
}

func TestBranchingsAndProbesAgainstBruteForce(t *testing.T) {
	stronger, refuted := 0, 0
	for seed := range 3000 * *soak {
		in := loaded(t, tiny(seed), ignore)
		if !in.reduce() {
			continue
		}
		want, before := in.solvable(), in.clone()
		var p prober
		p.prepare(in)
		for _, l := range slices.Collect(in.live.all()) {
			b := branching{at: l}
			stronger += in.stronger(l).countCommon(in.live) - 1
			var solvable [2]bool
			for i := range solvable {
				start := in.checkpoint()
				solvable[i] = in.reduceChild(&b, i) && in.solvable()
				in.undo(start)
			}
			if (solvable[0] || solvable[1]) != want {
				t.Fatalf("seed %d, literal %d: children solvable = %v, want %v", seed, l, solvable, want)
			}
			if _, emptied := p.probe(in, l); emptied != none {
				if refuted++; solvable[0] {
					t.Fatalf("seed %d: the probe refuted %d, which is in a solution", seed, l)
				}
			}
		}
		if !reflect.DeepEqual(in.remainder().Picks, before.remainder().Picks) || !slices.Equal(in.matrix, before.matrix) || !slices.Equal(in.uses, before.uses) {
			t.Fatalf("seed %d: undoing did not restore the instance", seed)
		}
	}
	if stronger < 100 || refuted < 100 {
		t.Errorf("only %d stronger literals and %d refuted probes", stronger, refuted)
	}
}

// Using a literal removes a clause and narrows four, and dropping it narrows one.
func TestFiveClausesMakeABranchingAffordable(t *testing.T) {
	const narrowing = 1 - measure.Epsilon
	if factor := measure.Factor(1+4*narrowing, narrowing); !measure.WithinLambda(factor) {
		t.Errorf("factor = %v", factor)
	}
	accepted, refused := 0, 0
	for seed := range 200 * *soak {
		b := newBuilder(seed)
		in := loaded(t, b.random(24+int(seed%2)*40, 0, 0, 10, 25, 8).done(40+int(seed%2)*60), ignore)
		if !in.reduce() {
			continue
		}
		for _, l := range slices.Collect(in.live.all()) {
			if !in.affordable(&branching{at: l}) {
				refused++
			} else if accepted++; !measure.WithinLambda(in.weigh(&branching{at: l})) {
				t.Fatalf("seed %d: the branching at %d is above Λ", seed, l)
			}
		}
	}
	if accepted < 100 || refused < 10 {
		t.Errorf("%d accepted and %d refused", accepted, refused)
	}
}

func TestSizeIsThatOfTheUnfoldedDual(t *testing.T) {
	for seed := range uint64(100) {
		in := loaded(t, tiny(seed), func(in *instance, e trace.Event) {
			if want := in.remainder().State().Size; e.Size < want-1e-9 || e.Size > want+1e-9 {
				t.Fatalf("seed %d: size = %v, want %v", seed, e.Size, want)
			}
		})
		in.reduce()
	}
}
