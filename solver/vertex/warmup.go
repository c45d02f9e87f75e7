package vertex

import (
	"fmt"
	"slices"

	"tricolor/solver/internal/engine/shrink"
	"tricolor/solver/internal/instance/coloring"
	"tricolor/solver/internal/show/graphs"
	"tricolor/solver/measure"
	"tricolor/solver/trace"
)

// Warmup is the O(1.34488^n) algorithm that opens §6. Every list must hold all
// three colors, or one.
//
// Deprecated: its types are internal, so only this module can call it. Use solver.Solve.
func Warmup(g *coloring.Graph) bool {
	return shrink.Simplified(g, func(part *coloring.Graph) bool {
		if !part.Plain() {
			return withoutPins(part, Warmup)
		}
		part.Run.TakeFirst(trace.Warmup)
		p := newPlan(part)
		p.plantRoots()
		p.classifyBranches(p.hangTheRest())
		graphs.Show(part, trace.Plan, trace.Warmup, "branches", p.branches)
		return p.enumerate()
	})
}

// plantRoots picks a maximal set of vertices, no two adjacent or with a common neighbor.
func (p *plan) plantRoots() {
	for _, v := range p.byDegree() {
		children := p.neighborsWhere(v, p.unused)
		if !p.unused(v) || len(children) < p.g.Degree(v) {
			continue
		}
		p.role[v] = trace.Root
		p.attach(v, trace.Child, children...)
		p.choose(3, trace.Warmup, "root", v)
		p.reportGrowth(trace.Warmup, "plant", func() string {
			return fmt.Sprintf("%s becomes the root of a tree, with its neighbors as children, since no other root is within two steps of it. "+
				"The plan is to guess its color, which will leave each child only two.", p.g.Name(v))
		}, v)
	}
}

// hangTheRest makes every other vertex a grandchild: it is next to some child, or
// it would be a root. It returns how many children each vertex has.
func (p *plan) hangTheRest() []int {
	load := make([]int, p.g.Len())
	var parents []int
	for _, v := range p.vertices {
		if !p.unused(v) {
			continue
		}
		// A broom is cheaper than sticks and forks, so join the fullest branch.
		near := p.neighborsWhere(v, func(w int) bool { return p.role[w] == trace.Child })
		parent := slices.MaxFunc(near, func(a, b int) int { return load[a] - load[b] })
		p.attach(parent, trace.Grandchild, v)
		if load[parent]++; load[parent] == 1 {
			parents = append(parents, parent)
		}
	}
	if len(parents) > 0 {
		p.reportGrowth(trace.Warmup, "hang", func() string {
			return "Every vertex that is left hangs below one of the children. It is next to one, or it would have become a root itself."
		}, parents...)
	}
	return load
}

func (p *plan) classifyBranches(load []int) {
	for _, v := range p.vertices {
		if p.role[v] != trace.Child {
			continue
		}
		if load[v] < 3 {
			p.role[v] = [...]trace.Role{trace.Club, trace.Stick, trace.Fork}[load[v]]
			p.pay(measure.Lambda, load[v])
			continue
		}
		// Its root is colored too, so a broom has two colors to try and not three.
		p.role[v] = trace.Broom
		p.choose(2, trace.Warmup, "broom", v)
	}
}

func (p *plan) branches() graphs.Report {
	cost := p.base(p.logCost)
	return graphs.Report{
		Text: fmt.Sprintf("Each child is named by how many vertices hang below it: a club has none, a stick one, a fork two, and a broom more. "+
			"The colors of roots and brooms will be guessed. Then only the tips of sticks and forks can still have three colors. "+
			"For these n = %d vertices the work is at most %.5fⁿ.", len(p.vertices), cost),
		Forest: p.forest(),
		Facts: []trace.Fact{
			graphs.Fact("roots", p.count(trace.Root)), graphs.Fact("clubs", p.count(trace.Club)), graphs.Fact("sticks", p.count(trace.Stick)),
			graphs.Fact("forks", p.count(trace.Fork)), graphs.Fact("brooms", p.count(trace.Broom)), graphs.Fact("n", len(p.vertices)),
			{Name: "cost per vertex", Value: cost},
		},
	}
}
