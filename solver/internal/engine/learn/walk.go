package learn

import (
	"math"
	"math/bits"

	"tricolor/solver/internal/memory/groups"
	"tricolor/solver/internal/memory/reuse"
)

// walk is a local search. It gives every variable a color, and again and again
// draws a new one for a variable of a broken nogood, the less likely the more that
// would break. It can find a solution, but never shows that there is none.
type walk struct {
	f *formula
	// made has the choice of each variable.
	made []lit
	// rivals lists the choices that each forbids, and member the nogoods that hold it.
	rivals, member groups.Groups
	// missing has, for each nogood, the number and the xor of its choices not made.
	missing []missing
	// breaks counts, for each choice, the nogoods that lack no other.
	breaks []int32
	// unhappy lists at least the variables whose choice breaks a nogood.
	unhappy []int32
	listed  []bool

	random uint64
	// weights has the odds of a choice, by how many more it breaks than the best.
	weights [16]uint64
	// Spells of each kind come by turns, each longer than the last.
	spell     spell
	spellEnds int64
	// bannedUntil has, for each choice, the step before which the tabu search may not return to it.
	bannedUntil []int32
	steps       int32
	work        int64
}

type spell uint8

const (
	cold spell = iota // finishes a large loose problem
	warm              // gets out of the traps of a tight one
	tabu              // does so better where variables have many colors
)

type missing struct {
	count int32
	xor   lit
}

// excludedCost is how many nogoods an excluded choice is taken to break.
const excludedCost = 1 << 20

// newWalk starts each variable in turn on a color that breaks the least. It
// avoids the excluded choices, among which are all that a nogood forbids by themselves.
func newWalk(f *formula, excluded []lit) *walk {
	n, lits := f.variables(), 2*f.bits
	w := &walk{
		f: f, made: make([]lit, n), missing: make([]missing, f.nogoods.count()),
		breaks: make([]int32, lits), listed: make([]bool, n), random: 1,
	}
	w.rivals.Fill(lits, func(add func(key, value int32)) {
		for _, p := range f.pairs {
			add(int32(p[0]), int32(p[1]))
			add(int32(p[1]), int32(p[0]))
		}
	})
	w.member.Fill(lits, func(add func(key, value int32)) {
		for i := range f.nogoods.count() {
			for _, c := range f.nogoods.at(i) {
				add(int32(c), int32(i))
			}
		}
	})
	for i := range f.nogoods.count() {
		for _, c := range f.nogoods.at(i) {
			w.missing[i].count++
			w.missing[i].xor ^= c
		}
	}
	for v := range n {
		w.made[v] = f.choicesOf(v)[0].not() // none yet
	}
	for _, c := range excluded {
		w.breaks[c] += excludedCost
	}
	w.heat(0)
	for v := range int32(n) {
		w.take(v, w.draw(v))
	}
	return w
}

func (w *walk) nextSpell() {
	// A step of the tabu search looks at all variables that clash, so those must be few.
	const few = 200
	switch manyColors := len(w.f.choices) > 3*w.f.variables(); {
	case manyColors && w.spellEnds > 0 && len(w.unhappy) <= few:
		w.spell, w.bannedUntil, w.steps = tabu, reuse.Zeroed(w.bannedUntil, len(w.breaks)), 0
	case !manyColors && w.spellEnds > 0 && w.spell == cold:
		w.spell = warm
		w.heat(0.28)
	default:
		w.spell = cold
		w.heat(0.0005)
	}
	w.spellEnds = 2*w.work + 4*w.f.size()
}

// heat sets by what factor each further broken nogood lowers the odds of a choice.
func (w *walk) heat(factor float64) {
	odds := float64(1 << 32)
	for i := range w.weights {
		w.weights[i] = uint64(odds)
		odds *= factor
	}
}

// below returns a pseudorandom number less than n.
func (w *walk) below(n uint64) uint64 {
	w.random = w.random*6364136223846793005 + 1442695040888963407
	high, _ := bits.Mul64(w.random, n)
	return high
}

// draw picks a choice of v by the weights.
func (w *walk) draw(v int32) lit {
	choices, least := w.f.choicesOf(int(v)), int32(math.MaxInt32)
	for _, c := range choices {
		least = min(least, w.breaks[c])
	}
	weight := func(c lit) uint64 { return w.weights[min(w.breaks[c]-least, int32(len(w.weights)-1))] }
	total := uint64(0)
	for _, c := range choices {
		total += weight(c)
	}
	ticket := w.below(total)
	for _, c := range choices {
		if ticket < weight(c) {
			return c
		}
		ticket -= weight(c)
	}
	panic("learn: the weights do not add up")
}

// run walks until it has done some more work, and reports whether it has found a solution.
func (w *walk) run(work int64) bool {
	for limit := w.work + work; len(w.unhappy) > 0 && w.work < limit; w.work += 3 {
		if w.work >= w.spellEnds {
			w.nextSpell()
		}
		if w.spell == tabu {
			w.tabuStep()
			continue
		}
		i := w.below(uint64(len(w.unhappy)))
		v := w.unhappy[i]
		if old := w.made[v]; w.breaks[old] == 0 {
			last := len(w.unhappy) - 1
			w.unhappy[i], w.unhappy, w.listed[v] = w.unhappy[last], w.unhappy[:last], false
		} else if c := w.draw(v); c != old {
			w.giveUp(old)
			w.take(v, c)
		}
	}
	return len(w.unhappy) == 0
}

func (w *walk) take(v int32, c lit) {
	w.made[v] = c
	rivals, nogoods := w.rivals.Of(int32(c)), w.member.Of(int32(c))
	for _, rival := range rivals {
		w.blame(lit(rival))
	}
	for _, i := range nogoods {
		m := &w.missing[i]
		m.count, m.xor = m.count-1, m.xor^c
		switch m.count {
		case 1:
			w.breaks[m.xor]++
		case 0:
			for _, other := range w.f.nogoods.at(int(i)) {
				if other != c {
					w.blame(other)
				}
			}
		}
	}
	if w.breaks[c] > 0 {
		w.list(v)
	}
	w.work += int64(len(rivals) + len(nogoods))
}

func (w *walk) giveUp(c lit) {
	for _, rival := range w.rivals.Of(int32(c)) {
		w.breaks[rival]--
	}
	for _, i := range w.member.Of(int32(c)) {
		m := &w.missing[i]
		switch m.count {
		case 1:
			w.breaks[m.xor]--
		case 0:
			for _, other := range w.f.nogoods.at(int(i)) {
				if other != c {
					w.breaks[other]--
				}
			}
		}
		m.count, m.xor = m.count+1, m.xor^c
	}
}

// blame notes that a choice breaks one more nogood.
func (w *walk) blame(c lit) {
	if w.breaks[c]++; w.breaks[c] == 1 && w.made[w.f.owner[c.bit()]] == c {
		w.list(w.f.owner[c.bit()])
	}
}

func (w *walk) list(v int32) {
	if !w.listed[v] {
		w.listed[v] = true
		w.unhappy = append(w.unhappy, v)
	}
}
