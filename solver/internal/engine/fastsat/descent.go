package fastsat

import (
	"slices"

	"tricolor/solver/internal/instance/formula"
	"tricolor/solver/internal/memory/groups"
)

// descent tries one path of the search tree, in linear time. It refutes nothing:
// it finds a whole solution, or has no effect.
type descent struct {
	*formula.Formula
	holders *groups.Groups
	made    []bool // by literal
	taken   []formula.Literal
	// left counts the literals of each clause that are not false.
	left []int32
	// demand has, for each literal, the sum of the urgencies of its clauses.
	urgency []int8
	demand  []int32
	// byRank lists variables under each rank that they have had. None is above top.
	byRank [pureRank + 1][]int32
	top    int32
	// work is how many more literals failed choices may look at.
	work int
}

const pureRank = 127

// urgencyOf is about -23 ln(1 - 2^(1-width)): how much likelier a clause makes each
// of its literals, if the others get random values.
func urgencyOf(width int32) int8 { return [...]int8{0, 0, 16, 7, 3, 1}[min(width, 5)] }

// Descend returns a literal for each open variable, which together satisfy the
// formula, or nil. It reads the clauses that hold each literal, how many open
// literals each has, and which are satisfied. No clause may be down to one literal.
func Descend(f *formula.Formula, holders *groups.Groups, widths []int32, satisfied []bool) []formula.Literal {
	d := &descent{
		Formula: f, holders: holders, made: make([]bool, 2*len(f.Chosen)), taken: make([]formula.Literal, 0, len(f.Chosen)), left: slices.Clone(widths),
		urgency: make([]int8, len(widths)), demand: make([]int32, 2*len(f.Chosen)), work: 4 * len(f.Literals),
	}
	for v, l := range f.Chosen {
		if !f.Open(v) {
			d.made[l] = true
		}
	}
	for c, width := range widths {
		if !satisfied[c] {
			d.urgency[c] = urgencyOf(width)
			for _, l := range f.Clause(c) {
				d.demand[l] += int32(d.urgency[c])
			}
		}
	}
	for v := range int32(len(f.Chosen)) {
		d.enqueue(v)
	}
	for l, ok := d.pick(); ok; l, ok = d.pick() {
		if d.work < 0 || !d.take(l) && !d.take(formula.Not(l)) {
			return nil
		}
	}
	return d.taken
}

func (d *descent) isOpen(v int32) bool { return !d.made[2*v] && !d.made[2*v+1] }

// rank says how much greater the demand is for one of a variable's literals than for the other.
func (d *descent) rank(v int32) int32 {
	a, b := d.demand[2*v], d.demand[2*v+1]
	if a == 0 || b == 0 {
		return pureRank
	}
	return min(max(a-b, b-a), pureRank-1)
}

func (d *descent) enqueue(v int32) {
	if d.isOpen(v) {
		rank := d.rank(v)
		d.byRank[rank], d.top = append(d.byRank[rank], v), max(d.top, rank)
	}
}

// pick returns the likelier literal of the open variable of the highest rank.
func (d *descent) pick() (formula.Literal, bool) {
	for ; d.top >= 0; d.top-- {
		for list := &d.byRank[d.top]; len(*list) > 0; {
			v := (*list)[len(*list)-1]
			if *list = (*list)[:len(*list)-1]; !d.isOpen(v) || d.rank(v) != d.top {
				continue
			}
			if d.demand[2*v] < d.demand[2*v+1] {
				return 2*v + 1, true
			}
			return 2 * v, true
		}
	}
	return 0, false
}

// take makes l true, and all that it forces. If that leaves a clause false, it
// takes all of them back and reports false.
func (d *descent) take(l formula.Literal) bool {
	first, work := len(d.taken), 0
	d.assume(l)
	next, possible := first, true
	for ; next < len(d.taken) && possible; next++ {
		for _, c := range d.holders.Of(formula.Not(d.taken[next])) {
			work++
			if d.left[c]--; d.left[c] <= 1 && d.urgency[c] > 0 && possible {
				work += len(d.Clause(int(c)))
				possible = d.force(c)
			}
		}
	}
	if !possible {
		d.retract(first, next)
		d.work -= work
		return false
	}
	for _, m := range d.taken[first:] {
		for _, c := range d.holders.Of(m) {
			d.setUrgency(c, 0)
		}
		for _, c := range d.holders.Of(formula.Not(m)) {
			d.setUrgency(c, urgencyOf(d.left[c]))
		}
	}
	return true
}

func (d *descent) assume(l formula.Literal) { d.made[l], d.taken = true, append(d.taken, l) }

// force makes the last literal of a clause true, and reports whether it has one.
func (d *descent) force(c int32) bool {
	for _, l := range d.Clause(int(c)) {
		if !d.made[formula.Not(l)] {
			if !d.made[l] {
				d.assume(l)
			}
			return true
		}
	}
	return false
}

// retract opens taken[first:] again. Those before next have narrowed their clauses.
func (d *descent) retract(first, next int) {
	for _, l := range d.taken[first:next] {
		for _, c := range d.holders.Of(formula.Not(l)) {
			d.left[c]++
		}
	}
	for _, l := range d.taken[first:] {
		d.made[l] = false
	}
	d.taken = d.taken[:first]
}

// setUrgency changes the urgency of a clause, unless it is satisfied and so has none.
func (d *descent) setUrgency(c int32, urgency int8) {
	if d.urgency[c] == 0 || d.urgency[c] == urgency {
		return
	}
	for _, l := range d.Clause(int(c)) {
		d.demand[l] += int32(urgency - d.urgency[c])
		d.enqueue(l / 2)
	}
	d.urgency[c] = urgency
}
