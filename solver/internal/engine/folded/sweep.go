package folded

import (
	"encoding/binary"
	"slices"

	"tricolor/solver/internal/engine/sweep"
	"tricolor/solver/internal/memory/reuse"
	"tricolor/solver/trace"
)

// thinOrder returns an order of the variables of a connected instance with small
// separators, or none. Two are neighbors if they share a clause or a conflict.
func (s *search) thinOrder(in *instance) []int32 {
	g, limit := &s.orderer.Graph, min(len(in.uses)/8, 24)
	g.Start, g.All = append(g.Start[:0], 0), g.All[:0]
	var variables []int32
	near := in.scratch
	for v := range int32(len(in.uses) / 2) {
		clear(near)
		for _, l := range [...]Literal{2 * v, 2*v + 1} {
			if !in.live.has(l) {
				continue
			}
			near.addAll(in.row(l))
			for _, c := range in.holders.Of(l) {
				if colors := in.colors(c); slices.Contains(colors, l) {
					for _, m := range colors {
						near.add(m)
					}
				}
			}
		}
		start := len(g.All)
		for m := range near.common(in.live) {
			if w := m >> 1; w != v && (len(g.All) == start || g.All[len(g.All)-1] != w) {
				g.All = append(g.All, w)
			}
		}
		if len(g.All)-start > limit {
			return nil
		}
		if g.Start = append(g.Start, int32(len(g.All))); len(g.All) > start {
			variables = append(variables, v)
		}
	}
	return s.orderer.Find(variables, limit)
}

// sweeper branches along a thin order, and refutes each remainder once.
type sweeper struct {
	search *search
	order  []int32
	memo   *sweep.Memo
	// known is how many of the instance's saved words the memo has been told of.
	known int
	// whole has the clauses as they were before the sweep.
	whole []clause
	// key and sorted are scratch space.
	key    []byte
	sorted []Literal
}

func newSweeper(s *search, in *instance, order []int32) *sweeper {
	return &sweeper{search: s, order: order, memo: sweep.NewMemo(in.matrix, in.words), known: len(in.saved), whole: slices.Clone(in.clauses)}
}

// decide is a strategy.
func (w *sweeper) decide(in *instance) bool {
	s := w.search
	if solved, over := s.over(in); over {
		return solved
	}
	order, known := w.order, w.known
	solved, hit := false, w.memo.Enter(in.matrix, in.live, in.saved[known:], w.describeClauses(in))
	if w.known = len(in.saved); hit {
		s.run.Count(trace.Cache)
		s.detours.first++ // a hit is progress, and does not try the search's patience
		in.say(trace.Fail, trace.Cache, "", sweep.Seen)
	} else {
		for in.uses[2*w.order[0]]+in.uses[2*w.order[0]+1] == 0 {
			w.order = w.order[1:]
		}
		solved = w.branch(in)
	}
	w.memo.Leave(!hit && !solved && !s.halted())
	w.order, w.known = order, known
	return solved
}

// describeClauses writes a bit for each clause that is whole, and then the colors
// of the other open ones.
func (w *sweeper) describeClauses(in *instance) []byte {
	w.key = reuse.Zeroed(w.key, (len(in.clauses)+7)/8)
	for c, at := range in.clauses {
		switch at.width {
		case 0:
		case w.whole[c].width:
			w.key[c>>3] |= 1 << (c & 7)
		default:
			w.key = binary.AppendUvarint(binary.AppendUvarint(w.key, uint64(c)), uint64(at.width))
			w.sorted = append(w.sorted[:0], in.colors(int32(c))...)
			slices.Sort(w.sorted)
			for _, l := range w.sorted {
				w.key = binary.AppendUvarint(w.key, uint64(l))
			}
		}
	}
	return w.key
}

// branch branches on one of the first variables in order, if that is within Λ.
func (w *sweeper) branch(in *instance) bool {
	const tries = 8
	tried := 0
	for _, v := range w.order {
		b := branching{at: 2 * v}
		if in.uses[2*v+1] > in.uses[2*v] {
			b.at++
		}
		if !in.live.has(b.at) {
			continue
		}
		if in.affordable(&b) {
			return w.search.explore(in, &b, w.decide)
		}
		if tried++; tried == tries {
			break
		}
	}
	return w.search.unfolded(in)
}
