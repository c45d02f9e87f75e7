package csp

import (
	"fmt"

	"tricolor/solver/trace"
)

// isolated is Lemma 8. The only constraint of v is with w, and the other way
// round. Some solution, if there is any, uses exactly one of the two.
func isolated(in *instance, v pair, c *chooser) {
	if c.degree(v) != 1 {
		return
	}
	w := in.FirstNeighbor(v)
	switch {
	case c.degree(w) != 1 || w < v:
		return
	case in.HasThreeColors(v) && in.HasThreeColors(w):
		c.draft.Begin(trace.Lemma8, "merge", whyIsolatedMerge, v, w).Child().Merge(isolatedMerger(in, v, w))
	case in.HasFourColors(v) && in.HasFourColors(w):
		c.draft.Begin(trace.Lemma8, "four and four", whyIsolated, v, w).OneOf(v, w)
	default:
		c.draft.Begin(trace.Lemma8, "three and four", whyIsolated, v, w).OneOf(v, w)
	}
	c.offer(in)
}

func whyIsolatedMerge(in view, at []pair) string {
	return fmt.Sprintf("%s and %s forbid each other and nothing else, so either one can be used for free. Only one of their two variables "+
		"needs another color. A single variable with those four other colors can make that choice.",
		in.Names(at)...)
}

func whyIsolated(in view, at []pair) string {
	return fmt.Sprintf("%s and %s forbid each other and nothing else. A solution that uses neither could switch to one of them, so it is "+
		"enough to try each.",
		in.Names(at)...)
}

// dangling is Lemma 9. The only constraint of v is with w, which has others.
// Either w is used, or it is not and v is safe.
func dangling(in *instance, v pair, c *chooser) {
	if c.degree(v) != 1 {
		return
	}
	if w := in.FirstNeighbor(v); c.degree(w) > 1 {
		c.draft.Begin(trace.Lemma9, "", whyDangling, v, w).OneOf(w, v)
		c.offer(in)
	}
}

func whyDangling(in view, at []pair) string {
	return fmt.Sprintf("Only %[2]s forbids %[1]s, but it forbids other colors too. Try using %[2]s. If that fails, drop it, and then nothing "+
		"stands in the way of %[1]s.",
		in.Names(at)...)
}
