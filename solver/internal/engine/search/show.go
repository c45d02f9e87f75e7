package search

import (
	"fmt"
	"slices"

	"tricolor/solver/internal/instance/matrix"
	"tricolor/solver/internal/show/matrixview"
	"tricolor/solver/trace"
)

// The functions here tell the observer what the search does, and leave the
// instance as they found it.

// Reason says why a rule is right at the pairs that it matched.
type Reason func(in matrixview.View, at []pair) string

// StepReason says why a step at p and q is right, before it is taken, and lists
// the pairs that this rests on.
type StepReason func(in matrixview.View, p, q pair) (string, []pair)

// Observed reports whether the steps on this instance are shown.
func (in *Instance) Observed() bool {
	return (in.mode == searching || in.mode == replaying) && in.Run.Observed()
}

// View returns an observed instance with its names.
func (in *Instance) View() matrixview.View {
	return matrixview.View{Instance: &in.Instance, Labels: in.Labels}
}

func (in *Instance) emit(e trace.Event, describe func(matrixview.View) trace.Detail) {
	e.Size = in.Size()
	in.Run.Emit(e, func() trace.Detail { return describe(in.View()) })
}

// Say shows a step that has only a sentence and the instance as it is.
func (in *Instance) Say(kind trace.Kind, rule trace.Rule, subcase, text string) {
	if in.Observed() {
		in.emit(trace.Event{Kind: kind, Rule: rule, Case: subcase}, func(v matrixview.View) trace.Detail {
			return trace.Detail{Text: text, State: v.Picture()}
		})
	}
}

// ShowLoaded shows how a problem, drawn by given, became this observed instance.
func (in *Instance) ShowLoaded(e trace.Event, text string, given func() *trace.State) {
	in.emit(e, func(v matrixview.View) trace.Detail {
		return trace.Detail{Text: text, State: given(), After: v.Picture()}
	})
}

// ShowStep shows one step on an observed instance, before it is taken.
func (in *Instance) ShowStep(rule trace.Rule, s matrix.Step, why StepReason) {
	in.emit(trace.Event{Kind: trace.Reduce, Rule: rule}, func(v matrixview.View) (d trace.Detail) {
		match := matrixview.Match{Pivots: slices.Collect(in.Colors(s.P.Variable()))}
		if s.Op == matrix.UseBoth {
			match.Pivots = append(match.Pivots, s.Q)
		}
		d.Text, match.Pairs = why(v, s.P, s.Q)
		d.State, d.After = v.Change(match, []matrix.Step{s}, nil)
		d.Text += v.Effects(d.State, d.After)
		return d
	})
}

// ShowBranching shows a Split, or a Reduce if there is just one child.
func (s *Search) ShowBranching(in *Instance, b *Branching) {
	if !in.Observed() {
		return
	}
	if b.Factor == 0 {
		s.weighFrom(in, b, 0, previewing)
	}
	e := trace.Event{Kind: trace.Reduce, Rule: b.Rule, Case: b.Subcase}
	if len(b.Children) > 1 {
		e.Kind, e.Factor = trace.Split, b.Factor
	}
	in.emit(e, func(v matrixview.View) trace.Detail {
		d := trace.Detail{Text: b.Why(v, b.At)}
		if len(b.Children) == 1 {
			d.State, d.After = b.pictures(v, 0)
			d.Text += " Now " + v.Choices(b.StepsOf(0), &b.merger) + "." + v.Leaving(b.StepsOf(0)) + v.Effects(d.State, d.After)
			return d
		}
		d.State = v.Configuration(b.match(), b.steps)
		for i, c := range b.Children {
			branch := trace.Branch{Text: v.Choices(b.StepsOf(i), &b.merger), Drop: c.Drop, Dead: c.Dead}
			branch.State, branch.After = b.pictures(v, i)
			d.Branches = append(d.Branches, branch)
		}
		return d
	})
}

// match has as pivots the pairs that a branching matched or uses.
func (b *Branching) match() matrixview.Match {
	m := matrixview.Match{Pairs: b.At, Pivots: slices.Clone(b.At)}
	for _, s := range b.steps {
		if s.Op == matrix.Use {
			m.Pivots = append(m.Pivots, s.P)
		}
	}
	return m
}

func (b *Branching) pictures(v matrixview.View, child int) (before, after *trace.State) {
	return v.Change(b.match(), b.StepsOf(child), &b.merger)
}

// ShowEnter shows the choices of child i, before they are made.
func (in *Instance) ShowEnter(b *Branching, i int) {
	if !in.Observed() {
		return
	}
	in.emit(trace.Event{Kind: trace.Enter, Rule: b.Rule, Case: b.Subcase, Child: i}, func(v matrixview.View) (d trace.Detail) {
		d.Text = fmt.Sprintf("Branch %d of %d: %s.", i+1, len(b.Children), v.Choices(b.StepsOf(i), &b.merger))
		d.State, d.After = b.pictures(v, i)
		d.Text += v.Leaving(b.StepsOf(i)) + v.Effects(d.State, d.After)
		return d
	})
}

// showDead plays out a child that weighing has refuted already.
func (s *Search) showDead(in *Instance, b *Branching, i int) {
	if !in.Observed() {
		return
	}
	start := in.Checkpoint()
	in.mode = replaying
	in.ShowEnter(b, i)
	s.reduceChild(in, b, i)
	in.mode = searching
	in.Undo(start)
}

func (in *Instance) showEmptied() {
	in.emit(trace.Event{Kind: trace.Fail}, func(v matrixview.View) trace.Detail {
		return trace.Detail{Text: v.VariableName(in.Emptied().Slot(0)) + " has no color left, so the choices that led here cannot be part of a solution. This is a dead end.", State: v.Picture()}
	})
}

// ShowLift shows that a variable is back with the color p.
func (in *Instance) ShowLift(p pair, why func(matrixview.View, pair) string) {
	if in.Observed() {
		in.emit(trace.Event{Kind: trace.Lift}, func(v matrixview.View) trace.Detail {
			return trace.Detail{Text: why(v, p), State: v.Using(p)}
		})
	}
}

// ShowMatching shows a step of Lemma 19 on an observed instance.
func (in *Instance) ShowMatching(kind trace.Kind, subcase string, m matrixview.Matching, why Reason) {
	in.emit(trace.Event{Kind: kind, Rule: trace.Lemma19, Case: subcase}, func(v matrixview.View) trace.Detail {
		if kind == trace.Translate {
			return trace.Detail{Text: why(v, m.Crowd), State: v.Picture(), After: v.Cliques(m)}
		}
		return trace.Detail{Text: why(v, m.Crowd), State: v.Cliques(m)}
	})
}
