package picture

import (
	"maps"
	"math"
	"slices"

	"tricolor/render/internal/glyph"
	"tricolor/render/internal/placing"
	"tricolor/solver/trace"
)

// Limits on what a close-up shows.
const (
	maxSubject = 12 // nodes that the step is about
	fewNodes   = 3  // of those, if their other neighbors are to be shown too
	maxShown   = 6  // nodes, those neighbors included
	maxMarked  = 48 // links that the step marks
	maxPlain   = 16 // other links, if any are to be shown
)

// CloseUp is what a step is about, with its neighbors, laid out afresh.
type CloseUp struct {
	// After is nil if one picture tells all.
	Before, After *Picture
	// Tangled says that the step has links that are hard to follow on the full drawing.
	Tangled bool
	// Merges says that two variables become one, so that After no longer shows the colors that matter.
	Merges bool
}

// CloseUp returns the close-up of a step, or nil if it is about nothing or about too much.
func (b *Board) CloseUp(d trace.Detail) *CloseUp {
	if d.State == nil || placing.IsNetwork(d.State) {
		return nil
	}
	states, shown := b.subject(d)
	if len(shown) == 0 || len(shown) > maxSubject {
		return nil
	}
	c := &CloseUp{Merges: merges(d, shown)}
	context := neighbors(d.State, shown)
	if len(shown) > fewNodes || len(shown)+len(context) > maxShown || c.Merges {
		context = nil
	}
	crowded := false
	for i, s := range states {
		states[i] = cut(s, shown, context)
		marked, tangled := markedLinks(states[i])
		if marked > maxMarked || len(states[i].Nodes) == 0 {
			return nil
		}
		c.Tangled = c.Tangled || tangled && len(b.Input.Names)+len(b.Input.Clauses) > maxShown
		crowded = crowded || marked > 0 && len(states[i].Links)-marked > maxPlain
	}
	for i := 0; i < len(states) && crowded; i++ {
		states[i].Links = slices.DeleteFunc(states[i].Links, func(l trace.Link) bool { return l.Mark == "" && l.From.Dot != 0 })
	}
	board := &Board{Plan: b.Excerpt(states, context), palette: b.palette, longNames: b.longNames}
	if c.Before = board.snug(states[0]); d.After != nil {
		c.After = board.snug(states[1])
		if showSame(c.Before, c.After) {
			c.Before, c.After = c.After, nil
		}
	}
	return c
}

// subject returns the states of a step, and the nodes that it is about. A step that marks
// nothing is about all that is left of the instance, if that is a small part.
func (b *Board) subject(d trace.Detail) (states []*trace.State, nodes map[trace.Ref]bool) {
	states, nodes = []*trace.State{d.State}, subjectOf(d.State)
	if len(nodes) > maxSubject+maxMarked {
		return nil, nil
	}
	if d.After != nil {
		states = append(states, b.outcome(d.State, d.After))
		maps.Copy(nodes, subjectOf(states[1]))
	}
	if left := states[len(states)-1].Nodes; len(nodes) == 0 && len(left) <= maxSubject && 2*len(left) <= b.Input.Items() {
		for i := range left {
			nodes[left[i].ID] = true
		}
	}
	if !resolveEdges(nodes, states) {
		return nil, nil
	}
	return states, nodes
}

// merges reports whether a step is about just two variables, and makes them one.
func merges(d trace.Detail, subject map[trace.Ref]bool) bool {
	if d.After == nil || len(subject) != 2 || len(d.After.Nodes) != len(d.State.Nodes)-1 {
		return false
	}
	return slices.ContainsFunc(d.After.Nodes, func(n trace.Node) bool {
		return subject[n.ID] && slices.ContainsFunc(n.Members, func(m trace.Ref) bool { return m != n.ID && subject[m] })
	})
}

