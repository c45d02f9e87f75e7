package graphs

import (
	"fmt"
	"slices"

	"tricolor/solver/internal/instance/coloring"
	"tricolor/solver/trace"
)

// Empty shows that no vertex is left.
func Empty(g *coloring.Graph) {
	Show(g, trace.Found, trace.NoRule, "", func() Report { return Report{Text: "Nothing is left to color."} })
}

// NextPart shows the search turning to one of a graph's connected parts. That is
// the last of subs, and the others are colored.
func NextPart(g *coloring.Graph, parts [][]int, subs []*coloring.Graph) {
	if !g.Run.Observed() {
		return
	}
	emit(g, trace.Reduce, trace.Components, "", func() trace.Detail {
		p, next := draw(g), len(subs)-1
		for i, done := range subs[:next] {
			for j, v := range parts[i] {
				p.paint(v, done.Color[j])
			}
		}
		p.markWithEdges(trace.Matched, parts[next]...)
		others := slices.Concat(slices.Concat(parts[:next]...), slices.Concat(parts[next+1:]...))
		text := fmt.Sprintf("Turn to part %d of %d: %s. Nothing joins it to %s, so it can be colored by itself.",
			next+1, len(parts), g.Names(parts[next]...), g.Names(others...))
		return trace.Detail{Text: text, State: p.state, After: draw(subs[next]).state}
	})
}

// AllParts shows the colored parts coming together again.
func AllParts(g *coloring.Graph, subs []*coloring.Graph) {
	text := fmt.Sprintf("All %d parts are colored, and nothing joins them, so their colorings fit together.", len(subs))
	Change(subs[len(subs)-1], g, trace.Lift, trace.Components, "", text)
}
