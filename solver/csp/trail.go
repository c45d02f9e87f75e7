package csp

import "tricolor/solver/internal/memory/journal"

// history is the trail of an instance. Read backward it undoes a failed branch,
// or lifts a solution through every reduction.
type history struct {
	trail []change
	// saved has the old words of the matrix, and of the degrees.
	saved  journal.Journal
	merges []merger
}

type change struct {
	// saved is how many words had been saved before the change.
	saved  int32
	pair   pair
	kind   changeKind
	colors colorSet
}

type changeKind uint8

const (
	marked     changeKind = iota // a checkpoint
	avoided                      // pair was removed
	used                         // its variable left with that color
	eliminated                   // its variable left by Lemma 2
	absorbed                     // its variable left as part of a merger
	merged                       // the variable on top of merges was made
)

// checkpoint is a length of the trail.
type checkpoint int

func (h *history) forget() {
	h.trail, h.saved, h.merges = h.trail[:0], h.saved[:0], h.merges[:0]
}

func (h *history) record(c change) {
	c.saved = int32(len(h.saved))
	h.trail = append(h.trail, c)
}

func (h *history) checkpoint() checkpoint {
	h.record(change{kind: marked})
	return checkpoint(len(h.trail) - 1)
}

// write changes a word of memory so that undo can restore it.
func (in *instance) write(at int, word uint64) {
	if old := in.memory[at]; old != word {
		in.saved = append(in.saved, journal.Word{Old: old, At: int32(at)})
		in.memory[at] = word
	}
}

// undo returns to a checkpoint at which the instance was reduced.
func (in *instance) undo(to checkpoint) {
	in.saved.Restore(in.memory, int(in.trail[to].saved))
	for len(in.trail) > int(to) {
		in.undoChange()
	}
	in.settle()
}

// settle empties the queues of the free reductions.
func (in *instance) settle() {
	in.forced, in.narrow, in.cursor = in.forced[:0], in.narrow[:0], 0
	clear(in.dirty)
}

// undoLast undoes the newest change, and the writes since.
func (in *instance) undoLast() {
	in.saved.Restore(in.memory, int(in.trail[len(in.trail)-1].saved))
	in.undoChange()
}

func (in *instance) undoChange() {
	switch c := pop(&in.trail); c.kind {
	case avoided:
		k := in.colorCount(c.pair.variable())
		in.withColors[k]--
		in.withColors[k+1]++
		in.live.add(c.pair)
	case used, eliminated, absorbed:
		in.insert(c.pair.variable(), c.colors)
	case merged:
		in.unmerge()
	case marked:
	}
}

// lift turns a solution of the instance, in chosen, into a solution of the
// instance as it was at a checkpoint.
func (in *instance) lift(to checkpoint) {
	for len(in.trail) > int(to) {
		c := in.trail[len(in.trail)-1]
		switch c.kind {
		case used:
			in.undoLast()
			in.chosen.add(c.pair)
			in.showLift(c.pair, whyUsed)
		case eliminated:
			in.undoLast()
			in.showLift(in.liftEliminated(c.pair.variable()), whyLiftEliminated)
		case merged:
			in.showLift(in.liftMerged(), whyLiftMerged)
		case marked, avoided, absorbed:
			in.undoLast()
		}
	}
	in.settle()
}
