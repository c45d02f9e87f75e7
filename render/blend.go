package render

import "slices"

func (l *look) blend(a, b *look, t float64) {
	if *a == *b {
		*l = *a
		return
	}
	l.tone, l.halo = a.tone.mix(b.tone, t), a.halo.mix(b.halo, t)
	if a.glow == 0 {
		l.halo = b.halo
	} else if b.glow == 0 {
		l.halo = a.halo
	}
	l.glow, l.dim, l.cross = lerp(a.glow, b.glow, t), lerp(a.dim, b.dim, t), lerp(a.cross, b.cross, t)
	switch {
	case a.alpha == lingering:
		l.alpha = b.alpha * min(1, 5*t)
	case b.alpha == lingering:
		l.alpha = a.alpha * min(1, 5*(1-t))
	default:
		l.alpha = lerp(a.alpha, b.alpha, t)
	}
}

func (s spot) lerp(to spot, t float64) spot { return spot{s.at.Lerp(to.at, t), s.off.Lerp(to.off, t)} }

// lerp does not turn a circle, so a figure takes shape without spinning.
func (f figure) lerp(to figure, t float64) figure {
	if f.sharp == 0 {
		f.turn = to.turn
	} else if to.sharp == 0 {
		to.turn = f.turn
	}
	return figure{lerp(f.sharp, to.sharp, t), lerp(f.turn, to.turn, t)}
}

func (n *node) blend(a, b *node, t float64) {
	n.look.blend(&a.look, &b.look, t)
	n.at, n.size, n.open = a.at.Lerp(b.at, t), lerp(a.size, b.size, t), lerp(a.open, b.open, t)
	n.figure, n.border = a.figure.lerp(b.figure, t), a.border.mix(b.border, t)
	n.weight, n.pin, n.filled = lerp(a.weight, b.weight, t), lerp(a.pin, b.pin, t), lerp(a.filled, b.filled, t)
}

func (d *dot) blend(a, b *dot, t float64) {
	d.look.blend(&a.look, &b.look, t)
	d.spot, d.size, d.ring = a.lerp(b.spot, t), lerp(a.size, b.size, t), lerp(a.ring, b.ring, t)
}

func (e *end) blend(a, b *end, t float64) {
	e.spot, e.open, e.size = a.lerp(b.spot, t), lerp(a.open, b.open, t), lerp(a.size, b.size, t)
}

func (l *link) blend(a, b *link, t float64) {
	l.look.blend(&a.look, &b.look, t)
	l.from.blend(&a.from, &b.from, t)
	l.to.blend(&a.to, &b.to, t)
	l.bend, l.loop, l.weight = lerp(a.bend, b.bend, t), a.loop.Lerp(b.loop, t), lerp(a.weight, b.weight, t)
	l.arrow, l.reach, l.pin = lerp(a.arrow, b.arrow, t), lerp(a.reach, b.reach, t), lerp(a.pin, b.pin, t)
	l.dashes = a.dashes.lerp(b.dashes, t)
}

// lerp opens gaps in a solid line without sliding the pattern along it.
func (d dashes) lerp(to dashes, t float64) dashes {
	if d.gap == 0 {
		d.dash = to.dash + to.gap
	} else if to.gap == 0 {
		to.dash = d.dash + d.gap
	}
	return dashes{lerp(d.dash, to.dash, t), lerp(d.gap, to.gap, t)}
}

// blendPanels keeps the panels that both pictures have, and fades the others.
func blendPanels(dst, from, to []panel, t float64) []panel {
	for _, p := range from {
		if !slices.Contains(to, p) {
			p.alpha *= max(0, 1-2*t)
			dst = append(dst, p)
		}
	}
	for _, p := range to {
		if !slices.Contains(from, p) {
			p.alpha *= max(0, 2*t-1)
		}
		dst = append(dst, p)
	}
	return dst
}
