package main

import (
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"tricolor/solver/problem"
)

// sudokuSize returns the number of rows of an instance that has a sudoku's names and values, or 0.
func sudokuSize(in *problem.Instance) int {
	size := int(math.Sqrt(float64(len(in.Names))))
	if in.Kind != problem.List || len(in.Lists) != size*size || !slices.Contains([]int{4, 6, 9, 16, 25}, size) {
		return 0
	}
	for v, name := range in.Names {
		if name != fmt.Sprintf("r%dc%d", v/size+1, v%size+1) || len(in.Lists[v]) != size || in.Lists[v][size-1] != strconv.Itoa(size) {
			return 0
		}
	}
	return size
}

// sudokuText sets the values on their grid, with lines between the boxes.
func sudokuText(values []string, size int) string {
	height, digits := int(math.Sqrt(float64(size))), len(strconv.Itoa(size))
	width := size / height
	rule := slices.Repeat([]string{strings.Repeat("-", width*(digits+1)-1)}, height)
	var text strings.Builder
	for v, value := range values {
		switch {
		case v > 0 && v%(size*height) == 0:
			text.WriteString("  " + strings.Join(rule, "-+-") + "\n ")
		case v%size == 0:
			text.WriteString(" ")
		case v%width == 0:
			text.WriteString(" |")
		}
		if fmt.Fprintf(&text, " %*s", digits, printable(value)); v%size == size-1 {
			text.WriteString("\n")
		}
	}
	return text.String()
}
