package learn

import (
	"iter"
	"slices"
)

// clauses holds those of three lits or more. Each is watched at its first two: it
// needs a look only when one of them becomes false.
type clauses struct {
	// arena has each clause as a header and its lits. The given ones come first, and
	// end at given.
	arena   []lit
	given   int
	learned int
	watches [][]watch
	// now stamps a clause when it takes part in a conflict.
	now lit
}

// A header has the clause's length, its glue, and when it was last used. The glue is
// how many guesses its lits went back to when it was learned, or 0 if it was given.
const (
	glueAt     = 1
	usedAt     = 2
	headerSize = 3
)

type watch struct {
	clause uint32
	// blocker is another lit of the clause. While it holds, the clause needs no look.
	blocker lit
}

func (c *clauses) store(clause []lit, glue int) reason {
	at := len(c.arena)
	c.arena = append(append(c.arena, lit(len(clause)), lit(glue), c.now), clause...)
	if glue == 0 {
		c.given = len(c.arena)
	} else {
		c.learned++
	}
	return reason(at)
}

func (c *clauses) lits(at reason) []lit { return c.arena[at+headerSize:][:c.arena[at]] }

// use returns the lits of a clause that takes part in a conflict.
func (c *clauses) use(at reason) []lit {
	c.arena[at+usedAt] = c.now
	return c.lits(at)
}

func (c *clauses) watch(at reason) {
	clause := c.lits(at)
	c.watches[clause[0]] = append(c.watches[clause[0]], watch{uint32(at), clause[1]})
	c.watches[clause[1]] = append(c.watches[clause[1]], watch{uint32(at), clause[0]})
}

// from yields the places of the clauses from one on.
func (c *clauses) from(start int) iter.Seq[reason] {
	return func(yield func(reason) bool) {
		for at := start; at < len(c.arena); {
			end := at + headerSize + int(c.arena[at])
			if !yield(reason(at)) {
				return
			}
			at = end
		}
	}
}

// forget drops the half of the learned clauses that seems least useful, and any
// that is always true. No guess may be in force.
func (s *solver) forget() {
	s.proof.fix(s.trail)
	var scores []float32
	// The higher its glue and the longer it has gone unused, the worse a clause is.
	score := func(at reason) float32 {
		const keptForGood, grace = 2, 300
		glue := float32(s.arena[at+glueAt])
		if glue <= keptForGood {
			return 0
		}
		return glue * glue * float32(s.now-s.arena[at+usedAt]+grace)
	}
	for at := range s.from(s.given) {
		scores = append(scores, score(at))
	}
	slices.Sort(scores)
	worstKept, end := scores[len(scores)/2], s.given
	s.learned = 0
	for at := range s.from(s.given) {
		clause := s.lits(at)
		if score(at) > worstKept || slices.ContainsFunc(clause, func(l lit) bool { return s.value[l] > 0 }) {
			s.proof.remove(clause)
			continue
		}
		end += copy(s.arena[end:], s.arena[at:][:headerSize+len(clause)])
		s.learned++
	}
	s.arena = s.arena[:end]
	for l, watches := range s.watches {
		s.watches[l] = watches[:0]
	}
	for at := range s.from(0) {
		s.watch(at)
	}
	s.work += int64(len(s.arena))
}
