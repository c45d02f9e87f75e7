package judge

import (
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"tricolor/render"
	"tricolor/solver/csp"
	"tricolor/solver/problem"
	"tricolor/solver/trace"
	"tricolor/web/internal/exercise"
	"tricolor/web/internal/exercise/generate"
)

// The controls of a search. That of a move is playControl and the move as Work.
const (
	playControl = "play:"
	moreControl = "more-rules"
	freeControl = "free-steps"
)

func play(m exercise.Move) string { return playControl + string(exercise.WorkOf([]exercise.Move{m})) }

// algorithmGame is the interface of a run.
type algorithmGame struct {
	*run
	drawing *problem.Instance
	// shortcut offers to take all free steps at once.
	shortcut bool
}

// hand is the tool of a search: the rule picked or -1, the dot picked if the rule
// fits there in several ways, and whether the rare rules are on offer.
type hand struct {
	rule, dot int
	more      bool
}

func parseHand(tool string) hand {
	var h hand
	if _, err := fmt.Sscan(tool, &h.rule, &h.dot, &h.more); err != nil {
		return hand{rule: -1}
	}
	return h
}

func (h hand) String() string { return fmt.Sprint(h.rule, h.dot, h.more) }

func poseAlgorithm(task exercise.Task) (game, error) {
	in, size := task.Drawing, sizeOf(task)
	if in == nil {
		in = generateWithAnswer(task, func(r *generate.Random, yes bool) *problem.Instance {
			if task.Option("problem") == string(problem.Vertex) {
				return generate.SmallGraph(r, size)
			}
			for {
				in := generate.Twisted(r, size)
				if yes {
					in = generate.Covered(r, size, true)
				}
				if solvable(in) == yes && needsBranching(in) {
					return in
				}
			}
		})
	}
	t, err := newTable(in)
	if err != nil {
		return nil, err
	}
	rules := rulebook
	if task.Option("rules") == "basic" {
		rules = basicRules()
	}
	return &algorithmGame{newRun(t, rules), in, task.Option("free") == "button"}, nil
}

// candidates lists the ways in which a rule fits at a dot: with that dot as its
// subject, or failing that as any part of a match that has no single subject.
func (g *algorithmGame) candidates(r rule, dot int) (matches []csp.Move) {
	if r.rule == guessRule {
		return nil
	}
	all := g.manual.Moves(r.rule)
	for _, subjectOnly := range []bool{true, r.rule == trace.Lemma4 || r.rule == trace.Lemma6} {
		for _, m := range all {
			same := func(other csp.Move) bool { return slices.Equal(placeOf(r.rule, other).Args, placeOf(r.rule, m).Args) }
			if (m.At[0] == dot || !subjectOnly && slices.Contains(m.At, dot)) && !slices.ContainsFunc(matches, same) {
				matches = append(matches, m)
			}
		}
		if len(matches) > 0 {
			break
		}
	}
	return matches
}

func (g *algorithmGame) respond(gesture exercise.Gesture, tool *string) ([]exercise.Move, error) {
	h := parseHand(*tool)
	h.dot = 0
	defer func() { *tool = h.String() }()
	if work, ok := strings.CutPrefix(gesture.Control, playControl); ok {
		return exercise.Work(work).Moves()
	}
	if i := slices.IndexFunc(g.rules, func(r rule) bool { return r.control() == gesture.Control }); i >= 0 {
		h.rule, h.more = ruleNumber(g.rules[i].rule), h.more || g.rules[i].rare
		return nil, nil
	}
	switch gesture.Control {
	case moreControl:
		h.more = !h.more
		return nil, nil
	case freeControl:
		return g.freeSteps()
	}
	d := look(g.manual)
	dot := d.dotAt(gesture.On)
	r, picked := ruleOf(h.rule)
	switch {
	case dot == 0:
		return nil, nil
	case g.lifting && d.variable(dot) != d.variable(g.open[0]):
		return nil, fmt.Errorf("it is the turn of %s", d.variable(g.open[0]).Name)
	case g.lifting:
		return moves(opLift, dot), nil
	case !picked:
		return nil, errors.New("pick a rule first")
	}
	switch matches := g.candidates(r, dot); len(matches) {
	case 0:
		return moves(opApply, h.rule, dot), nil
	case 1:
		return []exercise.Move{placeOf(r.rule, matches[0])}, nil
	}
	h.dot = dot
	return nil, nil
}

// freeSteps writes out each step, so that the work does not depend on their order.
func (g *algorithmGame) freeSteps() (steps []exercise.Move, err error) {
	m := g.follow(g.at.path)
	for match, ok := firstFree(m, g.rules); ok && g.shortcut; match, ok = firstFree(m, g.rules) {
		m.Apply(match, 0)
		steps = append(steps, placeOf(match.Rule, match))
	}
	if len(steps) == 0 {
		return nil, errors.New("no free step fits here")
	}
	return steps, nil
}

