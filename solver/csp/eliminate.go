package csp

import (
	"fmt"
	"iter"

	"tricolor/solver/internal/instance/matrix"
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
	text := fmt.Sprintf("%s can only be %s or %s. ", in.VariableName(p), in.ColorName(p), in.ColorName(q))
	if in.Degree(p) == 0 || in.Degree(q) == 0 {
		text += "Nothing forbids one of them, so it can leave and be colored last."
	} else {
		text += "It can leave and be colored last, if no color that forbids the one is used together with a color that forbids the other."
	}
	for both := range in.Neighbors(p) {
		if in.Constrains(q, both) {
			text += fmt.Sprintf(" %s forbids both, so it goes.", in.Name(both))
			break
		}
	}
	return text, in.WithNeighbors(p, q)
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
	return fmt.Sprintf("%s comes back with two colors. Nothing in use forbids %s, so take it.", in.VariableName(p), in.Name(p))
}
