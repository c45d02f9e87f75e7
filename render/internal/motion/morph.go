package motion

import (
	"slices"

	"tricolor/render/internal/geom"
	"tricolor/render/internal/picture"
	"tricolor/solver/trace"
)

type vec = geom.Vec

// morph turns one picture into another. Start and finish hold the same things in
// the same order, with an invisible stand-in for each thing that one of them lacks.
type morph struct {
	Passage
	start, finish picture.Picture
	frame         *picture.Picture
}

// Passage relates a frame to the two pictures that it lies between.
type Passage struct {
	From, To *picture.Picture
	// Nodes and links have an entry for each of the frame's.
	Nodes, Links []Pairing
}

func newMorph(from, to *picture.Picture) *morph {
	a, b := newSide(from), newSide(to)
	match(a, b)
	m := &morph{Passage: Passage{from, to, pairings(a.nodeMate, b.nodeMate), pairings(a.linkMate, b.linkMate)}}
	m.start.Nodes, m.finish.Nodes = bothEnds(m.Nodes, a.Nodes, b.Nodes,
		func(i int) picture.Node { return a.absentNode(i, b) }, func(j int) picture.Node { return b.absentNode(j, a) })
	dots := pairings(a.dotMate, b.dotMate)
	m.start.Dots, m.finish.Dots = bothEnds(dots, a.Dots, b.Dots,
		func(i int) picture.Dot { return a.absentDot(i, b) }, func(j int) picture.Dot { return b.absentDot(j, a) })
	m.start.Links, m.finish.Links = bothEnds(m.Links, a.Links, b.Links,
		func(i int) picture.Link { return a.absentLink(i, b) }, func(j int) picture.Link { return b.absentLink(j, a) })
	for i, pair := range m.Links {
		if pair.From != picture.None && pair.To != picture.None {
			alignEnds(&m.start.Links[i], &m.finish.Links[i])
		}
	}
	m.renumber(dots)
	return m
}

func bothEnds[T any](pairs []Pairing, a, b []T, gone, unborn func(int) T) (start, finish []T) {
	start, finish = make([]T, len(pairs)), make([]T, len(pairs))
	for k, pair := range pairs {
		switch {
		case pair.From == picture.None:
			start[k], finish[k] = unborn(pair.To), b[pair.To]
		case pair.To == picture.None:
			start[k], finish[k] = a[pair.From], gone(pair.From)
		default:
			start[k], finish[k] = a[pair.From], b[pair.To]
		}
	}
	return start, finish
}

// renumber makes the things that go refer to their nodes and dots by the frame's
// indices. All others do already, since the frame starts with the second picture.
func (m *morph) renumber(dots []Pairing) {
	moved := func(pairs []Pairing) func(int) int {
		index := make([]int, len(pairs))
		for k, pair := range pairs {
			if pair.From != picture.None {
				index[pair.From] = k
			}
		}
		return func(i int) int {
			if i == picture.None {
				return picture.None
			}
			return index[i]
		}
	}
	nodeIndex, dotIndex := moved(m.Nodes), moved(dots)
	for k := len(m.To.Dots); k < len(dots); k++ {
		m.finish.Dots[k].Node = nodeIndex(m.finish.Dots[k].Node)
	}
	for k := len(m.To.Links); k < len(m.Links); k++ {
		for _, e := range []*picture.End{&m.finish.Links[k].From, &m.finish.Links[k].To} {
			e.Node, e.Dot = nodeIndex(e.Node), dotIndex(e.Dot)
		}
	}
}

// alignEnds reverses a if that spares its ends from trading places.
func alignEnds(a, b *picture.Link) {
	gap := func(p, q picture.End) float64 { return p.At.Dist(q.At) + 1e-9*p.Off.Dist(q.Off) }
	if gap(a.From, b.To)+gap(a.To, b.From) < gap(a.From, b.From)+gap(a.To, b.To) {
		a.From, a.To, a.Bend, a.Arrow = a.To, a.From, -a.Bend, -a.Arrow
	}
}

// whereabouts returns where a node is in the other picture: at its mate, in the
// node it merged with, on the edge it stands for, or else where it is now.
func (s *side) whereabouts(i int, other *side) (at vec, absorbed bool) {
	if j := s.fate(i, other); j != picture.None {
		return other.Nodes[j].At, true
	}
	if n := &s.Nodes[i]; !n.Ghost {
		if l := other.edge(n.ID); l != nil {
			return geom.Bow(l.From.At, l.To.At, l.Bend).At(0.5), false
		}
	}
	return s.Nodes[i].At, false
}

