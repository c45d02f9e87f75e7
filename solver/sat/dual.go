package sat

import (
	"slices"

	"tricolor/solver/csp"
	"tricolor/solver/internal/engine/folded"
	"tricolor/solver/internal/engine/twosat"
	"tricolor/solver/internal/instance/constraint"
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
	folded.Problem
	short      *twosat.Formula
	shortCount int
	long       []int32 // the formula's clause for each variable
	// occurs marks the literals of the long clauses, of which there are so many.
	occurs   []bool
	literals int
}

// dualSolver returns the index of the literal that each long clause picks.
type dualSolver func(run *trace.Run, d *dual) (colors []int, ok bool)

// unfolding writes out the dual for a solver of CSPs.
func unfolding(solve constraint.Solver) dualSolver {
	return func(run *trace.Run, d *dual) ([]int, bool) {
		if p := d.Unfold(run); p != nil {
			return solve(run, p)
		}
		return nil, false
	}
}

// fastest keeps the dual folded, unless it is small or its literals seldom repeat.
func fastest(run *trace.Run, d *dual) ([]int, bool) {
	const small = 32
	if len(d.long) > small && 2*len(d.Picks) >= 3*d.literals {
		return folded.Solve(run, &d.Problem)
	}
	return unfolding(csp.SolveFast)(run, d)
}

// solveDual settles all variables that are still open.
func (f *formula) solveDual(solve dualSolver) bool {
	d := f.splitClauses()
	values, culprit := d.short.Solve()
	if values == nil {
		f.showContradiction(culprit)
		return false
	}
	for range d.shortCount {
		f.run.Count(trace.Lemma2)
	}
	var colors []int
	if len(d.long) > 0 {
		if !d.findConflicts(f.run) {
			return false
		}
		f.run.Count(trace.Lemma1)
		f.showDual(d)
		var ok bool
		if colors, ok = solve(f.run, d); !ok {
			return false
		}
	}
	picked := make([]literal, len(colors))
	for v, c := range colors {
		picked[v] = d.Clause(v)[c]
	}
	// The picks satisfy every short clause that they touch, and values the others.
	for _, l := range d.short.Consequences(picked...) {
		values[l/2] = int(l % 2)
	}
	for v, value := range values {
		if f.round[v] == never {
			f.chosen[v] = literal(2*v + value)
		}
	}
	f.showSolution(d, colors)
	return true
}

func (f *formula) splitClauses() *dual {
	n := len(f.chosen)
	d := &dual{
		Problem: folded.Problem{Variables: n, Picks: make([]literal, 0, 3*f.long), Start: make([]int32, 1, f.long+1)},
		short:   twosat.New(n, len(f.in.Clauses)-f.long), long: make([]int32, 0, f.long), occurs: make([]bool, 2*n),
	}
	for _, l := range f.pins() {
		d.short.Add(int(l), int(l))
	}
	var left []literal
	for i := range f.in.Clauses {
		var open bool
		switch left, open = f.appendLeft(left[:0], i, len(f.rounds)); {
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
		if !d.occurs[l] {
			d.occurs[l] = true
			d.literals++
		}
	}
	d.Label = func(v int) csp.Label {
		clause := int(d.long[v])
		label := csp.Label{ID: trace.ConstraintRef(clause), Name: constraint.Name(clause)}
		for _, l := range d.Clause(v) {
			label.Colors = append(label.Colors, f.name(l))
		}
		return label
	}
	return d
}

// findConflicts lists the literals of long clauses that cannot both be true. One
// that is never true is its own rival. It reports false if the run stops.
func (d *dual) findConflicts(run *trace.Run) bool {
	d.Conflicts = slices.Grow(d.Conflicts, d.Variables+d.shortCount)
	for l := range literal(len(d.occurs)) {
		if !d.occurs[l] {
			continue
		}
		for _, implied := range d.short.Consequences(l) {
			if m := implied ^ 1; l <= m && d.occurs[m] {
				d.Conflicts = append(d.Conflicts, [2]literal{l, m})
			}
		}
		if len(d.Conflicts) > folded.MaxConstraints {
			run.Stop(folded.ErrTooManyConstraints())
		}
		if run.Stopped() {
			return false
		}
	}
	return true
}
