package document

import (
	"errors"
	"fmt"
	"strconv"

	"tricolor/solver/problem"
)

// MostColors is the largest number of colors that a drawing can be given.
const MostColors = 1000

// SetColors gives a graph another number of colors. Pins to a color that leaves go with it.
type SetColors struct{ Count int }

func (e SetColors) apply(in *problem.Instance) error {
	switch {
	case !in.Kind.IsGraph():
		return errors.New("only a graph has a number of colors")
	case e.Count < 1 || e.Count > MostColors:
		return fmt.Errorf("the number of colors must be a whole number from 1 to %d", MostColors)
	}
	in.ColorCount = e.Count
	tidyColorCount(in)
	dropStrayPins(in)
	return nil
}

// tidyColorCount leaves out a number of colors that says nothing, so that older pages can open the drawing.
func tidyColorCount(in *problem.Instance) {
	if in.ColorCount == 3 || !in.Kind.IsGraph() {
		in.ColorCount = 0
	}
}

// Pins counts the pins of a drawing, those of its other problems too.
func Pins(in *problem.Instance) int { return len(in.Pins) + len(in.EdgePins) }

// Widest returns the most colors that any item has.
func Widest(in *problem.Instance) int {
	if !HasLists(in.Kind) || len(in.Lists) == 0 {
		return len(in.Colors(0))
	}
	widest := 0
	for _, list := range in.Lists {
		widest = max(widest, len(list))
	}
	return widest
}

// InWords writes a number of colors as a sentence has it: "one color", "four colors", "13 colors".
func InWords(colors int) string {
	words := [...]string{"no", "one", "two", "three", "four", "five", "six", "seven", "eight", "nine", "ten", "eleven", "twelve"}
	switch {
	case colors == 1:
		return "one color"
	case colors < len(words):
		return words[colors] + " colors"
	}
	return strconv.Itoa(colors) + " colors"
}
