package folded

import (
	"tricolor/solver/internal/memory/reuse"
	"tricolor/solver/trace"
)

// lookAhead picks the literal on which to apply Lemma 11.
//
// Lemma 2 adds as many constraints to the dual as the product of two degrees, and
// the more there are, the sooner a hopeless branch fails. So a literal is scored by
// what its two children would add. The most promising are probed, which follows
// forced colors but eliminates nothing, at a small part of the cost of a child.
type lookAhead struct {
	// ifDropped is, for each literal, how many constraints dropping it would add.
	ifDropped  []float64
	candidates []candidate
	// refuted lists the literals whose probes ran a clause out of colors.
	refuted []Literal

	prober
	// favored counts the occurrences of each of the Problem's variables in the last useful core.
	favored []int32
}

type candidate struct {
	literal Literal
	score   float64
}

// A node probes a few variables, and more if its children are dear.
const fewestProbes, mostProbes, clausesPerProbe = 5, 20, 50

// estimate fills ifDropped.
func (l *lookAhead) estimate(in *instance) {
	l.prepare(in)
	l.ifDropped = reuse.Zeroed(l.ifDropped, len(in.uses))
	degree, ifDropped := l.degree, l.ifDropped
	for _, c := range in.clauses {
		switch colors := in.picks[c.start : c.start+c.width]; len(colors) {
		case 0:
		case 3:
			x, y, z := degree[colors[0]], degree[colors[1]], degree[colors[2]]
			ifDropped[colors[0]] += float64(y * z)
			ifDropped[colors[1]] += float64(x * z)
			ifDropped[colors[2]] += float64(x * y)
		default:
			yield := l.wideYield(colors, len(colors)-1)
			for _, m := range colors {
				ifDropped[m] += yield
			}
		}
	}
}

// favor draws the search toward a core that has just spared a branch.
func (l *lookAhead) favor(in *instance, core []int32) {
	l.favored = reuse.Zeroed(l.favored, in.problem.Variables)
	for _, c := range core {
		for _, m := range in.colors(c) {
			l.favored[in.source[m]>>1]++
		}
	}
}

func (l *lookAhead) weight(in *instance, m Literal) float64 {
	if l.favored == nil {
		return 1
	}
	return float64(1 + l.favored[in.source[m]>>1])
}

// guess rates using m without a probe.
func (l *lookAhead) guess(in *instance, m Literal) (yield float64) {
	switch degree := l.degree[m]; {
	case !in.live.has(m):
		return l.ifDropped[m^1]
	case in.live.has(m ^ 1):
		return (l.ifDropped[m^1] + float64(2*degree*degree)) * degree
	}
	for o := range in.neighbors(m) {
		yield += l.ifDropped[o]
	}
	return yield
}

// shortlist fills candidates with one literal of each of the best variables.
func (l *lookAhead) shortlist(in *instance) {
	l.estimate(in)
	top, room := l.candidates[:0], min(fewestProbes+in.open/clausesPerProbe, mostProbes)
	for m := range in.live.all() {
		if m&1 == 1 && in.live.has(m^1) {
			continue
		}
		c := candidate{m, l.guess(in, m) * l.guess(in, m^1) * l.weight(in, m)}
		if len(top) < room {
			top = append(top, c)
		} else if c.score <= top[room-1].score {
			continue
		}
		i := len(top) - 1
		for ; i > 0 && top[i-1].score < c.score; i-- {
			top[i] = top[i-1]
		}
		top[i] = c
	}
	l.candidates = top
}

// pick returns the best literal to branch on, and fills refuted. Of a variable's
// two, it is the one that adds fewer constraints, and so is likelier to succeed.
func (l *lookAhead) pick(in *instance) Literal {
	l.shortlist(in)
	l.refuted = l.refuted[:0]
	best := candidate{none, -1}
	for _, c := range l.candidates {
		m := c.literal
		yield, other := l.try(in, m), l.ifDropped[m]
		if in.live.has(m ^ 1) {
			if other = l.try(in, m^1); other < yield {
				m ^= 1
			}
		}
		if score := (yield + 1) * (other + 1) * l.weight(in, m); score > best.score {
			best = candidate{m, score}
		}
	}
	return best.literal
}

func (l *lookAhead) try(in *instance, m Literal) float64 {
	yield, emptied := l.probe(in, m)
	if emptied != none {
		l.refuted = append(l.refuted, m)
	}
	return yield
}

// dropRefuted removes the literals that failed their probes, and reports whether
// there were any. Each is a branching whose first child is dead.
func (l *lookAhead) dropRefuted(in *instance) bool {
	if len(l.refuted) > 0 {
		in.record(probed, 0, 0)
	}
	for _, m := range l.refuted {
		in.perform(step{rule: trace.LookAhead, clause: none, literal: m})
	}
	return len(l.refuted) > 0
}
