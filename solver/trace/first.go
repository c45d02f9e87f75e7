package trace

import "slices"

// A rule that is asked to go first waits until the search reaches the stage that
// has it. Until then the earlier stages leave the instance as it is. Each stage
// keeps its part of this in a file named first.go.

// Awaited returns First until a stage has taken it, and then NoRule.
func (r *Run) Awaited() Rule {
	if r.firstTaken {
		return NoRule
	}
	return r.First
}

// TakeFirst reports whether the awaited rule is one of those given. If so, the
// caller must apply it now, and it is awaited no longer.
func (r *Run) TakeFirst(rules ...Rule) bool {
	taken := slices.Contains(rules, r.Awaited())
	r.firstTaken = r.firstTaken || taken
	return taken
}
