package csp

import (
	"fmt"
	"math/bits"

	"tricolor/solver/trace"
)

// reduce applies the free reductions, Lemmas 2 to 6, until none applies. It
// reports false if a variable runs out of colors, or the run stops.
func (in *instance) reduce() bool {
	in.guard.Enter() // every level of a search reduces
	for in.withColors[0] == 0 {
		if len(in.forced) > 0 {
			in.removeNarrow(pop(&in.forced))
		} else if len(in.narrow) > 0 {
			if in.words > 64 && in.exhausted() {
				return false
			}
			in.removeNarrow(pop(&in.narrow))
		} else if v, ok := in.nextDirty(); ok {
			in.inspect(v)
		} else {
			in.cursor = 0
			return true
		}
	}
	if in.counted() {
		in.conflicts[in.home[in.emptied]]++
	}
	in.showEmptied()
	return false
}

// queueAll makes reduce look at every variable, in order.
func (in *instance) queueAll() {
	in.settle()
	for v := variable(in.n) - 1; v >= 0; v-- {
		switch in.colorCount(v) {
		case 1:
			in.forced = append(in.forced, v)
		case 2:
			in.narrow = append(in.narrow, v)
		}
	}
	copy(in.dirty, in.present)
}

// hasQueue reports whether reduce has anything left to look at.
func (in *instance) hasQueue() bool {
	return len(in.forced)+len(in.narrow) > 0 || in.dirty.meets(in.present)
}

// nextDirty goes round the dirty variables, so that each waits for the others
// before it is looked at again.
func (in *instance) nextDirty() (variable, bool) {
	for range in.words {
		i := in.cursor
		if w := anySlot(in.dirty[i]) & in.present[i]; w != 0 {
			v := lowest(i, w).variable()
			in.dirty.removeVariable(v)
			return v, true
		}
		in.dirty[i] = 0
		if in.cursor++; in.cursor == in.words {
			in.cursor = 0
		}
	}
	return 0, false
}

// removeNarrow removes a variable that has one color or two.
func (in *instance) removeNarrow(v variable) {
	colors := in.live.of(v)
	if colors == 0 {
		return
	}
	p := v.slot(colors.first())
	if colors.rest() == 0 {
		in.perform(trace.Forced, step{op: use, p: p}, whyForced)
	} else {
		in.perform(trace.Lemma2, step{op: eliminate, p: p, q: v.slot(colors.rest().first())}, whyEliminate)
	}
}

func whyForced(in *instance, p, _ pair) (string, []pair) {
	return fmt.Sprintf("%s has one color left, so take %s and remove every color that it forbids.",
		in.variableName(p), in.name(p)), in.withNeighbors(p)
}

// inspect counts the degrees of v, and applies one of Lemmas 3 to 6 at v if it can.
func (in *instance) inspect(v variable) {
	var counted degrees
	plain := false
	if in.colorCount(v) == 3 {
		counted, plain = in.survey(v)
	} else {
		for p := range in.colors(v) {
			counted |= degrees(in.degree(p)) << (p.slot() * 16)
		}
	}
	in.write(in.degreesAt(v), uint64(counted))
	_ = plain || in.impossibleColors(v) || in.unconstrainedColor(v) || in.dominatedColor(v) || in.freePair(v)
}

// survey makes one pass over the rows of a three-color variable. It counts their
// degrees, and clears most variables to which none of Lemmas 3 to 6 applies.
func (in *instance) survey(v variable) (counted degrees, plain bool) {
	colors := in.live.of(v)
	live := in.live
	slotA, slotB, slotC := colors.first(), colors.rest().first(), colors.rest().rest().first()
	ra, rb, rc := in.row(v.slot(slotA))[:len(live)], in.row(v.slot(slotB))[:len(live)], in.row(v.slot(slotC))[:len(live)]
	var all, onlyA, onlyB, onlyC uint64
	var sum degrees
	for i, open := range live {
		a, b, c := ra[i]&open, rb[i]&open, rc[i]&open
		sum += degrees(bits.OnesCount64(a)) + degrees(bits.OnesCount64(b))<<16 + degrees(bits.OnesCount64(c))<<32
		all |= a & b & c
		onlyA |= a &^ (b | c)
		onlyB |= b &^ (a | c)
		onlyC |= c &^ (a | b)
	}
	counted = sum&0xffff<<(slotA*16) | sum>>16&0xffff<<(slotB*16) | sum>>32<<(slotC*16)
	// A color with a neighbor of its own dominates no other. If its neighbors lie
	// at two places in their words, they belong to two variables.
	return counted, all == 0 && severalVariables(onlyA) && severalVariables(onlyB) && severalVariables(onlyC)
}

func severalVariables(w uint64) bool {
	w = anySlot(w)
	return w&(w-1) != 0
}

// explainer describes a step at pairs p and q, before it is taken: a sentence,
// and the pairs to light up.
type explainer func(in *instance, p, q pair) (string, []pair)

func (in *instance) counted() bool { return !in.quiet && !in.uncounted }

// perform takes one free step, and counts and shows it.
func (in *instance) perform(rule trace.Rule, s step, why explainer) {
	if in.counted() {
		in.run.Count(rule)
	}
	if in.observed() {
		in.showReduction(rule, s, why)
	}
	in.take(s, nil)
}
