// Package placing is the first stage of drawing: it decides where nodes and dots go.
package placing

import (
	"math"
	"slices"

	"tricolor/render/internal/geom"
	"tricolor/solver/problem"
	"tricolor/solver/trace"
)

type vec = geom.Vec

// Options adjust where things go.
type Options struct {
	// Place overrides the position of any node.
	Place map[trace.Ref]problem.Point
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
	// NoDim draws the marks of a state without dimming the rest.
	NoDim bool
	// Plain draws a puzzle like any other instance, and every constraint of a dense one.
	Plain bool
}

// Plan knows where every part of an instance goes. It fills in some of that on
// first use, so one goroutine at a time may use it.
type Plan struct {
	Input   *problem.Instance
	Options Options
	Context map[trace.Ref]bool

	Center      vec
	Vertices    sites
	edges       *sites
	constraints *sites
	// Sides has, for each vertex, the direction in which it has the most room.
	Sides []float64
	slots [][]vec
	// rings, in an excerpt, has the slots of each disc's dots. A merged disc has two.
	rings map[trace.Ref][]ring
}

// sites are the positions of all input parts of one sort.
type sites struct {
	At      []vec
	spacing float64
}

// DiscShare is the radius of a disc, as a share of the distance between neighbors.
const DiscShare = 0.33

// defaultSpacing is the distance between neighbors where the instance gives none.
const defaultSpacing = 120

// NewPlan places a valid instance, in near linear time. An instance without
// positions goes on a circle. The instance must not change while the Plan is in use.
func NewPlan(in *problem.Instance, opts Options) *Plan {
	plan := &Plan{Input: in, Options: opts, Context: refSet(opts.Context)}
	n := len(in.Names)
	plan.Vertices.At = make([]vec, n)
	for v := range in.Names {
		at := geom.Polar(defaultSpacing*max(1, float64(n)/(2*math.Pi)), 2*math.Pi*float64(v)/float64(n)-math.Pi/2)
		if len(in.Positions) == n && finite(in.Positions[v]) {
			at = vec(in.Positions[v])
		}
		plan.Vertices.At[v] = plan.override(trace.VertexRef(v), at)
	}
	plan.Vertices.spacing = spacingOf(plan.foreground())
	plan.findSides()
	return plan
}

// foreground returns the positions of the vertices that are not context, if there are a few.
func (plan *Plan) foreground() []vec {
	var at []vec
	for v := 0; v < len(plan.Vertices.At) && len(plan.Context) > 0; v++ {
		if !plan.Context[trace.VertexRef(v)] {
			at = append(at, plan.Vertices.At[v])
		}
	}
	if len(at) < 2 {
		return plan.Vertices.At
	}
	return at
}

func finite(p problem.Point) bool { return math.Abs(p.X) < 1e15 && math.Abs(p.Y) < 1e15 }

func refSet(refs []trace.Ref) map[trace.Ref]bool {
	set := make(map[trace.Ref]bool, len(refs))
	for _, r := range refs {
		set[r] = true
	}
	return set
}

func (plan *Plan) override(r trace.Ref, at vec) vec {
	if p, ok := plan.Options.Place[r]; ok {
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
		if gap := Nearest(points, points[i]); !math.IsInf(gap, 1) {
			gaps = append(gaps, gap)
		}
	}
	if len(gaps) == 0 {
		return defaultSpacing
	}
	slices.Sort(gaps)
	return max(gaps[0], 0.8*gaps[len(gaps)/2])
}

// Nearest returns the distance from p to the nearest point that is elsewhere.
func Nearest(points []geom.Vec, p geom.Vec) float64 {
	best := math.Inf(1)
	for _, q := range points {
		if d := (q.X-p.X)*(q.X-p.X) + (q.Y-p.Y)*(q.Y-p.Y); d < best && d > 0 {
			best = d
		}
	}
	return math.Sqrt(best)
}

// scope returns the variables of a constraint or clause.
func (plan *Plan) scope(c int) []int {
	var vars []int
	if plan.Input.Kind == problem.SAT {
		for _, literal := range plan.Input.Clauses[c] {
			vars = append(vars, max(literal, -literal)-1)
		}
		return vars
	}
	for _, choice := range plan.Input.Constraints[c] {
		vars = append(vars, choice.Var)
	}
	return vars
}

func (plan *Plan) constraintCount() int {
	if plan.Input.Kind == problem.SAT {
		return len(plan.Input.Clauses)
	}
	if plan.Input.Kind == problem.CSP {
		return len(plan.Input.Constraints)
	}
	return 0
}

// GraphEdges returns the edges of the input, if it is a graph.
func (plan *Plan) GraphEdges() [][2]int {
	if plan.Input.Kind.IsGraph() {
		return plan.Input.Edges
	}
	return nil
}

// findSides looks for the widest gap between each vertex's neighbors.
func (plan *Plan) findSides() {
	at := plan.Vertices.At
	plan.Sides = make([]float64, len(at))
	angles := make([][]float64, len(at))
	see := func(v int, p vec) {
		if p != at[v] && len(at) <= MaxCareful {
			angles[v] = append(angles[v], p.Sub(at[v]).Angle())
		}
	}
	for _, e := range plan.GraphEdges() {
		see(e[0], at[e[1]])
		see(e[1], at[e[0]])
	}
	for c := range plan.constraintCount() {
		vars := plan.scope(c)
		for i, v := range vars {
			see(v, at[vars[(i+1)%len(vars)]])
			see(v, at[vars[(i+len(vars)-1)%len(vars)]])
		}
	}
	plan.Center = geom.Centroid(at)
	for v := range at {
		plan.Sides[v] = widestGap(angles[v], at[v].Sub(plan.Center).Angle())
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

// Not is the sign of a negative literal.
const Not = "¬"

// Literals returns those of a clause as the solver writes them.
func (plan *Plan) Literals(clause int) []string {
	var words []string
	for _, literal := range plan.Input.Clauses[clause] {
		if literal < 0 {
			words = append(words, Not+plan.Input.Names[-literal-1])
		} else {
			words = append(words, plan.Input.Names[literal-1])
		}
	}
	return words
}
