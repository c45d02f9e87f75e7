package exercise

import (
	"tricolor/render"
	"tricolor/solver/problem"
	"tricolor/solver/trace"
)

// Turn is what the page asks of the judge: to take a gesture, and to say what
// is then on show. The judge remembers nothing between turns.
type Turn struct {
	Task Task
	Work Work
	// Tool is that of the last Sheet.
	Tool string
	// Gesture is nil to look only.
	Gesture *Gesture
	// Hints allows hints, and Feedback checks.
	Hints, Feedback bool
	// Replay, if set, shows the work as it was after so many moves.
	Replay *int
}

// Gesture is one thing done with the pointer or the keyboard.
type Gesture struct {
	// Control names a Button or Field, or is one of the constants below. It is
	// empty for a gesture on the picture.
	Control string `json:",omitempty"`
	// Text is the content of a Field, or a digit pressed on a target.
	Text string `json:",omitempty"`
	// On is what was picked, or where a join or a drag ended. From is where that began.
	On, From render.Target `json:",omitzero"`
	// At is set, in the drawing's units, in place of On for an empty spot.
	At *problem.Point `json:",omitempty"`
}

// The controls that every task has.
const (
	Check     = "check"
	Hint      = "hint"
	Undo      = "undo"
	Redo      = "redo"
	StartOver = "start-over"
)

// Sheet is a task and the work on it, as the page shows them.
type Sheet struct {
	// Work is after the gesture, and Brief is the same without its history.
	Work, Brief Work
	// Moves is the number of moves in the whole Work.
	Moves   int
	Verdict Verdict
	// Tool is what picking does now. It is no part of the work.
	Tool string

	Title, Question string
	// Story says what the last move did, and Instruction how to go on.
	Story, Instruction string
	// Source is the text that the task's drawing was typed as, with a puzzle's clues.
	Source string
	// Picture is nil for a task that leaves the stage alone.
	Picture *Picture
	Picks   Picks
	// Joins says that picks come in twos. Places says that empty spots count, and
	// that a node can be dragged to one.
	Joins, Places bool
	Groups        []Group
	Fields        []Field
	Checklist     []Property
	Progress      string
	Trees         []Tree
	// Bound is the paper's, for the trees.
	Bound string

	// Status and Feedback are as much of the Verdict as the student is told.
	Status   Status
	Feedback string
	// Hint is on show, and Do, if set, would follow it.
	Hint string
	Do   []Gesture
	// Said describes the last move. Note says why a gesture did nothing.
	Said, Note string

	Checkable, CanUndo, CanRedo bool
}

// Picture is State drawn on Instance, or without a State, Instance with Marks.
type Picture struct {
	// Instance is nil if it is the task's Drawing.
	Instance *problem.Instance
	State    *trace.State
	Marks    render.Marks
	// Selected parts have a halo.
	Selected []trace.Ref
}

// Picks says what can be picked on the picture.
type Picks string

// What can be picked, if anything.
const (
	Items Picks = "items" // what takes a color in the instance's problem
	Nodes Picks = "nodes"
	Dots  Picks = "dots"
)

// Group is a row of buttons, or with Stacked a column.
type Group struct {
	Label   string
	Stacked bool
	Buttons []Button
}

// Button sends its Control.
type Button struct {
	Control, Label string
	// Detail is a few more words, in small print.
	Detail string
	// Color is the name of a color to show.
	Color string
	// Switch says that the button is either On or off.
	Switch, On bool
	Disabled   bool
}

// Field takes a number.
type Field struct {
	Control, Label, Text string
	Wrong                bool
}

// Property is one of the things asked of an instance.
type Property struct {
	Text string `json:"text"`
	// Status is set once the student has been told.
	Status Status `json:"status"`
}

// Tree is a search tree, in preorder.
type Tree struct {
	Title, Caption string
	Nodes          []TreeNode
}

// TreeNode is a place in a search.
type TreeNode struct {
	// Parent is an index, or -1.
	Parent int
	// Branches counts the children, tried or not.
	Branches       int
	Failed, Solved bool
	Current        bool
}
