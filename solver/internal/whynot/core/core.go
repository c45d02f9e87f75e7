// Package core finds a minimal unsolvable part of an instance. The rules of an
// instance, of which a part keeps some, are its edges, constraints or clauses.
package core

import (
	"slices"

	"tricolor/solver/internal/memory/stack"
	"tricolor/solver/problem"
)

// Decider returns a solution of an instance, or nil if it has none. If it could
// not decide, it reports false.
type Decider func(in *problem.Instance) (values []string, decided bool)

// Minimal returns, in order, rules that have no solution together but have one
// without any of them. Loops are ignored. The result means nothing if decide gave up.
//
// It drops rules in blocks that double while the rest stays unsolvable and halve
// when it does not, and each solution that it meets proves further rules needed.
func Minimal(in *problem.Instance, decide Decider) (rules []int, solvable bool) {
	s := newShrinker(in)
	rules = s.looseFirst()
	if values, decided := decide(s.part(rules).Instance); values != nil || !decided {
		return nil, decided
	}
	for block := len(rules) / 2; ; {
		open := slices.DeleteFunc(slices.Clone(rules), func(rule int) bool { return s.needed[rule] })
		if len(open) == 0 {
			slices.Sort(rules)
			return rules, false
		}
		open = open[:max(1, min(block, len(open)))]
		s.setKept(open, false)
		rest := slices.DeleteFunc(slices.Clone(rules), func(rule int) bool { return !s.kept[rule] })
		p := s.part(rest)
		values, decided := decide(p.Instance)
		switch {
		case !decided:
			return nil, false
		case values == nil:
			rules, block = rest, 2*len(open)
		default:
			s.setKept(open, true)
			block = len(open) / 2
			if len(open) == 1 {
				clear(s.visited)
				s.rotate(open[0], p.lift(in, values))
			}
		}
	}
}

type shrinker struct {
	in           *problem.Instance
	touches      [][]int // the vertices or variables of each rule
	rulesAt      [][]int // the reverse
	kept, needed []bool
	visited      []bool // by the current rotation
	guard        stack.Guard
}

func newShrinker(in *problem.Instance) *shrinker {
	var n int
	switch in.Kind {
	case problem.CSP:
		n = len(in.Constraints)
	case problem.SAT:
		n = len(in.Clauses)
	default:
		n = len(in.Edges)
	}
	s := &shrinker{
		in: in, touches: make([][]int, n), rulesAt: make([][]int, len(in.Names)),
		kept: make([]bool, n), needed: make([]bool, n), visited: make([]bool, n),
	}
	for rule := range n {
		s.touches[rule] = Touches(in, rule)
		if s.kept[rule] = !in.Kind.IsGraph() || len(s.touches[rule]) == 2; s.kept[rule] {
			for _, v := range s.touches[rule] {
				s.rulesAt[v] = append(s.rulesAt[v], rule)
			}
		}
	}
	return s
}

// Touches returns the distinct vertices or variables of a rule.
func Touches(in *problem.Instance, rule int) []int {
	var touched []int
	switch in.Kind {
	case problem.CSP:
		for _, c := range in.Constraints[rule] {
			touched = append(touched, c.Var)
		}
	case problem.SAT:
		for _, literal := range in.Clauses[rule] {
			touched = append(touched, max(literal, -literal)-1)
		}
	default:
		touched = append(touched, in.Edges[rule][:]...)
	}
	slices.Sort(touched)
	return slices.Compact(touched)
}

func (s *shrinker) setKept(rules []int, kept bool) {
	for _, rule := range rules {
		s.kept[rule] = kept
	}
}

// looseFirst orders the rules as they fall away when the vertex or variable with
// the fewest left is removed again and again. Dropping them in that order leaves
// the densest part, which tends to be small.
func (s *shrinker) looseFirst() []int {
	left, buckets := make([]int, len(s.rulesAt)), make([][]int, len(s.kept)+1)
	for v, rules := range s.rulesAt {
		left[v] = len(rules)
		buckets[left[v]] = append(buckets[left[v]], v)
	}
	var order []int
	gone := make([]bool, len(s.kept))
	for d := 1; d < len(buckets); d++ {
		if len(buckets[d]) == 0 {
			continue
		}
		v := buckets[d][len(buckets[d])-1]
		buckets[d] = buckets[d][:len(buckets[d])-1]
		for _, rule := range s.rulesAt[v] {
			if gone[rule] {
				continue
			}
			gone[rule], order = true, append(order, rule)
			for _, w := range s.touches[rule] {
				if left[w]--; w != v {
					buckets[left[w]] = append(buckets[left[w]], w)
					d = min(d, left[w])
				}
			}
		}
		d = max(d, 1) - 1
	}
	return order
}
