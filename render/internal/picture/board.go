package picture

import (
	"tricolor/render/internal/glyph"
	"tricolor/render/internal/placing"
	"tricolor/render/internal/puzzle"
	"tricolor/solver/problem"
)

// Board makes the pictures of one instance. One goroutine at a time may use it.
type Board struct {
	*placing.Plan
	palette palette
	// longNames says that names go beside the vertices and not in them.
	longNames bool
	// Grid is set for a puzzle, and dense for another instance with a great many constraints.
	Grid  *Grid
	dense bool
}

// Radii, as shares of the distance between neighboring nodes.
const (
	VertexShare = 0.19
	DiscShare   = placing.DiscShare
)

// contextSize is the size of a node of the surroundings, relative to the others.
const contextSize = 0.55

// MaxDetailed is the number of nodes up to which a picture gets the costlier refinements.
const MaxDetailed = placing.MaxCareful

// Widths in ems.
const (
	maxInside = 2.6 // of the longest name that fits in a vertex
	maxName   = 13  // at which a name is cut short
)

// NewBoard returns the Board that draws on a plan.
func NewBoard(plan *placing.Plan) *Board {
	long := 0
	for _, name := range plan.Input.Names {
		if len(name) > 2 && glyph.Width(name) > maxInside {
			long++
		}
	}
	b := &Board{Plan: plan, palette: newPalette(plan.Input), longNames: 4*long > len(plan.Input.Names)}
	if plan.Options.Plain {
		return b
	}
	if g := puzzle.Recognize(plan.Input); g != nil {
		b.Grid = &Grid{g}
	}
	b.dense = isDense(plan.Input)
	return b
}

// isDense reports whether an instance has, or as a CSP will have, too many constraints to tell apart.
func isDense(in *problem.Instance) bool {
	const least, perVariable, manyColors = 100, 10, 5
	constraints := len(in.Constraints)
	if in.Kind.IsGraph() && len(in.Edges) > 0 && len(in.Colors(0)) >= manyColors {
		constraints = len(in.Edges) * len(in.Colors(0))
	}
	return constraints >= max(least, perVariable*len(in.Names))
}
