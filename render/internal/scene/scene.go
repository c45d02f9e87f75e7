// Package scene defines the three shapes that every drawing is made of. The
// canvas and each export format need to know only these.
package scene

import (
	"image/color"

	"tricolor/render/internal/geom"
)

// Scene is a list of shapes, back to front, in CSS pixels.
type Scene struct {
	Width, Height float64
	Background    color.NRGBA
	Shapes        []Shape
	// Hasty marks a moving tangle of lines, in which hairlines may be drawn roughly.
	Hasty bool
}

// Kind tells the shapes apart.
type Kind uint8

// The kinds of shape.
const (
	Box    Kind = iota // a rounded rectangle, and so also a circle, a pill or a diamond
	Stroke             // a curve with round ends
	Text               // one line of text
)

// Shape is a box, a stroke or a text.
type Shape struct {
	Kind  Kind
	Color color.NRGBA
	// At is the center of a box, or of the capitals of a text.
	At geom.Vec
	// Half is half a box's width and height. For a text it is the room reserved.
	Half geom.Vec
	// Corner is the radius of a box's corners, and Turn its rotation in radians.
	Corner, Turn float64
	// Width is the thickness of a stroke, or of the outline just inside a box. A
	// box with none is filled.
	Width float64
	Curve geom.Curve
	// Dash and Gap are the lengths of a stroke's pattern, caps not counted. With
	// no Gap it is solid.
	Dash, Gap float64
	Text      string
	// Size is the height of a text's em.
	Size float64
}
