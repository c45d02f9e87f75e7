package proofs

import (
	"slices"

	"tricolor/solver/internal/show/picture"
	"tricolor/solver/problem"
	"tricolor/solver/trace"
)

// drawing is the input's picture. An item is the node of its own index, or in the
// edge problem the link.
type drawing struct {
	*trace.State
	*knowledge
}

// draw draws the input with the colors that are known.
func (k *knowledge) draw() drawing {
	d := drawing{picture.Input(k.in, nil), k}
	d.Size = 0 // a proof is held to no bound
	for item, color := range k.values {
		if color != "" {
			d.paint(item, color)
		}
	}
	return d
}

func (d drawing) paint(item int, color string) {
	switch {
	case d.in.Kind == problem.Edge:
		d.Links[item].Color = color
	case d.in.Kind.IsGraph():
		d.Nodes[item].Color, d.Nodes[item].Dots = color, nil
	default:
		d.Nodes[item].Color = color
	}
}

func (d drawing) mark(item int, mark trace.Mark) {
	if d.in.Kind == problem.Edge {
		d.Links[item].Mark = mark
	} else {
		d.Nodes[item].Mark = mark
	}
}

// markColor marks one dot of an item, if it is drawn with dots.
func (d drawing) markColor(c problem.Choice, mark trace.Mark) {
	if d.in.Kind != problem.Edge && len(d.Nodes[c.Var].Dots) > 0 {
		d.Nodes[c.Var].Dots[c.Color].Mark = mark
	}
}

// markReasons marks the items that rule out colors, and what links them to the item.
func (d drawing) markReasons(item int, excluded []exclusion, linkMark trace.Mark) {
	for _, e := range excluded {
		for _, c := range e.by {
			d.mark(c.Var, trace.Matched)
			d.markColor(c, trace.Used)
		}
		switch {
		case d.in.Kind == problem.Edge:
		case d.in.Kind.IsGraph():
			d.Links[e.rule].Mark = linkMark
		default:
			d.markConstraint(problem.Choice{Var: item, Color: e.color}, e, linkMark)
		}
	}
}

// markConstraint marks a junction and its links, or else the link between two dots.
func (d drawing) markConstraint(c problem.Choice, e exclusion, mark trace.Mark) {
	id := trace.ConstraintRef(e.rule)
	if slices.ContainsFunc(d.Nodes, func(n trace.Node) bool { return n.ID == id }) {
		picture.Mark(d.State, mark, id)
		return
	}
	a, b := d.dot(c), d.dot(e.by[0])
	for i, l := range d.Links {
		if l.From.Dot == a && l.To.Dot == b || l.From.Dot == b && l.To.Dot == a {
			d.Links[i].Mark = mark
		}
	}
}

func (k *knowledge) dot(c problem.Choice) int { return k.firstDots[c.Var] + c.Color }

// drawAt draws an item with its excluded colors crossed out, and their reasons.
func (k *knowledge) drawAt(item int, excluded []exclusion, mark trace.Mark) drawing {
	d := k.draw()
	if k.in.Kind == problem.Vertex || k.in.Kind == problem.List {
		if node := &d.Nodes[item]; node.Color == "" {
			node.Dots = nil
			for color, name := range k.in.Colors(item) {
				node.Dots = append(node.Dots, trace.Dot{ID: k.dot(problem.Choice{Var: item, Color: color}), Name: name})
			}
		}
	}
	d.mark(item, mark)
	d.markReasons(item, excluded, mark)
	for _, e := range excluded {
		d.markColor(problem.Choice{Var: item, Color: e.color}, trace.Removed)
	}
	return d
}

// drawTaking draws an item before and after it takes a color.
func (k *knowledge) drawTaking(c problem.Choice, excluded []exclusion) (before, after *trace.State) {
	d := k.draw()
	d.paint(c.Var, k.in.Colors(c.Var)[c.Color])
	d.mark(c.Var, trace.Used)
	d.markColor(c, trace.Used)
	d.markReasons(c.Var, excluded, trace.Matched)
	return k.drawAt(c.Var, excluded, trace.Matched).State, d.State
}
