package csp

import (
	"cmp"
	"slices"

	"tricolor/solver/internal/engine/search"
	"tricolor/solver/internal/instance/matrix"
	"tricolor/solver/internal/memory/reuse"
	"tricolor/solver/measure"
	"tricolor/solver/trace"
)

// reductions are the rules of §3, which need no branching. Each looks at one
// variable, and reports whether a step that it found there was taken.
var reductions = map[trace.Rule]func(in *instance, v variable, take taker) bool{
	trace.Forced: forced,
	trace.Lemma2: eliminate,
	trace.Lemma3: freePair,
	trace.Lemma4: dominatedColor,
	trace.Lemma5: unconstrainedColor,
	trace.Lemma6: impossibleColors,
}

// rules are the branching lemmas of §5, in order. Each looks for its
// configuration at one pair and offers the chooser what it finds. Each is sound
// by itself; only its work factor relies on the rules before it.
var rules = [...]struct {
	rule  trace.Rule
	match func(in *instance, p pair, c *chooser)
}{
	{trace.Lemma8, isolated},
	{trace.Lemma9, dangling},
	{trace.Lemma10, multipleAdjacency},
	{trace.Lemma11, highlyConstrained},
	{trace.Lemma12, fourColorNeighbor},
	{trace.Lemma13, threeBesideTwo},
	{trace.Lemma15, smallThreeComponent},
	{trace.Lemma17, largeThreeComponent},
	{trace.Lemma18, largeTwoComponent},
}

// chooser picks the branching for a node. Some printed work factors are too low,
// so it measures each offer and takes one that is within Λ. If there were none it
// would take the best.
type chooser struct {
	search *search.Search
	// draft is where a rule writes its offer.
	draft branching
	best  *branching
	// judge measures an offer, and reports whether it is good enough. The chooser
	// is done when it has seen as many good ones as it wanted.
	judge        func(s *search.Search, in *instance, b *branching) bool
	good, wanted int
	done         bool

	degrees []int32
	ranked  []pair
	// The rest is scratch space for the rules.
	component smallComponent
	path      []pair
	seen      matrix.PairSet
}

func withinLambda(s *search.Search, in *instance, b *branching) bool {
	s.Weigh(in, b)
	return measure.WithinLambda(b.Factor)
}

// offer submits the draft.
func (c *chooser) offer(in *instance) {
	if c.done {
		return
	}
	if c.judge(c.search, in, &c.draft) {
		c.good++
		c.done = c.good == c.wanted || c.draft.Factor == 1
	}
	if c.best.Rule == trace.NoRule || c.draft.Factor < c.best.Factor {
		c.draft, *c.best = *c.best, c.draft
	}
}

func (c *chooser) degree(p pair) int { return int(c.degrees[p]) }

// start lists the pairs in their own order, and clears the best offer.
func (c *chooser) start(in *instance, best *branching, judge func(*search.Search, *instance, *branching) bool) {
	c.best, c.judge, c.good, c.wanted, c.done = best, judge, 0, 1, false
	best.Rule = trace.NoRule
	c.degrees, c.seen = reuse.Zeroed(c.degrees, in.N*slots), reuse.Zeroed(c.seen, in.Words)
	c.ranked = c.ranked[:0]
	for p := range in.Live.All() {
		c.degrees[p] = int32(in.Degree(p))
		c.ranked = append(c.ranked, p)
	}
}

// scan tries one rule, or all of them for NoRule, and reports whether any matched.
func (c *chooser) scan(in *instance, only trace.Rule) bool {
	for _, r := range rules {
		if only != trace.NoRule && r.rule != only {
			continue
		}
		for _, p := range c.ranked {
			if r.match(in, p, c); c.done {
				return true
			}
		}
		if c.good > 0 {
			return true
		}
	}
	return c.best.Rule != trace.NoRule
}

// choose writes the next branching for a reduced instance into best. The paper
// leaves open where to apply a rule, and the most constrained pairs give the
// smallest trees. In a large instance it pays to compare a few occurrences.
func (c *chooser) choose(in *instance, best *branching) bool {
	const large = 64
	c.start(in, best, withinLambda)
	if in.VariableCount() > large {
		c.wanted = 8
	}
	slices.SortFunc(c.ranked, func(p, q pair) int {
		return cmp.Or(cmp.Compare(c.degrees[q], c.degrees[p]), cmp.Compare(p, q))
	})
	return c.scan(in, trace.NoRule)
}
