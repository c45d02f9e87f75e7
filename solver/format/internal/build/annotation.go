package build

import (
	"slices"
	"strings"

	"tricolor/solver/format/internal/scan"
)

// An annotation is a comment that holds what a format has no place for, such as
// names in DIMACS. Other programs skip it.
//
//	c tricolor/1 name 3 "New York"
const (
	annotationPrefix = "tricolor/"
	AnnotationMark   = annotationPrefix + FirstVersion
	ColorsMark       = annotationPrefix + ColorsVersion
)

// IsAnnotated reports whether a typed text has an annotation, and so was written by Tricolor.
func IsAnnotated(text string) bool { return strings.Contains(text, "# "+AnnotationMark+" ") }

// Annotations are kept until the vertices that they refer to are known.
type Annotations []scan.Cursor

// Note keeps a comment if it is an annotation. The cursor is past the comment's marker.
func (a *Annotations) Note(c scan.Cursor) {
	if !strings.HasPrefix(c.Rest(), annotationPrefix) {
		return
	}
	switch mark := c.Field(); {
	case mark == AnnotationMark, mark == ColorsMark:
		*a = append(*a, c)
	case scan.IsNatural(mark[len(annotationPrefix):]):
		c.Fail("the file was written by a newer Tricolor (%s)", mark)
	}
}

// ApplyColorCount gives the instance the number of colors, if an annotation states one.
func (a Annotations) ApplyColorCount(b *Builder) {
	for _, c := range a {
		if scan.IsOneOf(c.Field(), "colors") {
			b.Doc.Line = c.Number
			b.SetColorCount(c.Field())
		}
	}
}

// Apply gives the instance what the annotations say.
func (a Annotations) Apply(b *Builder) {
	a.ApplyColorCount(b)
	colorNames := map[string]string{}
	for _, c := range a {
		word := func() string { return c.Name("a name", scan.AtSpace) }
		vertex := func() int {
			name := word()
			v, ok := b.Find(name)
			if !ok {
				c.Fail("the comment refers to %s, which is not in the file", scan.Show(name))
			}
			return v
		}
		switch strings.ToLower(c.Field()) {
		case "title":
			b.Title = word()
		case "problem":
			b.SetProblem(word())
		case "multigraph":
			b.Multi = true
		case "name":
			Put(&b.Labels, vertex(), word())
		case "at":
			b.place(vertex(), c.Real("a coordinate"), c.Real("a coordinate"))
		case "pin":
			Put(&b.Pins, vertex(), c.Color())
		case "edgepin":
			Put(&b.EdgePins, c.Natural("the number of an edge")-1, c.Color())
		case "colorname":
			colorNames[word()] = c.Color()
		}
	}
	if len(colorNames) == 0 {
		return
	}
	for v, list := range b.ColorLists {
		renamed := slices.Clone(list)
		for i, color := range list {
			if name, ok := colorNames[color]; ok {
				renamed[i] = name
			}
		}
		b.ColorLists[v] = scan.Distinct(renamed)
	}
}
