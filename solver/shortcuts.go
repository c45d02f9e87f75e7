package solver

import (
	"fmt"

	"tricolor/solver/internal/engine/greedy"
	"tricolor/solver/internal/engine/vizing"
	"tricolor/solver/internal/instance/coloring"
	"tricolor/solver/internal/show/graphs"
	"tricolor/solver/internal/show/picture"
	"tricolor/solver/problem"
	"tricolor/solver/trace"
)

// colorGreedily tries DSATUR, and then Kempe's swaps, on a connected graph with no lists or pins.
func colorGreedily(g *coloring.Graph) bool {
	how := "The vertex that has the most colors among its neighbors goes next, and takes the first color that is free."
	colors := greedy.Color(g, g.Colors())
	if colors == nil && g.Colors() > 3 {
		how = "One vertex after another takes a free color. Where none is free, swapping two colors in a connected piece frees one."
		colors = greedy.WithSwaps(g, g.Colors())
	}
	if colors == nil {
		return false
	}
	copy(g.Color, colors)
	g.Run.Count(trace.Greedy)
	graphs.Show(g, trace.Found, trace.Greedy, "", func() graphs.Report {
		return graphs.Report{Text: how + " That colors everything here, with no search."}
	})
	return true
}

// edgesDirectly tries Vizing's fans on an Edge instance with no pins, and if it may count,
// first looks for more edges than the colors can cover. The values are nil if there are none.
func edgesDirectly(run *trace.Run, in *problem.Instance, count bool) (values []string, decided bool) {
	event := trace.Event{Kind: trace.Fail, Rule: trace.Overfull, Size: picture.Size(in)}
	if odd := vizing.Fullest(in); count && odd.Needs() > in.PaletteSize() {
		run.Count(trace.Overfull)
		run.Emit(event, func() trace.Detail {
			state := picture.Input(in, nil)
			for _, v := range odd.Vertices {
				state.Nodes[v].Mark = trace.Conflict
			}
			return trace.Detail{Text: fmt.Sprintf("No search is needed: %s. So they need %d colors.", whyOverfull(odd), odd.Needs()), State: state}
		})
		return nil, true
	}
	colors := vizing.Color(in, in.PaletteSize(), run.Stopped)
	if colors == nil {
		return nil, false
	}
	values = make([]string, len(colors))
	for e, c := range colors {
		if c != coloring.None {
			values[e] = in.Colors(e)[c]
		}
	}
	run.Count(trace.Vizing)
	event.Kind, event.Rule = trace.Found, trace.Vizing
	run.Emit(event, func() trace.Detail {
		return trace.Detail{
			Text:  "The edges are colored one at a time. Where no color is free at both ends, shifting colors around one end and swapping two along a path frees one. That colors everything here, with no search.",
			State: picture.Input(in, nil), After: picture.Input(in, values),
		}
	})
	return values, true
}
