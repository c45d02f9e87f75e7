package csp

import (
	"fmt"

	"tricolor/solver/trace"
)

// lookAhead picks the pair on which to apply Lemma 11.
//
// Lemma 2 adds as many constraints as the product of the two degrees, and the
// more there are, the sooner a hopeless branch fails. So a pair is scored by
// what its two children add. The most promising pairs are probed, which follows
// forced colors but eliminates nothing, at a small part of the cost of a child.
type lookAhead struct {
	// yield is, for each pair, how many constraints removing it would add.
	yield      []float32
	candidates []candidate
	// refuted lists the candidates whose probe ran a variable out of colors.
	refuted []pair

	// trial is live as the last probe left it, and forced is what the probe used.
	trial  pairSet
	forced []pair

	// focused weights each variable by the dead ends that were found at it.
	focused bool
}

type candidate struct {
	pair  pair
	score float32
}

const (
	// A node probes a few pairs, and more if its children are dear.
	fewestProbes, mostProbes, variablesPerProbe = 3, 20, 12
	// variableYield is what narrowing a variable is worth by itself.
	variableYield = 50
)

func (l *lookAhead) weight(in *instance, v variable) float32 {
	if !l.focused {
		return 1
	}
	n := float32(1 + min(in.conflicts[in.home[v]], 1000))
	return n * n * n
}

// shortlist fills candidates with the pairs of the highest degrees.
func (l *lookAhead) shortlist(in *instance) {
	if len(l.yield) < in.n*slots {
		l.yield = make([]float32, in.n*slots)
	}
	top, floor := l.candidates[:0], float32(-1)
	room := min(fewestProbes+in.variableCount()/variablesPerProbe, mostProbes)
	for v := range in.variables() {
		colors, known := in.live.of(v), in.knownDegrees(v)
		a, b, c := colors.first(), colors.rest().first(), colors.rest().rest().first()
		if colors.count() == slots {
			a, b, c = known.highestThree()
			l.yield[v.slot(6-a-b-c)] = 0
		}
		x, y, z := float32(known.of(a)), float32(known.of(b)), float32(known.of(c))
		yield := l.yield[v.slot(0):][:slots]
		yield[a&3], yield[b&3], yield[c&3] = y*z, x*z, x*y
		product, most := x*y*z*l.weight(in, v), max(known.of(a), known.of(b), known.of(c))
		if product*float32(most*most) <= floor {
			continue
		}
		for _, slot := range [...]int{a, b, c} {
			if d := known.of(slot); product*float32(d*d) > floor {
				if top = insertCandidate(top, room, candidate{v.slot(slot), product * float32(d*d)}); len(top) == room {
					floor = top[len(top)-1].score
				}
			}
		}
	}
	l.candidates = top
}

// highestThree returns the slots of a four-color variable but the least constrained.
func (d degrees) highestThree() (a, b, c int) {
	least := 0
	for slot := range slots {
		if d.of(slot) < d.of(least) {
			least = slot
		}
	}
	return (least + 1) % slots, (least + 2) % slots, (least + 3) % slots
}

func insertCandidate(top []candidate, room int, c candidate) []candidate {
	if len(top) < room {
		top = append(top, c)
	}
	i := len(top) - 1
	for ; i > 0 && top[i-1].score < c.score; i-- {
		top[i] = top[i-1]
	}
	top[i] = c
	return top
}

// pick returns the best pair to branch on, and fills refuted.
func (l *lookAhead) pick(in *instance) pair {
	l.shortlist(in)
	l.refuted = l.refuted[:0]
	best := candidate{noPair, -1}
	for _, c := range l.candidates {
		if !l.probe(in, c.pair) {
			l.refuted = append(l.refuted, c.pair)
		} else if len(l.refuted) == 0 {
			v := c.pair.variable()
			c.score = l.trialYield(in) * l.yield[c.pair] * float32(in.knownDegrees(v).of(c.pair.slot())) * l.weight(in, v)
			if c.score > best.score {
				best = c
			}
		}
	}
	return best.pair
}

// probe uses p in trial, and then every color that is the last of its variable.
// It reports false if a variable runs out of colors.
func (l *lookAhead) probe(in *instance, p pair) bool {
	l.trial = append(l.trial[:0], in.live...)
	trial := l.trial
	trial.removeVariable(p.variable())
	trial.add(p)
	l.forced = append(l.forced[:0], p)
	for next := 0; next < len(l.forced); next++ {
		for i, forbidden := range in.row(l.forced[next])[:len(trial)] {
			hit := trial[i] & forbidden
			left := trial[i] ^ hit
			trial[i] = left
			if short := anySlot(hit) &^ severalSlots(left); short != 0 {
				if short&^anySlot(left) != 0 {
					return false
				}
				for last := allSlots(short) & left; last != 0; last &= last - 1 {
					l.forced = append(l.forced, lowest(i, last))
				}
			}
		}
	}
	return true
}

// trialYield estimates how many constraints the variables that the last probe
// narrowed would add.
func (l *lookAhead) trialYield(in *instance) (sum float32) {
	for i, left := range l.trial {
		for lost := in.live[i] &^ left & allSlots(severalSlots(left)); lost != 0; lost &= lost - 1 {
			sum += l.yield[lowest(i, lost)] + variableYield
		}
	}
	return sum
}

// dropRefuted removes the pairs that failed their probes, and reports whether
// there were any. Each is a branching whose first child is dead.
func (l *lookAhead) dropRefuted(in *instance) bool {
	for _, p := range l.refuted {
		in.conflicts[in.home[p.variable()]]++
		in.perform(trace.LookAhead, step{op: avoid, p: p}, whyRefuted)
	}
	return len(l.refuted) > 0
}

func whyRefuted(in *instance, p, _ pair) (string, []pair) {
	var l lookAhead
	l.probe(in, p)
	return fmt.Sprintf("Using %s would force one color after another, until some variable had none. Drop it.", in.name(p)), l.forced
}
