package document

import (
	"math"
	"slices"

	"tricolor/solver/problem"
)

// Retyped returns the instance that was typed into the text pane, with what
// text does not say taken from the old drawing: the title, and by name the
// positions and the lists that its problem ignores. A new name takes the place of the one it replaces, or a
// free place near its neighbors.
//
// It also reports whether any name was there before. If none was, the result
// is a new drawing and wants a layout.
func Retyped(old, typed *problem.Instance) (merged *problem.Instance, related bool) {
	out := *typed
	out.Title, out.Warnings = old.Title, nil
	if out.Kind.IsGraph() && old.Kind.IsGraph() && out.Kind != problem.List {
		out.Kind = old.Kind
	}
	source, related := sources(old.Names, out.Names)
	if !HasLists(out.Kind) && len(old.Lists) > 0 {
		out.Lists = slices.Repeat([][]string{commonList(old)}, len(source))
		for v, was := range source {
			if was >= 0 {
				out.Lists[v] = old.Lists[was]
			}
		}
	}
	fillLists(&out)
	out.Positions = make([]problem.Point, len(out.Names))
	placed := make([]bool, len(out.Names))
	for v, was := range source {
		if was >= 0 {
			out.Positions[v], placed[v] = old.Positions[was], true
		}
	}
	placeNewcomers(&out, placed)
	if out.Kind == problem.SAT { // a formula has no way to write a pin
		for v, was := range source {
			setPin(&out.Pins, v, old.Pins[was])
		}
	}
	return &out, related
}

// sources finds for each new name the old vertex that it is, or -1.
func sources(old, names []string) (source []int, related bool) {
	unclaimed := make(map[string]int, len(old))
	for v, name := range old {
		unclaimed[name] = v
	}
	source = make([]int, len(names))
	var fresh []int
	for v, name := range names {
		was, ok := unclaimed[name]
		delete(unclaimed, name)
		if related = related || ok; !ok {
			was, fresh = -1, append(fresh, v)
		}
		source[v] = was
	}
	if len(fresh) == 1 && len(unclaimed) == 1 {
		for _, was := range unclaimed {
			source[fresh[0]] = was
		}
	}
	return source, related
}

func placeNewcomers(in *problem.Instance, placed []bool) {
	const careful = 200 // beyond this many, a search for free places is too slow
	var taken []problem.Point
	for v, ok := range placed {
		if ok {
			taken = append(taken, in.Positions[v])
		}
	}
	if len(placed)-len(taken) > careful {
		in.Positions = grid(len(placed))
		return
	}
	for v := range placed {
		if placed[v] {
			continue
		}
		var near []problem.Point
		for _, w := range Neighbors(in, v) {
			if placed[w] {
				near = append(near, in.Positions[w])
			}
		}
		if near == nil {
			near = taken
		}
		in.Positions[v], placed[v] = FreePlace(taken, Center(near)), true
		taken = append(taken, in.Positions[v])
	}
}

// Neighbors lists the names that share an edge, a constraint or a clause with v.
func Neighbors(in *problem.Instance, v int) []int {
	var near []int
	note := func(group []int) {
		if slices.Contains(group, v) {
			near = append(near, group...)
		}
	}
	for _, e := range in.Edges {
		note(e[:])
	}
	for i := range len(in.Constraints) + len(in.Clauses) {
		note(Scope(in, i))
	}
	slices.Sort(near)
	return slices.DeleteFunc(slices.Compact(near), func(w int) bool { return w == v })
}

// Scope lists the variables of a constraint or clause.
func Scope(in *problem.Instance, constraint int) []int {
	var scope []int
	if in.Kind == problem.SAT {
		for _, literal := range in.Clauses[constraint] {
			scope = append(scope, max(literal, -literal)-1)
		}
		return scope
	}
	for _, c := range in.Constraints[constraint] {
		scope = append(scope, c.Var)
	}
	return scope
}

// Center returns the mean of some points, or the origin if there are none.
func Center(points []problem.Point) problem.Point {
	var sum problem.Point
	for _, p := range points {
		sum.X += p.X / float64(len(points))
		sum.Y += p.Y / float64(len(points))
	}
	return sum
}

// FreePlace returns a point near the wanted one that keeps clear of the others.
func FreePlace(taken []problem.Point, wanted problem.Point) problem.Point {
	const goldenAngle, tries = 2.399963229728653, 2000
	room := usualGap(taken)
	for i := 0.0; ; i++ {
		radius := room / 2 * math.Sqrt(i)
		p := problem.Point{X: wanted.X + radius*math.Cos(i*goldenAngle), Y: wanted.Y + radius*math.Sin(i*goldenAngle)}
		crowded := slices.ContainsFunc(taken, func(q problem.Point) bool {
			return math.Abs(p.X-q.X) < room && math.Hypot(p.X-q.X, p.Y-q.Y) < 0.9*room
		})
		if !crowded || i > tries {
			return p
		}
	}
}

// usualGap estimates how far a point is from its nearest neighbor. Files come
// in any scale.
func usualGap(points []problem.Point) float64 {
	const samples = 9
	var gaps []float64
	for _, p := range points[:min(samples, len(points))] {
		gap := math.Inf(1)
		for _, q := range points {
			if q != p {
				gap = min(gap, math.Hypot(p.X-q.X, p.Y-q.Y))
			}
		}
		if !math.IsInf(gap, 1) {
			gaps = append(gaps, gap)
		}
	}
	if len(gaps) == 0 {
		return spacing
	}
	slices.Sort(gaps)
	return gaps[len(gaps)/2]
}
