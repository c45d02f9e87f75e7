package problem

import (
	"cmp"
	"slices"
	"strconv"
	"sync/atomic"
)

// MostColors is the largest ColorCount.
const MostColors = 100_000

// Palette returns the names of the first k colors, for k up to MostColors. Twelve have
// letters: red, green, blue, yellow, pink, cyan, lime, violet, brown (N), slate, maroon
// and olive. The rest go by their numbers, from 13.
func Palette(k int) []string { return slices.Clone(sharedPalette(k)) }

var (
	letters = []string{"R", "G", "B", "Y", "P", "C", "L", "V", "N", "S", "M", "O"}
	// longest is the longest palette made so far. Every other is a prefix of it.
	longest atomic.Pointer[[]string]
)

func sharedPalette(k int) []string {
	if k = min(max(k, 0), MostColors); k <= len(letters) {
		return letters[:k:k]
	}
	if names := longest.Load(); names != nil && k <= len(*names) {
		return (*names)[:k:k]
	}
	names := slices.Clone(letters)
	for len(names) < min(2*k, MostColors) {
		names = append(names, strconv.Itoa(len(names)+1))
	}
	longest.Store(&names)
	return names[:k:k]
}

// ColorIndex returns the place of a color in every Palette that has it, or -1.
func ColorIndex(name string) int {
	// Letters go first, as Atoi would allocate an error for each.
	if c := slices.Index(letters, name); c >= 0 {
		return c
	}
	if n, err := strconv.Atoi(name); err == nil && n > len(letters) && n <= MostColors && name[0] >= '1' {
		return n - 1
	}
	return -1
}

// PaletteSize returns ColorCount, or 3 if that is not set.
func (in *Instance) PaletteSize() int { return cmp.Or(in.ColorCount, 3) }

// HasPalette reports whether the instance is a graph whose items all choose among
// the same PaletteSize colors, and not from lists.
func (in *Instance) HasPalette() bool {
	return in.Kind == Vertex || in.Kind == Edge || in.Kind == List && len(in.Lists) == 0
}

// offers reports whether an item may take a color, pins aside.
func (in *Instance) offers(item int, color string) bool {
	if in.HasPalette() {
		c := ColorIndex(color)
		return c >= 0 && c < in.PaletteSize()
	}
	return slices.Contains(in.Colors(item), color)
}
