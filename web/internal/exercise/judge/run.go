package judge

import (
	"errors"
	"fmt"
	"slices"

	"tricolor/solver/csp"
	"tricolor/solver/problem"
	"tricolor/solver/trace"
	"tricolor/web/internal/exercise"
)

// The moves of a search by hand.
const (
	opApply  = 'A' // a rule and its place, as placeOf writes them
	opBranch = 'B' // the index of a branch
	opBackUp = 'O'
	opLift   = 'L' // nothing to turn back, and then the dot of each variable that Lemma 2 took out
)

// guessRule stands for using or dropping any color, which is no rule of the paper.
const guessRule = trace.NoRule

// ruleNumber is a rule as a move writes it: its lemma, or 1 for a forced color and 0 for a guess.
func ruleNumber(rule trace.Rule) int {
	if rule == trace.Forced {
		return 1
	}
	return rule.Lemma()
}

// placeOf names a match by its subject. Where one subject can have several, the
// next colors and the number of branches tell them apart.
func placeOf(rule trace.Rule, m csp.Move) exercise.Move {
	const witness = 5
	args := []int{ruleNumber(rule), m.At[0]}
	if len(m.At) <= witness && slices.Contains([]trace.Rule{trace.Lemma3, trace.Lemma12, trace.Lemma13, trace.Lemma17, trace.Lemma18}, rule) {
		args = append(append(args, m.At[1:]...), m.Branches)
	}
	return move(opApply, args...)
}

// matchAt returns the match that a move names.
func matchAt(m *csp.Manual, place exercise.Move) (csp.Move, bool) {
	r, _ := ruleOf(place.Args[0])
	if r.rule == guessRule {
		return m.UseOrDrop(place.Args[1])
	}
	for _, match := range m.Moves(r.rule) {
		if slices.Equal(placeOf(r.rule, match).Args, place.Args) {
			return match, true
		}
	}
	return csp.Move{}, false
}

// step is a place, and the branch taken there.
type step struct {
	place  exercise.Move
	branch int
}

// node is a node of the student's search tree.
type node struct {
	parent *node
	// path leads from the start to the node's latest step.
	path []step
	// split is the node's branching, and children has nil for each branch not yet tried.
	split    exercise.Move
	children []*node
	// failed says that the student has backed up from here.
	failed bool
	// shortage shows why Lemma 19 failed here, if it did.
	shortage *trace.Detail
}

// run is a search in which the student takes every step.
type run struct {
	*table
	// rules are those that the student may use.
	rules    []rule
	root, at *node
	manual   *csp.Manual
	made     []exercise.Move

	// lifting is set once a solution is on its way back. Then open has the colors
	// that the variable now returning may take, and is empty when all are back.
	lifting bool
	open    []int
	inUse   set[int]
	// eliminated has the colors of the variables that Lemma 2 took out and that are not back.
	eliminated set[int]
	// returned lists the colors that came back by themselves in the last move.
	returned []int
}

func newRun(t *table, rules []rule) *run {
	root := &node{}
	return &run{table: t, rules: rules, root: root, at: root, manual: t.start(), inUse: set[int]{}}
}

// follow takes some steps from the start.
func (r *run) follow(path []step) *csp.Manual {
	m := r.start()
	for _, s := range path {
		match, _ := matchAt(m, s.place)
		m.Apply(match, s.branch)
	}
	return m
}

func (r *run) dead() bool     { return r.at.shortage != nil || r.at.exhausted() || r.manual.Dead() }
func (r *run) choosing() bool { return slices.Contains(r.at.children, nil) }
func (r *run) emptied() bool  { return !r.lifting && len(r.manual.State().Nodes) == 0 }
func (r *run) solved() bool   { return r.lifting && len(r.open) == 0 }
func (r *run) refuted() bool  { return r.root.failed }

func (r *run) brief() []exercise.Move { return r.made }

func (r *run) apply(m exercise.Move) (said string, err error) {
	const maxMoves = 1500
	switch {
	case len(r.made) >= maxMoves:
		return "", refuse(nil, "This search has taken %d moves, which is the limit. Start over, and use the rules to keep it short.", maxMoves)
	case r.solved() || r.refuted():
		return "", errMove
	case m.Op == opApply && len(m.Args) > 0 && !r.lifting && !r.choosing():
		said, err = r.applyRule(m)
	case r.choosing() && is(m, opBranch, len(r.at.children)) && r.at.children[m.Args[0]] == nil:
		said = r.enter(m.Args[0])
	case is(m, opBackUp) && !r.lifting:
		said, err = r.backUp()
	case is(m, opLift) && !r.lifting:
		said, err = r.turnBack()
	case is(m, opLift, len(r.names)) && r.lifting:
		said, err = r.lift(m.Args[0])
	default:
		return "", errMove
	}
	if err == nil {
		r.made = append(r.made, m)
	}
	return said, err
}

func refuse(illustrate func(*exercise.Sheet), format string, args ...any) error {
	return &misfit{finding{exercise.Wrong, fmt.Sprintf(format, args...), true, illustrate}}
}

func (r *run) applyRule(place exercise.Move) (string, error) {
	rule, known := ruleOf(place.Args[0])
	switch {
	case !known || !slices.Contains(r.rules, rule) || (rule.rule == trace.Lemma19) != (len(place.Args) == 1):
		return "", errMove
	case r.dead():
		return "", refuse(nil, "No rule helps here. %s", r.whyDead())
	case rule.rule == trace.Lemma19:
		return r.match()
	}
	match, ok := matchAt(r.manual, place)
	if !ok {
		return "", r.explainMisfit(rule, place.Args[1])
	}
	if match.Branches > 1 {
		r.at.split, r.at.children = place, make([]*node, match.Branches)
	} else {
		r.manual.Apply(match, 0)
		r.at.path = append(r.at.path, step{place, 0})
	}
	return fmt.Sprintf("%s at %s.", rule.title(), r.name(match.At[0])), nil
}

