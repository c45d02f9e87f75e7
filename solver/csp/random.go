package csp

import (
	"errors"
	"fmt"
	"math"
	"math/rand/v2"
	"slices"

	"tricolor/solver/trace"
)

// ErrTrials stops a randomized run that found no solution. There may still be one.
var ErrTrials = errors.New("no solution found")

// SolveRandom looks for a solution by independent random trials: Lemma 7, or
// Corollary 3 if some variable has more than four colors. When the trials run
// out it stops the run with ErrTrials, so ok is false with a nil run.Err() only
// if the free reductions refute p before any guess.
//
// With trials = 0 it makes twenty times the expected number, up to 10,000.
func SolveRandom(run *trace.Run, p *Problem, rng *rand.Rand, trials int) (colors []int, ok bool) {
	if slices.ContainsFunc(p.Colors, func(d int) bool { return d > slots }) {
		return sampleColors(run, p, rng, trials)
	}
	s := newSearch(run)
	defer s.release()
	in := &s.root
	if !s.domain.load(in, p, 3) {
		return nil, false
	}
	// With Run.First, the first restriction comes before any free reduction.
	raw := run.First == trace.Lemma7 && in.withColors[3] == in.n
	if !raw && !in.reduce() {
		return nil, false
	}
	ok = repeat(run, trials, math.Exp2(in.size()/2), func() bool {
		if raw {
			in.queueAll()
		}
		return s.restrictAtRandom(in, rng)
	})
	if !ok {
		return nil, false
	}
	in.lift(0)
	return s.domain.solution(in), true
}

// repeat runs trials until one succeeds, or stops the run.
func repeat(run *trace.Run, trials int, expected float64, trial func() bool) bool {
	if trials <= 0 {
		trials = int(min(20*math.Ceil(expected), 10_000))
	}
	for range trials {
		if run.Stopped() {
			return false
		}
		if trial() {
			return true
		}
	}
	run.Stop(fmt.Errorf("%w in %d random trials, which does not prove that there is none", ErrTrials, trials))
	return false
}

// restrictAtRandom is one trial of Lemma 7. It enters one of the four
// restrictions at some constraint, and goes on until it succeeds or fails.
func (s *search) restrictAtRandom(in *instance, rng *rand.Rand) bool {
	v := in.firstConstrained()
	if v == noPair {
		return in.reduce() && s.byRules(in)
	}
	if s.mustStop(in) {
		return false
	}
	b := s.push()
	defer s.pop()
	in.restrictions(v, in.firstNeighbor(v), b)
	i := rng.IntN(len(b.children))
	s.run.Count(trace.Lemma7)
	in.showBranching(b)
	return s.visit(in, b, i, func(in *instance) bool { return s.restrictAtRandom(in, rng) })
}

func (in *instance) firstConstrained() pair {
	for p := range in.live.all() {
		if in.degree(p) > 0 {
			return p
		}
	}
	return noPair
}

// restrictions lists the four ways to leave the three-color variables of v and w
// two colors each, with exactly one of v and w among them. Any solution survives
// two of the four, so a trial costs a factor of two for every two variables.
func (in *instance) restrictions(v, w pair, b *branching) {
	b.begin(trace.Lemma7, "", whyRestrict, v, w)
	for _, ends := range [...][2]pair{{v, w}, {w, v}} {
		for other := range in.colors(ends[0].variable()) {
			if other != ends[0] {
				b.child().avoid(other, ends[1])
				b.children[len(b.children)-1].drop = 2
			}
		}
	}
	b.factor = math.Sqrt2
}

func whyRestrict(in *instance, at []pair) string {
	return fmt.Sprintf("%s and %s forbid each other. There are four ways to leave both variables two colors and keep just one of these. "+
		"Any solution survives two of the four, so pick one at random.", in.names(at)...)
}
