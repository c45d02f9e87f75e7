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
	if g.Plain() || postponed(g) {
		return Simplified(g, solve)
	}
	depth := g.Depth()
	colored := force(g) && Simplified(g, solve)
	Unwind(g, depth, colored)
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
			n, few := len(wave), "at most two neighbors"
			switch {
			case g.AsEdges:
				few = "at most two neighboring edges"
			case !g.Plain():
				few = "more colors than neighbors"
			}
			return fmt.Sprintf("%s %s %s, so a color will be left for %s whatever the rest takes. Set %[4]s aside.",
				g.Names(wave...), prose.Pick(n, "has", "each have"), few, prose.Pick(n, "it", "them"))
		})
	})
}

// force reports false if two neighbors are left with the same single color.
func force(g *coloring.Graph) bool {
	return g.ForcedWaves(func(wave []int) bool {
		for range wave {
			g.Run.Count(trace.Forced)
		}
		return Reduce(g, trace.Forced, "", coloring.Edit{Remove: wave, Forced: true}, func() string {
			if len(wave) == 1 {
				return fmt.Sprintf("%s can only be %s, so its neighbors lose that color.", g.Name(wave[0]), g.ColorName(g.Pin(wave[0])))
			}
			return g.Names(wave...) + " have one color each. They take it, and their neighbors lose it."
		})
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
