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
	// From unstructured glue on, the learner finds little that the look-ahead does not.
	unstructured = 6
	// The look-ahead is advancing if it has refuted this share of what was left of its
	// tree since its work was about a quarter.
	advance = 0.03
	// Having refuted this share of its whole tree meanwhile, it gets as much as the learner.
	racing = 0.3
	// recent is how many turns that is.
	recent = 6
)

// Solve runs lookahead, which reports whether it has found a solution, by turns with
// a learner. The instance has about size constraints, and dual says that lookahead
// works on the dual of a formula. Solve returns the learner if that has the answer,
// and otherwise nil and what lookahead reported. Where lookahead does not fit in
// memory, the learner goes on alone.
func Solve(run *trace.Run, size int, dual bool, lookahead func() bool, newLearner func() *learn.Search) (winner *learn.Search, solved bool) {
	t := turns{newLearner: newLearner, dual: dual}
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
	// work is the look-ahead's at the last turn, and explored its progress at each.
	work     int64
	explored []float64
	// dual says that the look-ahead works on the dual of a formula, at which it is slow.
	dual bool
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
	t.explored = append(t.explored, explored)
	t.allowed, t.work = t.allowed+t.share(work-t.work), work
	return work + work/4, t.started().Turn(t.allowed)
}

// share returns what the learner gets for some work of the look-ahead.
func (t *turns) share(work int64) int64 {
	now, before := t.explored[len(t.explored)-1], t.explored[max(len(t.explored)-1-recent, 0)]
	advancing := now-before > advance*math.Abs(1-before)
	switch {
	case advancing && !t.dual && t.started().Glue() >= unstructured:
		return work / (2 * mostShare)
	case now-before > racing:
		return work
	}
	return work * mostShare
}
