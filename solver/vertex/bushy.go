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
			return fmt.Sprintf("%s becomes the root of a tree, with its neighbors %s as leaves. The plan is to guess the root’s color. "+
				"That one guess will leave each leaf only two colors, and a vertex with two colors needs no guess.", p.g.Name(root), p.g.Names(leaves...))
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
			return fmt.Sprintf("The tree grows from %s to %s. These %d are in no tree yet, so the color of %[1]s is worth a guess too: "+
				"it will leave each of them only two colors.", p.g.Name(v), p.g.Names(more...), len(more))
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
			Text: fmt.Sprintf("No tree can be started or grown any more. Together the trees are called the bushy forest. It has %d leaves, and %s outside it. "+
				"Once the earlier rules are done, there are never more than 20 outside for every 3 leaves, so the forest covers a good share of the graph.",
				leaves, prose.Count(outside, "vertex is", "vertices are")),
			Forest: p.forest(),
			Facts:  []trace.Fact{graphs.Fact("leaves", leaves), graphs.Fact("outside", outside), graphs.Fact("most that can be outside", 20*leaves/3)},
		}
	})
}
