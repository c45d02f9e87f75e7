package factors

import (
	"cmp"
	"math"
	"slices"
)

// MaxEpsilon ends the range of ε that is worth a look. Every lemma holds in it.
const MaxEpsilon = 0.2

// Lemma is a branching lemma of §5, with the vectors of its costliest cases.
type Lemma struct {
	Number int
	// Page is the page of the tour that shows it.
	Page  string
	Cases []Vector
}

// Lemmas lists the branchings of Theorem 1. Lemma 17 has the repair of its second
// case in place of the printed λ(1,6,7), and Lemma 18 that of its two laps.
func Lemmas() []Lemma {
	return []Lemma{
		{8, "7", []Vector{{{2, -1}, {3, -1}}, {{3, -2}, {3, -2}}}},
		{9, "8", []Vector{{{2, 0}, {3, -1}}, {{3, -1}, {3, -2}}, {{2, -1}, {4, -2}}, {{3, -2}, {4, -3}}}},
		{10, "9", []Vector{{{2, -1}, {3, -2}}, {{2, -2}, {4, -3}}, {{2, 0}, {3, -1}}}},
		{11, "lemma11", []Vector{{{1, -1}, {5, -4}}, {{1, 0}, {5, -4}}}},
		{12, "11", []Vector{{{3, -1}, {4, -1}, {4, -1}}, {{4, -1}, {4, -2}, {4, -3}}, {{4, -2}, {4, -2}, {4, -2}}}},
		{13, "12", []Vector{{{1, 1}, {4, 0}}, {{3, 0}, {4, -1}, {4, 0}}}},
		{15, "13", []Vector{{{4, 0}, {4, 0}, {4, 0}}}},
		{17, "14", []Vector{{{4, 0}, {4, 0}, {5, 0}, {5, 0}}, {{1, 0}, {5, 0}}}},
		{18, "lemma18", []Vector{
			{{3, 0}, {3, 0}, {5, 0}}, {{3, -1}, {4, -1}, {5, -2}}, {{3, -1}, {3, -1}}, {{4, 0}, {4, 0}}, {{5, -1}, {5, -1}, {5, -1}, {5, -1}},
		}},
	}
}

// Worst returns the lemma's costliest case for a value of ε.
func (l Lemma) Worst(epsilon float64) Vector {
	return slices.MaxFunc(l.Cases, func(a, b Vector) int { return cmp.Compare(a.Factor(epsilon), b.Factor(epsilon)) })
}

// Factor returns the work factor of the lemma's costliest case.
func (l Lemma) Factor(epsilon float64) float64 { return l.Worst(epsilon).Factor(epsilon) }

// Base returns the base of the running time for a value of ε: the largest factor.
func Base(epsilon float64) float64 {
	base := 1.0
	for _, l := range Lemmas() {
		base = max(base, l.Factor(epsilon))
	}
	return base
}

// BestEpsilon finds the ε with the least Base, which falls and then rises.
func BestEpsilon() float64 {
	low, high := 0.0, MaxEpsilon
	for high-low > 1e-8 {
		if third := (high - low) / 3; Base(low+third) < Base(high-third) {
			high -= third
		} else {
			low += third
		}
	}
	return (low + high) / 2
}

// Constants are the bases of the paper's running times.
type Constants struct {
	Epsilon float64
	// CSP is Λ, for three colors, and FourColors the base for four.
	CSP, FourColors float64
	// Warmup and Vertex are the bases of the two algorithms of §6.
	Warmup, Vertex float64
}

// Compute derives the constants from the lemmas' vectors alone.
func Compute() Constants {
	epsilon := BestEpsilon()
	lambda := Base(epsilon)
	return Constants{epsilon, lambda, math.Pow(lambda, 2-epsilon), worstTree(lambda), WorstForest(lambda)}
}

// Colors returns the base for a (d,2)-CSP. Above four colors it is that of
// Corollary 3, which keeps four of each variable's colors at random.
func (c Constants) Colors(d int) float64 {
	if d == 3 {
		return c.CSP
	}
	return float64(d) / 4 * c.FourColors
}

// worstTree is the greatest cost per vertex of a warm-up tree. Its root has three
// branches or more. No branch by itself costs as much per vertex as three forks
// and their root, so trees of more than a few branches need no look.
func worstTree(lambda float64) float64 {
	type part struct{ cost, vertices float64 }
	// The paper charges 3 for a broom, but its root is colored too and leaves it 2.
	club, stick, fork, broom := part{1, 1}, part{lambda, 2}, part{lambda * lambda, 3}, part{2, 4}
	trees, worst := []part{{3, 1}}, 0.0
	for branches := 1; branches <= 5; branches++ {
		var grown []part
		for _, t := range trees {
			for _, b := range []part{club, stick, fork, broom} {
				tree := part{t.cost * b.cost, t.vertices + b.vertices}
				if grown = append(grown, tree); branches >= 3 {
					worst = max(worst, math.Pow(tree.cost, 1/tree.vertices))
				}
			}
		}
		trees = grown
	}
	return worst
}
