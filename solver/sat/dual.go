package sat

import (
	"fmt"
	"slices"

	"tricolor/solver/csp"
	"tricolor/solver/internal/constraint"
	"tricolor/solver/internal/groups"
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
	short      *twosat.Formula
	shortCount int
	long       []longClause // one for each variable
	// The picks are the colors of all variables, end to end.
	literals []literal
	owners   []int32
}

type longClause struct{ index, firstPick int32 }

func (d *dual) literalsOf(v int) []literal { return d.literals[d.long[v].firstPick:][:d.Colors[v]] }

func (d *dual) pair(pick int32) csp.Pair {
	v := d.owners[pick]
	return csp.Pair{Var: int(v), Color: int(pick - d.long[v].firstPick)}
}

// solveDual settles all variables that are still open.
func (f *formula) solveDual(solve constraint.Solver) bool {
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
	picked := make([]literal, len(colors))
	for v, c := range colors {
		picked[v] = d.literalsOf(v)[c]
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
	d := &dual{
		short: twosat.New(len(f.chosen), len(f.in.Clauses)-f.long), long: make([]longClause, 0, f.long),
		literals: make([]literal, 0, 3*f.long), owners: make([]int32, 0, 3*f.long),
	}
	d.Colors = make([]int, 0, f.long)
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
			for range left {
				d.owners = append(d.owners, int32(len(d.long)))
			}
			d.long, d.Colors = append(d.long, longClause{int32(i), int32(len(d.literals))}), append(d.Colors, len(left))
			d.literals = append(d.literals, left...)
		}
	}
	d.Label = func(v int) csp.Label {
		clause := int(d.long[v].index)
		label := csp.Label{ID: trace.ConstraintRef(clause), Name: constraint.Name(clause)}
		for _, l := range d.literalsOf(v) {
			label.Colors = append(label.Colors, f.name(l))
		}
		return label
	}
	return d
}

// constrain lists the picks that conflict. It reports false if the run stops.
func (d *dual) constrain(run *trace.Run, variables int) bool {
	var picks groups.Groups
	picks.Fill(2*variables, func(add func(key, value int32)) {
		for pick, l := range d.literals {
			add(l, int32(pick))
		}
	})
	conflicts, total := d.conflicts(run, &picks, variables)
	if run.Err() != nil {
		return false
	}
	d.Constraints = make([][2]csp.Pair, 0, total)
	for _, c := range conflicts {
		for _, p := range picks.Of(c[0]) {
			if c[0] == c[1] {
				d.Constraints = append(d.Constraints, [2]csp.Pair{d.pair(p), d.pair(p)})
				continue
			}
			for _, q := range picks.Of(c[1]) {
				if d.owners[p] != d.owners[q] {
					d.Constraints = append(d.Constraints, [2]csp.Pair{d.pair(p), d.pair(q)})
				}
			}
		}
	}
	return true
}

// conflicts lists the literals of long clauses that cannot both be true, and bounds
// the number of constraints that this makes. One that is never true is its own rival.
func (d *dual) conflicts(run *trace.Run, picks *groups.Groups, variables int) (conflicts [][2]literal, total int) {
	conflicts = slices.Grow(conflicts, variables+d.shortCount)
	for l := range literal(2 * variables) {
		if len(picks.Of(l)) == 0 {
			continue
		}
		for _, implied := range d.short.Consequences(l) {
			switch m := implied ^ 1; {
			case l == m:
				conflicts, total = append(conflicts, [2]literal{l, l}), total+len(picks.Of(l))
			case l < m && len(picks.Of(m)) > 0:
				conflicts, total = append(conflicts, [2]literal{l, m}), total+len(picks.Of(l))*len(picks.Of(m))
			}
		}
		if total > maxConstraints {
			run.Stop(fmt.Errorf("%w: the dual has over %d constraints", csp.ErrTooLarge, maxConstraints))
		}
		if run.Stopped() {
			break
		}
	}
	return conflicts, total
}