func (s *side) absentNode(i int, other *side) picture.Node {
	n := s.Nodes[i]
	at, absorbed := s.whereabouts(i, other)
	n.At, n.Alpha, n.Glow = at, 0, 0
	if absorbed {
		n.Alpha = lingering
	} else if !n.Ghost {
		n.Size *= 0.3
	}
	return n
}

// lingering is the alpha of a stand-in that its thing should reach before it fades.
const lingering = -1

func (s *side) absentDot(i int, other *side) picture.Dot {
	d := s.Dots[i]
	if s.Grid != nil { // it fades on its square
		d.Alpha, d.Glow, d.Ring = 0, 0, 0
		return d
	}
	d.At, _ = s.whereabouts(d.Node, other)
	if mate := s.nodeMate[d.Node]; mate == picture.None || other.Nodes[mate].Open == 0 {
		d.Off = vec{} // the disc closes around it
	}
	d.Size, d.Alpha, d.Glow = 0.2*d.Size, 0, 0
	return d
}

// absentLink keeps a link's ends on their nodes and dots while it fades.
func (s *side) absentLink(i int, other *side) picture.Link {
	l := s.Links[i]
	staying := 0
	for _, e := range []*picture.End{&l.From, &l.To} {
		switch {
		case e.Dot != picture.None && s.dotMate[e.Dot] != picture.None:
			e.Spot = other.Dots[s.dotMate[e.Dot]].Spot
			staying++
		case e.Dot != picture.None:
			if e.Spot = s.absentDot(e.Dot, other).Spot; e.Off == (vec{}) {
				l.Bend = 0
			}
		case e.Node != picture.None:
			e.At, _ = s.whereabouts(e.Node, other)
			if s.nodeMate[e.Node] != picture.None && other.Nodes[s.nodeMate[e.Node]].Open == e.Open {
				staying++
			}
		}
	}
	l.Alpha, l.Glow = 0, 0
	if staying == 2 && s.Links[i].Glow > 0 {
		l.Reach = 0 // a marked link between things that stay is drawn from end to end
	}
	if sort, _ := l.ID.Split(); sort == trace.EdgeSort && !l.OverDiscs() {
		if j, ok := other.nodeAt[l.ID]; ok { // an edge draws in to become its node
			l.From.At, l.To.At, l.Alpha = other.Nodes[j].At, other.Nodes[j].At, lingering
			l.Bend = 0
		} else if whole := other.edge(l.ID); whole != nil && !whole.IsLoop() && !l.IsLoop() { // or joins a spliced edge
			joined := *whole
			alignEnds(&joined, &s.Links[i])
			l.From.At, l.To.At, l.Bend, l.Alpha, l.Reach = joined.From.At, joined.To.At, joined.Bend, lingering, 1
		}
	}
	return l
}

// at fills the frame for a time in (0, 1).
func (m *morph) at(t float64) Frame {
	if m.frame == nil {
		m.frame = &picture.Picture{Nodes: slices.Clone(m.finish.Nodes), Dots: slices.Clone(m.finish.Dots), Links: slices.Clone(m.finish.Links), Applied: m.To.Applied}
	}
	f, a, b := m.frame, m.From, m.To
	f.Density = picture.Density{
		Spacing: geom.Lerp(a.Spacing, b.Spacing, t), Tangle: geom.Lerp(a.Tangle, b.Tangle, t),
		Bulk: geom.Lerp(a.Bulk, b.Bulk, t), Boost: geom.Lerp(a.Boost, b.Boost, t),
		Grid: b.Grid, Dense: b.Dense, Run: b.Run,
	}
	for i := range f.Nodes {
		blendNode(&f.Nodes[i], &m.start.Nodes[i], &m.finish.Nodes[i], t)
	}
	for i := range f.Dots {
		blendDot(&f.Dots[i], &m.start.Dots[i], &m.finish.Dots[i], t)
	}
	for i := range f.Links {
		blendLink(&f.Links[i], &m.start.Links[i], &m.finish.Links[i], t)
	}
	f.Panels = blendPanels(f.Panels[:0], m.From.Panels, m.To.Panels, t)
	return Frame{f, &m.Passage, t}
}
