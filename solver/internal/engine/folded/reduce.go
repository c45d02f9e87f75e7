package folded

import (
	"fmt"
	"math/bits"

	"tricolor/solver/csp"
	"tricolor/solver/internal/memory/bitrow"
	"tricolor/solver/internal/memory/journal"
	"tricolor/solver/trace"
)

// queues holds what the free reductions have yet to look at.
type queues struct {
	// forced and narrow list clauses that have come down to one color and to two.
	forced, narrow []int32
	// dirty has the literals whose neighbors have changed, and suspects the clauses
	// to which Lemma 4 or 6 may therefore apply.
	dirty, suspects set
	// emptied is a clause that has run out of colors, or none.
	emptied int32
}

func (q *queues) settle() {
	q.forced, q.narrow, q.emptied = q.forced[:0], q.narrow[:0], none
	clear(q.dirty)
	clear(q.suspects)
}

func (in *instance) queue(c int32) {
	switch in.clauses[c].width {
	case 0:
		in.emptied = c
	case 1:
		in.forced = append(in.forced, c)
	case 2:
		in.narrow = append(in.narrow, c)
	default:
		in.suspects.add(c)
	}
}

// step is one change to an instance. Which of its fields count depends on the rule.
type step struct {
	rule    trace.Rule
	clause  int32
	literal Literal
	// better is the color that makes literal needless in Lemma 4.
	better Literal
}

// perform takes one free step, and counts and shows it.
func (in *instance) perform(s step) {
	if !in.quiet {
		if in.run.Count(s.rule); in.run.Observed() {
			in.showReduction(s)
		}
	}
	switch s.rule {
	case trace.Forced:
		in.record(ruledOut, s.clause, 0)
		in.use(s.literal)
	case trace.Lemma6:
		in.record(ruledOut, s.clause, 0)
		in.drop(s.literal)
	case trace.Lemma5:
		in.use(s.literal)
	case trace.Lemma2:
		in.eliminate(s.clause)
	case trace.Lemma4:
		in.record(dominated, s.better, 0)
		in.avoid(s.clause, s.literal)
	default:
		in.drop(s.literal)
	}
}

// reduce applies Lemmas 2, 4, 5 and 6 until none applies. It reports false if a
// clause runs out of colors, or the run stops.
func (in *instance) reduce() bool {
	in.guard.Enter() // every level of a search reduces
	for in.removeNarrow() && in.suspectDirty() {
		for c := range in.suspects.all() {
			if in.suspects.remove(c); in.inspect(c) && !in.removeNarrow() {
				break
			}
		}
	}
	if in.emptied != none {
		in.showEmptied()
	}
	return in.emptied == none && in.run.Err() == nil
}

// removeNarrow removes the clauses of one color and of two, and reports whether
// the search can go on.
func (in *instance) removeNarrow() bool {
	for in.emptied == none {
		queue := &in.forced
		if len(*queue) == 0 {
			if queue = &in.narrow; len(*queue) == 0 {
				return in.run.Err() == nil
			}
		}
		c := (*queue)[len(*queue)-1]
		*queue = (*queue)[:len(*queue)-1]
		switch colors := in.colors(c); {
		case len(colors) == 1:
			in.perform(step{rule: trace.Forced, clause: c, literal: colors[0]})
		case in.words > 64 && in.exhausted():
			return false
		case len(colors) == 2:
			in.perform(step{rule: trace.Lemma2, clause: c})
		}
	}
	return false
}

// exhausted reports whether the run has stopped, or must for lack of memory.
func (in *instance) exhausted() bool {
	if len(in.saved) > journal.Longest {
		in.run.Stop(fmt.Errorf("%w: searching %d clauses needs over %d MB", csp.ErrTooLarge, len(in.clauses), journal.Longest>>16))
	}
	return in.run.Stopped()
}

// suspectDirty passes suspicion from literals to their clauses, and reports whether
// there is any. On the way it applies Lemma 5: a color that nothing forbids can be used.
func (in *instance) suspectDirty() bool {
	for l := in.dirty.firstCommon(in.live); l != none; l = in.dirty.firstCommon(in.live) {
		in.dirty.remove(l)
		if in.witness(l) == none {
			in.perform(step{rule: trace.Lemma5, clause: none, literal: l})
			continue
		}
		for _, c := range in.holders.Of(l) {
			in.suspects.add(c)
		}
	}
	return in.suspects.firstCommon(in.suspects) != none
}

// witness returns some neighbor of l, or none.
func (in *instance) witness(l Literal) Literal {
	if in.live.has(l^1) && in.row(l).has(l^1) {
		return l ^ 1
	}
	return in.row(l).firstCommon(in.live)
}

