package build

import "tricolor/solver/format/internal/scan"

// The limits on one input. A stream of graph6 or sparse6 has no limit on its
// length, and these apply to each of its lines.
const (
	MaxBytes     = 256 << 20  // after unpacking
	MaxVertices  = 5_000_000  // vertices or variables
	MaxItems     = 20_000_000 // edges, literals, list entries or terms of constraints
	MaxNodes     = 20_000_000 // elements and values of XML, JSON and GML
	MaxCells     = 50_000_000 // of a table
	MaxInstances = 1_000_000  // in a file that is read whole
	MaxNesting   = 1000       // brackets, subgraphs or XML elements
	MaxPacking   = 3          // archives inside archives
)

// TooDeep is the cause of a fault at MaxNesting.
const TooDeep = "nested too deeply: the limit is %d levels"

// Budget counts what an input has made, so that a short text cannot expand
// without bound. The instances of one input share it.
type Budget struct {
	// Line is where the parser is, for a fault that does not know its own place.
	Line            int
	Vertices, Items int
}

// SpendVertices counts n vertices or variables.
func (b *Budget) SpendVertices(n int) {
	if n > MaxVertices-b.Vertices {
		scan.Fail(b.Line, 0, "too many vertices or variables: the limit is %d", MaxVertices)
	}
	b.Vertices += n
}

// Spend counts n items, and names them if they are too many.
func (b *Budget) Spend(n int, what string) {
	if n > MaxItems-b.Items {
		scan.Fail(b.Line, 0, "too many %s: the limit is %d", what, MaxItems)
	}
	b.Items += n
}

// CheckNesting fails if a construct on the current line is nested too deeply.
func (b *Budget) CheckNesting(depth int) {
	if depth > MaxNesting {
		scan.Fail(b.Line, 0, TooDeep, MaxNesting)
	}
}

// Product multiplies two sizes. Past every limit it saturates.
func Product(a, b int) int {
	const huge = 1 << 30
	if a != 0 && b > huge/a {
		return huge
	}
	return a * b
}

// MostTitleRows is how far down a header may be.
const MostTitleRows = 10
