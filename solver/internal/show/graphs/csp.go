package graphs

import (
	"tricolor/solver/csp"
	"tricolor/solver/internal/instance/coloring"
	"tricolor/solver/internal/show/picture"
	"tricolor/solver/trace"
)

// Labels names the variables of a CSP that has one for each of the given vertices.
func Labels(g *coloring.Graph, vertices []int) func(variable int) csp.Label {
	return func(i int) csp.Label {
		label := csp.Label{Name: g.Label(vertices[i])}
		label.ID, label.Members = g.Refs(vertices[i])
		for _, color := range g.List(vertices[i]) {
			label.Colors = append(label.Colors, g.ColorName(color))
		}
		return label
	}
}

// ToCSP shows a graph turning into its CSP.
func ToCSP(g *coloring.Graph, p *csp.Problem) {
	emit(g, trace.Translate, trace.Translation, "graph", func() trace.Detail {
		return trace.Detail{
			Text: "Each vertex becomes a variable, with a dot for each color that it may take. Each edge becomes constraints: " +
				"lines between two dots that may not both be chosen. It is the same question, drawn another way.",
			State: draw(g).state, After: p.State(),
		}
	})
}

// FromCSP shows the solution of a graph's CSP turning into its coloring.
func FromCSP(g *coloring.Graph, p *csp.Problem, colors []int) {
	emit(g, trace.Lift, trace.Translation, "graph", func() trace.Detail {
		return trace.Detail{
			Text:  "Each vertex takes the color of its variable. No constraint is broken, so no edge joins equal colors.",
			State: picture.Solved(p.State(), colors), After: draw(g).state,
		}
	})
}
