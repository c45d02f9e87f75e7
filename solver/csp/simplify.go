package csp

import (
	"fmt"
	"slices"

	"tricolor/solver/internal/memory/bitrow"
	"tricolor/solver/trace"
)

// freePair is Lemma 3. A color of v is constrained only by colors of w, and a
// color of w that it allows only by colors of v. Both can be used.
func (in *instance) freePair(v variable) bool {
	for p := range in.colors(v) {
		w, ok := in.soleNeighborVariable(p)
		if !ok {
			continue
		}
		for q := range in.colors(w) {
			if u, ok := in.soleNeighborVariable(q); ok && u == v && !in.constrains(p, q) {
				in.perform(trace.Lemma3, step{op: useBoth, p: p, q: q}, whyFreePair)
				return true
			}
		}
	}
	return false
}

// soleNeighborVariable returns the variable that holds all neighbors of p, if
// there is one.
func (in *instance) soleNeighborVariable(p pair) (w variable, ok bool) {
	for q := range in.neighbors(p) {
		if ok && q.variable() != w {
			return 0, false
		}
		w, ok = q.variable(), true
	}
	return w, ok
}

func whyFreePair(in *instance, p, q pair) (string, []pair) {
	return fmt.Sprintf("%s and %s allow each other, and forbid only other colors of the same two variables. Take both.",
		in.name(p), in.name(q)), in.withNeighbors(p, q)
}

// dominatedColor is Lemma 4. Whatever forbids one color of v forbids a second
// too, so the second is never needed.
func (in *instance) dominatedColor(v variable) bool {
	for better := range in.colors(v) {
		for worse := range in.colors(v) {
			if better != worse && in.neighborsWithin(better, worse) {
				in.perform(trace.Lemma4, step{op: avoid, p: worse, q: better}, whyDominated)
				return true
			}
		}
	}
	return false
}

// neighborsWithin reports whether every neighbor of p is a neighbor of q.
func (in *instance) neighborsWithin(p, q pair) bool {
	return bitrow.CommonWithin(in.live, in.row(p), in.row(q))
}

func whyDominated(in *instance, worse, better pair) (string, []pair) {
	return fmt.Sprintf("Whatever forbids %s also forbids %s. A solution with the second could use the first, so drop %[2]s.",
		in.name(better), in.name(worse)), append(in.withNeighbors(better), worse)
}

// unconstrainedColor is Lemma 5. A color that nothing forbids can be used.
func (in *instance) unconstrainedColor(v variable) bool {
	for p := range in.colors(v) {
		if !in.row(p).meets(in.live) {
			in.perform(trace.Lemma5, step{op: use, p: p}, whyUnconstrained)
			return true
		}
	}
	return false
}

func whyUnconstrained(in *instance, p, _ pair) (string, []pair) {
	return fmt.Sprintf("Nothing forbids %s, so take it.", in.name(p)), []pair{p}
}

// impossibleColors is Lemma 6. A color that forbids every color of w is in no
// solution.
func (in *instance) impossibleColors(w variable) bool {
	first := w.slot(in.live.of(w).first())
	doomed := in.left
	copy(doomed, in.live)
	for q := range in.colors(w) {
		for i, word := range in.row(q)[:len(doomed)] {
			doomed[i] &= word
		}
	}
	found := false
	for p := range doomed.all() {
		in.perform(trace.Lemma6, step{op: avoid, p: p, q: first}, whyImpossible)
		found = true
	}
	return found
}

func whyImpossible(in *instance, p, q pair) (string, []pair) {
	return fmt.Sprintf("%s forbids every color of %s, so no solution uses it.", in.name(p), in.variableName(q)),
		append(slices.Collect(in.colors(q.variable())), p)
}
