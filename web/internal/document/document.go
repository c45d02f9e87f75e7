// Package document holds the drawing being edited. An Edit is a value that
// makes a new instance from an old one, and a History steps between the two.
//
// Instances are never changed in place, so versions share what they have in
// common and a pointer identifies a version.
package document

import (
	"cmp"
	"maps"
	"math"
	"slices"
	"strconv"

	"tricolor/solver/problem"
)

// spacing is the usual distance between neighbors in a drawing.
const spacing = 120.0

// Edit is one change to a drawing.
type Edit interface {
	// apply changes a shallow copy. It replaces each slice or map that it
	// changes, and never writes into one.
	apply(in *problem.Instance) error
}

// The edits that are never refused.
var _ = []Edit{Add{}, CycleLiteral{}, Move{}, Retitle{}, Replace{}, Delete{}, DropLoops{}}

// Apply returns the instance after the edits. If one is refused, the error says
// why in words for the user.
func Apply(in *problem.Instance, edits ...Edit) (*problem.Instance, error) {
	out := *in
	for _, edit := range edits {
		if err := edit.apply(&out); err != nil {
			return in, err
		}
	}
	return &out, nil
}

// Empty returns a blank drawing.
func Empty(kind problem.Kind) *problem.Instance { return &problem.Instance{Kind: kind} }

// Drawable returns the instance with what editing relies on: a position for
// every name, a list for every name if the problem has lists, and no parts that
// belong to another kind of problem.
func Drawable(in *problem.Instance) *problem.Instance {
	out := *in
	if len(out.Positions) != len(out.Names) {
		out.Positions = grid(len(out.Names))
	}
	if !out.Kind.IsGraph() {
		out.Edges, out.EdgePins = nil, nil
	}
	if out.Kind != problem.CSP {
		out.Constraints, out.Source = nil, ""
	}
	if out.Kind != problem.SAT {
		out.Clauses = nil
	} else {
		out.Lists = nil
	}
	fillLists(&out)
	tidyColorCount(&out)
	dropStrayPins(&out)
	return &out
}

func grid(n int) []problem.Point {
	columns := int(math.Ceil(math.Sqrt(float64(n))))
	points := make([]problem.Point, n)
	for i := range points {
		points[i] = problem.Point{X: float64(i%columns) * spacing, Y: float64(i/columns) * spacing}
	}
	return points
}

// HasLists reports whether each name of the problem has its own colors.
func HasLists(kind problem.Kind) bool { return kind == problem.List || kind == problem.CSP }

func fillLists(in *problem.Instance) {
	if !HasLists(in.Kind) && len(in.Lists) == 0 {
		return
	}
	in.Lists = slices.Clip(in.Lists)
	colors := problem.Palette(in.PaletteSize())
	for len(in.Lists) < len(in.Names) {
		in.Lists = append(in.Lists, colors)
	}
}

// SameProblem reports whether a run on one instance is a run on the other:
// they differ at most in positions, title, warnings and source.
func SameProblem(a, b *problem.Instance) bool {
	return a.Kind == b.Kind && a.PaletteSize() == b.PaletteSize() && slices.Equal(a.Names, b.Names) && slices.Equal(a.Edges, b.Edges) &&
		sameRows(a.Lists, b.Lists) && sameRows(a.Constraints, b.Constraints) && sameRows(a.Clauses, b.Clauses) &&
		maps.Equal(a.Pins, b.Pins) && maps.Equal(a.EdgePins, b.EdgePins)
}

func sameRows[T comparable](a, b [][]T) bool { return slices.EqualFunc(a, b, slices.Equal) }

// Equal reports whether two drawings are the same in every respect.
func Equal(a, b *problem.Instance) bool {
	return SameProblem(a, b) && a.Title == b.Title && slices.Equal(a.Positions, b.Positions) &&
		slices.Equal(a.Warnings, b.Warnings) && a.Source == b.Source
}

// Title returns a drawing's title, or a stand-in for an empty one.
func Title(in *problem.Instance) string { return cmp.Or(in.Title, "Untitled drawing") }

// Weight counts the parts of an instance.
func Weight(in *problem.Instance) int {
	return len(in.Names) + len(in.Edges) + len(in.Constraints) + len(in.Clauses)
}

// Palette returns every color that some item may take, in order of appearance.
func Palette(in *problem.Instance) []string {
	if !HasLists(in.Kind) || len(in.Lists) == 0 {
		return in.Colors(0)
	}
	var colors []string
	seen := map[string]bool{}
	for _, list := range in.Lists {
		for _, color := range list {
			if !seen[color] {
				seen[color] = true
				colors = append(colors, color)
			}
		}
	}
	return colors
}

// Loops counts the edges that join a vertex to itself.
func Loops(in *problem.Instance) int {
	loops := 0
	for _, e := range in.Edges {
		if e[0] == e[1] {
			loops++
		}
	}
	return loops
}

// namer hands out unused names: numbers if the drawing is numbered, and
// otherwise a to z, a2 to z2, and so on.
type namer struct {
	taken   map[string]bool
	numbers bool
	next    int
}

func newNamer(names []string) *namer {
	n := &namer{taken: make(map[string]bool, len(names))}
	for _, name := range names {
		n.taken[name] = true
	}
	if len(names) > 0 {
		_, err := strconv.Atoi(names[len(names)-1])
		n.numbers = err == nil
	}
	return n
}

// claim returns the wanted name if it is free, and otherwise a new one.
func (n *namer) claim(wanted string) string {
	const letters = 26
	for ; wanted == "" || n.taken[wanted]; n.next++ {
		wanted = string(rune('a' + n.next%letters))
		if n.numbers {
			wanted = strconv.Itoa(n.next + 1)
		} else if n.next >= letters {
			wanted += strconv.Itoa(n.next/letters + 1)
		}
	}
	n.taken[wanted] = true
	return wanted
}

// with returns a new slice with the items added.
func with[T any](s []T, items ...T) []T { return append(slices.Clip(s), items...) }
