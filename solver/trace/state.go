package trace

import "strconv"

// State is an instance at one moment, with no geometry. Things keep their IDs
// from one State to the next, so a viewer can move them to where they go.
type State struct {
	Nodes []Node `json:"nodes"`
	Links []Link `json:"links,omitempty"`
	// Size is the measure that the running algorithm's bound is stated in.
	Size float64 `json:"size"`
	// Taken lists variables that left the instance with a color, on the way here. It may
	// repeat one, and still list one that has come back.
	Taken []Taken `json:"taken,omitempty"`
}

// Taken is the color of a part of the input.
type Taken struct {
	Of    Ref    `json:"of"`
	Color string `json:"color"`
}

// Node is a vertex, a CSP variable, or a helper such as the source of a flow.
type Node struct {
	// ID is that of the input part the node stems from: a vertex and the variable
	// made of it share one.
	ID   Ref    `json:"id"`
	Name string `json:"name"`
	// Members lists the input parts that the node stands for or belongs with, when
	// that is not just ID: merged vertices, or the variables of a component.
	Members []Ref `json:"members,omitempty"`
	// Dots are the colors still open. A plain vertex has none.
	Dots []Dot `json:"dots,omitempty"`
	// Color is the name of the color taken, if any.
	Color string `json:"color,omitempty"`
	Role  Role   `json:"role,omitempty"`
	Mark  Mark   `json:"mark,omitempty"`
}

// Dot is one color of one variable.
type Dot struct {
	// ID is positive, is unique in the State, and follows the color when its
	// variable merges with another.
	ID   int    `json:"id"`
	Name string `json:"name"`
	Mark Mark   `json:"mark,omitempty"`
	// Of is the part of the input whose color this is, in a node with several Members.
	Of Ref `json:"of,omitempty"`
}

// End is where a Link attaches: a node, and one of its dots unless Dot is 0.
type End struct {
	Node Ref `json:"node"`
	Dot  int `json:"dot,omitempty"`
}

// Link is an edge or a constraint.
type Link struct {
	// ID is set if the link stems from an edge of the input.
	ID   Ref `json:"id,omitempty"`
	From End `json:"from"`
	To   End `json:"to"`
	// Members lists the input edges that a spliced edge stands for.
	Members []Ref `json:"members,omitempty"`
	// Color is the name of the color that an edge took, if any.
	Color string `json:"color,omitempty"`
	// Label is a short note, such as "2/3" for flow and capacity.
	Label string `json:"label,omitempty"`
	Role  Role   `json:"role,omitempty"`
	Mark  Mark   `json:"mark,omitempty"`
}

// Mark is the part that a thing plays in one step.
type Mark string

// The marks. A step that marks anything does not touch what it leaves unmarked.
const (
	Matched  Mark = "matched"  // part of the configuration that the rule found
	Used     Mark = "used"     // a color that is taken
	Removed  Mark = "removed"  // about to go
	Added    Mark = "added"    // just made
	Conflict Mark = "conflict" // the cause of a failure
)

// Role is the lasting part that a node or link plays in a plan.
type Role string

// Roles of nodes.
const (
	Root       Role = "root"       // class p, or the root of a warm-up tree
	Inner      Role = "inner"      // class q
	Leaf       Role = "leaf"       // class r
	Fringe     Role = "fringe"     // class s
	Rest       Role = "rest"       // class t
	Center     Role = "center"     // the root of a K₁,₃
	Child      Role = "child"      // a leaf of a K₁,₃
	Grandchild Role = "grandchild" // at depth two in a height-two tree
	Club       Role = "club"       // a child with no children
	Stick      Role = "stick"      // a child with one child
	Fork       Role = "fork"       // a child with two children
	Broom      Role = "broom"      // a child with three or more children
	Source     Role = "source"     // of a flow
	Sink       Role = "sink"       // of a flow
	Clique     Role = "clique"     // a component in the matching of Lemma 19
	Junction   Role = "junction"   // the meeting point of a constraint on three or more variables
)

// Roles of links.
const (
	Tree     Role = "tree"     // an edge of a forest, from parent to child
	Matching Role = "matching" // an edge of a matching
	Flow     Role = "flow"     // an arc that carries flow
	Arc      Role = "arc"      // an arc or a possible match that is not in use
	Implies  Role = "implies"  // taking From forces To
	Differ   Role = "differ"   // two edges must differ; each End names a Link's ID
	Same     Role = "same"     // two things are to take one color; each End names a Node, or a Link as for Differ
)

// Ref names a part of the input, or a thing that the solver made.
type Ref string

// The sorts of Ref, as Split returns them.
const (
	VertexSort     = 'v'
	EdgeSort       = 'e'
	ConstraintSort = 'c'
	ExtraSort      = 'x'
)

// VertexRef names a vertex or variable of the input by its index.
func VertexRef(i int) Ref { return makeRef(VertexSort, i) }

// EdgeRef names an edge of the input by its index.
func EdgeRef(i int) Ref { return makeRef(EdgeSort, i) }

// ConstraintRef names a constraint or clause of the input by its index.
func ConstraintRef(i int) Ref { return makeRef(ConstraintSort, i) }

// ExtraRef names a thing that is not in the input. Its node's Members say where
// it belongs.
func ExtraRef(i int) Ref { return makeRef(ExtraSort, i) }

func makeRef(sort rune, i int) Ref { return Ref(string(sort) + strconv.Itoa(i)) }

// Split returns the sort and index of r. The sort is 0 if r is malformed.
func (r Ref) Split() (sort rune, index int) {
	if r == "" {
		return 0, 0
	}
	index, err := strconv.Atoi(string(r[1:]))
	if err != nil || index < 0 {
		return 0, 0
	}
	return rune(r[0]), index
}
