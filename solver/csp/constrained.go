package csp

import (
	"fmt"

	"tricolor/solver/trace"
)

// highlyConstrained is Lemma 11. Using v removes so many colors that it pays to
// try with it and without.
func highlyConstrained(in *instance, v pair, c *chooser) {
	if degree := c.degree(v); degree >= 4 || degree == 3 && in.hasFourColors(v) {
		in.useOrAvoid(v, &c.draft)
		c.offer(in)
	}
}

func (in *instance) useOrAvoid(v pair, b *branching) {
	subcase := "three colors"
	if in.hasFourColors(v) {
		subcase = "four colors"
	}
	b.begin(trace.Lemma11, subcase, whyHighlyConstrained, v).child().use(v).child().avoid(v)
}

func whyHighlyConstrained(in *instance, at []pair) string {
	return fmt.Sprintf("%s forbids %d other colors. Either use it and remove them all, or drop it.", in.name(at[0]), in.degree(at[0]))
}

// fourColorNeighbor is Lemma 12. The pair v has three constraints. Its neighbor
// w, of a four-color variable, has just one more, with x. One of the three is used.
func fourColorNeighbor(in *instance, v pair, c *chooser) {
	if c.degree(v) != 3 {
		return
	}
	for w := range in.neighbors(v) {
		if c.degree(w) == 2 && in.hasFourColors(w) {
			in.aroundDouble(trace.Lemma12, v, w, &c.draft)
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
	for w := range in.neighbors(v) {
		if c.degree(w) != 2 || !in.hasThreeColors(w) {
			continue
		}
		if x := in.otherNeighbor(w, v, noPair); in.constrains(v, x) && c.degree(x) == 2 && in.hasThreeColors(x) {
			c.draft.begin(trace.Lemma13, "isolated", whyLeavesIsolated, v, w, x).
				child().use(v).
				child().avoid(v).merge(in.isolatedMerger(w, x))
		} else {
			in.aroundDouble(trace.Lemma13, v, w, &c.draft)
		}
		c.offer(in)
	}
}

// aroundDouble branches on w and its two neighbors. Without a triangle, that is
// using v, or dropping it and applying Lemma 9 to the constraint left at w.
func (in *instance) aroundDouble(rule trace.Rule, v, w pair, b *branching) {
	if x := in.otherNeighbor(w, v, noPair); in.constrains(v, x) {
		b.begin(rule, "triangle", whyTriangle, v, w, x).oneOf(v, x, w)
	} else {
		b.begin(rule, "dangling", whyLeavesDangling, v, w, x).oneOf(v, x, w)
	}
}

func whyTriangle(in *instance, at []pair) string {
	return fmt.Sprintf("%s, %s and %s forbid each other, and nothing else forbids %[2]s. One of the three can always be used. Try each.", in.names(at)...)
}

func whyLeavesDangling(in *instance, at []pair) string {
	return fmt.Sprintf("%s has three constraints, and its neighbor %s has two. Use %[1]s, or drop it and leave %[2]s dangling from %[3]s: "+
		"then one of those two is used.", in.names(at)...)
}

func whyLeavesIsolated(in *instance, at []pair) string {
	return fmt.Sprintf("%s, %s and %s forbid each other, and only the first has a third constraint. Use it, or drop it: "+
		"then the constraint of the other two is isolated, and their variables merge.", in.names(at)...)
}
