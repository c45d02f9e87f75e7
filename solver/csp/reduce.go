package csp

import (
	"fmt"

	"tricolor/solver/internal/engine/search"
	"tricolor/solver/internal/instance/matrix"
	"tricolor/solver/trace"
)

// reduce applies the free reductions, Lemmas 2 to 6, until none applies. It
// reports false if a variable runs out of colors, or the run stops.
func reduce(in *instance) bool {
	// In a matrix this wide, eliminating can use up time and memory within one node.
	const wide = 64
	const stepWork = 8 // besides reading rows
	in.Guard.Enter()   // every level of a search reduces
	for !in.Dead() {
		in.Charge(in.Words + stepWork)
		if v, ok := in.NextNarrow(); ok {
			if forced(in, v, perform) {
				continue
			}
			if in.Words > wide && in.Exhausted() {
				return false
			}
			eliminate(in, v, perform)
		} else if v, ok := in.NextDirty(); ok {
			simplify(in, v)
		} else {
			return true
		}
	}
	in.Fail()
	return false
}

// taker is offered each step that a free reduction finds, and reports whether it
// took it.
type taker func(in *instance, rule trace.Rule, s matrix.Step, why search.StepReason) bool

func perform(in *instance, rule trace.Rule, s matrix.Step, why search.StepReason) bool {
	in.Perform(rule, s, why)
	return true
}

// forced takes the last color of v.
func forced(in *instance, v variable, take taker) bool {
	colors := in.Live.Of(v)
	if colors.Count() != 1 {
		return false
	}
	return take(in, trace.Forced, matrix.Step{Op: matrix.Use, P: v.Slot(colors.First())}, whyForced)
}

func whyForced(in view, p, _ pair) (string, []pair) {
	text := fmt.Sprintf("%s has only %s left, so it takes that color and leaves.", in.VariableName(p), in.ColorName(p))
	if in.Degree(p) > 0 {
		text += " The colors that it forbids can no longer be used."
	}
	return text, in.WithNeighbors(p)
}

// lift turns a solution of the instance, in Chosen, into a solution of the
// instance as it was at a checkpoint.
func lift(in *instance, to matrix.Checkpoint) {
	for step, merger := range in.Rewind(to) {
		liftStep(in, step, merger)
	}
}

// liftStep colors the variables that undoing one step has brought back.
func liftStep(in *instance, step matrix.Step, merger matrix.Merger) {
	switch step.Op {
	case matrix.Eliminate:
		in.ShowLift(liftEliminated(in, step.P.Variable()), whyLiftEliminated)
	case matrix.Merge:
		in.ShowLift(liftMerged(in, merger), whyLiftMerged)
	default:
		in.Chosen.Add(step.P)
		in.ShowLift(step.P, whyUsed)
	}
}

func whyUsed(in view, p pair) string {
	return fmt.Sprintf("%s comes back with the color that it took, %s. That is safe: when it took that color, all that the color forbids was ruled out.",
		in.VariableName(p), in.ColorName(p))
}
