package render

import (
	"tricolor/render/internal/geom"
	"tricolor/solver/trace"
)

// morph turns one picture into another. Start and finish hold the same things in
// the same order, with an invisible stand-in for each thing that one of them lacks.
type morph struct {
	from, to      *Picture
	start, finish Picture
	nodes, links  []pairing
	frame         Picture
}

func newMorph(from, to *Picture) *morph {
	a, b := newSide(from), newSide(to)
	match(a, b)
	m := &morph{from: from, to: to, nodes: pairings(a.nodeMate, b.nodeMate), links: pairings(a.linkMate, b.linkMate)}
	m.start.nodes, m.finish.nodes = bothEnds(m.nodes, a.nodes, b.nodes,
		func(i int) node { return a.absentNode(i, b) }, func(j int) node { return b.absentNode(j, a) })
	dots := pairings(a.dotMate, b.dotMate)
	m.start.dots, m.finish.dots = bothEnds(dots, a.dots, b.dots,
		func(i int) dot { return a.absentDot(i, b) }, func(j int) dot { return b.absentDot(j, a) })
	m.start.links, m.finish.links = bothEnds(m.links, a.links, b.links,
		func(i int) link { return a.absentLink(i, b) }, func(j int) link { return b.absentLink(j, a) })
	for i, pair := range m.links {
		if pair.from != none && pair.to != none {
			alignEnds(&m.start.links[i], &m.finish.links[i])
		}
	}
	m.renumber(dots)
	return m
}

func bothEnds[T any](pairs []pairing, a, b []T, gone, unborn func(int) T) (start, finish []T) {
	start, finish = make([]T, len(pairs)), make([]T, len(pairs))
	for k, pair := range pairs {
		switch {
		case pair.from == none:
			start[k], finish[k] = unborn(pair.to), b[pair.to]
		case pair.to == none:
			start[k], finish[k] = a[pair.from], gone(pair.from)
		default:
			start[k], finish[k] = a[pair.from], b[pair.to]
		}
	}
	return start, finish
}

// renumber makes the things that go refer to their nodes and dots by the frame's
// indices. All others do already, since the frame starts with the second picture.
func (m *morph) renumber(dots []pairing) {
	moved := func(pairs []pairing) func(int) int {
		index := make([]int, len(pairs))
		for k, pair := range pairs {
			if pair.from != none {
				index[pair.from] = k
			}
		}
		return func(i int) int {
			if i == none {
				return none
			}
			return index[i]
		}
	}
	nodeIndex, dotIndex := moved(m.nodes), moved(dots)
	for k := len(m.to.dots); k < len(dots); k++ {
		m.finish.dots[k].node = nodeIndex(m.finish.dots[k].node)
	}
	for k := len(m.to.links); k < len(m.links); k++ {
		for _, e := range []*end{&m.finish.links[k].from, &m.finish.links[k].to} {
			e.node, e.dot = nodeIndex(e.node), dotIndex(e.dot)
		}
	}
}

// alignEnds reverses a if that spares its ends from trading places.
func alignEnds(a, b *link) {
	gap := func(p, q end) float64 { return p.at.Dist(q.at) + 1e-9*p.off.Dist(q.off) }
	if gap(a.from, b.to)+gap(a.to, b.from) < gap(a.from, b.from)+gap(a.to, b.to) {
		a.from, a.to, a.bend, a.arrow = a.to, a.from, -a.bend, -a.arrow
	}
}

// whereabouts returns where a node is in the other picture: at its mate, in the
// node it merged with, on the edge it stands for, or else where it is now.
func (s *side) whereabouts(i int, other *side) (at vec, absorbed bool) {
	if j := s.fate(i, other); j != none {
		return other.nodes[j].at, true
	}
	if n := &s.nodes[i]; !n.ghost {
		if l := other.edge(n.id); l != nil {
			return geom.Bow(l.from.at, l.to.at, l.bend).At(0.5), false
		}
	}
	return s.nodes[i].at, false
}

func (s *side) absentNode(i int, other *side) node {
	n := s.nodes[i]
	at, absorbed := s.whereabouts(i, other)
	n.at, n.alpha, n.glow = at, 0, 0
	if absorbed {
		n.alpha = lingering
	} else if !n.ghost {
		n.size *= 0.3
	}
	return n
}

// lingering is the alpha of a stand-in that its thing should reach before it fades.
const lingering = -1

func (s *side) absentDot(i int, other *side) dot {
	d := s.dots[i]
	d.at, _ = s.whereabouts(d.node, other)
	if mate := s.nodeMate[d.node]; mate == none || other.nodes[mate].open == 0 {
		d.off = vec{} // the disc closes around it
	}
	d.size, d.alpha, d.glow = 0.2*d.size, 0, 0
	return d
}

// absentLink keeps a link's ends on their nodes and dots while it fades.
func (s *side) absentLink(i int, other *side) link {
	l := s.links[i]
	staying := 0
	for _, e := range []*end{&l.from, &l.to} {
		switch {
		case e.dot != none && s.dotMate[e.dot] != none:
			e.spot = other.dots[s.dotMate[e.dot]].spot
			staying++
		case e.dot != none:
			if e.spot = s.absentDot(e.dot, other).spot; e.off == (vec{}) {
				l.bend = 0
			}
		case e.node != none:
			e.at, _ = s.whereabouts(e.node, other)
			if s.nodeMate[e.node] != none && other.nodes[s.nodeMate[e.node]].open == e.open {
				staying++
			}
		}
	}
	l.alpha, l.glow = 0, 0
	if staying == 2 && s.links[i].glow > 0 {
		l.reach = 0 // a marked link between things that stay is drawn from end to end
	}
	if sort, _ := l.id.Split(); sort == trace.EdgeSort && !l.overDiscs() {
		if j, ok := other.nodeAt[l.id]; ok { // an edge draws in to become its node
			l.from.at, l.to.at, l.alpha = other.nodes[j].at, other.nodes[j].at, lingering
			l.bend = 0
		} else if whole := other.edge(l.id); whole != nil && !whole.isLoop() && !l.isLoop() { // or joins a spliced edge
			joined := *whole
			alignEnds(&joined, &s.links[i])
			l.from.at, l.to.at, l.bend, l.alpha, l.reach = joined.from.at, joined.to.at, joined.bend, lingering, 1
		}
	}
	return l
}

// at fills the frame for a time in (0, 1).
func (m *morph) at(t float64) *Picture {
	f := &m.frame
	if f.between == nil {
		f.between = m
		f.nodes = append(f.nodes, m.finish.nodes...)
		f.dots = append(f.dots, m.finish.dots...)
		f.links = append(f.links, m.finish.links...)
	}
	a, b := m.from, m.to
	f.time, f.density = t, density{
		lerp(a.spacing, b.spacing, t), lerp(a.tangle, b.tangle, t), lerp(a.bulk, b.bulk, t), lerp(a.boost, b.boost, t),
	}
	for i := range f.nodes {
		f.nodes[i].blend(&m.start.nodes[i], &m.finish.nodes[i], t)
	}
	for i := range f.dots {
		f.dots[i].blend(&m.start.dots[i], &m.finish.dots[i], t)
	}
	for i := range f.links {
		f.links[i].blend(&m.start.links[i], &m.finish.links[i], t)
	}
	f.panels = blendPanels(f.panels[:0], m.from.panels, m.to.panels, t)
	return f
}
