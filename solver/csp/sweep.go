package csp

import (
	"encoding/binary"

	"tricolor/solver/trace"
)

// sweep branches along an order with small separators. What is left of the
// instance then depends only on what happened at the separator, so the same
// remainder comes up again and again, and is refuted once.
type sweep struct {
	search *search
	order  []variable
	// base is the matrix before the sweep. Keys say how a remainder differs from it.
	base []uint64
	// touched has the pairs whose rows may differ from base: one set for each
	// level of the recursion.
	touched []uint64
	// known is how much of the instance's saved words touched accounts for.
	known int
	// keys holds the key of each level.
	keys []byte

	refuted map[string]struct{}
	bytes   int
}

// maxCacheBytes bounds the memory for refuted remainders. A full cache is emptied.
const maxCacheBytes = 64 << 20

func newSweep(s *search, in *instance, order []variable) *sweep {
	return &sweep{
		search: s, order: order, base: append([]uint64(nil), in.memory...),
		touched: make([]uint64, in.words), known: len(in.saved), refuted: map[string]struct{}{},
	}
}

// decide is a strategy.
func (w *sweep) decide(in *instance) bool {
	s := w.search
	if in.variableCount() == 0 || s.mustStop(in) {
		return s.applyRule(in, w.decide)
	}
	order, known, start := w.order, w.known, len(w.keys)
	w.appendKey(in, w.pushTouched(in))
	solved := false
	if _, hit := w.refuted[string(w.keys[start:])]; hit {
		s.run.Count(trace.Cache)
		s.detours.first++ // a hit is progress, and does not try the search's patience
		in.say(trace.Fail, trace.Cache, "Exactly this instance was left by an earlier branch, and had no solution.")
	} else {
		for !in.has(w.order[0]) {
			w.order = w.order[1:]
		}
		if solved = s.branchNear(in, w.order, w.decide); !solved && !s.halted() {
			w.remember(w.keys[start:])
		}
	}
	w.order, w.known, w.keys, w.touched = order, known, w.keys[:start], w.touched[:len(w.touched)-in.words]
	return solved
}

// pushTouched adds a level to touched, with the rows written since the last.
func (w *sweep) pushTouched(in *instance) pairSet {
	top := len(w.touched)
	w.touched = append(w.touched, w.touched[top-in.words:]...)
	touched := pairSet(w.touched[top:])
	for _, word := range in.saved[w.known:] {
		if row := uint32(word.at) / uint32(in.words); int(row) < in.n*slots {
			touched.add(pair(row))
		}
	}
	w.known = len(in.saved)
	return touched
}

// appendKey writes the open colors, and every word of the matrix that differs
// from base among them. That fixes the instance exactly: no hash is trusted.
func (w *sweep) appendKey(in *instance, touched pairSet) {
	for _, open := range in.live {
		w.keys = binary.LittleEndian.AppendUint64(w.keys, open)
	}
	for p := range touched.common(in.live) {
		// The matrix is symmetric, so half of it will do.
		row, start := in.row(p), int(p)*in.words
		for i := int(p >> 6); i < len(row); i++ {
			if diff := (row[i] ^ w.base[start+i]) & in.live[i]; diff != 0 {
				w.keys = binary.LittleEndian.AppendUint32(w.keys, uint32(start+i))
				w.keys = binary.LittleEndian.AppendUint64(w.keys, diff)
			}
		}
	}
}

func (w *sweep) remember(key []byte) {
	const overhead = 48
	if w.bytes += len(key) + overhead; w.bytes > maxCacheBytes {
		clear(w.refuted)
		w.bytes = 0
	}
	w.refuted[string(key)] = struct{}{}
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
