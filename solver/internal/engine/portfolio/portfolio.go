// Package portfolio lets the look-ahead search and the learning search take turns
// on one instance. Turns go by counted work, so a run is the same on every machine.
package portfolio

import (
	"math"

	"tricolor/solver/internal/engine/learn"
	"tricolor/solver/internal/engine/search"
	"tricolor/solver/trace"
)

const (
	// headStart is the work that the look-ahead does before the learner's first turn.
	// It decides small instances within that.
	headStart = 20_000
	// setUpWork is what the look-ahead spends on each constraint before it has a matrix.
	// It is charged ahead, so that the learner can spare it.
	setUpWork = 50
	// mostShare is how many times the look-ahead's work the learner gets at most. So the
	// look-ahead always has a fixed share, and its bound holds up to a constant.
	mostShare = 8
	// After a turn that refutes this much of the look-ahead's tree, the learner gets an eighth of that.
	goodProgress = 0.1
)

// Solve runs lookahead, which reports whether it has found a solution, by turns with
// a learner, on an instance of about size constraints. It returns the learner if that has the answer, and otherwise nil and
// what lookahead reported. Where lookahead does not fit in memory, the learner goes
// on alone.
func Solve(run *trace.Run, size int, lookahead func() bool, newLearner func() *learn.Search) (winner *learn.Search, solved bool) {
	t := turns{newLearner: newLearner}
	overtaken := run.Against(t.take, func() {
		run.Charge(setUpWork * int64(size))
		solved = !run.Stopped() && lookahead()
	})
	if overtaken || run.Recover(search.ErrTooLarge) && t.started().Turn(math.MaxInt64) {
		return t.learner, t.learner.Solution != nil
	}
	return nil, solved
}

// turns is the learner's side of the race.
type turns struct {
	newLearner func() *learn.Search
	learner    *learn.Search
	// allowed is the work that the learner has been given in all.
	allowed int64
	// work and explored are how the look-ahead stood at the last turn.
	work     int64
	explored float64
}

func (t *turns) started() *learn.Search {
	if t.learner == nil {
		t.learner = t.newLearner()
	}
	return t.learner
}

// take is a trace.Rival. The look-ahead's turns grow by a quarter each time.
func (t *turns) take(work int64, explored float64) (next int64, decided bool) {
	if work < headStart {
		return headStart, false
	}
	t.allowed += share(t.started().Struggling(), explored-t.explored, work-t.work)
	t.work, t.explored = work, explored
	return work + work/4, t.learner.Turn(t.allowed)
}

// share returns what the learner gets for some work of the look-ahead.
func share(struggling bool, progress float64, work int64) int64 {
	work *= mostShare
	if struggling {
		work /= 2
	}
	if progress > goodProgress {
		work /= 8
	}
	return work
}
