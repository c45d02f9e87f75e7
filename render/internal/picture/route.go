package picture

import (
	"math"

	"tricolor/render/internal/geom"
	"tricolor/render/internal/placing"
)

// detour returns the bend that takes a spliced edge toward the edges it stands for.
func (b *Board) detour(l *Link) float64 {
	chord := l.To.At.Sub(l.From.At)
	if len(l.Members) < 2 || chord == (vec{}) {
		return 0
	}
	var path []vec
	for _, member := range l.Members {
		if at, ok := b.Site(member); ok {
			path = append(path, at)
		}
	}
	if len(path) == 0 {
		return 0
	}
	return geom.Clamp(1.2*b.Among(path).Sub(l.From.At).Dot(chord.Perp())/chord.Dot(chord), -0.36, 0.36)
}

// obstacle is a circle that links should keep out of.
type obstacle struct {
	at        vec
	radius    float64
	node, dot int
}

// router bends links. A link's bend depends only on the nodes and on the links
// between the same two nodes, so a change elsewhere leaves it still.
type router struct {
	*Picture
	disc      float64
	obstacles []obstacle
}

func (k *sketch) route() *router {
	r := &router{Picture: k.Picture, disc: DiscShare * k.Spacing}
	if len(k.Nodes) <= placing.MaxCareful && len(k.Links) <= 5*placing.MaxCareful {
		for i := range k.Nodes {
			n := &k.Nodes[i]
			r.obstacles = append(r.obstacles, obstacle{n.At, geom.Lerp(VertexShare*1.15, DiscShare*1.1, n.Open) * k.Spacing * n.Size, i, None})
		}
		for i := range k.Dots {
			d := &k.Dots[i]
			r.obstacles = append(r.obstacles, obstacle{r.place(d.Spot), 1.3 * d.Size * r.disc, d.Node, i})
		}
	}
	// The links between two nodes form a chain through next, from the first.
	last, next := make(map[uint64]int, len(k.Links)), make([]int, len(k.Links))
	for i := range k.Links {
		pair := placing.Ordered(k.Links[i].From.Node, k.Links[i].To.Node)
		key := uint64(pair[0])<<32 | uint64(pair[1])
		if previous, ok := last[key]; ok {
			next[previous], k.Links[i].Twin = i, true
		}
		last[key], next[i] = i, None
	}
	var bundle []*Link
	for first := range k.Links {
		if !k.Links[first].Twin {
			bundle = bundle[:0]
			for i := first; i != None; i = next[i] {
				bundle = append(bundle, &k.Links[i])
			}
			r.bundle(bundle)
		}
	}
	return r
}

func (r *router) place(s Spot) vec { return s.At.Add(s.Off.Mul(r.disc)) }

func (r *router) curve(l *Link, bend float64) geom.Curve {
	return geom.Bow(r.place(l.From.Spot), r.place(l.To.Spot), bend)
}

// bundle bends all the links between two nodes.
func (r *router) bundle(links []*Link) {
	const maxDodging = 16
	plain, seen, spliced := 0, 0, false
	for _, l := range links {
		spliced = spliced || l.Bend != 0
		if !l.OverDiscs() {
			plain++
		}
	}
	for i, l := range links {
		switch {
		case l.From.Node == l.To.Node:
			r.loop(l, i)
		case !l.OverDiscs() && plain > 1 && !spliced:
			l.Bend = placing.Fan(seen, plain, l.From.At.Dist(l.To.At), r.Spacing)
			if seen++; l.From.Node > l.To.Node {
				l.Bend = -l.Bend
			}
		case r.obstacles != nil && len(links) <= maxDodging:
			r.dodge(l, links[:i])
		}
	}
}

func (r *router) loop(l *Link, earlier int) {
	if l.From.Dot == l.To.Dot {
		l.Loop = geom.Polar(0.75+0.25*float64(earlier), r.Nodes[l.From.Node].Side)
		return
	}
	// Two colors of one variable are joined around the outside of its disc.
	l.Bend = math.Copysign(0.9, l.To.Off.Sub(l.From.Off).Perp().Dot(l.From.Off.Add(l.To.Off)))
}

// dodge finds the least bend that keeps a link off other discs, off the other dots
// of its own two, and apart from its siblings.
func (r *router) dodge(l *Link, siblings []*Link) {
	from, to := r.place(l.From.Spot), r.place(l.To.Spot)
	length := from.Dist(to)
	if length == 0 {
		return
	}
	const steps, step = 9, 0.025
	base := l.Bend
	var near []obstacle
	for _, o := range r.obstacles {
		own := o.node == l.From.Node || o.node == l.To.Node
		blocks := !own && o.dot == None || own && l.OverDiscs() && o.dot != None && o.dot != l.From.Dot && o.dot != l.To.Dot
		if blocks && o.at.ToSegment(from, to) < o.radius+(steps*step+math.Abs(base))*length {
			near = append(near, o)
		}
	}
	// Given the choice, a link bows away from the line between the centers.
	outward := math.Copysign(1, to.Sub(from).Perp().Dot(l.From.Off.Add(l.To.Off)))
	least := math.Inf(1)
	for i := range 2*steps + 1 {
		cost := 4 * (math.Abs(geom.Zigzag(i)) * step)
		if cost >= least {
			break
		}
		bend := base + geom.Zigzag(i)*step*outward
		if cost += r.crowding(geom.Bow(from, to, bend), near, siblings); cost < least-1e-9 {
			l.Bend, least = bend, cost
		}
	}
}

// crowding is the cost of a curve's passing through obstacles and close to its siblings.
func (r *router) crowding(c geom.Curve, obstacles []obstacle, siblings []*Link) float64 {
	cost, sag := 0.0, c.Sag()
	for _, o := range obstacles {
		if o.at.ToSegment(c.From, c.To) > o.radius+sag {
			continue
		}
		if depth := 1 - c.Dist(o.at)/o.radius; depth > 0 && o.dot == None {
			cost += 0.3 + 2*depth
		} else if depth > 0 {
			cost += 0.9 * depth
		}
	}
	for _, sibling := range siblings {
		gap := 0.26 * r.disc
		if !sibling.OverDiscs() {
			gap = 0.6 * r.disc
		}
		other := r.curve(sibling, sibling.Bend)
		apart := (other.Dist(c.At(0.3)) + other.Dist(c.At(0.5)) + other.Dist(c.At(0.7))) / 3
		cost += 1.5 * max(0, 1-apart/gap)
	}
	return cost
}
