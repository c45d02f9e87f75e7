// Package tiny decides whether a small graph is 3-colorable straight from its line of
// graph6. It is for batches of millions, where setting up the solver would take far
// longer than the search. It is plain backtracking on bit masks, and none of the paper.
package tiny

import (
	"math/bits"

	"tricolor/solver/problem"
)

const (
	// mostVertices is the largest order that graph6 writes in one byte.
	mostVertices = 62
	// budget is how many vertices may be colored, in all branches, before the search
	// gives up. It keeps the time spent here constant, and so the solver's bound.
	budget = 2000
	bias   = '?' // of graph6's bytes
)

type search struct {
	neighbors [64]uint64
	classes   [3]uint64 // the vertices of each color, once a coloring is found
	left      int       // of the budget
}

// Decide returns the status of the graph on a line of graph6, without its line end. It
// returns Unknown if the search is too long, or the line is anything but a valid small graph.
func Decide(line []byte) problem.Status {
	s := search{left: budget}
	all, ok := s.read(line)
	switch {
	case !ok:
	case s.color(all, 0, 0, 0):
		if s.isColoring(all) {
			return problem.Solved
		}
	case s.left >= 0:
		return problem.Unsolvable
	}
	return problem.Unknown
}

// read takes the upper triangle of the adjacency matrix, column by column, and returns the set of vertices.
func (s *search) read(line []byte) (all uint64, ok bool) {
	if len(line) == 0 {
		return 0, false
	}
	n := int(line[0]) - bias
	if n < 0 || n > mostVertices || len(line) != 1+(n*(n-1)/2+5)/6 {
		return 0, false
	}
	v, columnStart := 1, 0
	for i, c := range line[1:] {
		if c -= bias; c > 63 {
			return 0, false
		}
		for rest := bits.Reverse8(c) >> 2; rest != 0; rest &= rest - 1 {
			at := 6*i + bits.TrailingZeros8(rest)
			for at >= columnStart+v {
				columnStart, v = columnStart+v, v+1
			}
			if v >= n { // a bit of the padding
				return 0, false
			}
			u := at - columnStart
			s.neighbors[u] |= 1 << v
			s.neighbors[v] |= 1 << u
		}
	}
	return 1<<n - 1, true
}

// color colors the open vertices, of which r, g and b have a neighbor of that color.
// It takes a vertex with the fewest colors left.
func (s *search) color(open, r, g, b uint64) bool {
	if open == 0 {
		return true
	}
	r, g, b = r&open, g&open, b&open
	if s.left--; s.left < 0 || r&g&b != 0 {
		return false
	}
	choices := r&g | r&b | g&b
	if choices == 0 {
		choices = r | g | b
	}
	if choices == 0 {
		choices = open
	}
	v := bits.TrailingZeros64(choices)
	bit, near := uint64(1)<<v, s.neighbors[v]
	// Two colors that are barred from the same vertices are interchangeable, so one is tried.
	switch open &^= bit; {
	case r&bit == 0 && s.color(open, r|near, g, b):
		s.classes[0] |= bit
	case g&bit == 0 && g != r && s.color(open, r, g|near, b):
		s.classes[1] |= bit
	case b&bit == 0 && b != r && b != g && s.color(open, r, g, b|near):
		s.classes[2] |= bit
	default:
		return false
	}
	return true
}

// isColoring checks that every vertex has a color, and that no edge lies within one.
func (s *search) isColoring(all uint64) bool {
	for _, class := range s.classes {
		for rest := class; rest != 0; rest &= rest - 1 {
			if s.neighbors[bits.TrailingZeros64(rest)]&class != 0 {
				return false
			}
		}
	}
	return s.classes[0]|s.classes[1]|s.classes[2] == all
}
