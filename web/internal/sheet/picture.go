package sheet

import (
	"slices"

	"tricolor/solver/trace"
)

// crop keeps what the proof names or the picture marks, and the links among that.
func (s *Sheet) crop(state *trace.State) *trace.State {
	kept := map[trace.Ref]bool{}
	for _, n := range state.Nodes {
		kept[n.ID] = s.named[n.ID] || n.Mark != ""
	}
	for _, l := range state.Links {
		if l.ID != "" && s.named[l.ID] {
			kept[l.From.Node], kept[l.To.Node] = true, true
		}
	}
	return &trace.State{
		Nodes: slices.DeleteFunc(slices.Clone(state.Nodes), func(n trace.Node) bool { return !kept[n.ID] }),
		Links: slices.DeleteFunc(slices.Clone(state.Links), func(l trace.Link) bool { return !kept[l.From.Node] || !kept[l.To.Node] }),
	}
}

// unmarked returns the picture of a graph in which nothing is dimmed, so that every
// name can be read on paper. An edge that the step is about gets a question mark.
func unmarked(state *trace.State) *trace.State {
	plain := &trace.State{Nodes: slices.Clone(state.Nodes), Links: slices.Clone(state.Links)}
	aboutVertex := false
	for i, n := range plain.Nodes {
		aboutVertex = aboutVertex || n.Mark != ""
		plain.Nodes[i].Mark, plain.Nodes[i].Dots = "", nil
		for _, dot := range n.Dots {
			if dot.Mark != trace.Removed {
				plain.Nodes[i].Dots = append(plain.Nodes[i].Dots, trace.Dot{ID: dot.ID, Name: dot.Name})
			}
		}
	}
	for i, l := range plain.Links {
		if plain.Links[i].Mark = ""; l.Mark != "" && l.Color == "" && !aboutVertex {
			plain.Links[i].Label = "?"
		}
	}
	return plain
}
