package oracle

import (
	"slices"

	"tricolor/solver/problem"
)

// DPLL decides the direct encoding by unit propagation and branching on a
// shortest clause. It reaches instances several times as large as BruteForce does.
func DPLL(in *problem.Instance) bool {
	variables, clauses := CNF(in)
	s := &dpll{clauses: clauses, items: in.Items(), offset: variables, holds: make([]bool, 2*variables+1), uses: make([][]int, 2*variables+1)}
	for i, clause := range clauses {
		for _, l := range clause {
			s.uses[s.offset+l] = append(s.uses[s.offset+l], i)
		}
	}
	for _, clause := range clauses {
		if len(clause) == 0 || len(clause) == 1 && !s.assume(clause[0]) {
			return false
		}
	}
	return s.search()
}

type dpll struct {
	clauses [][]int
	items   int // the first so many clauses give each item a color
	offset  int
	holds   []bool
	uses    [][]int
	trail   []int
}

// open counts the open literals of a clause and returns one. The count is -1 if it is satisfied.
func (s *dpll) open(clause []int) (count, literal int) {
	for _, l := range clause {
		if s.holds[s.offset+l] {
			return -1, 0
		}
		if !s.holds[s.offset-l] {
			count, literal = count+1, l
		}
	}
	return count, literal
}

func (s *dpll) assume(literal int) bool {
	if s.holds[s.offset+literal] || s.holds[s.offset-literal] {
		return s.holds[s.offset+literal]
	}
	s.holds[s.offset+literal], s.trail = true, append(s.trail, literal)
	return !slices.ContainsFunc(s.uses[s.offset-literal], func(i int) bool {
		count, last := s.open(s.clauses[i])
		return count == 0 || count == 1 && !s.assume(last)
	})
}

// search stops once every item has a color. The other clauses have only negative
// literals, so setting all that is open to false satisfies them.
func (s *dpll) search() bool {
	fewest, branch := 0, 0
	for _, clause := range s.clauses[:s.items] {
		count, l := s.open(clause)
		if count > 0 && (branch == 0 || count < fewest || count == fewest && len(s.uses[s.offset-l]) > len(s.uses[s.offset-branch])) {
			fewest, branch = count, l
		}
	}
	if branch == 0 {
		return true
	}
	start := len(s.trail)
	for _, literal := range []int{branch, -branch} {
		if s.assume(literal) && s.search() {
			return true
		}
		for _, l := range s.trail[start:] {
			s.holds[s.offset+l] = false
		}
		s.trail = s.trail[:start]
	}
	return false
}
