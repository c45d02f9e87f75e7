package placing

import (
	"math"
	"slices"

	"tricolor/render/internal/geom"
	"tricolor/solver/problem"
	"tricolor/solver/trace"
)

// MaxCareful is the number of nodes up to which a picture gets the costlier
// refinements: links that dodge discs, and labels that dodge links.
const MaxCareful = 200

// crowd finds room for one node after another.
type crowd struct {
	taken     *geom.Grid[occupant]
	clearance float64
}

// occupant is a node. Slack is how much less than the usual room it needs.
type occupant struct {
	at    vec
	slack float64
}

func newCrowd(clearance float64, points []vec) *crowd {
	c := &crowd{geom.NewGrid[occupant](2 * clearance), clearance}
	for _, p := range points {
		c.add(p, 0)
	}
	return c
}

func (c *crowd) add(p vec, slack float64) { c.taken.Add(geom.Box{Min: p, Max: p}, occupant{p, slack}) }

// room returns the distance from p to the nearest node, up to the clearance.
func (c *crowd) room(p vec) float64 {
	room := c.clearance
	for q := range c.taken.Near(geom.Box{Min: p, Max: p}.Grow(c.clearance)) {
		if room = min(room, p.Dist(q.at)+q.slack); room < c.clearance/20 {
			break
		}
	}
	return room
}

// first returns the first of some candidates that is clear, or else the roomiest.
func (c *crowd) first(count int, candidate func(i int) vec) vec {
	best, most := candidate(0), -1.0
	for i := 0; i < count && most < 0.99*c.clearance; i++ {
		if room := c.room(candidate(i)); room > most*1.001 {
			best, most = candidate(i), room
		}
	}
	return best
}

// spiral returns the ith point of a sunflower around p.
func (c *crowd) spiral(p vec, i int) vec {
	return p.Add(geom.Polar(0.17*c.clearance*math.Sqrt(float64(i)), geom.GoldenAngle*float64(i)-math.Pi/2))
}

// near returns a clear point close to p.
func (c *crowd) near(p vec, tries int) vec {
	return c.first(tries, func(i int) vec { return c.spiral(p, i) })
}

// effort returns how many places may be tried for each of so many nodes.
func effort(nodes int) int { return max(6, min(400, 60_000/max(1, nodes))) }

// edgeSites puts each edge's node at its middle, or along it if that is taken.
func (plan *Plan) edgeSites() *sites {
	if plan.edges != nil {
		return plan.edges
	}
	edges := plan.GraphEdges()
	at := make([]vec, len(edges))
	others := newCrowd(0.25*plan.Vertices.spacing, nil)
	count, seen := map[[2]int]int{}, map[[2]int]int{}
	for _, e := range edges {
		count[Ordered(e[0], e[1])]++
	}
	for i, e := range edges {
		pair := Ordered(e[0], e[1])
		from, to := plan.Vertices.At[pair[0]], plan.Vertices.At[pair[1]]
		curve := geom.Bow(from, to, Fan(seen[pair], count[pair], from.Dist(to), plan.Vertices.spacing))
		seen[pair]++
		if e[0] == e[1] {
			at[i] = others.near(from.Add(geom.Polar(2*others.clearance, plan.Sides[e[0]])), effort(len(edges)))
		} else {
			shifts := [...]float64{0, -0.08, 0.08, -0.16, 0.16, -0.24, 0.24}
			at[i] = others.first(len(shifts), func(k int) vec { return curve.At(0.5 + shifts[k]) })
		}
		others.add(at[i], 0)
	}
	if len(at) <= MaxCareful {
		loosen(at, 0.6*plan.Vertices.spacing)
	}
	for i := range at {
		at[i] = plan.override(trace.EdgeRef(i), at[i])
	}
	plan.edges = &sites{at, min(spacingOf(at), 0.72*plan.Vertices.spacing)}
	return plan.edges
}

// loosen pushes points apart that are nearer than gap. All move at once, so a
// symmetric drawing stays symmetric.
func loosen(at []vec, gap float64) {
	pushes := make([]vec, len(at))
	for range 24 {
		clear(pushes)
		for i := range at {
			for j := range i {
				if apart := at[i].Sub(at[j]); apart.Dot(apart) < gap*gap {
					push := apart.Unit().Mul(0.25 * (gap - apart.Len()))
					pushes[i], pushes[j] = pushes[i].Add(push), pushes[j].Sub(push)
				}
			}
		}
		for i := range at {
			at[i] = at[i].Add(pushes[i])
		}
	}
}

// Ordered returns two numbers, the smaller first.
func Ordered(u, v int) [2]int { return [2]int{min(u, v), max(u, v)} }

// constraintSites puts each clause or constraint among its variables.
func (plan *Plan) constraintSites() *sites {
	if plan.constraints != nil {
		return plan.constraints
	}
	at := make([]vec, plan.constraintCount())
	others := newCrowd(0.46*plan.Vertices.spacing, plan.Vertices.At)
	for c := range at {
		var around []vec
		for _, v := range plan.scope(c) {
			around = append(around, plan.Vertices.At[v])
		}
		if len(at)+len(plan.Vertices.At) <= MaxCareful/2 {
			at[c] = plan.hub(others, around, at[:c])
		} else {
			at[c] = others.near(plan.Among(around), effort(len(at)))
		}
		at[c] = plan.override(trace.ConstraintRef(c), at[c])
		others.add(at[c], 0)
	}
	plan.constraints = &sites{at, spacingOf(slices.Concat(at, plan.Vertices.At))}
	return plan.constraints
}

