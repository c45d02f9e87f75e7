package painting

import (
	"tricolor/render/internal/geom"
	"tricolor/render/internal/picture"
	"tricolor/render/internal/theme"
	"tricolor/solver/trace"
)

// drawSelection puts halos behind what is selected or under the pointer.
func (b *brush) drawSelection() {
	o := &b.view.Overlay
	if len(o.Selected) == 0 && o.Hover.Ref == "" && o.Focus.Ref == "" {
		return
	}
	selected, margin := make(map[trace.Ref]bool, len(o.Selected)), b.haloWidth()+1
	for _, r := range o.Selected {
		selected[r] = true
	}
	for i := range b.Links {
		l := &b.Links[i]
		width := b.line*l.Weight + 1.5*margin
		if l.ID != "" && o.Focus.Ref == l.ID {
			b.follow(l, width+5, picture.Dashes{}, pigment{theme.Accent, 1})
			b.follow(l, width, picture.Dashes{}, pigment{theme.Paper, 1})
		}
		if selected[l.ID] {
			b.follow(l, width, picture.Dashes{}, pigment{theme.AccentGlow, 1})
		} else if l.ID != "" && o.Hover.Ref == l.ID {
			b.follow(l, width, picture.Dashes{}, pigment{theme.AccentGlow, 0.55})
		}
	}
	for i := range b.Nodes {
		n := &b.Nodes[i]
		switch at := b.project(n.At); {
		case !b.window.Has(at):
		case selected[n.ID]:
			b.figure(at, n.Figure, b.radius(n), margin, 0, pigment{theme.AccentGlow, 1})
			b.figure(at, n.Figure, b.radius(n), margin, 1.5, pigment{theme.Accent, 1})
		case o.Hover == Target{Ref: n.ID}:
			b.figure(at, n.Figure, b.radius(n), margin, 0, pigment{theme.AccentGlow, 0.55})
		}
	}
}

// drawTools draws the feedback that lies on top of everything.
func (b *brush) drawTools() {
	o, solid := &b.view.Overlay, pigment{theme.Accent, 1}
	if at, radius, ok := b.Locate(b.view, o.Hover); ok && o.Hover.Dot > 0 {
		b.figure(vec(at), picture.Figure{}, radius, 0.3*radius+2, 2, solid)
	}
	if at, radius, ok := b.Locate(b.view, o.Focus); ok && radius > 0 {
		b.figure(vec(at), picture.Figure{}, radius, 0.3*radius+6, 3, solid)
	}
	if at, radius, ok := b.Locate(b.view, o.From); ok && o.To != nil {
		from, to := vec(at), vec(*o.To)
		if from.Dist(to) > radius {
			b.stroke(geom.Bow(from.Add(to.Sub(from).Unit().Mul(radius)), to, 0), max(2, b.line), picture.Dashes{Dash: 1.6, Gap: 2.4}, solid)
		}
		b.figure(from, picture.Figure{}, radius, 2, 2.5, solid)
		b.figure(to, picture.Figure{}, 4.5, 0, 0, solid)
	}
	b.drawBox()
	if o.Cursor != nil {
		for _, arm := range [...]vec{{X: 1}, {X: -1}, {Y: 1}, {Y: -1}} {
			b.segment(vec(*o.Cursor).Add(arm.Mul(5)), vec(*o.Cursor).Add(arm.Mul(14)), 2.5, solid)
		}
	}
}

// drawBox draws the box that is being dragged out to select.
func (b *brush) drawBox() {
	if box := b.view.Overlay.Box; box != nil {
		b.box(box.box(), 3, 0, pigment{theme.Accent, 0.08})
		b.box(box.box(), 3, 1.5, pigment{theme.Accent, 1})
	}
}
