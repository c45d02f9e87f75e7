package vertex

import (
	"fmt"
	"math"
	"slices"

	"tricolor/solver/internal/instance/coloring"
	"tricolor/solver/internal/show/graphs"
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
type choice = graphs.Choice

func newPlan(g *coloring.Graph) *plan {
	return &plan{g: g, vertices: g.Vertices(), parent: slices.Repeat([]int{coloring.None}, g.Len()), role: make([]trace.Role, g.Len())}
}

// colorByPlan is the last stage of Theorem 2. It is right on any graph, and meets
// the bound on one that peeling and Lemmas 20 and 21 leave alone.
func colorByPlan(g *coloring.Graph) bool {
	p := newPlan(g)
	p.growBushyForest()
	p.reportCoverage()
	centers := p.packClaws()
	p.assignGrandchildren(centers)
	for _, center := range centers {
		p.chooseInTree(center)
	}
	p.pay(measure.Lambda, p.count(""))
	g.Run.Count(trace.Theorem2)
	graphs.Show(g, trace.Plan, trace.Theorem2, "classes", p.classes)
	return p.enumerate()
}

func (p *plan) choose(ways float64, rule trace.Rule, subcase string, vertices ...int) {
	p.choices = append(p.choices, choice{Vertices: vertices, Rule: rule, Case: subcase})
	p.pay(ways, 1)
}

// pay multiplies the cost by a power of factor. The outer conversion keeps the
// compiler from fusing the product with the sum, which only some machines do.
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

func (p *plan) forest() graphs.Forest { return graphs.Forest{Parent: p.parent, Role: p.role} }

// reportGrowth reports that vertices have just become the parents of their children.
func (p *plan) reportGrowth(rule trace.Rule, subcase string, reason func() string, parents ...int) {
	p.g.Run.Count(rule)
	graphs.Show(p.g, trace.Plan, rule, subcase, func() graphs.Report {
		r := graphs.Report{Text: reason(), Forest: p.forest(), Matched: graphs.Vertices(parents...)}
		for _, v := range parents {
			for _, child := range p.children(v) {
				r.Added.Vertices, r.Added.Edges = append(r.Added.Vertices, child), append(r.Added.Edges, [2]int{v, child})
			}
		}
		return r
	})
}

// base returns the x for which a cost is xⁿ, rounded so that all machines agree.
func (p *plan) base(logCost float64) float64 {
	const digits = 1e6
	return math.Round(math.Exp(logCost/float64(max(1, len(p.vertices))))*digits) / digits
}

// classes sorts the vertices as the proof of Theorem 2 does.
func (p *plan) classes() graphs.Report {
	class, s, t := slices.Clone(p.role), 0, 0
	for _, v := range p.vertices {
		switch {
		case p.inForest(v):
		case p.touchesForest(v):
			class[v] = trace.Fringe
			s++
		default:
			class[v] = trace.Rest
			t++
		}
	}
	roots, inner, leaves, n := p.count(trace.Root), p.count(trace.Inner), p.count(trace.Leaf), len(p.vertices)
	lambda := math.Log(measure.Lambda)
	bound := p.base(float64(roots)*math.Log(3) + float64(inner)*math.Ln2 + float64(s)*lambda + float64(t)*(math.Log(3)+3*lambda)/7)
	return graphs.Report{
		Text: fmt.Sprintf("The plan is ready, and each kind of vertex multiplies the work by its own amount. A root has three colors to try, "+
			"and an inner vertex two. A leaf adds nothing. A neighbor of a leaf costs at most Λ ≈ %.5f, and any other vertex at most 1.3366. "+
			"For these n = %d vertices the work is at most %.4fⁿ, where trying every coloring takes 3ⁿ.", measure.Lambda, n, bound),
		Forest: graphs.Forest{Parent: p.parent, Role: class},
		Facts: []trace.Fact{
			graphs.Fact("roots (p)", roots), graphs.Fact("inner vertices (q)", inner), graphs.Fact("leaves (r)", leaves),
			graphs.Fact("near a leaf (s)", s), graphs.Fact("far from the leaves (t)", t), graphs.Fact("n", n),
			{Name: "bound per vertex", Value: bound}, {Name: "the same, counted tree by tree", Value: p.base(p.logCost)},
		},
	}
}
