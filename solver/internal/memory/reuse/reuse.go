// Package reuse lets a search work in the memory that it has already.
package reuse

// Zeroed returns n zeros, in the memory of s if they fit.
func Zeroed[S ~[]E, E any](s S, n int) S {
	if cap(s) < n {
		return make(S, n)
	}
	s = s[:n]
	clear(s)
	return s
}
