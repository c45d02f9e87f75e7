package render

import "tricolor/render/internal/geom"

// drawSelection puts halos behind what is selected or under the pointer.
func (b *brush) drawSelection() {
	o := &b.view.Overlay
	if len(o.Selected) == 0 && o.Hover.Ref == "" && o.Focus.Ref == "" {
		return
	}
	selected, margin := refSet(o.Selected), b.haloWidth()+1
	for i := range b.links {
		l := &b.links[i]
		width := b.line*l.weight + 1.5*margin
		if l.id != "" && o.Focus.Ref == l.id {
			b.trail(l, width+5, dashes{}, pigment{accent, 1})
			b.trail(l, width, dashes{}, pigment{paper, 1})
		}
		if selected[l.id] {
			b.trail(l, width, dashes{}, pigment{accentGlow, 1})
		} else if l.id != "" && o.Hover.Ref == l.id {
			b.trail(l, width, dashes{}, pigment{accentGlow, 0.55})
		}
	}
	for i := range b.nodes {
		n := &b.nodes[i]
		switch at := b.project(n.at); {
		case !b.window.Has(at):
		case selected[n.id]:
			b.figure(at, n.figure, b.radius(n), margin, 0, pigment{accentGlow, 1})
			b.figure(at, n.figure, b.radius(n), margin, 1.5, pigment{accent, 1})
		case o.Hover == Target{Ref: n.id}:
			b.figure(at, n.figure, b.radius(n), margin, 0, pigment{accentGlow, 0.55})
		}
	}
}

// drawTools draws the feedback that lies on top of everything.
func (b *brush) drawTools() {
	o, solid := &b.view.Overlay, pigment{accent, 1}
	if at, radius, ok := b.Locate(b.view, o.Hover); ok && o.Hover.Dot > 0 {
		b.figure(vec(at), figure{}, radius, 0.3*radius+2, 2, solid)
	}
	if at, radius, ok := b.Locate(b.view, o.Focus); ok && radius > 0 {
		b.figure(vec(at), figure{}, radius, 0.3*radius+6, 3, solid)
	}
	if at, radius, ok := b.Locate(b.view, o.From); ok && o.To != nil {
		from, to := vec(at), vec(*o.To)
		if from.Dist(to) > radius {
			b.stroke(geom.Bow(from.Add(to.Sub(from).Unit().Mul(radius)), to, 0), max(2, b.line), dashes{1.6, 2.4}, solid)
		}
		b.figure(from, figure{}, radius, 2, 2.5, solid)
		b.figure(to, figure{}, 4.5, 0, 0, solid)
	}
	if o.Box != nil {
		b.box(o.Box.box(), 3, 0, pigment{accent, 0.08})
		b.box(o.Box.box(), 3, 1.5, solid)
	}
	if o.Cursor != nil {
		for _, arm := range [...]vec{{X: 1}, {X: -1}, {Y: 1}, {Y: -1}} {
			b.segment(vec(*o.Cursor).Add(arm.Mul(5)), vec(*o.Cursor).Add(arm.Mul(14)), 2.5, solid)
		}
	}
}
