package search

import (
	"slices"

	"tricolor/solver/internal/instance/matrix"
	"tricolor/solver/measure"
	"tricolor/solver/trace"
)

// Branching replaces an instance by children, of which one is solvable exactly
// if it is. Each child is a list of steps.
//
// Where the paper branches again inside a child, the second level is flattened
// into the first. Its steps are then taken before any variable is eliminated, so
// the constraints that it relies on are still as the lemma found them.
type Branching struct {
	Rule    trace.Rule
	Subcase string
	// At holds the pairs of the configuration, in the order that Why expects.
	At  []pair
	Why Reason

	Children []Child
	// Factor is 0 until the branching is weighed.
	Factor float64

	steps  []matrix.Step
	merger matrix.Merger
}

// Child is one branch. Drop and Dead are known once it has been reduced.
type Child struct {
	// Drop is how much smaller it is than its parent.
	Drop float64
	// Dead says that the free reductions refute it.
	Dead bool
	// start is the index of its first step.
	start int
}

// Begin starts a branching afresh, reusing its memory.
func (b *Branching) Begin(rule trace.Rule, subcase string, why Reason, at ...pair) *Branching {
	b.Rule, b.Subcase, b.Why, b.Factor = rule, subcase, why, 0
	b.At, b.steps, b.Children = append(b.At[:0], at...), b.steps[:0], b.Children[:0]
	return b
}

// Clone returns a copy that shares no memory with b.
func (b *Branching) Clone() *Branching {
	c := *b
	c.At, c.Children, c.steps = slices.Clone(b.At), slices.Clone(b.Children), slices.Clone(b.steps)
	return &c
}

// Child opens a child, to which Use, Avoid and Merge add steps.
func (b *Branching) Child() *Branching {
	b.Children = append(b.Children, Child{start: len(b.steps)})
	return b
}

// Use makes the last child take some colors.
func (b *Branching) Use(pairs ...pair) *Branching { return b.add(matrix.Use, pairs) }

// Avoid makes the last child remove some colors.
func (b *Branching) Avoid(pairs ...pair) *Branching { return b.add(matrix.Avoid, pairs) }

func (b *Branching) add(op matrix.Operation, pairs []pair) *Branching {
	for _, p := range pairs {
		b.steps = append(b.steps, matrix.Step{Op: op, P: p})
	}
	return b
}

// Merge makes the last child merge some variables. Only one child may.
func (b *Branching) Merge(m matrix.Merger) {
	b.merger = m
	b.steps = append(b.steps, matrix.Step{Op: matrix.Merge})
}

// OneOf adds a child for each pair, which uses it and none before it. This is
// complete whenever the list has some pair and all its neighbors: if no neighbor
// is in use, that pair can be.
func (b *Branching) OneOf(pairs ...pair) {
	for i, p := range pairs {
		b.Child().Avoid(pairs[:i]...).Use(p)
	}
}

// StepsOf returns the steps of child i.
func (b *Branching) StepsOf(i int) []matrix.Step {
	if i+1 < len(b.Children) {
		return b.steps[b.Children[i].start:b.Children[i+1].start]
	}
	return b.steps[b.Children[i].start:]
}

// Enter turns the instance into child i, not yet reduced.
func (in *Instance) Enter(b *Branching, i int) {
	for _, s := range b.StepsOf(i) {
		in.Take(s, &b.merger)
	}
}

// reduceChild turns the instance into child i, reduces it, and notes how much
// smaller that is. It reports whether the child survives.
func (s *Search) reduceChild(in *Instance, b *Branching, i int) bool {
	size, c := in.Size(), &b.Children[i]
	in.Enter(b, i)
	c.Dead = !s.Reduce(in)
	c.Drop = size - in.Size()
	return !c.Dead
}

// Weigh measures the work factor of a branching from its real children.
func (s *Search) Weigh(in *Instance, b *Branching) { s.weighFrom(in, b, 0, measuring) }

// weighFrom is Weigh when the first few children have been measured already.
func (s *Search) weighFrom(in *Instance, b *Branching, first int, why mode) {
	mode := in.mode
	in.mode = why
	for i := first; i < len(b.Children); i++ {
		start := in.Checkpoint()
		s.reduceChild(in, b, i)
		in.Undo(start)
	}
	in.mode = mode
	b.Factor = b.workFactor()
}

// WeighUnreduced is Weigh for an instance that is not reduced. Undoing would lose
// its queues, so the children are copies.
func (s *Search) WeighUnreduced(in *Instance, b *Branching) {
	for i := range b.Children {
		child := in.Trial()
		child.QueueAll()
		s.reduceChild(child, b, i)
	}
	b.Factor = b.workFactor()
}

// workFactor is λ of the drops of the children that are not dead.
func (b *Branching) workFactor() float64 {
	var space [8]float64
	drops := space[:0]
	for _, c := range b.Children {
		if !c.Dead {
			drops = append(drops, c.Drop)
		}
	}
	return measure.Factor(drops...)
}
