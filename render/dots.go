package render

import (
	"math"
	"slices"

	"tricolor/render/internal/geom"
	"tricolor/solver/problem"
	"tricolor/solver/trace"
)

// dotSize returns the radius, in disc radii, of each of count dots on a ring.
func dotSize(count int) float64 {
	if count <= 3 {
		return 0.32
	}
	sin := math.Sin(math.Pi / float64(count))
	return 0.72 * sin / (1 + sin)
}

// ringOf spreads count dots around a disc, clockwise from the top and then turned.
func ringOf(count int, turn float64) []vec {
	slots := make([]vec, count)
	radius, start := 0.86-dotSize(count), -math.Pi/2
	switch count {
	case 1:
		radius = 0
	case 2:
		radius, start = 0.47, math.Pi
	case 4:
		start = -3 * math.Pi / 4
	}
	for i := range slots {
		slots[i] = geom.Polar(radius, start+turn+2*math.Pi*float64(i)/float64(count))
	}
	return slots
}

// facing returns the ring on which each dot is nearest to the way it is pulled.
func facing(pulls []vec) []vec {
	const turns, maxPermuted = 12, 4
	order := make([]int, len(pulls))
	for i := range order {
		order[i] = i
	}
	best, bestScore := ringOf(len(pulls), 0), math.Inf(-1)
	for turn := range turns {
		ring := ringOf(len(pulls), 2*math.Pi*float64(turn)/turns)
		try := func() {
			score := 0.0
			for i, pull := range pulls {
				score += ring[order[i]].Dot(pull)
			}
			if score > bestScore+1e-6 {
				bestScore = score
				for i := range best {
					best[i] = ring[order[i]]
				}
			}
		}
		if len(order) <= maxPermuted {
			permute(order, 1, try)
		} else {
			try()
		}
	}
	return best
}

// permute visits every order of items[from:], starting with the given one.
func permute(items []int, from int, visit func()) {
	if from >= len(items) {
		visit()
		return
	}
	for i := from; i < len(items); i++ {
		items[from], items[i] = items[i], items[from]
		permute(items, from+1, visit)
		items[from], items[i] = items[i], items[from]
	}
}

// slotsOf returns where each color of an input variable sits in its disc.
func (b *Board) slotsOf(v int) []vec {
	if turn, fixed := b.opts.Turn[trace.VertexRef(v)]; fixed {
		return ringOf(len(b.in.Colors(v)), turn)
	}
	if !b.opts.TurnDots || b.constraintCount() == 0 || len(b.in.Names) > maxCareful {
		return ringOf(len(b.in.Colors(v)), 0)
	}
	if b.slots == nil {
		for _, pulls := range b.pulls() {
			b.slots = append(b.slots, facing(pulls))
		}
	}
	return b.slots[v]
}

// pulls sums, for each color of each variable, the directions of its constraints.
func (b *Board) pulls() [][]vec {
	at := b.vertices.at
	pulls := make([][]vec, len(at))
	for v := range pulls {
		pulls[v] = make([]vec, len(b.in.Colors(v)))
	}
	for c := range b.constraintCount() {
		vars := b.scope(c)
		for i, v := range vars {
			color := 0 // a clause forbids true for a negative literal
			if b.in.Kind == problem.CSP {
				color = b.in.Constraints[c][i].Color
			} else if b.in.Clauses[c][i] > 0 {
				color = 1
			}
			for _, other := range vars {
				if other != v {
					pulls[v][color] = pulls[v][color].Add(at[other].Sub(at[v]).Unit())
				}
			}
		}
	}
	return pulls
}

// linkPulls sums, for each dot of a node, the directions of its links.
func (k *sketch) linkPulls(index int) []vec {
	dots := k.state.Nodes[index].Dots
	pulls := make([]vec, len(dots))
	for _, l := range k.state.Links {
		for _, ends := range [...][2]trace.End{{l.From, l.To}, {l.To, l.From}} {
			if i := slices.IndexFunc(dots, func(d trace.Dot) bool { return d.ID == ends[0].Dot }); i >= 0 {
				pulls[i] = pulls[i].Add(k.nodes[k.nodeAt[ends[1].Node]].at.Sub(k.nodes[index].at).Unit())
			}
		}
	}
	return pulls
}

// literalSlots turns the literals of a clause toward their variables.
func (b *Board) literalSlots(clause int) []vec {
	vars := b.scope(clause)
	if !b.opts.TurnDots || len(b.in.Clauses) > maxCareful {
		return ringOf(len(vars), 0)
	}
	pulls := make([]vec, len(vars))
	for i, v := range vars {
		pulls[i] = b.vertices.at[v].Sub(b.constraintSites().at[clause]).Unit()
	}
	return facing(pulls)
}

// arrange returns where a node's dots sit, and how large they are. A color keeps
// the place it has in the input while others come and go.
func (b *Board) arrange(n *trace.Node) (slots []vec, size float64) {
	var names []string
	var home []vec
	switch sort, i := n.ID.Split(); {
	case sort == trace.VertexSort && i < len(b.in.Names):
		names, home = b.in.Colors(i), b.slotsOf(i)
	case sort == trace.EdgeSort:
		names, home = problem.RGB(), ringOf(3, 0)
	case sort == trace.ConstraintSort && b.in.Kind == problem.SAT && i < len(b.in.Clauses):
		names, home = b.literals(i), b.literalSlots(i)
	}
	for _, d := range n.Dots {
		k := slices.Index(names, d.Name)
		if k < 0 || slices.Contains(slots, home[k]) {
			return ringOf(len(n.Dots), 0), dotSize(len(n.Dots))
		}
		slots = append(slots, home[k])
	}
	return slots, dotSize(len(home))
}
