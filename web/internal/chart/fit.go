package chart

import (
	"math"
	"slices"
)

// Point is a measurement, or a place in a drawing.
type Point struct{ X, Y float64 }

// Exponential is the curve Factor × Baseˣ, for x from From to To.
type Exponential struct{ Factor, Base, From, To float64 }

// At returns the curve's value.
func (e Exponential) At(x float64) float64 { return e.Factor * math.Pow(e.Base, x) }

// Fit returns the least-squares line through the logarithms of three or more
// points in order of X, or nil if there are fewer. No count is below 1, so leading
// points at 1 would flatten the line. If three points are above 1, all but the
// last of those leading points are left out.
func Fit(points []Point) *Exponential {
	const fewest = 3
	if len(points) < fewest {
		return nil
	}
	risen := func(p Point) bool { return p.Y > 1 }
	if flat := slices.DeleteFunc(slices.Clone(points), risen); len(points)-len(flat) >= fewest {
		points = points[max(slices.IndexFunc(points, risen)-1, 0):]
	}
	var meanX, meanY, spread, together float64
	for _, p := range points {
		meanX, meanY = meanX+p.X/float64(len(points)), meanY+math.Log(p.Y)/float64(len(points))
	}
	for _, p := range points {
		spread += (p.X - meanX) * (p.X - meanX)
		together += (p.X - meanX) * (math.Log(p.Y) - meanY)
	}
	slope := together / spread
	return &Exponential{math.Exp(meanY - slope*meanX), math.Exp(slope), points[0].X, points[len(points)-1].X}
}
