package solver

import (
	"cmp"
	"fmt"
	"math"
	"slices"

	"tricolor/solver/csp"
	"tricolor/solver/edge"
	"tricolor/solver/internal/engine/lazy"
	"tricolor/solver/internal/engine/learn"
	"tricolor/solver/internal/engine/portfolio"
	"tricolor/solver/internal/engine/shrink"
	"tricolor/solver/internal/instance/coloring"
	"tricolor/solver/internal/show/graphs"
	"tricolor/solver/internal/show/picture"
	"tricolor/solver/problem"
	"tricolor/solver/trace"
	"tricolor/solver/vertex"
)

// fast runs the engines that are made for speed: Lookahead, Learn, or as Auto the two
// by turns. On a graph it first removes what is trivially colorable, and takes each
// connected part by itself.
type fast struct {
	engine problem.Engine
	// budget gives the nodes that the look-ahead may spend without a bound of its own; see theoremBudget.
	budget func(kind problem.Kind, items int) int64
	// prove asks the learner for a proof.
	prove bool
	// mostNodes, unless it is 0, ends a search of any engine without an answer.
	mostNodes int64
	// direct says that a coloring was built or ruled out with no search.
	direct bool
	// learner is the last one that had the answer, to a part or to the whole. It is
	// nil if the look-ahead refuted a part.
	learner *learn.Search
}

func newFast(opts Options) *fast {
	return &fast{engine: cmp.Or(opts.Engine, problem.Auto), budget: theoremBudget}
}

func (f *fast) applies() bool {
	return f.engine == problem.Auto || f.engine == problem.Lookahead || f.engine == problem.Learn
}

func (f *fast) decide(run *trace.Run, in *problem.Instance) (values []string, ok bool) {
	if in.Kind == problem.Edge && f.takesShortcuts(in) {
		if values, f.direct = edgesDirectly(run, in, !f.prove); f.direct {
			return values, values != nil
		}
	}
	if in.Kind.IsGraph() {
		return colorGraph(run, in, func(g *coloring.Graph) bool { return shrink.Simplified(g, f.colorPart) })
	}
	return f.satisfy(run, in)
}

// satisfy decides a CSP or a formula. The lazy search gets only as many nodes as Theorem 1
// could need for the dual, and then the search on the dual takes over.
func (f *fast) satisfy(run *trace.Run, in *problem.Instance) (values []string, ok bool) {
	var colors []int
	suitsLazy := in.Kind == problem.SAT && lazy.Suits(in)
	lookahead := func() (solved bool) {
		if suitsLazy && (run.Within(f.budget(in.Kind, int(picture.Size(in))), func() { colors = lazy.Satisfy(run, in) }) || colors != nil) {
			return colors != nil
		}
		if suitsLazy {
			run.Count(trace.Fallback)
		}
		values, solved = translated(csp.SolveFast)(run, in)
		return solved
	}
	slow := in.Kind == problem.SAT && !suitsLazy || slices.ContainsFunc(in.Lists, func(list []string) bool { return len(list) > 3 })
	learned, ok := f.race(run, len(in.Constraints)+len(in.Clauses), slow, lookahead, func() *learn.Search { return learn.ForInstance(run, in, f.prove) })
	if learned != nil {
		colors = learned
	}
	if colors != nil {
		values = make([]string, len(colors))
		for v, c := range colors {
			values[v] = in.Colors(v)[c]
		}
	}
	return values, ok
}

// takesShortcuts reports whether colorings are first tried with no search. With three
// colors that pays only for the edges of a large graph.
func (f *fast) takesShortcuts(in *problem.Instance) bool {
	const large = 200
	return f.engine != problem.Lookahead && in.HasPalette() && len(in.ItemPins()) == 0 &&
		(in.PaletteSize() != 3 || in.Kind == problem.Edge && len(in.Edges) > large)
}

func (f *fast) colorPart(part *coloring.Graph) bool {
	if part.Input().Kind != problem.Edge && f.takesShortcuts(part.Input()) && colorGreedily(part) {
		f.direct = true
		return true
	}
	// The learner reads the part in mid-search, so the look-ahead changes a copy.
	lookahead := func() bool {
		own := part.Sub(part.Vertices())
		colored := f.lookAhead(own)
		if colored {
			part.Adopt(own)
		}
		return colored
	}
	size := 0
	for v := range part.Len() {
		size += part.Degree(v) * len(part.List(v)) / 4
	}
	colors, ok := f.race(part.Run, size, part.Colors() > 3, lookahead, func() *learn.Search { return learn.ForGraph(part, f.prove) })
	copy(part.Color, colors)
	return ok
}

// race takes an instance of about size constraints. It returns colors only if they are the learner's.
func (f *fast) race(run *trace.Run, size int, slow bool, lookahead func() bool, newLearner func() *learn.Search) (colors []int, ok bool) {
	var winner *learn.Search
	switch f.engine {
	case problem.Lookahead:
		return nil, lookahead()
	case problem.Learn:
		winner = newLearner()
		ok = winner.Turn(math.MaxInt64) && winner.Solution != nil
	default:
		winner, ok = portfolio.Solve(run, size, slow, lookahead, newLearner)
	}
	if winner != nil || !ok {
		f.learner, f.direct = winner, f.direct && ok
	}
	if winner == nil {
		return nil, ok
	}
	return winner.Solution, ok
}

// decidedBy names the search that had the answer. Of a coloring in several parts, it
// is Learn if that colored any.
func (f *fast) decidedBy() problem.Engine {
	switch {
	case f.engine != problem.Auto:
		return f.engine
	case f.learner != nil || f.direct:
		return problem.Learn
	}
	return problem.Lookahead
}

// lookAhead gives a connected graph to the fast CSP search, which keeps the bound of
// Theorem 1. With three colors, that or the lazy search gets only as many nodes as
// Theorem 2 or 3 could need, and then the theorem takes over.
func (f *fast) lookAhead(g *coloring.Graph) (colored bool) {
	run, in := g.Run, g.Input()
	direct, theorem, name := vertex.Fast, vertex.Solve, "Theorem 2"
	if in.Kind == problem.Edge {
		direct = func(g *coloring.Graph) bool { return edge.LineGraph(g, vertex.Fast) }
		theorem, name = edge.Solve, "Theorem 3"
	}
	if !threeColors(in) {
		return direct(g)
	}
	nodes := f.budget(in.Kind, g.Size())
	if run.Within(nodes, func() { colored = lazy.Color(g, direct) }) || colored {
		return colored
	}
	run.Count(trace.Fallback)
	graphs.Show(g, trace.Plan, trace.Fallback, "", func() graphs.Report {
		return graphs.Report{Text: fmt.Sprintf("The direct search has used its %d nodes. %s has the better worst case, and takes over.", nodes, name)}
	})
	return theorem(g)
}

// theoremBudget is 1.3289^n for n vertices. For m edges, which have at least
// 2m/3 ends, it is 2^(m/3) ≤ 2^(n/2). For t clauses of three it is at most Λ^t.
func theoremBudget(kind problem.Kind, items int) int64 {
	base := 1.3289
	switch kind {
	case problem.Edge:
		base = math.Cbrt(2)
	case problem.SAT:
		base = 1.3644
	default:
	}
	return int64(min(math.Pow(base, float64(items)), 1<<60))
}

// auto is the procedure of the default engine.
func auto(run *trace.Run, in *problem.Instance) (values []string, ok bool) {
	return newFast(Options{}).decide(run, in)
}
