package csp

import (
	"fmt"
	"slices"
	"strings"

	"tricolor/solver/internal/show/picture"
	"tricolor/solver/trace"
)

// The functions here tell the observer what the search does. Whatever they need
// to change, they change in a clone.

func (in *instance) observed() bool { return !in.quiet && in.run.Observed() }

func (in *instance) emit(e trace.Event, describe func() trace.Detail) {
	e.Size = in.size()
	in.run.Emit(e, describe)
}

// say shows a step that has only a sentence and a picture.
func (in *instance) say(kind trace.Kind, rule trace.Rule, text string) {
	in.sayCase(kind, rule, "", text)
}

func (in *instance) sayCase(kind trace.Kind, rule trace.Rule, subcase, text string) {
	if in.observed() {
		in.emit(trace.Event{Kind: kind, Rule: rule, Case: subcase}, func() trace.Detail {
			return trace.Detail{Text: text, State: in.picture(nil)}
		})
	}
}

func (in *instance) showChains(p *Problem, width int) {
	in.emit(trace.Event{Kind: trace.Translate, Rule: trace.ManyColors}, func() trace.Detail {
		return trace.Detail{
			Text: fmt.Sprintf("Each variable with more than %d colors becomes a chain of smaller ones. "+
				"The colors < and > say that the real color lies to that side, and facing ones forbid each other.", width),
			State: p.State(), After: in.picture(nil),
		}
	})
}

func (in *instance) showReduction(rule trace.Rule, s step, why explainer) {
	in.emit(trace.Event{Kind: trace.Reduce, Rule: rule}, func() trace.Detail {
		text, matched := why(in, s.p, s.q)
		pivots := slices.Collect(in.colors(s.p.variable()))
		if s.op == useBoth {
			pivots = append(pivots, s.q)
		}
		before := in.picture(in.markSteps(marks{}.set(trace.Matched, matched...), []step{s}), pivots...)
		after := in.clone()
		after.take(s, nil)
		return trace.Detail{Text: text, State: before, After: picture.MarkAdded(before, after.picture(nil))}
	})
}

// showBranching shows a Split, or a Reduce if there is just one child.
func (in *instance) showBranching(b *branching) {
	if !in.observed() {
		return
	}
	e := trace.Event{Kind: trace.Reduce, Rule: b.rule, Case: b.subcase}
	if len(b.children) > 1 {
		e.Kind, e.Factor = trace.Split, b.factor
	}
	in.emit(e, func() trace.Detail {
		detail := trace.Detail{Text: b.why(in, b.at)}
		if len(b.children) == 1 {
			detail.State, detail.After = in.childPictures(b, 0)
			return detail
		}
		detail.State = in.picture(in.configuration(b), b.pivots()...)
		for i, c := range b.children {
			before, after := in.childPictures(b, i)
			detail.Branches = append(detail.Branches,
				trace.Branch{Text: in.childText(b, i), Drop: c.drop, Dead: c.dead, State: before, After: after})
		}
		return detail
	})
}

// configuration marks what a branching matched, and what its children's colors forbid.
func (in *instance) configuration(b *branching) marks {
	m := in.markSteps(marks{}, b.steps)
	for p := range m {
		m[p] = trace.Matched
	}
	return m.set(trace.Matched, b.at...)
}

// pivots lists the pairs that a branching matched or uses.
func (b *branching) pivots() []pair {
	pairs := slices.Clone(b.at)
	for _, s := range b.steps {
		if s.op == use {
			pairs = append(pairs, s.p)
		}
	}
	return pairs
}

// childPictures draws the choices of child i, and the instance just after them.
func (in *instance) childPictures(b *branching, i int) (before, after *trace.State) {
	before = in.picture(in.markSteps(marks{}.set(trace.Matched, b.at...), b.stepsOf(i)), b.pivots()...)
	child := in.clone()
	child.enter(b, i)
	return before, picture.MarkAdded(before, child.picture(nil))
}

// childText sums up a child, such as "drop v=R, use w=G".
func (in *instance) childText(b *branching, i int) string {
	var phrases []string
	for steps := b.stepsOf(i); len(steps) > 0; {
		op := steps[0].op
		var pairs []pair
		for ; len(steps) > 0 && steps[0].op == op; steps = steps[1:] {
			pairs = append(pairs, steps[0].p)
		}
		switch op {
		case avoid:
			phrases = append(phrases, "drop "+in.listed(pairs))
		case combine:
			phrases = append(phrases, "merge "+in.listedVariables(b.merger.outside[:]))
		case use, useBoth, eliminate:
			phrases = append(phrases, "use "+in.listed(pairs))
		}
	}
	return strings.Join(phrases, ", ")
}

func (in *instance) showEnter(b *branching, i int) {
	if !in.observed() {
		return
	}
	in.emit(trace.Event{Kind: trace.Enter, Rule: b.rule, Case: b.subcase, Child: i}, func() trace.Detail {
		before, after := in.childPictures(b, i)
		return trace.Detail{
			Text:  fmt.Sprintf("Branch %d of %d: %s.", i+1, len(b.children), in.childText(b, i)),
			State: before, After: after,
		}
	})
}

func (in *instance) showEmptied() {
	if in.observed() {
		in.say(trace.Fail, trace.NoRule, in.label(in.emptied).Name+" has no color left. This is a dead end.")
	}
}

func (in *instance) showLift(p pair, why func(*instance, pair) string) {
	if !in.observed() {
		return
	}
	in.emit(trace.Event{Kind: trace.Lift}, func() trace.Detail {
		return trace.Detail{Text: why(in, p), State: in.picture(marks{p: trace.Used})}
	})
}

func whyUsed(in *instance, p pair) string {
	return fmt.Sprintf("%s comes back with the color that it was given, %s.", in.variableName(p), in.colorName(p))
}
