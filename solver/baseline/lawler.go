package baseline

import "slices"

// independentSets lists the maximal independent sets of a graph by the method of
// Bron and Kerbosch with Tomita's pivot, which has at most 3^(n/3) leaves.
type independentSets struct {
	*model
	adjacent [][]int
	chosen   []bool
	covered  []int  // how many chosen vertices each one is or is next to
	passed   []bool // left out of the set by an earlier branch
	queue    []int
}

// lawler looks for a maximal independent set whose complement is bipartite.
func (m *model) lawler() bool {
	n := len(m.color)
	s := &independentSets{model: m, adjacent: m.neighbors(), chosen: make([]bool, n), covered: make([]int, n), passed: make([]bool, n)}
	return s.search()
}

func (s *independentSets) search() bool {
	pivot := s.pivot()
	if pivot == uncolored {
		return s.colorComplement()
	}
	// A maximal set holds the pivot or one of its neighbors.
	branches := slices.DeleteFunc(append([]int{pivot}, s.adjacent[pivot]...), func(v int) bool { return !s.available(v) })
	for _, v := range branches {
		s.choose(v, 1)
		if s.child(s.search) {
			return true
		}
		s.choose(v, -1)
		s.passed[v] = true
	}
	for _, v := range branches {
		s.passed[v] = false
	}
	return false
}

func (s *independentSets) available(v int) bool { return s.covered[v] == 0 && !s.passed[v] }

// pivot returns the uncovered vertex that can be covered in the fewest ways.
func (s *independentSets) pivot() int {
	best, fewest := uncolored, 0
	for v, covered := range s.covered {
		if covered > 0 {
			continue
		}
		ways := 0
		if s.available(v) {
			ways++
		}
		for _, w := range s.adjacent[v] {
			if s.available(w) {
				ways++
			}
		}
		if best == uncolored || ways < fewest {
			best, fewest = v, ways
		}
	}
	return best
}

// choose puts v in the set, or with -1 takes it out.
func (s *independentSets) choose(v, change int) {
	s.chosen[v] = change > 0
	s.covered[v] += change
	for _, w := range s.adjacent[v] {
		s.covered[w] += change
	}
}

// colorComplement gives the set color 2, and tries to give the rest 0 and 1.
func (s *independentSets) colorComplement() bool {
	for v, chosen := range s.chosen {
		if s.color[v] = uncolored; chosen {
			s.color[v] = 2
		}
	}
	for root := range s.color {
		if s.color[root] != uncolored {
			continue
		}
		s.color[root], s.queue = 0, append(s.queue[:0], root)
		for i := 0; i < len(s.queue); i++ {
			v := s.queue[i]
			for _, w := range s.adjacent[v] {
				if s.color[w] == s.color[v] {
					return false
				}
				if s.color[w] == uncolored {
					s.color[w], s.queue = 1-s.color[v], append(s.queue, w)
				}
			}
		}
	}
	return true
}
