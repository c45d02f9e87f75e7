package cases

import (
	"iter"
	"math/bits"
	"slices"

	"tricolor/solver/problem"
)

// colorSet has a bit for each color of an item, by its index in the item's list.
type colorSet uint16

func only(color int) colorSet { return 1 << color }

func (s colorSet) count() int { return bits.OnesCount16(uint16(s)) }

func (s colorSet) first() int { return bits.TrailingZeros16(uint16(s)) }

func (s colorSet) all() iter.Seq[int] {
	return func(yield func(int) bool) {
		for rest := s; rest != 0 && yield(rest.first()); {
			rest &^= only(rest.first())
		}
	}
}

// pick is a color for one of a model's items.
type pick struct{ item, color int }

// nogood is picks, on distinct items, that no solution has all of.
type nogood []pick

// model restates some items of an instance, of any kind, with the nogoods among them.
// It numbers them from 0.
type model struct {
	in      *problem.Instance
	items   []int
	nogoods []nogood
	// holding lists the nogoods that hold each color of each item.
	holding [][][]int
}

func newModel(in *problem.Instance, items []int) *model {
	m := &model{in: in, items: items, holding: make([][][]int, len(items))}
	number := map[int]int{}
	for i, item := range items {
		number[item], m.holding[i] = i, make([][]int, len(in.Colors(item)))
	}
	add := func(choices ...problem.Choice) {
		var n nogood
		for _, c := range choices {
			i, inside := number[c.Var]
			if !inside || slices.ContainsFunc(n, func(p pick) bool { return p.item == i && p.color != c.Color }) {
				return
			}
			if p := (pick{i, c.Color}); !slices.Contains(n, p) {
				n = append(n, p)
			}
		}
		for _, p := range n {
			m.holding[p.item][p.color] = append(m.holding[p.item][p.color], len(m.nogoods))
		}
		m.nogoods = append(m.nogoods, n)
	}
	for _, pair := range neighbors(in, items) {
		for a, color := range in.Colors(pair[0]) {
			if b := slices.Index(in.Colors(pair[1]), color); b >= 0 {
				add(problem.Choice{Var: pair[0], Color: a}, problem.Choice{Var: pair[1], Color: b})
			}
		}
	}
	for _, choices := range constraints(in) {
		add(choices...)
	}
	return m
}

// neighbors lists pairs of items of a graph that must differ, among them all pairs
// of the given items.
func neighbors(in *problem.Instance, items []int) (pairs [][2]int) {
	switch in.Kind {
	case problem.Vertex, problem.List:
		return in.Edges
	case problem.Edge:
		for i, e := range items {
			for _, f := range items[:i] {
				if ends := in.Edges[f]; slices.Contains(ends[:], in.Edges[e][0]) || slices.Contains(ends[:], in.Edges[e][1]) {
					pairs = append(pairs, [2]int{f, e})
				}
			}
		}
	case problem.CSP, problem.SAT:
	}
	return pairs
}

// constraints lists what a CSP or a formula forbids.
func constraints(in *problem.Instance) [][]problem.Choice {
	if in.Kind.IsGraph() {
		return nil
	}
	if in.Kind == problem.CSP {
		return in.Constraints
	}
	all := make([][]problem.Choice, len(in.Clauses))
	for i, clause := range in.Clauses {
		for _, literal := range clause {
			v, falsifier := max(literal, -literal)-1, problem.True
			if literal > 0 {
				falsifier = problem.False
			}
			all[i] = append(all[i], problem.Choice{Var: v, Color: slices.Index(in.Colors(v), falsifier)})
		}
	}
	return all
}

func (m *model) colorName(p pick) string { return m.in.Colors(m.items[p.item])[p.color] }

func (m *model) choice(p pick) problem.Choice {
	return problem.Choice{Var: m.items[p.item], Color: p.color}
}
