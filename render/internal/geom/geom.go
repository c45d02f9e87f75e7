// Package geom has the plane geometry that drawing and layout share.
package geom

import "math"

// GoldenAngle is the turn, in radians, whose multiples stay farthest apart.
const GoldenAngle = 2.39996

// Vec is a point or a displacement. Y grows downward.
type Vec struct{ X, Y float64 }

// Polar returns the vector of the given length and direction.
func Polar(length, angle float64) Vec {
	sin, cos := math.Sincos(angle)
	return Vec{length * cos, length * sin}
}

// Add returns a+b.
func (a Vec) Add(b Vec) Vec { return Vec{a.X + b.X, a.Y + b.Y} }

// Sub returns a−b.
func (a Vec) Sub(b Vec) Vec { return Vec{a.X - b.X, a.Y - b.Y} }

// Mul returns a scaled by k.
func (a Vec) Mul(k float64) Vec { return Vec{a.X * k, a.Y * k} }

// Dot returns the inner product.
func (a Vec) Dot(b Vec) float64 { return a.X*b.X + a.Y*b.Y }

// Cross returns the signed area of the parallelogram on a and b.
func (a Vec) Cross(b Vec) float64 { return a.X*b.Y - a.Y*b.X }

// Len returns the length of a.
func (a Vec) Len() float64 { return math.Sqrt(a.X*a.X + a.Y*a.Y) }

// Dist returns the distance from a to b.
func (a Vec) Dist(b Vec) float64 { return a.Sub(b).Len() }

// Angle returns the direction of a.
func (a Vec) Angle() float64 { return math.Atan2(a.Y, a.X) }

// Perp returns a turned by a right angle.
func (a Vec) Perp() Vec { return Vec{-a.Y, a.X} }

// Turn returns a turned by the angle of the unit vector by.
func (a Vec) Turn(by Vec) Vec { return Vec{a.X*by.X - a.Y*by.Y, a.X*by.Y + a.Y*by.X} }

// Unit returns a with length 1. The zero vector points right.
func (a Vec) Unit() Vec {
	if l := a.Len(); l > 0 {
		return a.Mul(1 / l)
	}
	return Vec{1, 0}
}

// Lerp returns the point t of the way from a to b.
func (a Vec) Lerp(b Vec, t float64) Vec { return Vec{a.X + (b.X-a.X)*t, a.Y + (b.Y-a.Y)*t} }

// ToSegment returns the distance from a to the segment pq.
func (a Vec) ToSegment(p, q Vec) float64 {
	along := q.Sub(p)
	if l := along.Dot(along); l > 0 {
		p = p.Lerp(q, Clamp(a.Sub(p).Dot(along)/l, 0, 1))
	}
	return a.Dist(p)
}

// Centroid returns the mean of the points, or the origin if there are none.
func Centroid(points []Vec) Vec {
	var sum Vec
	for _, p := range points {
		sum = sum.Add(p)
	}
	return sum.Mul(1 / float64(max(1, len(points))))
}

// Crosses reports whether the segments ab and cd cross at a point inside both.
func Crosses(a, b, c, d Vec) bool {
	ab, cd := b.Sub(a), d.Sub(c)
	return ab.Cross(c.Sub(a))*ab.Cross(d.Sub(a)) < 0 && cd.Cross(a.Sub(c))*cd.Cross(b.Sub(c)) < 0
}

// Clamp returns the number in [lo, hi] nearest to x.
func Clamp(x, lo, hi float64) float64 {
	if x < lo {
		return lo
	}
	if x > hi {
		return hi
	}
	return x
}

// Box is an upright rectangle.
type Box struct{ Min, Max Vec }

// Around returns the box with the given center and half-size.
func Around(center, half Vec) Box { return Box{center.Sub(half), center.Add(half)} }

// Bounds returns the least box that holds the points.
func Bounds(points ...Vec) Box {
	if len(points) == 0 {
		return Box{}
	}
	b := Box{points[0], points[0]}
	for _, p := range points[1:] {
		b = b.Union(Box{p, p})
	}
	return b
}

// Union returns the least box that holds b and c.
func (b Box) Union(c Box) Box {
	return Box{Vec{min(b.Min.X, c.Min.X), min(b.Min.Y, c.Min.Y)}, Vec{max(b.Max.X, c.Max.X), max(b.Max.Y, c.Max.Y)}}
}

// Grow returns b with a margin on every side.
func (b Box) Grow(margin float64) Box {
	return Box{b.Min.Sub(Vec{margin, margin}), b.Max.Add(Vec{margin, margin})}
}

// Size returns the width and height.
func (b Box) Size() Vec { return b.Max.Sub(b.Min) }

// Center returns the middle of b.
func (b Box) Center() Vec { return b.Min.Lerp(b.Max, 0.5) }

// Has reports whether p is in b.
func (b Box) Has(p Vec) bool {
	return p.X >= b.Min.X && p.X <= b.Max.X && p.Y >= b.Min.Y && p.Y <= b.Max.Y
}

// Overlaps reports whether b and c share more than a border.
func (b Box) Overlaps(c Box) bool {
	return b.Min.X < c.Max.X && c.Min.X < b.Max.X && b.Min.Y < c.Max.Y && c.Min.Y < b.Max.Y
}

// Nearest returns the point of b that is nearest to p.
func (b Box) Nearest(p Vec) Vec {
	return Vec{Clamp(p.X, b.Min.X, b.Max.X), Clamp(p.Y, b.Min.Y, b.Max.Y)}
}

// Lerp returns the number t of the way from a to b.
func Lerp(a, b, t float64) float64 { return a + (b-a)*t }

// Ease maps [0, 1] to itself, starting and ending slowly. It takes t outside that
// range as the nearer end.
func Ease(t float64) float64 {
	t = Clamp(t, 0, 1)
	return t * t * t * (t*(6*t-15) + 10)
}

// Zigzag returns the ith of 0, 1, −1, 2, −2 and so on.
func Zigzag(i int) float64 {
	if i%2 == 1 {
		return float64(i+1) / 2
	}
	return float64(-i) / 2
}
