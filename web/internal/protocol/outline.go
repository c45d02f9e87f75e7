package protocol

import "tricolor/solver/trace"

// Idea is what a step does, as far as it is new to one who watches: it uses a
// rule, or is a kind of step that means the same under every rule.
type Idea struct {
	Rule trace.Rule
	// Kind is set if Rule is not.
	Kind trace.Kind
}

// IdeaOf returns the idea of a step.
func IdeaOf(e trace.Event) Idea {
	switch {
	case e.Rule == trace.Cache, e.Rule == trace.Loop, e.Rule == trace.HighDegree, e.Rule == trace.Walk: // these only ever end a branch
	case e.Rule == trace.NoRule, e.Kind == trace.Fail, e.Kind == trace.Found, e.Kind == trace.Lift:
		return Idea{Kind: e.Kind}
	}
	return Idea{Rule: e.Rule}
}

// IdeaUse says how many steps have an idea, and which is the first.
type IdeaUse struct {
	Idea
	Count, First int64
}

// Stage is what a run is busy with, on the whole.
type Stage int

// The stages, in their order. A run may leave out any but the first.
const (
	Preparing Stage = iota
	Planning
	Searching
	Lifting
	Answering
)

// Phase is a stretch of a run. It lasts until the next one starts.
type Phase struct {
	Stage Stage
	// Branch counts the branches of the search's first guess from 1. It is 0 for
	// the start of the search, which includes the first of them.
	Branch int
	First  int64
}
