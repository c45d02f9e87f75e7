package lazy

// prober picks where to branch. It is the idea of the matrix's look-ahead: a vertex with two
// colors left stands for as many constraints as Lemma 2 would make of it, and a good branch
// makes many such vertices.
//
// Products are converted before they are added, which forbids fused multiply-adds, so that all
// machines take the same branches.
type prober struct {
	// weight estimates how much it would force to give a vertex each color, and toll how much
	// to take that color from it. The fourth place is always 0.
	weight, toll [][4]float32
	candidates   []candidate
}

type candidate struct {
	vertex int32
	score  float32
}

const (
	// shortlisted is how many vertices a node probes.
	shortlisted = 16
	// forcing is how much more a color weighs if losing it leaves just one.
	forcing = 4.5
	// least is added to each weight, of which the mean is 1.
	least = 0.2
)

// Of a set of two colors, these have the lower and the higher. Of any other they have 3.
var (
	lower  = [8]uint8{3, 3, 3, 0, 3, 0, 1, 3}
	higher = [8]uint8{3, 3, 3, 1, 3, 2, 2, 3}
)

// yield is what a vertex with two colors left is worth, and 0 for any other.
func (s *search) yield(v int32) float32 {
	w, open := &s.weight[v], s.open[v]&all
	return w[lower[open]&3] * w[higher[open]&3]
}

// weigh lets weights and tolls follow from each other for two rounds.
func (s *search) weigh(live []int32) {
	for _, v := range live {
		s.setTolls(v, 1, 1, 1)
	}
	for round := range 2 {
		total := float32(1e-6)
		for _, v := range live {
			var x, y, z float32
			for _, w := range s.Of(v) {
				t := &s.toll[w]
				x, y, z = x+t[0], y+t[1], z+t[2]
			}
			s.weight[v], total = [4]float32{x, y, z}, total+(x+y+z)
		}
		scale := float32(3*len(live)) / total
		for _, v := range live {
			w := &s.weight[v]
			if w[0], w[1], w[2] = w[0]*scale, w[1]*scale, w[2]*scale; round == 0 {
				s.setTolls(v, float32(w[0])+least, float32(w[1])+least, float32(w[2])+least)
			}
		}
	}
	s.work += 2 * len(s.All) * len(live) / len(s.open)
}

func (s *search) setTolls(v int32, x, y, z float32) {
	switch s.open[v] {
	case 0b011:
		x, y, z = forcing*y, forcing*x, 0
	case 0b101:
		x, y, z = forcing*z, 0, forcing*x
	case 0b110:
		x, y, z = 0, forcing*z, forcing*y
	default:
		x, y, z = y*z, x*z, x*y
	}
	s.toll[v] = [4]float32{x, y, z}
}

// shortlist fills candidates with the weightiest vertices.
func (s *search) shortlist(live []int32) {
	top := s.candidates[:0]
	for _, v := range live {
		c := candidate{v, s.yield(v)}
		if w := &s.weight[v]; s.open[v] == all {
			c.score = 0.43 * (float32(w[0]*w[1]) + float32(w[1]*w[2]) + float32(w[0]*w[2]))
		}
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
	for rest := s.open[v]; rest != 0; rest &= rest - 1 {
		start, sum := s.lost, float32(0.01)
		if !s.narrow(v, rest&-rest) {
			s.undo(start)
			return yields, rest & -rest
		}
		for _, entry := range s.trail[start:s.lost] {
			sum += float32(s.yield(entry >> 3))
		}
		s.undo(start)
		yields[rest.first()] = sum
	}
	return yields, 0
}

// pick probes the candidates, and drops each color that fails, until none does. It returns the
// color to try first, or none if no candidate is left, and false if a vertex runs out.
func (s *search) pick() (v int32, first colors, alive bool) {
	for settled := false; !settled; {
		best := float64(-1)
		settled, first = true, 0
		for _, c := range s.candidates {
			open := s.open[c.vertex]
			if open.count() < 2 {
				continue
			}
			yields, refuted := s.probe(c.vertex)
			if refuted != 0 {
				if settled = false; !s.take(c.vertex, open^refuted, probed) {
					return 0, 0, false
				}
			} else if score, color := judge(open, yields); score > best {
				best, v, first = score, c.vertex, color
			}
		}
	}
	return v, first, true
}

// judge scores a vertex by the product of two mean yields, cubed. Of two colors it prefers the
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
