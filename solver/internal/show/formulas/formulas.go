// Package formulas shows the steps of package sat to a run's observer.
package formulas

import (
	"fmt"
	"slices"

	"tricolor/solver/csp"
	"tricolor/solver/internal/engine/folded"
	"tricolor/solver/internal/instance/constraint"
	"tricolor/solver/internal/instance/formula"
	"tricolor/solver/internal/show/picture"
	"tricolor/solver/internal/show/prose"
	"tricolor/solver/trace"
)

func name(f *formula.Formula, l formula.Literal) string {
	if formula.Value(l) == 1 {
		return "¬" + f.Input.Names[formula.Var(l)]
	}
	return f.Input.Names[formula.Var(l)]
}

// settings writes literals as "a=T and b=F".
func settings(f *formula.Formula, literals []formula.Literal) string {
	return prose.List(len(literals), func(i int) string {
		v := formula.Var(literals[i])
		return f.Input.Names[v] + "=" + f.Input.Colors(v)[formula.Value(literals[i])]
	})
}

// draw draws what was open when so many variables were settled, with values if they are not nil.
func draw(f *formula.Formula, settled int, values []string) *trace.State {
	return picture.Formula(f.Input, values, func(v int) bool { return f.OpenAfter(v, settled) }, func(clause int) ([]int, bool) {
		left, open := f.AppendLeft(nil, clause, settled)
		dimacs := make([]int, len(left))
		for i, l := range left {
			dimacs[i] = formula.DIMACS(l)
		}
		return dimacs, open
	})
}

func variableRefs(literals []formula.Literal) []trace.Ref {
	var refs []trace.Ref
	for _, l := range literals {
		refs = append(refs, trace.VertexRef(formula.Var(l)))
	}
	return refs
}

// clausesWhere names the clauses that are as wanted after the rounds so far.
func clausesWhere(f *formula.Formula, wanted func(width int, open bool) bool) []trace.Ref {
	var refs []trace.Ref
	for i := range f.Input.Clauses {
		if left, open := f.AppendLeft(nil, i, len(f.Settled)); wanted(len(left), open) {
			refs = append(refs, trace.ConstraintRef(i))
		}
	}
	return refs
}

func drawShortClauses(f *formula.Formula) *trace.State {
	short := clausesWhere(f, func(width int, open bool) bool { return open && width <= 2 })
	return picture.Mark(draw(f, len(f.Settled), nil), trace.Matched, short...)
}

func emit(f *formula.Formula, kind trace.Kind, rule trace.Rule, subcase string, describe func() trace.Detail) {
	f.Run.Emit(trace.Event{Kind: kind, Rule: rule, Case: subcase, Size: float64(f.Long)}, describe)
}

// Round shows a round that has just been settled.
func Round(f *formula.Formula, r formula.Round) {
	if !f.Run.Observed() {
		return
	}
	literals := f.Settled[r.From:r.To]
	f.Run.Emit(trace.Event{Kind: trace.Reduce, Rule: r.Rule, Case: r.Case, Size: float64(r.Long)}, func() trace.Detail {
		n, settings := len(literals), settings(f, literals)
		text := fmt.Sprintf("Setting %s makes no open literal false, so it is safe. The clauses that this satisfies go.", settings)
		switch r.Case {
		case "pins":
			text = fmt.Sprintf("%s %s pinned. Satisfied clauses go, and the others lose their false literals.", settings, prose.Pick(n, "is", "are"))
		case "unit":
			text = fmt.Sprintf("A clause with one literal left forces it: %s. Satisfied clauses go, and the others lose their false literals.", settings)
		case "descent":
			text = "Setting the variable that leans most one way, again and again, satisfies every clause here. So no search is needed."
		}
		satisfied := clausesWhere(f, func(_ int, open bool) bool { return !open })
		before := picture.Mark(draw(f, r.From, nil), trace.Removed, satisfied...)
		return trace.Detail{Text: text, State: picture.Mark(before, trace.Used, variableRefs(literals)...), After: draw(f, r.To, nil)}
	})
}

// FalseClause shows that all literals of a clause are false.
func FalseClause(f *formula.Formula, clause int) {
	emit(f, trace.Fail, trace.Forced, "unit", func() trace.Detail {
		return trace.Detail{
			Text:  fmt.Sprintf("Every literal of the clause %s has been forced to be false.", f.Input.ConstraintText(clause)),
			State: picture.Mark(draw(f, len(f.Settled), nil), trace.Conflict, trace.ConstraintRef(clause)),
		}
	})
}

