package shrink

import (
	"slices"

	"tricolor/solver/internal/instance/coloring"
	"tricolor/solver/trace"
)

// postponed reports whether the run awaits a later rule, which must get the graph as it is.
func postponed(g *coloring.Graph) bool {
	own := []trace.Rule{trace.NoRule, trace.LowDegree, trace.Forced, trace.Components}
	return g.Size() > 0 && !slices.Contains(own, g.Run.Awaited())
}
