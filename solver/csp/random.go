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
	s := newSolver(run)
	defer s.release()
	in := &s.root
	if !s.domain.load(in, p, 3) {
		return nil, false
	}
	raw := restrictsFirst(in)
	if !raw && !reduce(in) {
		return nil, false
	}
	ok = repeat(run, trials, math.Exp2(in.Size()/2), func() bool {
		if raw {
			in.QueueAll()
		}
		return s.restrictAtRandom(in, rng)
	})
	if !ok {
		return nil, false
	}
	lift(in, 0)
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
func (s *solver) restrictAtRandom(in *instance, rng *rand.Rand) bool {
	v := firstConstrained(in)
	if v == noPair {
		return reduce(in) && s.byRules(in)
	}
	if s.MustStop(in) {
		return false
	}
	b := s.Push()
	defer s.Pop()
	restrictions(in, v, in.FirstNeighbor(v), b)
	i := rng.IntN(len(b.Children))
	s.Run.Count(trace.Lemma7)
	s.ShowBranching(in, b)
	return s.Visit(in, b, i, func(in *instance) bool { return s.restrictAtRandom(in, rng) })
}

func firstConstrained(in *instance) pair {
	for p := range in.Live.All() {
		if in.Degree(p) > 0 {
			return p
		}
	}
	return noPair
}

// restrictions lists the four ways to leave the three-color variables of v and w
// two colors each, with exactly one of v and w among them. Any solution survives
// two of the four, so a trial costs a factor of two for every two variables.
func restrictions(in *instance, v, w pair, b *branching) {
	b.Begin(trace.Lemma7, "", whyRestrict, v, w)
	for _, ends := range [...][2]pair{{v, w}, {w, v}} {
		for other := range in.Colors(ends[0].Variable()) {
			if other != ends[0] {
				b.Child().Avoid(other, ends[1])
				b.Children[len(b.Children)-1].Drop = 2
			}
		}
	}
	b.Factor = math.Sqrt2
}

func whyRestrict(in view, at []pair) string {
	return fmt.Sprintf("%s and %s forbid each other. There are four ways to drop one color from each variable so that just one of these two "+
		"stays. Any solution survives two of the four, so pick one at random. Both variables will then have two colors, and can "+
		"leave.",
		in.Names(at)...)
}
