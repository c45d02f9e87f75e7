// Package generate makes the instances of version 1 of the tasks.
//
// Stored tasks hold only a seed, so nothing here may ever give another result for
// the same numbers: a better generator is a new function, for a new
// exercise.Version. It uses integers alone, and no other package's generators.
package generate

// Random is the SplitMix64 generator.
type Random struct{ state uint64 }

// NewRandom starts a sequence.
func NewRandom(seed uint64) *Random { return &Random{seed} }

// Below returns a number from 0 to n−1.
func (r *Random) Below(n int) int {
	r.state += 0x9e3779b97f4a7c15
	z := r.state
	z = (z ^ z>>30) * 0xbf58476d1ce4e5b9
	z = (z ^ z>>27) * 0x94d049bb133111eb
	return int((z ^ z>>31) % uint64(n))
}

// chance is true so many times in a hundred.
func (r *Random) chance(percent int) bool { return r.Below(100) < percent }

// Order returns the numbers below n, shuffled.
func (r *Random) Order(n int) []int {
	order := make([]int, n)
	for i := range order {
		j := r.Below(i + 1)
		order[i], order[j] = order[j], i
	}
	return order
}

// Drops returns the drops of a branching.
func Drops(r *Random, branches int) []float64 {
	drops := make([]float64, branches)
	drop := branches - 1 + r.Below(3)
	for i := range drops {
		drops[i] = float64(drop)
		drop += r.Below(1 + 10/branches)
	}
	return drops
}
