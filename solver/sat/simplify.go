package sat

import (
	"slices"

	"tricolor/solver/internal/memory/groups"
	"tricolor/solver/trace"
)

// simplifier keeps the counts that find unit clauses and pure literals in linear time.
type simplifier struct {
	*formula
	holders   groups.Groups // the clauses that hold each literal
	uses      []int32       // how many of them are open
	width     []int32       // the open literals of each clause
	satisfied []bool
	units     []literal // literals that are all that is left of a clause
	pure      []literal // literals whose negation is in no open clause
}

// simplify settles pinned variables, unit clauses and pure literals. It reports
// false if that leaves a clause false. If it leaves so many long ones, a descent
// may settle the rest.
func (f *formula) simplify(descendFrom int) bool {
	clauses := len(f.in.Clauses)
	s := &simplifier{formula: f, uses: make([]int32, 2*len(f.chosen))}
	if s.survey(); len(f.in.Pins)+len(s.units)+len(s.pure) == 0 && f.long < descendFrom {
		return true
	}
	s.width, s.satisfied = make([]int32, clauses), make([]bool, clauses)
	s.holders.Fill(len(s.uses), func(add func(key, value int32)) {
		for i := range clauses {
			for _, l := range f.clause(i) {
				add(l, int32(i))
			}
		}
	})
	for i := range clauses {
		s.width[i] = int32(len(f.clause(i)))
	}
	possible := s.settle(trace.Forced, "pins", f.pins())
	for possible && len(s.units) > 0 {
		units := s.units
		s.units = nil
		possible = s.settle(trace.Forced, "unit", units)
	}
	for possible && len(s.pure) > 0 {
		pure := s.pure
		s.pure = nil
		possible = s.settle(trace.Lemma5, "pure", pure)
	}
	if possible && f.long >= descendFrom && !s.settle(trace.LookAhead, "descent", s.descend()) {
		panic("sat: a descent left a clause false")
	}
	return possible
}

// survey fills uses, units and pure for the whole formula.
func (s *simplifier) survey() {
	for _, l := range s.literals {
		s.uses[l]++
	}
	for i := range s.in.Clauses {
		if clause := s.clause(i); len(clause) == 1 {
			s.units = append(s.units, clause[0])
		}
	}
	for l := range literal(len(s.uses)) {
		if s.uses[l^1] == 0 {
			s.pure = append(s.pure, l)
		}
	}
}

// settle makes a round of those literals whose variables are still open.
func (s *simplifier) settle(rule trace.Rule, subcase string, literals []literal) bool {
	r := round{rule: rule, subcase: subcase, long: s.long}
	for _, l := range literals {
		if s.round[l/2] == never {
			s.round[l/2], s.chosen[l/2] = int32(len(s.rounds)), l
			r.literals = append(r.literals, l)
			s.run.Count(rule)
			s.satisfy(l)
		}
	}
	if len(r.literals) == 0 {
		return true
	}
	s.rounds = append(s.rounds, r)
	s.showRound()
	for _, l := range r.literals {
		for _, i := range s.holders.Of(l ^ 1) {
			if !s.satisfied[i] && !s.shorten(int(i)) {
				s.showFalseClause(int(i))
				return false
			}
		}
	}
	return true
}

func (s *simplifier) satisfy(made literal) {
	for _, i := range s.holders.Of(made) {
		if s.satisfied[i] {
			continue
		}
		if s.satisfied[i] = true; s.width[i] > 2 {
			s.long--
		}
		for _, l := range s.clause(int(i)) {
			if s.uses[l]--; s.uses[l] == 0 {
				s.pure = append(s.pure, l^1)
			}
		}
	}
}

// shorten takes a false literal from a clause, and reports whether any are left.
func (s *simplifier) shorten(clause int) bool {
	switch s.width[clause]--; s.width[clause] {
	case 2:
		s.long--
	case 1:
		if i := slices.IndexFunc(s.clause(clause), func(l literal) bool { return s.round[l/2] == never }); i >= 0 {
			s.units = append(s.units, s.clause(clause)[i])
		}
	}
	return s.width[clause] > 0
}
