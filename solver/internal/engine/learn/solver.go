package learn

import (
	"math"
)

// solver is the state of the search: a partial assignment, and the clauses.
type solver struct {
	// value is 1 for a lit that holds, -1 for its negation, and otherwise 0.
	value []int8
	// causes says, for each bit that is assigned, when and why.
	causes []cause
	// trail lists the lits that hold, oldest first, of which propagated have been
	// followed up. guesses has the index in it of each decision.
	trail      []lit
	propagated int
	guesses    []int32

	// implies lists, for each lit, those that it forces through a clause of two.
	implies [][]lit
	clauses
	order    order
	analysis analysis
	// phase is the value that each bit had last.
	phase []int8
	// gone has the bits that were eliminated, and eliminated says how.
	gone       []bool
	eliminated eliminated
	// refuted says that the empty clause follows.
	refuted bool

	// work counts the clauses that were looked at.
	work  int64
	proof *proof
}

type cause struct {
	level  int32
	reason reason
}

// A reason is the clause that forced a lit: a long one by its place in the arena,
// or one of two by the complement of its other lit.
type reason int32

const guessed reason = math.MinInt32

func byPair(other lit) reason { return ^reason(other) }

func newSolver(f *formula, p *proof) *solver {
	s := &solver{
		value: make([]int8, 2*f.bits), causes: make([]cause, f.bits), trail: make([]lit, 0, f.bits),
		phase: make([]int8, f.bits), gone: make([]bool, f.bits), proof: p,
	}
	s.analysis.marks = make([]mark, f.bits)
	for _, l := range f.settled {
		s.assign(l, guessed)
	}
	s.load(f)
	s.order.start(f, s.implies)
	return s
}

// load adds the clauses of a formula. Their lists are cut from a few blocks of memory, with
// room for the eliminator to list every clause of a lit where its implications are.
func (s *solver) load(f *formula) {
	inAll, inLong := make([]int32, len(s.value)), make([]int32, len(s.value))
	for v := range f.variables() {
		choices := f.choicesOf(v)
		for i := 0; i < len(choices) && !isBoolean(choices); i++ {
			if inLong[choices[i]]++; f.isExclusive(choices) {
				inAll[choices[i]] += int32(len(choices) - 1)
			}
		}
	}
	for _, p := range f.pairs {
		inAll[p[0]]++
		inAll[p[1]]++
	}
	for _, c := range f.nogoods.lits {
		inLong[c.not()]++
	}
	for _, c := range f.covers.lits {
		inLong[c]++
	}
	words := headerSize * (f.variables() + f.nogoods.count() + f.covers.count())
	for l, n := range inLong {
		inAll[l^1] += n
		words += int(n)
	}
	s.implies, s.clauses = carve[lit](inAll), clauses{arena: make([]lit, 0, words), watches: carve[watch](inLong)}
	s.addExclusions(f)
	for _, p := range f.pairs {
		s.addPair(p[0].not(), p[1].not())
	}
	for clause := range f.otherClauses() {
		s.addGiven(clause)
	}
}

// addExclusions keeps each variable from taking two colors.
func (s *solver) addExclusions(f *formula) {
	for v := range f.variables() {
		for i, choices := 0, f.choicesOf(v); i < len(choices) && f.isExclusive(choices); i++ {
			for _, other := range choices[:i] {
				if !s.gone[other.bit()] && !s.gone[choices[i].bit()] {
					s.addPair(choices[i].not(), other.not())
				}
			}
		}
	}
}

// carve returns empty lists with the given capacities.
func carve[E any](room []int32) [][]E {
	total := 0
	for _, n := range room {
		total += int(n)
	}
	lists, block := make([][]E, len(room)), make([]E, total)
	for i, n := range room {
		lists[i], block = block[:0:n], block[n:]
	}
	return lists
}

func (s *solver) addPair(a, b lit) {
	s.implies[a.not()] = append(s.implies[a.not()], b)
	s.implies[b.not()] = append(s.implies[b.not()], a)
}

// addGiven adds a clause that is never forgotten. Propagation must then start over.
func (s *solver) addGiven(clause []lit) {
	switch {
	case len(clause) == 0, len(clause) == 1 && s.value[clause[0]] < 0:
		s.refuted = true
	case len(clause) == 1 && s.value[clause[0]] == 0:
		s.assign(clause[0], guessed)
	case len(clause) == 2:
		s.addPair(clause[0], clause[1])
	case len(clause) > 2:
		s.watch(s.store(clause, 0))
	}
}

func (s *solver) level() int32 { return int32(len(s.guesses)) }

func (s *solver) assign(l lit, why reason) {
	s.value[l], s.value[l.not()] = 1, -1
	s.causes[l.bit()] = cause{s.level(), why}
	s.trail = append(s.trail, l)
}

func (s *solver) guess(l lit) {
	s.guesses = append(s.guesses, int32(len(s.trail)))
	s.assign(l, guessed)
}

// backtrack takes back all but the first few guesses.
func (s *solver) backtrack(level int32) {
	if s.level() <= level {
		return
	}
	keep := int(s.guesses[level])
	for _, l := range s.trail[keep:] {
		s.value[l], s.value[l.not()] = 0, 0
		s.phase[l.bit()] = 1 - 2*int8(l&1)
		s.order.restore(l.bit())
	}
	s.trail, s.propagated, s.guesses = s.trail[:keep], keep, s.guesses[:level]
}

// propagate assigns all that the clauses force. It returns a clause that has become
// false, if there is one.
func (s *solver) propagate() (conflict []lit) {
	value, arena := s.value, s.arena
	for pairsDone := s.propagated; s.propagated < len(s.trail); s.propagated++ {
		// Clauses of two go first, as they are cheap and make short reasons.
		for ; pairsDone < len(s.trail); pairsDone++ {
			l := s.trail[pairsDone]
			for _, forced := range s.implies[l] {
				if v := value[forced]; v == 0 {
					s.assign(forced, byPair(l.not()))
				} else if v < 0 {
					s.analysis.pair = [2]lit{forced, l.not()}
					return s.analysis.pair[:]
				}
			}
		}
		falsified := s.trail[s.propagated].not()
		watches, kept := s.watches[falsified], 0
		s.work += int64(len(watches)) + 4
	next:
		for i, w := range watches {
			if value[w.blocker] > 0 {
				watches[kept] = w
				kept++
				continue
			}
			clause := arena[w.clause+headerSize:][:arena[w.clause]]
			other := clause[0] ^ clause[1] ^ falsified
			if w.blocker = other; value[other] <= 0 {
				for k := 2; k < len(clause); k++ {
					if l := clause[k]; value[l] >= 0 {
						clause[0], clause[1], clause[k] = other, l, falsified
						s.watches[l] = append(s.watches[l], w)
						continue next
					}
				}
				if value[other] < 0 {
					s.watches[falsified] = append(watches[:kept], watches[i:]...)
					return s.use(reason(w.clause))
				}
				clause[0], clause[1] = other, falsified
				s.assign(other, reason(w.clause))
			}
			watches[kept] = w
			kept++
		}
		if kept < len(watches) {
			s.watches[falsified] = watches[:kept]
		}
	}
	return nil
}
