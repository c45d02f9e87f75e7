package render

import (
	"math"
	"slices"

	"tricolor/render/internal/geom"
	"tricolor/render/internal/glyph"
	"tricolor/solver/problem"
	"tricolor/solver/trace"
)

// Options adjust how a Board places things.
type Options struct {
	// Place overrides the position of any node.
	Place map[trace.Ref]Point
	// TurnDots orders and turns the dots of each disc to face their constraints.
	// That untangles a drawing, but would unsettle one that is being edited.
	TurnDots bool
	// Turn fixes the dots of some variables whatever TurnDots says: they go clockwise
	// in the order of their list, turned by so many radians from their usual places.
	Turn map[trace.Ref]float64
	// Large lets the nodes of a sparse drawing grow larger than suits an editor.
	Large bool
	// Context lists nodes that are only surroundings. They are small, and dim unless
	// a step marks them. They leave no ghosts.
	Context []trace.Ref
	// Gather puts a merged node between its members, and not at the one whose ID it has.
	Gather bool
	// NoGhosts leaves out the parts of the input that a state lacks.
	NoGhosts bool
}

// Board is an instance's drawing: it knows where everything goes. It fills in
// some of that on first use, so one goroutine at a time may use it.
type Board struct {
	in      *problem.Instance
	opts    Options
	palette palette
	context map[trace.Ref]bool

	center      vec
	vertices    sites
	edges       *sites
	constraints *sites
	// sides has, for each vertex, the direction in which it has the most room.
	sides []float64
	// longNames says that names go beside the vertices and not in them.
	longNames bool
	slots     [][]vec
}

// sites are the positions of all input parts of one sort.
type sites struct {
	at      []vec
	spacing float64
}

const (
	defaultSpacing = 120
	// contextSize is that of a node of the surroundings, relative to the others.
	contextSize = 0.55
	// maxInside is the width in ems of the longest name that fits in a vertex.
	maxInside = 2.6
	// maxName is the width in ems at which a name is cut short.
	maxName = 13
)

// NewBoard places a valid instance, in near linear time. An instance without
// positions goes on a circle. The instance must not change while the Board is in use.
func NewBoard(in *problem.Instance, opts Options) *Board {
	b := &Board{in: in, opts: opts, palette: newPalette(in), context: refSet(opts.Context)}
	n, long := len(in.Names), 0
	b.vertices.at = make([]vec, n)
	for v, name := range in.Names {
		at := geom.Polar(defaultSpacing*max(1, float64(n)/(2*math.Pi)), 2*math.Pi*float64(v)/float64(n)-math.Pi/2)
		if len(in.Positions) == n && finite(in.Positions[v]) {
			at = vec(in.Positions[v])
		}
		b.vertices.at[v] = b.override(trace.VertexRef(v), at)
		if len(name) > 2 && glyph.Width(name) > maxInside {
			long++
		}
	}
	b.longNames = 4*long > n
	b.vertices.spacing = spacingOf(b.foreground())
	b.findSides()
	return b
}

// foreground returns the positions of the vertices that are not context, if there are a few.
func (b *Board) foreground() []vec {
	var at []vec
	for v := 0; v < len(b.vertices.at) && len(b.context) > 0; v++ {
		if !b.context[trace.VertexRef(v)] {
			at = append(at, b.vertices.at[v])
		}
	}
	if len(at) < 2 {
		return b.vertices.at
	}
	return at
}

func finite(p Point) bool { return math.Abs(p.X) < 1e15 && math.Abs(p.Y) < 1e15 }

func refSet(refs []trace.Ref) map[trace.Ref]bool {
	set := make(map[trace.Ref]bool, len(refs))
	for _, r := range refs {
		set[r] = true
	}
	return set
}

func (b *Board) override(r trace.Ref, at vec) vec {
	if p, ok := b.opts.Place[r]; ok {
		return vec(p)
	}
	return at
}

// spacingOf returns the distance between neighboring points: the least one, unless
// that is far below the usual one.
func spacingOf(points []vec) float64 {
	const samples = 160
	var gaps []float64
	for i := 0; i < len(points); i += 1 + len(points)/samples {
		if gap := nearest(points, points[i]); !math.IsInf(gap, 1) {
			gaps = append(gaps, gap)
		}
	}
	if len(gaps) == 0 {
		return defaultSpacing
	}
	slices.Sort(gaps)
	return max(gaps[0], 0.8*gaps[len(gaps)/2])
}

// nearest returns the distance from p to the nearest point that is elsewhere.
func nearest(points []vec, p vec) float64 {
	best := math.Inf(1)
	for _, q := range points {
		if d := q.Sub(p).Dot(q.Sub(p)); d < best && d > 0 {
			best = d
		}
	}
	return math.Sqrt(best)
}

// scope returns the variables of a constraint or clause.
func (b *Board) scope(c int) []int {
	var vars []int
	if b.in.Kind == problem.SAT {
		for _, literal := range b.in.Clauses[c] {
			vars = append(vars, max(literal, -literal)-1)
		}
		return vars
	}
	for _, choice := range b.in.Constraints[c] {
		vars = append(vars, choice.Var)
	}
	return vars
}

func (b *Board) constraintCount() int {
	if b.in.Kind == problem.SAT {
		return len(b.in.Clauses)
	}
	if b.in.Kind == problem.CSP {
		return len(b.in.Constraints)
	}
	return 0
}

func (b *Board) graphEdges() [][2]int {
	if b.in.Kind.IsGraph() {
		return b.in.Edges
	}
	return nil
}

// findSides looks for the widest gap between each vertex's neighbors.
func (b *Board) findSides() {
	at := b.vertices.at
	b.sides = make([]float64, len(at))
	angles := make([][]float64, len(at))
	see := func(v int, p vec) {
		if p != at[v] && len(at) <= maxCareful {
			angles[v] = append(angles[v], p.Sub(at[v]).Angle())
		}
	}
	for _, e := range b.graphEdges() {
		see(e[0], at[e[1]])
		see(e[1], at[e[0]])
	}
	for c := range b.constraintCount() {
		vars := b.scope(c)
		for i, v := range vars {
			see(v, at[vars[(i+1)%len(vars)]])
			see(v, at[vars[(i+len(vars)-1)%len(vars)]])
		}
	}
	b.center = geom.Centroid(at)
	for v := range at {
		b.sides[v] = widestGap(angles[v], at[v].Sub(b.center).Angle())
	}
}

// widestGap returns the middle of the widest gap between directions. Among gaps
// that are about as wide, it takes the one that faces outward.
func widestGap(angles []float64, outward float64) float64 {
	slices.Sort(angles)
	best, bestScore := math.Pi/2, math.Inf(-1)
	for i, a := range angles {
		gap := angles[(i+1)%len(angles)] - a
		if i == len(angles)-1 {
			gap += 2 * math.Pi
		}
		if score := gap + 0.2*math.Cos(a+gap/2-outward); score > bestScore {
			best, bestScore = a+gap/2, score
		}
	}
	return best
}
