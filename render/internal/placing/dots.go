package placing

import (
	"iter"
	"math"
	"slices"

	"tricolor/render/internal/geom"
	"tricolor/solver/problem"
	"tricolor/solver/trace"
)

// DotSize returns the radius, in disc radii, of each of count dots on a ring.
func DotSize(count int) float64 {
	if count <= 3 {
		return 0.32
	}
	sin := math.Sin(math.Pi / float64(count))
	return 0.72 * sin / (1 + sin)
}

// ringOf spreads count dots around a disc, clockwise from the top and then turned.
func ringOf(count int, turn float64) []vec {
	slots := make([]vec, count)
	radius, start := 0.86-DotSize(count), -math.Pi/2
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

// allRings yields the ways to put count dots around a disc, starting with the usual one.
// Each is good until the next.
func allRings(count int) iter.Seq[[]vec] {
	const turns, maxPermuted = 12, 4
	fixed := 1 // the first dot need not move, since the ring turns
	if count > maxPermuted {
		fixed = count
	}
	return func(yield func([]vec) bool) {
		more := true
		for turn := range turns {
			slots := ringOf(count, 2*math.Pi*float64(turn)/turns)
			permute(slots, fixed, func() { more = more && yield(slots) })
		}
	}
}

// Facing returns the ring on which each dot is nearest to the way it is pulled.
func Facing(pulls []geom.Vec) []geom.Vec {
	best, bestScore := ringOf(len(pulls), 0), math.Inf(-1)
	for slots := range allRings(len(pulls)) {
		score := 0.0
		for i, pull := range pulls {
			score += slots[i].Dot(pull)
		}
		if score > bestScore+1e-6 {
			bestScore = score
			copy(best, slots)
		}
	}
	return best
}

// permute visits every order of items[from:], starting with the given one.
func permute(items []vec, from int, visit func()) {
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
func (plan *Plan) slotsOf(v int) []vec {
	if turn, fixed := plan.Options.Turn[trace.VertexRef(v)]; fixed {
		return ringOf(len(plan.Input.Colors(v)), turn)
	}
	if !plan.Options.TurnDots || plan.constraintCount() == 0 || len(plan.Input.Names) > MaxCareful {
		return ringOf(len(plan.Input.Colors(v)), 0)
	}
	if plan.slots == nil {
		for _, pulls := range plan.pulls() {
			plan.slots = append(plan.slots, Facing(pulls))
		}
	}
	return plan.slots[v]
}

// pulls sums, for each color of each variable, the directions of its constraints.
func (plan *Plan) pulls() [][]vec {
	at := plan.Vertices.At
	pulls := make([][]vec, len(at))
	for v := range pulls {
		pulls[v] = make([]vec, len(plan.Input.Colors(v)))
	}
	for c := range plan.constraintCount() {
		vars := plan.scope(c)
		for i, v := range vars {
			color := 0 // a clause forbids true for a negative literal
			if plan.Input.Kind == problem.CSP {
				color = plan.Input.Constraints[c][i].Color
			} else if plan.Input.Clauses[c][i] > 0 {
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

// literalSlots turns the literals of a clause toward their variables.
func (plan *Plan) literalSlots(clause int) []vec {
	vars := plan.scope(clause)
	if !plan.Options.TurnDots || len(plan.Input.Clauses) > MaxCareful {
		return ringOf(len(vars), 0)
	}
	pulls := make([]vec, len(vars))
	for i, v := range vars {
		pulls[i] = plan.Vertices.At[v].Sub(plan.constraintSites().At[clause]).Unit()
	}
	return Facing(pulls)
}

// Arrange returns where a node's dots sit, and how large they are. A color keeps
// the place it has in the input while others come and go.
func (plan *Plan) Arrange(n *trace.Node) (slots []geom.Vec, size float64) {
	if r := plan.ringFor(n); r != nil {
		for _, d := range n.Dots {
			slots = append(slots, r.slots[d.ID])
		}
		return slots, r.size
	}
	var names []string
	var home []vec
	switch sort, i := n.ID.Split(); {
	case sort == trace.VertexSort && i < len(plan.Input.Names):
		names, home = plan.Input.Colors(i), plan.slotsOf(i)
	case sort == trace.EdgeSort:
		names = problem.Palette(plan.Input.PaletteSize())
		home = ringOf(len(names), 0)
	case sort == trace.ConstraintSort && plan.Input.Kind == problem.SAT && i < len(plan.Input.Clauses):
		names, home = plan.Literals(i), plan.literalSlots(i)
	}
	for _, d := range n.Dots {
		k := slices.Index(names, d.Name)
		if k < 0 || slices.Contains(slots, home[k]) {
			return ringOf(len(n.Dots), 0), DotSize(len(n.Dots))
		}
		slots = append(slots, home[k])
	}
	return slots, DotSize(len(home))
}
