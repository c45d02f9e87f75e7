package learn

import "slices"

// eliminator removes bits by resolution wherever that makes the formula no larger,
// and removes or shortens the clauses that others subsume. It is Lemma 2 for clauses:
// gadgets and chains melt away, and no guess is wasted on them.
type eliminator struct {
	*solver
	// kept has the clauses, with nil for those that are gone.
	kept [][]lit
	// occurs lists the clauses of each lit, and some that are gone.
	occurs [][]int32
	// touched has the bits whose clauses have changed, and settled is how much of the
	// trail has been applied to them.
	touched []bool
	settled int
	// inClause marks the lits of one clause.
	inClause []bool
	// block is where the next clause goes. The rest is scratch space.
	block    []lit
	both     []int32
	resolved []lit
	ends     []int
	limit    int64
}

// elimination says how to give a bit that is gone its value: the lit holds if one of
// the clauses needs it.
type elimination struct {
	lit     lit
	clauses [][]lit
}

// eliminate simplifies the formula, within some work, and starts the clauses afresh
// from what is left. No guess may be in force.
func (s *solver) eliminate(f *formula, work int64) {
	room := make([]int32, len(s.value))
	for clause := range f.clauses() {
		for _, l := range clause {
			room[l] += 2
		}
	}
	e := &eliminator{
		solver: s, occurs: carve[int32](room), kept: make([][]lit, 0, 2*f.size()), touched: make([]bool, f.bits), inClause: make([]bool, len(s.value)),
		settled: len(s.trail), limit: s.work + work,
	}
	for clause := range f.clauses() {
		e.keep(clause)
	}
	for e.round() {
	}
	e.settle()
	s.load(f, func(yield func([]lit) bool) {
		for _, clause := range e.kept {
			if clause != nil && !yield(clause) {
				return
			}
		}
	})
}

// round works on the bits that were touched, cheapest first, and reports whether there were any.
func (e *eliminator) round() bool {
	var bits []uint64 // each with its cost in the upper half
	for b, touched := range e.touched {
		if e.touched[b] = false; touched {
			bits = append(bits, uint64(min(len(e.clausesOf(lit(2*b)))*len(e.clausesOf(lit(2*b+1))), 1<<30))<<32|uint64(b))
		}
	}
	slices.Sort(bits)
	for _, pass := range []func(lit){e.subsumeAt, e.resolveAway} {
		for _, b := range bits {
			if e.settle(); e.refuted || e.work > e.limit {
				return false
			}
			pass(2 * lit(b))
		}
	}
	return len(bits) > 0
}

// keep adds a copy of a clause, less its false lits, unless it is true.
func (e *eliminator) keep(clause []lit) {
	if slices.ContainsFunc(clause, func(l lit) bool { return e.value[l] > 0 }) {
		return
	}
	if cap(e.block)-len(e.block) < len(clause) {
		e.block = make([]lit, 0, len(clause)+1<<12)
	}
	start := len(e.block)
	for _, l := range clause {
		if e.value[l] == 0 {
			e.block = append(e.block, l)
		}
	}
	if clause = e.block[start:]; len(clause) < 2 {
		e.addGiven(clause)
		return
	}
	for _, l := range clause {
		e.occurs[l], e.touched[l.bit()] = append(e.occurs[l], int32(len(e.kept))), true
	}
	e.kept = append(e.kept, clause)
	e.work += 4 * int64(len(clause))
}

func (e *eliminator) drop(i int32) (clause []lit) {
	clause, e.kept[i] = e.kept[i], nil
	for _, l := range clause {
		e.touched[l.bit()] = true
	}
	return clause
}

func (e *eliminator) clausesOf(l lit) []int32 {
	e.work += int64(len(e.occurs[l]))
	e.occurs[l] = slices.DeleteFunc(e.occurs[l], func(i int32) bool { return e.kept[i] == nil })
	return e.occurs[l]
}

// clausesOfBit lists those of a lit and of its negation, until it is called again.
func (e *eliminator) clausesOfBit(l lit) []int32 {
	e.both = append(append(e.both[:0], e.clausesOf(l)...), e.clausesOf(l.not())...)
	return e.both
}

