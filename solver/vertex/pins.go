package vertex

import (
	"slices"

	"tricolor/solver/internal/engine/shrink"
	"tricolor/solver/internal/instance/coloring"
	"tricolor/solver/internal/show/graphs"
	"tricolor/solver/trace"
)

// withoutPins gives solve a graph in which the three colors are interchangeable,
// as §6 needs. Vertices pinned to one color are merged, those pinned to different
// colors are joined, and the colors are renamed at the end.
func withoutPins(g *coloring.Graph, solve coloring.Solver) bool {
	e, holders := pinEdit(g)
	g.Run.Count(trace.Symmetry)
	depth := g.Depth()
	if len(e.Merge)+len(e.Join) > 0 && !shrink.Reduce(g, trace.Symmetry, "pins", e, func() string {
		return "Vertices pinned to one color must agree, and those pinned to different colors must differ. " +
			"Any coloring that does this fits the pins once its colors are renamed."
	}) {
		return false
	}
	vertices := g.Vertices()
	free := g.Sub(vertices)
	free.SetLists(nil)
	colored := solve(free)
	if colored {
		g.Adopt(free)
		for _, holder := range holders {
			swapColors(g, vertices, g.Color[holder], g.Pin(holder))
		}
		graphs.Change(free, g, trace.Lift, trace.Symmetry, "rename", "Rename the colors so that every pinned vertex has its own.")
	}
	shrink.Unwind(g, depth, colored)
	return colored
}

// pinEdit also returns the vertex that will hold each pinned color.
func pinEdit(g *coloring.Graph) (e coloring.Edit, holders []int) {
	for _, v := range g.Vertices() {
		if g.Pin(v) == coloring.None {
			continue
		}
		if i := slices.IndexFunc(holders, func(h int) bool { return g.Pin(h) == g.Pin(v) }); i >= 0 {
			e.Merge = append(e.Merge, [2]int{holders[i], v})
			continue
		}
		for _, h := range holders {
			e.Join = append(e.Join, [2]int{h, v})
		}
		holders = append(holders, v)
	}
	return e, holders
}

func swapColors(g *coloring.Graph, vertices []int, a, b int) {
	for _, v := range vertices {
		switch g.Color[v] {
		case a:
			g.Color[v] = b
		case b:
			g.Color[v] = a
		}
	}
}
