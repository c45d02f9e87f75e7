package learn

// analysis is the memory for turning a conflict into a clause.
type analysis struct {
	marks  []mark
	marked []int32
	clause []lit
	pair   [2]lit
	// levelSeen has, for each level, the last conflict whose clause had a lit of it.
	levelSeen []lit
}

type mark uint8

const (
	unmarked mark = iota
	implied       // the lit is in the clause, or follows from those that are
	needed        // it does not follow from them
)

func (a *analysis) mark(bit int, m mark) {
	a.marks[bit] = m
	a.marked = append(a.marked, int32(bit))
}

// analyze resolves a false clause with the reasons of its lits until just one is
// from the last guess. It returns that clause, with this lit first and the next
// most recent second, and its glue.
func (s *solver) analyze(conflict []lit) (clause []lit, glue int) {
	a, level := &s.analysis, s.level()
	clause = a.clause[:0]
	clause = append(clause, 0) // a place for the lit of the last guess
	for next, open := len(s.trail)-1, 0; ; next-- {
		for _, l := range conflict {
			if b := l.bit(); a.marks[b] == unmarked && s.causes[b].level > 0 {
				a.mark(b, implied)
				s.order.bump(b)
				if s.causes[b].level == level {
					open++
				} else {
					clause = append(clause, l)
				}
			}
		}
		for a.marks[s.trail[next].bit()] == unmarked {
			next--
		}
		l := s.trail[next]
		if open--; open == 0 {
			clause[0] = l.not()
			break
		}
		if why := s.causes[l.bit()].reason; why >= 0 {
			conflict = s.use(why)[1:]
		} else {
			a.pair[0] = lit(^why)
			conflict = a.pair[:1]
		}
	}
	glue = s.stampLevels(clause)
	clause = s.shorten(clause)
	s.work += 4 * int64(len(a.marked))
	for _, b := range a.marked {
		a.marks[b] = unmarked
	}
	a.clause, a.marked = clause, a.marked[:0]
	return clause, glue
}

// stampLevels notes the levels of a clause's lits, and counts them.
func (s *solver) stampLevels(clause []lit) (levels int) {
	a := &s.analysis
	for len(a.levelSeen) <= len(s.guesses) {
		a.levelSeen = append(a.levelSeen, 0)
	}
	for _, l := range clause {
		if level := s.causes[l.bit()].level; a.levelSeen[level] != s.now {
			a.levelSeen[level] = s.now
			levels++
		}
	}
	return levels
}

// shorten drops the lits that follow from the others, and puts the most recent of
// the rest second.
func (s *solver) shorten(clause []lit) []lit {
	kept := clause[:1]
	for _, l := range clause[1:] {
		if s.follows(l.bit(), 0) {
			continue
		}
		kept = append(kept, l)
		if s.causes[l.bit()].level > s.causes[kept[1].bit()].level {
			kept[1], kept[len(kept)-1] = l, kept[1]
		}
	}
	return kept
}

// follows reports whether the lits of the clause force the value of a bit.
func (s *solver) follows(bit, depth int) bool {
	const deepest = 100
	a, why := &s.analysis, s.causes[bit].reason
	if why == guessed || depth > deepest {
		return false
	}
	pair := [1]lit{lit(^why)}
	others := pair[:]
	if why >= 0 {
		others = s.lits(why)[1:]
	}
	for _, l := range others {
		b := l.bit()
		level := s.causes[b].level
		if a.marks[b] == implied || level == 0 {
			continue
		}
		if a.marks[b] == needed || a.levelSeen[level] != s.now {
			return false
		}
		if !s.follows(b, depth+1) {
			a.mark(b, needed)
			return false
		}
		a.mark(b, implied)
	}
	return true
}

// learn adds the clause of a conflict, at its backLevel, and assigns the lit that
// it forces there.
func (s *solver) learn(clause []lit, glue int) {
	s.proof.add(clause)
	switch len(clause) {
	case 1:
		s.assign(clause[0], guessed)
	case 2:
		s.addPair(clause[0], clause[1])
		s.assign(clause[0], byPair(clause[1]))
	default:
		at := s.store(clause, glue)
		s.watch(at)
		s.assign(clause[0], at)
	}
}

// backLevel is how many guesses stay in force when a clause is learned.
func (s *solver) backLevel(clause []lit) int32 {
	if len(clause) == 1 {
		return 0
	}
	return s.causes[clause[1].bit()].level
}
