package solver

import (
	"fmt"
	"slices"

	"tricolor/solver/internal/engine/clique"
	"tricolor/solver/internal/engine/greedy"
	"tricolor/solver/internal/engine/vizing"
	"tricolor/solver/internal/instance/coloring"
	"tricolor/solver/internal/show/prose"
	"tricolor/solver/problem"
	"tricolor/solver/trace"
)

// firstBounds returns, with no search, a lower bound on the colors of a graph, and a
// coloring by numbers.
func firstBounds(run *trace.Run, in *problem.Instance) (lower problem.Bounds, colors []int, err error) {
	if in.Kind != problem.Edge {
		const starts = 500
		g := coloring.New(run, in)
		colors = greedy.Color(g, g.Len())
		return cliqueBound(in, clique.Large(g, slices.Max(append(colors, -1))+1, starts)), colors, nil
	}
	lower = edgeBound(in)
	if colors = vizing.Color(in, max(lower.Lower, 1), run.Stopped); colors == nil {
		// Even a stopped search ends with a coloring.
		colors = vizing.Color(in, lower.Lower+1, func() bool { return false })
	}
	if colors != nil {
		return lower, colors, nil
	}
	// Parallel edges can need more.
	if err := coloring.CheckSize(in); err != nil {
		return lower, nil, err
	}
	g := coloring.New(run, in)
	colors = slices.Repeat([]int{coloring.None}, len(in.Edges))
	for v, c := range greedy.Color(g, g.Len()) {
		colors[g.Item(v)] = c
	}
	return lower, colors, nil
}

func cliqueBound(in *problem.Instance, vertices []int) problem.Bounds {
	slices.Sort(vertices)
	names := prose.List(len(vertices), func(i int) string { return in.Names[vertices[i]] })
	b := problem.Bounds{Lower: len(vertices), Evidence: problem.Clique, Vertices: vertices}
	switch b.Lower {
	case 0:
		b.Why = "there is no vertex"
	case 1:
		b.Why = "vertex " + names + " needs a color"
	case 2:
		b.Why = names + " are neighbors"
	default:
		b.Why = fmt.Sprintf("the %d vertices %s are all neighbors of each other", b.Lower, names)
	}
	return b
}

func edgeBound(in *problem.Instance) problem.Bounds {
	b, incident := problem.Bounds{Evidence: problem.Degree, Why: "there is no edge"}, coloring.Incidence(in)
	for v := range in.Names {
		if d := len(incident.Of(int32(v))); d > b.Lower {
			b.Lower, b.Vertices = d, []int{v}
		}
	}
	if b.Lower > 0 {
		b.Why = fmt.Sprintf("vertex %s has %s", in.Names[b.Vertices[0]], prose.Count(b.Lower, "edge", "edges"))
	}
	if odd := vizing.Fullest(in); odd.Needs() > b.Lower {
		return problem.Bounds{Lower: odd.Needs(), Evidence: problem.Overfull, Vertices: odd.Vertices, Why: whyOverfull(odd)}
	}
	return b
}

func whyOverfull(odd vizing.Odd) string {
	return fmt.Sprintf("%d vertices have %d edges among them, and at most %d of those can have any one color", len(odd.Vertices), odd.Edges, odd.PerColor())
}