// match is Lemma 19. The solver says whether there is a matching. Which one is used
// must not depend on the solver, so it is the first in the order of the dots.
func (r *run) match() (string, error) {
	event, detail, applies := r.follow(r.at.path).Finish()
	if !applies {
		return "", r.explainNoCliques()
	}
	if event.Kind == trace.Fail {
		r.at.shortage = &detail
		return "Matching: there is none.", nil
	}
	for _, dot := range look(r.manual).dots() {
		if look(r.manual).variable(dot) == nil {
			continue
		}
		path := append(slices.Clip(r.at.path), step{move(opApply, ruleNumber(guessRule), dot), 0})
		if event, _, applies := r.follow(path).Finish(); applies && event.Kind == trace.Found {
			take(r.manual, dot)
			r.at.path = path
		}
	}
	return "Matching: every variable gets a color.", nil
}

func (r *run) enter(branch int) string {
	parent := r.at
	r.at = &node{parent: parent, path: append(slices.Clip(parent.path), step{parent.split, branch})}
	parent.children[branch] = r.at
	match, _ := matchAt(r.manual, parent.split)
	r.manual.Apply(match, branch)
	return fmt.Sprintf("Went into branch %d.", branch+1)
}

func (r *run) backUp() (string, error) {
	switch {
	case r.choosing():
		return "", refuse(nil, "A branch has not been tried yet, and it may hold a solution.")
	case r.emptied():
		return "", refuse(nil, "No variable is left, so this branch has succeeded. There is no need to try another.")
	case !r.dead():
		return "", refuse(draw(func(d diagram) { d.mark(trace.Matched, d.dots()...) }), "This is not a dead end yet: every variable still has a color.")
	}
	if r.at.failed = true; r.at.parent == nil {
		return "Concluded that there is no solution.", nil
	}
	r.at = r.at.parent
	r.manual = r.follow(r.at.path)
	return "Backed up.", nil
}

// exhausted reports whether every branch of a node has been tried.
func (n *node) exhausted() bool { return n.children != nil && !slices.Contains(n.children, nil) }

func (r *run) whyDead() string {
	if r.at.shortage != nil {
		return r.at.shortage.Text
	}
	for _, n := range r.manual.State().Nodes {
		if len(n.Dots) == 0 {
			return n.Name + " has no color left."
		}
	}
	return "Every branch from here has failed."
}

func (r *run) turnBack() (string, error) {
	switch {
	case r.dead():
		return "", refuse(nil, "There is no solution here to lift. %s", r.whyDead())
	case !r.emptied():
		return "", refuse(draw(func(d diagram) { d.mark(trace.Matched, d.dots()...) }), "There is no solution to lift until no variable is left.")
	}
	m := r.start()
	r.eliminated = set[int]{}
	for _, s := range r.at.path {
		match, _ := matchAt(m, s.place)
		if m.Apply(match, s.branch); match.Rule == trace.Lemma2 {
			r.eliminated[match.At[0]], r.eliminated[match.At[1]] = true, true
		}
	}
	r.manual.Finish()
	r.lifting = true
	r.unwind()
	return "Began to lift.", nil
}

// unwind brings variables back until one needs a choice.
func (r *run) unwind() {
	r.returned = nil
	for r.open = r.manual.Unwind(); len(r.open) > 0 && !r.eliminated[r.open[0]]; r.open = r.manual.Unwind() {
		r.manual.Lift(r.open[0])
		r.inUse[r.open[0]], r.returned = true, append(r.returned, r.open[0])
	}
}

func (r *run) lift(dot int) (string, error) {
	d := look(r.manual)
	returning := dotsOf(d.variable(r.open[0]))
	if !slices.Contains(returning, dot) {
		return "", errMove
	}
	if !slices.Contains(r.open, dot) {
		blockers := slices.DeleteFunc(d.neighbors(dot), func(other int) bool { return !r.inUse[other] })
		return "", refuse(draw(func(d diagram) { d.markLinks(trace.Conflict, dot, blockers...) }), "%s is forbidden by %s, already in use.", r.name(dot), r.list(blockers))
	}
	r.manual.Lift(dot)
	r.inUse[dot] = true
	for _, color := range returning {
		delete(r.eliminated, color)
	}
	r.unwind()
	return "Lifted " + r.name(dot) + ".", nil
}

// solution returns the lifted colors, after the checker has passed them.
func (r *run) solution() ([]string, error) {
	values := make([]string, len(r.in.Names))
	for v, c := range r.manual.Solution() {
		values[v] = r.in.Colors(v)[c]
	}
	if err := r.in.Check(values); err != nil {
		return nil, errors.Join(errors.New("this is a fault in Tricolor"), err)
	}
	return values, nil
}

// needsBranching reports whether neither a free reduction nor Lemma 19 fits.
func needsBranching(in *problem.Instance) bool {
	t, err := newTable(in)
	if err != nil {
		return false
	}
	m := t.start()
	_, free := firstFree(m, rulebook)
	_, _, matching := m.Finish()
	return !free && !matching
}

// firstFree returns a free reduction that fits, among some rules.
func firstFree(m *csp.Manual, rules []rule) (csp.Move, bool) {
	for _, r := range rules {
		if !r.free {
			break
		}
		if matches := m.Moves(r.rule); len(matches) > 0 {
			return matches[0], true
		}
	}
	return csp.Move{}, false
}
