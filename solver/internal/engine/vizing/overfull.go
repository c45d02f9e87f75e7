package vizing

import (
	"slices"

	"tricolor/solver/internal/instance/coloring"
	"tricolor/solver/problem"
)

// Odd is an odd number of vertices, and how many edges join them. Each color leaves one
// of them out, so it is on fewer than half as many of those edges as there are vertices.
type Odd struct {
	Vertices []int
	Edges    int
}

// PerColor is how many of the edges can have one color.
func (o Odd) PerColor() int { return len(o.Vertices) / 2 }

// Needs is how many colors the edges need for that reason.
func (o Odd) Needs() int {
	if o.PerColor() == 0 {
		return 0
	}
	return (o.Edges + o.PerColor() - 1) / o.PerColor()
}

// Fullest returns the connected part that needs the most colors. From a part of even
// size, it leaves out a vertex of the least degree.
func Fullest(in *problem.Instance) (fullest Odd) {
	incident, reached := coloring.Incidence(in), make([]bool, len(in.Names))
	degree := func(v int) int { return len(incident.Of(int32(v))) }
	for root := range in.Names {
		if reached[root] {
			continue
		}
		part, ends := []int{root}, 0
		reached[root] = true
		for i := 0; i < len(part); i++ {
			ends += degree(part[i])
			for _, e := range incident.Of(int32(part[i])) {
				if w := in.Edges[e][0] ^ in.Edges[e][1] ^ part[i]; !reached[w] {
					reached[w], part = true, append(part, w)
				}
			}
		}
		odd := Odd{part, ends / 2}
		if len(part)%2 == 0 {
			least := slices.MinFunc(part, func(v, w int) int { return degree(v) - degree(w) })
			odd = Odd{slices.DeleteFunc(part, func(v int) bool { return v == least }), ends/2 - degree(least)}
		}
		if odd.Needs() > fullest.Needs() {
			fullest = odd
		}
	}
	slices.Sort(fullest.Vertices)
	return fullest
}
