package geom

// Curve is a quadratic Bézier curve.
type Curve struct{ From, Control, To Vec }

// Bow returns the curve whose middle is off the chord by bend times its length.
func Bow(from, to Vec, bend float64) Curve {
	return Curve{from, from.Lerp(to, 0.5).Add(to.Sub(from).Perp().Mul(2 * bend)), to}
}

// At returns the point at t in [0, 1].
func (c Curve) At(t float64) Vec { return c.blossom(t, t) }

// Tangent returns the unit direction at t.
func (c Curve) Tangent(t float64) Vec {
	return c.Control.Sub(c.From).Lerp(c.To.Sub(c.Control), t).Unit()
}

// Part returns the curve between s and t.
func (c Curve) Part(s, t float64) Curve { return Curve{c.At(s), c.blossom(s, t), c.At(t)} }

func (c Curve) blossom(s, t float64) Vec {
	return c.From.Lerp(c.Control, s).Lerp(c.Control.Lerp(c.To, s), t)
}

// Sag returns how far the middle of the curve is from that of its chord.
func (c Curve) Sag() float64 { return c.Control.Dist(c.From.Lerp(c.To, 0.5)) / 2 }

// Dist returns about the distance from p to the curve.
func (c Curve) Dist(p Vec) float64 {
	const pieces = 8
	best, last := p.Dist(c.From), c.From
	for i := 1; i <= pieces; i++ {
		next := c.At(float64(i) / pieces)
		if d := p.ToSegment(last, next); d < best {
			best = d
		}
		last = next
	}
	return best
}

// Outside reports whether the curve lies wholly beyond one side of a box.
func (c Curve) Outside(b *Box) bool {
	beyond := func(p, q, r, lo, hi float64) bool { return p < lo && q < lo && r < lo || p > hi && q > hi && r > hi }
	return beyond(c.From.X, c.Control.X, c.To.X, b.Min.X, b.Max.X) || beyond(c.From.Y, c.Control.Y, c.To.Y, b.Min.Y, b.Max.Y)
}
