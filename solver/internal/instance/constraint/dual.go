package constraint

import (
	"cmp"
	"fmt"
	"slices"

	"tricolor/solver/problem"
	"tricolor/solver/trace"
)

// maxChoices limits the total length of a dual's constraints, whose number is
// exponential in the number of colors.
const maxChoices = 1 << 22

// Dual is Lemma 1. It turns an (a,b)-CSP into a (b,a)-CSP.
type Dual struct {
	// Instance has a variable for each constraint of the original. Its colors are
	// the constraint's choices, and taking one rules that choice out. Its
	// constraints forbid ruling out every color of an original variable.
	*problem.Instance

	original *problem.Instance
	choices  [][]problem.Choice
}

// NewDual returns the dual of a valid CSP, or an error if it would be too large.
func NewDual(in *problem.Instance) (*Dual, error) {
	d := &Dual{Instance: &problem.Instance{Kind: problem.CSP}, original: in}
	rulers := map[problem.Choice][]problem.Choice{} // the dual's choices that rule out each choice
	for i, constraint := range in.Constraints {
		var choices []problem.Choice
		colors := []string{}
		for _, c := range constraint {
			if same := rulers[c]; len(same) > 0 && same[len(same)-1].Var == i {
				continue
			}
			rulers[c] = append(rulers[c], problem.Choice{Var: i, Color: len(choices)})
			choices, colors = append(choices, c), append(colors, avoidance(in, c))
		}
		d.Names, d.Lists, d.choices = append(d.Names, Name(i)), append(d.Lists, Unique(colors)), append(d.choices, choices)
	}
	room := maxChoices
	for v, name := range in.Names {
		var factors [][]problem.Choice
		length := 1
		for _, c := range d.open(v) {
			factors = append(factors, rulers[c])
			length = min(length*len(rulers[c]), maxChoices+1)
		}
		if room -= length * len(factors); room < 0 {
			return nil, fmt.Errorf("the dual is too large: with the variable %q, its constraints name over %d colors in all", name, maxChoices)
		}
		if length > 0 {
			d.forbidProduct(factors, nil)
		}
	}
	return d, nil
}

// NameByLiterals renames the colors in the dual of a formula. Ruling out that x is
// false becomes "x", and ruling out that it is true "¬x".
func (d *Dual) NameByLiterals() {
	for i, choices := range d.choices {
		for j, c := range choices {
			if d.Lists[i][j] = d.original.Names[c.Var]; d.original.Colors(c.Var)[c.Color] == problem.True {
				d.Lists[i][j] = "¬" + d.Lists[i][j]
			}
			d.Lists[i][j] = cmp.Or(d.Lists[i][j], "?")
		}
		Unique(d.Lists[i])
	}
}

// open lists the choices that an original variable has, given its pin.
func (d *Dual) open(v int) []problem.Choice {
	var open []problem.Choice
	pin, pinned := d.original.Pins[v]
	for c, name := range d.original.Colors(v) {
		if !pinned || name == pin {
			open = append(open, problem.Choice{Var: v, Color: c})
		}
	}
	return open
}

func (d *Dual) forbidProduct(factors [][]problem.Choice, prefix []problem.Choice) {
	if len(prefix) < len(factors) {
		for _, c := range factors[len(prefix)] {
			d.forbidProduct(factors, append(prefix, c))
		}
	} else if _, possible := Distinct(prefix); possible {
		d.Constraints = append(d.Constraints, slices.Clone(prefix))
	}
}

// Solve decides the dual, and gives each original variable a color that its
// solution does not rule out.
func (d *Dual) Solve(run *trace.Run, solve Solver) (values []string, ok bool) {
	original := system{d.original, trace.VertexRef, trace.ConstraintRef}
	dual := system{d.Instance, trace.ConstraintRef, trace.ExtraRef}
	run.Count(trace.Lemma1)
	run.Emit(trace.Event{Kind: trace.Translate, Rule: trace.Lemma1, Case: "csp", Size: float64(len(original.Names))}, func() trace.Detail {
		return trace.Detail{
			Text: "Constraints and variables trade places. A constraint holds if one of its colors is not used, so it becomes a variable " +
				"that picks which one to rule out. The new constraints make sure that no old variable has all its colors ruled out.",
			State: original.picture(nil), After: dual.picture(nil),
		}
	})
	picked, ok := dual.solve(run, solve)
	if !ok {
		return nil, false
	}
	ruledOut := map[problem.Choice]bool{}
	for i, name := range picked {
		ruledOut[d.choices[i][slices.Index(d.Lists[i], name)]] = true
	}
	values = make([]string, len(original.Names))
	for v := range values {
		left := slices.DeleteFunc(d.open(v), func(c problem.Choice) bool { return ruledOut[c] })
		values[v] = original.Colors(v)[left[0].Color]
	}
	run.Emit(trace.Event{Kind: trace.Lift, Rule: trace.Lemma1, Case: "csp", Size: float64(len(picked))}, func() trace.Detail {
		return trace.Detail{
			Text:  "Each constraint has ruled out one color, and each variable takes a color that nothing ruled out.",
			State: dual.picture(picked), After: original.picture(values),
		}
	})
	return values, true
}

// Unique numbers repeated names, in place, until all are distinct.
func Unique(names []string) []string {
	used := make(map[string]bool, len(names))
	repeats := map[string]int{}
	for i, name := range names {
		for used[names[i]] {
			repeats[name]++
			names[i] = fmt.Sprintf("%s#%d", name, repeats[name]+1)
		}
		used[names[i]] = true
	}
	return names
}
