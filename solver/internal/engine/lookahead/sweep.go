package lookahead

import (
	"slices"

	"tricolor/solver/internal/engine/sweep"
	"tricolor/solver/internal/instance/matrix"
	"tricolor/solver/trace"
)

// listNeighbors finds, for each variable, those that share a constraint with it.
func listNeighbors(in *instance, g *sweep.Graph[variable]) {
	const typicalDegree = 6
	g.Start, g.All = slices.Grow(g.Start[:0], in.N+1), slices.Grow(g.All[:0], typicalDegree*in.VariableCount())
	near := in.Scratch[0]
	for v := range variable(in.N) {
		g.Start = append(g.Start, int32(len(g.All)))
		clear(near)
		for p := range in.Colors(v) {
			near.AddAll(in.Row(p))
		}
		for i, w := range near {
			for w = matrix.AnySlot(w & in.Live[i]); w != 0; w &= w - 1 {
				g.All = append(g.All, matrix.Lowest(i, w).Variable())
			}
		}
	}
	g.Start = append(g.Start, int32(len(g.All)))
}

// thinOrder returns an order of the variables of a connected instance whose
// separators are within limit, or none.
func (s *Search) thinOrder(in *instance, limit int) []variable {
	listNeighbors(in, &s.orderer.Graph)
	return s.orderer.Find(slices.Collect(in.Variables()), limit)
}

// hitWorth is the share of the tree that a known remainder is taken to stand for. While
// there are many, the sweep is doing well.
const hitWorth = 0.002

// sweeper branches along a thin order, and refutes each remainder once.
type sweeper struct {
	search *Search
	order  []variable
	memo   *sweep.Memo
	// known is how many of the instance's saved words the memo has been told of.
	known int
}

func newSweeper(s *Search, in *instance, order []variable) *sweeper {
	return &sweeper{search: s, order: order, memo: sweep.NewMemo(in.Rows(), in.Words), known: len(in.Saved())}
}

// decide is a strategy.
func (w *sweeper) decide(in *instance) bool {
	s := w.search
	if in.VariableCount() == 0 || s.MustStop(in) {
		return s.paper.Step(in, w.decide)
	}
	order, known := w.order, w.known
	solved, hit := false, w.memo.Enter(in.Rows(), in.Live, in.Saved()[known:])
	if w.known = len(in.Saved()); hit {
		s.Run.Count(trace.Cache)
		s.Spared += hitWorth
		in.Say(trace.Fail, trace.Cache, "", sweep.Seen)
	} else {
		for !in.Has(w.order[0]) {
			w.order = w.order[1:]
		}
		solved = s.branchNear(in, w.order, w.decide)
	}
	w.memo.Leave(!hit && !solved && !s.Halted())
	w.order, w.known = order, known
	return solved
}

// branchNear branches on one of the first variables in order, if that is within Λ.
func (s *Search) branchNear(in *instance, order []variable, decide strategy) bool {
	const tries = 8
	b := s.Push()
	defer s.Pop()
	tried := 0
	for _, v := range order {
		if !in.Has(v) {
			continue
		}
		if s.BranchAt(in, mostConstrained(in, v), b) {
			return s.Explore(in, b, decide)
		}
		if tried++; tried == tries {
			break
		}
	}
	return s.paper.Step(in, decide)
}

func mostConstrained(in *instance, v variable) pair {
	best, known := noPair, in.KnownDegrees(v)
	for p := range in.Colors(v) {
		if best == noPair || known.Of(p.Slot()) > known.Of(best.Slot()) {
			best = p
		}
	}
	return best
}
