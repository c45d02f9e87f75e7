package matrix

import (
	"math/bits"

	"tricolor/solver/internal/memory/journal"
)

// Step is one change that a rule makes.
type Step struct {
	Op   Operation
	P, Q Pair
}

// Operation is what a Step does.
type Operation uint8

// The operations.
const (
	Use       Operation = iota // take P
	UseBoth                    // take P and Q
	Avoid                      // remove P
	Eliminate                  // remove the variable with just P and Q, by Lemma 2
	Merge                      // apply a Merger
)

// Take makes a change. Only a Merge needs m.
func (in *Instance) Take(s Step, m *Merger) {
	switch s.Op {
	case Use:
		in.use(s.P)
	case UseBoth:
		in.use(s.P)
		in.use(s.Q)
	case Avoid:
		in.Avoid(s.P)
	case Eliminate:
		in.eliminate(s.P, s.Q)
	case Merge:
		in.merge(*m)
	}
}

// Avoid removes one color from its variable.
func (in *Instance) Avoid(p Pair) {
	if !in.Live.Has(p) {
		return
	}
	v := p.Variable()
	k := in.ColorCount(v)
	in.Live.Remove(p)
	in.withColors[k]--
	in.withColors[k-1]++
	in.record(change{kind: avoided, pair: p})
	in.dirty.AddAll(in.Row(p))
	switch k {
	case 4:
		in.dirty.Add(p)
	case 1:
		in.emptied = v
	case 2:
		in.forced = append(in.forced, v)
	case 3:
		in.narrow = append(in.narrow, v)
	}
}

// use gives a variable the color p, and removes every color that p forbids.
func (in *Instance) use(p Pair) {
	if !in.Live.Has(p) {
		panic("matrix: a rule uses a color that is gone")
	}
	for q := range in.Neighbors(p) {
		in.Avoid(q)
	}
	for q := range in.Colors(p.Variable()) {
		if q != p {
			in.dirty.AddAll(in.Row(q))
		}
	}
	in.withdraw(used, p)
}

// Drop takes v out of the instance for good: no solution is lifted to it.
func (in *Instance) Drop(v Variable) { in.withdraw(absorbed, v.Slot(0)) }

// withdraw takes the variable of p out of the instance. The kind of change says
// how it will get its color back.
func (in *Instance) withdraw(kind changeKind, p Pair) {
	v := p.Variable()
	colors := in.Live.Of(v)
	in.record(change{kind: kind, pair: p, colors: colors})
	in.withColors[colors.Count()]--
	in.Live.RemoveVariable(v)
	in.Present.RemoveVariable(v)
}

// eliminate removes a variable that has only the colors p and q, and makes each
// neighbor of p forbid each neighbor of q. A neighbor of both goes.
func (in *Instance) eliminate(p, q Pair) {
	in.withdraw(eliminated, p)
	live := in.Live
	rowP, rowQ, dirty := in.Row(p)[:len(live)], in.Row(q)[:len(live)], in.dirty[:len(live)]
	left, right := in.leftWords[:len(live)], in.rightWords[:len(live)]
	l, r := 0, 0
	for i, open := range live {
		a, b := rowP[i]&open, rowQ[i]&open
		dirty[i] |= a | b
		left[l], right[r] = setWord{a &^ b, i}, setWord{b &^ a, i}
		l, r = l+nonzero(a&^b), r+nonzero(b&^a)
		for both := a & b; both != 0; both &= both - 1 {
			in.Avoid(Lowest(i, both))
		}
	}
	if in.withColors[0] == 0 {
		in.constrainAll(left[:l], right[:r])
		in.constrainAll(right[:r], left[:l])
	}
}

// constrainAll adds to the row of each pair in from every pair of another
// variable in to. It is the solver's innermost loop, so it does the work of
// write in place.
func (in *Instance) constrainAll(from, to []setWord) {
	memory, n := in.memory, len(in.saved)
	for _, source := range from {
		if most := n + len(to)*bits.OnesCount64(source.bits); most > cap(in.saved) {
			in.saved = in.saved[:n].Reserve(most)
		}
		saved := in.saved[:cap(in.saved)]
		for w := source.bits; w != 0; w &= w - 1 {
			p := Lowest(source.index, w)
			start := int(p) * in.Words
			for _, word := range to {
				at := start + word.index
				old := memory[at]
				memory[at], saved[n] = old|word.bits, journal.Word{Old: old, At: int32(at)}
				n += nonzero(word.bits &^ old)
			}
			PairSet(memory[start:]).RemoveVariable(p.Variable())
		}
	}
	in.saved = in.saved[:n]
}

// nonzero counts a word without a branch, which would be hard to predict.
func nonzero(w uint64) int { return int((w | -w) >> 63) }
