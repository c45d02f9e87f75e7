package csp

import (
	"fmt"
	"iter"

	"tricolor/solver/internal/instance/matrix"
	"tricolor/solver/internal/show/prose"
	"tricolor/solver/trace"
)

// eliminate is Lemma 2. A variable has only the colors p and q. It can be
// colored last unless a neighbor of p and a neighbor of q are both in use, so
// constraints between all such neighbors replace it. A neighbor of both is
// constrained with itself, and goes.
func eliminate(in *instance, v variable, take taker) bool {
	colors := in.Live.Of(v)
	if colors.Count() != 2 {
		return false
	}
	p, q := v.Slot(colors.First()), v.Slot(colors.Rest().First())
	return take(in, trace.Lemma2, matrix.Step{Op: matrix.Eliminate, P: p, Q: q}, whyEliminate)
}

func whyEliminate(in view, p, q pair) (string, []pair) {
	text := fmt.Sprintf("%s has only %s and %s left, so it leaves for free, to be colored last. ", in.VariableName(p), in.ColorName(p), in.ColorName(q))
	matched := in.WithNeighbors(p, q)
	for _, free := range []pair{p, q} {
		if in.Degree(free) == 0 {
			return text + fmt.Sprintf("Nothing forbids %s, so that color will still be open.", in.Name(free)), matched
		}
	}
	text += fmt.Sprintf("It would be stuck only if %s blocked both colors.", in.ListedVariables(matched[2:]))
	var both []pair
	together := false
	for r := range in.Neighbors(p) {
		if in.Constrains(q, r) {
			both = append(both, r)
			continue
		}
		for s := range in.Neighbors(q) {
			together = together || !in.Constrains(p, s) && in.Compatible(r, s)
		}
	}
	if len(both) > 0 {
		text += fmt.Sprintf(" %s would do that by itself, and must go.", prose.Pick(len(both), "", "Each of ")+in.Listed(both))
	} else if !together {
		text += " That cannot happen, so no new constraint is needed."
	}
	return text, matched
}

// liftEliminated gives a restored two-color variable a color that is still open.
func liftEliminated(in *instance, v variable) pair {
	for p := range unopposed(in, v) {
		in.Chosen.Add(p)
		return p
	}
	panic("csp: an eliminated variable has no color left")
}

// unopposed yields the colors of v that no color in use forbids.
func unopposed(in *instance, v variable) iter.Seq[pair] {
	return func(yield func(pair) bool) {
		for p := range in.Colors(v) {
			if !in.Row(p).Meets(in.Chosen) && !yield(p) {
				return
			}
		}
	}
}

func whyLiftEliminated(in view, p pair) string {
	text := in.VariableName(p) + " comes back with its two colors. "
	for other := range in.Colors(p.Variable()) {
		for blocker := range in.Row(other).Common(in.Chosen) {
			return text + fmt.Sprintf("%s is in use and blocks %s, so it takes %s. The step that removed it made sure that one color stays free.",
				in.Name(blocker), in.ColorName(other), in.ColorName(p))
		}
	}
	return text + fmt.Sprintf("Nothing in use blocks either, so it takes %s.", in.ColorName(p))
}
