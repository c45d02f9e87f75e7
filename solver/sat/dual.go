package sat

import (
	"slices"

	"tricolor/solver/internal/engine/twosat"
	"tricolor/solver/internal/instance/constraint"
	"tricolor/solver/internal/instance/formula"
	"tricolor/solver/internal/show/formulas"
	"tricolor/solver/trace"
)

// dual is Lemma 1 for a formula: each clause is a variable that picks a literal
// to make true, and opposite literals forbid each other.
//
// A clause of two literals would be a variable of two colors, which Lemma 2 removes
// by joining the conflicts on its two sides. Doing that to all of them makes two
// picks conflict exactly when a chain of short clauses leads from one to the
// negation of the other. So the short clauses stay an implication graph, and only
// the long ones become variables.
type dual struct {
	formula.Dual
	short      *twosat.Formula
	shortCount int
	long       []int32 // the formula's clause for each variable
	// occurs marks the literals of the long clauses.
	occurs []bool
}

// solveDual settles all variables that are still open.
func solveDual(f *formula.Formula, solve constraint.Solver) bool {
	d := splitClauses(f)
	values, culprit := d.short.Solve()
	if values == nil {
		formulas.Contradiction(f, culprit)
		return false
	}
	for range d.shortCount {
		f.Run.Count(trace.Lemma2)
	}
	var colors []int
	if len(d.long) > 0 {
		if !d.findConflicts(f.Run) {
			return false
		}
		f.Run.Count(trace.Lemma1)
		formulas.Dual(f, &d.Dual, d.shortCount)
		p := d.CSP(f.Run)
		if p == nil {
			return false
		}
		var ok bool
		if colors, ok = solve(f.Run, p); !ok {
			return false
		}
	}
	picked := make([]literal, len(colors))
	for v, c := range colors {
		picked[v] = d.Clause(v)[c]
	}
	// The picks satisfy every short clause that they touch, and values the others.
	for _, l := range d.short.Consequences(picked...) {
		values[formula.Var(l)] = formula.Value(l)
	}
	for v, value := range values {
		if f.Open(v) {
			f.Chosen[v] = formula.Setting(v, value)
		}
	}
	formulas.Solution(f, &d.Dual, d.shortCount, colors)
	return true
}

func splitClauses(f *formula.Formula) *dual {
	n := len(f.Chosen)
	d := &dual{
		Dual:  formula.Dual{Variables: n, Picks: make([]literal, 0, 3*f.Long), Start: make([]int32, 1, f.Long+1)},
		short: twosat.New(n, len(f.Input.Clauses)-f.Long), long: make([]int32, 0, f.Long), occurs: make([]bool, 2*n),
	}
	for _, l := range f.Pins() {
		d.short.Add(int(l), int(l))
	}
	var left []literal
	for i := range f.Input.Clauses {
		var open bool
		switch left, open = f.AppendLeft(left[:0], i, len(f.Settled)); {
		case !open:
		case len(left) <= 2:
			d.short.Add(int(left[0]), int(left[len(left)-1]))
			d.shortCount++
		default:
			d.long, d.Picks = append(d.long, int32(i)), append(d.Picks, left...)
			d.Start = append(d.Start, int32(len(d.Picks)))
		}
	}
	for _, l := range d.Picks {
		d.occurs[l] = true
	}
	d.Label = formulas.Labels(f, &d.Dual, d.long)
	return d
}

// findConflicts lists the literals of long clauses that cannot both be true. One
// that is never true conflicts with itself. It reports false if the run stops.
func (d *dual) findConflicts(run *trace.Run) bool {
	d.Conflicts = slices.Grow(d.Conflicts, d.Variables+d.shortCount)
	for l := range literal(len(d.occurs)) {
		if !d.occurs[l] {
			continue
		}
		consequences := d.short.Consequences(l)
		run.Charge(4 * int64(len(consequences)))
		for _, implied := range consequences {
			if m := formula.Not(implied); l <= m && d.occurs[m] {
				d.Conflicts = append(d.Conflicts, [2]literal{l, m})
			}
		}
		if len(d.Conflicts) > formula.MaxConstraints {
			run.Stop(formula.ErrTooManyConstraints())
		}
		if run.Stopped() {
			return false
		}
	}
	return true
}
