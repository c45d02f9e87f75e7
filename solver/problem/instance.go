// Package problem holds what the solver is asked and what it answers, in the
// user's own names. It has no algorithms, so readers, drawings and the page can
// use it without linking the solver.
package problem

import "fmt"

// Kind is the question asked about an Instance.
type Kind string

// The five problems of the paper.
const (
	Vertex Kind = "vertex" // color the vertices
	Edge   Kind = "edge"   // color the edges
	List   Kind = "list"   // color each vertex from its own list
	CSP    Kind = "csp"    // color the variables, avoiding every forbidden combination
	SAT    Kind = "sat"    // satisfy a formula in conjunctive normal form
)

// IsGraph reports whether the problem is asked about a graph.
func (k Kind) IsGraph() bool { return k == Vertex || k == Edge || k == List }

// The values of a variable in a SAT problem.
const (
	True  = "T"
	False = "F"
)

// RGB returns the three colors that the vertex and edge problems have by default.
func RGB() []string { return []string{"R", "G", "B"} }

// Point is a position in a drawing. Y grows downward.
type Point struct {
	X float64 `json:"x"`
	Y float64 `json:"y"`
}

// Choice is variable Var taking the color at index Color of its list.
type Choice struct {
	Var   int `json:"var"`
	Color int `json:"color"`
}

// Instance is a graph, a constraint problem or a formula.
type Instance struct {
	Kind  Kind   `json:"kind"`
	Title string `json:"title,omitempty"`
	// Names has one distinct name per vertex or variable.
	Names []string `json:"names"`
	// Positions is empty, or has one point per name.
	Positions []Point `json:"positions,omitempty"`
	// Edges joins indices of Names. A pair listed twice is two parallel edges.
	Edges [][2]int `json:"edges,omitempty"`
	// Lists is empty, or has the colors open to each name. Only the List and CSP
	// problems read it. Without lists, every name has the colors of ColorCount.
	Lists [][]string `json:"lists,omitempty"`
	// ColorCount is how many colors of the Palette there are, where no list says
	// otherwise. Zero means three.
	ColorCount int `json:"colors,omitempty"`
	// Constraints are the combinations that a CSP forbids.
	Constraints [][]Choice `json:"constraints,omitempty"`
	// Clauses hold literals as in DIMACS: k is Names[k-1], and -k its negation.
	Clauses [][]int `json:"clauses,omitempty"`
	// Pins fixes the values of some vertices or variables, by index of Names.
	// The Edge problem ignores it.
	Pins map[int]string `json:"pins,omitempty"`
	// EdgePins fixes the colors of some edges. Only the Edge problem reads it.
	EdgePins map[int]string `json:"edge_pins,omitempty"`
	// Source is the csp text that a CSP was written as, for an editor to show in place of
	// the constraints that it stands for. Nothing else reads it, and it may be out of date.
	Source string `json:"source,omitempty"`
	// Warnings says what a reader assumed or left out.
	Warnings []string `json:"warnings,omitempty"`
}

// Items returns how many things a solution gives a value: edges in the Edge
// problem, and names in the others.
func (in *Instance) Items() int {
	if in.Kind == Edge {
		return len(in.Edges)
	}
	return len(in.Names)
}

// Colors returns the values that an item may take, pins aside. The caller must
// not change the slice.
func (in *Instance) Colors(item int) []string {
	switch {
	case in.Kind == SAT:
		return truthValues
	case (in.Kind == List || in.Kind == CSP) && len(in.Lists) > 0:
		return in.Lists[item]
	}
	return sharedPalette(in.PaletteSize())
}

var truthValues = []string{True, False}

// ItemPins returns the pins that the instance's problem obeys, by item.
func (in *Instance) ItemPins() map[int]string {
	if in.Kind == Edge {
		return in.EdgePins
	}
	return in.Pins
}

// ItemName returns the name of a vertex or variable, or "u–v" for an edge.
func (in *Instance) ItemName(item int) string {
	if in.Kind == Edge {
		e := in.Edges[item]
		return fmt.Sprintf("%s–%s", in.Names[e[0]], in.Names[e[1]])
	}
	return in.Names[item]
}
