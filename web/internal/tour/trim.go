package tour

import (
	"slices"

	"tricolor/solver/trace"
)

// crop returns a state without its surroundings.
func crop(s *trace.State, around []trace.Ref) *trace.State {
	if s == nil {
		return nil
	}
	outside := func(r trace.Ref) bool { return slices.Contains(around, r) }
	return &trace.State{
		Nodes: slices.DeleteFunc(slices.Clone(s.Nodes), func(n trace.Node) bool { return outside(n.ID) }),
		Links: slices.DeleteFunc(slices.Clone(s.Links), func(l trace.Link) bool { return outside(l.From.Node) || outside(l.To.Node) }),
		Size:  s.Size,
	}
}

// onlyChoices leaves lit just the colors that a branch uses or removes, so that
// the lit variables can be counted against its drop.
func onlyChoices(s *trace.State) *trace.State {
	trimmed := &trace.State{Nodes: slices.Clone(s.Nodes), Links: slices.Clone(s.Links), Size: s.Size}
	lit := map[int]bool{}
	for i := range trimmed.Nodes {
		n := &trimmed.Nodes[i]
		n.Dots, n.Mark = slices.Clone(n.Dots), ""
		for k, d := range n.Dots {
			if d.Mark == trace.Matched {
				n.Dots[k].Mark = ""
			} else if d.Mark != "" {
				lit[d.ID], n.Mark = true, trace.Matched
			}
		}
	}
	for i, l := range trimmed.Links {
		if !lit[l.From.Dot] || !lit[l.To.Dot] {
			trimmed.Links[i].Mark = ""
		}
	}
	return trimmed
}
