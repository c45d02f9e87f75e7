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
	return in.ListedVariables(at) + " have constraints only among themselves, so they can be solved on their own."
}

func whyColorsAll(in view, at []pair) string {
	return fmt.Sprintf("These %d colors constrain only each other, and can color all of %s. Use them.", len(at), in.ListedVariables(at))
}

func whyMaximalSubsets(in view, at []pair) string {
	return fmt.Sprintf("These %d colors constrain only each other, and each of %s has two of them (Lemma 14). "+
		"They cannot color all four, so try each largest set that they can.",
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
	return fmt.Sprintf("%[5]s and %[1]s forbid the same three colors: %[2]s, %[3]s and %[4]s. Use both, or drop %[5]s.", in.Names(at)...)
}

func whyTwoNeighbors(in view, at []pair) string {
	return fmt.Sprintf("%[5]s forbids %[2]s and %[3]s, two of the three neighbors of %[1]s. Using it leaves %[1]s dangling from %[4]s, "+
		"so one of those two is used with it. Otherwise drop %[5]s.", in.Names(at)...)
}

func whyOneNeighbor(in view, at []pair) string {
	return fmt.Sprintf("These five colors are a witness (Lemma 16): %[5]s forbids %[2]s, but not %[3]s or %[4]s, the other neighbors of %[1]s. "+
		"Use %[5]s, or drop it: "+
		"then %[2]s has two constraints, and it or one of its two neighbors is used.", in.Names(at)...)
}

func whyFourWays(in view, at []pair) string {
	return fmt.Sprintf("%[5]s forbids %[2]s and %[3]s, two of the three neighbors of %[1]s. The paper's three branches cost too much here. "+
		"But %[2]s or one of its three neighbors can always be used, so try each.", in.Names(at)...)
}
