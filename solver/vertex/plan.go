package vertex

import (
	"fmt"
	"math"
	"slices"

	"tricolor/solver/internal/instance/coloring"
	"tricolor/solver/measure"
	"tricolor/solver/trace"
)

// plan covers a graph with trees, and says which of their vertices to color by
// trying every way. Their neighbors are then left with two colors, and cost the
// CSP algorithm nothing.
type plan struct {
	g        *coloring.Graph
	vertices []int
	parent   []int
	role     []trace.Role // empty for a vertex in no tree
	choices  []choice
	// logCost is the logarithm of the number of leaves that the plan may take.
	logCost float64
}

// choice is one vertex, or two, whose colors are tried together.
type choice struct {
	vertices []int
	rule     trace.Rule
	subcase  string
}

func newPlan(g *coloring.Graph) *plan {
	return &plan{g: g, vertices: g.Vertices(), parent: slices.Repeat([]int{coloring.None}, g.Len()), role: make([]trace.Role, g.Len())}
}

// colorByPlan is the last stage of Theorem 2. It is right on any graph, and meets
// the bound on one that peeling and Lemmas 20 and 21 leave alone.
func colorByPlan(g *coloring.Graph) bool {
	p := newPlan(g)
	p.growBushyForest()
	p.showCoverage()
	centers := p.packClaws()
	p.assignGrandchildren(centers)
	for _, center := range centers {
		p.chooseInTree(center)
	}
	p.pay(measure.Lambda, p.count(""))
	g.Run.Count(trace.Theorem2)
	g.Emit(trace.Plan, trace.Theorem2, "classes", p.describeClasses)
	return p.enumerate()
}

func (p *plan) choose(ways float64, rule trace.Rule, subcase string, vertices ...int) {
	p.choices = append(p.choices, choice{vertices, rule, subcase})
	p.pay(ways, 1)
}

func (p *plan) pay(factor float64, times int) {
	p.logCost += float64(float64(times) * math.Log(factor))
}

// attach hangs vertices below a parent.
func (p *plan) attach(parent int, role trace.Role, children ...int) {
	for _, v := range children {
		p.parent[v], p.role[v] = parent, role
	}
}

func (p *plan) children(v int) []int {
	return p.neighborsWhere(v, func(w int) bool { return p.parent[w] == v })
}

func (p *plan) neighborsWhere(v int, wanted func(w int) bool) []int {
	var found []int
	for w := range p.g.Neighbors(v) {
		if wanted(w) {
			found = append(found, w)
		}
	}
	return found
}

func (p *plan) unused(v int) bool { return p.role[v] == "" }

func (p *plan) count(role trace.Role) int {
	n := 0
	for _, v := range p.vertices {
		if p.role[v] == role {
			n++
		}
	}
	return n
}

// byDegree lists the vertices from the highest degree down.
func (p *plan) byDegree() []int {
	return slices.SortedStableFunc(slices.Values(p.vertices), func(u, v int) int { return p.g.Degree(v) - p.g.Degree(u) })
}

// chooseInTree is Lemma 24. A tree with five grandchildren has two forks. Coloring
// those leaves one variable in the six ways that they differ, since that fixes the
// center, and two in the three ways that they agree. Any other tree has its center
// colored, and leaves its grandchildren.
func (p *plan) chooseInTree(center int) {
	var forks []int
	grandchildren := 0
	for _, child := range p.children(center) {
		n := len(p.children(child))
		if grandchildren += n; n == 2 {
			forks = append(forks, child)
		}
	}
	if grandchildren == 5 {
		p.choose(6*measure.Lambda+3*measure.Lambda*measure.Lambda, trace.Lemma24, "two-forks", forks...)
		return
	}
	p.choose(3, trace.Lemma24, "center", center)
	p.pay(measure.Lambda, grandchildren)
}

// picture draws the graph with the trees found so far.
func (p *plan) picture() *coloring.Picture {
	pic := p.g.Picture()
	for _, v := range p.vertices {
		pic.Node(v).Role = p.role[v]
		if parent := p.parent[v]; parent != coloring.None {
			link := pic.Link(parent, v)
			link.Role, link.From.Node, link.To.Node = trace.Tree, pic.Node(parent).ID, pic.Node(v).ID
		}
	}
	return pic
}

// showGrowth shows that vertices have just become the parents of their children.
func (p *plan) showGrowth(rule trace.Rule, subcase string, text func() string, parents ...int) {
	p.g.Run.Count(rule)
	p.g.Emit(trace.Plan, rule, subcase, func() trace.Detail {
		pic := p.picture()
		for _, v := range parents {
			pic.Mark(trace.Matched, v)
			for _, child := range p.children(v) {
				pic.Mark(trace.Added, child)
				pic.MarkEdge(trace.Added, v, child)
			}
		}
		return trace.Detail{Text: text(), State: pic.State}
	})
}

// base returns the x for which a cost is xⁿ, rounded so that all machines agree.
func (p *plan) base(logCost float64) float64 {
	const digits = 1e6
	return math.Round(math.Exp(logCost/float64(max(1, len(p.vertices))))*digits) / digits
}

func fact(name string, value int) trace.Fact { return trace.Fact{Name: name, Value: float64(value)} }

// describeClasses sorts the vertices as the proof of Theorem 2 does.
func (p *plan) describeClasses() trace.Detail {
	pic, s, t := p.picture(), 0, 0
	for _, v := range p.vertices {
		switch {
		case p.inForest(v):
		case p.touchesForest(v):
			pic.Node(v).Role = trace.Fringe
			s++
		default:
			pic.Node(v).Role = trace.Rest
			t++
		}
	}
	roots, inner, leaves, n := p.count(trace.Root), p.count(trace.Inner), p.count(trace.Leaf), len(p.vertices)
	lambda := math.Log(measure.Lambda)
	bound := p.base(float64(roots)*math.Log(3) + float64(inner)*math.Ln2 + float64(s)*lambda + float64(t)*(math.Log(3)+3*lambda)/7)
	return trace.Detail{
		Text: fmt.Sprintf("The plan is ready. A root costs a factor of 3 (p = %d), another inner vertex 2 (q = %d), a leaf nothing (r = %d), "+
			"a neighbor of a leaf at most 1.3645 (s = %d), and any other vertex at most 1.3366 (t = %d). "+
			"For these %d vertices that comes to at most %.4fⁿ.", roots, inner, leaves, s, t, n, bound),
		State: pic.State,
		Facts: []trace.Fact{
			fact("p", roots), fact("q", inner), fact("r", leaves), fact("s", s), fact("t", t), fact("n", n),
			{Name: "bound per vertex", Value: bound}, {Name: "cost per vertex", Value: p.base(p.logCost)},
		},
	}
}
