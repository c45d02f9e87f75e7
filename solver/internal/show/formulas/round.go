package formulas

import (
	"fmt"
	"slices"

	"tricolor/solver/internal/instance/formula"
	"tricolor/solver/internal/show/picture"
	"tricolor/solver/internal/show/prose"
	"tricolor/solver/trace"
)

// Round shows a round that has just been settled. Literals that unit clauses force
// are shown one at a time.
func Round(f *formula.Formula, r formula.Round) {
	if f.Run.Observed() {
		showRound(f, r)
	}
}

// Refutation shows a round whose last literal leaves a clause false.
func Refutation(f *formula.Formula, r formula.Round, clause int) {
	if !f.Run.Observed() {
		return
	}
	long := showRound(f, r)
	f.Run.Emit(trace.Event{Kind: trace.Fail, Rule: trace.Forced, Case: "unit", Size: float64(long)}, func() trace.Detail {
		return trace.Detail{
			Text:  fmt.Sprintf("Every literal of the clause %s has been forced to be false. This is a dead end.", clauseName(f, clause)),
			State: picture.Mark(draw(f, r.To, nil), trace.Conflict, trace.ConstraintRef(clause)),
		}
	})
}

// showRound returns how many long clauses are left.
func showRound(f *formula.Formula, r formula.Round) (long int) {
	long = r.Long
	for from, to := r.From, r.To; from < r.To; from = to {
		if r.Case == "unit" {
			to = from + 1
		}
		c := changeOf(f, from, to)
		f.Run.Emit(trace.Event{Kind: trace.Reduce, Rule: r.Rule, Case: r.Case, Size: float64(long)}, func() trace.Detail {
			before := picture.Mark(draw(f, from, nil), trace.Removed, clauseRefs(c.satisfied)...)
			return trace.Detail{
				Text:  reason(f, r.Case, from, to) + c.words(f),
				State: picture.Mark(before, trace.Used, variableRefs(f.Settled[from:to])...),
				After: picture.Mark(draw(f, to, nil), trace.Matched, clauseRefs(c.shortened)...),
			}
		})
		long -= c.noLongerLong
	}
	return long
}

func reason(f *formula.Formula, subcase string, from, to int) string {
	n, set := to-from, settings(f, f.Settled[from:to]...)
	switch subcase {
	case "pins":
		return fmt.Sprintf("Set %s, as %s pinned.", set, prose.Pick(n, "it is", "they are"))
	case "unit":
		holders := f.Holders.Of(f.Settled[from])
		unit := slices.IndexFunc(holders, func(clause int32) bool {
			left, _ := f.AppendLeft(nil, int(clause), from)
			return len(left) == 1
		})
		return fmt.Sprintf("Set %s, as the clause %s has no other way left to be true.", set, clauseName(f, int(holders[unit])))
	}
	return fmt.Sprintf("Set %s. No clause that is left asks for the opposite, so this cannot hurt.", set)
}

// change is what settling some literals does to the clauses.
type change struct {
	satisfied, shortened []int
	noLongerLong         int
}

func changeOf(f *formula.Formula, from, to int) (c change) {
	var touched []int32
	for _, l := range f.Settled[from:to] {
		touched = append(append(touched, f.Holders.Of(l)...), f.Holders.Of(formula.Not(l))...)
	}
	slices.Sort(touched)
	for _, clause := range slices.Compact(touched) {
		was, open := f.AppendLeft(nil, int(clause), from)
		if !open {
			continue
		}
		left, open := f.AppendLeft(nil, int(clause), to)
		if open {
			c.shortened = append(c.shortened, int(clause))
		} else {
			c.satisfied = append(c.satisfied, int(clause))
		}
		if len(was) > 2 && len(left) <= 2 {
			c.noLongerLong++
		}
	}
	return c
}

// words tells the change in sentences that each begin with a space.
func (c change) words(f *formula.Formula) (text string) {
	if n := len(c.satisfied); n > 0 {
		text = fmt.Sprintf(" That satisfies %s, which %s.", clauseNames(f, c.satisfied), prose.Pick(n, "leaves", "leave"))
	}
	if n := len(c.shortened); n > 0 {
		text += fmt.Sprintf(" %s what is now false.", clauseNames(f, c.shortened)+prose.Pick(n, " loses", " lose"))
	}
	return text
}

func clauseName(f *formula.Formula, clause int) string {
	return trace.Mention{Node: trace.ConstraintRef(clause)}.Tag(prose.Clause(f.Input, clause))
}

// clauseNames writes out a few clauses, or counts more.
func clauseNames(f *formula.Formula, clauses []int) string {
	const mostNamed = 3
	if len(clauses) > mostNamed {
		return fmt.Sprintf("%d clauses", len(clauses))
	}
	return prose.List(len(clauses), func(i int) string { return clauseName(f, clauses[i]) })
}

func clauseRefs(clauses []int) (refs []trace.Ref) {
	for _, clause := range clauses {
		refs = append(refs, trace.ConstraintRef(clause))
	}
	return refs
}
