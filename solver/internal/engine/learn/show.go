package learn

import (
	"slices"

	"tricolor/solver/internal/instance/coloring"
	"tricolor/solver/internal/show/learning"
)

// view reports the steps of an observed search to a board. A nil view does nothing.
type view struct {
	*Search
	board *learning.Board
	// claims has the meaning of each lit.
	claims []learning.Claim
	// shown is how much of the trail the board has.
	shown int
	// learnedPairs has the clauses of two that were learned, in both orders.
	learnedPairs map[[2]lit]bool
}

func newView(s *Search) *view {
	f := s.formula
	v := &view{Search: s, claims: make([]learning.Claim, 2*f.bits), learnedPairs: map[[2]lit]bool{}}
	items := make([]int, f.variables())
	for x := range items {
		items[x] = s.item(x)
		for i, c := range f.choicesOf(x) {
			v.claims[c] = learning.Claim{Item: items[x], Color: s.color(x, i), Takes: true}
			if !isBoolean(f.choicesOf(x)) {
				v.claims[c.not()] = learning.Claim{Item: items[x], Color: s.color(x, i)}
			}
		}
	}
	v.board = learning.New(s.run, s.input, items)
	return v
}

// showPropagation shows what is new on the trail. A color that is lost to a
// neighbor's goes with the step in which that was taken.
func (v *view) showPropagation(conflict []lit) {
	if v == nil {
		return
	}
	var steps []learning.Step
	stepOf := map[lit]int{}
	for _, l := range v.trail[v.shown:] {
		step := learning.Step{Claim: v.claims[l]}
		why := v.causes[l.bit()].reason
		switch {
		case why == guessed:
			step.Cause, step.Losses = v.unforced(l)
		case why >= 0:
			step.Cause, step.Because = v.causeOf(v.lits(why)), v.denied(v.lits(why)[1:])
		default:
			other := lit(^why)
			step.Cause, step.Because = v.causeOf([]lit{l, other}), v.denied([]lit{other})
			if i, ok := stepOf[other.not()]; ok && step.Cause != learning.Remembered && !step.Takes {
				if step.Item != steps[i].Item {
					steps[i].Losses = append(steps[i].Losses, step.Claim)
				}
				continue
			}
		}
		stepOf[l], steps = len(steps), append(steps, step)
	}
	for _, step := range steps {
		v.board.Take(step)
	}
	if v.shown = len(v.trail); conflict != nil {
		v.board.DeadEnd(v.causeOf(conflict), v.denied(conflict))
	}
}

// unforced says why a lit with no reason holds, and which colors were left out for its sake.
func (v *view) unforced(l lit) (cause learning.Cause, losses []learning.Claim) {
	x := int(v.formula.owner[l.bit()])
	switch {
	case v.causes[l.bit()].level > 0:
		return learning.Guessed, nil
	case v.conflicts > 0:
		return learning.Remembered, nil
	case v.graph == nil:
		return learning.Given, nil
	case len(v.formula.choicesOf(x)) > 1:
		return learning.OnlyPlace, nil
	case v.graph.pin[x] == coloring.None:
		return learning.LastColor, nil
	}
	for _, c := range v.graph.leftOut(x) {
		losses = append(losses, learning.Claim{Item: c.Var, Color: c.Color})
	}
	if len(v.graph.fixed) > 0 {
		return learning.Symmetry, losses
	}
	return learning.Given, losses
}

func (v *view) causeOf(clause []lit) learning.Cause {
	first := v.claims[clause[0]]
	allColors := len(clause) == len(v.formula.choicesOf(int(v.formula.owner[clause[0].bit()])))
	switch {
	case allColors && !slices.ContainsFunc(clause, func(l lit) bool { return v.claims[l].Item != first.Item || !v.claims[l].Takes }):
		return learning.LastColor
	case len(clause) == 2 && v.learnedPairs[[2]lit(clause)], len(clause) > 2 && v.isLearned(clause):
		return learning.Remembered
	case v.simplified:
		return learning.Derived
	case v.graph != nil && first.Takes:
		return learning.OnlyPlace
	}
	return learning.Given
}

// isLearned tells by its place in the arena.
func (v *view) isLearned(clause []lit) bool { return cap(v.arena)-cap(clause) > v.given }

// denied returns the claims that make some lits false.
func (v *view) denied(lits []lit) []learning.Claim {
	claims := make([]learning.Claim, len(lits))
	for i, l := range lits {
		claims[i] = v.claims[l.not()]
	}
	return claims
}

func (v *view) showLearned(clause []lit, level int32) {
	if v == nil {
		return
	}
	if len(clause) == 2 {
		v.learnedPairs[[2]lit(clause)], v.learnedPairs[[2]lit{clause[1], clause[0]}] = true, true
	}
	v.board.Learn(v.denied(clause), int(level))
	v.shown = int(v.guesses[level])
}

func (v *view) showSimplified() {
	if v != nil {
		clear(v.learnedPairs)
		v.board.Simplify(v.eliminated.bits)
	}
}

func (v *view) showRestart() {
	if v != nil && len(v.guesses) > 0 {
		v.board.Restart()
		v.shown = int(v.guesses[0])
	}
}

func (v *view) showFound(walked bool) {
	if v == nil {
		return
	}
	solution := make([]learning.Claim, len(v.Solution))
	for x, color := range v.Solution {
		if v.graph != nil {
			color = v.graph.g.IndexInInput(x, color)
		}
		solution[x] = learning.Claim{Item: v.item(x), Color: color, Takes: true}
	}
	v.board.Found(solution, walked)
}
