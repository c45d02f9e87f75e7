package motion

import (
	"slices"

	"tricolor/render/internal/geom"
	"tricolor/render/internal/picture"
)

func blendLook(l, a, b *picture.Look, t float64) {
	if *a == *b {
		*l = *a
		return
	}
	l.Tone, l.Halo = a.Tone.Mix(b.Tone, t), a.Halo.Mix(b.Halo, t)
	if a.Glow == 0 {
		l.Halo = b.Halo
	} else if b.Glow == 0 {
		l.Halo = a.Halo
	}
	l.Glow, l.Dim, l.Cross = geom.Lerp(a.Glow, b.Glow, t), geom.Lerp(a.Dim, b.Dim, t), geom.Lerp(a.Cross, b.Cross, t)
	switch {
	case a.Alpha == lingering:
		l.Alpha = b.Alpha * min(1, 5*t)
	case b.Alpha == lingering:
		l.Alpha = a.Alpha * min(1, 5*(1-t))
	default:
		l.Alpha = geom.Lerp(a.Alpha, b.Alpha, t)
	}
}

func blendSpot(s, to picture.Spot, t float64) picture.Spot {
	return picture.Spot{At: s.At.Lerp(to.At, t), Off: s.Off.Lerp(to.Off, t)}
}

// blendFigure does not turn a circle, so a figure takes shape without spinning.
func blendFigure(f, to picture.Figure, t float64) picture.Figure {
	if f.Sharp == 0 {
		f.Turn = to.Turn
	} else if to.Sharp == 0 {
		to.Turn = f.Turn
	}
	return picture.Figure{Sharp: geom.Lerp(f.Sharp, to.Sharp, t), Turn: geom.Lerp(f.Turn, to.Turn, t)}
}

func blendNode(n, a, b *picture.Node, t float64) {
	blendLook(&n.Look, &a.Look, &b.Look, t)
	n.At, n.Size, n.Open = a.At.Lerp(b.At, t), geom.Lerp(a.Size, b.Size, t), geom.Lerp(a.Open, b.Open, t)
	n.Figure, n.Border = blendFigure(a.Figure, b.Figure, t), a.Border.Mix(b.Border, t)
	n.Gone = geom.Lerp(a.Gone, b.Gone, t)
	n.Weight, n.Pin, n.Filled = geom.Lerp(a.Weight, b.Weight, t), geom.Lerp(a.Pin, b.Pin, t), geom.Lerp(a.Filled, b.Filled, t)
}

func blendDot(d, a, b *picture.Dot, t float64) {
	blendLook(&d.Look, &a.Look, &b.Look, t)
	d.Spot, d.Size, d.Ring = blendSpot(a.Spot, b.Spot, t), geom.Lerp(a.Size, b.Size, t), geom.Lerp(a.Ring, b.Ring, t)
}

func blendEnd(e, a, b *picture.End, t float64) {
	e.Spot, e.Open, e.Size = blendSpot(a.Spot, b.Spot, t), geom.Lerp(a.Open, b.Open, t), geom.Lerp(a.Size, b.Size, t)
}

func blendLink(l, a, b *picture.Link, t float64) {
	blendLook(&l.Look, &a.Look, &b.Look, t)
	blendEnd(&l.From, &a.From, &b.From, t)
	blendEnd(&l.To, &a.To, &b.To, t)
	l.Bend, l.Loop, l.Weight = geom.Lerp(a.Bend, b.Bend, t), a.Loop.Lerp(b.Loop, t), geom.Lerp(a.Weight, b.Weight, t)
	l.Arrow, l.Reach, l.Pin = geom.Lerp(a.Arrow, b.Arrow, t), geom.Lerp(a.Reach, b.Reach, t), geom.Lerp(a.Pin, b.Pin, t)
	l.Stitches = geom.Lerp(a.Stitches, b.Stitches, t)
	l.Dashes = blendDashes(a.Dashes, b.Dashes, t)
}

// blendDashes opens gaps in a solid line without sliding the pattern along it.
func blendDashes(d, to picture.Dashes, t float64) picture.Dashes {
	if d.Gap == 0 {
		d.Dash = to.Dash + to.Gap
	} else if to.Gap == 0 {
		to.Dash = d.Dash + d.Gap
	}
	return picture.Dashes{Dash: geom.Lerp(d.Dash, to.Dash, t), Gap: geom.Lerp(d.Gap, to.Gap, t)}
}

// blendPanels keeps the panels that both pictures have, and fades the others.
func blendPanels(dst, from, to []picture.Panel, t float64) []picture.Panel {
	for _, p := range from {
		if !slices.Contains(to, p) {
			p.Alpha *= max(0, 1-2*t)
			dst = append(dst, p)
		}
	}
	for _, p := range to {
		if !slices.Contains(from, p) {
			p.Alpha *= max(0, 2*t-1)
		}
		dst = append(dst, p)
	}
	return dst
}
