package csp

import (
	"fmt"

	"tricolor/solver/trace"
)

// reduce applies the free reductions, Lemmas 2 to 6, until none applies. It
// reports false if a variable runs out of colors.
func (in *instance) reduce() bool {
	for in.withColors[0] == 0 {
		if last := len(in.narrow) - 1; last >= 0 {
			v := in.narrow[last]
			in.narrow = in.narrow[:last]
			in.removeNarrow(v)
		} else if v, ok := in.nextDirty(); ok {
			in.inspect(v)
		} else {
			in.cursor = 0
			return true
		}
	}
	in.showEmptied()
	return false
}

// queueAll makes reduce look at every variable, in order.
func (in *instance) queueAll() {
	for v := variable(in.n) - 1; v >= 0; v-- {
		if in.has(v) && in.colorCount(v) <= 2 {
			in.narrow = append(in.narrow, v)
		}
	}
	copy(in.dirty, in.present)
}

// hasQueue reports whether reduce has anything left to look at.
func (in *instance) hasQueue() bool { return len(in.narrow) > 0 || in.dirty.meets(in.present) }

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

// inspect applies one of Lemmas 3 to 6 at v, if it can.
func (in *instance) inspect(v variable) {
	if in.colorCount(v) == 3 && in.plainlyReduced(v) {
		return
	}
	_ = in.impossibleColors(v) || in.unconstrainedColor(v) || in.dominatedColor(v) || in.freePair(v)
}

// plainlyReduced is a filter for a three-color variable. In one pass over its
// rows it clears most of those to which none of Lemmas 3 to 6 applies.
func (in *instance) plainlyReduced(v variable) bool {
	colors := in.live.of(v)
	live := in.live
	ra := in.row(v.slot(colors.first()))[:len(live)]
	rb := in.row(v.slot(colors.rest().first()))[:len(live)]
	rc := in.row(v.slot(colors.rest().rest().first()))[:len(live)]
	var all, onlyA, onlyB, onlyC uint64
	for i, open := range live {
		a, b, c := ra[i]&open, rb[i]&open, rc[i]&open
		all |= a & b & c
		onlyA |= a &^ (b | c)
		onlyB |= b &^ (a | c)
		onlyC |= c &^ (a | b)
	}
	// A color with a neighbor of its own dominates no other. If its neighbors lie
	// at two places in their words, they belong to two variables.
	return all == 0 && severalVariables(onlyA) && severalVariables(onlyB) && severalVariables(onlyC)
}

func severalVariables(w uint64) bool {
	w = anySlot(w)
	return w&(w-1) != 0
}

// explainer describes a step at pairs p and q, before it is taken: a sentence,
// and the pairs to light up.
type explainer func(in *instance, p, q pair) (string, []pair)

// perform takes one free step, and counts and shows it.
func (in *instance) perform(rule trace.Rule, s step, why explainer) {
	if !in.quiet && !in.uncounted {
		in.run.Count(rule)
	}
	if in.observed() {
		in.showReduction(rule, s, why)
		in.checkpoint() // so that the lifting is pictured step by step
	}
	in.take(s, nil)
}
