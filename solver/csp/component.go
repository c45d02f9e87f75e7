package csp

import (
	"math/bits"
	"slices"

	"tricolor/solver/internal/instance/matrix"
)

// smallComponent is a connected set of pairs with no constraint to any other
// pair, which lies within four variables. Lemmas 15 and 18 solve it by brute force.
type smallComponent struct {
	pairs     []pair
	variables []variable
	// coloring[s] colors the subset s of the variables from the component, if
	// colorable has bit s. It has noPair for the others.
	coloring  [1 << slots][slots]pair
	colorable uint32

	variableSpace [slots]variable
}

// find collects the component of p. It reports false unless the component has
// exactly four variables and all its pairs have the degree of p.
func (s *smallComponent) find(in *instance, p pair, c *chooser) bool {
	s.pairs, s.variables = append(s.pairs[:0], p), append(s.variableSpace[:0], p.Variable())
	for i := 0; i < len(s.pairs); i++ {
		if c.degree(s.pairs[i]) != c.degree(p) {
			return false
		}
		for q := range in.Neighbors(s.pairs[i]) {
			if !slices.Contains(s.variables, q.Variable()) {
				if len(s.variables) == slots {
					return false
				}
				s.variables = append(s.variables, q.Variable())
			}
			if !slices.Contains(s.pairs, q) {
				s.pairs = append(s.pairs, q)
			}
		}
	}
	if len(s.variables) < slots {
		return false
	}
	s.colorable = 0
	s.extend(in, 0, 0, [slots]pair{noPair, noPair, noPair, noPair})
	return true
}

// extend tries every way to color or skip the variables from the ith on.
func (s *smallComponent) extend(in *instance, i int, subset uint, coloring [slots]pair) {
	if i == slots {
		if s.colorable>>subset&1 == 0 {
			s.colorable |= 1 << subset
			s.coloring[subset] = coloring
		}
		return
	}
	s.extend(in, i+1, subset, coloring)
	for _, p := range s.pairs {
		fits := p.Variable() == s.variables[i]
		for _, q := range coloring[:i] {
			fits = fits && (q == noPair || !in.Constrains(p, q))
		}
		if fits {
			coloring[i] = p
			s.extend(in, i+1, subset|1<<i, coloring)
		}
	}
}

const allFour = 1<<slots - 1

func (s *smallComponent) colorsAll() bool { return s.colorable>>allFour&1 != 0 }

func (s *smallComponent) isMaximal(subset uint) bool {
	for missing := allFour &^ subset; missing != 0; missing &= missing - 1 {
		if s.colorable>>(subset|1<<bits.TrailingZeros(missing))&1 != 0 {
			return false
		}
	}
	return s.colorable>>subset&1 != 0
}

// branch adds a child for each maximal set of variables that the component can
// color. The variables that a solution colors from it lie in one of these sets,
// and recoloring that set disturbs nothing.
func (s *smallComponent) branch(b *branching) {
	for subset := uint(allFour); subset > 0; subset-- {
		if !s.isMaximal(subset) {
			continue
		}
		b.Child()
		for _, p := range s.coloring[subset] {
			if p != noPair {
				b.Use(p)
			}
		}
	}
}

// merger is for a component that can color any three of its variables, each of
// which has one color outside it.
func (s *smallComponent) merger(in *instance) matrix.Merger {
	var m matrix.Merger
	for i, v := range s.variables {
		for p := range in.Colors(v) {
			if !slices.Contains(s.pairs, p) {
				m.Outside[i] = p
			}
		}
		others := s.coloring[allFour&^(1<<i)]
		copy(m.Inside[i][:i], others[:i])
		copy(m.Inside[i][i:], others[i+1:])
	}
	return m
}
