package painting

import (
	"slices"

	"tricolor/render/internal/geom"
	"tricolor/render/internal/picture"
	"tricolor/render/internal/theme"
)

// A dense picture has too many constraints to read. It shows those that a step marks, and
// those of the variable in focus, and says so.

// maxFocused is the number of variables that can be in focus together.
const maxFocused = 3

// focus is the nodes and dots whose constraints are drawn.
type focus struct {
	parts []part
	// asked says that they are the user's choice, and not the subject of a step.
	asked bool
}

// findFocus prefers the pointer to the keyboard, that to the selection, and that to the step.
func (p *Painter) findFocus(v View) focus {
	o, f := &v.Overlay, focus{asked: true}
	if o.Pointer != nil {
		if hit := p.partAt(v, vec(*o.Pointer), 0); hit.node != picture.None {
			f.parts = []part{p.narrowed(hit)}
			return f
		}
	}
	gather := func(wanted func(*picture.Node) bool) bool {
		f.parts = nil
		for i := 0; i < len(p.Nodes) && len(f.parts) <= maxFocused; i++ {
			if n := &p.Nodes[i]; wanted(n) {
				f.parts = append(f.parts, p.narrowed(part{i, p.dotOf(i, o.Focus), picture.None}))
			}
		}
		return len(f.parts) > 0 && len(f.parts) <= maxFocused
	}
	if gather(func(n *picture.Node) bool { return n.ID == o.Focus.Ref }) ||
		gather(func(n *picture.Node) bool { return slices.Contains(o.Selected, n.ID) }) {
		return f
	}
	f.asked = false
	marked := slices.ContainsFunc(p.Links, func(l picture.Link) bool { return l.Glow > 0 })
	if marked || p.Grid != nil || !gather(func(n *picture.Node) bool { return n.Lit }) {
		return focus{}
	}
	return f
}

// dotOf returns the dot that a target names in a node, or picture.None.
func (p *Painter) dotOf(node int, t Target) int {
	if t.Dot == 0 || p.Nodes[node].ID != t.Ref {
		return picture.None
	}
	return slices.IndexFunc(p.Dots, func(d picture.Dot) bool { return d.Node == node && d.Index == t.Dot })
}

// narrowed makes a variable that has its color stand for that color. A cell of a Latin
// square always stands for itself, since all its values have the same neighbors.
func (p *Painter) narrowed(t part) part {
	if p.Grid != nil && !p.Grid.IsQueens() && !p.Grid.IsTable() {
		t.dot = picture.None
	} else if t.dot == picture.None {
		t.dot = slices.IndexFunc(p.Dots, func(d picture.Dot) bool { return d.Node == t.node && d.Ring > 0.5 })
	}
	return t
}

func (f focus) holds(e *picture.End) bool {
	return slices.ContainsFunc(f.parts, func(t part) bool { return t.node == e.Node && (t.dot == picture.None || t.dot == e.Dot) })
}

func (f focus) touches(l *picture.Link) bool { return f.holds(&l.From) || f.holds(&l.To) }

// hides reports whether a link is drawn only when it is in focus.
func (p *Painter) hides(l *picture.Link) bool {
	return p.Dense && l.Glow == 0 && l.From.Dot != picture.None && l.To.Dot != picture.None
}

// selectsEnd reports whether a variable at an end of a link is selected, which lets the
// pointer leave that variable to pick the link.
func (p *Painter) selectsEnd(v View, l *picture.Link) bool {
	selected := v.Overlay.Selected
	return len(selected) <= maxFocused && (slices.Contains(selected, p.Nodes[l.From.Node].ID) || slices.Contains(selected, p.Nodes[l.To.Node].ID))
}

// noteHeight returns the room under a picture that its note needs.
func (p *Painter) noteHeight(g *gauge) float64 {
	switch {
	case !p.Dense || len(p.Panels) > 0:
		return 0
	case p.Grid != nil && p.Run:
		return 3.4 * g.noteFont()
	}
	return 2.1 * g.noteFont()
}

func (g *gauge) noteFont() float64 { return geom.Clamp(g.font, 12*g.scale, 15*g.scale) }

// drawNote says, under a point, which constraints are drawn.
func (b *brush) drawNote(top vec) {
	if b.noteHeight(&b.gauge) == 0 {
		return
	}
	var lines []string
	switch parts := b.focus.parts; {
	case b.focus.asked && len(parts) == 1:
		name := b.Nodes[parts[0].node].Name
		if parts[0].dot != picture.None {
			name += "=" + b.Dots[parts[0].dot].Name
		}
		lines = []string{"Showing only the constraints of " + name + "."}
	case b.focus.asked:
		lines = []string{"Showing only the constraints of the selection."}
	case b.Run:
		lines = []string{"Showing only the constraints of this step."}
	case b.Grid == nil:
		lines = []string{"Constraints show only for the variable in focus."}
	}
	if b.Grid != nil && b.Run {
		lines = append(lines, "Small marks are open values. Gray is set aside.")
	}
	for i, line := range lines {
		size := b.noteFont()
		b.text(top.Add(vec{Y: (1.35 + 1.3*float64(i)) * size}), plain(line, size, theme.Pencil), &picture.Look{Alpha: 1})
	}
}
