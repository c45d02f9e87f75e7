package sat

import "slices"

// largeFormula is the number of long clauses from which the dual's square matrix
// costs more than a pass over the formula.
const largeFormula = 500

// descent tries one path of the search tree, in linear time. It refutes nothing:
// it finds a whole solution, or has no effect.
type descent struct {
	*simplifier
	made  []bool // by literal
	taken []literal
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
// of its literals, if the others are tossed.
func urgencyOf(width int32) int8 { return [...]int8{0, 0, 16, 7, 3, 1}[min(width, 5)] }

// descend returns a literal for each open variable, which together satisfy the
// formula, or nil. No clause may be down to one literal.
func (s *simplifier) descend() []literal {
	d := &descent{
		simplifier: s, made: make([]bool, len(s.uses)), taken: make([]literal, 0, len(s.chosen)), left: slices.Clone(s.width),
		urgency: make([]int8, len(s.width)), demand: make([]int32, len(s.uses)), work: 4 * len(s.literals),
	}
	for v, l := range s.chosen {
		if s.round[v] != never {
			d.made[l] = true
		}
	}
	for c, width := range s.width {
		if !s.satisfied[c] {
			d.urgency[c] = urgencyOf(width)
			for _, l := range s.clause(c) {
				d.demand[l] += int32(d.urgency[c])
			}
		}
	}
	for v := range int32(len(s.chosen)) {
		d.file(v)
	}
	for l, ok := d.pick(); ok; l, ok = d.pick() {
		if d.work < 0 || !d.take(l) && !d.take(l^1) {
			return nil
		}
	}
	return d.taken
}

func (d *descent) isOpen(v int32) bool { return !d.made[2*v] && !d.made[2*v+1] }

// rank says how clearly a variable leans one way.
func (d *descent) rank(v int32) int32 {
	a, b := d.demand[2*v], d.demand[2*v+1]
	if a == 0 || b == 0 {
		return pureRank
	}
	return min(max(a-b, b-a), pureRank-1)
}

func (d *descent) file(v int32) {
	if d.isOpen(v) {
		rank := d.rank(v)
		d.byRank[rank], d.top = append(d.byRank[rank], v), max(d.top, rank)
	}
}

// pick returns the likelier literal of the open variable of the highest rank.
func (d *descent) pick() (literal, bool) {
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
func (d *descent) take(l literal) bool {
	first, work := len(d.taken), 0
	d.assume(l)
	next, possible := first, true
	for ; next < len(d.taken) && possible; next++ {
		for _, c := range d.holders.Of(d.taken[next] ^ 1) {
			work++
			if d.left[c]--; d.left[c] <= 1 && d.urgency[c] > 0 && possible {
				work += len(d.clause(int(c)))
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
			d.urge(c, 0)
		}
		for _, c := range d.holders.Of(m ^ 1) {
			d.urge(c, urgencyOf(d.left[c]))
		}
	}
	return true
}

func (d *descent) assume(l literal) { d.made[l], d.taken = true, append(d.taken, l) }

// force makes the last literal of a clause true, and reports whether it has one.
func (d *descent) force(c int32) bool {
	for _, l := range d.clause(int(c)) {
		if !d.made[l^1] {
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
		for _, c := range d.holders.Of(l ^ 1) {
			d.left[c]++
		}
	}
	for _, l := range d.taken[first:] {
		d.made[l] = false
	}
	d.taken = d.taken[:first]
}

// urge changes the urgency of a clause, unless it is satisfied and so has none.
func (d *descent) urge(c int32, urgency int8) {
	if d.urgency[c] == 0 || d.urgency[c] == urgency {
		return
	}
	for _, l := range d.clause(int(c)) {
		d.demand[l] += int32(urgency - d.urgency[c])
		d.file(l / 2)
	}
	d.urgency[c] = urgency
}
