// Package csp solves constraint problems whose constraints each forbid a pair
// of colors, by the reductions of §3–§5 of Beigel and Eppstein, "3-Coloring in
// Time O(1.3289^n)".
package csp

import "tricolor/solver/trace"

// Pair is a variable with one of its colors. Both count from 0.
type Pair struct{ Var, Color int }

// Problem is a (d,2)-CSP.
type Problem struct {
	// Colors has the number of colors of each variable, which may be any.
	Colors []int
	// Constraints are the combinations that no solution may hold. A pair
	// constrained with itself is forbidden outright.
	Constraints [][2]Pair
	// Label names a variable for the trace, and is called only if there is an
	// observer. If it is nil, variables are numbered.
	Label func(variable int) Label
}

// Label is how a variable appears in the trace.
type Label struct {
	ID      trace.Ref
	Name    string
	Members []trace.Ref
	// Colors has a name for each color of the variable.
	Colors []string
}