// Contradiction shows that the short clauses leave a variable no value.
func Contradiction(f *formula.Formula, v int) {
	emit(f, trace.Fail, trace.Lemma2, "two-clauses", func() trace.Detail {
		state := drawShortClauses(f)
		return trace.Detail{
			Text:  fmt.Sprintf("By the clauses of two literals alone, %s implies %s, and %[2]s implies %[1]s. No value is left for %[1]s.", name(f, formula.Setting(v, 0)), name(f, formula.Setting(v, 1))),
			State: picture.Mark(state, trace.Conflict, trace.VertexRef(v)),
		}
	})
}

// Dual shows the formula, which has so many short clauses, turning into its dual.
func Dual(f *formula.Formula, d *folded.Problem, short int) {
	if n := short; n > 0 {
		emit(f, trace.Plan, trace.Lemma2, "two-clauses", func() trace.Detail {
			return trace.Detail{
				Text: fmt.Sprintf("%s at most two literals. Such a clause costs nothing: it only says that if one literal is false, the other is true. "+
					"The chains of these implications will become constraints.", prose.Count(n, "clause has", "clauses have")),
				State: drawShortClauses(f),
			}
		})
	}
	emit(f, trace.Translate, trace.Lemma1, "formula", func() trace.Detail {
		text := "Each clause becomes a variable whose colors are its literals: it picks one to make true. Opposite literals forbid each other"
		if short > 0 {
			text += ", and so do any two that the short clauses keep from both being true"
		}
		return trace.Detail{
			Text: text + ".", State: draw(f, len(f.Settled), nil), After: d.State(),
			Facts: []trace.Fact{{Name: "long clauses", Value: float64(d.Clauses())}, {Name: "short clauses", Value: float64(short)}},
		}
	})
}

// Solution shows how the open variables got their values.
func Solution(f *formula.Formula, d *folded.Problem, short int, colors []int) {
	switch {
	case d.Clauses() > 0:
		emit(f, trace.Lift, trace.Lemma1, "formula", func() trace.Detail {
			return trace.Detail{
				Text:  "Make true the literal that each clause picked, and all that it implies. The other variables only have to suit the short clauses.",
				State: picture.Solved(d.State(), colors), After: draw(f, len(f.Settled), f.Values()),
			}
		})
	case short > 0:
		emit(f, trace.Found, trace.Lemma2, "two-clauses", func() trace.Detail {
			return trace.Detail{
				Text:  "No clause has more than two literals left, and their implications hold no contradiction. Following them gives every variable a value.",
				State: draw(f, len(f.Settled), nil), After: draw(f, len(f.Settled), f.Values()),
			}
		})
	default:
		emit(f, trace.Found, trace.NoRule, "", func() trace.Detail {
			return trace.Detail{Text: "No clause is left to satisfy.", State: draw(f, len(f.Settled), f.Values())}
		})
	}
}

// Lifts shows the settled variables coming back, the last round first.
func Lifts(f *formula.Formula) {
	if !f.Run.Observed() {
		return
	}
	values := f.Values()
	for _, r := range slices.Backward(f.Rounds) {
		literals := f.Settled[r.From:r.To]
		f.Run.Emit(trace.Event{Kind: trace.Lift, Rule: r.Rule, Case: r.Case, Size: float64(r.Long)}, func() trace.Detail {
			return trace.Detail{
				Text:  fmt.Sprintf("%s %s back, as settled before.", settings(f, literals), prose.Pick(len(literals), "comes", "come")),
				State: draw(f, r.To, values), After: picture.Mark(draw(f, r.From, values), trace.Used, variableRefs(literals)...),
			}
		})
	}
}

// Labels names the variables of a dual, given the formula's clause for each.
func Labels(f *formula.Formula, d *folded.Problem, clauses []int32) func(variable int) csp.Label {
	return func(v int) csp.Label {
		clause := int(clauses[v])
		label := csp.Label{ID: trace.ConstraintRef(clause), Name: constraint.Name(clause)}
		for _, l := range d.Clause(v) {
			label.Colors = append(label.Colors, name(f, l))
		}
		return label
	}
}
