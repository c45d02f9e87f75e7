package csp

// history is the trail of an instance. Read backward it undoes a failed branch,
// or lifts a solution through every reduction.
type history struct {
	trail []change
	// saved holds old rows. A row is saved when it is first written in an epoch,
	// and each checkpoint starts one. Epoch 0 saves nothing: no search returns to
	// a point before the first checkpoint.
	saved   []uint64
	savedIn []uint64
	epoch   uint64
	merges  []merger
}

type change struct {
	pair   pair
	kind   changeKind
	colors colorSet
}

type changeKind uint8

const (
	rewritten  changeKind = iota // the row of pair is on top of saved
	avoided                      // pair was removed
	used                         // its variable left with that color
	eliminated                   // its variable left by Lemma 2
	absorbed                     // its variable left as part of a merger
	merged                       // the variable on top of merges was made
)

// checkpoint is a length of the trail.
type checkpoint int

func (h *history) forget(pairs int) {
	h.trail, h.saved, h.merges = h.trail[:0], h.saved[:0], h.merges[:0]
	h.savedIn, h.epoch = resized(h.savedIn, pairs), 0
}

func (h *history) record(c change) { h.trail = append(h.trail, c) }

func (h *history) checkpoint() checkpoint {
	h.epoch++
	return checkpoint(len(h.trail))
}

// writableRow returns the row of p after saving it.
func (in *instance) writableRow(p pair) pairSet {
	row := in.row(p)
	if in.savedIn[p] != in.epoch {
		in.savedIn[p] = in.epoch
		in.saved = append(in.saved, row...)
		in.record(change{kind: rewritten, pair: p})
	}
	return row
}

// undo returns to a checkpoint at which the instance was reduced.
func (in *instance) undo(to checkpoint) {
	for len(in.trail) > int(to) {
		in.undoLast()
	}
	in.epoch++
	in.settle()
}

// settle empties the queues of the free reductions.
func (in *instance) settle() {
	in.narrow, in.cursor = in.narrow[:0], 0
	clear(in.dirty)
}

func (in *instance) undoLast() {
	c := in.trail[len(in.trail)-1]
	in.trail = in.trail[:len(in.trail)-1]
	switch c.kind {
	case rewritten:
		top := len(in.saved) - in.words
		copy(in.row(c.pair), in.saved[top:])
		in.saved = in.saved[:top]
	case avoided:
		k := in.colorCount(c.pair.variable())
		in.withColors[k]--
		in.withColors[k+1]++
		in.live.add(c.pair)
	case used, eliminated, absorbed:
		in.insert(c.pair.variable(), c.colors)
	case merged:
		in.unmerge()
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
		case rewritten, avoided, absorbed:
			in.undoLast()
		}
	}
	in.epoch++
	in.settle()
}
