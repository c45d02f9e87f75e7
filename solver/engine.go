package solver

import (
	"errors"
	"fmt"
	"math/rand/v2"
	"slices"

	"tricolor/solver/csp"
	"tricolor/solver/edge"
	"tricolor/solver/internal/instance/coloring"
	"tricolor/solver/internal/instance/constraint"
	"tricolor/solver/problem"
	"tricolor/solver/sat"
	"tricolor/solver/trace"
	"tricolor/solver/vertex"
)

// procedure decides a valid instance that has no obstacle but loops to be
// ignored. If ok is false and the run has not stopped, there is no solution.
type procedure func(run *trace.Run, in *problem.Instance) (values []string, ok bool)

// procedureFor returns the procedure of an engine that follows the paper.
func procedureFor(in *problem.Instance, opts Options) (procedure, error) {
	switch opts.Engine {
	case problem.Paper:
		return paper, nil
	case problem.Direct:
		return translated(csp.Solve), nil
	case problem.Warmup:
		if !threeColors(in) {
			return nil, errors.New("the warmup engine only colors the vertices or edges of a graph with the same three colors everywhere: " +
				"choose auto, lookahead, learn, paper, csp or random for this " + string(in.Kind) + " problem")
		}
		return warmup, nil
	case problem.Random:
		rng := rand.New(rand.NewPCG(opts.Seed, 0x7269636f6c6f72))
		return translated(func(run *trace.Run, p *csp.Problem) ([]int, bool) { return csp.SolveRandom(run, p, rng, opts.Trials) }), nil
	}
	return nil, fmt.Errorf("unknown engine %q: choose auto, lookahead, learn, paper, csp, warmup or random", opts.Engine)
}

// threeColors reports whether the instance is a graph with three colors and no lists, as §6 and §7 need.
func threeColors(in *problem.Instance) bool { return in.HasPalette() && in.PaletteSize() == 3 }

// translated takes any problem straight to a CSP.
func translated(solve constraint.Solver) procedure {
	return func(run *trace.Run, in *problem.Instance) ([]string, bool) {
		switch in.Kind {
		case problem.SAT:
			return sat.Solve(run, in, solve)
		case problem.CSP:
			return solveCSP(run, in, run.Awaited() == trace.Lemma1, solve)
		default:
			return colorVertices(run, in, func(g *coloring.Graph) bool { return vertex.Direct(g, solve) })
		}
	}
}

// paper is Theorem 2 or 3 where one applies, and otherwise Theorem 1.
func paper(run *trace.Run, in *problem.Instance) ([]string, bool) {
	switch {
	case in.Kind == problem.Edge && threeColors(in):
		return colorGraph(run, in, edge.Solve)
	case threeColors(in):
		return colorGraph(run, in, vertex.Solve)
	case in.Kind == problem.CSP && isFormula(in):
		return solveCSP(run, in, true, csp.Solve)
	}
	return translated(csp.Solve)(run, in)
}

func warmup(run *trace.Run, in *problem.Instance) ([]string, bool) {
	return colorVertices(run, in, vertex.Warmup)
}

// isFormula reports whether a CSP is a (2,b)-CSP with b > 2, whose dual is binary.
func isFormula(in *problem.Instance) bool {
	return len(in.Lists) > 0 && !slices.ContainsFunc(in.Lists, func(list []string) bool { return len(list) > 2 }) &&
		wideConstraints(in) > 0
}

func wideConstraints(in *problem.Instance) int {
	n := 0
	for _, c := range in.Constraints {
		if len(c) > 2 {
			n++
		}
	}
	return n
}

// solveCSP goes through the dual if asked to, unless that is far harder: each of
// its constraints on more than two variables adds to the exponent.
func solveCSP(run *trace.Run, in *problem.Instance, dualize bool, solve constraint.Solver) ([]string, bool) {
	const mostWide = 200
	if dualize {
		if dual, err := constraint.NewDual(in); err == nil && wideConstraints(dual.Instance) <= mostWide {
			return dual.Solve(run, solve)
		}
	}
	return constraint.Solve(run, in, solve)
}

// colorVertices gives solve the graph, or line graphs in the edge problem.
func colorVertices(run *trace.Run, in *problem.Instance, solve coloring.Solver) ([]string, bool) {
	if in.Kind == problem.Edge {
		return colorGraph(run, in, func(g *coloring.Graph) bool { return edge.Direct(g, solve) })
	}
	return colorGraph(run, in, solve)
}

func colorGraph(run *trace.Run, in *problem.Instance, solve coloring.Solver) ([]string, bool) {
	if err := coloring.CheckSize(in); err != nil {
		run.Stop(err)
		return nil, false
	}
	g := coloring.New(run, in)
	if !solve(g) {
		return nil, false
	}
	return g.Values(), true
}
