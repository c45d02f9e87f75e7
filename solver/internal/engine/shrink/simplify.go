package shrink

import (
	"fmt"

	"tricolor/solver/internal/instance/coloring"
	"tricolor/solver/internal/show/graphs"
	"tricolor/solver/internal/show/prose"
	"tricolor/solver/trace"
)

// Simplified removes what is trivially colorable, and gives each connected part
// of the rest to solve.
func Simplified(g *coloring.Graph, solve coloring.Solver) bool {
	if postponed(g) {
		return solve(g)
	}
	depth := g.Depth()
	Peel(g)
	colored := EachPart(g, solve)
	Unwind(g, depth, colored)
	return colored
}

// Propagated is Simplified, after every vertex with one color left has taken it.
// That shortens the lists of other vertices.
func Propagated(g *coloring.Graph, solve coloring.Solver) bool {
	if g.Full() || postponed(g) {
		return Simplified(g, solve)
	}
	depth, taken := g.Depth(), len(g.Run.Taken)
	colored := force(g) && Simplified(g, solve)
	Unwind(g, depth, colored)
	g.Run.Taken = g.Run.Taken[:taken]
	return colored
}

// Peel removes vertices with more colors than neighbors, until there are none.
// Unwind puts them back.
func Peel(g *coloring.Graph) {
	g.SpareWaves(func(wave []int) bool {
		for range wave {
			g.Run.Count(trace.LowDegree)
		}
		return Reduce(g, trace.LowDegree, "", coloring.Edit{Remove: wave}, func() string {
			few := "has at most two neighbors"
			switch {
			case g.AsEdges && g.Input().PaletteSize() != 3:
				few = "has more colors than edges that it meets"
			case g.AsEdges:
				few = "meets at most two other edges"
			case !g.Plain():
				few = "has more colors than neighbors"
			}
			return fmt.Sprintf("%s %s, so a color will be left for it, whatever the rest take.", prose.Pick(len(wave), "It", "Each"), few)
		})
	})
}

// force reports false if two neighbors are left with the same single color.
func force(g *coloring.Graph) bool {
	return g.ForcedWaves(func(wave []int) bool {
		for range wave {
			g.Run.Count(trace.Forced)
		}
		if g.Run.Observed() {
			graphs.Forced(g, wave)
		}
		return g.Push(trace.Forced, "", coloring.Edit{Remove: wave, Forced: true})
	})
}

// EachPart gives solve each connected part, smallest first, as a graph with no
// removed vertices.
func EachPart(g *coloring.Graph, solve coloring.Solver) bool {
	if g.Size() == 0 {
		graphs.Empty(g)
		return true
	}
	parts := g.Components()
	if len(parts) == 1 && g.Size() == g.Len() {
		return solve(g)
	}
	if len(parts) > 1 {
		g.Run.Count(trace.Components)
	}
	subs := make([]*coloring.Graph, len(parts))
	for i, part := range parts {
		subs[i] = g.Sub(part)
		if len(parts) > 1 {
			graphs.NextPart(g, parts, subs[:i+1])
		}
		if g.Run.Stopped() || !solve(subs[i]) {
			return false
		}
	}
	for _, sub := range subs {
		g.Adopt(sub)
	}
	if len(parts) > 1 {
		graphs.AllParts(g, subs)
	}
	return true
}
