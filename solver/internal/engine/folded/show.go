package folded

import (
	"fmt"
	"slices"

	"tricolor/solver/csp"
	"tricolor/solver/internal/show/picture"
	"tricolor/solver/internal/show/prose"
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
func (in *instance) say(kind trace.Kind, rule trace.Rule, subcase, text string) {
	if in.observed() {
		in.emit(trace.Event{Kind: kind, Rule: rule, Case: subcase}, func() trace.Detail {
			return trace.Detail{Text: text, State: in.picture(marks{})}
		})
	}
}

func (in *instance) showReduction(s step) {
	in.emit(trace.Event{Kind: trace.Reduce, Rule: s.rule}, func() trace.Detail {
		text, m := in.explain(s)
		before, after := in.picture(m), in.clone()
		after.perform(s)
		return trace.Detail{Text: text, State: before, After: picture.MarkAdded(before, after.picture(marks{}))}
	})
}

// explain describes a step before it is taken.
func (in *instance) explain(s step) (string, marks) {
	if s.rule == trace.Lemma2 {
		return in.explainElimination(s.clause)
	}
	name := in.name(s.literal)
	switch s.rule {
	case trace.Forced:
		return fmt.Sprintf("%s has only %s left. Take it in every clause that has it, and remove every color that it forbids.",
			in.label(s.clause).Name, name), in.markUse(s.literal)
	case trace.Lemma4:
		m := in.markClause(s.clause, s.better)
		m.here[s.literal] = trace.Removed
		return fmt.Sprintf("Whatever forbids %s also forbids %s. %s could use the first in place of the second, so drop %[2]s there.",
			in.name(s.better), name, in.label(s.clause).Name), m
	case trace.Lemma5:
		return fmt.Sprintf("Nothing forbids %s, so take it in every clause that has it.", name), in.markUse(s.literal)
	case trace.Lemma6:
		m := marks{clause: s.clause, here: marking(trace.Matched, in.colors(s.clause)...), everywhere: marking(trace.Removed, s.literal)}
		return fmt.Sprintf("%s forbids every color of %s, so no clause can use it.", name, in.label(s.clause).Name), m
	}
	var l prober
	if in.live.has(s.literal) {
		l.prepare(in)
		l.probe(in, s.literal)
	}
	m := marks{everywhere: marking(trace.Matched)}
	for _, f := range l.forced {
		m.everywhere[f.literal] = trace.Matched
	}
	m.everywhere[s.literal] = trace.Removed
	return fmt.Sprintf("Using %s would force one color after another, until some clause had none. Drop it everywhere.", name), m
}

func (in *instance) explainElimination(c int32) (string, marks) {
	a, b := in.colors(c)[0], in.colors(c)[1]
	text := fmt.Sprintf("%s can only be %s or %s. It can leave and be colored last, "+
		"if no color that forbids the one is used together with a color that forbids the other.", in.label(c).Name, in.name(a), in.name(b))
	m := in.markClause(c, a, b)
	both := slices.DeleteFunc(slices.Collect(in.neighbors(a)), func(l Literal) bool { return !in.row(b).has(l) })
	for _, l := range both {
		m.everywhere[l] = trace.Removed
	}
	if n := len(both); n > 0 {
		text += fmt.Sprintf(" %s %s both, so %s.", in.names(both), prose.Pick(n, "forbids", "forbid"), prose.Pick(n, "it goes", "they go"))
	}
	return text, m
}

func (in *instance) showBranching(b branching) {
	if !in.observed() {
		return
	}
	factor := in.weigh(&b)
	in.emit(trace.Event{Kind: trace.Split, Rule: trace.Lemma11, Case: "literal", Factor: factor}, func() trace.Detail {
		m, forbidden := in.markUse(b.at), int32(0)
		for l := range in.neighbors(b.at) {
			m.everywhere[l], forbidden = trace.Matched, forbidden+in.uses[l]
		}
		m.everywhere[b.at] = trace.Matched
		detail := trace.Detail{State: in.picture(m), Text: fmt.Sprintf("%s forbids %s. Either use it in every clause that has it, or drop it from them all.",
			in.name(b.at), prose.Count(int(forbidden), "color", "colors"))}
		for i, drop := range b.drops {
			child := in.describeChild(b.at, i)
			child.Drop, child.Dead = drop, b.dead[i]
			detail.Branches = append(detail.Branches, child)
		}
		return detail
	})
}

func (in *instance) describeChild(at Literal, i int) trace.Branch {
	child := in.clone()
	text, m := "use "+in.name(at), in.markUse(at)
	if i > 0 {
		dropped := slices.Collect(child.stronger(at).all())
		text, m = "drop "+in.names(dropped), marks{everywhere: marking(trace.Removed, dropped...)}
	}
	child.enter(at, i)
	return trace.Branch{Text: text, State: in.picture(m), After: child.picture(marks{})}
}

func (in *instance) showEnter(at Literal, i int) {
	if !in.observed() {
		return
	}
	in.emit(trace.Event{Kind: trace.Enter, Rule: trace.Lemma11, Case: "literal", Child: i}, func() trace.Detail {
		child := in.describeChild(at, i)
		return trace.Detail{Text: fmt.Sprintf("Branch %d of 2: %s.", i+1, child.Text), State: child.State, After: child.After}
	})
}

func (in *instance) showEmptied() {
	if in.observed() {
		in.say(trace.Fail, trace.NoRule, "", in.label(in.emptied).Name+" has no color left. This is a dead end.")
	}
}

func (in *instance) showUnfolding(dual *csp.Problem) {
	if in.observed() {
		in.emit(trace.Event{Kind: trace.Translate, Rule: trace.Translation, Case: "unfold"}, func() trace.Detail {
			return trace.Detail{
				Text:  "The literals that are left are too rare for Lemma 11. From here on each occurrence stands for itself, and all the paper's rules apply.",
				State: in.picture(marks{}), After: dual.State(),
			}
		})
	}
}

// showLift shows that l is taken, by the eliminated clause c or by a step that used it.
func (in *instance) showLift(l Literal, c int32) {
	if !in.observed() {
		return
	}
	in.emit(trace.Event{Kind: trace.Lift}, func() trace.Detail {
		if c == none {
			return trace.Detail{
				Text:  fmt.Sprintf("The clauses that took %s come back with it.", in.name(l)),
				State: in.picture(marks{everywhere: marking(trace.Used, l)}),
			}
		}
		return trace.Detail{
			Text:  fmt.Sprintf("%s comes back with two colors. Nothing in use forbids %s, so take it.", in.label(c).Name, in.name(l)),
			State: in.picture(marks{clause: c, here: marking(trace.Used, l)}),
		}
	})
}
