package render

import "tricolor/solver/trace"

// pairing says which node, dot or link of one picture is which of the next. One
// of the two is none for a thing that comes or goes.
type pairing struct{ from, to int }

// side is one of two pictures being matched, with what each of its nodes and dots
// becomes in the other.
type side struct {
	*Picture
	nodeAt map[trace.Ref]int
	// holder is the node that a part of the input has merged into.
	holder map[trace.Ref]int
	// edgeAt is the link that is, or has taken in, an edge of the input.
	edgeAt map[trace.Ref]int

	nodeMate, dotMate, linkMate []int
}

func newSide(p *Picture) *side {
	s := &side{
		Picture: p, nodeAt: make(map[trace.Ref]int, len(p.nodes)), holder: map[trace.Ref]int{},
		nodeMate: unmatched(len(p.nodes)), dotMate: unmatched(len(p.dots)), linkMate: unmatched(len(p.links)),
	}
	for i := range p.nodes {
		s.nodeAt[p.nodes[i].id] = i
		for _, member := range p.nodes[i].members {
			s.holder[member] = i
		}
	}
	return s
}

func unmatched(count int) []int {
	mates := make([]int, count)
	for i := range mates {
		mates[i] = none
	}
	return mates
}

// edge returns the link that stands for an edge of the input, or nil.
func (s *side) edge(r trace.Ref) *link {
	if s.edgeAt == nil {
		s.edgeAt = map[trace.Ref]int{}
		for i := range s.links {
			for _, member := range s.links[i].members {
				s.edgeAt[member] = i
			}
			s.edgeAt[s.links[i].id] = i
		}
	}
	if i, ok := s.edgeAt[r]; ok && r != "" {
		return &s.links[i]
	}
	return nil
}

// pairUp mates the things that are still single and have equal keys.
func pairUp[K comparable](a, b []int, keyA, keyB func(i int) (K, bool)) {
	waiting := map[K]int{}
	for j := len(b) - 1; j >= 0; j-- {
		if b[j] == none {
			if key, ok := keyB(j); ok {
				waiting[key] = j
			}
		}
	}
	for i := 0; i < len(a) && len(waiting) > 0; i++ {
		if a[i] != none {
			continue
		}
		if key, ok := keyA(i); ok {
			if j, found := waiting[key]; found {
				a[i], b[j] = j, i
				delete(waiting, key)
			}
		}
	}
}

// match finds what stays from a to b.
func match(a, b *side) {
	for i := range a.nodes {
		if j, ok := b.nodeAt[a.nodes[i].id]; ok && b.nodeMate[j] == none {
			a.nodeMate[i], b.nodeMate[j] = j, i
		}
	}
	matchDots(a, b)
	matchLinks(a, b)
}

// matchDots follows a color by its ID within its variable or into a merged one.
// Unrelated states number their dots differently, so names decide the rest.
func matchDots(a, b *side) {
	type key struct {
		node, id int
		name     string
	}
	byID := func(s *side, home func(node int) int) func(int) (key, bool) {
		return func(i int) (key, bool) {
			d := &s.dots[i]
			return key{home(d.node), d.id, d.name}, home(d.node) != none
		}
	}
	same := func(node int) int { return node }
	pairUp(a.dotMate, b.dotMate, byID(a, func(node int) int { return a.fate(node, b) }), byID(b, same))
	pairUp(a.dotMate, b.dotMate, byID(a, same), byID(b, func(node int) int { return b.fate(node, a) }))
	pairUp(a.dotMate, b.dotMate,
		func(i int) (key, bool) { return key{node: a.nodeMate[a.dots[i].node], name: a.dots[i].name}, true },
		func(j int) (key, bool) { return key{node: b.dots[j].node, name: b.dots[j].name}, true })
}

// fate returns the node of the other picture that a node is, or is part of.
func (s *side) fate(node int, other *side) int {
	if mate := s.nodeMate[node]; mate != none {
		return mate
	}
	if holder, ok := other.holder[s.nodes[node].id]; ok {
		return holder
	}
	return none
}

// endKey numbers an end as the second picture would: dots from 0 up, nodes from -2 down.
func endKey(node, dot int) int {
	if dot != none {
		return dot
	}
	return -2 - node
}

// carried returns the key that an end of a has in b, or none.
func (s *side) carried(e end) int {
	switch {
	case e.dot != none:
		return s.dotMate[e.dot]
	case e.node != none:
		return endKey(s.nodeMate[e.node], none)
	}
	return none
}

// matchLinks follows a link by its ends, and then an edge by its ID.
func matchLinks(a, b *side) {
	type key struct {
		ends [2]int
		id   trace.Ref
	}
	for _, useID := range []bool{true, false} {
		keyOf := func(l *link, u, v int) (key, bool) {
			k := key{ends: ordered(u, v)}
			if useID {
				k.id = l.id
			} else if l.arrow > 0 {
				k.ends = [2]int{u, v}
			}
			return k, u != none && v != none
		}
		pairUp(a.linkMate, b.linkMate,
			func(i int) (key, bool) { l := &a.links[i]; return keyOf(l, a.carried(l.from), a.carried(l.to)) },
			func(j int) (key, bool) {
				l := &b.links[j]
				return keyOf(l, endKey(l.from.node, l.from.dot), endKey(l.to.node, l.to.dot))
			})
	}
	byID := func(s *side) func(int) (trace.Ref, bool) {
		return func(i int) (trace.Ref, bool) {
			l := &s.links[i]
			sort, _ := l.id.Split()
			return l.id, l.id != "" && sort != trace.ConstraintSort && !l.overDiscs() && !l.isLoop()
		}
	}
	pairUp(a.linkMate, b.linkMate, byID(a), byID(b))
}

// pairings lists the second picture's things in order, and then those that go.
func pairings(a, b []int) []pairing {
	pairs := make([]pairing, 0, len(b))
	for j, i := range b {
		pairs = append(pairs, pairing{i, j})
	}
	for i, j := range a {
		if j == none {
			pairs = append(pairs, pairing{i, none})
		}
	}
	return pairs
}
