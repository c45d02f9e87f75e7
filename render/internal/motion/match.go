package motion

import (
	"tricolor/render/internal/picture"
	"tricolor/solver/trace"
)

// Pairing says which node, dot or link of one picture is which of the next. One
// of the two is none for a thing that comes or goes.
type Pairing struct{ From, To int }

// side is one of two pictures being matched, with what each of its nodes and dots
// becomes in the other.
type side struct {
	*picture.Picture
	nodeAt map[trace.Ref]int
	// holder is the node that a part of the input has merged into.
	holder map[trace.Ref]int
	// edgeAt is the link that is, or has taken in, an edge of the input.
	edgeAt map[trace.Ref]int

	nodeMate, dotMate, linkMate []int
}

func newSide(p *picture.Picture) *side {
	s := &side{
		Picture: p, nodeAt: make(map[trace.Ref]int, len(p.Nodes)), holder: map[trace.Ref]int{},
		nodeMate: unmatched(len(p.Nodes)), dotMate: unmatched(len(p.Dots)), linkMate: unmatched(len(p.Links)),
	}
	for i := range p.Nodes {
		s.nodeAt[p.Nodes[i].ID] = i
		for _, member := range p.Nodes[i].Members {
			s.holder[member] = i
		}
	}
	return s
}

func unmatched(count int) []int {
	mates := make([]int, count)
	for i := range mates {
		mates[i] = picture.None
	}
	return mates
}

// edge returns the link that stands for an edge of the input, or nil.
func (s *side) edge(r trace.Ref) *picture.Link {
	if s.edgeAt == nil {
		s.edgeAt = map[trace.Ref]int{}
		for i := range s.Links {
			for _, member := range s.Links[i].Members {
				s.edgeAt[member] = i
			}
			s.edgeAt[s.Links[i].ID] = i
		}
	}
	if i, ok := s.edgeAt[r]; ok && r != "" {
		return &s.Links[i]
	}
	return nil
}

// pairUp pairs the things that are not yet paired and have equal keys.
func pairUp[K comparable](a, b []int, keyA, keyB func(i int) (K, bool)) {
	waiting := map[K]int{}
	for j := len(b) - 1; j >= 0; j-- {
		if b[j] == picture.None {
			if key, ok := keyB(j); ok {
				waiting[key] = j
			}
		}
	}
	for i := 0; i < len(a) && len(waiting) > 0; i++ {
		if a[i] != picture.None {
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
	for i := range a.Nodes {
		if j, ok := b.nodeAt[a.Nodes[i].ID]; ok && b.nodeMate[j] == picture.None {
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
			d := &s.Dots[i]
			return key{home(d.Node), d.ID, d.Name}, home(d.Node) != picture.None
		}
	}
	same := func(node int) int { return node }
	pairUp(a.dotMate, b.dotMate, byID(a, func(node int) int { return a.fate(node, b) }), byID(b, same))
	pairUp(a.dotMate, b.dotMate, byID(a, same), byID(b, func(node int) int { return b.fate(node, a) }))
	pairUp(a.dotMate, b.dotMate,
		func(i int) (key, bool) { return key{node: a.nodeMate[a.Dots[i].Node], name: a.Dots[i].Name}, true },
		func(j int) (key, bool) { return key{node: b.Dots[j].Node, name: b.Dots[j].Name}, true })
}

// fate returns the node of the other picture that a node is, or is part of.
func (s *side) fate(node int, other *side) int {
	if mate := s.nodeMate[node]; mate != picture.None {
		return mate
	}
	if holder, ok := other.holder[s.Nodes[node].ID]; ok {
		return holder
	}
	return picture.None
}

// endKey numbers an end as the second picture would: dots from 0 up, nodes from -2 down.
func endKey(node, dot int) int {
	if dot != picture.None {
		return dot
	}
	return picture.None - 1 - node
}

// carried returns the key that an end of a has in b, or none.
func (s *side) carried(e picture.End) int {
	switch {
	case e.Dot != picture.None:
		return s.dotMate[e.Dot]
	case e.Node != picture.None:
		return endKey(s.nodeMate[e.Node], picture.None)
	}
	return picture.None
}

// matchLinks follows a link by its ends, and then an edge by its ID.
func matchLinks(a, b *side) {
	type key struct {
		ends [2]int
		id   trace.Ref
	}
	for _, useID := range []bool{true, false} {
		keyOf := func(l *picture.Link, u, v int) (key, bool) {
			k := key{ends: [2]int{min(u, v), max(u, v)}}
			if useID {
				k.id = l.ID
			} else if l.Arrow > 0 {
				k.ends = [2]int{u, v}
			}
			return k, u != picture.None && v != picture.None
		}
		pairUp(a.linkMate, b.linkMate,
			func(i int) (key, bool) { l := &a.Links[i]; return keyOf(l, a.carried(l.From), a.carried(l.To)) },
			func(j int) (key, bool) {
				l := &b.Links[j]
				return keyOf(l, endKey(l.From.Node, l.From.Dot), endKey(l.To.Node, l.To.Dot))
			})
	}
	byID := func(s *side) func(int) (trace.Ref, bool) {
		return func(i int) (trace.Ref, bool) {
			l := &s.Links[i]
			sort, _ := l.ID.Split()
			return l.ID, l.ID != "" && sort != trace.ConstraintSort && !l.OverDiscs() && !l.IsLoop()
		}
	}
	pairUp(a.linkMate, b.linkMate, byID(a), byID(b))
}

// pairings lists the second picture's things in order, and then those that go.
func pairings(a, b []int) []Pairing {
	pairs := make([]Pairing, 0, len(b))
	for j, i := range b {
		pairs = append(pairs, Pairing{i, j})
	}
	for i, j := range a {
		if j == picture.None {
			pairs = append(pairs, Pairing{i, picture.None})
		}
	}
	return pairs
}