// settle applies the lits that have come to hold.
func (e *eliminator) settle() {
	for ; e.settled < len(e.trail); e.settled++ {
		l := e.trail[e.settled]
		for _, i := range e.clausesOfBit(l) {
			e.keep(e.drop(i))
		}
	}
}

func (e *eliminator) markAll(clause []lit, on bool) {
	for _, l := range clause {
		e.inClause[l] = on
	}
}

// subsumeAt compares each clause of a bit with the others. One that holds all of
// another is dropped. One that does so but for a negated lit loses that lit.
func (e *eliminator) subsumeAt(l lit) {
	const most = 40
	all := e.clausesOfBit(l)
	if len(all) > most {
		return
	}
	for _, i := range all {
		small := e.kept[i]
		e.markAll(small, true)
		for _, j := range all {
			if large := e.kept[j]; small != nil && i != j && len(large) >= len(small) {
				e.subsume(small, j)
			}
		}
		e.markAll(small, false)
		e.work += int64(len(all))
	}
}

// subsume compares the marked clause with clause j.
func (e *eliminator) subsume(small []lit, j int32) {
	same, opposite := 0, -1
	for k, l := range e.kept[j] {
		if e.inClause[l] {
			same++
		} else if e.inClause[l.not()] {
			opposite = k
		}
	}
	if same == len(small) {
		e.drop(j)
	} else if same == len(small)-1 && opposite >= 0 {
		shorter := slices.Delete(e.drop(j), opposite, opposite+1)
		e.proof.add(shorter)
		e.keep(shorter)
	}
}

// resolveAway replaces the clauses of a bit by their resolvents, if those are no more.
func (e *eliminator) resolveAway(l lit) {
	with, without := e.clausesOf(l), e.clausesOf(l.not())
	if e.value[l] != 0 || e.gone[l.bit()] || len(with)*len(without) > 400 {
		return
	}
	if !e.resolve(l, with, without) {
		return
	}
	undo := elimination{lit: l, clauses: make([][]lit, 0, len(with))}
	for _, i := range with {
		undo.clauses = append(undo.clauses, e.drop(i))
	}
	for _, i := range without {
		e.drop(i)
	}
	e.gone[l.bit()], e.eliminations = true, append(e.eliminations, undo)
	start := 0
	for _, end := range e.ends {
		e.proof.add(e.resolved[start:end])
		e.keep(e.resolved[start:end])
		start = end
	}
}

// resolve puts the resolvents end to end into resolved. It reports false if one is long,
// or they outnumber the clauses themselves.
func (e *eliminator) resolve(l lit, with, without []int32) (few bool) {
	const longest = 20
	e.resolved, e.ends, few = e.resolved[:0], e.ends[:0], true
	for _, i := range with {
		e.markAll(e.kept[i], true)
		for _, j := range without {
			e.work += 4
			if !few || slices.ContainsFunc(e.kept[j], func(m lit) bool { return m != l.not() && e.inClause[m.not()] }) {
				continue
			}
			start := len(e.resolved)
			for _, m := range e.kept[i] {
				if m != l {
					e.resolved = append(e.resolved, m)
				}
			}
			for _, m := range e.kept[j] {
				if m != l.not() && !e.inClause[m] {
					e.resolved = append(e.resolved, m)
				}
			}
			e.ends = append(e.ends, len(e.resolved))
			few = len(e.ends) <= len(with)+len(without) && len(e.resolved)-start <= longest
		}
		e.markAll(e.kept[i], false)
	}
	return few
}

// restoreEliminated gives the bits that are gone their values, once all others have theirs.
func (s *solver) restoreEliminated() {
	for _, e := range slices.Backward(s.eliminations) {
		l := e.lit.not()
		for _, clause := range e.clauses {
			if !slices.ContainsFunc(clause, func(m lit) bool { return s.value[m] > 0 }) {
				l = e.lit
			}
		}
		s.value[l], s.value[l.not()] = 1, -1
	}
}