// hub returns a clear point from which short links reach some variables without
// passing through the others, or through the hubs placed before.
func (plan *Plan) hub(others *crowd, around, placed []vec) vec {
	const tries = 300
	center, unit := plan.Among(around), others.clearance
	best, least := center, math.Inf(1)
	for i := range tries {
		p := others.spiral(center, i)
		cost := 12*(1-others.room(p)/unit) + p.Dist(center)/unit
		for _, q := range around {
			for _, group := range [...][]vec{plan.Vertices.At, placed} {
				for k := 0; k < len(group) && cost < least; k++ {
					if group[k] != q {
						cost += 4 * max(0, 0.4-group[k].ToSegment(p, q)/unit)
					}
				}
			}
		}
		if cost < least {
			best, least = p, cost
		}
	}
	return best
}

// Among returns the middle of some points, or of the drawing if there are none.
func (plan *Plan) Among(points []geom.Vec) geom.Vec {
	if len(points) == 0 {
		return plan.Center
	}
	return geom.Centroid(points)
}

// Site returns the position of a part of the input.
func (plan *Plan) Site(r trace.Ref) (geom.Vec, bool) {
	var at []vec
	sort, i := r.Split()
	switch sort {
	case trace.VertexSort:
		at = plan.Vertices.At
	case trace.EdgeSort:
		at = plan.edgeSites().At
	case trace.ConstraintSort:
		at = plan.constraintSites().At
	}
	if i < len(at) {
		return at[i], true
	}
	p, ok := plan.Options.Place[r]
	return vec(p), ok
}

// Place returns where the nodes of a state go, and the distance between neighbors.
// Index gives each node's place in s.Nodes.
func (plan *Plan) Place(s *trace.State, index map[trace.Ref]int) (at []geom.Vec, spacing float64) {
	spacing = plan.spacingFor(s)
	at = plan.positions(s, index, spacing)
	if IsNetwork(s) && !plan.placesSource(s) {
		spacing = plan.intoColumns(s, index, at, spacing)
	}
	return at, spacing
}

// spacingFor returns the spacing of the densest sort of node in a state.
func (plan *Plan) spacingFor(s *trace.State) float64 {
	if plan.Input.Kind == problem.SAT {
		return plan.constraintSites().spacing
	}
	for i := range s.Nodes {
		n := &s.Nodes[i]
		if sort, _ := n.ID.Split(); sort == trace.EdgeSort {
			return plan.edgeSites().spacing
		} else if sort == trace.ConstraintSort && n.Role != trace.Junction {
			return plan.constraintSites().spacing
		}
	}
	return plan.Vertices.spacing
}

// positions places the nodes of a state. Parts of the input stay where they are,
// whatever has merged into them; the others go near their members.
func (plan *Plan) positions(s *trace.State, index map[trace.Ref]int, spacing float64) []vec {
	at := make([]vec, len(s.Nodes))
	var loose []int
	var fixed []vec
	for i := range s.Nodes {
		n := &s.Nodes[i]
		p, ok := plan.Options.Place[n.ID]
		if at[i] = vec(p); !ok && (n.Role != trace.Junction || plan.Input.Kind == problem.SAT) {
			at[i], ok = plan.Site(n.ID)
		}
		if plan.Options.Gather && len(n.Members) > 1 && n.Role == "" {
			ok = false
		}
		if ok {
			fixed = append(fixed, at[i])
		} else {
			loose = append(loose, i)
		}
	}
	if len(loose) == 0 {
		return at
	}
	others := newCrowd(0.62*spacing, fixed)
	bounds := geom.Bounds(plan.Vertices.At...)
	for _, i := range loose {
		n := &s.Nodes[i]
		slack := 0.0
		switch {
		case len(n.Dots) > 0:
			others.clearance = 0.8 * spacing
		case n.Role == trace.Junction:
			others.clearance, slack = 0.43*spacing, 0.25*spacing
		default:
			others.clearance = 0.54 * spacing
		}
		// Within the drawing's bounds it is sure to be in view.
		anchor, tries := plan.anchor(n, index), effort(len(loose))
		at[i] = others.first(tries, func(k int) vec { return bounds.Grow(0.1 * spacing).Nearest(others.spiral(anchor, k)) })
		if others.room(at[i]) < 0.9*others.clearance {
			at[i] = others.near(anchor, tries)
		}
		others.add(at[i], slack)
	}
	return at
}

// anchor returns where a node that is not in the input would best go.
func (plan *Plan) anchor(n *trace.Node, index map[trace.Ref]int) vec {
	var around []vec
	for _, member := range n.Members {
		if p, ok := plan.Site(member); ok {
			if _, present := index[member]; !present && n.Role == "" && !plan.Options.Gather {
				return p // it takes the place of a node that it replaces
			}
			around = append(around, p)
		}
	}
	if sort, c := n.ID.Split(); len(around) == 0 && sort == trace.ConstraintSort && c < plan.constraintCount() {
		for _, v := range plan.scope(c) {
			around = append(around, plan.Vertices.At[v])
		}
	}
	return plan.Among(around)
}

// Fan returns the bend of the ith of count parallel edges.
func Fan(i, count int, length, spacing float64) float64 {
	if count == 1 || length == 0 {
		return 0
	}
	step := min(0.5*spacing/length, 0.3, 1.2/float64(count))
	return (float64(i) - float64(count-1)/2) * step
}
