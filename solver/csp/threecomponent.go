package csp

import (
	"fmt"

	"tricolor/solver/trace"
)

// smallThreeComponent is Lemma 15. A component of triply constrained pairs on
// four variables has 4, 8 or 12 pairs (Lemma 14). With four it is a clique, left
// for the matching.
func smallThreeComponent(in *instance, v pair, c *chooser) {
	s := &c.component
	if c.degree(v) != 3 || !s.find(in, v, c) || len(s.pairs) == 4 {
		return
	}
	switch {
	case len(s.pairs) > 8:
		s.branch(c.draft.Begin(trace.Lemma15, "twelve pairs", whyWholeComponent, s.pairs...))
	case s.colorsAll():
		s.branch(c.draft.Begin(trace.Lemma15, "colorable", whyColorsAll, s.pairs...))
	default:
		s.branch(c.draft.Begin(trace.Lemma15, "maximal subsets", whyMaximalSubsets, s.pairs...))
	}
	c.offer(in)
}

func whyWholeComponent(in view, at []pair) string {
	return in.ListedVariables(at) + " have constraints only among themselves, so they can be colored on their own by trying everything."
}

func whyColorsAll(in view, at []pair) string {
	return fmt.Sprintf("These %d colors forbid only each other, and some of them can color all of %s. Using those can harm nothing else.",
		len(at), in.ListedVariables(at))
}

func whyMaximalSubsets(in view, at []pair) string {
	return fmt.Sprintf("These %d colors forbid only each other, and each of %s has two of them (Lemma 14). Using them harms nothing else, so "+
		"use as many as possible. They cannot color all four variables, so try each largest set that they can.",
		len(at), in.ListedVariables(at))
}

// largeThreeComponent is Lemma 17. It looks for a witness (Lemma 16): v with its
// neighbors w, x and y, and a neighbor z of w, all of different variables.
func largeThreeComponent(in *instance, v pair, c *chooser) {
	if c.degree(v) != 3 {
		return
	}
	for w := range in.Neighbors(v) {
		x := in.OtherNeighbor(v, w, noPair)
		y := in.OtherNeighbor(v, w, x)
		for z := range in.Neighbors(w) {
			if c.degree(w) == 3 && c.degree(z) == 3 && distinctVariables(v, w, x, y, z) {
				branchOnWitness(in, v, w, x, y, z, c)
			}
		}
	}
}

func branchOnWitness(in *instance, v, w, x, y, z pair, c *chooser) {
	if in.Constrains(z, y) {
		x, y = y, x
	}
	u := in.OtherNeighbor(w, v, z)
	switch {
	case in.Constrains(z, y):
		c.draft.Begin(trace.Lemma17, "three neighbors", whyThreeNeighbors, v, w, x, y, z).
			Child().Use(z, v).
			Child().Avoid(z)
	case in.Constrains(z, x):
		c.draft.Begin(trace.Lemma17, "two neighbors", whyTwoNeighbors, v, w, x, y, z).
			Child().Use(z, y).
			Child().Use(z).Avoid(y).Use(v).
			Child().Avoid(z)
		c.offer(in)
		// That can cost λ(1,6,7) > Λ, and in a prism every witness is of this kind.
		// The branching of the first case is sound here too.
		c.draft.Begin(trace.Lemma17, "two neighbors, four ways", whyFourWays, v, w, x, y, z).OneOf(z, v, u, w)
	case u == x || u == y:
		c.draft.Begin(trace.Lemma17, "triangle", whyOneNeighbor, v, w, x, y, z).OneOf(z, v, u, w)
	default:
		c.draft.Begin(trace.Lemma17, "one neighbor", whyOneNeighbor, v, w, x, y, z).OneOf(z, v, u, w)
	}
	c.offer(in)
}

func distinctVariables(pairs ...pair) bool {
	for i, p := range pairs {
		for _, q := range pairs[:i] {
			if p.Variable() == q.Variable() {
				return false
			}
		}
	}
	return true
}

func whyThreeNeighbors(in view, at []pair) string {
	return fmt.Sprintf("%[5]s and %[1]s forbid the same three colors: %[2]s, %[3]s and %[4]s. Once %[5]s is used, nothing stands in the way of "+
		"%[1]s. So try using both, or else drop %[5]s.",
		in.Names(at)...)
}

func whyTwoNeighbors(in view, at []pair) string {
	return fmt.Sprintf("%[1]s forbids %[2]s, %[3]s and %[4]s, and %[5]s forbids the first two as well. If %[5]s is used, only %[4]s stands in "+
		"the way of %[1]s, so try it with each of those. Otherwise drop %[5]s.",
		in.Names(at)...)
}

func whyOneNeighbor(in view, at []pair) string {
	return fmt.Sprintf("%[1]s forbids %[2]s, %[3]s and %[4]s, and %[5]s forbids only the first of these: the five are a witness (Lemma 16). "+
		"Try each color that stands in the way of %[2]s, beginning with %[5]s. If all are dropped, %[2]s can be used.",
		in.Names(at)...)
}

func whyFourWays(in view, at []pair) string {
	return fmt.Sprintf("%[1]s and %[5]s both forbid %[2]s and %[3]s. The three branches of the paper would cost too much here. So try each "+
		"color that stands in the way of %[2]s. If all are dropped, %[2]s can be used.",
		in.Names(at)...)
}
