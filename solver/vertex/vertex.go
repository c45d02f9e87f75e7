// Package vertex colors the vertices of a graph by §6 of the paper. Programs
// reach it through package solver.
//
// Theorem 2 removes cycles (cycle.go, Lemma 20) and big trees (bigtree.go, Lemma 21)
// of degree-three vertices. It covers the rest with a plan (plan.go) made of a bushy
// forest (bushy.go, Lemma 22), claws (packing.go) and their grandchildren (flow.go,
// Lemma 23). It tries the colors of a few vertices of each tree (enumerate.go), and
// solves what is left as a CSP (direct.go).
package vertex

import (
	"tricolor/solver/internal/engine/shrink"
	"tricolor/solver/internal/instance/coloring"
)

// Solve is Theorem 2, which takes time O(1.3289^n). Every list must hold all
// three colors, or one.
//
// Deprecated: its types are internal, so only this module can call it. Use solver.Solve.
func Solve(g *coloring.Graph) bool {
	return shrink.Simplified(g, func(part *coloring.Graph) bool {
		if !part.Plain() {
			return withoutPins(part, Solve)
		}
		return newSearch(part).solve()
	})
}

// search rids a graph of cycles and big trees of degree-three vertices, and then
// colors it by a plan.
type search struct {
	g    *coloring.Graph
	tree *explorer
	// Each rule keeps its own place in the graph's log of touched vertices.
	freeCycles, cycles, bigTrees scan
	// epoch counts the times that the search has backed up.
	epoch int
}

func newSearch(g *coloring.Graph) *search { return &search{g: g, tree: newExplorer(g)} }

func (s *search) solve() bool {
	depth, free, cycles, big := s.g.Depth(), s.freeCycles.next, s.cycles.next, s.bigTrees.next
	colored, applied := s.applyFirst()
	if !applied {
		colored = s.applyRules()
	}
	shrink.Unwind(s.g, depth, colored)
	s.freeCycles.next, s.cycles.next, s.bigTrees.next = free, cycles, big
	s.epoch++
	return colored
}

func (s *search) applyRules() bool {
	for shrink.Peel(s.g); s.removeFreeCycle(); shrink.Peel(s.g) {
		if s.g.Run.Stopped() {
			return false
		}
	}
	if cycle := s.findCycle(); cycle != nil {
		return s.eliminate(cycle)
	}
	if s.findBigTree() {
		return s.splitBigTree()
	}
	return shrink.EachPart(s.g, colorByPlan)
}

// scan is a rule's place in the log of touched vertices. Any configuration that
// the rule could match has a vertex in the log past that place.
type scan struct {
	next int
	// cleared says when each vertex was last explored with nothing found.
	cleared []clearance
}

type clearance struct{ epoch, logLength int }

// advance offers the degree-three vertices of the log to look, which explores from
// them, until it reports a find. It skips a vertex that has been explored, with
// nothing found, since it was logged.
func (s *search) advance(at *scan, look func(v int) bool) bool {
	log := s.g.Touched()
	for ; at.next < len(log); at.next++ {
		v := log[at.next]
		if !s.g.Alive(v) || s.g.Degree(v) != 3 {
			continue
		}
		if at.cleared == nil {
			at.cleared = make([]clearance, s.g.Len())
		}
		if c := at.cleared[v]; c.epoch == s.epoch && c.logLength > at.next {
			continue
		}
		if look(v) {
			return true
		}
		for _, w := range s.tree.order {
			at.cleared[w] = clearance{s.epoch, len(log)}
		}
	}
	return false
}
