package matrix

// queues lists the variables at which a change may have made a free reduction possible.
type queues struct {
	// forced and narrow list variables that have come down to one color and to two.
	forced, narrow []Variable
	// dirty has a slot of each variable that has lost a neighbor or gained one.
	dirty PairSet
	// cursor is the word of dirty at which NextDirty goes on.
	cursor int
}

// settle empties the queues.
func (q *queues) settle() {
	q.forced, q.narrow, q.cursor = q.forced[:0], q.narrow[:0], 0
	clear(q.dirty)
}

// QueueAll queues every variable, in order.
func (in *Instance) QueueAll() {
	in.settle()
	for v := Variable(in.N) - 1; v >= 0; v-- {
		switch in.ColorCount(v) {
		case 1:
			in.forced = append(in.forced, v)
		case 2:
			in.narrow = append(in.narrow, v)
		}
	}
	copy(in.dirty, in.Present)
}

// HasQueue reports whether any variable is queued.
func (in *Instance) HasQueue() bool {
	return len(in.forced)+len(in.narrow) > 0 || in.dirty.Meets(in.Present)
}

// NextNarrow returns a variable that has come down to one color, or else to two.
// It may have left the instance since.
func (in *Instance) NextNarrow() (Variable, bool) {
	switch {
	case len(in.forced) > 0:
		return pop(&in.forced), true
	case len(in.narrow) > 0:
		return pop(&in.narrow), true
	}
	return 0, false
}

// NextDirty goes round the dirty variables, so that each waits for the others
// before it is looked at again.
func (in *Instance) NextDirty() (Variable, bool) {
	for range in.Words {
		i := in.cursor
		if w := AnySlot(in.dirty[i]) & in.Present[i]; w != 0 {
			v := Lowest(i, w).Variable()
			in.dirty.RemoveVariable(v)
			return v, true
		}
		in.dirty[i] = 0
		if in.cursor++; in.cursor == in.Words {
			in.cursor = 0
		}
	}
	in.cursor = 0
	return 0, false
}
