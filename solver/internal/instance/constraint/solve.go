// Package constraint is §2 of the paper for general CSPs: it turns constraints of
// any arity into constraints on pairs, directly or through the dual.
package constraint

import (
	"fmt"
	"slices"

	"tricolor/solver/csp"
	"tricolor/solver/internal/show/picture"
	"tricolor/solver/internal/show/prose"
	"tricolor/solver/problem"
	"tricolor/solver/trace"
)

// Solver decides a CSP whose constraints are on pairs, as csp.Solve does.
type Solver func(run *trace.Run, p *csp.Problem) (colors []int, ok bool)

// Solve decides a CSP by the translation from (a,b) to (max(a,b),2).
func Solve(run *trace.Run, in *problem.Instance, solve Solver) (values []string, ok bool) {
	return system{in, trace.VertexRef, trace.ConstraintRef}.solve(run, solve)
}

// system is a CSP, with the IDs that its parts have in the trace.
type system struct {
	*problem.Instance
	variable, constraint func(i int) trace.Ref
}

func (s system) picture(values []string) *trace.State {
	return picture.Constraints(s.Instance, values, s.variable, s.constraint)
}

func (s system) solve(run *trace.Run, solve Solver) (values []string, ok bool) {
	t := s.translate()
	changed := len(t.wide) > 0 || t.forbidden > 0
	if changed {
		run.Count(trace.Translation)
		run.Emit(t.event(trace.Translate), t.describe)
	}
	colors, ok := solve(run, &t.Problem)
	if !ok {
		return nil, false
	}
	values = make([]string, len(s.Names))
	for v := range values {
		values[v] = s.Colors(v)[colors[v]]
	}
	if len(t.wide) > 0 {
		run.Emit(t.event(trace.Lift), func() trace.Detail {
			return trace.Detail{
				Text:  "Each added variable names a color that its constraint's variables avoid, so every constraint holds. The added variables can go.",
				State: picture.Solved(t.State(), colors), After: s.picture(values),
			}
		})
	}
	return values, true
}

// translation keeps every variable, and adds one for each constraint that is not
// on one or two. Its colors are the choices of the constraint, and taking one
// rules that choice out.
type translation struct {
	csp.Problem
	from      system
	wide      []wideConstraint
	forbidden int // colors ruled out by pins and by constraints on one variable
}

type wideConstraint struct {
	index   int
	choices []problem.Choice
}

func (s system) translate() *translation {
	t := &translation{from: s}
	t.Label = t.label
	for v := range s.Names {
		t.Colors = append(t.Colors, len(s.Colors(v)))
		if pin, pinned := s.Pins[v]; pinned {
			for c, name := range s.Colors(v) {
				if name != pin {
					t.forbid(csp.Pair{Var: v, Color: c}, csp.Pair{Var: v, Color: c})
				}
			}
		}
	}
	for i, constraint := range s.Constraints {
		switch choices, possible := Distinct(constraint); {
		case !possible:
		case len(choices) == 1 || len(choices) == 2:
			t.forbid(csp.Pair(choices[0]), csp.Pair(choices[len(choices)-1]))
		default:
			for c, choice := range choices {
				t.forbid(csp.Pair{Var: len(t.Colors), Color: c}, csp.Pair(choice))
			}
			t.Colors = append(t.Colors, len(choices))
			t.wide = append(t.wide, wideConstraint{i, choices})
		}
	}
	return t
}

func (t *translation) forbid(p, q csp.Pair) {
	if t.Constraints = append(t.Constraints, [2]csp.Pair{p, q}); p == q {
		t.forbidden++
	}
}

// Distinct returns a constraint with no choice repeated. It reports false if the
// constraint gives some variable two colors, so that nothing can break it.
func Distinct(constraint []problem.Choice) (choices []problem.Choice, possible bool) {
	if len(constraint) < 2 || len(constraint) == 2 && constraint[0].Var != constraint[1].Var {
		return constraint, true
	}
	choices = slices.Clone(constraint)
	slices.SortStableFunc(choices, func(a, b problem.Choice) int { return a.Var - b.Var })
	choices = slices.Compact(choices)
	for i := 1; i < len(choices); i++ {
		if choices[i].Var == choices[i-1].Var {
			return choices, false
		}
	}
	return choices, true
}

func (t *translation) label(v int) csp.Label {
	s := t.from
	if v < len(s.Names) {
		return csp.Label{ID: s.variable(v), Name: s.Names[v], Colors: s.Colors(v)}
	}
	wide := t.wide[v-len(s.Names)]
	label := csp.Label{ID: s.constraint(wide.index), Name: Name(wide.index)}
	sort, _ := label.ID.Split()
	if sort == trace.ExtraSort {
		label.Name = fmt.Sprintf("d%d", wide.index+1)
	}
	for _, c := range wide.choices {
		label.Colors = append(label.Colors, avoidance(s.Instance, c))
		if sort == trace.ExtraSort {
			label.Members = append(label.Members, s.variable(c.Var))
		}
	}
	return label
}

// Name is what the variable that is made of a constraint or clause is called.
func Name(index int) string { return fmt.Sprintf("c%d", index+1) }

// avoidance names the color that rules out a choice.
func avoidance(in *problem.Instance, c problem.Choice) string {
	return in.Names[c.Var] + "≠" + in.Colors(c.Var)[c.Color]
}

func (t *translation) event(kind trace.Kind) trace.Event {
	e := trace.Event{Kind: kind, Rule: trace.Translation, Case: "unary", Size: float64(len(t.from.Names))}
	if len(t.wide) > 0 {
		e.Case = "arity"
	}
	return e
}

func (t *translation) describe() trace.Detail {
	var text string
	var wide []trace.Ref
	for _, w := range t.wide {
		wide = append(wide, t.from.constraint(w.index))
	}
	if n := len(wide); n > 0 {
		text = fmt.Sprintf("%s on more than two variables, so %s a variable. "+
			"Such a constraint holds if at least one of its colors is not used. The new variable picks which, and forbids that color. ",
			prose.Count(n, "constraint is", "constraints are"), prose.Pick(n, "it becomes", "each becomes"))
	}
	after := t.State()
	if t.forbidden > 0 {
		text += "Colors that a pin or a constraint on one variable forbids are struck out. "
	}
	for _, c := range t.Constraints {
		if c[0] == c[1] {
			node := &after.Nodes[c[0].Var]
			node.Mark, node.Dots[c[0].Color].Mark = trace.Matched, trace.Removed
		}
	}
	return trace.Detail{
		Text:  text + "Every constraint is now on a pair of colors.",
		State: picture.Mark(t.from.picture(nil), trace.Matched, wide...), After: picture.Mark(after, trace.Added, wide...),
	}
}
