package folded

// change is one entry of the trail. Read backward, the trail undoes a failed
// branch, or lifts a solution through every reduction.
type change struct {
	kind changeKind
	// of is a clause or a literal. At is the place of an avoided
	// color, or the width of a clause that leaves.
	of, at int32
	// saved is how many words had been saved before the change.
	saved int32
}

type changeKind uint8

const (
	marked     changeKind = iota // a checkpoint
	avoided                      // the clause lost a color
	used                         // the literal was taken
	satisfied                    // the clause left with a literal that was taken
	eliminated                   // the clause left by Lemma 2
	// These change nothing, but say why the colors that follow were avoided.
	ruledOut  // they forbid every color of the clause
	dominated // the literal is as good
	probed    // their probes failed
)

// checkpoint is a length of the trail.
type checkpoint int

func (in *instance) record(kind changeKind, of, at int32) {
	in.trail = append(in.trail, change{kind, of, at, int32(len(in.saved))})
}

func (in *instance) checkpoint() checkpoint {
	in.record(marked, 0, 0)
	return checkpoint(len(in.trail) - 1)
}

// undo returns to a checkpoint at which the instance was reduced. Even the order
// of colors is as it was, so that measuring a child has no effect on the search.
func (in *instance) undo(to checkpoint) {
	in.saved.Restore(in.matrix, int(in.trail[to].saved))
	for len(in.trail) > int(to) {
		in.undoChange()
	}
	in.settle()
}

// restoreWords undoes the writes since the newest change.
func (in *instance) restoreWords() {
	in.saved.Restore(in.matrix, int(in.trail[len(in.trail)-1].saved))
}

func (in *instance) undoChange() change {
	c := in.trail[len(in.trail)-1]
	in.trail = in.trail[:len(in.trail)-1]
	switch c.kind {
	case avoided:
		width := in.clauses[c.of].width
		in.restore(c.of, width+1)
		colors := in.colors(c.of)
		colors[c.at], colors[width] = colors[width], colors[c.at]
	case satisfied, eliminated:
		in.restore(c.of, c.at)
	case marked, used, ruledOut, dominated, probed:
	}
	return c
}

// restore widens a clause with the colors that follow it.
func (in *instance) restore(c, width int32) {
	at := in.clauses[c]
	for _, l := range in.picks[at.start+at.width : at.start+width] {
		in.uses[l]++
		in.live.add(l)
	}
	in.setWidth(c, width)
}

// lift turns a solution of the instance, in chosen, into a solution of the
// instance as it was at a checkpoint.
func (in *instance) lift(to checkpoint) {
	for len(in.trail) > int(to) {
		in.restoreWords()
		switch c := in.undoChange(); c.kind {
		case used:
			in.chosen.add(c.of)
			in.showLift(c.of, none)
		case eliminated:
			in.showLift(in.liftEliminated(c.of), c.of)
		case marked, avoided, satisfied, ruledOut, dominated, probed:
		}
	}
	in.settle()
}

// liftEliminated gives a restored clause of two colors one that is still open.
func (in *instance) liftEliminated(c int32) Literal {
	for _, l := range in.colors(c) {
		if in.row(l).firstCommon(in.chosen) == none {
			in.chosen.add(l)
			return l
		}
	}
	panic("folded: an eliminated clause has no color left")
}
