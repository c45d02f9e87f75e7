package explore

import (
	"fmt"
	"math"
	"strings"
)

// width is that of every diagram. On a small phone one unit is about a pixel.
const width = 360

// Diagram is an SVG drawing. Its classes are those of web/css/explore.css.
type Diagram struct {
	Box string `json:"box"`
	// Summary describes the drawing to a screen reader.
	Summary string  `json:"summary"`
	Shapes  []Shape `json:"shapes"`
	Labels  []Label `json:"labels"`
	Spots   []Spot  `json:"spots"`
}

// Shape is a path.
type Shape struct {
	Class string `json:"class"`
	Path  string `json:"path"`
}

// Label is a line of text, centered on its point unless its class has "start" or "end".
type Label struct {
	Class string  `json:"class"`
	X     float64 `json:"x"`
	Y     float64 `json:"y"`
	Text  string  `json:"text"`
}

// Spot is a transparent button over a part of the drawing.
type Spot struct {
	Button
	X       float64 `json:"x"`
	Y       float64 `json:"y"`
	Size    float64 `json:"size"`
	Pressed bool    `json:"pressed"`
}

type point struct{ x, y float64 }

func (p point) plus(dx, dy float64) point { return point{p.x + dx, p.y + dy} }

// toward returns the point a share of the way to q.
func (p point) toward(q point, share float64) point { return p.plus(share*(q.x-p.x), share*(q.y-p.y)) }

// around returns the point at a distance and at an angle, clockwise from the right.
func (p point) around(distance, degrees float64) point {
	sin, cos := math.Sincos(degrees * math.Pi / 180)
	return p.plus(distance*cos, distance*sin)
}

func (p point) String() string { return fmt.Sprintf("%.1f %.1f", p.x, p.y) }

// spread returns the middle of the ith of n equal parts of a range.
func spread(i, n int, from, to float64) float64 {
	return from + (to-from)*(float64(i)+0.5)/float64(n)
}

func newDiagram(height int, summary string) *Diagram {
	return &Diagram{Box: fmt.Sprint("0 0 ", width, " ", height), Summary: summary}
}

// add draws paths as one shape.
func (d *Diagram) add(class string, paths ...string) {
	d.Shapes = append(d.Shapes, Shape{class, strings.Join(paths, "")})
}

func (d *Diagram) label(class string, at point, text string) {
	d.Labels = append(d.Labels, Label{class, math.Round(10*at.x) / 10, math.Round(10*at.y) / 10, text})
}

func (d *Diagram) spot(at point, size float64, button Button, pressed bool) {
	d.Spots = append(d.Spots, Spot{button, math.Round(at.x - size/2), math.Round(at.y - size/2), size, pressed})
}

// dot draws a color with the figure that it has on the stage.
func (d *Diagram) dot(class, color string, at point, r float64) {
	figure := circle(at, r)
	switch color {
	case "G":
		figure = box(at.plus(-0.88*r, -0.88*r), 1.76*r, 1.76*r)
	case "B":
		figure = line(at.plus(-1.15*r, 0), at.plus(0, -1.15*r), at.plus(1.15*r, 0), at.plus(0, 1.15*r)) + "Z"
	}
	d.add("color-"+color+" "+class, figure)
}

func line(points ...point) string {
	parts := make([]string, len(points))
	for i, p := range points {
		parts[i] = p.String()
	}
	return "M" + strings.Join(parts, "L")
}

func circle(at point, r float64) string {
	return fmt.Sprintf("M%sa%[2]g %[2]g 0 1 0 %[3]g 0a%[2]g %[2]g 0 1 0 -%[3]g 0Z", at.plus(-r, 0), r, 2*r)
}

func box(corner point, w, h float64) string {
	return line(corner, corner.plus(w, 0), corner.plus(w, h), corner.plus(0, h)) + "Z"
}

func cross(at point, r float64) string {
	return line(at.plus(-r, -r), at.plus(r, r)) + line(at.plus(-r, r), at.plus(r, -r))
}

// when returns a class if a condition holds.
func when(condition bool, class string) string {
	if condition {
		return " " + class
	}
	return ""
}
