package sat

import (
	"fmt"

	"tricolor/solver/csp"
	"tricolor/solver/internal/constraint"
	"tricolor/solver/internal/twosat"
	"tricolor/solver/trace"
)

// maxConstraints keeps the dual's list of constraints under 256 MB.
const maxConstraints = 1 << 23

// dual is Lemma 1 for a formula: each clause is a variable that picks a literal
// to make true, and opposite literals forbid each other.
//
// A clause of two literals would be a variable of two colors, which Lemma 2 removes
// by joining the conflicts on its two sides. Doing that to all of them makes two
// picks conflict exactly when a chain of short clauses leads from one to the
// negation of the other. So the short clauses stay an implication graph, and only
// the long ones become variables.
type dual struct {
	csp.Problem
	short    *twosat.Formula
	shortIDs []int   // the clauses in short
	longIDs  []int   // the clause of each variable
	literals [][]int // the literal of each color
}

// solveDual settles all variables that are still open.
func (f *formula) solveDual(solve constraint.Solver) bool {
	d := f.splitClauses()
	values, culprit := d.short.Solve()
	if values == nil {
		f.showContradiction(d, culprit)
		return false
	}
	for range d.shortIDs {
		f.run.Count(trace.Lemma2)
	}
	var colors, picked []int
	if len(d.longIDs) > 0 {
		if !d.constrain(f.run, len(values)) {
			return false
		}
		f.run.Count(trace.Lemma1)
		f.showDual(d)
		var ok bool
		if colors, ok = solve(f.run, &d.Problem); !ok {
			return false
		}
	}
	for i, c := range colors {
		picked = append(picked, d.literals[i][c])
	}
	// The picks satisfy every short clause that they touch, and values the others.
	for _, l := range d.short.Consequences(picked...) {
		values[l/2] = l % 2
	}
	for v, value := range values {
		if f.round[v] == never {
			f.chosen[v] = 2*v + value
		}
	}
	f.showSolution(d, colors)
	return true
}

func (f *formula) splitClauses() *dual {
	d := &dual{short: twosat.New(len(f.chosen))}
	for _, l := range f.pins() {
		d.short.Add(l, l)
	}
	for i := range f.clauses {
		switch literals, open := f.left(i, len(f.rounds)); {
		case !open:
		case len(literals) <= 2:
			d.short.Add(literals[0], literals[len(literals)-1])
			d.shortIDs = append(d.shortIDs, i)
		default:
			d.longIDs, d.literals, d.Colors = append(d.longIDs, i), append(d.literals, literals), append(d.Colors, len(literals))
		}
	}
	d.Label = func(i int) csp.Label {
		label := csp.Label{ID: trace.ConstraintRef(d.longIDs[i]), Name: constraint.Name(d.longIDs[i])}
		for _, l := range d.literals[i] {
			label.Colors = append(label.Colors, f.name(l))
		}
		return label
	}
	return d
}

// constrain lists the picks that conflict. It reports false if the run stops.
func (d *dual) constrain(run *trace.Run, variables int) bool {
	picks := make([][]csp.Pair, 2*variables)
	for i, literals := range d.literals {
		for c, l := range literals {
			picks[l] = append(picks[l], csp.Pair{Var: i, Color: c})
		}
	}
	for l := range picks {
		if len(picks[l]) == 0 {
			continue
		}
		for _, implied := range d.short.Consequences(l) {
			if m := implied ^ 1; m == l {
				for _, p := range picks[l] {
					d.Constraints = append(d.Constraints, [2]csp.Pair{p, p})
				}
			} else if l < m && !d.forbidAll(picks[l], picks[m]) {
				run.Stop(fmt.Errorf("%w: the dual has over %d constraints", csp.ErrTooLarge, maxConstraints))
				return false
			}
		}
		if run.Stopped() {
			return false
		}
	}
	return true
}

// forbidAll reports false if there is no room for the constraints.
func (d *dual) forbidAll(these, those []csp.Pair) bool {
	if len(d.Constraints)+len(these)*len(those) > maxConstraints {
		return false
	}
	for _, p := range these {
		for _, q := range those {
			if p.Var != q.Var {
				d.Constraints = append(d.Constraints, [2]csp.Pair{p, q})
			}
		}
	}
	return true
}