// inspect applies Lemma 6 or 4 at a clause, and reports whether it could.
func (in *instance) inspect(c int32) bool {
	colors := in.colors(c)
	if len(colors) == 0 || len(colors) == 3 && in.plain(colors[0], colors[1], colors[2]) {
		return false
	}
	return in.impossibleColors(c) || in.dominatedColor(c)
}

// plain clears, in one pass, most clauses of three colors to which neither lemma
// applies. A color with a neighbor of its own dominates no other.
func (in *instance) plain(x, y, z Literal) bool {
	live := in.live
	rowX, rowY, rowZ := in.row(x)[:len(live)], in.row(y)[:len(live)], in.row(z)[:len(live)]
	var all, onlyX, onlyY, onlyZ uint64
	for i, open := range live {
		a, b, c := rowX[i]&open, rowY[i]&open, rowZ[i]&open
		all |= a & b & c
		onlyX |= a &^ (b | c)
		onlyY |= b &^ (a | c)
		onlyZ |= c &^ (a | b)
	}
	return all == 0 && onlyX != 0 && onlyY != 0 && onlyZ != 0
}

// impossibleColors is Lemma 6. A literal that forbids every color of a clause is
// in no solution.
func (in *instance) impossibleColors(c int32) bool {
	doomed := in.scratch
	copy(doomed, in.live)
	for _, l := range in.colors(c) {
		if !doomed.keep(in.row(l)) {
			return false
		}
	}
	for l := range doomed.all() {
		in.perform(step{rule: trace.Lemma6, clause: c, literal: l})
	}
	in.suspects.add(c)
	return true
}

// dominatedColor is Lemma 4. Whatever forbids one color of a clause forbids a
// second too, so this clause never needs the second.
func (in *instance) dominatedColor(c int32) bool {
	colors := in.colors(c)
	for _, better := range colors {
		witness := in.witness(better)
		if witness == none {
			return false // it is dirty, and Lemma 5 will take it
		}
		forbidden := in.row(witness)
		for _, worse := range colors {
			if worse != better && forbidden.has(worse) && in.neighborsWithin(better, worse) {
				in.perform(step{rule: trace.Lemma4, clause: c, literal: worse, better: better})
				return true
			}
		}
	}
	return false
}

// neighborsWithin reports whether every neighbor of l is a neighbor of m.
func (in *instance) neighborsWithin(l, m Literal) bool {
	return bitrow.CommonWithin(in.live, in.row(l), in.row(m))
}

// setWord is a word of a sparse set that is not zero.
type setWord struct {
	bits  uint64
	index int
}

// eliminate is Lemma 2. A clause of two colors can be colored last unless a
// neighbor of each is in use, so conflicts between all such neighbors replace it.
// A neighbor of both conflicts with itself, and goes.
func (in *instance) eliminate(c int32) {
	colors, live := in.colors(c), in.live
	rowA, rowB := in.row(colors[0])[:len(live)], in.row(colors[1])[:len(live)]
	in.withdraw(eliminated, c)
	left, right, l, r := in.left[:len(live)], in.right[:len(live)], 0, 0
	for i := range live {
		a, b := rowA[i]&live[i], rowB[i]&live[i]
		left[l], right[r] = setWord{a &^ b, i}, setWord{b &^ a, i}
		l, r = l+bitrow.Nonzero(a&^b), r+bitrow.Nonzero(b&^a)
		for both := a & b; both != 0; both &= both - 1 {
			in.drop(lowest(i, both))
		}
	}
	if in.emptied == none {
		in.constrainAll(left[:l], right[:r])
		in.constrainAll(right[:r], left[:l])
	}
}

// constrainAll adds to the row of each literal in from every literal in to.
func (in *instance) constrainAll(from, to []setWord) {
	matrix, n := in.matrix, len(in.saved)
	for _, source := range from {
		if most := n + len(to)*bits.OnesCount64(source.bits); most > cap(in.saved) {
			in.saved = in.saved[:n].Reserve(most)
		}
		saved := in.saved[:cap(in.saved)]
		for w := source.bits; w != 0; w &= w - 1 {
			start := int(lowest(source.index, w)) * in.words
			for _, word := range to {
				at := start + word.index
				old := matrix[at]
				matrix[at], saved[n] = old|word.bits, journal.Word{Old: old, At: int32(at)}
				n += bitrow.Nonzero(word.bits &^ old)
			}
		}
		in.dirty[source.index] |= source.bits
	}
	in.saved = in.saved[:n]
}
