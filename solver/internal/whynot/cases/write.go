package cases

import (
	"maps"
	"slices"

	"tricolor/solver/proof"
)

// write turns a tree into a proof, with only the forced colors that its clashes need.
func (m *model) write(fixed []pick, t *tree) *proof.Proof {
	s, p := m.start(map[pick]nogood{}), &proof.Proof{}
	for _, f := range fixed {
		s.take(f)
		p.Fixed = append(p.Fixed, m.choice(f))
	}
	p.Case, _ = s.writeCase(s.propagate(), t)
	return p
}

// writeCase also returns the items whose colors the case relies on.
func (s *state) writeCase(forced []int, t *tree) (c proof.Case, needed map[int]bool) {
	item := s.clash
	if item == none {
		item = t.item
	}
	c.Item, needed = s.items[item], map[int]bool{}
	s.addReasons(needed, item)
	for color := range s.open[item].all() {
		after, forcedThen := s.suppose(pick{item, color})
		below, relied := after.writeCase(forcedThen, t.children[len(c.Cases)])
		if !relied[item] { // it holds whatever the item takes, so there is no need to split
			c, needed = below, relied
			break
		}
		below.Color = color
		c.Cases = append(c.Cases, below)
		maps.Copy(needed, relied)
	}
	for _, item := range slices.Backward(forced) {
		if needed[item] {
			s.addReasons(needed, item)
			c.Forced = slices.Insert(c.Forced, 0, s.choice(pick{item, s.open[item].first()}))
		}
	}
	return c, needed
}

// addReasons adds the items whose colors ruled out some color of the given one.
func (s *state) addReasons(needed map[int]bool, item int) {
	for color := range s.holding[item] {
		for _, p := range s.why[pick{item, color}] {
			needed[p.item] = needed[p.item] || p.item != item
		}
	}
}
