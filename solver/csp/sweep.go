package csp

import (
	"slices"

	"tricolor/solver/internal/engine/sweep"
	"tricolor/solver/trace"
)

// listNeighbors finds, for each variable, those that share a constraint with it.
func (in *instance) listNeighbors(g *sweep.Graph[variable]) {
	const typicalDegree = 6
	g.Start, g.All = slices.Grow(g.Start[:0], in.n+1), slices.Grow(g.All[:0], typicalDegree*in.variableCount())
	near := in.left
	for v := range variable(in.n) {
		g.Start = append(g.Start, int32(len(g.All)))
		clear(near)
		for p := range in.colors(v) {
			near.addAll(in.row(p))
		}
		for i, w := range near {
			for w = anySlot(w & in.live[i]); w != 0; w &= w - 1 {
				g.All = append(g.All, lowest(i, w).variable())
			}
		}
	}
	g.Start = append(g.Start, int32(len(g.All)))
}

// thinOrder returns an order of the variables of a connected instance whose
// separators are within limit, or none.
func (s *search) thinOrder(in *instance, limit int) []variable {
	in.listNeighbors(&s.orderer.Graph)
	return s.orderer.Find(slices.Collect(in.variables()), limit)
}

// sweeper branches along a thin order, and refutes each remainder once.
type sweeper struct {
	search *search
	order  []variable
	memo   *sweep.Memo
	// known is how many of the instance's saved words the memo has been told of.
	known int
}

func newSweeper(s *search, in *instance, order []variable) *sweeper {
	return &sweeper{search: s, order: order, memo: sweep.NewMemo(in.memory[:in.degreesAt(0)], in.words), known: len(in.saved)}
}

// decide is a strategy.
func (w *sweeper) decide(in *instance) bool {
	s := w.search
	if in.variableCount() == 0 || s.mustStop(in) {
		return s.applyRule(in, w.decide)
	}
	order, known := w.order, w.known
	solved, hit := false, w.memo.Enter(in.memory, in.live, in.saved[known:], nil)
	if w.known = len(in.saved); hit {
		s.run.Count(trace.Cache)
		s.detours.first++ // a hit is progress, and does not try the search's patience
		in.say(trace.Fail, trace.Cache, sweep.Seen)
	} else {
		for !in.has(w.order[0]) {
			w.order = w.order[1:]
		}
		solved = s.branchNear(in, w.order, w.decide)
	}
	w.memo.Leave(!hit && !solved && !s.halted())
	w.order, w.known = order, known
	return solved
}

// branchNear branches on one of the first variables in order, if that is within Λ.
func (s *search) branchNear(in *instance, order []variable, decide strategy) bool {
	const tries = 8
	b := s.push()
	defer s.pop()
	tried := 0
	for _, v := range order {
		if !in.has(v) {
			continue
		}
		if in.branchAt(in.mostConstrained(v), b) {
			return s.explore(in, b, decide)
		}
		if tried++; tried == tries {
			break
		}
	}
	return s.applyRule(in, decide)
}

func (in *instance) mostConstrained(v variable) pair {
	best, known := noPair, in.knownDegrees(v)
	for p := range in.colors(v) {
		if best == noPair || known.of(p.slot()) > known.of(best.slot()) {
			best = p
		}
	}
	return best
}
