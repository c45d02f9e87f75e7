package csp

import (
	"fmt"

	"tricolor/solver/internal/instance/matrix"
)

// isolatedMerger merges the three-color variables of p and q, whose only
// constraint is with each other.
func isolatedMerger(in *instance, p, q pair) matrix.Merger {
	var m matrix.Merger
	i := 0
	for _, ends := range [...][2]pair{{p, q}, {q, p}} {
		for color := range in.Colors(ends[0].Variable()) {
			if color != ends[0] {
				m.Outside[i], m.Inside[i] = color, [...]pair{ends[1], noPair, noPair}
				i++
			}
		}
	}
	return m
}

// liftMerged colors the variables of a merger that has been undone, and returns
// the outside color that is in use.
func liftMerged(in *instance, m matrix.Merger) pair {
	c := in.Chosen.Of(m.Host()).First()
	in.Chosen.RemoveVariable(m.Host())
	in.Chosen.Add(m.Outside[c])
	for _, p := range m.Inside[c] {
		if p != noPair {
			in.Chosen.Add(p)
		}
	}
	return m.Outside[c]
}

func whyLiftMerged(in view, p pair) string {
	return fmt.Sprintf("The merged variable comes apart. It took %s. The other variables in it take the colors that were set aside, which "+
		"nothing else forbids.",
		in.Name(p))
}
