// Package vertex colors the vertices of a graph by §6 of the paper. Programs
// reach it through package solver.
package vertex

import (
	"tricolor/solver/internal/instance/coloring"
	"tricolor/solver/trace"
)

// Solve is Theorem 2, which takes time O(1.3289^n). Every list must hold all
// three colors, or one.
func Solve(g *coloring.Graph) bool {
	return g.Simplified(func(part *coloring.Graph) bool {
		if !part.Plain() {
			return withoutPins(part, Solve)
		}
		return (&search{g: part, tree: newExplorer(part)}).solve()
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

func (s *search) solve() bool {
	depth, free, cycles, big := s.g.Depth(), s.freeCycles.next, s.cycles.next, s.bigTrees.next
	colored, applied := s.applyFirst()
	if !applied {
		colored = s.applyRules()
	}
	s.g.Unwind(depth, colored)
	s.freeCycles.next, s.cycles.next, s.bigTrees.next = free, cycles, big
	s.epoch++
	return colored
}

func (s *search) applyRules() bool {
	for s.g.Peel(); s.removeFreeCycle(); s.g.Peel() {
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
	return s.g.EachPart(colorByPlan)
}

// applyFirst honors Run.First, once.
func (s *search) applyFirst() (colored, applied bool) {
	switch run := s.g.Run; run.First {
	case trace.Lemma20:
		if cycle := s.findCycle(); cycle != nil {
			run.First = trace.NoRule
			return s.eliminate(cycle), true
		}
	case trace.Lemma21:
		if s.findBigTree() {
			run.First = trace.NoRule
			return s.splitBigTree(), true
		}
	case trace.BushyForest, trace.Lemma22, trace.Packing, trace.Lemma23, trace.Theorem2:
		run.First = trace.NoRule
		return colorByPlan(s.g), true
	case trace.Lemma24:
		return colorByPlan(s.g), true
	default:
	}
	return false, false
}

// scan is a rule's place in the log of touched vertices. Any configuration that
// the rule could match has a vertex in the log past that place.
type scan struct {
	next int
	// cleared says when each vertex was last explored in vain.
	cleared []clearance
}

type clearance struct{ epoch, logLength int }

// advance offers the degree-three vertices of the log to look, which explores from
// them, until it reports a find. A vertex that was explored in vain since it was
// logged is passed over.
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
