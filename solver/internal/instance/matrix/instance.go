// Package matrix is the working form of a (4,2)-CSP: a bit matrix of constraints
// that is changed in place and restored from a trail. It has the changes that the
// rules make, and knows nothing of when they apply or how they are shown.
package matrix

import (
	"slices"

	"tricolor/solver/internal/memory/reuse"
)

// Instance is a (4,2)-CSP.
//
// Constraints are a symmetric bit matrix. Removing a color only clears its bit
// in Live, so every read of a row is masked with Live.
type Instance struct {
	// N is the number of variables at the start, and Words the length of a row.
	N, Words int
	// memory has the rows of the matrix, and then a word of degrees for each variable.
	memory []uint64
	// Live has the colors that are still open.
	Live PairSet
	// Present has slot 0 of each variable that is still in the instance.
	Present PairSet
	// withColors counts the present variables by their number of colors.
	withColors [Slots + 1]int
	// Origin has the caller's number for the color in each slot. It follows the
	// color through mergers.
	Origin []int32

	queues
	// emptied is the variable that last ran out of colors.
	emptied Variable

	history
	// Chosen is the solution, as far as it has been lifted.
	Chosen PairSet
	// Scratch is space for whoever needs a set for a moment.
	Scratch [2]PairSet
	// leftWords and rightWords are scratch space for Lemma 2.
	leftWords, rightWords []setWord
}

// changesPerVariable is about the most that the trail of a search comes to hold.
const changesPerVariable = 5

// Reset makes room for n variables with no colors, reusing memory.
func (in *Instance) Reset(n int) {
	in.N, in.Words = n, wordsFor(n)
	in.memory = reuse.Zeroed(in.memory, n*Slots*in.Words+n)
	for _, s := range in.sets() {
		*s = reuse.Zeroed(*s, in.Words)
	}
	in.leftWords, in.rightWords = reuse.Zeroed(in.leftWords, in.Words), reuse.Zeroed(in.rightWords, in.Words)
	in.Origin = reuse.Zeroed(in.Origin, n*Slots)
	in.withColors = [Slots + 1]int{}
	in.settle()
	in.Forget()
	in.trail = slices.Grow(in.trail, changesPerVariable*n)
}

func (in *Instance) sets() [6]*PairSet {
	return [...]*PairSet{&in.Live, &in.Present, &in.dirty, &in.Chosen, &in.Scratch[0], &in.Scratch[1]}
}

// Footprint returns about how many words of memory the instance holds.
func (in *Instance) Footprint() int { return cap(in.memory) + cap(in.saved) }

// Constrain adds a constraint to an instance that is being built.
func (in *Instance) Constrain(p, q Pair) {
	in.Row(p).Add(q)
	in.Row(q).Add(p)
}

// Insert adds a variable with the given colors.
func (in *Instance) Insert(v Variable, colors ColorSet) {
	in.Present.Add(v.Slot(0))
	in.Live.AddSlots(v, colors)
	in.withColors[colors.Count()]++
	if colors == 0 {
		in.emptied = v
	}
}

// Clone returns a copy with an empty trail.
func (in *Instance) Clone() *Instance {
	c := *in
	c.leftWords, c.rightWords = slices.Clone(in.leftWords), slices.Clone(in.rightWords)
	c.memory, c.Origin = slices.Clone(in.memory), slices.Clone(in.Origin)
	c.forced, c.narrow = slices.Clone(in.forced), slices.Clone(in.narrow)
	for _, s := range c.sets() {
		*s = slices.Clone(*s)
	}
	c.history = history{merges: slices.Clone(in.merges)}
	return &c
}

// Extract makes in a copy of some variables of a reduced instance, which have no
// constraint to the others. position is scratch space, one for each variable of from.
func (in *Instance) Extract(from *Instance, variables, position []Variable) {
	in.Reset(len(variables))
	for v, old := range variables {
		position[old] = Variable(v)
	}
	for i, old := range variables {
		v := Variable(i)
		in.Insert(v, from.Live.Of(old))
		copy(in.Origin[v.Slot(0):][:Slots], from.Origin[old.Slot(0):])
		in.memory[in.degreesAt(v)] = uint64(from.KnownDegrees(old))
		for q := range from.Colors(old) {
			row := in.Row(v.Slot(q.Slot()))
			for r := range from.Neighbors(q) {
				row.Add(position[r.Variable()].Slot(r.Slot()))
			}
		}
	}
}

// Rows returns all rows, one after another.
func (in *Instance) Rows() []uint64 { return in.memory[:in.degreesAt(0)] }

// Row has the pairs that p forbids, whether or not they are Live.
func (in *Instance) Row(p Pair) PairSet {
	start := int(p) * in.Words
	return in.memory[start : start+in.Words]
}
