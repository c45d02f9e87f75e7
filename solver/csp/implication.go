package csp

import (
	"fmt"
	"slices"

	"tricolor/solver/trace"
)

// multipleAdjacency is Lemma 10. The pair v constrains two or more colors of
// one variable. If that leaves the variable a single color, v implies it.
func multipleAdjacency(in *instance, v pair, c *chooser) {
	if in.implied(v) != noPair {
		followImplications(in, v, c)
		return
	}
	for w := range in.neighbors(v) {
		forbidden := in.row(v).of(w.variable())
		if in.hasFourColors(w) && forbidden.count() == 2 {
			allowed := in.live.of(w.variable()) &^ forbidden
			w2, a, b := w.variable().slot(forbidden.rest().first()), w.variable().slot(allowed.first()), w.variable().slot(allowed.rest().first())
			c.draft.begin(trace.Lemma10, "two of four", whyTwoOfFour, v, w, w2).
				child().avoid(a, b, v).
				child().avoid(w, w2)
			c.offer(in)
			return
		}
	}
}

// implied returns the first pair that v implies, or noPair.
func (in *instance) implied(v pair) pair {
	for w := range in.neighbors(v) {
		colors := in.live.of(w.variable())
		if allowed := colors &^ in.row(v).of(w.variable()); allowed.count() == 1 && colors.count() > 2 {
			return w.variable().slot(allowed.first())
		}
	}
	return noPair
}

// followImplications walks from v to a pair that implies nothing, or into a cycle.
func followImplications(in *instance, v pair, c *chooser) {
	c.path = c.path[:0]
	for ; v != noPair && !c.seen.has(v); v = in.implied(v) {
		c.seen.add(v)
		c.path = append(c.path, v)
	}
	clear(c.seen)
	if v != noPair {
		implicationCycle(in, c.path[slices.Index(c.path, v):], c)
		return
	}
	source, target := c.path[len(c.path)-2], c.path[len(c.path)-1]
	c.draft.begin(trace.Lemma10, "implication", whyImplication, source, target).
		child().use(target).
		child().avoid(target, source)
	for p := range in.colors(target.variable()) {
		if p != target {
			c.draft.at = append(c.draft.at, p) // so that the constraints which make the implication are lit
		}
	}
	c.offer(in)
}

// implicationCycle handles pairs that are used all together or not at all.
func implicationCycle(in *instance, cycle []pair, c *chooser) {
	for _, p := range cycle {
		c.seen.addSlots(p.variable(), 1<<slots-1)
	}
	consistent, closed := true, true
	for i, p := range cycle {
		for _, q := range cycle[:i] {
			consistent = consistent && in.compatible(p, q)
		}
		for q := range in.neighbors(p) {
			closed = closed && c.seen.has(q)
		}
	}
	clear(c.seen)
	switch {
	case !consistent:
		c.draft.begin(trace.Lemma10, "contradictory cycle", whyContradictoryCycle, cycle...).child().avoid(cycle...)
	case closed:
		c.draft.begin(trace.Lemma10, "closed cycle", whyClosedCycle, cycle...).child().use(cycle...)
	default:
		c.draft.begin(trace.Lemma10, "open cycle", whyOpenCycle, cycle...).child().use(cycle...).child().avoid(cycle...)
	}
	c.offer(in)
}

func whyTwoOfFour(in *instance, at []pair) string {
	return fmt.Sprintf("%s forbids %s and %s, two of four colors. Keep that variable to those two, which rules out %[1]s, or to its other two.", in.names(at)...)
}

func whyImplication(in *instance, at []pair) string {
	return fmt.Sprintf("%s forbids every alternative to %s, so it implies it. Either use %[2]s, or drop both.", in.names(at)...)
}

func whyContradictoryCycle(in *instance, at []pair) string {
	return in.listed(at) + " imply each other in a cycle, yet cannot all be used. Drop them all."
}

func whyClosedCycle(in *instance, at []pair) string {
	return in.listed(at) + " imply each other in a cycle, and forbid nothing outside their own variables. Use them all."
}

func whyOpenCycle(in *instance, at []pair) string {
	return in.listed(at) + " imply each other in a cycle. Use them all, or drop them all."
}
