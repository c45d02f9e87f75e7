// Package trace describes what a run of the solver does, step by step.
//
// An Observer gets a cheap Event for every step, and asks for the Detail (a
// sentence and pictures of the instance) only of those it wants. Runs are
// deterministic, so any part of a long run can be had by running it again.
package trace

// Kind says what sort of step an Event is.
type Kind string

// The kinds of step.
const (
	Start     Kind = "start"     // the input as given
	Translate Kind = "translate" // the instance changes form
	Plan      Kind = "plan"      // a structure is found, and the instance stays as it is
	Reduce    Kind = "reduce"    // the instance becomes one smaller instance
	Split     Kind = "split"     // the instance becomes several, listed in Detail.Branches
	Enter     Kind = "enter"     // the search goes into one of them
	Fail      Kind = "fail"      // the current instance has no solution
	Found     Kind = "found"     // the current instance is solved
	Lift      Kind = "lift"      // a solution is carried back through a reduction
	Done      Kind = "done"      // the answer, on the input
)

// Event is one step of a run.
type Event struct {
	Kind Kind `json:"kind"`
	Rule Rule `json:"rule,omitempty"`
	// Case names the subcase of the rule, such as "triangle".
	Case string `json:"case,omitempty"`
	// Size is the measure of the instance before the step.
	Size float64 `json:"size,omitempty"`
	// Factor is the work factor of a Split, measured from its children.
	Factor float64 `json:"factor,omitempty"`
	// Child is the index, among the Split's branches, of the one that an Enter takes.
	Child int `json:"child,omitempty"`
	// Node is the place in the search tree, and Parent the place above it. The
	// root is 1 and its parent 0. Run.Emit fills them in.
	Node   int64 `json:"node"`
	Parent int64 `json:"parent,omitempty"`
}

// Detail explains an Event. One step shows State and then turns it into After.
type Detail struct {
	// Text says what happens and why, in the user's names.
	Text string `json:"text"`
	// Mentions lists the names in Text, in order.
	Mentions []Mention `json:"mentions,omitempty"`
	// State is the instance before the step, with what the rule matched marked.
	State *State `json:"state,omitempty"`
	// After is the instance after the step, or nil if it is the same.
	After    *State   `json:"after,omitempty"`
	Branches []Branch `json:"branches,omitempty"`
	// BranchMentions lists the names in the Text of each branch. See MentionsIn.
	BranchMentions [][]Mention `json:"branch_mentions,omitempty"`
	// Facts are numbers worth showing, such as class sizes or a bound.
	Facts []Fact `json:"facts,omitempty"`
}

// Branch is one child of a Split.
type Branch struct {
	// Text is a short phrase, such as "use v=R".
	Text string `json:"text"`
	// Drop is how much smaller than its parent the child is.
	Drop float64 `json:"drop"`
	// Dead says that the free reductions refute the child, so it costs nothing.
	Dead bool `json:"dead,omitempty"`
	// State is the parent with this child's choices marked.
	State *State `json:"state,omitempty"`
	// After is the child.
	After *State `json:"after,omitempty"`
}

// Fact is a named number.
type Fact struct {
	Name  string  `json:"name"`
	Value float64 `json:"value"`
}

// Observer watches a run. It may call describe only before it returns. Whether
// it does has no effect on the run.
type Observer func(e Event, describe func() Detail)
