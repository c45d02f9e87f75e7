package csp

import (
	"context"
	"slices"

	"tricolor/solver/internal/engine/search"
	"tricolor/solver/internal/instance/matrix"
	"tricolor/solver/trace"
)

// Manual is a Problem on which the caller picks each step, among those that the
// solver's own rules find. Colors are known by the IDs of their dots in State.
// It is meant for small problems, and cannot go back: to try another branch,
// make the same moves on a new Manual.
type Manual struct {
	solver *solver
	in     *instance
	// event and detail are the last step that was shown.
	event  trace.Event
	detail trace.Detail
	// undone and merger are the step that Unwind undid last.
	undone matrix.Step
	merger matrix.Merger
}

// Move is one way to apply a rule. It holds until the Manual changes.
type Move struct {
	Rule trace.Rule
	Case string
	// At has the colors that the rule matched, beginning with its subject.
	At []int
	// Branches is 1 if the move needs no choice.
	Branches int

	branching *branching
	step      matrix.Step
	why       search.StepReason
}

// NewManual starts on p, with no reduction made.
func NewManual(p *Problem) (*Manual, error) {
	m := &Manual{}
	m.solver = newSolver(trace.NewRun(context.Background(), func(e trace.Event, describe func() trace.Detail) {
		m.event, m.detail = e, describe()
	}))
	if m.in = &m.solver.root; !m.solver.domain.load(m.in, p, slots) {
		return nil, m.solver.Run.Err()
	}
	return m, nil
}

// State draws the problem as it stands, with the colors taken on the way back.
func (m *Manual) State() *trace.State { return m.in.View().Picture() }

// Dead reports whether some variable has no color left.
func (m *Manual) Dead() bool { return m.in.Dead() }

// Moves lists every place at which a rule fits, whatever other rules fit too. The
// rule is trace.Forced, one of Lemmas 2 to 6, or a branching lemma of §5.
func (m *Manual) Moves(rule trace.Rule) (moves []Move) {
	if m.Dead() {
		return nil
	}
	if reduction, ok := reductions[rule]; ok {
		for v := range m.in.Variables() {
			reduction(m.in, v, func(_ *instance, rule trace.Rule, s matrix.Step, why search.StepReason) bool {
				at := []pair{s.P, s.Q}
				if s.Op == matrix.Use {
					at = at[:1]
				}
				moves = append(moves, Move{Rule: rule, At: m.dots(at), Branches: 1, step: s, why: why})
				return false
			})
		}
		return moves
	}
	m.solver.chooser.start(m.in, &branching{}, func(_ *search.Search, _ *instance, b *branching) bool {
		moves = append(moves, m.move(b))
		return false
	})
	m.solver.chooser.scan(m.in, rule)
	return moves
}

// UseOrDrop returns the branching of Lemma 11 at any color. It is sound there,
// but may cost more than Λ.
func (m *Manual) UseOrDrop(dot int) (move Move, ok bool) {
	for p := range m.in.Live.All() {
		if m.in.View().Dot(p) == dot && !m.Dead() {
			b := &branching{}
			useOrAvoid(m.in, p, b)
			return m.move(b), true
		}
	}
	return Move{}, false
}

// Hint returns a move that is next in the paper's order. There is none at a dead
// end, or when it is time to Finish.
func (m *Manual) Hint() (move Move, ok bool) {
	for _, rule := range []trace.Rule{trace.Forced, trace.Lemma2, trace.Lemma6, trace.Lemma5, trace.Lemma4, trace.Lemma3} {
		if moves := m.Moves(rule); len(moves) > 0 {
			return moves[0], true
		}
	}
	b := &branching{}
	if m.Dead() || !m.solver.chooser.choose(m.in.Trial(), b) {
		return Move{}, false
	}
	return m.move(b), true
}

func (m *Manual) move(b *branching) Move {
	return Move{Rule: b.Rule, Case: b.Subcase, At: m.dots(b.At), Branches: len(b.Children), branching: b.Clone()}
}

func (m *Manual) dots(pairs []pair) []int {
	dots := make([]int, len(pairs))
	for i, p := range pairs {
		dots[i] = m.in.View().Dot(p)
	}
	return dots
}

// Explain returns a move as a step of a trace, without making it. A branch's drop
// includes the free reductions that would follow it. If that is 0, the work
// factor is infinite.
func (m *Manual) Explain(move Move) (trace.Event, trace.Detail) {
	if move.branching == nil {
		m.in.ShowStep(move.Rule, move.step, move.why)
	} else {
		m.solver.WeighUnreduced(m.in, move.branching)
		m.solver.ShowBranching(m.in, move.branching)
	}
	return m.event, m.detail
}

// Apply makes a move, entering the given branch. No reduction follows.
func (m *Manual) Apply(move Move, branch int) {
	if move.branching == nil {
		m.in.Take(move.step, nil)
	} else {
		m.in.Enter(move.branching, branch)
	}
}

// Finish colors what is left by the matching of Lemma 19, and returns a step of
// kind Found or Fail. It does nothing and reports false unless the constraints
// form cliques, which they do when none is left.
func (m *Manual) Finish() (e trace.Event, d trace.Detail, applies bool) {
	if m.Dead() || !allCliques(m.in) {
		return e, d, false
	}
	m.solver.matching.solve(m.in)
	return m.event, m.detail, true
}

// Unwind brings back the variable that left last, after Finish has found colors,
// and lists the colors that it may take. Lift must follow. The list is empty when
// all variables are back.
func (m *Manual) Unwind() (open []int) {
	for m.undone, m.merger = range m.in.Rewind(0) {
		switch m.undone.Op {
		case matrix.Eliminate:
			return m.dots(slices.Collect(unopposed(m.in, m.undone.P.Variable())))
		case matrix.Merge:
			return m.dots([]pair{m.merger.Outside[m.in.Chosen.Of(m.merger.Host()).First()]})
		default:
			return m.dots([]pair{m.undone.P})
		}
	}
	return nil
}

// Lift takes one of the colors that Unwind listed, and explains that step.
func (m *Manual) Lift(dot int) trace.Detail {
	if m.undone.Op == matrix.Eliminate {
		for p := range unopposed(m.in, m.undone.P.Variable()) {
			if m.in.View().Dot(p) == dot {
				m.in.Chosen.Add(p)
				m.in.ShowLift(p, whyLiftEliminated)
				return m.detail
			}
		}
	}
	liftStep(m.in, m.undone, m.merger)
	return m.detail
}

// Solution returns the color of each variable, once all are back.
func (m *Manual) Solution() []int { return m.solver.domain.solution(m.in) }
