package graphs

import (
	"fmt"
	"slices"
	"strings"

	"tricolor/solver/internal/instance/coloring"
	"tricolor/solver/internal/show/prose"
	"tricolor/solver/trace"
)

// noun is what the graph's vertices are called.
func noun(g *coloring.Graph) string {
	if g.AsEdges {
		return "edge"
	}
	return "vertex"
}

func colorWord(g *coloring.Graph, color int) string { return prose.Color(g.ColorName(color)) }

// settings writes "a=R and b=G".
func settings(g *coloring.Graph, vertices []int, color func(i int) int) string {
	return prose.List(len(vertices), func(i int) string {
		m := g.Mention(vertices[i])
		m.Color = g.ColorName(color(i))
		return m.Tag(g.Label(vertices[i]) + "=" + m.Color)
	})
}

// colored writes vertices with the colors that they have.
func colored(g *coloring.Graph, vertices []int) string {
	return settings(g, vertices, func(i int) int { return g.Color[vertices[i]] })
}

// losing says, after a space, that the given neighbors lose a color, and crosses out
// their dots of that color.
func (p *drawing) losing(color int, neighbors []int) string {
	g := p.g
	if len(neighbors) == 0 {
		return ""
	}
	for _, w := range neighbors {
		p.markColor(trace.Removed, w, color)
	}
	names := prose.List(len(neighbors), func(i int) string {
		m := g.Mention(neighbors[i])
		m.Dot, m.Color = p.dotID(neighbors[i], color), g.ColorName(color)
		return m.Tag(g.Label(neighbors[i]))
	})
	return fmt.Sprintf(" Neighbors must differ, so %s %s %s.", names, prose.Pick(len(neighbors), "loses", "lose"), colorWord(g, color))
}

// effects says in whole sentences what a possible edit changes.
func effects(g *coloring.Graph, e *coloring.Edit) string {
	sentences := merges(g, e)
	var added, present []string
	joins := newJoins(g, e)
	g.Try(e, false, func() {
		for _, pair := range e.Join {
			if names := g.Name(g.Find(pair[0])) + " to " + g.Name(g.Find(pair[1])); slices.Contains(joins, pair) {
				added = append(added, names)
			} else {
				present = append(present, names)
			}
		}
	})
	if len(added) > 0 {
		sentences = append(sentences, prose.Pick(len(added), "A new edge joins ", "New edges join ")+prose.Join(added)+".")
	}
	if len(present) > 0 {
		sentences = append(sentences, prose.Pick(len(present), "An edge already joins ", "Edges already join ")+prose.Join(present)+".")
	}
	switch n := len(e.Remove); {
	case e.Cycle:
		sentences = append(sentences, fmt.Sprintf("The cycle of %s is set aside.", g.Names(e.Remove...)))
	case n > 0:
		sentences = append(sentences, fmt.Sprintf("%s %s set aside.", g.Names(e.Remove...), prose.Pick(n, "is", "are")))
	}
	return strings.Join(sentences, " ")
}

// newJoins leaves out the pairs that are neighbors once the edit's merges are made.
func newJoins(g *coloring.Graph, e *coloring.Edit) [][2]int {
	joins := slices.Clone(e.Join)
	g.Try(&coloring.Edit{Merge: e.Merge}, false, func() {
		joins = slices.DeleteFunc(joins, func(pair [2]int) bool { return g.Adjacent(g.Find(pair[0]), g.Find(pair[1])) })
	})
	return joins
}

// merges has a sentence for each vertex that an edit makes out of several.
func merges(g *coloring.Graph, e *coloring.Edit) (sentences []string) {
	var hosts []int
	groups, names := map[int][]int{}, map[int]string{}
	g.Try(e, false, func() {
		for _, v := range merged(e) {
			host := g.Find(v)
			if groups[host] == nil {
				hosts, names[host] = append(hosts, host), g.Name(host)
			}
			groups[host] = append(groups[host], v)
		}
	})
	for _, host := range hosts {
		sentences = append(sentences, fmt.Sprintf("%s merge into the %s %s.", g.Names(groups[host]...), noun(g), names[host]))
	}
	return sentences
}

// merged lists each vertex that an edit merges with another.
func merged(e *coloring.Edit) (vertices []int) {
	seen := map[int]bool{}
	for _, pair := range e.Merge {
		for _, v := range pair {
			if pair[0] != pair[1] && !seen[v] {
				seen[v], vertices = true, append(vertices, v)
			}
		}
	}
	return vertices
}

// whyRemovable says, after a space, why a branch can set vertices aside.
func whyRemovable(g *coloring.Graph, e *coloring.Edit) string {
	switch n := len(e.Remove); {
	case e.Cycle:
		return " Its neighbors cannot all take one color now, so it can be colored afterward."
	case g.AsEdges:
		return " The two edges that are left in its place must differ, and it will take the third color."
	default:
		return fmt.Sprintf(" %s only two neighbors now, so a color will be left for it.", prose.Pick(n, "It has", "Each has"))
	}
}

// whyImpossible says why an edit cannot be made.
func whyImpossible(g *coloring.Graph, c coloring.Clash) string {
	names := g.Names(c.U, c.V)
	switch {
	case c.U == c.V:
		return g.Name(c.U) + " would have to differ from itself."
	case !c.Merging:
		return names + " would have to differ, but they have just been given the same color."
	case g.Pin(c.U) != coloring.None && g.Pin(c.V) != coloring.None && g.Pin(c.U) != g.Pin(c.V):
		return names + " would get the same color, but they are pinned to different ones."
	case !g.Adjacent(c.U, c.V):
		return names + " would get the same color, but after the merging before them they must differ."
	case !g.AsEdges:
		return names + " would get the same color, but they are neighbors."
	}
	for _, end := range g.StrandEnds(c.U) {
		if slices.Contains(g.StrandEnds(c.V), end) {
			return fmt.Sprintf("%s would get the same color, but they meet at %s.", names, trace.Mention{Node: trace.VertexRef(end)}.Tag(g.Input().Names[end]))
		}
	}
	return names + " would get the same color, but an earlier splice showed that they must differ."
}
