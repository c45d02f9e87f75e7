package vertex

import (
	"fmt"
	"slices"

	"tricolor/solver/csp"
	"tricolor/solver/internal/engine/shrink"
	"tricolor/solver/internal/engine/twosat"
	"tricolor/solver/internal/instance/coloring"
	"tricolor/solver/internal/instance/constraint"
	"tricolor/solver/internal/show/graphs"
	"tricolor/solver/trace"
)

// Direct is Corollary 2: it removes what is trivial, and solves each connected
// part as a CSP. The vertices may have any lists.
//
// Deprecated: its types are internal, so only this module can call it. Use solver.Solve.
func Direct(g *coloring.Graph, solve constraint.Solver) bool {
	return shrink.Propagated(g, func(part *coloring.Graph) bool {
		if part.Size() > large && !slices.ContainsFunc(part.Vertices(), func(v int) bool { return len(part.List(v)) != 2 }) {
			return colorByImplications(part)
		}
		return Translate(part, solve)
	})
}

// large is the size from which work that takes linear time on the graph is done
// there, and not by the CSP algorithm, whose tables are quadratic.
const large = 256

// colorByImplications does what Lemma 2 would do to a graph whose lists all have
// two colors, but in linear time.
func colorByImplications(g *coloring.Graph) bool {
	vertices := g.Vertices()
	constraints := toCSP(g, vertices).Constraints
	implications := twosat.New(len(vertices), len(constraints))
	// Literal 2v+c says that v takes its color c, so avoiding one color is taking the other.
	avoids := func(p csp.Pair) int { return 2*p.Var + (1 - p.Color) }
	for _, c := range constraints {
		implications.Add(avoids(c[0]), avoids(c[1]))
	}
	for range vertices {
		g.Run.Count(trace.Lemma2)
	}
	const premise = "Every vertex has two colors left, so losing one forces the other. "
	colors, culprit := implications.Solve()
	if colors == nil {
		graphs.Show(g, trace.Fail, trace.Lemma2, "two-lists", func() graphs.Report {
			v := vertices[culprit]
			return graphs.Report{Text: premise + "Following these forced colors from either color of " + g.Name(v) + " ends in a clash.", Conflict: graphs.Vertices(v)}
		})
		return false
	}
	for i, v := range vertices {
		g.Color[v] = g.List(v)[colors[i]]
	}
	graphs.Show(g, trace.Found, trace.Lemma2, "two-lists", func() graphs.Report {
		return graphs.Report{Text: premise + "Following these forced colors gives every vertex a color, with no clash."}
	})
	return true
}

// Translate solves the graph as a CSP with a variable for each vertex, and a
// constraint for each color that the ends of an edge have in common.
//
// Deprecated: its types are internal, so only this module can call it. Use solver.Solve.
func Translate(g *coloring.Graph, solve constraint.Solver) bool {
	vertices := g.Vertices()
	const mostConstraints = 1 << 24
	ends := 0
	for _, v := range vertices {
		ends += g.Degree(v) * len(g.List(v))
	}
	if ends/2 > mostConstraints {
		g.Run.Stop(fmt.Errorf("%w: the hard part has about %d constraints, and the limit is %d", csp.ErrTooLarge, ends/2, mostConstraints))
		return false
	}
	p := toCSP(g, vertices)
	g.Run.Count(trace.Translation)
	graphs.ToCSP(g, p)
	colors, ok := solve(g.Run, p)
	if !ok {
		return false
	}
	for i, v := range vertices {
		g.Color[v] = g.List(v)[colors[i]]
	}
	graphs.FromCSP(g, p, colors)
	return true
}

func toCSP(g *coloring.Graph, vertices []int) *csp.Problem {
	p := &csp.Problem{Colors: make([]int, len(vertices)), Label: graphs.Labels(g, vertices)}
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
	return p
}
