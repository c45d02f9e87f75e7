package sat

import (
	"fmt"
	"slices"

	"tricolor/solver/internal/show/picture"
	"tricolor/solver/internal/show/prose"
	"tricolor/solver/trace"
)

func (f *formula) name(l literal) string {
	if l%2 == 1 {
		return "¬" + f.in.Names[l/2]
	}
	return f.in.Names[l/2]
}

// settings writes literals as "a=T and b=F".
func (f *formula) settings(literals []literal) string {
	return prose.List(len(literals), func(i int) string {
		v := int(literals[i] / 2)
		return f.in.Names[v] + "=" + f.in.Colors(v)[literals[i]%2]
	})
}

// picture draws what is open after some rounds, with values if they are not nil.
func (f *formula) picture(rounds int, values []string) *trace.State {
	return picture.Formula(f.in, values, func(v int) bool { return int(f.round[v]) >= rounds }, func(clause int) ([]int, bool) {
		left, open := f.appendLeft(nil, clause, rounds)
		dimacs := make([]int, len(left))
		for i, l := range left {
			dimacs[i] = dimacsOf(l)
		}
		return dimacs, open
	})
}

func variableRefs(literals []literal) []trace.Ref {
	var refs []trace.Ref
	for _, l := range literals {
		refs = append(refs, trace.VertexRef(int(l/2)))
	}
	return refs
}

// clausesWhere names the clauses that are as wanted after the rounds so far.
func (f *formula) clausesWhere(wanted func(width int, open bool) bool) []trace.Ref {
	var refs []trace.Ref
	for i := range f.in.Clauses {
		if left, open := f.appendLeft(nil, i, len(f.rounds)); wanted(len(left), open) {
			refs = append(refs, trace.ConstraintRef(i))
		}
	}
	return refs
}

func (f *formula) pictureShortClauses() *trace.State {
	short := f.clausesWhere(func(width int, open bool) bool { return open && width <= 2 })
	return picture.Mark(f.picture(len(f.rounds), nil), trace.Matched, short...)
}

func (f *formula) emit(kind trace.Kind, rule trace.Rule, subcase string, describe func() trace.Detail) {
	f.run.Emit(trace.Event{Kind: kind, Rule: rule, Case: subcase, Size: float64(f.long)}, describe)
}

func (f *formula) showRound() {
	if !f.run.Observed() {
		return
	}
	last := len(f.rounds) - 1
	r := f.rounds[last]
	f.run.Emit(trace.Event{Kind: trace.Reduce, Rule: r.rule, Case: r.subcase, Size: float64(r.long)}, func() trace.Detail {
		n, settings := len(r.literals), f.settings(r.literals)
		text := fmt.Sprintf("Setting %s makes no open literal false, so it is safe. The clauses that this satisfies go.", settings)
		switch r.subcase {
		case "pins":
			text = fmt.Sprintf("%s %s pinned. Satisfied clauses go, and the others lose their false literals.", settings, prose.Pick(n, "is", "are"))
		case "unit":
			text = fmt.Sprintf("A clause with one literal left forces it: %s. Satisfied clauses go, and the others lose their false literals.", settings)
		case "descent":
			text = "Setting the variable that leans most one way, again and again, satisfies every clause here. So no search is needed."
		}
		satisfied := f.clausesWhere(func(_ int, open bool) bool { return !open })
		before := picture.Mark(f.picture(last, nil), trace.Removed, satisfied...)
		return trace.Detail{Text: text, State: picture.Mark(before, trace.Used, variableRefs(r.literals)...), After: f.picture(last+1, nil)}
	})
}

func (f *formula) showFalseClause(clause int) {
	f.emit(trace.Fail, trace.Forced, "unit", func() trace.Detail {
		return trace.Detail{
			Text:  fmt.Sprintf("Every literal of the clause %s has been forced to be false.", f.in.ConstraintText(clause)),
			State: picture.Mark(f.picture(len(f.rounds), nil), trace.Conflict, trace.ConstraintRef(clause)),
		}
	})
}

func (f *formula) showContradiction(v int) {
	f.emit(trace.Fail, trace.Lemma2, "two-clauses", func() trace.Detail {
		state := f.pictureShortClauses()
		return trace.Detail{
			Text:  fmt.Sprintf("By the clauses of two literals alone, %s implies %s, and %[2]s implies %[1]s. No value is left for %[1]s.", f.name(literal(2*v)), f.name(literal(2*v+1))),
			State: picture.Mark(state, trace.Conflict, trace.VertexRef(v)),
		}
	})
}

func (f *formula) showDual(d *dual) {
	if n := d.shortCount; n > 0 {
		f.emit(trace.Plan, trace.Lemma2, "two-clauses", func() trace.Detail {
			return trace.Detail{
				Text: fmt.Sprintf("%s at most two literals. Such a clause costs nothing: it only says that if one literal is false, the other is true. "+
					"The chains of these implications will become constraints.", prose.Count(n, "clause has", "clauses have")),
				State: f.pictureShortClauses(),
			}
		})
	}
	f.emit(trace.Translate, trace.Lemma1, "formula", func() trace.Detail {
		text := "Each clause becomes a variable whose colors are its literals: it picks one to make true. Opposite literals forbid each other"
		if d.shortCount > 0 {
			text += ", and so do any two that the short clauses keep from both being true"
		}
		return trace.Detail{
			Text: text + ".", State: f.picture(len(f.rounds), nil), After: d.State(),
			Facts: []trace.Fact{{Name: "long clauses", Value: float64(len(d.long))}, {Name: "short clauses", Value: float64(d.shortCount)}},
		}
	})
}

func (f *formula) showSolution(d *dual, colors []int) {
	switch {
	case len(d.long) > 0:
		f.emit(trace.Lift, trace.Lemma1, "formula", func() trace.Detail {
			return trace.Detail{
				Text:  "Make true the literal that each clause picked, and all that it implies. The other variables only have to suit the short clauses.",
				State: picture.Solved(d.State(), colors), After: f.picture(len(f.rounds), f.values()),
			}
		})
	case d.shortCount > 0:
		f.emit(trace.Found, trace.Lemma2, "two-clauses", func() trace.Detail {
			return trace.Detail{
				Text:  "No clause has more than two literals left, and their implications hold no contradiction. Following them gives every variable a value.",
				State: f.picture(len(f.rounds), nil), After: f.picture(len(f.rounds), f.values()),
			}
		})
	default:
		f.emit(trace.Found, trace.NoRule, "", func() trace.Detail {
			return trace.Detail{Text: "No clause is left to satisfy.", State: f.picture(len(f.rounds), f.values())}
		})
	}
}

func (f *formula) showLifts() {
	if !f.run.Observed() {
		return
	}
	values := f.values()
	for i, r := range slices.Backward(f.rounds) {
		f.run.Emit(trace.Event{Kind: trace.Lift, Rule: r.rule, Case: r.subcase, Size: float64(r.long)}, func() trace.Detail {
			return trace.Detail{
				Text:  fmt.Sprintf("%s %s back, as settled before.", f.settings(r.literals), prose.Pick(len(r.literals), "comes", "come")),
				State: f.picture(i+1, values), After: picture.Mark(f.picture(i, values), trace.Used, variableRefs(r.literals)...),
			}
		})
	}
}
