package chart

import "math"

// Point is a measurement, or a place in a drawing.
type Point struct{ X, Y float64 }

// Exponential is the curve Factor × Baseˣ, for x from From to To.
type Exponential struct{ Factor, Base, From, To float64 }

// At returns the curve's value.
func (e Exponential) At(x float64) float64 { return e.Factor * math.Pow(e.Base, x) }

// Fit returns the least-squares line through the logarithms of three or more
// points in order of X, or nil if there are fewer. No count is below 1, so leading
// points at 1 would flatten the line. All but the last of them are left out, as
// long as three points remain.
func Fit(points []Point) *Exponential {
	const fewest = 3
	if len(points) < fewest {
		return nil
	}
	for len(points) > fewest && points[0].Y <= 1 && points[1].Y <= 1 {
		points = points[1:]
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
