package placing

import (
	"cmp"
	"slices"

	"tricolor/render/internal/geom"
	"tricolor/solver/trace"
)

// IsNetwork reports whether a state is a flow network. On the user's drawing its
// arcs would cross everything, so its nodes step out into columns.
func IsNetwork(s *trace.State) bool { return HasRole(s, trace.Source) && HasRole(s, trace.Sink) }

// HasRole reports whether some node of a state has one of the roles.
func HasRole(s *trace.State, roles ...trace.Role) bool {
	return slices.ContainsFunc(s.Nodes, func(n trace.Node) bool { return slices.Contains(roles, n.Role) })
}

// column returns a node's place from the source to the sink.
func column(role trace.Role) int {
	switch role {
	case trace.Source:
		return 0
	case trace.Center:
		return 1
	case trace.Sink:
		return 3
	default:
		return 2
	}
}

// placesSource reports whether the options lay out a network themselves.
func (plan *Plan) placesSource(s *trace.State) bool {
	return slices.ContainsFunc(s.Nodes, func(n trace.Node) bool {
		_, placed := plan.Options.Place[n.ID]
		return placed && n.Role == trace.Source
	})
}

// intoColumns moves a network's nodes from their positions into four columns that
// fill the drawing's bounds. Each goes level with the nodes that feed it. It returns
// the spacing that the columns leave.
func (plan *Plan) intoColumns(s *trace.State, index map[trace.Ref]int, at []vec, spacing float64) float64 {
	var columns [4][]int
	level, feeders := make([]float64, len(at)), make([][]int, len(at))
	for i := range s.Nodes {
		c := column(s.Nodes[i].Role)
		columns[c], level[i] = append(columns[c], i), at[i].Y
	}
	for _, l := range s.Links {
		from, to := index[l.From.Node], index[l.To.Node]
		feeders[to] = append(feeders[to], from)
	}
	bounds := geom.Bounds(plan.Vertices.At...).Union(geom.Around(plan.Center, vec{X: 1.5 * spacing, Y: spacing}))
	size := bounds.Size()
	spacing = min(spacing, 1.5*size.Y/float64(max(1, len(columns[1]), len(columns[2]))))
	for c, nodes := range columns {
		for _, i := range nodes {
			if c == 2 && len(feeders[i]) > 0 {
				level[i] = 0
				for _, f := range feeders[i] {
					level[i] += at[f].Y / float64(len(feeders[i]))
				}
			}
		}
		slices.SortStableFunc(nodes, func(i, j int) int { return cmp.Compare(level[i], level[j]) })
		for row, i := range nodes {
			place := vec{X: size.X * float64(c) / 3, Y: size.Y * (float64(row) + 0.5) / float64(len(nodes))}
			at[i] = plan.override(s.Nodes[i].ID, bounds.Min.Add(place))
		}
	}
	return spacing
}
