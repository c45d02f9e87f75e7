package vertex

import (
	"fmt"

	"tricolor/solver/internal/show/graphs"
	"tricolor/solver/internal/show/prose"
	"tricolor/solver/trace"
)

// growBushyForest finds a maximal forest whose inner vertices have degree four or
// more. One pass is enough, since a vertex never gains neighbors outside the forest.
func (p *plan) growBushyForest() {
	for _, root := range p.byDegree() {
		if !p.unused(root) {
			continue
		}
		leaves := p.neighborsWhere(root, p.unused)
		if len(leaves) < 4 {
			continue
		}
		p.role[root] = trace.Root
		p.attach(root, trace.Leaf, leaves...)
		p.choose(3, trace.Theorem2, "root", root)
		p.reportGrowth(trace.BushyForest, "plant", func() string {
			return fmt.Sprintf("%s has %d neighbors that are in no tree, so it becomes the root of a bushy tree. One choice of its color will restrict them all.",
				p.g.Name(root), len(leaves))
		}, root)
		p.growFrom(leaves)
	}
}

func (p *plan) growFrom(leaves []int) {
	for i := 0; i < len(leaves); i++ {
		v := leaves[i]
		more := p.neighborsWhere(v, p.unused)
		if len(more) < 3 {
			continue
		}
		p.role[v] = trace.Inner
		p.attach(v, trace.Leaf, more...)
		p.choose(2, trace.Theorem2, "inner", v)
		p.reportGrowth(trace.BushyForest, "grow", func() string {
			return fmt.Sprintf("The leaf %s has %d neighbors outside the forest, so the tree grows to %s.", p.g.Name(v), len(more), p.g.Names(more...))
		}, v)
		leaves = append(leaves, more...)
	}
}

func (p *plan) inForest(v int) bool {
	return p.role[v] == trace.Root || p.role[v] == trace.Inner || p.role[v] == trace.Leaf
}

func (p *plan) touchesForest(v int) bool {
	for w := range p.g.Neighbors(v) {
		if p.inForest(w) {
			return true
		}
	}
	return false
}

// reportCoverage is Lemma 22.
func (p *plan) reportCoverage() {
	graphs.Show(p.g, trace.Plan, trace.Lemma22, "maximal", func() graphs.Report {
		leaves, outside := p.count(trace.Leaf), p.count("")
		return graphs.Report{
			Text: fmt.Sprintf("The forest can grow no more. It has %d leaves, and %s outside it. "+
				"Once cycles and big trees of degree-three vertices are gone, at most 20/3 per leaf can be.",
				leaves, prose.Count(outside, "vertex is", "vertices are")),
			Forest: p.forest(),
			Facts:  []trace.Fact{graphs.Fact("leaves", leaves), graphs.Fact("outside", outside), graphs.Fact("limit", 20*leaves/3)},
		}
	})
}
