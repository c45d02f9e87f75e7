package render

import (
	"math"

	"tricolor/render/internal/geom"
)

// fan returns the bend of the ith of count parallel edges.
func fan(i, count int, length, spacing float64) float64 {
	if count == 1 || length == 0 {
		return 0
	}
	step := min(0.5*spacing/length, 0.3, 1.2/float64(count))
	return (float64(i) - float64(count-1)/2) * step
}

// detour returns the bend that takes a spliced edge toward the edges it stands for.
func (b *Board) detour(l *link) float64 {
	chord := l.to.at.Sub(l.from.at)
	if len(l.members) < 2 || chord == (vec{}) {
		return 0
	}
	var path []vec
	for _, member := range l.members {
		if at, ok := b.site(member); ok {
			path = append(path, at)
		}
	}
	return geom.Clamp(1.2*b.among(path).Sub(l.from.at).Dot(chord.Perp())/chord.Dot(chord), -0.36, 0.36)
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

func (k *sketch) route() {
	r := router{Picture: k.Picture, disc: discShare * k.spacing}
	if len(k.nodes) <= maxCareful && len(k.links) <= 5*maxCareful {
		for i := range k.nodes {
			n := &k.nodes[i]
			r.obstacles = append(r.obstacles, obstacle{n.at, lerp(vertexShare*1.15, discShare*1.1, n.open) * k.spacing * n.size, i, none})
		}
		for i := range k.dots {
			d := &k.dots[i]
			r.obstacles = append(r.obstacles, obstacle{r.place(d.spot), 1.3 * d.size * r.disc, d.node, i})
		}
	}
	// The links between two nodes form a chain through next, from the first.
	last, next := make(map[uint64]int, len(k.links)), make([]int, len(k.links))
	for i := range k.links {
		pair := ordered(k.links[i].from.node, k.links[i].to.node)
		key := uint64(pair[0])<<32 | uint64(pair[1])
		if previous, ok := last[key]; ok {
			next[previous], k.links[i].twin = i, true
		}
		last[key], next[i] = i, none
	}
	var bundle []*link
	for first := range k.links {
		if !k.links[first].twin {
			bundle = bundle[:0]
			for i := first; i != none; i = next[i] {
				bundle = append(bundle, &k.links[i])
			}
			r.bundle(bundle)
		}
	}
}

func (r *router) place(s spot) vec { return s.at.Add(s.off.Mul(r.disc)) }

func (r *router) curve(l *link, bend float64) geom.Curve {
	return geom.Bow(r.place(l.from.spot), r.place(l.to.spot), bend)
}

// bundle bends all the links between two nodes.
func (r *router) bundle(links []*link) {
	const maxDodging = 16
	plain, seen, spliced := 0, 0, false
	for _, l := range links {
		spliced = spliced || l.bend != 0
		if !l.overDiscs() {
			plain++
		}
	}
	for i, l := range links {
		switch {
		case l.from.node == l.to.node:
			r.loop(l, i)
		case !l.overDiscs() && plain > 1 && !spliced:
			l.bend = fan(seen, plain, l.from.at.Dist(l.to.at), r.spacing)
			if seen++; l.from.node > l.to.node {
				l.bend = -l.bend
			}
		case r.obstacles != nil && len(links) <= maxDodging:
			r.dodge(l, links[:i])
		}
	}
}

func (r *router) loop(l *link, earlier int) {
	if l.from.dot == l.to.dot {
		l.loop = geom.Polar(0.75+0.25*float64(earlier), r.nodes[l.from.node].side)
		return
	}
	// Two colors of one variable are joined around the outside of its disc.
	l.bend = math.Copysign(0.9, l.to.off.Sub(l.from.off).Perp().Dot(l.from.off.Add(l.to.off)))
}

// dodge finds the least bend that keeps a link off other discs, off the other dots
// of its own two, and apart from its siblings.
func (r *router) dodge(l *link, siblings []*link) {
	from, to := r.place(l.from.spot), r.place(l.to.spot)
	length := from.Dist(to)
	if length == 0 {
		return
	}
	const steps, step = 9, 0.025
	base := l.bend
	var near []obstacle
	for _, o := range r.obstacles {
		own := o.node == l.from.node || o.node == l.to.node
		blocks := !own && o.dot == none || own && l.overDiscs() && o.dot != none && o.dot != l.from.dot && o.dot != l.to.dot
		if blocks && o.at.ToSegment(from, to) < o.radius+(steps*step+math.Abs(base))*length {
			near = append(near, o)
		}
	}
	// Given the choice, a link bows away from the line between the centers.
	outward := math.Copysign(1, to.Sub(from).Perp().Dot(l.from.off.Add(l.to.off)))
	least := math.Inf(1)
	for i := range 2*steps + 1 {
		amount := float64((i+1)/2) * step
		cost := 4 * amount
		if cost >= least {
			break
		}
		bend := base + amount*outward*float64(i%2*2-1)
		if cost += r.trouble(geom.Bow(from, to, bend), near, siblings); cost < least-1e-9 {
			l.bend, least = bend, cost
		}
	}
}

func (r *router) trouble(c geom.Curve, obstacles []obstacle, siblings []*link) float64 {
	cost, sag := 0.0, c.Sag()
	for _, o := range obstacles {
		if o.at.ToSegment(c.From, c.To) > o.radius+sag {
			continue
		}
		if depth := 1 - c.Dist(o.at)/o.radius; depth > 0 && o.dot == none {
			cost += 0.3 + 2*depth
		} else if depth > 0 {
			cost += 0.9 * depth
		}
	}
	for _, sibling := range siblings {
		gap := 0.26 * r.disc
		if !sibling.overDiscs() {
			gap = 0.6 * r.disc
		}
		other := r.curve(sibling, sibling.bend)
		apart := (other.Dist(c.At(0.3)) + other.Dist(c.At(0.5)) + other.Dist(c.At(0.7))) / 3
		cost += 1.5 * max(0, 1-apart/gap)
	}
	return cost
}
