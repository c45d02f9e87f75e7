package rich

import (
	"tricolor/render"
	"tricolor/solver/problem"
)

// Swatch is a color as web/html/swatch.html shows it.
type Swatch struct {
	// Hue and Ink are CSS colors, for the sample and for a mark on it.
	Hue string `json:"hue"`
	Ink string `json:"ink"`
	// Shape is a figure, or in the edge problem a pattern of dashes.
	Shape   string `json:"shape"`
	Variant string `json:"variant"`
}

// SwatchOf returns how a board draws a color in a problem.
func SwatchOf(board *render.Board, kind problem.Kind, color string) Swatch {
	s := board.Swatch(color)
	if kind == problem.Edge {
		s.Shape = s.Line
	}
	return Swatch{byTheme(s.Light, s.Dark), byTheme(s.InkLight, s.InkDark), s.Shape, s.Variant}
}

func byTheme(light, dark string) string { return "light-dark(" + light + ", " + dark + ")" }
