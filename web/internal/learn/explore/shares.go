package explore

import (
	"fmt"
	"math"

	"tricolor/solver/measure"
	"tricolor/web/internal/shell"
)

// shares finds a work factor by trial: the x at which the branches' shares of
// the leaves add up to the whole.
type shares struct {
	drops
	// guess is x in hundredths.
	guess Slider
}

func newShares() *shares {
	return &shares{newDrops(2, 3), slider("guess", "Your guess x", 114, 160, 200)}
}

func (s *shares) Handle(in shell.Input) bool { return slide(in, &s.guess, &s.left, &s.right) }

func (s *shares) View() View {
	const left, whole, tall = 6, 200, 30
	x, a, b := float64(s.guess.Value)/100, s.left.Value, s.right.Value
	parts := [2]float64{math.Pow(x, -float64(a)), math.Pow(x, -float64(b))}
	d := newDiagram(168, "A bar for the whole tree, over a bar for the shares of its two branches.")
	d.label("start strong", point{left, 12}, "All the leaves")
	d.add("bar whole", box(point{left, 26}, whole, tall))
	at := point{left, 66}
	for i, class := range []string{"first", "second"} {
		drop := [2]int{a, b}[i]
		d.add("bar "+class, box(at, whole*parts[i], tall))
		d.label("start "+class, point{left, 124 + 24*float64(i)},
			fmt.Sprintf("%s branch: 1/x%s = %s of them", [2]string{"Left", "Right"}[i], shell.Raised(drop), fixed(parts[i], 3)))
		at.x += whole * parts[i]
	}
	d.add("limit", line(point{left + whole, 20}, point{left + whole, 104}))

	factor := measure.Factor(float64(a), float64(b))
	view := View{
		Diagram: d, Sliders: []Slider{s.guess.reading(fixed(x, 2)), s.left.plain(), s.right.plain()},
		Result: fmt.Sprintf("1/%s%s + 1/%[1]s%[3]s = %s", fixed(x, 2), shell.Raised(a), shell.Raised(b), fixed(parts[0]+parts[1], 3)),
		Goal:   "Slide x until the two shares add up to the whole.",
	}
	switch {
	case math.Round(100*factor) == float64(s.guess.Value):
		view.Remark, view.Reached = fmt.Sprintf("That is as close to 1 as two decimals get. With more, x = %s.", fixed(factor, 4)), true
	case x < factor:
		view.Remark = "The branches would have more leaves than the whole tree. Try a larger x."
	default:
		view.Remark = "The branches would have fewer leaves than the whole tree. Try a smaller x."
	}
	return view
}
