package explore

import (
	"fmt"
	"strconv"

	"tricolor/solver/measure"
	"tricolor/web/internal/factors"
	"tricolor/web/internal/shell"
)

// mix derives the worst mix of Theorem 2's five classes. The sliders reach every
// corner of what the theorem's limits allow.
type mix struct {
	// roots and spare are in tenths, and near and outside in thirds.
	roots, spare, near, outside Slider
}

func newMix() *mix {
	worst := factors.WorstCrowd()
	numerator, denominator := worst.PerLeaf()
	return &mix{
		slider("roots", "Roots, not inner", 0, 5, 10), slider("spare", "Extra leaves", 0, 5, 10),
		slider("near", "Near, per leaf", 0, 3, 3*worst.LeafEdges), slider("outside", "Outside, per leaf", 3*worst.LeafEdges, 9, 3*numerator/denominator),
	}
}

func (m *mix) Handle(in shell.Input) bool { return slide(in, &m.roots, &m.spare, &m.near, &m.outside) }

func (m *mix) View() View {
	const tie = 1e-9
	p := float64(m.roots.Value) / 10
	classes := factors.NewMix(p, 1-p, float64(m.spare.Value)/10, float64(m.near.Value)/3, float64(m.outside.Value)/3)
	base, worst := classes.Base(measure.Lambda), factors.WorstForest(measure.Lambda)
	percent := func(s Slider) Slider { return s.reading(strconv.Itoa(10*s.Value) + "%") }
	thirds := func(s Slider) Slider {
		if s.Value%3 == 0 {
			return s.reading(strconv.Itoa(s.Value / 3))
		}
		return s.reading(strconv.Itoa(s.Value) + "/3")
	}
	view := View{
		Diagram: drawMix(classes), Sliders: []Slider{thirds(m.outside), thirds(m.near), percent(m.spare), percent(m.roots)},
		Result: "Cost per vertex: " + fixed(base, 5), Remark: "Multiply the costs of all 49 vertices, and take the 49th root. Some mix costs more than this one.",
		Goal: "Play the enemy: find the mix with the greatest cost per vertex.", Reached: base > worst-tie,
	}
	if view.Reached {
		view.Remark = "No slider can raise it any further. This is the worst mix."
	}
	return view
}

// drawMix shows the classes for 49 vertices, which makes those of the worst mix whole.
func drawMix(classes factors.Mix) *Diagram {
	const vertices, left, unit = 49, 78, 4.1
	d := newDiagram(170, "How many of 49 vertices are in each class, and what each costs.")
	d.label("start small", point{left, 9}, fmt.Sprintf("of %d vertices", vertices))
	d.label("end small", point{width - 2, 9}, "each costs")
	for class, cost := range factors.Costs(measure.Lambda) {
		y, count := 36+29*float64(class), vertices*classes[class]/classes.Vertices()
		d.add("rule", line(point{0, y - 14.5}, point{width, y - 14.5}))
		d.label("name", point{8, y}, "pqrst"[class:class+1])
		d.label("start", point{22, y}, [...]string{"roots", "inner", "leaves", "near", "far"}[class])
		d.add("bar "+[...]string{"whole", "whole", "whole", "first", "second"}[class], box(point{left, y - 9}, unit*count, 18))
		d.label("start strong", point{left + unit*count + 5, y}, shell.Number(count, 1))
		d.label("end", point{width - 2, y}, "×"+shell.Number(cost, 5))
	}
	return d
}
