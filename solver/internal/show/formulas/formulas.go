// Package formulas shows the steps of package sat to a run's observer.
package formulas

import (
	"fmt"
	"slices"

	"tricolor/solver/csp"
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

func variable(f *formula.Formula, v int) string {
	return trace.Mention{Node: trace.VertexRef(v)}.Tag(f.Input.Names[v])
}

// settings writes literals as "a=T and b=F".
func settings(f *formula.Formula, literals ...formula.Literal) string {
	firstDots := picture.FirstDots(f.Input)
	return prose.List(len(literals), func(i int) string {
		v, value := formula.Var(literals[i]), formula.Value(literals[i])
		m := trace.Mention{Node: trace.VertexRef(v), Dot: firstDots[v] + value, Color: f.Input.Colors(v)[value]}
		return m.Tag(f.Input.Names[v] + "=" + m.Color)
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

func drawShortClauses(f *formula.Formula) *trace.State {
	var short []trace.Ref
	for i := range f.Input.Clauses {
		if left, open := f.AppendLeft(nil, i, len(f.Settled)); open && len(left) <= 2 {
			short = append(short, trace.ConstraintRef(i))
		}
	}
	return picture.Mark(draw(f, len(f.Settled), nil), trace.Matched, short...)
}

func emit(f *formula.Formula, kind trace.Kind, rule trace.Rule, subcase string, describe func() trace.Detail) {
	f.Run.Emit(trace.Event{Kind: kind, Rule: rule, Case: subcase, Size: float64(f.Long)}, describe)
}

// Contradiction shows that the short clauses leave a variable no value.
func Contradiction(f *formula.Formula, v int) {
	emit(f, trace.Fail, trace.Lemma2, "two-clauses", func() trace.Detail {
		state := drawShortClauses(f)
		return trace.Detail{
			Text: fmt.Sprintf("No value is left for %s. In a clause of two literals, making one false forces the other. "+
				"Following such clauses, %s forces %s, and %[3]s forces %[2]s.", variable(f, v), settings(f, formula.Setting(v, 0)), settings(f, formula.Setting(v, 1))),
			State: picture.Mark(state, trace.Conflict, trace.VertexRef(v)),
		}
	})
}

// Dual shows the formula, which has so many short clauses, turning into its dual.
func Dual(f *formula.Formula, d *formula.Dual, short int) {
	if n := short; n > 0 {
		emit(f, trace.Plan, trace.Lemma2, "two-clauses", func() trace.Detail {
			return trace.Detail{
				Text: fmt.Sprintf("%s at most two literals. Such a clause needs no guess: it only says that if one literal is false, the other must be true. "+
					"What these clauses force will be kept as constraints.", prose.Count(n, "clause has", "clauses have")),
				State: drawShortClauses(f),
			}
		})
	}
	emit(f, trace.Translate, trace.Lemma1, "formula", func() trace.Detail {
		first := d.Label(0)
		_, clause := first.ID.Split()
		text := "Each clause becomes a variable that picks one of its literals to make true, so the literals are its colors. " +
			fmt.Sprintf("For example, %s becomes %s. ", clauseName(f, clause), trace.Mention{Node: first.ID}.Tag(first.Name)) +
			"A constraint keeps two clauses from picking opposite literals"
		if short > 0 {
			text += ", or two that the short clauses keep from both being true"
		}
		return trace.Detail{
			Text: text + ". The formula can be satisfied exactly if every clause can pick.", State: draw(f, len(f.Settled), nil), After: d.State(),
			Facts: []trace.Fact{{Name: "long clauses", Value: float64(d.Clauses())}, {Name: "short clauses", Value: float64(short)}},
		}
	})
}

// Solution shows how the open variables got their values.
func Solution(f *formula.Formula, d *formula.Dual, short int, colors []int) {
	switch {
	case d.Clauses() > 0:
		emit(f, trace.Lift, trace.Lemma1, "formula", func() trace.Detail {
			return trace.Detail{
				Text:  "Make true the literal that each clause picked, and all that it forces. No two picks conflict, so every clause is satisfied.",
				State: picture.Solved(d.State(), colors), After: draw(f, len(f.Settled), f.Values()),
			}
		})
	case short > 0:
		emit(f, trace.Found, trace.Lemma2, "two-clauses", func() trace.Detail {
			return trace.Detail{
				Text:  "Every variable gets a value. No clause has more than two literals left, so making one false forces the other, and following that meets no clash.",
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
				Text: fmt.Sprintf("%s %s back, with the clauses that %s satisfied.", settings(f, literals...),
					prose.Pick(len(literals), "comes", "come"), prose.Pick(len(literals), "it", "they")),
				State: draw(f, r.To, values), After: picture.Mark(draw(f, r.From, values), trace.Used, variableRefs(literals)...),
			}
		})
	}
}

// Labels names the variables of a dual, given the formula's clause for each.
func Labels(f *formula.Formula, d *formula.Dual, clauses []int32) func(variable int) csp.Label {
	return func(v int) csp.Label {
		clause := int(clauses[v])
		label := csp.Label{ID: trace.ConstraintRef(clause), Name: constraint.Name(clause)}
		for _, l := range d.Clause(v) {
			label.Colors = append(label.Colors, name(f, l))
		}
		return label
	}
}
