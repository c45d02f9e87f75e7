package lookahead

import (
	"fmt"

	"tricolor/solver/internal/instance/matrix"
	"tricolor/solver/internal/show/matrixview"
	"tricolor/solver/trace"
)

// isGraph reports whether the instance is a plain 3-coloring problem, in which
// any permutation of the colors turns a solution into a solution.
func isGraph(in *instance) bool {
	for v := range in.Variables() {
		if in.Live.Of(v) != 0b111 {
			return false
		}
		a, b, c := in.Row(v.Slot(0)), in.Row(v.Slot(1)), in.Row(v.Slot(2))
		for i, open := range in.Live {
			if first := a[i] & open; first&^matrix.FirstSlots != 0 || b[i]&open != first<<1 || c[i]&open != first<<2 {
				return false
			}
		}
	}
	return true
}

// breakSymmetry colors the ends of one edge of a graph, and reduces.
func (s *Search) breakSymmetry(in *instance, v, w variable) bool {
	in.Perform(trace.Symmetry, matrix.Step{Op: matrix.UseBoth, P: v.Slot(0), Q: w.Slot(1)}, whySymmetry)
	return s.Reduce(in)
}

func whySymmetry(in matrixview.View, p, q pair) (string, []pair) {
	return fmt.Sprintf("The three colors are interchangeable, and %s and %s must differ. Any coloring can be renamed to use %s and %s, so take those.",
		in.VariableName(p), in.VariableName(q), in.Name(p), in.Name(q)), []pair{p, q}
}
