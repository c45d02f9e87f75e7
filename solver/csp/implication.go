package csp

import (
	"fmt"
	"slices"

	"tricolor/solver/internal/instance/matrix"
	"tricolor/solver/trace"
)

// multipleAdjacency is Lemma 10. The pair v constrains two or more colors of
// one variable. If that leaves the variable a single color, v implies it.
func multipleAdjacency(in *instance, v pair, c *chooser) {
	if implied(in, v) != noPair {
		followImplications(in, v, c)
		return
	}
	for w := range in.Neighbors(v) {
		forbidden := in.Row(v).Of(w.Variable())
		if in.HasFourColors(w) && forbidden.Count() == 2 {
			allowed := in.Live.Of(w.Variable()) &^ forbidden
			w2, a, b := w.Variable().Slot(forbidden.Rest().First()), w.Variable().Slot(allowed.First()), w.Variable().Slot(allowed.Rest().First())
			c.draft.Begin(trace.Lemma10, "two of four", whyTwoOfFour, v, w, w2).
				Child().Avoid(a, b, v).
				Child().Avoid(w, w2)
			c.offer(in)
			return
		}
	}
}

// implied returns the first pair that v implies, or noPair.
func implied(in *instance, v pair) pair {
	for w := range in.Neighbors(v) {
		colors := in.Live.Of(w.Variable())
		if allowed := colors &^ in.Row(v).Of(w.Variable()); allowed.Count() == 1 && colors.Count() > 2 {
			return w.Variable().Slot(allowed.First())
		}
	}
	return noPair
}

// followImplications walks from v to a pair that implies nothing, or into a cycle.
func followImplications(in *instance, v pair, c *chooser) {
	c.path = c.path[:0]
	for ; v != noPair && !c.seen.Has(v); v = implied(in, v) {
		c.seen.Add(v)
		c.path = append(c.path, v)
	}
	clear(c.seen)
	if v != noPair {
		implicationCycle(in, c.path[slices.Index(c.path, v):], c)
		return
	}
	source, target := c.path[len(c.path)-2], c.path[len(c.path)-1]
	c.draft.Begin(trace.Lemma10, "implication", whyImplication, source, target).
		Child().Use(target).
		Child().Avoid(target, source)
	for p := range in.Colors(target.Variable()) {
		if p != target {
			c.draft.At = append(c.draft.At, p) // so that the constraints which make the implication are lit
		}
	}
	c.offer(in)
}

// implicationCycle handles pairs that are used all together or not at all.
func implicationCycle(in *instance, cycle []pair, c *chooser) {
	for _, p := range cycle {
		c.seen.AddSlots(p.Variable(), matrix.AllColors)
	}
	consistent, closed := true, true
	for i, p := range cycle {
		for _, q := range cycle[:i] {
			consistent = consistent && in.Compatible(p, q)
		}
		for q := range in.Neighbors(p) {
			closed = closed && c.seen.Has(q)
		}
	}
	clear(c.seen)
	switch {
	case !consistent:
		c.draft.Begin(trace.Lemma10, "contradictory cycle", whyContradictoryCycle, cycle...).Child().Avoid(cycle...)
	case closed:
		c.draft.Begin(trace.Lemma10, "closed cycle", whyClosedCycle, cycle...).Child().Use(cycle...)
	default:
		c.draft.Begin(trace.Lemma10, "open cycle", whyOpenCycle, cycle...).Child().Use(cycle...).Child().Avoid(cycle...)
	}
	c.offer(in)
}

func whyTwoOfFour(in view, at []pair) string {
	return fmt.Sprintf("%s forbids %s and %s, two of the four colors of one variable. Either that variable takes one of these two, which rules "+
		"out %[1]s, or it takes one of its other two. Try both.",
		in.Names(at)...)
}

func whyImplication(in view, at []pair) string {
	return fmt.Sprintf("%s forbids every other color of the variable of %s, so using the first forces the second. Try using %[2]s. If it is "+
		"dropped, %[1]s must go too.",
		in.Names(at)...)
}

func whyContradictoryCycle(in view, at []pair) string {
	return "Using any of " + in.Listed(at) + " forces the next, around a cycle. But they cannot all be used together, so none can."
}

func whyClosedCycle(in view, at []pair) string {
	return "Using any of " + in.Listed(at) + " forces the next, around a cycle. " +
		"They forbid nothing outside their own variables, so using them all can do no harm."
}

func whyOpenCycle(in view, at []pair) string {
	return "Using any of " + in.Listed(at) + " forces the next, around a cycle. A solution uses all of them or none, so try both."
}
