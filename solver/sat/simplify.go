package sat

import (
	"slices"

	"tricolor/solver/trace"
)

// simplifier keeps the counts that find unit clauses and pure literals in linear time.
type simplifier struct {
	*formula
	holders   [][]int // the clauses that hold each literal
	uses      []int   // how many of them are open
	width     []int   // the open literals of each clause
	satisfied []bool
	units     []int // literals that are all that is left of a clause
	pure      []int // literals whose negation is in no open clause
}

// simplify settles pinned variables, unit clauses and pure literals. It reports
// false if that leaves a clause false.
func (f *formula) simplify() bool {
	s := &simplifier{
		formula: f, holders: make([][]int, 2*len(f.chosen)), uses: make([]int, 2*len(f.chosen)),
		width: make([]int, len(f.clauses)), satisfied: make([]bool, len(f.clauses)),
	}
	for i, clause := range f.clauses {
		for _, l := range clause {
			s.holders[l] = append(s.holders[l], i)
			s.uses[l]++
		}
		if s.width[i] = len(clause); len(clause) == 1 {
			s.units = append(s.units, clause[0])
		}
	}
	for l := range s.uses {
		if s.uses[l^1] == 0 {
			s.pure = append(s.pure, l)
		}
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
	return possible
}

// settle makes a round of those literals whose variables are still open.
func (s *simplifier) settle(rule trace.Rule, subcase string, literals []int) bool {
	r := round{rule: rule, subcase: subcase, long: s.long}
	for _, l := range literals {
		if s.round[l/2] == never {
			s.round[l/2], s.chosen[l/2] = len(s.rounds), l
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
		for _, i := range s.holders[l^1] {
			if !s.satisfied[i] && !s.shorten(i) {
				s.showFalseClause(i)
				return false
			}
		}
	}
	return true
}

func (s *simplifier) satisfy(literal int) {
	for _, i := range s.holders[literal] {
		if s.satisfied[i] {
			continue
		}
		if s.satisfied[i] = true; s.width[i] > 2 {
			s.long--
		}
		for _, l := range s.clauses[i] {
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
		if i := slices.IndexFunc(s.clauses[clause], func(l int) bool { return s.round[l/2] == never }); i >= 0 {
			s.units = append(s.units, s.clauses[clause][i])
		}
	}
	return s.width[clause] > 0
}
