package learn

import "slices"

// eliminator removes bits by resolution wherever that makes the formula no larger,
// and removes or shortens the clauses that others subsume. It is Lemma 2 for clauses:
// gadgets and chains melt away, and no guess is wasted on them.
type eliminator struct {
	*solver
	*eliminated
	// occurs lists the places of the clauses of each lit, and some that are gone. It borrows
	// the memory of the solver's implications.
	occurs [][]lit
	// touched has the bits whose clauses have changed, and settled is how much of the
	// trail has been applied to them. The clauses before compared have been tried on all others.
	touched           []bool
	settled, compared int
	// inClause marks the lits of one clause. The rest is scratch space.
	inClause       []bool
	both, resolved []lit
	limit          int64
}

// eliminated says how to give the bits that are gone their values.
type eliminated struct {
	// store has each clause that there ever was, after its length. That has the bit dropped
	// set if the clause is gone.
	store []lit
	// needs lists, oldest first, each clause that went with a bit and has its positive lit.
	needs []need
	bits  int
}

type need struct{ lit, clause lit }

const dropped = 1 << 31

func (e *eliminated) clauseAt(at lit) []lit { return e.store[at+1:][:e.store[at]&^dropped] }
func (e *eliminated) isGone(at lit) bool    { return e.store[at] >= dropped }

// eliminate simplifies the formula, within some work, and starts the clauses afresh
// from what is left. No guess may be in force.
func (s *solver) eliminate(f *formula, work int64) {
	s.eliminated.store = make([]lit, 0, 2*(3*len(f.pairs)+s.given))
	e := &eliminator{
		solver: s, eliminated: &s.eliminated, occurs: s.implies, touched: make([]bool, f.bits), inClause: make([]bool, len(s.value)),
		settled: len(s.trail), limit: s.work + work,
	}
	for l := 0; l < len(e.occurs); l += 2 {
		e.occurs[l], e.occurs[l+1] = e.occurs[l+1][:0], e.occurs[l][:0]
	}
	for clause := range f.clauses() {
		e.keep(clause)
	}
	for e.round() {
	}
	e.settle()
	for l := 0; l < len(e.occurs); l += 2 {
		s.implies[l], s.implies[l+1] = e.occurs[l+1][:0], e.occurs[l][:0]
		s.watches[l], s.watches[l+1] = s.watches[l][:0], s.watches[l+1][:0]
	}
	s.arena, s.given, s.learned, s.propagated = s.arena[:0], 0, 0, 0
	s.addExclusions(f)
	for at := lit(0); int(at) < len(e.store); at += 1 + e.store[at]&^dropped {
		if !e.isGone(at) {
			s.addGiven(e.clauseAt(at))
		}
	}
}

// round works on the bits that were touched, cheapest first, and reports whether there were any.
func (e *eliminator) round() bool {
	e.subsumeByNew()
	var bits []uint64 // each with its cost in the upper half
	for b, touched := range e.touched {
		if e.touched[b] = false; touched && !e.gone[b] {
			bits = append(bits, uint64(min(len(e.occurs[2*b])*len(e.occurs[2*b+1]), 1<<30))<<32|uint64(b))
		}
	}
	slices.Sort(bits)
	for _, b := range bits {
		if e.settle(); e.refuted || e.work > e.limit {
			return false
		}
		e.resolveAway(2 * lit(b))
	}
	return len(bits) > 0
}

// keep adds a copy of a clause, less its false lits, unless it is true.
func (e *eliminator) keep(clause []lit) {
	at := lit(len(e.store))
	e.store = append(e.store, 0)
	for _, l := range clause {
		if e.value[l] > 0 {
			e.store = e.store[:at]
			return
		} else if e.value[l] == 0 {
			e.store = append(e.store, l)
		}
	}
	if clause = e.store[at+1:]; len(clause) < 2 {
		e.addGiven(clause)
		e.store = e.store[:at]
		return
	}
	e.store[at] = lit(len(clause))
	for _, l := range clause {
		if len(e.occurs[l]) == cap(e.occurs[l]) {
			e.clausesOf(l) // it makes room
		}
		e.occurs[l], e.touched[l.bit()] = append(e.occurs[l], at), true
	}
	e.work += 4 * int64(len(clause))
}

func (e *eliminator) drop(at lit) []lit {
	e.store[at] |= dropped
	for _, l := range e.clauseAt(at) {
		e.touched[l.bit()] = true
	}
	return e.clauseAt(at)
}

func (e *eliminator) clausesOf(l lit) []lit {
	e.work += int64(len(e.occurs[l]))
	kept := e.occurs[l][:0]
	for _, at := range e.occurs[l] {
		if !e.isGone(at) {
			kept = append(kept, at)
		}
	}
	e.occurs[l] = kept
	return kept
}

