package coloring

import (
	"slices"
	"strings"

	"tricolor/solver/internal/show/prose"
	"tricolor/solver/problem"
	"tricolor/solver/trace"
)

// Input returns the instance that the graph stems from.
func (g *Graph) Input() *problem.Instance { return g.input.Instance }

// EdgesAt returns the input's edges at one of its vertices, loops left out.
func (g *Graph) EdgesAt(vertex int) []int32 { return g.input.incident.Of(int32(vertex)) }

// Values returns the colors of a graph made by New, by item of the input.
func (g *Graph) Values() []string {
	values := make([]string, g.input.Items())
	for v, item := range g.origin {
		values[item] = g.ColorName(g.Color[v])
	}
	return values
}

// Item returns the input's vertex, or its edge in the edge problem, that v stems from.
func (g *Graph) Item(v int) int {
	for ; g != nil; g = g.parent {
		v = g.origin[v]
	}
	return v
}

// Ends returns the ends of the input's edge that v stems from in the edge problem.
func (g *Graph) Ends(v int) [2]int { return g.input.Edges[g.Item(v)] }

// Items returns every item of the input that v stands for, Item(v) first.
func (g *Graph) Items(v int) []int { return g.appendItems(nil, v) }

func (g *Graph) appendItems(items []int, v int) []int {
	for w := v; ; {
		if g.parent == nil {
			items = append(items, g.origin[w])
		} else {
			items = g.parent.appendItems(items, g.origin[w])
		}
		if w = g.ring[w]; w == v {
			return items
		}
	}
}

// ColorName returns the user's name for a color, or "" for None.
func (g *Graph) ColorName(color int) string {
	if color == None {
		return ""
	}
	return g.input.palette[color]
}

// IndexInInput returns the place of a color among those of the item that v stems from.
func (g *Graph) IndexInInput(v, color int) int {
	if g.input.HasPalette() {
		return color
	}
	return slices.Index(g.input.Colors(g.Item(v)), g.ColorName(color))
}

// Label returns the user's name for v. Merged vertices share one, such as "a+b".
func (g *Graph) Label(v int) string {
	const longest = 3
	words := g.appendLabels(nil, v)
	if len(words) > longest {
		words = append(words[:longest], "…")
	}
	return strings.Join(words, "+")
}

func (g *Graph) appendLabels(words []string, v int) []string {
	if g.AsEdges {
		name, _ := g.StrandName(v)
		return append(words, name)
	}
	for w := v; ; {
		if g.parent == nil {
			words = append(words, g.input.ItemName(g.origin[w]))
		} else {
			words = g.parent.appendLabels(words, g.origin[w])
		}
		if w = g.ring[w]; w == v {
			return words
		}
	}
}

// Mention returns what ties a name of v to the picture.
func (g *Graph) Mention(v int) trace.Mention {
	id, _ := g.Refs(v)
	if g.AsEdges {
		return trace.Mention{Link: id}
	}
	return trace.Mention{Node: id}
}

// Name names v for a sentence.
func (g *Graph) Name(v int) string { return g.Mention(v).Tag(g.Label(v)) }

// Names lists vertices for a sentence.
func (g *Graph) Names(vertices ...int) string {
	return prose.List(len(vertices), func(i int) string { return g.Name(vertices[i]) })
}

// Refs returns the ID of v in the trace, and its members if it has several.
func (g *Graph) Refs(v int) (id trace.Ref, members []trace.Ref) {
	ref := trace.VertexRef
	if g.input.Kind == problem.Edge {
		ref = trace.EdgeRef
	}
	items := g.Items(v)
	if len(items) > 1 {
		for _, item := range items {
			members = append(members, ref(item))
		}
	}
	return ref(items[0]), members
}
