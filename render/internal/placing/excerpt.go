package placing

import (
	"math"
	"slices"

	"tricolor/render/internal/geom"
	"tricolor/solver/problem"
	"tricolor/solver/trace"
)

// Distances between neighbors in an excerpt, as shares of the usual spacing. Discs need
// more, so that the constraints between them can be told apart.
const (
	vertexGap = 0.9
	discGap   = 1.15
)

// minorWeight is how much a link that a step does not mark counts in an excerpt's layout.
const minorWeight = 0.25

// Excerpt returns a plan that lays out afresh the few nodes of some states, which show one
// step. A node has the same place in all of them. Context lists the surroundings.
func (plan *Plan) Excerpt(states []*trace.State, context []trace.Ref) *Plan {
	index, gap := map[trace.Ref]int{}, vertexGap
	var home []vec
	var links []trace.Link
	for _, s := range states {
		for i := range s.Nodes {
			n := &s.Nodes[i]
			if _, seen := index[n.ID]; !seen {
				at, known := plan.Site(n.ID)
				if !known {
					at = plan.anchor(n, index)
				}
				index[n.ID], home = len(home), append(home, at)
			}
			if len(n.Dots) > 0 {
				gap = discGap
			}
		}
		links = append(links, s.Links...)
	}
	// A graph's layout ignores the edges that the step makes, so that branches which
	// start from the same configuration show it alike, and their results differ.
	tied := links
	if gap == vertexGap && len(index) == len(states[0].Nodes) {
		tied = states[0].Links
	}
	at := afresh(home, tiesOf(tied, index))
	opts := Options{Place: map[trace.Ref]problem.Point{}, Context: context, NoGhosts: true}
	for ref, i := range index {
		opts.Place[ref] = problem.Point(at[i].Mul(gap * defaultSpacing))
	}
	excerpt := NewPlan(&problem.Instance{Kind: plan.Input.Kind}, opts)
	excerpt.edges, excerpt.rings = &excerpt.Vertices, map[trace.Ref][]ring{}
	for _, s := range states {
		excerpt.turnDots(s, links, plan)
	}
	return excerpt
}

func linkWeight(l *trace.Link) float64 {
	if l.Mark == "" {
		return minorWeight
	}
	return 1
}

// tiesOf has one tie for all the links between two nodes.
func tiesOf(links []trace.Link, index map[trace.Ref]int) []tie {
	var ties []tie
	for i := range links {
		a, foundA := index[links[i].From.Node]
		b, foundB := index[links[i].To.Node]
		if !foundA || !foundB || a == b {
			continue
		}
		t := tie{min(a, b), max(a, b), linkWeight(&links[i]), linkWeight(&links[i])}
		if links[i].Mark == trace.Added { // the configuration sets the distances, and not its result
			t.pull = minorWeight
		}
		if k := slices.IndexFunc(ties, func(u tie) bool { return u.a == t.a && u.b == t.b }); k >= 0 {
			ties[k].weight, ties[k].pull = math.Hypot(ties[k].weight, t.weight), math.Hypot(ties[k].pull, t.pull)
		} else {
			ties = append(ties, t)
		}
	}
	return ties
}

// ring gives the dots of one disc their slots, by ID.
type ring struct {
	slots map[int]vec
	size  float64 // of each dot
}

// ringFor returns the ring that has all of a node's dots, or nil.
func (plan *Plan) ringFor(n *trace.Node) *ring {
	for _, r := range plan.rings[n.ID] {
		lacks := func(d trace.Dot) bool { _, ok := r.slots[d.ID]; return !ok }
		if !slices.ContainsFunc(n.Dots, lacks) {
			return &r
		}
	}
	return nil
}

// turnDots finds a ring for each disc of a state that has none yet. One disc after
// another takes the ring that leaves its constraints clearest. A disc with no constraints
// stays as it is in the whole drawing.
func (plan *Plan) turnDots(s *trace.State, links []trace.Link, whole *Plan) {
	const rounds = 3
	w := wiring{at: map[trace.End]vec{}, dots: map[trace.Ref][]trace.Dot{}}
	set := func(n *trace.Node, slots []vec) {
		for i, d := range n.Dots {
			w.at[trace.End{Node: n.ID, Dot: d.ID}] = vec(plan.Options.Place[n.ID]).Mul(1.0 / defaultSpacing).Add(slots[i].Mul(DiscShare))
		}
	}
	var free []*trace.Node
	for i := range s.Nodes {
		if n := &s.Nodes[i]; len(n.Dots) > 0 {
			slots, _ := plan.Arrange(n)
			set(n, slots)
			if w.dots[n.ID] = n.Dots; plan.ringFor(n) == nil {
				free = append(free, n)
			}
		}
	}
	w.connect(links)
	free = slices.DeleteFunc(free, func(n *trace.Node) bool {
		if len(w.links[n.ID]) == 0 {
			slots, size := whole.Arrange(n)
			plan.addRing(n, slots, size)
		}
		return len(w.links[n.ID]) == 0
	})
	best := make([][]vec, len(free))
	for range rounds {
		for i, n := range free {
			least := math.Inf(1)
			for slots := range allRings(len(n.Dots)) {
				set(n, slots)
				if cost := w.cost(n.ID); cost < least-1e-6 {
					best[i], least = slices.Clone(slots), cost
				}
			}
			set(n, best[i])
		}
	}
	for i, n := range free {
		plan.addRing(n, best[i], DotSize(len(n.Dots)))
	}
}

func (plan *Plan) addRing(n *trace.Node, slots []vec, size float64) {
	r := ring{map[int]vec{}, size}
	for i, d := range n.Dots {
		r.slots[d.ID] = slots[i]
	}
	plan.rings[n.ID] = append(plan.rings[n.ID], r)
}

// wiring is the dots of a state and the constraints between them, with the spacing as unit.
type wiring struct {
	at    map[trace.End]vec
	dots  map[trace.Ref][]trace.Dot
	links map[trace.Ref][]*trace.Link
}

func (w *wiring) connect(links []trace.Link) {
	w.links = map[trace.Ref][]*trace.Link{}
	for i := range links {
		l := &links[i]
		_, hasFrom := w.at[l.From]
		if _, hasTo := w.at[l.To]; hasFrom && hasTo {
			w.links[l.From.Node] = append(w.links[l.From.Node], l)
			w.links[l.To.Node] = append(w.links[l.To.Node], l)
		}
	}
}

// cost charges a disc's constraints for their length, for crossing, and for covering dots.
func (w *wiring) cost(disc trace.Ref) (cost float64) {
	const dotRadius = 0.14
	var drawn [][2]vec
	for _, l := range w.links[disc] {
		from, to := w.at[l.From], w.at[l.To]
		own := from.Dist(to)
		for _, end := range [...]trace.End{l.From, l.To} {
			for _, d := range w.dots[end.Node] {
				if d.ID != end.Dot {
					own += 8 * max(0, dotRadius-w.at[trace.End{Node: end.Node, Dot: d.ID}].ToSegment(from, to))
				}
			}
		}
		for _, other := range drawn {
			if geom.Crosses(from, to, other[0], other[1]) {
				own += 0.08
			}
		}
		cost, drawn = cost+linkWeight(l)*own, append(drawn, [2]vec{from, to})
	}
	return cost
}
