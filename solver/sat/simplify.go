package sat

import (
	"slices"

	"tricolor/solver/internal/instance/formula"
	"tricolor/solver/internal/show/formulas"
	"tricolor/solver/trace"
)

// simplifier keeps the counts that find unit clauses and pure literals in linear time.
type simplifier struct {
	*formula.Formula
	uses      []int32 // how many open clauses hold each literal
	width     []int32 // the open literals of each clause
	satisfied []bool
	units     []literal // literals that are all that is left of a clause
	pure      []literal // literals whose negation is in no open clause
}

// simplify settles pinned variables, unit clauses and pure literals. It reports
// false if that leaves a clause false.
func simplify(f *formula.Formula) bool {
	clauses := len(f.Input.Clauses)
	s := &simplifier{Formula: f, uses: make([]int32, 2*len(f.Chosen))}
	s.survey()
	if len(f.Input.Pins)+len(s.units)+len(s.pure) == 0 {
		return true
	}
	s.width, s.satisfied = make([]int32, clauses), make([]bool, clauses)
	s.Holders.Fill(len(s.uses), func(add func(key, value int32)) {
		for i := range clauses {
			for _, l := range f.Clause(i) {
				add(l, int32(i))
			}
		}
	})
	for i := range clauses {
		s.width[i] = int32(len(f.Clause(i)))
	}
	possible := s.settle(trace.Forced, "pins", f.Pins())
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

// survey fills uses, units and pure for the whole formula.
func (s *simplifier) survey() {
	for _, l := range s.Literals {
		s.uses[l]++
	}
	for i := range s.Input.Clauses {
		if clause := s.Clause(i); len(clause) == 1 {
			s.units = append(s.units, clause[0])
		}
	}
	for l := range literal(len(s.uses)) {
		if s.uses[formula.Not(l)] == 0 {
			s.pure = append(s.pure, l)
		}
	}
}

// settle makes a round of those literals whose variables are still open.
func (s *simplifier) settle(rule trace.Rule, subcase string, literals []literal) bool {
	r := formula.Round{Rule: rule, Case: subcase, From: len(s.Settled), Long: s.Long}
	for _, l := range literals {
		if s.Open(formula.Var(l)) {
			s.Settle(l)
			s.Run.Count(rule)
			s.satisfy(l)
		}
	}
	if r.To = len(s.Settled); r.To == r.From {
		return true
	}
	s.Rounds = append(s.Rounds, r)
	for next := r.From; next < r.To; next++ {
		for _, i := range s.Holders.Of(formula.Not(s.Settled[next])) {
			if !s.satisfied[i] && !s.shorten(int(i)) {
				r.To = next + 1
				formulas.Refutation(s.Formula, r, int(i))
				return false
			}
		}
	}
	formulas.Round(s.Formula, r)
	return true
}

func (s *simplifier) satisfy(made literal) {
	for _, i := range s.Holders.Of(made) {
		if s.satisfied[i] {
			continue
		}
		if s.satisfied[i] = true; s.width[i] > 2 {
			s.Long--
		}
		for _, l := range s.Clause(int(i)) {
			if s.uses[l]--; s.uses[l] == 0 {
				s.pure = append(s.pure, formula.Not(l))
			}
		}
	}
}

// shorten takes a false literal from a clause, and reports whether any are left.
func (s *simplifier) shorten(clause int) bool {
	switch s.width[clause]--; s.width[clause] {
	case 2:
		s.Long--
	case 1:
		if i := slices.IndexFunc(s.Clause(clause), func(l literal) bool { return s.Open(formula.Var(l)) }); i >= 0 {
			s.units = append(s.units, s.Clause(clause)[i])
		}
	}
	return s.width[clause] > 0
}
