package csp

import "fmt"

// merger replaces a few variables by one four-color variable. It applies when
// they share a component of constraints that can color all of them but any one.
// That one needs a color from outside the component, and the new variable says
// which. Lemma 8 merges two variables, and the repair of Lemma 18 four.
type merger struct {
	// outside has the four colors, and inside[i] colors the other variables when
	// outside[i] is used. It is padded with noPair.
	outside [slots]pair
	inside  [slots][slots - 1]pair

	// The rest is filled in by merge, for undoing it.
	start     checkpoint
	oldOrigin [slots]int32
}

// host is the variable whose slots the new one takes over.
func (m *merger) host() variable { return m.outside[0].variable() }

// isolatedMerger merges the three-color variables of p and q, whose only
// constraint is with each other.
func (in *instance) isolatedMerger(p, q pair) merger {
	var m merger
	i := 0
	for _, ends := range [...][2]pair{{p, q}, {q, p}} {
		for color := range in.colors(ends[0].variable()) {
			if color != ends[0] {
				m.outside[i], m.inside[i] = color, [...]pair{ends[1], noPair, noPair}
				i++
			}
		}
	}
	return m
}

func (in *instance) merge(m merger) {
	host := m.host()
	m.start = in.checkpoint()
	for _, p := range m.outside {
		if in.has(p.variable()) {
			in.withdraw(absorbed, p)
		}
	}
	// Rows are symmetric even for colors that are gone, so the host's old columns
	// can be found from its old rows. They must not pass to the new colors.
	for c := range slots {
		for q := range in.row(host.slot(c)).all() {
			in.rewrite(q, host, 0)
		}
	}
	// The host's own colors come first and in order, so no slot is overwritten
	// before it has been read.
	copy(m.oldOrigin[:], in.origin[host.slot(0):])
	for c, from := range m.outside {
		p := host.slot(c)
		for i, w := range in.row(from) {
			in.write(int(p)*in.words+i, w&in.live[i])
		}
		for q := range in.neighbors(p) {
			in.rewrite(q, host, in.row(q).of(host)|1<<c)
		}
		in.dirty.addAll(in.row(p))
		in.origin[p] = in.origin[from]
	}
	in.insert(host, 1<<slots-1)
	in.dirty.add(host.slot(0))
	in.merges = append(in.merges, m)
	in.record(change{kind: merged})
}

// rewrite sets which colors of v the row of p holds.
func (in *instance) rewrite(p pair, v variable, colors colorSet) {
	at, shift := int(p)*in.words+int(v>>4), v&15*slots
	in.write(at, in.memory[at]&^(15<<shift)|uint64(colors)<<shift)
}

// unmerge removes the newest merged variable. Earlier entries of the trail
// bring back those that it replaced.
func (in *instance) unmerge() {
	m := &in.merges[len(in.merges)-1]
	host := m.host()
	in.withColors[slots]--
	in.live.removeVariable(host)
	in.present.removeVariable(host)
	copy(in.origin[host.slot(0):], m.oldOrigin[:])
	in.merges = in.merges[:len(in.merges)-1]
}

// liftMerged undoes the newest merger, colors its variables, and returns the
// outside color that is in use.
func (in *instance) liftMerged() pair {
	m := in.merges[len(in.merges)-1]
	c := in.chosen.of(m.host()).first()
	for len(in.trail) > int(m.start) {
		in.undoLast()
	}
	in.chosen.removeVariable(m.host())
	in.chosen.add(m.outside[c])
	for _, p := range m.inside[c] {
		if p != noPair {
			in.chosen.add(p)
		}
	}
	return m.outside[c]
}

func whyLiftMerged(in *instance, p pair) string {
	return fmt.Sprintf("The merged variable comes apart. It chose %s, which leaves the colors that were set aside to the rest of it.", in.name(p))
}
