package learn

import (
	"slices"

	"tricolor/solver/internal/instance/coloring"
	"tricolor/solver/internal/instance/constraint"
	"tricolor/solver/problem"
	"tricolor/solver/trace"
)

// ForGraph returns a search of a connected graph in which no vertex has been
// removed or merged. Its solution has, for each vertex, an index into its list.
func ForGraph(g *coloring.Graph) *Search {
	f := &formula{first: make([]int32, 1, g.Len()+1)}
	ends := 0
	for v := range g.Len() {
		f.addVariable(len(g.List(v)))
		ends += g.Degree(v) * len(g.List(v))
	}
	f.pairs = make([][2]lit, 0, ends/2)
	for v := range g.Len() {
		for w := range g.Neighbors(v) {
			if v < w {
				f.forbidEqual(v, w, g.List(v), g.List(w))
			}
		}
	}
	s := &Search{run: g.Run, formula: f, input: g.Input(), item: g.Item}
	s.color = func(v, i int) int { return slices.Index(s.input.Colors(g.Item(v)), g.ColorName(g.List(v)[i])) }
	if interchangeable(s.input) {
		s.clique = findClique(g, len(g.List(0)))
	}
	return s
}

// forbidEqual keeps two variables from taking the same color of their lists.
func (f *formula) forbidEqual(v, w int, vList, wList []int) {
	for i, color := range vList {
		j := i
		if j >= len(wList) || wList[j] != color {
			j = slices.Index(wList, color)
		}
		if j >= 0 {
			f.pairs = append(f.pairs, [2]lit{f.choicesOf(v)[i], f.choicesOf(w)[j]})
		}
	}
}

// ForInstance returns a search of a valid CSP or formula. Its solution has, for each
// variable, an index into its colors.
func ForInstance(run *trace.Run, in *problem.Instance) *Search {
	f := &formula{first: make([]int32, 1, len(in.Names)+1)}
	for v := range in.Names {
		if in.Kind == problem.SAT {
			f.addBoolean()
		} else {
			f.addVariable(len(in.Colors(v)))
		}
		if pin, pinned := in.Pins[v]; pinned {
			for c, name := range in.Colors(v) {
				if name != pin {
					f.forbid(f.choicesOf(v)[c : c+1])
				}
			}
		}
	}
	var block []lit // the nogoods share it
	add := func(choices []problem.Choice) {
		if choices, possible := constraint.Distinct(choices); possible {
			start := len(block)
			for _, c := range choices {
				block = append(block, f.choicesOf(c.Var)[c.Color])
			}
			f.forbid(block[start:])
		}
	}
	if in.Kind == problem.CSP {
		for _, choices := range in.Constraints {
			add(choices)
		}
	} else {
		var falsifying []problem.Choice
		for _, clause := range in.Clauses {
			falsifying = falsifying[:0]
			for _, literal := range clause {
				c := problem.Choice{Var: -literal - 1}
				if literal > 0 {
					c = problem.Choice{Var: literal - 1, Color: 1}
				}
				falsifying = append(falsifying, c)
			}
			add(falsifying)
		}
	}
	return &Search{run: run, formula: f, input: in, item: func(v int) int { return v }, color: func(_, i int) int { return i }}
}
