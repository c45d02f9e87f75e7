package learn

import (
	"math"
	"math/bits"
	"slices"

	"tricolor/solver/problem"
	"tricolor/solver/trace"
)

// Search decides one problem, in as many turns as its caller likes. It counts and
// shows its guesses as nodes below the run's current one.
type Search struct {
	// Solution is set by the turn that finds one.
	Solution []int

	run     *trace.Run
	formula *formula
	// graph is set if the formula stems from one.
	graph *graphEncoding
	// item and color give a variable and one of its choices their numbers in the input.
	input *problem.Instance
	item  func(v int) int
	color func(v, choice int) int

	*solver
	// record is the proof, if one is kept.
	record *proof
	walk   *walk
	// walkedAt is the work of the search when the walk last had its turn.
	walkedAt int64
	view     *view

	conflicts, restarts int64
	simplified          bool
	// forgetAt is the number of learned clauses at which half are next forgotten.
	forgetAt int
	// usualGlue is a running mean over many conflicts.
	usualGlue float64
}

const (
	// restartUnit is the conflicts between restarts, times a term of Luby's sequence.
	restartUnit = 50
	// fading is how much a conflict counts, to the next. Where there is structure, it pays to
	// stay close to the latest.
	fading, closeFading = 0.95, 0.8
	// Up to this glue, learned clauses show that there is structure.
	structuredGlue = 5.5
	// The search keeps fewestKept learned clauses, and keptGrowth more for each root of
	// its conflicts.
	fewestKept, keptGrowth = 1000, 20
	// Simplifying may take simplifyWork times the formula's size. It waits for a restart
	// at which the search has done a tenth of that, and had simplifyAfter conflicts.
	simplifyWork, simplifyAfter = 200, 100
	// Above highGlue, learned clauses rule out little.
	highGlue = 12
)

// Work returns how much the search has done, in units of about one clause looked at.
func (s *Search) Work() int64 {
	switch {
	case s.solver == nil:
		return 0
	case s.walk == nil:
		return s.work
	}
	return s.work + s.walk.work
}

// Structured reports whether learned clauses usually rest on few guesses, so that the search
// gains much from each conflict.
func (s *Search) Structured() bool { return s.usualGlue < structuredGlue }

// Turn searches until about so much Work is done in all, or the run stops. It
// reports whether the problem is decided.
func (s *Search) Turn(until int64) (decided bool) {
	if s.run.Err() != nil {
		return false
	}
	if s.solver == nil {
		s.start()
	}
	for !s.refuted && s.Solution == nil {
		if s.Work() >= until || s.run.Stopped() {
			return false
		}
		if s.descend(); !s.refuted && s.Solution == nil {
			s.wander()
		}
	}
	return true
}

func (s *Search) start() {
	s.solver, s.forgetAt = newSolver(s.formula, s.record), fewestKept
	if s.run.Observed() {
		s.view = newView(s)
	}
	if s.graph != nil && len(s.graph.fixed) > 0 {
		s.run.Count(trace.Symmetry)
	}
}

// descend guesses and learns until it is time to restart, and then takes back all guesses.
func (s *Search) descend() {
	s.restarts++
	restartAt := s.conflicts + restartUnit*luby(s.restarts)
	defer s.goBack(0)
	for {
		conflict := s.propagate()
		s.view.showPropagation(conflict)
		switch {
		case s.refuted, conflict != nil && s.level() == 0:
			s.refuted = true
			return
		case conflict != nil:
			s.resolve(conflict)
		case s.level() == 0 && !s.simplified && s.conflicts >= simplifyAfter && s.work > simplifyWork/10*s.formula.size():
			s.simplify()
		case s.level() == 0 && s.learned >= s.forgetAt:
			s.forget()
			s.forgetAt = max(fewestKept+keptGrowth*int(math.Sqrt(float64(s.conflicts))), s.learned*5/4)
		case s.conflicts >= restartAt || s.learned >= s.forgetAt || s.run.Stopped():
			s.view.showRestart()
			return
		case !s.guessNext():
			s.restoreEliminated()
			s.Solution = s.colors(func(c lit) bool { return s.value[c] > 0 })
			s.view.showFound(false)
			return
		}
	}
}

func (s *Search) simplify() {
	s.simplified = true
	s.eliminate(s.formula, simplifyWork*s.formula.size())
	s.run.Count(trace.Elimination)
	s.view.showSimplified()
}

// luby returns the ith of 1, 1, 2, 1, 1, 2, 4, 1, …, counted from 1.
func luby(i int64) int64 {
	for {
		half := int64(1) << (bits.Len64(uint64(i)) - 1)
		if i == 2*half-1 {
			return half
		}
		i -= half - 1
	}
}

// guessNext guesses the most active open bit, and reports whether there was one. If its
// variable can have just one color, that is the guess. Any other bit gets the value that it had last.
func (s *Search) guessNext() bool {
	for len(s.order.heap) > 0 {
		l := lit(2 * s.order.pop())
		if s.value[l] != 0 || s.gone[l.bit()] {
			continue
		}
		if s.phase[l.bit()] < 0 && !s.formula.isExclusive(s.formula.choicesOf(int(s.formula.owner[l.bit()]))) {
			l = l.not()
		}
		s.run.Descend()
		s.run.Survived()
		s.guess(l)
		return true
	}
	return false
}

func (s *Search) resolve(conflict []lit) {
	s.conflicts++
	s.now++
	clause, glue := s.analyze(conflict)
	s.run.Count(trace.Backjump)
	level := s.backLevel(clause)
	s.view.showLearned(clause, level)
	s.goBack(level)
	s.learn(clause, glue)
	if s.Structured() {
		s.order.fade(closeFading)
	} else {
		s.order.fade(fading)
	}
	s.usualGlue += (float64(glue) - s.usualGlue) / float64(min(s.conflicts, 4096))
}

func (s *Search) goBack(level int32) {
	for range s.level() - level {
		s.run.Ascend()
	}
	s.backtrack(level)
}

// wander gives the walk its turn. It gets little while learning goes well.
func (s *Search) wander() {
	if s.walk == nil {
		var excluded []lit
		for _, l := range s.trail {
			excluded = append(excluded, l.not())
		}
		s.walk = newWalk(s.formula, excluded)
	}
	work := s.work - s.walkedAt
	if s.walkedAt = s.work; s.usualGlue <= highGlue {
		work /= 6
	}
	if s.walk.run(work) {
		s.run.Count(trace.Walk)
		s.Solution = s.colors(func(c lit) bool { return s.walk.made[s.formula.owner[c.bit()]] == c })
		s.view.showFound(true)
	}
}

// colors returns the color of the first choice of each variable that is made.
func (s *Search) colors(made func(lit) bool) []int {
	colors := make([]int, s.formula.variables())
	for v := range colors {
		if colors[v] = slices.IndexFunc(s.formula.choicesOf(v), made); s.graph != nil {
			colors[v] = int(s.graph.colors[int(s.formula.first[v])+colors[v]])
		}
	}
	return colors
}
