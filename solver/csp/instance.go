package csp

import (
	"iter"
	"slices"

	"tricolor/solver/internal/memory/reuse"
	"tricolor/solver/internal/memory/stack"
	"tricolor/solver/measure"
	"tricolor/solver/trace"
)

// instance is a (4,2)-CSP that is changed in place and restored from its trail.
//
// Constraints are a symmetric bit matrix. Removing a color only clears its bit
// in live, so every read of a row is masked with live.
type instance struct {
	run *trace.Run
	// quiet is set while children are built only to be measured.
	// uncounted is set while a dead child is played out only to be shown.
	quiet, uncounted bool

	n, words int
	// memory has the rows of the matrix, and then a word of degrees for each variable.
	memory []uint64
	live   pairSet
	// present has slot 0 of each variable that is still in the instance.
	present pairSet
	// withColors counts the present variables by their number of colors.
	withColors [slots + 1]int
	// origin tells which color of the Problem a slot holds; see domain.
	origin []int32
	// home has each variable's number when the Problem was loaded. By that number,
	// conflicts counts the dead ends found at it. Parts share the counts.
	home      []variable
	conflicts []uint32

	// forced and narrow list variables that have come down to one color and to
	// two. Dirty has a slot of each one to which another free reduction may apply.
	forced, narrow []variable
	dirty          pairSet
	cursor         int
	// emptied is the variable that last ran out of colors.
	emptied variable

	history
	// chosen is the solution, as far as it has been lifted.
	chosen pairSet
	// left and right are scratch space.
	left, right           pairSet
	leftWords, rightWords []setWord

	labels *labels
	guard  stack.Guard
}

// changesPerVariable is about the most that the trail of a search comes to hold.
const changesPerVariable = 5

// reset makes room for n variables with no colors, reusing memory.
func (in *instance) reset(n int) {
	in.n, in.words = n, wordsFor(n)
	size := n*slots*in.words + n
	fresh := cap(in.memory) < size
	if in.memory = reuse.Zeroed(in.memory, size); fresh && size < 1<<17 {
		clear(in.memory) // a fresh page that is read before it is written faults twice
	}
	for _, s := range [...]*pairSet{&in.live, &in.present, &in.dirty, &in.chosen, &in.left, &in.right} {
		*s = reuse.Zeroed(*s, in.words)
	}
	in.leftWords, in.rightWords = reuse.Zeroed(in.leftWords, in.words), reuse.Zeroed(in.rightWords, in.words)
	in.origin, in.home = reuse.Zeroed(in.origin, n*slots), reuse.Zeroed(in.home, n)
	in.withColors = [slots + 1]int{}
	in.settle()
	in.forget()
	in.trail = slices.Grow(in.trail, changesPerVariable*n)
}

// insert adds a variable with the given colors.
func (in *instance) insert(v variable, colors colorSet) {
	in.present.add(v.slot(0))
	in.live.addSlots(v, colors)
	in.withColors[colors.count()]++
}

// clone returns a quiet copy that can be changed without affecting the run.
func (in *instance) clone() *instance {
	c := *in
	c.quiet = true
	c.leftWords, c.rightWords = slices.Clone(in.leftWords), slices.Clone(in.rightWords)
	c.memory, c.origin = slices.Clone(in.memory), slices.Clone(in.origin)
	c.forced, c.narrow = slices.Clone(in.forced), slices.Clone(in.narrow)
	for _, s := range [...]*pairSet{&c.live, &c.present, &c.dirty, &c.chosen, &c.left, &c.right} {
		*s = slices.Clone(*s)
	}
	c.history = history{merges: slices.Clone(in.merges)}
	return &c
}

func (in *instance) row(p pair) pairSet {
	start := int(p) * in.words
	return in.memory[start : start+in.words]
}

// degrees packs the degree of each slot of a variable into 16 bits.
type degrees uint64

func (d degrees) of(slot int) int { return int(uint16(d >> (slot & 3 * 16))) }

func (in *instance) degreesAt(v variable) int { return len(in.memory) - in.n + int(v) }

// knownDegrees is up to date for every variable that is not dirty.
func (in *instance) knownDegrees(v variable) degrees { return degrees(in.memory[in.degreesAt(v)]) }

func (in *instance) size() float64 { return measure.Size(in.withColors[3], in.withColors[4]) }

func (in *instance) variableCount() int {
	c := &in.withColors
	return c[0] + c[1] + c[2] + c[3] + c[4]
}

func (in *instance) has(v variable) bool        { return in.present.has(v.slot(0)) }
func (in *instance) colorCount(v variable) int  { return in.live.of(v).count() }
func (in *instance) hasFourColors(p pair) bool  { return in.colorCount(p.variable()) == 4 }
func (in *instance) hasThreeColors(p pair) bool { return in.colorCount(p.variable()) == 3 }
func (in *instance) constrains(p, q pair) bool  { return in.row(p).has(q) }
func (in *instance) degree(p pair) int          { return in.row(p).countCommon(in.live) }

// compatible reports whether one solution can hold both of two different pairs.
func (in *instance) compatible(p, q pair) bool {
	return p.variable() != q.variable() && !in.constrains(p, q)
}

func (in *instance) neighbors(p pair) iter.Seq[pair] { return in.row(p).common(in.live) }

// otherNeighbor returns the first neighbor of p that is neither a nor b.
func (in *instance) otherNeighbor(p, a, b pair) pair {
	for q := range in.neighbors(p) {
		if q != a && q != b {
			return q
		}
	}
	return noPair
}

func (in *instance) firstNeighbor(p pair) pair { return in.otherNeighbor(p, noPair, noPair) }

func (in *instance) variables() iter.Seq[variable] {
	return func(yield func(variable) bool) {
		for p := range in.present.all() {
			if !yield(p.variable()) {
				return
			}
		}
	}
}

// colors yields the pairs of v that are still open.
func (in *instance) colors(v variable) iter.Seq[pair] {
	return func(yield func(pair) bool) {
		for c := in.live.of(v); c != 0; c = c.rest() {
			if !yield(v.slot(c.first())) {
				return
			}
		}
	}
}

// avoid removes one color from its variable.
func (in *instance) avoid(p pair) {
	if !in.live.has(p) {
		return
	}
	v := p.variable()
	k := in.colorCount(v)
	in.live.remove(p)
	in.withColors[k]--
	in.withColors[k-1]++
	in.record(change{kind: avoided, pair: p})
	in.dirty.addAll(in.row(p))
	switch k {
	case 4:
		in.dirty.add(p)
	case 1:
		in.emptied = v
	case 2:
		in.forced = append(in.forced, v)
	case 3:
		in.narrow = append(in.narrow, v)
	}
}

// use gives a variable the color p, and removes every color that p forbids.
func (in *instance) use(p pair) {
	if !in.live.has(p) {
		panic("csp: a rule uses a color that is gone")
	}
	for q := range in.neighbors(p) {
		in.avoid(q)
	}
	for q := range in.colors(p.variable()) {
		if q != p {
			in.dirty.addAll(in.row(q))
		}
	}
	in.withdraw(used, p)
}

// withdraw takes the variable of p out of the instance. The kind of change says
// how it will get its color back.
func (in *instance) withdraw(kind changeKind, p pair) {
	v := p.variable()
	colors := in.live.of(v)
	in.record(change{kind: kind, pair: p, colors: colors})
	in.withColors[colors.count()]--
	in.live.removeVariable(v)
	in.present.removeVariable(v)
}
