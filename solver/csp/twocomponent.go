package csp

import (
	"fmt"
	"slices"

	"tricolor/solver/trace"
)

// largeTwoComponent is Lemma 18. The pairs v, w, x, y, z follow each other on a
// cycle of doubly constrained pairs that is no triangle.
func largeTwoComponent(in *instance, v pair, c *chooser) {
	if c.degree(v) != 2 {
		return
	}
	for w := range in.Neighbors(v) {
		x := c.nextOnCycle(in, v, w)
		y := c.nextOnCycle(in, w, x)
		z := c.nextOnCycle(in, x, y)
		switch {
		case z == noPair || y == v || !distinctVariables(v, w, x):
		case y.Variable() == v.Variable():
			// Since v and y are not both used, w or x can be.
			c.draft.Begin(trace.Lemma18, "same variable", whySameVariable, v, w, x, y).OneOf(w, x)
			c.offer(in)
		case distinctVariables(v, w, x, y, z):
			c.draft.Begin(trace.Lemma18, "five variables", whyFiveVariables, v, w, x, y, z).
				Child().Use(w).
				Child().Use(x).
				Child().Use(v, y)
			c.offer(in)
		case z.Variable() == v.Variable():
			laps(in, v, c)
		}
	}
}

// nextOnCycle returns the pair after p and q, or noPair if q is on no cycle.
func (c *chooser) nextOnCycle(in *instance, p, q pair) pair {
	if q == noPair || c.degree(q) != 2 {
		return noPair
	}
	return in.OtherNeighbor(q, p, noPair)
}

// laps handles a cycle that goes round the same four variables one to four times.
//
// The paper says that two laps color all four variables. They color any three,
// but never four, so one variable needs a color from outside the cycle. With
// three colors each, a four-way branch on that variable would cost λ(4,4,4,4) > Λ;
// the four outside colors form one variable instead.
func laps(in *instance, v pair, c *chooser) {
	s := &c.component
	if !s.find(in, v, c) || !s.goesRound(in, c) {
		return
	}
	switch {
	case len(s.pairs) == 4:
		s.branch(c.draft.Begin(trace.Lemma18, "one lap", whyOneLap, s.pairs...))
	case s.colorsAll():
		s.branch(c.draft.Begin(trace.Lemma18, "three or four laps", whyColorsAll, s.pairs...))
	case !slices.ContainsFunc(s.pairs, func(p pair) bool { return !in.HasThreeColors(p) }):
		c.draft.Begin(trace.Lemma18, "two laps, merge", whyTwoLapsMerge, s.pairs...).Child().Merge(s.merger(in))
	default:
		s.branch(c.draft.Begin(trace.Lemma18, "two laps, branch", whyTwoLapsBranch, s.pairs...))
	}
	c.offer(in)
}

// goesRound reports whether any four consecutive pairs of the cycle are of
// different variables, so that it repeats them in one order.
func (s *smallComponent) goesRound(in *instance, c *chooser) bool {
	for _, v := range s.pairs {
		for w := range in.Neighbors(v) {
			x := c.nextOnCycle(in, v, w)
			if !distinctVariables(v, w, x, c.nextOnCycle(in, w, x)) {
				return false
			}
		}
	}
	return true
}

func whySameVariable(in view, at []pair) string {
	return fmt.Sprintf("A cycle of constraints runs through %s, %s, %s and %s. The first and the last belong to one variable, so they are "+
		"never both used. That leaves room for one of the middle two, so try each.",
		in.Names(at)...)
}

func whyFiveVariables(in view, at []pair) string {
	return fmt.Sprintf("A cycle of constraints runs through %s, %s, %s, %s and %s. Either %[2]s can be used, or %[3]s can, or both are blocked "+
		"because %[1]s and %[4]s are used. Try all three.",
		in.Names(at)...)
}

func whyOneLap(in view, at []pair) string {
	return in.Listed(at) + " form a cycle of four constraints, and forbid nothing else. At best two opposite ones can be used, so try both ways."
}

func whyTwoLapsMerge(in view, at []pair) string {
	return "A cycle of constraints goes twice around " + in.ListedVariables(at) + ". Its colors can serve any three of them, but not all four. " +
		"One must take its color outside the cycle, and a single variable with those four colors can make that choice."
}

func whyTwoLapsBranch(in view, at []pair) string {
	return "A cycle of constraints goes twice around " + in.ListedVariables(at) + ". Its colors can serve any three of them, but not all four. " +
		"Try leaving out each."
}