// showSame reports whether the second picture adds nothing to the first, as when the first
// already has the color that the step gives and the crosses on those that it removes.
func showSame(a, b *Picture) bool {
	sameNode := func(m, n Node) bool { return m.ID == n.ID && m.Color == n.Color && m.Gone == n.Gone && m.Tag == n.Tag }
	sameLink := func(k, l Link) bool {
		return k.From.At == l.From.At && k.To.At == l.To.At && k.Dashes == l.Dashes && k.Color == l.Color
	}
	dots := func(p *Picture) map[Spot]float64 {
		crosses := map[Spot]float64{}
		for _, d := range p.Dots {
			crosses[d.Spot] = d.Cross
		}
		return crosses
	}
	return slices.EqualFunc(a.Nodes, b.Nodes, sameNode) && slices.EqualFunc(a.Links, b.Links, sameLink) && maps.Equal(dots(a), dots(b))
}

// snug draws a state for a small card, with long names above or below their nodes.
func (b *Board) snug(s *trace.State) *Picture {
	p := b.State(s)
	p.Snug = true
	for i := range p.Links {
		if l := &p.Links[i]; l.OverDiscs() { // or the halos of parallel constraints would merge
			l.Glow *= 0.45
		}
	}
	for i := range p.Nodes {
		if n := &p.Nodes[i]; glyph.Width(n.Name) > maxInside/2 {
			n.Side = math.Copysign(math.Pi/2, n.At.Y)
		}
	}
	return p
}

// resolveEdges replaces each edge in a set of nodes by its ends, since a link may join two
// edges. It reports false if the set has a helper node, which means little out of its place.
func resolveEdges(set map[trace.Ref]bool, states []*trace.State) bool {
	nodes := map[trace.Ref]bool{}
	for _, s := range states {
		for i := range s.Nodes {
			if n := &s.Nodes[i]; set[n.ID] {
				if nodes[n.ID] = true; isHelper(n.Role) {
					return false
				}
			}
		}
	}
	for _, s := range states {
		for i := range s.Links {
			if l := &s.Links[i]; set[l.ID] && !nodes[l.ID] {
				nodes[l.From.Node], nodes[l.To.Node] = true, true
			}
		}
	}
	clear(set)
	maps.Copy(set, nodes)
	return true
}

// neighbors lists the nodes outside a set that have a link into it, or some if they are many.
func neighbors(s *trace.State, set map[trace.Ref]bool) []trace.Ref {
	var found []trace.Ref
	for i := 0; i < len(s.Links) && len(found) <= maxShown; i++ {
		l := &s.Links[i]
		outer := l.From.Node
		if set[outer] {
			outer = l.To.Node
		}
		if set[l.From.Node] != set[l.To.Node] && !slices.Contains(found, outer) {
			found = append(found, outer)
		}
	}
	return found
}

// cut returns the part of a state on some nodes and their context.
func cut(s *trace.State, shown map[trace.Ref]bool, context []trace.Ref) *trace.State {
	part, kept := &trace.State{Size: s.Size}, map[trace.Ref]bool{}
	for _, n := range s.Nodes {
		if shown[n.ID] || slices.Contains(context, n.ID) {
			part.Nodes, kept[n.ID] = append(part.Nodes, n), true
		}
	}
	edges := map[trace.Ref]bool{}
	for _, l := range s.Links {
		if from, to := l.From.Node, l.To.Node; kept[from] && kept[to] && (shown[from] || shown[to]) {
			part.Links, edges[l.ID] = append(part.Links, l), true
		}
	}
	for _, l := range s.Links {
		if edges[l.From.Node] && edges[l.To.Node] {
			part.Links = append(part.Links, l)
		}
	}
	return part
}

// markedLinks counts the marked links. They are tangled if there are several constraints
// or spliced edges among them.
func markedLinks(s *trace.State) (count int, tangled bool) {
	const several = 4
	hard := 0
	for i := range s.Links {
		if l := &s.Links[i]; l.Mark != "" {
			if count++; l.From.Dot != 0 {
				hard++
			} else if len(l.Members) > 1 {
				hard += several / 2
			}
		}
	}
	return count, hard >= several
}
