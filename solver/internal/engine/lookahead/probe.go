package lookahead

import (
	"fmt"

	"tricolor/solver/internal/instance/matrix"
	"tricolor/solver/internal/show/matrixview"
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
	trial  matrix.PairSet
	forced []pair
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

// shortlist fills candidates with the pairs of the highest degrees.
func (l *lookAhead) shortlist(in *instance) {
	if len(l.yield) < in.N*slots {
		l.yield = make([]float32, in.N*slots)
	}
	top, floor := l.candidates[:0], float32(-1)
	room := min(fewestProbes+in.VariableCount()/variablesPerProbe, mostProbes)
	for v := range in.Variables() {
		colors, known := in.Live.Of(v), in.KnownDegrees(v)
		a, b, c := colors.First(), colors.Rest().First(), colors.Rest().Rest().First()
		if colors.Count() == slots {
			// Score it as a variable of its three most constrained colors.
			least := leastConstrained(known)
			a, b, c = (least+1)%slots, (least+2)%slots, (least+3)%slots
			l.yield[v.Slot(least)] = 0
		}
		x, y, z := float32(known.Of(a)), float32(known.Of(b)), float32(known.Of(c))
		yield := l.yield[v.Slot(0):][:slots]
		yield[a&3], yield[b&3], yield[c&3] = y*z, x*z, x*y
		product, most := x*y*z, max(known.Of(a), known.Of(b), known.Of(c))
		if product*float32(most*most) <= floor {
			continue
		}
		for _, slot := range [...]int{a, b, c} {
			if d := known.Of(slot); product*float32(d*d) > floor {
				if top = insertCandidate(top, room, candidate{v.Slot(slot), product * float32(d*d)}); len(top) == room {
					floor = top[len(top)-1].score
				}
			}
		}
	}
	l.candidates = top
}

// leastConstrained returns the slot of the lowest degree.
func leastConstrained(d matrix.Degrees) (least int) {
	for slot := range slots {
		if d.Of(slot) < d.Of(least) {
			least = slot
		}
	}
	return least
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
		if !l.probe(&in.Instance, c.pair) {
			l.refuted = append(l.refuted, c.pair)
		} else if len(l.refuted) == 0 {
			v := c.pair.Variable()
			c.score = l.trialYield(in) * l.yield[c.pair] * float32(in.KnownDegrees(v).Of(c.pair.Slot()))
			if c.score > best.score {
				best = c
			}
		}
	}
	return best.pair
}

// probe uses p in trial, and then every color that is the last of its variable.
// It reports false if a variable runs out of colors.
func (l *lookAhead) probe(in *matrix.Instance, p pair) bool {
	l.trial = append(l.trial[:0], in.Live...)
	trial := l.trial
	trial.RemoveVariable(p.Variable())
	trial.Add(p)
	l.forced = append(l.forced[:0], p)
	for next := 0; next < len(l.forced); next++ {
		for i, forbidden := range in.Row(l.forced[next])[:len(trial)] {
			hit := trial[i] & forbidden
			left := trial[i] ^ hit
			trial[i] = left
			if short := matrix.AnySlot(hit) &^ matrix.SeveralSlots(left); short != 0 {
				if short&^matrix.AnySlot(left) != 0 {
					return false
				}
				for last := matrix.AllSlots(short) & left; last != 0; last &= last - 1 {
					l.forced = append(l.forced, matrix.Lowest(i, last))
				}
			}
		}
	}
	return true
}

// Refutes reports whether using p forces colors until some variable has none.
func Refutes(in *matrix.Instance, p pair) bool {
	var l lookAhead
	return !l.probe(in, p)
}

// trialYield estimates how many constraints the variables that the last probe
// narrowed would add.
func (l *lookAhead) trialYield(in *instance) (sum float32) {
	for i, left := range l.trial {
		for lost := in.Live[i] &^ left & matrix.AllSlots(matrix.SeveralSlots(left)); lost != 0; lost &= lost - 1 {
			sum += l.yield[matrix.Lowest(i, lost)] + variableYield
		}
	}
	return sum
}

// dropRefuted removes the pairs that failed their probes, and reports whether
// there were any. Each is a branching whose first child is dead.
func (l *lookAhead) dropRefuted(in *instance) bool {
	for _, p := range l.refuted {
		in.Perform(trace.LookAhead, matrix.Step{Op: matrix.Avoid, P: p}, whyRefuted)
	}
	return len(l.refuted) > 0
}

func whyRefuted(in matrixview.View, p, _ pair) (string, []pair) {
	var l lookAhead
	l.probe(in.Instance, p)
	return fmt.Sprintf("Using %s would force one color after another, until some variable had none left. No solution uses it.", in.Name(p)), l.forced
}
