package picture

import (
	"cmp"
	"slices"

	"tricolor/solver/problem"
	"tricolor/solver/trace"
)

// Marks that only the outcome of a step has.
const (
	goneMark trace.Mark = "gone" // the step took it out of the instance
	keptMark trace.Mark = "kept" // the step was about it, and it is still there
)

// goneRef keeps a link that went from being taken for one that is there.
func goneRef(r trace.Ref) trace.Ref { return "^" + r }

// End returns the picture at which a step ends. What the step was about stays lit, and
// what it took away is still drawn, dashed or crossed out.
func (b *Board) End(d trace.Detail) *Picture {
	if d.After == nil {
		return b.State(d.State)
	}
	p := b.State(b.outcome(d.State, d.After))
	p.Applied = true
	return p
}

// outcome returns after, together with what it has lost of the things that before marks.
func (b *Board) outcome(before, after *trace.State) *trace.State {
	if before == nil {
		return after
	}
	subject := subjectOf(before)
	if len(subject) == 0 {
		return after
	}
	o := newOutcome(after)
	for i := range before.Nodes {
		n := &before.Nodes[i]
		if k, stays := o.nodeAt[n.ID]; stays && subject[n.ID] {
			o.keep(n, &o.Nodes[k], b.impliedDots(n))
		} else if subject[n.ID] && !o.merged[n.ID] {
			o.addGone(*n)
		}
	}
	o.addLinks(before)
	return &o.State
}

// subjectOf returns the nodes that a state marks, or whose dots or links it marks.
func subjectOf(s *trace.State) map[trace.Ref]bool {
	subject := map[trace.Ref]bool{}
	for i := range s.Nodes {
		n := &s.Nodes[i]
		if n.Mark != "" || slices.ContainsFunc(n.Dots, func(d trace.Dot) bool { return d.Mark != "" }) {
			subject[n.ID] = true
		}
	}
	for i := range s.Links {
		if l := &s.Links[i]; l.Mark != "" {
			subject[l.From.Node], subject[l.To.Node] = true, true
		}
	}
	return subject
}

// impliedDots returns a node's dots. An uncolored vertex is drawn without, but has all colors.
func (b *Board) impliedDots(n *trace.Node) []trace.Dot {
	sort, v := n.ID.Split()
	if len(n.Dots) > 0 || n.Color != "" || sort != trace.VertexSort || b.Input.Kind != problem.Vertex {
		return n.Dots
	}
	var dots []trace.Dot
	for _, color := range b.Input.Colors(v) {
		dots = append(dots, trace.Dot{Name: color})
	}
	return dots
}

// outcome is a copy of the state after a step, to which what went is added.
type outcome struct {
	trace.State
	nodeAt map[trace.Ref]int
	// owner has the node of each dot.
	owner map[int]trace.Ref
	// merged has the parts of the input that live on in another node.
	merged map[trace.Ref]bool
}

func newOutcome(after *trace.State) *outcome {
	o := &outcome{
		State:  trace.State{Nodes: slices.Clone(after.Nodes), Links: slices.Clone(after.Links), Size: after.Size, Taken: after.Taken},
		nodeAt: make(map[trace.Ref]int, len(after.Nodes)), owner: map[int]trace.Ref{}, merged: map[trace.Ref]bool{},
	}
	for i := range o.Nodes {
		n := &o.Nodes[i]
		o.nodeAt[n.ID] = i
		for _, d := range n.Dots {
			o.owner[d.ID] = n.ID
		}
		for _, member := range n.Members {
			o.merged[member] = o.merged[member] || !isHelper(n.Role)
		}
	}
	return o
}

// isHelper reports whether a role is that of a node that is neither vertex nor variable.
func isHelper(role trace.Role) bool {
	return role == trace.Junction || role == trace.Clique || role == trace.Source || role == trace.Sink
}

// lasting returns the mark that a thing has after a step that does not mark it anew.
func lasting(mark trace.Mark) trace.Mark {
	if mark == "" || mark == trace.Used {
		return mark
	}
	return keptMark
}

// keep lights a node that stays, and puts back the colors that it lost, crossed out.
func (o *outcome) keep(before, now *trace.Node, had []trace.Dot) {
	now.Mark = cmp.Or(now.Mark, keptMark)
	closed := len(now.Dots) == 0 && (now.Mark != trace.Conflict || now.Color != "")
	if closed || len(now.Members) > max(1, len(before.Members)) {
		return
	}
	now.Dots = slices.Clone(now.Dots)
	for _, d := range had {
		k := slices.IndexFunc(now.Dots, func(e trace.Dot) bool { return e.ID == d.ID && e.Name == d.Name })
		if k < 0 {
			k = slices.IndexFunc(now.Dots, func(e trace.Dot) bool { return e.Name == d.Name })
		}
		if k >= 0 {
			now.Dots[k].Mark = cmp.Or(now.Dots[k].Mark, lasting(d.Mark))
		} else {
			d.Mark = trace.Removed
			now.Dots = append(now.Dots, o.adopt(d, now.ID))
		}
	}
}

// adopt gives a dot to a node, under a negative ID if it has none or its own is taken.
func (o *outcome) adopt(d trace.Dot, node trace.Ref) trace.Dot {
	if _, taken := o.owner[d.ID]; taken || d.ID == 0 {
		d.ID = -1 - len(o.owner)
	}
	o.owner[d.ID] = node
	return d
}

func (o *outcome) addGone(n trace.Node) {
	n.Mark, n.Dots = goneMark, slices.Clone(n.Dots)
	for i, d := range n.Dots {
		if d.Mark != trace.Removed {
			d.Mark = lasting(d.Mark)
		}
		n.Dots[i] = o.adopt(d, n.ID)
	}
	o.nodeAt[n.ID], o.Nodes = len(o.Nodes), append(o.Nodes, n)
}

// addLinks lights the marked links that stay. It puts back those that went, and the edges
// of a vertex that went.
func (o *outcome) addLinks(before *trace.State) {
	type key struct {
		id       trace.Ref
		from, to trace.End
	}
	linkAt := make(map[key]int, len(o.Links))
	for i, l := range o.Links {
		linkAt[key{l.ID, l.From, l.To}] = i
	}
	drawn := func(e trace.End) bool {
		_, ok := o.nodeAt[e.Node]
		return ok && (e.Dot == 0 || o.owner[e.Dot] == e.Node)
	}
	goneVertex := func(e trace.End) bool { return e.Dot == 0 && o.Nodes[o.nodeAt[e.Node]].Mark == goneMark }
	for _, l := range before.Links {
		if !drawn(l.From) || !drawn(l.To) || l.Mark == "" && !goneVertex(l.From) && !goneVertex(l.To) {
			continue
		}
		i, stays := linkAt[key{l.ID, l.From, l.To}]
		if !stays {
			i, stays = linkAt[key{l.ID, l.To, l.From}]
		}
		switch {
		case stays && len(o.Links[i].Members) == len(l.Members):
			o.Links[i].Mark = cmp.Or(o.Links[i].Mark, keptMark)
		case l.Role != trace.Same && l.Role != trace.Implies:
			if l.ID != "" { // a spliced edge may have taken the ID
				l.ID = goneRef(l.ID)
			}
			l.Mark, l.Role, l.Label = goneMark, "", ""
			o.Links = append(o.Links, l)
		}
	}
}
