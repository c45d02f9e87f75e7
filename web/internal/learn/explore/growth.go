package explore

import (
	"fmt"
	"math"

	"tricolor/solver/measure"
	"tricolor/web/internal/factors"
	"tricolor/web/internal/shell"
)

// Times, in seconds.
const (
	step     = 1e-9
	day      = 24 * 3600
	year     = 365.25 * day
	universe = 13.8e9 * year
)

// growth sets trying every coloring beside the paper's bound, as times.
type growth struct{ vertices Slider }

func newGrowth() *growth { return &growth{slider("vertices", "Vertices", 5, 10, 130)} }

func (g *growth) Handle(in shell.Input) bool { return slide(in, &g.vertices) }

func (g *growth) View() View {
	const left, right, longest = 10, width - 10, 1e3 * universe
	x := func(seconds float64) float64 {
		return left + (right-left)*min(math.Log(seconds/step)/math.Log(longest/step), 1)
	}
	n, paper := g.vertices.Value, factors.WorstForest(measure.Lambda)
	steps := func(base float64) float64 { return math.Pow(base, float64(n)) }
	d := newDiagram(190, "Two bars on a logarithmic scale of time.")
	for _, mark := range []struct {
		seconds float64
		name    string
	}{{1, "a second"}, {day, "a day"}, {100 * year, "a century"}, {universe, "the universe’s"}} {
		at := x(mark.seconds)
		d.add("rule", line(point{at, 42}, point{at, 76}), line(point{at, 120}, point{at, 156}))
		d.label("small", point{at, 166}, mark.name)
	}
	d.label("small", point{x(universe), 179}, "age")
	for i, way := range []struct {
		name, class string
		base        float64
	}{{"Try every coloring", "first", 3}, {"The paper’s algorithm", "second", paper}} {
		top, count := 12+78*float64(i), steps(way.base)
		d.label("start strong", point{left, top}, way.name+": "+shell.TimeSpan(count*step))
		d.label("start small", point{left, top + 18}, fmt.Sprintf("%s%s ≈ %s steps", shell.Number(way.base, 4), shell.Raised(n), shell.Roughly(count)))
		d.add("bar "+way.class, box(point{left, top + 36}, x(count*step)-left, 22))
	}
	return View{
		Diagram: d, Sliders: []Slider{g.vertices.plain()},
		Result: shell.Roughly(steps(3)/steps(paper)) + " times as fast",
		Remark: "We count a billion steps a second. The scale is logarithmic: each equal stretch multiplies the time.",
		Goal:   "Slide until trying every coloring takes longer than the universe has existed.", Reached: steps(3)*step > universe,
	}
}
