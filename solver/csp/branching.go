package csp

import (
	"tricolor/solver/measure"
	"tricolor/solver/trace"
)

// step is one change that a rule makes.
type step struct {
	op   operation
	p, q pair
}

type operation uint8

const (
	use       operation = iota // take p
	useBoth                    // take p and q
	avoid                      // remove p
	eliminate                  // remove the variable with just p and q, by Lemma 2
	combine                    // apply the branching's merger
)

func (in *instance) take(s step, m *merger) {
	switch s.op {
	case use:
		in.use(s.p)
	case useBoth:
		in.use(s.p)
		in.use(s.q)
	case avoid:
		in.avoid(s.p)
	case eliminate:
		in.eliminate(s.p, s.q)
	case combine:
		in.merge(*m)
	}
}

// branching replaces an instance by children, of which one is solvable exactly
// if it is. Each child is a list of steps.
//
// Where the paper branches again inside a child, the second level is flattened
// into the first. Its steps are then taken before any variable is eliminated, so
// the constraints that it relies on are still as the lemma found them.
type branching struct {
	rule    trace.Rule
	subcase string
	// at holds the pairs of the configuration, in the order that why expects.
	at  []pair
	why func(in *instance, at []pair) string

	steps    []step
	children []child
	merger   merger
	// factor is 0 until the branching is weighed.
	factor float64
}

type child struct {
	// start is the index of its first step.
	start int
	drop  float64
	dead  bool
}

// begin starts a branching afresh, reusing its memory.
func (b *branching) begin(rule trace.Rule, subcase string, why func(*instance, []pair) string, at ...pair) *branching {
	b.rule, b.subcase, b.why, b.factor = rule, subcase, why, 0
	b.at, b.steps, b.children = append(b.at[:0], at...), b.steps[:0], b.children[:0]
	return b
}

// child opens a child, to which use, avoid and merge add steps.
func (b *branching) child() *branching {
	b.children = append(b.children, child{start: len(b.steps)})
	return b
}

func (b *branching) use(pairs ...pair) *branching   { return b.add(use, pairs) }
func (b *branching) avoid(pairs ...pair) *branching { return b.add(avoid, pairs) }

func (b *branching) add(op operation, pairs []pair) *branching {
	for _, p := range pairs {
		b.steps = append(b.steps, step{op: op, p: p})
	}
	return b
}

func (b *branching) merge(m merger) {
	b.merger = m
	b.steps = append(b.steps, step{op: combine})
}

// oneOf adds a child for each pair, which uses it and none before it. This is
// complete whenever the list has some pair and all its neighbors: if no neighbor
// is in use, that pair can be.
func (b *branching) oneOf(pairs ...pair) {
	for i, p := range pairs {
		b.child().avoid(pairs[:i]...).use(p)
	}
}

func (b *branching) stepsOf(i int) []step {
	if i+1 < len(b.children) {
		return b.steps[b.children[i].start:b.children[i+1].start]
	}
	return b.steps[b.children[i].start:]
}

// enter turns the instance into child i, not yet reduced.
func (in *instance) enter(b *branching, i int) {
	for _, s := range b.stepsOf(i) {
		in.take(s, &b.merger)
	}
}

// reduceChild turns the instance into child i, reduces it, and notes how much
// smaller that is. It reports whether the child survives.
func (in *instance) reduceChild(b *branching, i int) bool {
	size, c := in.size(), &b.children[i]
	in.enter(b, i)
	c.dead = !in.reduce()
	c.drop = size - in.size()
	return !c.dead
}

// weigh measures the work factor of a branching from its real children.
func (in *instance) weigh(b *branching) { in.weighFrom(b, 0) }

// weighFrom is weigh when the first few children have been measured already.
func (in *instance) weighFrom(b *branching, first int) {
	quiet := in.quiet
	in.quiet = true
	for i := first; i < len(b.children); i++ {
		start := in.checkpoint()
		in.reduceChild(b, i)
		in.undo(start)
	}
	in.quiet = quiet
	b.factor = b.workFactor()
}

// workFactor is λ of the drops of the children that are not dead.
func (b *branching) workFactor() float64 {
	var space [8]float64
	drops := space[:0]
	for _, c := range b.children {
		if !c.dead {
			drops = append(drops, c.drop)
		}
	}
	return measure.Factor(drops...)
}
