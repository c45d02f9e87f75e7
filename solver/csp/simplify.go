package csp

import (
	"fmt"
	"slices"

	"tricolor/solver/internal/instance/matrix"
	"tricolor/solver/trace"
)

// simplify applies one of Lemmas 3 to 6 at v, if it can.
func simplify(in *instance, v variable) bool {
	if ordinary := in.Recount(v); ordinary {
		return false
	}
	return impossibleColors(in, v, perform) || unconstrainedColor(in, v, perform) || dominatedColor(in, v, perform) || freePair(in, v, perform)
}

// freePair is Lemma 3. A color of v is constrained only by colors of w, and a
// color of w that it allows only by colors of v. Both can be used.
func freePair(in *instance, v variable, take taker) bool {
	for p := range in.Colors(v) {
		w, ok := soleNeighborVariable(in, p)
		if !ok {
			continue
		}
		for q := range in.Colors(w) {
			if u, ok := soleNeighborVariable(in, q); ok && u == v && !in.Constrains(p, q) &&
				take(in, trace.Lemma3, matrix.Step{Op: matrix.UseBoth, P: p, Q: q}, whyFreePair) {
				return true
			}
		}
	}
	return false
}

// soleNeighborVariable returns the variable that holds all neighbors of p, if
// there is one.
func soleNeighborVariable(in *instance, p pair) (w variable, ok bool) {
	for q := range in.Neighbors(p) {
		if ok && q.Variable() != w {
			return 0, false
		}
		w, ok = q.Variable(), true
	}
	return w, ok
}

func whyFreePair(in view, p, q pair) (string, []pair) {
	return fmt.Sprintf("%s and %s go together, and they forbid only other colors of their own two variables. Using both can harm nothing else, "+
		"so %s and %s take these colors and leave.",
		in.Name(p), in.Name(q), in.VariableName(p), in.VariableName(q)), in.WithNeighbors(p, q)
}

// dominatedColor is Lemma 4. Whatever forbids one color of v forbids a second
// too, so the second is never needed.
func dominatedColor(in *instance, v variable, take taker) bool {
	for better := range in.Colors(v) {
		for worse := range in.Colors(v) {
			if better != worse && in.NeighborsWithin(better, worse) &&
				take(in, trace.Lemma4, matrix.Step{Op: matrix.Avoid, P: worse, Q: better}, whyDominated) {
				return true
			}
		}
	}
	return false
}

func whyDominated(in view, worse, better pair) (string, []pair) {
	return fmt.Sprintf("Whatever forbids %s also forbids %s. A solution that uses %[2]s could use %[1]s just as well, so %[2]s is not needed.",
		in.Name(better), in.Name(worse)), append(in.WithNeighbors(better), worse)
}

// unconstrainedColor is Lemma 5. A color that nothing forbids can be used.
func unconstrainedColor(in *instance, v variable, take taker) bool {
	for p := range in.Colors(v) {
		if !in.Row(p).Meets(in.Live) &&
			take(in, trace.Lemma5, matrix.Step{Op: matrix.Use, P: p}, whyUnconstrained) {
			return true
		}
	}
	return false
}

func whyUnconstrained(in view, p, _ pair) (string, []pair) {
	return fmt.Sprintf("Nothing forbids %s, so using it can do no harm. %s takes that color and leaves.",
		in.Name(p), in.VariableName(p)), []pair{p}
}

// impossibleColors is Lemma 6. A color that forbids every color of w is in no
// solution.
func impossibleColors(in *instance, w variable, take taker) bool {
	first := w.Slot(in.Live.Of(w).First())
	found := false
	for p := range in.ForbiddingAll(w).All() {
		found = take(in, trace.Lemma6, matrix.Step{Op: matrix.Avoid, P: p, Q: first}, whyImpossible)
	}
	return found
}

func whyImpossible(in view, p, q pair) (string, []pair) {
	return fmt.Sprintf("%s forbids every color of %s. Using it would leave %[2]s nothing, so no solution does.",
		in.Name(p), in.VariableName(q)), append(slices.Collect(in.Colors(q.Variable())), p)
}
