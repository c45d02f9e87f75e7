package build

import (
	"strings"

	"tricolor/solver/format/internal/scan"
	"tricolor/solver/problem"
)

// The attributes that hold what DOT and GraphML have no place for.
const (
	VersionAttribute = "tricolor_version"
	ProblemAttribute = "tricolor_problem"
	MultiAttribute   = "tricolor_multigraph"
	ColorsAttribute  = "tricolor_colors"
	ListAttribute    = "tricolor_list"
	PinAttribute     = "tricolor_pin"
	ColorAttribute   = "tricolor_color"
)

// The versions of attributes and annotations. A file has the second only if it states a
// number of colors, so that a reader of the first refuses it, and does not take it for three.
const (
	FirstVersion  = "1"
	ColorsVersion = "2"
)

// SetGraphAttribute takes one of the attributes that Write gives a graph.
func (b *Builder) SetGraphAttribute(key, value string) {
	switch key {
	case VersionAttribute:
		if value != FirstVersion && value != ColorsVersion {
			scan.Fail(b.Doc.Line, 0, "the file was written by a newer Tricolor (version %s)", scan.Show(value))
		}
	case ProblemAttribute:
		b.SetProblem(value)
	case ColorsAttribute:
		b.SetColorCount(value)
	case MultiAttribute:
		b.Multi = b.Multi || scan.IsOneOf(value, "true")
	}
}

// SetAttribute takes one of the attributes that Write gives a vertex.
func (b *Builder) SetAttribute(v int, key, value string) error {
	return scan.Attempt(func() {
		switch c := (scan.Cursor{Line: value, Verbatim: true}); {
		case key == ListAttribute:
			b.SetList(v, c.Colors())
		case key == PinAttribute && value != "":
			Put(&b.Pins, v, c.Color())
		}
	})
}

// SetProblem notes the question that the file asks.
func (b *Builder) SetProblem(name string) { b.problem = problem.Kind(strings.ToLower(name)) }

// BadColorCount is the cause of a fault in a number of colors.
const BadColorCount = "the number of colors is %s, but must be from 1 to %d"

// SetColorCount notes the number of colors that the file states.
func (b *Builder) SetColorCount(word string) {
	k, ok := scan.ParseNatural(word)
	if !ok || k < 1 || k > problem.MostColors {
		scan.Fail(b.Doc.Line, 0, BadColorCount, scan.Show(word), problem.MostColors)
	}
	if !b.Kind.IsGraph() {
		scan.Fail(b.Doc.Line, 0, "only a graph has a number of colors")
	}
	b.ColorCount = ColorCount(k)
}

// ColorCount returns k as an instance holds it, where three is left unsaid.
func ColorCount(k int) int {
	if k == 3 {
		return 0
	}
	return k
}

// Attribute is a key and its value.
type Attribute struct{ Key, Value string }
