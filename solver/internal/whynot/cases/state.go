package cases

import (
	"maps"
	"slices"
)

const none = -1

// state is what is known in one case of a proof.
type state struct {
	*model
	open  []colorSet
	taken []bool
	// waiting lists the items that have one color left, and have not yet taken it.
	waiting []int
	// clash is an item with no color left, or none.
	clash int
	// why, if it is not nil, notes the nogood that ruled out each color.
	why map[pick]nogood
}

// start returns the state in which only the pins are taken.
func (m *model) start(why map[pick]nogood) *state {
	s := &state{model: m, open: make([]colorSet, len(m.items)), taken: make([]bool, len(m.items)), clash: none, why: why}
	var pins []pick
	for i, item := range m.items {
		colors := m.in.Colors(item)
		s.open[i] = colorSet(1<<len(colors) - 1)
		if pin, pinned := m.in.ItemPins()[item]; pinned {
			p := pick{i, slices.Index(colors, pin)}
			s.open[i], pins = only(p.color), append(pins, p)
		} else if len(colors) == 1 {
			s.waiting = append(s.waiting, i)
		}
	}
	for _, n := range m.nogoods {
		if len(n) == 1 {
			s.ruleOut(n[0], n)
		}
	}
	for _, p := range pins {
		s.take(p)
	}
	return s
}

func (s *state) clone() *state {
	c := *s
	c.open, c.taken, c.waiting, c.why = slices.Clone(s.open), slices.Clone(s.taken), slices.Clone(s.waiting), maps.Clone(s.why)
	return &c
}

// take gives an item one of its open colors, and rules out what conflicts with that.
func (s *state) take(p pick) {
	if s.clash != none {
		return
	}
	s.open[p.item], s.taken[p.item] = only(p.color), true
	for _, i := range s.holding[p.item][p.color] {
		if last, sole := s.soleUntaken(s.nogoods[i]); sole {
			s.ruleOut(last, s.nogoods[i])
		}
	}
}

// soleUntaken returns the one pick of a nogood that is not taken, if there is just one.
func (s *state) soleUntaken(n nogood) (last pick, sole bool) {
	for _, p := range n {
		if s.taken[p.item] && s.open[p.item] == only(p.color) {
			continue
		}
		if sole {
			return last, false
		}
		last, sole = p, true
	}
	return last, sole
}

func (s *state) ruleOut(p pick, cause nogood) {
	if s.open[p.item]&only(p.color) == 0 {
		return
	}
	if s.open[p.item] &^= only(p.color); s.why != nil {
		s.why[p] = cause
	}
	switch left := s.open[p.item].count(); {
	case left == 1:
		s.waiting = append(s.waiting, p.item)
	case left == 0 && s.clash == none:
		s.clash = p.item
	}
}

// propagate takes forced colors, oldest first, until there is a clash or none is
// left. It returns the items that took one.
func (s *state) propagate() (forced []int) {
	next := 0
	for ; next < len(s.waiting) && s.clash == none; next++ {
		item := s.waiting[next]
		s.take(pick{item, s.open[item].first()})
	}
	forced, s.waiting = s.waiting[:next], nil
	return forced
}

// suppose returns the state that follows from a pick, and the items that it forces.
func (s *state) suppose(p pick) (after *state, forced []int) {
	after = s.clone()
	after.take(p)
	return after, after.propagate()
}

// slack counts the colors that are open beyond one for each item.
func (s *state) slack() (n int) {
	for _, open := range s.open {
		n += open.count() - 1
	}
	return n
}

func (s *state) key() string {
	key := make([]byte, 0, 2*len(s.open))
	for _, open := range s.open {
		key = append(key, byte(open), byte(open>>8))
	}
	return string(key)
}
