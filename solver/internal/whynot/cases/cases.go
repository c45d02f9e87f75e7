// Package cases looks for a proof with few cases that an instance has no solution.
//
// It is a branch and bound over the item to split on. A first pass tries only the
// most promising item at each split, and each later pass twice as many, until one
// has tried all or the work is used up. So on a small instance no proof of this
// form has fewer cases.
package cases

import (
	"cmp"
	"slices"

	"tricolor/solver/problem"
	"tricolor/solver/proof"
)

// The limits of what Find takes.
const (
	MostItems  = 100
	MostColors = 16
)

// work is how many colors a search may try out. It is a count, so that every
// machine finds the same proof.
const work = 400_000

// Find returns a proof that uses only the given items and has at most limit cases,
// or nil if it finds none. The instance must be valid, and have no loop, empty
// list, empty constraint or empty clause. Stopped can end the search early.
func Find(in *problem.Instance, items []int, limit int, stopped func() bool) *proof.Proof {
	m := newModel(in, items)
	s := &search{work: work, stopped: stopped}
	openings := m.openings()
	var best *proof.Proof
	for s.width = 1; s.work > 0; s.width *= 2 {
		s.known = map[string]result{}
		const openingsPerWidth = 4
		for _, o := range openings[:min(len(openings), openingsPerWidth*s.width)] {
			t := s.refute(o.state, limit)
			if t == nil {
				continue
			}
			if p := m.write(o.fixed, t); best == nil || shorter(p, best) {
				best, limit = p, p.Count()
			}
		}
		if s.width >= len(items) && openingsPerWidth*s.width >= len(openings) {
			break
		}
	}
	return best
}

func shorter(a, b *proof.Proof) bool {
	return cmp.Or(a.Count()-b.Count(), len(a.Fixed)+steps(&a.Case)-len(b.Fixed)-steps(&b.Case)) < 0
}

func steps(c *proof.Case) int {
	n := len(c.Forced)
	for i := range c.Cases {
		n += steps(&c.Cases[i])
	}
	return n
}

// tree says where a proof splits. A clash has no children.
type tree struct {
	item int
	// children has a tree for each open color of the item, in order.
	children []*tree
	cases    int
}

type search struct {
	// width is how many items are tried at each split.
	width   int
	work    int
	stopped func() bool
	known   map[string]result
}

// result is the best tree for a state, or else a limit that no tree meets.
type result struct {
	tree   *tree
	failed int
}

// split is an item to split on, with the state that each of its colors leads to.
type split struct {
	item     int
	children []*state
	// fewest is a lower bound on its cases, and slack is what its children leave open.
	fewest, slack int
}

// fewestCases is a lower bound: a state with no clash must split again.
func fewestCases(s *state) int {
	if s.clash != none {
		return 1
	}
	return 2
}

// refute returns a tree with the fewest cases, or nil if it finds none within limit.
func (s *search) refute(at *state, limit int) *tree {
	if limit < fewestCases(at) {
		return nil
	}
	if at.clash != none {
		return &tree{cases: 1}
	}
	key := at.key()
	switch known := s.known[key]; {
	case known.tree != nil && known.tree.cases <= limit:
		return known.tree
	case known.tree != nil || limit <= known.failed:
		return nil
	}
	var best *tree
	for _, candidate := range s.splits(at) {
		if t := s.refuteAll(candidate, limit); t != nil {
			best, limit = t, t.cases-1
		}
	}
	s.known[key] = result{best, limit}
	return best
}

func (s *search) refuteAll(c split, limit int) *tree {
	t, reserved := &tree{item: c.item}, c.fewest
	for _, child := range c.children {
		reserved -= fewestCases(child)
		below := s.refute(child, limit-t.cases-reserved)
		if below == nil {
			return nil
		}
		t.children, t.cases = append(t.children, below), t.cases+below.cases
	}
	return t
}

// splits returns the most promising items to split on, or none once the work is used up.
func (s *search) splits(at *state) []split {
	if s.stopped() {
		s.work = 0
	}
	if s.work <= 0 {
		return nil
	}
	var all []split
	for item, open := range at.open {
		if open.count() < 2 {
			continue
		}
		c := split{item: item}
		for color := range open.all() {
			child, _ := at.suppose(pick{item, color})
			c.children, c.fewest = append(c.children, child), c.fewest+fewestCases(child)
			if s.work--; child.clash == none {
				c.slack += child.slack()
			}
		}
		all = append(all, c)
	}
	slices.SortStableFunc(all, func(a, b split) int { return cmp.Or(a.fewest-b.fewest, a.slack-b.slack) })
	return all[:min(len(all), s.width)]
}
