package format

import (
	"maps"
	"slices"
	"strconv"
	"strings"

	"tricolor/solver/problem"
)

// An annotation is a comment that holds what a format has no place for, such as
// names in DIMACS. Other programs skip it.
//
//	c tricolor/1 name 3 "New York"
const (
	annotationPrefix = "tricolor/"
	annotationMark   = annotationPrefix + "1"
)

// annotations are kept until the vertices that they refer to are known.
type annotations []cursor

// note keeps a comment if it is an annotation. The cursor is past the comment's marker.
func (a *annotations) note(c cursor) {
	if !strings.HasPrefix(c.rest(), annotationPrefix) {
		return
	}
	switch mark := c.field(); {
	case mark == annotationMark:
		*a = append(*a, c)
	case isNatural(mark[len(annotationPrefix):]):
		c.fail("the file was written by a newer Tricolor (%s)", mark)
	}
}

func (a annotations) apply(b *builder) {
	colorNames := map[string]string{}
	for _, c := range a {
		word := func() string { return c.name("a name", atSpace) }
		vertex := func() int {
			name := word()
			v, ok := b.find(name)
			if !ok {
				c.fail("the comment refers to %s, which is not in the file", show(name))
			}
			return v
		}
		switch strings.ToLower(c.field()) {
		case "title":
			b.Title = word()
		case "problem":
			b.setProblem(word())
		case "multigraph":
			b.multi = true
		case "name":
			put(&b.labels, vertex(), word())
		case "at":
			b.place(vertex(), c.real("a coordinate"), c.real("a coordinate"))
		case "pin":
			put(&b.Pins, vertex(), c.color())
		case "edgepin":
			put(&b.EdgePins, c.natural("the number of an edge")-1, c.color())
		case "colorname":
			colorNames[word()] = c.color()
		}
	}
	if len(colorNames) == 0 {
		return
	}
	for v, list := range b.lists {
		renamed := slices.Clone(list)
		for i, color := range list {
			if name, ok := colorNames[color]; ok {
				renamed[i] = name
			}
		}
		b.lists[v] = distinct(renamed)
	}
}

// annotate writes one annotation.
func (w *writer) annotate(words ...string) {
	w.line(w.comment, annotationMark, strings.Join(words, " "))
}

// annotateAll writes the title, positions, pins and solution. The file calls
// vertex v ids[v].
func (w *writer) annotateAll(ids []string) {
	if w.Title != "" {
		w.annotate("title", strconv.Quote(w.Title))
	}
	for v, p := range w.Positions {
		w.annotate("at", ids[v], formatReal(p.X), formatReal(p.Y))
	}
	for _, v := range pinned(w.Pins, len(w.Names)) {
		w.annotate("pin", ids[v], quoted(w.Pins[v]))
	}
	for _, e := range pinned(w.EdgePins, len(w.Edges)) {
		w.annotate("edgepin", strconv.Itoa(e+1), quoted(w.EdgePins[e]))
	}
	w.annotateSolution(ids)
}

func (w *writer) annotateSolution(ids []string) {
	for item, value := range w.values {
		switch {
		case value == "":
		case w.Kind == problem.Edge:
			w.annotate("edgecolor", ids[w.Edges[item][0]], ids[w.Edges[item][1]], quoted(value))
		default:
			w.annotate("color", ids[item], quoted(value))
		}
	}
}

// annotateNames writes the names that differ from the file's numbers.
func (w *writer) annotateNames(ids []string) {
	for v, name := range w.Names {
		if name != ids[v] {
			w.annotate("name", ids[v], quoted(name))
		}
	}
}

// pinned returns the pinned items below n, in order.
func pinned(pins map[int]string, n int) []int {
	return slices.DeleteFunc(slices.Sorted(maps.Keys(pins)), func(i int) bool { return i < 0 || i >= n || pins[i] == "" })
}
