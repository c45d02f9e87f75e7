// Package learning shows the steps of the learning search. It is told what holds
// and why as plain data, and builds every sentence and picture from that.
package learning

import (
	"slices"

	"tricolor/solver/internal/show/picture"
	"tricolor/solver/problem"
	"tricolor/solver/trace"
)

// Claim says that an item of the input takes one of its colors, or does not.
type Claim struct {
	Item, Color int
	Takes       bool
}

// Board is the part of the input that is under search, and what holds so far.
type Board struct {
	run      *trace.Run
	in       *problem.Instance
	items    []int
	firstDot []int
	// claims lists what holds, oldest first, and guesses the index of each guess in it.
	claims  []Claim
	guesses []int
}

// New returns a board with the given items, of which nothing is known.
func New(run *trace.Run, in *problem.Instance, items []int) *Board {
	return &Board{run: run, in: in, items: items, firstDot: picture.FirstDots(in)}
}

func (b *Board) ref(item int) trace.Ref {
	if b.in.Kind == problem.Edge {
		return trace.EdgeRef(item)
	}
	return trace.VertexRef(item)
}

// draw shows the items under some claims. Those of lit play a part in the step.
func (b *Board) draw(claims []Claim, mark trace.Mark, lit ...Claim) *trace.State {
	values, lost := b.outcome(claims)
	// A link that ends at no dot has the dot 0.
	marks, litDots := map[trace.Ref]trace.Mark{}, map[int]bool{0: true}
	for _, c := range lit {
		marks[b.ref(c.Item)], litDots[b.firstDot[c.Item]+c.Color] = mark, true
	}
	state := b.given()
	for i := range state.Nodes {
		n := &state.Nodes[i]
		n.Mark, n.Color = marks[n.ID], values[n.ID]
		n.Dots = slices.DeleteFunc(n.Dots, func(d trace.Dot) bool { return lost[d.ID] || n.Color != "" && b.in.Kind.IsGraph() })
		for j := range n.Dots {
			if n.Dots[j].Name == n.Color {
				n.Dots[j].Mark = trace.Used
			}
		}
	}
	// A constraint or clause holds for good once one of its colors is lost.
	settled := map[trace.Ref]bool{}
	for i := range state.Links {
		l := &state.Links[i]
		if l.From.Dot == 0 && lost[l.To.Dot] {
			settled[l.From.Node] = true
		}
		if b.in.Kind == problem.Edge {
			l.Mark, l.Color = marks[l.ID], values[l.ID]
		} else if marks[l.From.Node] != "" && marks[l.To.Node] != "" && litDots[l.From.Dot] && litDots[l.To.Dot] {
			l.Mark = trace.Matched
		}
	}
	state.Links = slices.DeleteFunc(state.Links, func(l trace.Link) bool { return settled[l.From.Node] || lost[l.From.Dot] || lost[l.To.Dot] })
	state.Nodes = slices.DeleteFunc(state.Nodes, func(n trace.Node) bool { return settled[n.ID] })
	state.Size = float64(len(b.items) - len(values))
	return state
}

// outcome returns the color that each item has taken, and the dots that are ruled out.
func (b *Board) outcome(claims []Claim) (values map[trace.Ref]string, lost map[int]bool) {
	values, lost = map[trace.Ref]string{}, map[int]bool{}
	for _, c := range claims {
		if !c.Takes {
			lost[b.firstDot[c.Item]+c.Color] = true
		} else if values[b.ref(c.Item)] == "" {
			values[b.ref(c.Item)] = b.in.Colors(c.Item)[c.Color]
		}
		if b.in.Kind == problem.SAT {
			lost[b.firstDot[c.Item]+1-c.Color] = true
		}
	}
	return values, lost
}

// given draws the items with all their colors, and what joins them.
func (b *Board) given() *trace.State {
	unpinned := *b.in
	unpinned.Pins, unpinned.EdgePins = nil, nil
	if b.in.Kind == problem.Vertex {
		unpinned.Kind, unpinned.Lists = problem.List, nil
	}
	state := picture.Input(&unpinned, nil)
	if !b.in.Kind.IsGraph() {
		return state
	}
	shown := map[trace.Ref]bool{}
	for _, item := range b.items {
		if shown[b.ref(item)] = true; b.in.Kind == problem.Edge {
			shown[trace.VertexRef(b.in.Edges[item][0])], shown[trace.VertexRef(b.in.Edges[item][1])] = true, true
		}
	}
	state.Nodes = slices.DeleteFunc(state.Nodes, func(n trace.Node) bool { return !shown[n.ID] })
	state.Links = slices.DeleteFunc(state.Links, func(l trace.Link) bool {
		return l.From == l.To || !shown[l.From.Node] || !shown[l.To.Node] || b.in.Kind == problem.Edge && !shown[l.ID]
	})
	return state
}
