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
	// unitCost is about how many units of the look-ahead's work take as long as one of the learner's.
	unitCost = 4
	// mostShare is how many times the look-ahead's time the learner gets at most. So the
	// look-ahead always has a fixed share, and its bound holds up to a constant.
	mostShare = 32
	// Past so many constraints, the look-ahead finishes only what is easy or thin.
	large = 3000
	// The look-ahead is advancing if it has refuted this share of what was left of its
	// tree since its work was about a quarter.
	advance = 0.01
	// It is racing if it has refuted this share of its whole tree meanwhile.
	racing = 0.15
	// recent is how many turns that is.
	recent = 6
)

// Solve runs lookahead, which reports whether it has found a solution, by turns with
// a learner. The instance has about size constraints, and slow says that lookahead
// works on a dual, or with more than three colors. Solve returns the learner if that has the answer,
// and otherwise nil and what lookahead reported. Where lookahead does not fit in
// memory, the learner goes on alone.
func Solve(run *trace.Run, size int, slow bool, lookahead func() bool, newLearner func() *learn.Search) (winner *learn.Search, solved bool) {
	t := turns{run: run, newLearner: newLearner, strong: !slow && size <= large}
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
	run        *trace.Run
	newLearner func() *learn.Search
	learner    *learn.Search
	// owed is the look-ahead's work for which the learner has not had its share.
	owed float64
	// work is the look-ahead's at the last turn, and explored its progress at each.
	work     int64
	explored []float64
	// strong says that the look-ahead is the better one if the instance has no structure.
	strong bool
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
	for t.owed, t.work = t.owed+float64(work-t.work), work; t.owed > 0 && !decided && t.run.Err() == nil; {
		before := t.started().Work()
		decided = t.learner.Turn(before + 1)
		t.owed -= float64(unitCost*(t.learner.Work()-before)) / t.share()
	}
	return work + work/4, decided
}

// share returns how many times the look-ahead's time the learner gets.
func (t *turns) share() float64 {
	now, before := t.explored[len(t.explored)-1], t.explored[max(len(t.explored)-1-recent, 0)]
	advancing, plain := now-before > advance*math.Abs(1-before), t.strong && !t.learner.Structured()
	switch {
	case plain && advancing:
		return 0.125
	case now-before > racing:
		return 0.5
	case plain:
		return 1
	}
	return mostShare
}
