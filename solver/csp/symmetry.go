package csp

import (
	"fmt"
	"slices"

	"tricolor/solver/trace"
)

// isGraph reports whether the instance is a plain 3-coloring problem, in which
// any permutation of the colors turns a solution into a solution.
func (in *instance) isGraph() bool {
	for v := range in.variables() {
		if in.live.of(v) != 0b111 {
			return false
		}
		a, b, c := in.row(v.slot(0)), in.row(v.slot(1)), in.row(v.slot(2))
		for i, open := range in.live {
			if first := a[i] & open; first&^firstSlot != 0 || b[i]&open != first<<1 || c[i]&open != first<<2 {
				return false
			}
		}
	}
	return true
}

// breakSymmetry colors the ends of one edge of a graph, and reduces.
func (in *instance) breakSymmetry(v, w variable) bool {
	in.perform(trace.Symmetry, step{op: useBoth, p: v.slot(0), q: w.slot(1)}, whySymmetry)
	return in.reduce()
}

func whySymmetry(in *instance, p, q pair) (string, []pair) {
	return fmt.Sprintf("The three colors are interchangeable, and %s and %s must differ. So take %s and %s.",
		in.variableName(p), in.variableName(q), in.name(p), in.name(q)), []pair{p, q}
}

// busiestEdge returns the edge of a graph with the most going on around the
// vertices that it colors.
func (l *lookAhead) busiestEdge(in *instance) (v, w variable) {
	reach := make([]float32, in.n)
	for v := range in.variables() {
		for q := range in.neighbors(v.slot(0)) {
			d := in.knownDegrees(q.variable()).of(0)
			reach[v] += float32(d * d)
		}
		reach[v] *= l.weight(in, v)
	}
	best := float32(-1)
	var near []pair
	for a := range in.variables() {
		near = slices.AppendSeq(near[:0], in.neighbors(a.slot(0)))
		for _, q := range near {
			score := reach[a] + reach[q.variable()]
			for _, r := range near[:min(len(near), 32)] {
				if in.constrains(q, r) {
					score += reach[r.variable()]
				}
			}
			if score > best {
				v, w, best = a, q.variable(), score
			}
		}
	}
	return v, w
}
