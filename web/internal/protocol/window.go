package protocol

import (
	"tricolor/solver/problem"
	"tricolor/solver/trace"
)

// TraceRequest asks for a window of a run's steps, which count from 0. The
// window holds step Need if the run has one, and as much of From to To (not
// included) as fits its memory budget.
type TraceRequest struct {
	Run
	From, Need, To int64
	// ToEnd asks to count all later steps, however long that takes.
	ToEnd bool
}

// Window is some consecutive steps of a run, and what is known of the rest.
// The attachment holds the steps' details, so that each is decoded when shown.
type Window struct {
	Attachment
	First int64
	Steps []Step
	// PreviousSplit and NextSplit are the nearest branchings outside the window, or -1.
	PreviousSplit, NextSplit int64
	// Tree is the search tree around the window, in preorder.
	Tree    []TreeNode
	Summary Summary
}

// Step is an event and the place of its detail in the window's attachment.
type Step struct {
	Event      trace.Event
	Start, End int
}

// Holds reports whether a step is in the window.
func (w *Window) Holds(step int64) bool { return step >= w.First && step < w.End() }

// End returns the number of the first step after the window.
func (w *Window) End() int64 { return w.First + int64(len(w.Steps)) }

// Step returns a step that the window holds.
func (w *Window) Step(step int64) (trace.Event, trace.Detail, error) {
	s := w.Steps[step-w.First]
	d, err := decodeDetail(w.Bytes[s.Start:s.End])
	return s.Event, d, err
}

// Summary describes a run as far as it was followed.
type Summary struct {
	Steps int64
	// Ideas are in order of first use.
	Ideas  []IdeaUse
	Phases []Phase
	// Size is the largest measure at which a rule for CSPs was applied.
	Size  float64
	Stats problem.Stats
	// Result is set if the run was followed to its end.
	Result *problem.Result
}

// TreeNode is a node of the search tree. Steps that have not come are -1.
type TreeNode struct {
	// Parent indexes the tree, and is -1 at the root.
	Parent int
	ID     int64
	// Entered is the node's first step, Split its first branching, and Ended the
	// step at which it failed or was solved.
	Entered, Split, Ended int64
	Solved                bool
	Rule                  trace.Rule
	Factor                float64
	// Branches is how many children the first branching has, or 0 if that is not known.
	Branches int
	// Hidden counts the descendants that were left out to bound memory.
	Hidden int64
}