func (g *algorithmGame) show(sheet *exercise.Sheet) {
	sheet.Question = "Find a solution, or show that there is none, one step at a time. Keep the search tree small."
	if g.dual {
		sheet.Question += " Each clause has become a variable, whose colors are the ways to make it true."
	} else if g.drawing.Kind.IsGraph() && len(g.made) == 0 {
		one, _ := nouns(g.drawing.Kind)
		sheet.Question += " Each " + one + " is a disc with its colors, and a line forbids two colors together."
	}
	sheet.Picture, sheet.Trees = &exercise.Picture{Instance: g.in, State: g.manual.State()}, g.trees()
	if (g.solved() || g.refuted()) && !g.basic() {
		sheet.Bound = g.bound()
	}
	switch {
	case g.solved():
		if values, err := g.solution(); err == nil && !g.dual {
			sheet.Picture = &exercise.Picture{Instance: g.drawing, Marks: render.Marks{Values: values}}
		}
	case g.refuted():
	case g.lifting:
		g.showLifting(sheet)
	case g.choosing():
		g.showBranches(sheet)
	default:
		g.showRules(sheet)
	}
}

func (g *algorithmGame) showLifting(sheet *exercise.Sheet) {
	n := diagram{sheet.Picture.State}.variable(g.open[0])
	n.Mark, sheet.Picks = trace.Matched, exercise.Dots
	if len(g.returned) > 0 {
		sheet.Story = "Back with the color that was taken for it: " + g.list(g.returned) + ". "
	}
	sheet.Story += "Now " + n.Name + " comes back, which left by Lemma 2."
	sheet.Instruction = "Click a color of " + n.Name + " that nothing in use forbids."
}

func (g *algorithmGame) showBranches(sheet *exercise.Sheet) {
	match, _ := matchAt(g.manual, g.at.split)
	_, detail := g.manual.Explain(match)
	sheet.Picture.State, sheet.Story, sheet.Instruction = detail.State, detail.Text, "Choose a branch."
	group := exercise.Group{Label: "Branches", Stacked: true}
	for i, b := range detail.Branches {
		button := exercise.Button{Control: play(move(opBranch, i)), Label: b.Text, Disabled: g.at.children[i] != nil}
		if button.Disabled {
			button.Detail = "failed"
		}
		group.Buttons = append(group.Buttons, button)
	}
	sheet.Groups = []exercise.Group{group}
}

// story tells the latest step, and marks the constraints that it added.
func (g *algorithmGame) story(sheet *exercise.Sheet) {
	path := g.at.path
	switch {
	case g.at.shortage != nil:
		sheet.Story, sheet.Picture.State = g.whyDead(), g.at.shortage.State
	case g.at.exhausted():
		sheet.Story = g.whyDead()
	case len(path) == 0:
	case slices.Equal(g.made[len(g.made)-1].Args, []int{ruleNumber(trace.Lemma19)}):
		sheet.Story = "A matching gives every variable a group of its own, and so a color."
	default:
		last, m := path[len(path)-1], g.follow(path[:len(path)-1])
		before := look(m)
		match, _ := matchAt(m, last.place)
		_, detail := m.Explain(match)
		if sheet.Story = detail.Text; match.Branches > 1 {
			sheet.Story = "In this branch, we " + detail.Branches[last.branch].Text + "."
		}
		for i, l := range sheet.Picture.State.Links {
			if !before.linked(l.From.Dot, l.To.Dot) {
				sheet.Picture.State.Links[i].Mark = trace.Added
			}
		}
	}
}

func (g *algorithmGame) showRules(sheet *exercise.Sheet) {
	g.story(sheet)
	h := parseHand(sheet.Tool)
	turn := exercise.Group{Label: "Then", Buttons: []exercise.Button{{Control: play(move(opBackUp)), Label: "Back up"}, {Control: play(move(opLift)), Label: "Lift"}}}
	if g.at == g.root {
		turn.Buttons[0].Label = "No solution"
	}
	if g.emptied() || g.dead() {
		sheet.Instruction, sheet.Groups = "What now?", []exercise.Group{turn}
		if g.emptied() {
			sheet.Instruction = "No variable is left. What now?"
		}
		return
	}
	sheet.Picks, sheet.Instruction = exercise.Dots, "Pick a rule, and then click its place."
	picked, ok := ruleOf(h.rule)
	if ok {
		sheet.Instruction = "Click " + picked.needs + "."
	}
	if matches := g.candidates(picked, h.dot); len(matches) > 1 {
		ways := exercise.Group{Label: "Ways", Stacked: true}
		for _, m := range matches {
			ways.Buttons = append(ways.Buttons, exercise.Button{Control: play(placeOf(picked.rule, m)), Label: g.list(m.At), Detail: count(m.Branches, "branch", "branches")})
		}
		sheet.Instruction, sheet.Groups = "It fits there in several ways. Pick one.", []exercise.Group{ways}
	}
	sheet.Groups = append(sheet.Groups, append(g.ruleGroups(h), turn)...)
}

