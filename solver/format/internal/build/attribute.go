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
	ListAttribute    = "tricolor_list"
	PinAttribute     = "tricolor_pin"
	ColorAttribute   = "tricolor_color"
)

// SetGraphAttribute takes one of the attributes that Write gives a graph.
func (b *Builder) SetGraphAttribute(key, value string) {
	switch key {
	case VersionAttribute:
		if value != "1" {
			scan.Fail(b.Doc.Line, 0, "the file was written by a newer Tricolor (version %s)", scan.Show(value))
		}
	case ProblemAttribute:
		b.SetProblem(value)
	case MultiAttribute:
		b.Multi = b.Multi || scan.IsOneOf(value, "true")
	}
}

// SetAttribute takes one of the attributes that Write gives a vertex.
func (b *Builder) SetAttribute(v int, key, value string) error {
	return scan.Attempt(func() {
		switch c := (scan.Cursor{Line: value}); {
		case key == ListAttribute:
			b.SetList(v, c.Colors())
		case key == PinAttribute && value != "":
			Put(&b.Pins, v, c.Color())
		}
	})
}

// SetProblem notes the question that the file asks.
func (b *Builder) SetProblem(name string) { b.problem = problem.Kind(strings.ToLower(name)) }

// Attribute is a key and its value.
type Attribute struct{ Key, Value string }
