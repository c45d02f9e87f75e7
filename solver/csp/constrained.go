package csp

import (
	"fmt"

	"tricolor/solver/trace"
)

// highlyConstrained is Lemma 11. Using v removes so many colors that it pays to
// try with it and without.
func highlyConstrained(in *instance, v pair, c *chooser) {
	if degree := c.degree(v); degree >= 4 || degree == 3 && in.HasFourColors(v) {
		useOrAvoid(in, v, &c.draft)
		c.offer(in)
	}
}

func useOrAvoid(in *instance, v pair, b *branching) {
	subcase := "three colors"
	if in.HasFourColors(v) {
		subcase = "four colors"
	}
	b.Begin(trace.Lemma11, subcase, whyHighlyConstrained, v).Child().Use(v).Child().Avoid(v)
}

func whyHighlyConstrained(in view, at []pair) string {
	return fmt.Sprintf("%s forbids %s. A solution either uses it or does not, so guess that it does, and drop it if that fails. Using it removes all those colors at once, which "+
		"makes that branch much smaller.",
		in.Name(at[0]), in.ListedNeighbors(at[0]))
}

// fourColorNeighbor is Lemma 12. The pair v has three constraints. Its neighbor
// w, of a four-color variable, has just one more, with x. One of the three is used.
func fourColorNeighbor(in *instance, v pair, c *chooser) {
	if c.degree(v) != 3 {
		return
	}
	for w := range in.Neighbors(v) {
		if c.degree(w) == 2 && in.HasFourColors(w) {
			aroundDouble(in, trace.Lemma12, v, w, &c.draft)
			c.offer(in)
		}
	}
}

// threeBesideTwo is Lemma 13: as Lemma 12, but w is of a three-color variable.
// If v, w and x form a triangle in which only v has a third constraint, dropping
// v leaves an isolated constraint.
func threeBesideTwo(in *instance, v pair, c *chooser) {
	if c.degree(v) != 3 {
		return
	}
	for w := range in.Neighbors(v) {
		if c.degree(w) != 2 || !in.HasThreeColors(w) {
			continue
		}
		if x := in.OtherNeighbor(w, v, noPair); in.Constrains(v, x) && c.degree(x) == 2 && in.HasThreeColors(x) {
			c.draft.Begin(trace.Lemma13, "isolated", whyLeavesIsolated, v, w, x).
				Child().Use(v).
				Child().Avoid(v).Merge(isolatedMerger(in, w, x))
		} else {
			aroundDouble(in, trace.Lemma13, v, w, &c.draft)
		}
		c.offer(in)
	}
}

// aroundDouble branches on w and its two neighbors. Without a triangle, that is
// using v, or dropping it and applying Lemma 9 to the constraint left at w.
func aroundDouble(in *instance, rule trace.Rule, v, w pair, b *branching) {
	if x := in.OtherNeighbor(w, v, noPair); in.Constrains(v, x) {
		b.Begin(rule, "triangle", whyTriangle, v, w, x).OneOf(v, x, w)
	} else {
		b.Begin(rule, "dangling", whyLeavesDangling, v, w, x).OneOf(v, x, w)
	}
}

func whyTriangle(in view, at []pair) string {
	return fmt.Sprintf("%s, %s and %s forbid each other, and nothing else forbids %[2]s. A solution that uses none of the three could switch "+
		"to %[2]s, so it is enough to try each.",
		in.Names(at)...)
}

func whyLeavesDangling(in view, at []pair) string {
	return fmt.Sprintf("%s has three constraints. One leads to %s, whose only other constraint is with %s. Try %[1]s, and then %[3]s. If both "+
		"are dropped, nothing stands in the way of %[2]s.",
		in.Names(at)...)
}

func whyLeavesIsolated(in view, at []pair) string {
	return fmt.Sprintf("%s, %s and %s forbid each other, and only %[1]s has a third constraint. Try using it. If it is dropped, the other two "+
		"forbid only each other, and their variables can merge as in Lemma 8.",
		in.Names(at)...)
}
