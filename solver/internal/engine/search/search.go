// Package search walks the tree of a CSP's branchings: it measures them, visits
// their children, and tells the observer. Where to branch is up to its callers,
// which are the paper's rules in package csp and the fast search in lookahead.
package search

import (
	"tricolor/solver/internal/instance/matrix"
	"tricolor/solver/trace"
)

// Search is the memory of one walk, which later ones may reuse.
type Search struct {
	Run *trace.Run
	// Reduce applies the free reductions, and reports whether the instance survives.
	Reduce func(in *Instance) bool
	// Lift turns a solution, in Chosen, into one of the instance at a checkpoint.
	Lift func(in *Instance, to matrix.Checkpoint)

	// Place is where the current node lies in the whole tree.
	Place Place
	// Spared is added to the share of the tree that is done, for subtrees that were skipped.
	Spared float64

	// branchings has one for each level of the recursion, of which depth are in use.
	branchings []*Branching
	depth      int
}

// Place is a part of the interval from 0 to 1, which each node shares out evenly
// among its children. It gives a rough idea of how much of the tree is left.
type Place struct{ From, Width float64 }

// Strategy decides a reduced instance. After true, a solution is in Chosen and
// the trail is ready to lift it. After false, the trail is ready to be undone.
type Strategy func(in *Instance) bool

// Start readies the search for a run, or with nil lets go of the last.
func (s *Search) Start(run *trace.Run) {
	*s = Search{Run: run, Reduce: s.Reduce, Lift: s.Lift, Place: Place{Width: 1}, branchings: s.branchings}
}

// Push returns a Branching for a new level of the recursion. Pop must follow.
func (s *Search) Push() *Branching {
	if s.depth == len(s.branchings) {
		s.branchings = append(s.branchings, &Branching{})
	}
	s.depth++
	return s.branchings[s.depth-1]
}

// Pop gives back the Branching of the last Push.
func (s *Search) Pop() { s.depth-- }

// nodeWork is what choosing a branching costs, for each variable.
const nodeWork = 8

// MustStop is asked at each node.
func (s *Search) MustStop(in *Instance) bool {
	in.Charge(nodeWork * in.VariableCount())
	s.Run.Explored(s.Place.From + s.Spared)
	return in.Exhausted()
}

// Halted reports whether the search must unwind without having refuted anything.
func (s *Search) Halted() bool { return s.Run.Err() != nil }

// Explore decides the children of a branching, in order. If it has not been
// weighed, it is measured along the way.
func (s *Search) Explore(in *Instance, b *Branching, decide Strategy) bool {
	s.Run.Count(b.Rule)
	weighed := b.Factor > 0
	s.ShowBranching(in, b)
	if len(b.Children) == 1 {
		in.Enter(b, 0)
		return s.Reduce(in) && decide(in)
	}
	unreduced, solved, next := in.HasQueue(), false, 0
	for ; next < len(b.Children) && !solved && !s.Halted(); next++ {
		if unreduced {
			in.QueueAll()
		}
		if weighed && b.Children[next].Dead {
			s.Run.Descend()
			s.showDead(in, b, next)
			s.Run.Ascend()
		} else {
			solved = s.Visit(in, b, next, decide)
		}
	}
	if !weighed && s.Run.Err() == nil {
		s.weighFrom(in, b, next, measuring)
	}
	if s.Run.Err() == nil {
		s.Run.Measured(b.Factor)
	}
	return solved
}

// Visit decides child i, and returns to the parent with any solution lifted.
func (s *Search) Visit(in *Instance, b *Branching, i int, decide Strategy) (solved bool) {
	start := in.Checkpoint()
	s.Run.Descend()
	in.ShowEnter(b, i)
	if s.reduceChild(in, b, i) {
		s.Run.Survived()
		parent := s.Place
		s.Place.Width /= float64(len(b.Children))
		s.Place.From += float64(float64(i) * s.Place.Width)
		solved = decide(in)
		s.Place = parent
	}
	if solved {
		s.Lift(in, start)
	} else {
		in.Undo(start)
	}
	s.Run.Ascend()
	return solved
}
