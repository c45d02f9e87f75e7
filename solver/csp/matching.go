package csp

import (
	"fmt"

	"tricolor/solver/internal/engine/search"
	"tricolor/solver/internal/instance/matrix"
	"tricolor/solver/internal/memory/reuse"
	"tricolor/solver/internal/show/matrixview"
	"tricolor/solver/trace"
)

// cliqueMatching is Lemma 19. When every component of constraints is a clique,
// a solution uses at most one pair of each, so it is a matching of the variables
// into the cliques. A clique is known by its first pair.
type cliqueMatching struct {
	// holder has the pair in use for each clique, or noPair.
	holder  []pair
	visited matrix.PairSet
	crowded []pair
}

func clique(in *instance, p pair) pair {
	if q := in.FirstNeighbor(p); q != noPair && q < p {
		return q
	}
	return p
}

// allCliques reports whether Lemma 19 applies.
func allCliques(in *instance) bool {
	for p := range in.Live.All() {
		for q := range in.Neighbors(p) {
			for r := range in.Neighbors(p) {
				if q < r && !in.Constrains(q, r) {
					return false
				}
			}
		}
	}
	return true
}

// solve colors the instance, or reports false.
func (m *cliqueMatching) solve(in *instance) bool {
	in.Run.Count(trace.Lemma19)
	m.holder, m.visited = reuse.Zeroed(m.holder, in.N*slots), reuse.Zeroed(m.visited, in.Words)
	for i := range m.holder {
		m.holder[i] = noPair
	}
	m.report(in, trace.Translate, "", nil, whyMatching)
	for v := range in.Variables() {
		clear(m.visited)
		if !m.augment(in, v) {
			m.report(in, trace.Fail, "shortage", m.crowd(v), whyShortage)
			return false
		}
	}
	for _, p := range m.holder {
		if p != noPair {
			in.Chosen.Add(p)
		}
	}
	m.report(in, trace.Found, "matched", nil, whyMatched)
	return true
}

// augment finds a clique for v, moving other variables along if need be.
func (m *cliqueMatching) augment(in *instance, v variable) bool {
	in.Guard.Enter()
	for p := range in.Colors(v) {
		k := clique(in, p)
		if m.visited.Has(k) {
			continue
		}
		m.visited.Add(k)
		if m.holder[k] == noPair || m.augment(in, m.holder[k].Variable()) {
			m.holder[k] = p
			return true
		}
	}
	return false
}

// crowd lists v, for which augment has failed, and the variables in its way.
func (m *cliqueMatching) crowd(v variable) []pair {
	m.crowded = append(m.crowded[:0], v.Slot(0))
	for k := range m.visited.All() {
		m.crowded = append(m.crowded, m.holder[k])
	}
	return m.crowded
}

func (m *cliqueMatching) report(in *instance, kind trace.Kind, subcase string, crowd []pair, why search.Reason) {
	if in.Observed() {
		found := matrixview.Matching{Clique: func(p pair) pair { return clique(in, p) }, Holder: m.holder, Crowd: crowd}
		in.ShowMatching(kind, subcase, found, why)
	}
}

func whyMatching(view, []pair) string {
	return "The constraints fall into cliques: groups of colors that all forbid each other. " +
		"At most one color of a clique can be used, so each variable needs a clique of its own. That is a matching problem, and needs no branching."
}

func whyShortage(in view, crowd []pair) string {
	return fmt.Sprintf("%s are %d variables with only %d cliques between them, so one of them must go without a color. This is a dead end.",
		in.ListedVariables(crowd), len(crowd), len(crowd)-1)
}

func whyMatched(view, []pair) string {
	return "Each variable has been matched with a clique of its own, and takes its color in that clique. No two of these forbid each other."
}
