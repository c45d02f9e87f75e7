package explore

import (
	"fmt"
	"math"
	"slices"

	"tricolor/solver/measure"
	"tricolor/solver/problem"
	"tricolor/web/internal/shell"
)

// star weighs coloring one vertex by trial against leaving it and its neighbors
// to the CSP algorithm.
type star struct {
	neighbors Slider
	color     string
}

func newStar() *star { return &star{slider("neighbors", "Neighbors", 1, 1, 6), "R"} }

func (s *star) Handle(in shell.Input) bool {
	if in.Name == touchInput && slices.Contains(problem.RGB(), in.Value) {
		s.color = in.Value
		return true
	}
	return slide(in, &s.neighbors)
}

func (s *star) View() View {
	k, root := s.neighbors.Value, point{width / 2, 50}
	d := newDiagram(250, "A root with one color, over neighbors that have two colors left.")
	for i := range k {
		at := point{spread(i, k, 4, width-4), 138}
		d.add("wire", line(root, at))
		d.add("disc", circle(at, 24))
		for c, color := range problem.RGB() {
			dot := at.around(12.5, -90+120*float64(c))
			if d.dot(when(color == s.color, "faded"), color, dot, 6.5); color == s.color {
				d.add("cross", cross(dot, 5.5))
			}
		}
	}
	d.add("disc", circle(root, 45))
	d.label("end name", root.plus(-54, 0), "root")
	for c, color := range problem.RGB() {
		dot := root.around(23.5, -90+120*float64(c))
		if d.dot("", color, dot, 11); color == s.color {
			d.add("ring", circle(dot, 17))
		}
		d.label("letter", dot, color)
		d.spot(dot, 38, Button{"Root takes " + color, color}, color == s.color)
	}
	const tries, left, unit = 3, 142, 18
	direct := math.Pow(measure.Lambda, float64(k+1))
	for i, way := range []struct {
		name, class string
		cost        float64
	}{{"Try the root’s colors", "first", tries}, {"Branch as before", "second", direct}} {
		y := 198 + 30*float64(i)
		d.label("end", point{left - 8, y}, way.name)
		d.add("bar "+way.class, box(point{left, y - 10}, unit*way.cost, 20))
		d.label("start strong", point{left + unit*way.cost + 6, y}, "×"+shell.Number(way.cost, 2))
	}
	verdict := "costs more"
	if tries < direct {
		verdict = "is cheaper"
	}
	return View{
		Diagram: d, Sliders: []Slider{s.neighbors.plain()},
		Result: fmt.Sprintf("%d tries, against Λ%s = %s", tries, shell.Raised(k+1), fixed(direct, 2)),
		Remark: fmt.Sprintf("Both ways remove %d vertices. Trying the root’s colors %s: %s for each vertex, against Λ ≈ %s.",
			k+1, verdict, fixed(math.Pow(tries, 1/float64(k+1)), 4), fixed(measure.Lambda, 5)),
		Goal: "Add neighbors until trying the root’s three colors is the cheaper way.", Reached: tries < direct,
	}
}
