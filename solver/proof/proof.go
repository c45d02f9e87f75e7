// Package proof holds short proofs that an instance has no solution, and checks
// them. solver.Prove finds them.
//
// A proof supposes that there is a solution, in which the pinned items have their
// pins. A color is ruled out for an item if it conflicts with the colors known so
// far. In every problem.Choice here, Var is an item: an edge in the edge problem.
package proof

import "tricolor/solver/problem"

// Proof shows that an instance has no solution.
type Proof struct {
	// Fixed are colors that can be supposed by symmetry. Any other color of the item
	// is ruled out, or can be swapped with this one throughout a solution.
	Fixed []problem.Choice `json:"fixed,omitempty"`
	Case
}

// Case is a chain of forced colors that ends in a clash, or splits into more cases.
type Case struct {
	// Color is the color that this case supposes for the Item of the case above it.
	// The topmost case supposes nothing.
	Color int `json:"color"`
	// Forced lists, in order, items that have all colors but one ruled out.
	Forced []problem.Choice `json:"forced,omitempty"`
	// Cases has one case for each color of Item that is not ruled out by then. If it
	// is empty, Item has no color left, and that is the clash.
	Item  int    `json:"item"`
	Cases []Case `json:"cases,omitempty"`
}

// Count returns the number of cases that end in a clash.
func (c *Case) Count() int {
	n := 0
	for i := range c.Cases {
		n += c.Cases[i].Count()
	}
	return max(n, 1)
}
