// Package measure is the arithmetic of the paper's analysis: sizes and work factors.
package measure

import "math"

const (
	// Lambda is Λ = λ(4,4,5,5), the base of the running time in Theorem 1.
	Lambda = 1.3644301121725273
	// Epsilon is the ε that solves λ(1+ε, 4) = Λ. A four-color variable has size 2−ε.
	Epsilon = 0.09554314016945131
)

// Size is the measure of a (4,2)-CSP with the given numbers of three-color and
// four-color variables.
func Size(three, four int) float64 {
	// The conversion forbids a fused multiply-add, so all machines agree.
	return float64(three) + float64((2-Epsilon)*float64(four))
}

// Factor returns the work factor λ(r₁, r₂, …) of a branching whose children are
// smaller than their parent by the given drops: the x ≥ 1 with Σ x^−rᵢ = 1. It
// is 1 for fewer than two children, and +Inf if one of several is no smaller.
func Factor(drops ...float64) float64 {
	if len(drops) < 2 {
		return 1
	}
	for _, r := range drops {
		if !(r > 0) {
			return math.Inf(1)
		}
	}
	// In t = ln x the sum is convex and falling, so Newton's method from 0 climbs
	// to the root without passing it.
	t := 0.0
	for range 200 {
		sum, slope := -1.0, 0.0
		for _, r := range drops {
			term := math.Exp(-r * t)
			sum += term
			slope += r * term
		}
		if sum < 1e-15 {
			break
		}
		t += sum / slope
	}
	// Rounding hides the last bits, in which the exponentials of machines differ.
	const digits = 1e10
	return math.Round(math.Exp(t)*digits) / digits
}

// WithinLambda reports whether a work factor is at most Λ, rounding aside.
func WithinLambda(factor float64) bool { return factor <= Lambda+1e-9 }