// clausesOfBit lists those of a lit and of its negation, until it is called again.
func (e *eliminator) clausesOfBit(l lit) []lit {
	e.both = append(append(e.both[:0], e.clausesOf(l)...), e.clausesOf(l.not())...)
	return e.both
}

// settle applies the lits that have come to hold.
func (e *eliminator) settle() {
	for ; e.settled < len(e.trail); e.settled++ {
		for _, at := range e.clausesOfBit(e.trail[e.settled]) {
			e.keep(e.drop(at))
		}
	}
}

func (e *eliminator) markAll(clause []lit, on bool) {
	for _, l := range clause {
		e.inClause[l] = on
	}
}

// subsumeByNew compares each new clause with those of its rarest bit. One that holds all of
// it is dropped. One that does so but for a negated lit loses that lit.
func (e *eliminator) subsumeByNew() {
	const most = 100
	uses := func(l lit) int { return len(e.occurs[l]) + len(e.occurs[l.not()]) }
	for e.compared < len(e.store) && !e.refuted && e.work <= e.limit {
		at := lit(e.compared)
		small := e.clauseAt(at)
		e.compared += 1 + len(small)
		if e.settle(); e.isGone(at) {
			continue
		}
		if rarest := slices.MinFunc(small, func(l, m lit) int { return uses(l) - uses(m) }); uses(rarest) <= most {
			e.markAll(small, true)
			for _, other := range e.clausesOfBit(rarest) {
				if other != at && int(e.store[other]) >= len(small) {
					e.subsume(len(small), other)
				}
			}
			e.markAll(small, false)
		}
	}
}

// subsume compares the marked clause, of so many lits, with another.
func (e *eliminator) subsume(marked int, other lit) {
	same, opposite := 0, -1
	for k, l := range e.clauseAt(other) {
		if e.inClause[l] {
			same++
		} else if e.inClause[l.not()] {
			opposite = k
		}
	}
	if same == marked {
		e.drop(other)
	} else if same == marked-1 && opposite >= 0 {
		shorter := slices.Delete(append(e.resolved[:0], e.drop(other)...), opposite, opposite+1)
		e.proof.add(shorter)
		e.keep(shorter)
	}
}

// resolveAway replaces the clauses of a bit by their resolvents, if those are no more.
func (e *eliminator) resolveAway(l lit) {
	with, without := e.clausesOf(l), e.clausesOf(l.not())
	if e.value[l] != 0 || len(with)*len(without) > 400 || !e.resolve(l, with, without) {
		return
	}
	e.gone[l.bit()], e.bits = true, e.bits+1
	for _, at := range with {
		e.drop(at)
		e.needs = append(e.needs, need{l, at})
	}
	for _, at := range without {
		e.drop(at)
	}
	for rest := e.resolved; len(rest) > 0; rest = rest[1+rest[0]:] {
		e.proof.add(rest[1:][:rest[0]])
		e.keep(rest[1:][:rest[0]])
	}
}

// resolve puts the resolvents into resolved, each after its length. It reports false if one is
// long, or they outnumber the clauses themselves.
func (e *eliminator) resolve(l lit, with, without []lit) (few bool) {
	const longest = 20
	resolved, room := e.resolved[:0], len(with)+len(without)
	for i := 0; i < len(with) && room >= 0; i++ {
		first := e.clauseAt(with[i])
		e.markAll(first, true)
	next:
		for j := 0; j < len(without) && room >= 0; j++ {
			e.work += 4
			start := len(resolved)
			resolved = append(resolved, 0)
			for _, m := range e.clauseAt(without[j]) {
				if m != l.not() && e.inClause[m.not()] {
					resolved = resolved[:start]
					continue next
				} else if m != l.not() && !e.inClause[m] {
					resolved = append(resolved, m)
				}
			}
			for _, m := range first {
				if m != l {
					resolved = append(resolved, m)
				}
			}
			if resolved[start], room = lit(len(resolved)-start-1), room-1; resolved[start] > longest {
				room = -1
			}
		}
		e.markAll(first, false)
	}
	e.resolved = resolved
	return room >= 0
}

// restoreEliminated gives the bits that are gone their values, once all others have theirs.
// Each is set only if one of its clauses needs that.
func (s *solver) restoreEliminated() {
	for b, gone := range s.gone {
		if gone {
			s.value[2*b], s.value[2*b+1] = -1, 1
		}
	}
	for _, n := range slices.Backward(s.eliminated.needs) {
		if !slices.ContainsFunc(s.eliminated.clauseAt(n.clause), func(m lit) bool { return s.value[m] > 0 }) {
			s.value[n.lit], s.value[n.lit.not()] = 1, -1
		}
	}
}
