package matrix

import (
	"iter"

	"tricolor/solver/internal/memory/journal"
)

// history is the trail of an instance. Read backward it undoes a failed branch,
// or lifts a solution through every reduction.
type history struct {
	trail []change
	// saved has the old words of the matrix, and of the degrees.
	saved  journal.Journal
	merges []Merger
}

type change struct {
	// saved is how many words had been saved before the change.
	saved  int32
	pair   Pair
	kind   changeKind
	colors ColorSet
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

// Checkpoint is a length of the trail.
type Checkpoint int

// Forget empties the trail, so that no change so far can be undone.
func (h *history) Forget() {
	h.trail, h.saved, h.merges = h.trail[:0], h.saved[:0], h.merges[:0]
}

func (h *history) record(c change) {
	c.saved = int32(len(h.saved))
	h.trail = append(h.trail, c)
}

// Saved returns the old words of the matrix that the trail holds.
func (h *history) Saved() journal.Journal { return h.saved }

// Mergers returns those in force, oldest first.
func (h *history) Mergers() []Merger { return h.merges }

// Checkpoint marks the present moment, for Undo and Rewind.
func (h *history) Checkpoint() Checkpoint {
	h.record(change{kind: marked})
	return Checkpoint(len(h.trail) - 1)
}

// write changes a word of memory so that undo can restore it.
func (in *Instance) write(at int, word uint64) {
	if old := in.memory[at]; old != word {
		in.saved = append(in.saved, journal.Word{Old: old, At: int32(at)})
		in.memory[at] = word
	}
}

// Undo returns to a checkpoint at which the instance was reduced.
func (in *Instance) Undo(to Checkpoint) {
	in.saved.Restore(in.memory, int(in.trail[to].saved))
	for len(in.trail) > int(to) {
		in.undoChange()
	}
	in.settle()
}

// undoLast undoes the newest change, and the writes since.
func (in *Instance) undoLast() {
	in.saved.Restore(in.memory, int(in.trail[len(in.trail)-1].saved))
	in.undoChange()
}

func (in *Instance) undoChange() {
	switch c := pop(&in.trail); c.kind {
	case avoided:
		k := in.ColorCount(c.pair.Variable())
		in.withColors[k]--
		in.withColors[k+1]++
		in.Live.Add(c.pair)
	case used, eliminated, absorbed:
		in.Insert(c.pair.Variable(), c.colors)
	case merged:
		in.unmerge()
	case marked:
	}
}

// Rewind is Undo for lifting a solution. Each time that variables are back, it
// yields the step that took them out: a Use of P, an Eliminate of the variable of
// P, or a Merge with its Merger.
func (in *Instance) Rewind(to Checkpoint) iter.Seq2[Step, Merger] {
	return func(yield func(Step, Merger) bool) {
		defer in.settle()
		for more := true; more && len(in.trail) > int(to); {
			switch c := in.trail[len(in.trail)-1]; c.kind {
			case used:
				in.undoLast()
				more = yield(Step{Op: Use, P: c.pair}, Merger{})
			case eliminated:
				in.undoLast()
				more = yield(Step{Op: Eliminate, P: c.pair}, Merger{})
			case merged:
				m := in.merges[len(in.merges)-1]
				for len(in.trail) > int(m.start) {
					in.undoLast()
				}
				more = yield(Step{Op: Merge}, m)
			case marked, avoided, absorbed:
				in.undoLast()
			}
		}
	}
}