func (g *algorithmGame) ruleGroups(h hand) []exercise.Group {
	free, costly := exercise.Group{Label: "Free"}, exercise.Group{Label: "Branch"}
	for _, r := range g.rules {
		button := exercise.Button{Control: r.control(), Label: r.label, Switch: true, On: h.rule == ruleNumber(r.rule)}
		if r.rule.Lemma() > 0 && !g.basic() {
			button.Detail = strconv.Itoa(r.rule.Lemma())
		}
		if r.rule == trace.Lemma19 {
			button.Control, button.Switch = play(move(opApply, ruleNumber(r.rule))), false
		}
		if r.free {
			free.Buttons = append(free.Buttons, button)
		} else if h.more || !r.rare {
			costly.Buttons = append(costly.Buttons, button)
		}
	}
	if g.shortcut {
		free.Buttons = append(free.Buttons, exercise.Button{Control: freeControl, Label: "All that fit"})
	}
	more := exercise.Button{Control: moreControl, Label: "More…"}
	if h.more {
		more.Label = "Fewer"
	}
	if !g.basic() {
		costly.Buttons = append(costly.Buttons, more)
	}
	return []exercise.Group{free, costly}
}

func (g *algorithmGame) judge() finding {
	switch {
	case g.refuted():
		return finding{status: exercise.Right, text: "Every way ends in a dead end, so there is no solution.", evident: true}
	case g.solved():
		if _, err := g.solution(); err != nil {
			return finding{status: exercise.Unfinished, text: err.Error(), evident: true}
		}
		return finding{status: exercise.Right, text: "Every variable is back, and the checker accepts the solution.", evident: true}
	case len(g.made) == 0:
		return finding{status: exercise.Blank, text: "No step has been taken."}
	}
	return finding{status: exercise.Unfinished, text: "The search has not come to an answer."}
}

func (r *run) basic() bool { return len(r.rules) < len(rulebook) }

// next returns a good step: the solver's own, if its rules are all on offer.
func (r *run) next() (rule, csp.Move, bool) {
	match, ok := r.manual.Hint()
	if r.basic() {
		if match, ok = firstFree(r.manual, r.rules); !ok {
			d := look(r.manual)
			guess, _ := ruleOf(ruleNumber(guessRule))
			match, ok = r.manual.UseOrDrop(slices.MaxFunc(d.dots(), func(p, q int) int { return len(d.neighbors(p)) - len(d.neighbors(q)) }))
			return guess, match, ok
		}
	}
	found, _ := ruleOf(ruleNumber(match.Rule))
	return found, match, ok
}

func (g *algorithmGame) hints() []hint {
	press := func(m exercise.Move) []exercise.Gesture { return []exercise.Gesture{{Control: play(m)}} }
	d := look(g.manual)
	switch {
	case g.lifting:
		return []hint{
			{"Follow the lines of its two colors. Does one end at a ringed dot?", spotlight(dotsOf(d.variable(g.open[0]))...), nil},
			{"Nothing in use forbids " + g.name(g.open[0]) + ".", spotlight(g.open[0]), []exercise.Gesture{{On: d.target(g.open[0])}}},
		}
	case g.choosing():
		return []hint{{text: "Any branch will do. If it fails, you come back for the next.", do: press(move(opBranch, slices.Index(g.at.children, nil)))}}
	case g.dead():
		return []hint{{text: g.whyDead() + " This is a dead end.", do: press(move(opBackUp))}}
	case g.emptied():
		return []hint{{text: "With no variable left, this branch succeeds. Lift, to find the colors.", do: press(move(opLift))}}
	}
	r, match, ok := g.next()
	if !ok {
		return []hint{{text: "The constraints fall into groups in which all colors forbid each other. That is a matching problem: Lemma 19, under More.", do: press(move(opApply, ruleNumber(trace.Lemma19)))}}
	}
	do := []exercise.Gesture{{Control: r.control()}, {On: d.target(match.At[0])}}
	if len(g.candidates(r, match.At[0])) > 1 {
		do = append(do, press(placeOf(r.rule, match))...)
	}
	_, detail := g.manual.Explain(match)
	first := fmt.Sprintf("“%s” fits somewhere. Look for %s.", r.label, r.needs)
	if r.rule == guessRule {
		first = "No free step fits, so guess. A color with many constraints does the most."
	}
	return []hint{
		{text: first},
		{fmt.Sprintf("Use “%s” at %s. %s", r.label, g.name(match.At[0]), detail.Text), spotlight(match.At[0]), do},
	}
}
