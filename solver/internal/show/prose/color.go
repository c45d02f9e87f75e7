package prose

import (
	"strings"

	"tricolor/solver/problem"
	"tricolor/solver/trace"
)

// Color mentions a color by itself.
func Color(name string) string { return trace.Mention{Color: name}.Tag(name) }

// Either writes some words as "a, b or c".
func Either(words []string) string {
	if len(words) < 2 {
		return Join(words)
	}
	return strings.Join(words[:len(words)-1], ", ") + " or " + words[len(words)-1]
}

// Clause writes a clause of a formula as pictures do: "(a ∨ ¬b)".
func Clause(in *problem.Instance, index int) string {
	return strings.ReplaceAll(in.ConstraintText(index), " | ", " ∨ ")
}
