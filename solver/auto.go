package solver

import (
	"fmt"
	"math"

	"tricolor/solver/csp"
	"tricolor/solver/edge"
	"tricolor/solver/internal/engine/shrink"
	"tricolor/solver/internal/instance/coloring"
	"tricolor/solver/internal/show/graphs"
	"tricolor/solver/problem"
	"tricolor/solver/sat"
	"tricolor/solver/trace"
	"tricolor/solver/vertex"
)

// auto gives every problem to the fast CSP search, which keeps the bound of
// Theorem 1. For graphs the paper has better bounds, so the search gets only as
// many nodes as Theorem 2 or 3 could need, and then that theorem takes over.
func auto(run *trace.Run, in *problem.Instance) ([]string, bool) {
	return autoWithin(run, in, theoremBudget)
}

// theoremBudget is 1.3289^n for n vertices. For m edges, which have at least
// 2m/3 ends, it is 2^(m/3) ≤ 2^(n/2).
func theoremBudget(kind problem.Kind, items int) int64 {
	base := 1.3289
	if kind == problem.Edge {
		base = math.Cbrt(2)
	}
	return int64(min(math.Pow(base, float64(items)), 1<<60))
}

func autoWithin(run *trace.Run, in *problem.Instance, budget func(problem.Kind, int) int64) ([]string, bool) {
	if in.Kind == problem.SAT {
		return sat.SolveFast(run, in)
	}
	if !threeColors(in) {
		return translated(csp.SolveFast)(run, in)
	}
	fast, theorem, name := vertex.Fast, vertex.Solve, "Theorem 2"
	if in.Kind == problem.Edge {
		fast = func(part *coloring.Graph) bool { return edge.LineGraph(part, vertex.Fast) }
		theorem, name = edge.Solve, "Theorem 3"
	}
	return colorGraph(run, in, func(g *coloring.Graph) bool {
		return shrink.Simplified(g, func(part *coloring.Graph) (colored bool) {
			nodes := budget(in.Kind, part.Size())
			if run.Within(nodes, func() { colored = fast(part) }) || colored {
				return colored
			}
			run.Count(trace.Fallback)
			graphs.Show(part, trace.Plan, trace.Fallback, "", func() graphs.Report {
				return graphs.Report{Text: fmt.Sprintf("The direct search has used its %d nodes. %s has the better worst case, and takes over.", nodes, name)}
			})
			return theorem(part)
		})
	})
}
