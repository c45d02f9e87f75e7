package csp

import (
	"context"
	"errors"
	"math/rand/v2"
	"slices"
	"testing"

	"tricolor/solver/internal/instance/matrix"
	"tricolor/solver/trace"
)

func TestASolutionSurvivesExactlyTwoRestrictions(t *testing.T) {
	in := &loaded(&Problem{Colors: []int{3, 3}}).root
	for v := range in.Colors(0) {
		for w := range in.Colors(1) {
			var b branching
			restrictions(in, v, w, &b)
			for x := range in.Colors(0) {
				for y := range in.Colors(1) {
					survived := 0
					for i := range b.Children {
						if !slices.ContainsFunc(b.StepsOf(i), func(s matrix.Step) bool { return s.P == x || s.P == y }) {
							survived++
						}
					}
					want := 2
					if x == v && y == w {
						want = 0
					}
					if len(b.Children) != 4 || survived != want {
						t.Errorf("constraint %d–%d: %d, %d survive %d of %d restrictions, want %d of 4", v, w, x, y, survived, len(b.Children), want)
					}
				}
			}
		}
	}
}

func TestRandomTrialsAreOneSided(t *testing.T) {
	fired := map[string]int64{}
	gaveUp := 0
	for seed := range uint64(200) {
		for _, p := range []*Problem{plain(seed, 10, 3, 3), plain(seed, 7, 2, 4), plain(seed, 5, 3, 6), sparse(seed, 6)} {
			run := newRun()
			if seed < 10 {
				run = trace.NewRun(context.Background(), wellFormed(t))
				run.First = trace.Rule(seed%2) * trace.Lemma7
			}
			colors, ok := SolveRandom(run, p, rand.New(rand.NewPCG(seed, 0)), 0)
			if ok != solvable(p) {
				t.Fatalf("ok = %v, err = %v\n%s", ok, run.Err(), text(p))
			}
			rules := run.Stats().Rules
			fired["lemma7"] += rules["lemma7"]
			fired["corollary3"] += rules["corollary3"]
			switch guessed := rules["lemma7"]+rules["corollary3"] > 0; {
			case ok:
				checkSolution(t, p, colors)
			case guessed != errors.Is(run.Err(), ErrTrials):
				t.Fatalf("guessed = %v, but err = %v", guessed, run.Err())
			case guessed:
				gaveUp++
			}
		}
	}
	if fired["lemma7"] == 0 || fired["corollary3"] == 0 || gaveUp == 0 {
		t.Errorf("fired %v, gave up %d times", fired, gaveUp)
	}
}

func TestTheSeedFixesTheRun(t *testing.T) {
	p := sparse(3, 30)
	solutions := map[string]bool{}
	for seed := range uint64(8) {
		a, _ := SolveRandom(newRun(), p, rand.New(rand.NewPCG(seed, 0)), 0)
		b, _ := SolveRandom(newRun(), p, rand.New(rand.NewPCG(seed, 0)), 0)
		if !slices.Equal(a, b) {
			t.Errorf("seed %d gave %v and %v", seed, a, b)
		}
		solutions[text(&Problem{Colors: a})] = true
	}
	if len(solutions) < 2 {
		t.Error("all seeds gave one solution")
	}
}
