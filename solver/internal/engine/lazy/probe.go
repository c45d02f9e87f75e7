package lazy

import "tricolor/solver/internal/show/learning"

type candidate struct {
	variable int32
	score    float32
}

// shortlisted is how many variables a node probes.
const shortlisted = 16

// shortlist fills candidates with the most promising variables.
func (s *search) shortlist(live []int32) {
	top := s.candidates[:0]
	for _, v := range live {
		c := candidate{v, s.promise(v)}
		if len(top) < shortlisted {
			top = append(top, c)
		} else if c.score <= top[shortlisted-1].score {
			continue
		}
		i := len(top) - 1
		for ; i > 0 && top[i-1].score < c.score; i-- {
			top[i] = top[i-1]
		}
		top[i] = c
	}
	s.candidates = top
}

// probe tries each color of v, and returns the yield of each, or one that ends in a clash.
func (s *search) probe(v int32) (yields [4]float32, refuted colors) {
	for rest, start := s.open[v], s.lost; rest != 0 && refuted == 0; rest &= rest - 1 {
		if s.narrow(v, rest&-rest) {
			yields[rest.first()] = s.yield(start) + 0.01
		} else {
			refuted = rest & -rest
		}
		s.undo(start)
	}
	return yields, refuted
}

// pick probes the candidates, and drops each color that fails, until none does. It returns the
// color to try first, or none if no candidate is left, and false if a variable runs out.
func (s *search) pick() (v int32, first colors, alive bool) {
	for settled := false; !settled; {
		best := float64(-1)
		settled, first = true, 0
		for _, c := range s.candidates {
			open := s.open[c.variable]
			if open.count() < 2 {
				continue
			}
			yields, refuted := s.probe(c.variable)
			if refuted != 0 {
				if settled = false; !s.take(c.variable, open^refuted, learning.Probed) {
					return 0, 0, false
				}
			} else if score, color := judge(open, yields); score > best {
				best, v, first = score, c.variable, color
			}
		}
	}
	return v, first, true
}

// judge scores a variable by the product of two mean yields, cubed. Of two colors it prefers the
// milder, and of three the harshest, whose failure leaves the most balanced two.
func judge(open colors, yields [4]float32) (score float64, first colors) {
	if open != all {
		a, b := lower[open], higher[open]
		if score = float64(yields[a] * yields[b]); yields[b] < yields[a] {
			a = b
		}
		return score * score * score, 1 << a
	}
	const threeWays = 1.0 / 27
	harshest := 0
	for c, y := range yields {
		if y > yields[harshest] {
			harshest = c
		}
	}
	score = float64(yields[0] * yields[1] * yields[2])
	return threeWays * score * score, 1 << harshest
}
