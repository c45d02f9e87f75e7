package judge

import (
	"fmt"
	"math"
	"strconv"
	"strings"

	"tricolor/solver/problem"
)

// nouns returns what one and several items of a problem are called.
func nouns(kind problem.Kind) (one, many string) {
	switch {
	case kind == problem.Edge:
		return "edge", "edges"
	case kind.IsGraph():
		return "vertex", "vertices"
	}
	return "variable", "variables"
}

func count(n int, one, many string) string {
	if n == 1 {
		return "1 " + one
	}
	return fmt.Sprintf("%d %s", n, many)
}

// listed writes "a", "a and b" or "a, b and c".
func listed(words []string) string {
	if n := len(words); n > 1 {
		return strings.Join(words[:n-1], ", ") + " and " + words[n-1]
	}
	return strings.Join(words, "")
}

// each maps a list.
func each[T, U any](list []T, f func(T) U) []U {
	out := make([]U, len(list))
	for i, x := range list {
		out[i] = f(x)
	}
	return out
}

// decimal writes a number with at most so many places.
func decimal(x float64, places int) string {
	scale := math.Pow10(places)
	return strconv.FormatFloat(math.Round(x*scale)/scale, 'f', -1, 64)
}
