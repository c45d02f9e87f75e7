package vertex

import (
	"slices"

	"tricolor/solver/csp"
	"tricolor/solver/internal/engine/twosat"
	"tricolor/solver/internal/instance/coloring"
	"tricolor/solver/internal/instance/constraint"
	"tricolor/solver/internal/show/picture"
	"tricolor/solver/trace"
)

// Direct is Corollary 2: it removes what is trivial, and solves each connected
// part as a CSP. The vertices may have any lists.
func Direct(g *coloring.Graph, solve constraint.Solver) bool {
	return g.Propagated(func(part *coloring.Graph) bool {
		if part.Size() > large && !slices.ContainsFunc(part.Vertices(), func(v int) bool { return len(part.List(v)) != 2 }) {
			return colorByImplications(part)
		}
		return Translate(part, solve)
	})
}

// large is the size from which it pays to spare the CSP algorithm, whose tables
// are quadratic, any work that can be done in linear time.
const large = 256

// colorByImplications does what Lemma 2 would do to a graph whose lists all have
// two colors, but in linear time.
func colorByImplications(g *coloring.Graph) bool {
	vertices := g.Vertices()
	constraints := toCSP(g, vertices).Constraints
	formula := twosat.New(len(vertices), len(constraints))
	for _, c := range constraints {
		formula.Add(2*c[0].Var+1-c[0].Color, 2*c[1].Var+1-c[1].Color)
	}
	for range vertices {
		g.Run.Count(trace.Lemma2)
	}
	const premise = "Every vertex has two colors left, so ruling out one implies the other. "
	colors, culprit := formula.Solve()
	if colors == nil {
		g.Emit(trace.Fail, trace.Lemma2, "two-lists", func() trace.Detail {
			pic, v := g.Picture(), vertices[culprit]
			pic.Mark(trace.Conflict, v)
			return trace.Detail{Text: premise + "By these implications, each color of " + g.Name(v) + " rules itself out.", State: pic.State}
		})
		return false
	}
	for i, v := range vertices {
		g.Color[v] = g.List(v)[colors[i]]
	}
	g.Emit(trace.Found, trace.Lemma2, "two-lists", func() trace.Detail {
		return trace.Detail{Text: premise + "These implications hold no contradiction, and following them colors every vertex.", State: g.Picture().State}
	})
	return true
}

// Translate solves the graph as a CSP with a variable for each vertex, and a
// constraint for each color that the ends of an edge have in common.
func Translate(g *coloring.Graph, solve constraint.Solver) bool {
	vertices := g.Vertices()
	p := toCSP(g, vertices)
	g.Run.Count(trace.Translation)
	g.Emit(trace.Translate, trace.Translation, "graph", func() trace.Detail {
		return trace.Detail{
			Text:  "Each vertex becomes a variable that holds its possible colors. Each edge becomes constraints that keep its ends from taking the same one.",
			State: g.Picture().State, After: p.State(),
		}
	})
	colors, ok := solve(g.Run, p)
	if !ok {
		return false
	}
	for i, v := range vertices {
		g.Color[v] = g.List(v)[colors[i]]
	}
	g.Emit(trace.Lift, trace.Translation, "graph", func() trace.Detail {
		return trace.Detail{
			Text:  "Each vertex takes the color of its variable. No constraint is broken, so no edge joins equal colors.",
			State: picture.Solved(p.State(), colors), After: g.Picture().State,
		}
	})
	return true
}

func toCSP(g *coloring.Graph, vertices []int) *csp.Problem {
	p := &csp.Problem{Colors: make([]int, len(vertices))}
	variable, ends := make([]int, g.Len()), 0
	for i, v := range vertices {
		variable[v], p.Colors[i] = i, len(g.List(v))
		ends += g.Degree(v)
	}
	p.Constraints = make([][2]csp.Pair, 0, 3*ends/2)
	for i, v := range vertices {
		for w := range g.Neighbors(v) {
			if w < v {
				continue
			}
			for a, color := range g.List(v) {
				if b := slices.Index(g.List(w), color); b >= 0 {
					p.Constraints = append(p.Constraints, [2]csp.Pair{{Var: i, Color: a}, {Var: variable[w], Color: b}})
				}
			}
		}
	}
	p.Label = func(i int) csp.Label {
		label := csp.Label{Name: g.Name(vertices[i])}
		label.ID, label.Members = g.Refs(vertices[i])
		for _, color := range g.List(vertices[i]) {
			label.Colors = append(label.Colors, g.ColorName(color))
		}
		return label
	}
	return p
}
