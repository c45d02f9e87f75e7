package chart

import "math"

// label names the line that ends at a place.
type label struct {
	text, color string
	weight      int
	at          Point
}

// placeAbove puts labels, in order from the left, in a row above the frame.
func (f frame) placeAbove(labels []label) {
	const gap = 6
	centers, edge := make([]float64, len(labels)), f.left-fontSize
	for i, l := range labels {
		centers[i] = max(l.at.X, edge+textWidth(l.text)/2)
		edge = centers[i] + textWidth(l.text)/2 + gap
	}
	edge = f.width
	for i := len(labels) - 1; i >= 0; i-- {
		l := labels[i]
		x := min(centers[i], edge-textWidth(l.text)/2)
		edge = x - textWidth(l.text)/2 - gap
		f.stroke(segment(l.at.X, l.at.Y, x, f.top-14), f.theme.edge, 1, "")
		f.text(l.text, x, f.top-19, "middle", l.color)
	}
}

// placeLabels puts each label to the right of its line's end, at the nearest place
// that is clear of the labels before it and, if it can be, of the taken spots.
func (f frame) placeLabels(labels []label, taken []Point) {
	const offset, farthest = 11, 160
	var placed []label
	for _, l := range labels {
		end, best, least := l.at, l.at, math.Inf(1)
		for dy := 0.0; dy < min(least, f.bottom-f.top); dy += 3 {
			for dx := 0.0; dx < min(least, farthest) && end.X+dx <= f.right+1; dx += 6 {
				for _, y := range []float64{end.Y - dy, end.Y + dy} {
					l.at = Point{end.X + dx, y}
					if cost := math.Hypot(dx/2, dy); cost < least && y >= f.top-1 && y <= f.bottom+1 {
						if cost += l.hindrance(placed, taken); cost < least {
							best, least = l.at, cost
						}
					}
				}
			}
		}
		l.at = best
		placed = append(placed, l)
		if math.Hypot(best.X-end.X, best.Y-end.Y) > fontSize/2 {
			f.stroke(segment(end.X+5, end.Y, best.X+offset-3, best.Y), l.color, 0.7, "")
		}
		f.text(l.text, best.X+offset, best.Y+5, "start", l.color).Weight = l.weight
	}
}

// hindrance is how far a label should rather move than stay where it is.
func (l label) hindrance(placed []label, taken []Point) float64 {
	const leading, clearance, onALine = fontSize + 3, 5, 90
	right := l.at.X + textWidth(l.text)
	for _, other := range placed {
		if l.at.X < other.at.X+textWidth(other.text) && other.at.X < right && math.Abs(l.at.Y-other.at.Y) < leading {
			return math.Inf(1)
		}
	}
	for _, spot := range taken {
		if spot.X > l.at.X+clearance && spot.X < right+leading && math.Abs(spot.Y-l.at.Y) < fontSize/2+clearance {
			return onALine
		}
	}
	return 0
}
