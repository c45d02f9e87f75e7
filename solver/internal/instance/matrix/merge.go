package matrix

// Merger replaces a few variables by one four-color variable. It applies when
// they share a component of constraints that can color all of them but any one.
// That one needs a color from outside the component, and the new variable says
// which. Lemma 8 merges two variables, and the repair of Lemma 18 four.
type Merger struct {
	// Outside has the four colors, and Inside[i] colors the other variables when
	// Outside[i] is used. It is padded with NoPair.
	Outside [Slots]Pair
	Inside  [Slots][Slots - 1]Pair

	// The rest is filled in by merge, for undoing it.
	start     Checkpoint
	oldOrigin [Slots]int32
}

// Host is the variable whose slots the new one takes over.
func (m *Merger) Host() Variable { return m.Outside[0].Variable() }

func (in *Instance) merge(m Merger) {
	host := m.Host()
	m.start = in.Checkpoint()
	for _, p := range m.Outside {
		if in.Has(p.Variable()) {
			in.withdraw(absorbed, p)
		}
	}
	// Rows are symmetric even for colors that are gone, so the host's old columns
	// can be found from its old rows. They must not pass to the new colors.
	for c := range Slots {
		for q := range in.Row(host.Slot(c)).All() {
			in.rewrite(q, host, 0)
		}
	}
	// The host's own colors come first and in order, so no slot is overwritten
	// before it has been read.
	copy(m.oldOrigin[:], in.Origin[host.Slot(0):])
	for c, from := range m.Outside {
		p := host.Slot(c)
		for i, w := range in.Row(from) {
			in.write(int(p)*in.Words+i, w&in.Live[i])
		}
		for q := range in.Neighbors(p) {
			in.rewrite(q, host, in.Row(q).Of(host)|1<<c)
		}
		in.dirty.AddAll(in.Row(p))
		in.Origin[p] = in.Origin[from]
	}
	in.Insert(host, AllColors)
	in.dirty.Add(host.Slot(0))
	in.merges = append(in.merges, m)
	in.record(change{kind: merged})
}

// rewrite sets which colors of v the row of p holds.
func (in *Instance) rewrite(p Pair, v Variable, colors ColorSet) {
	at, shift := int(p)*in.Words+int(v>>4), v&15*Slots
	in.write(at, in.memory[at]&^(15<<shift)|uint64(colors)<<shift)
}

// unmerge removes the newest merged variable. Earlier entries of the trail
// bring back those that it replaced.
func (in *Instance) unmerge() {
	m := &in.merges[len(in.merges)-1]
	host := m.Host()
	in.withColors[Slots]--
	in.Live.RemoveVariable(host)
	in.Present.RemoveVariable(host)
	copy(in.Origin[host.Slot(0):], m.oldOrigin[:])
	in.merges = in.merges[:len(in.merges)-1]
}
