package format

// The limits on one input. A stream of graph6 or sparse6 has no limit on its
// length, and these apply to each of its lines.
const (
	maxBytes     = 256 << 20  // after unpacking
	maxVertices  = 5_000_000  // vertices or variables
	maxItems     = 20_000_000 // edges, literals, list entries or terms of constraints
	maxNodes     = 20_000_000 // elements and values of XML, JSON and GML
	maxCells     = 50_000_000 // of a table
	maxInstances = 1_000_000  // in a file that is read whole
	maxNesting   = 1000       // brackets, subgraphs or XML elements
	maxPacking   = 3          // gzip inside gzip
)

const tooDeep = "nested too deeply: the limit is %d levels"

// budget counts what an input has made, so that a short text cannot expand
// without bound. The instances of one input share it.
type budget struct {
	// line is where the parser is, for a fault that does not know its own place.
	line                   int
	vertices, items, nodes int
}

func (b *budget) spendVertices(n int) {
	if n > maxVertices-b.vertices {
		fail(b.line, 0, "too many vertices or variables: the limit is %d", maxVertices)
	}
	b.vertices += n
}

// spend counts n items, and names them if they are too many.
func (b *budget) spend(n int, what string) {
	if n > maxItems-b.items {
		fail(b.line, 0, "too many %s: the limit is %d", what, maxItems)
	}
	b.items += n
}

// checkNesting fails if a construct on the current line is nested too deeply.
func (b *budget) checkNesting(depth int) {
	if depth > maxNesting {
		fail(b.line, 0, tooDeep, maxNesting)
	}
}

// product multiplies two sizes. Past every limit it saturates.
func product(a, b int) int {
	const huge = 1 << 30
	if a != 0 && b > huge/a {
		return huge
	}
	return a * b
}
