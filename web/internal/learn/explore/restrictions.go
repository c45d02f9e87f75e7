package explore

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"tricolor/solver/problem"
	"tricolor/web/internal/protocol"
	"tricolor/web/internal/shell"
)

// restrictions shows which of Lemma 7's four restrictions spare a solution. The
// constraint is between the reds of v and w.
type restrictions struct {
	// all comes from the solver.
	all []protocol.Restriction
	// picked has the colors of v and w.
	picked [2]string
	// tried holds the solutions that the student has looked at.
	tried map[[2]string]bool
}

func variables() [2]string { return [2]string{"v", "w"} }

func forbidden(pair [2]string) bool { return pair == [2]string{"R", "R"} }

func newRestrictions(all []protocol.Restriction) *restrictions {
	r := &restrictions{all: all, picked: [2]string{"R", "G"}}
	r.tried = map[[2]string]bool{r.picked: true}
	return r
}

// Handle takes the two colors, as in "R G".
func (r *restrictions) Handle(in shell.Input) bool {
	v, w, _ := strings.Cut(in.Value, " ")
	if in.Name != touchInput || !slices.Contains(problem.RGB(), v) || !slices.Contains(problem.RGB(), w) {
		return false
	}
	if r.picked = [2]string{v, w}; !forbidden(r.picked) {
		r.tried[r.picked] = true
	}
	return true
}

// lost lists the picks that a restriction rules out.
func lost(restriction protocol.Restriction, pair [2]string) (picks []string) {
	for i, name := range variables() {
		if restriction[i] == pair[i] {
			picks = append(picks, name+"="+pair[i])
		}
	}
	return picks
}

// sparing lists the restrictions that a solution survives, counted from 1.
func (r *restrictions) sparing(pair [2]string) (numbers []string) {
	for i, restriction := range r.all {
		if lost(restriction, pair) == nil {
			numbers = append(numbers, strconv.Itoa(i+1))
		}
	}
	return numbers
}

func (r *restrictions) View() View {
	d := newDiagram(316, "The variables v and w, a table of their solutions, and the four restrictions.")
	r.drawChoice(d)
	r.drawTable(d)
	for i, restriction := range r.all {
		corner, picks := point{4 + 180*float64(i%2), 138 + 90*float64(i/2)}, lost(restriction, r.picked)
		d.add("tile"+when(picks == nil, "spared"), box(corner, 172, 84))
		r.drawPair(d, corner.plus(86, 34), 27, restriction)
		d.label("strong", corner.plus(13, 14), strconv.Itoa(i+1))
		if picks == nil {
			d.label("small good", corner.plus(86, 73), "spares your solution")
		} else {
			d.label("small", corner.plus(86, 73), "rules out "+strings.Join(picks, " and "))
		}
	}
	solutions, sparing := len(problem.RGB())*len(problem.RGB())-1, r.sparing(r.picked)
	view := View{
		Diagram: d, Result: fmt.Sprintf("v=%s and w=%s survive %d of %d", r.picked[0], r.picked[1], len(sparing), len(r.all)),
		Remark: fmt.Sprintf("Restrictions %s spare this solution. You have tried %d of the %d.", strings.Join(sparing, " and "), len(r.tried), solutions),
		Goal:   "Click the large dots, or the table, until you have tried every solution.", Reached: len(r.tried) == solutions,
	}
	if view.Fault = forbidden(r.picked); view.Fault {
		view.Remark = "The line forbids this pair, so it is no solution, and nothing needs to spare it."
	}
	return view
}

// drawPair draws both discs, and returns where their dots are.
func (r *restrictions) drawPair(d *Diagram, middle point, radius float64, removed protocol.Restriction) (dots [2][3]point) {
	for i := range dots {
		side := float64(2*i - 1)
		center := middle.plus(1.22*radius*side, 0)
		d.add("disc", circle(center, radius))
		for c := range problem.RGB() { // the reds face each other
			dots[i][c] = center.around(0.53*radius, 90+side*(90+120*float64(c)))
		}
	}
	d.add("wire"+when(forbidden(r.picked), "fault"), line(dots[0][0], dots[1][0]))
	for i := range dots {
		for c, color := range problem.RGB() {
			d.dot(when(removed[i] == color, "faded"), color, dots[i][c], 0.24*radius)
			if removed[i] == color {
				d.add("cross", cross(dots[i][c], 0.21*radius))
			}
			if r.picked[i] == color {
				d.add("ring", circle(dots[i][c], 0.37*radius))
			}
		}
	}
	return dots
}

func (r *restrictions) drawChoice(d *Diagram) {
	const radius = 50
	middle := point{116, 76}
	dots := r.drawPair(d, middle, radius, protocol.Restriction{})
	for i, name := range variables() {
		d.label("name", point{middle.x + 1.22*radius*float64(2*i-1), 13}, name)
		for c, color := range problem.RGB() {
			pair := r.picked
			pair[i] = color
			d.label("letter", dots[i][c], color)
			d.spot(dots[i][c], 40, Button{name + "=" + color, pair[0] + " " + pair[1]}, r.picked[i] == color)
		}
	}
}

// drawTable shows, for each solution that was tried, how many restrictions spare it.
func (r *restrictions) drawTable(d *Diagram) {
	const cell = 30
	first := point{281, 51}
	d.label("small", first.plus(cell, -40), "w")
	d.label("small", first.plus(-39, cell), "v")
	for i, v := range problem.RGB() {
		d.dot("", v, first.plus(-25, cell*float64(i)), 5.5)
		d.dot("", v, first.plus(cell*float64(i), -25), 5.5)
		for j, w := range problem.RGB() {
			pair, at := [2]string{v, w}, first.plus(cell*float64(j), cell*float64(i))
			d.add("tile"+when(pair == r.picked, "lit"), box(at.plus(-cell/2, -cell/2), cell, cell))
			switch {
			case forbidden(pair):
				d.add("wire", cross(at, 5))
			case r.tried[pair]:
				d.label("strong good", at, strconv.Itoa(len(r.sparing(pair))))
			default:
				d.label("small", at, "?")
			}
			d.spot(at, cell, Button{"v=" + v + " and w=" + w, v + " " + w}, pair == r.picked)
		}
	}
}
