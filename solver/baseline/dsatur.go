package baseline

// saturation is the state of Brélaz's DSATUR search.
type saturation struct {
	*model
	adjacent [][]int
	blockers [][]int // how many colored neighbors rule out each color
	left     []int   // how many open colors have no blocker
	loose    []int   // how many neighbors are uncolored
}

// dsatur backtracks on the vertex with the fewest colors left, and among those the
// one with the most uncolored neighbors. Where colors are interchangeable, it
// tries only the first of those not yet used.
func (m *model) dsatur() bool {
	s := &saturation{model: m, adjacent: m.neighbors()}
	for v, open := range m.open {
		blockers := make([]int, m.colorCounts[v])
		for c := range blockers {
			blockers[c] = 1
		}
		for _, c := range open {
			blockers[c] = 0
		}
		s.blockers, s.left, s.loose = append(s.blockers, blockers), append(s.left, len(open)), append(s.loose, len(s.adjacent[v]))
	}
	return s.search(0)
}

func (s *saturation) search(used int) bool {
	v := s.mostSaturated()
	if v == uncolored {
		return true
	}
	for _, c := range s.open[v] {
		if s.blockers[v][c] > 0 || s.symmetric && c > used {
			continue
		}
		s.color[v] = c
		s.block(v, 1)
		if s.child(func() bool { return s.search(max(used, c+1)) }) {
			return true
		}
		s.block(v, -1)
	}
	s.color[v] = uncolored
	return false
}

func (s *saturation) mostSaturated() int {
	best := uncolored
	for v, c := range s.color {
		if c == uncolored && (best == uncolored || s.left[v] < s.left[best] || s.left[v] == s.left[best] && s.loose[v] > s.loose[best]) {
			best = v
		}
	}
	return best
}

// block counts v's color against its neighbors, or with -1 takes that back.
func (s *saturation) block(v, change int) {
	for _, w := range s.adjacent[v] {
		s.loose[w] -= change
	}
	for _, i := range s.rulesAt[v] {
		own, other := s.rules[i][0], s.rules[i][1]
		if own.Var != v {
			own, other = other, own
		}
		if own.Color != s.color[v] {
			continue
		}
		count := &s.blockers[other.Var][other.Color]
		if *count == 0 || *count+change == 0 {
			s.left[other.Var] -= change
		}
		*count += change
	}
}
