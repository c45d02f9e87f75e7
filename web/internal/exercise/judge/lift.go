package judge

import (
	"errors"
	"fmt"
	"maps"
	"slices"

	"tricolor/solver/problem"
	"tricolor/web/internal/document"
	"tricolor/web/internal/exercise"
	"tricolor/web/internal/exercise/generate"
)

// liftGame asks for the colors of variables that come back to a solved instance.
type liftGame struct {
	coloring
	// back lists them, in the order in which they come back.
	back []int
	// reason says why they left, if that is known.
	reason string
}

func poseLift(task exercise.Task) (game, error) {
	r, in := generate.NewRandom(task.Seed), task.Drawing
	if in == nil {
		return generateLift(r, problem.Kind(task.Option("problem")), sizeOf(task)), nil
	}
	switch {
	case in.Items() > maxVariables:
		return nil, fmt.Errorf("this task takes at most %d variables or vertices, and the drawing has %d", maxVariables, in.Items())
	case !solvable(in):
		return nil, errors.New("the drawing has no solution, so there is no way back")
	case len(in.Pins) == in.Items():
		return nil, errors.New("everything is pinned; unpin what is to come back")
	case len(in.Pins) > 0:
		g := &liftGame{coloring: newColoring(pinned(in, nil), in.Pins)}
		for v := range in.Names {
			if in.Pins[v] == "" {
				g.back = append(g.back, v)
			}
		}
		return g, nil
	}
	const most = 3
	if g := newLift(r, in, most); g != nil {
		return g, nil
	}
	return nil, errors.New("the drawing has no variable with two colors, and no vertex with fewer neighbors than colors; pin all but what is to come back")
}

// generateLift draws until each variable that comes back has just one color open.
func generateLift(r *generate.Random, kind problem.Kind, size int) *liftGame {
	back := min(2+size, 3)
	for {
		in := generate.Loose(r, size, 45)
		if kind == problem.Vertex {
			in = generate.Puzzle(r, kind, size)
		}
		if len(leavers(generate.NewRandom(0), in, back)) < back || !solvable(in) {
			continue
		}
		if g := newLift(r, in, back); len(g.back) == back && !slices.ContainsFunc(g.back, g.hasChoice) {
			return g
		}
	}
}

// hasChoice reports whether several colors of a variable lead to a solution.
func (g *liftGame) hasChoice(v int) bool {
	return len(slices.DeleteFunc(slices.Clone(g.in.Colors(v)), func(color string) bool { return !solvable(withPin(pinned(g.in, g.given), v, color)) })) > 1
}

func withPin(in *problem.Instance, v int, color string) *problem.Instance {
	pins := map[int]string{v: color}
	maps.Copy(pins, in.Pins)
	return pinned(in, pins)
}

// newLift takes some variables out of a solvable instance and colors the rest. It
// returns nil if none can leave.
func newLift(r *generate.Random, in *problem.Instance, most int) *liftGame {
	out := leavers(r, in, most)
	if len(out) == 0 {
		return nil
	}
	// Each variable takes the first color, in the seed's order, that can be completed.
	solved := in
	for v := range in.Names {
		for _, c := range r.Order(len(in.Colors(v))) {
			if tried := withPin(solved, v, in.Colors(v)[c]); !slices.Contains(out, v) && solvable(tried) {
				solved = tried
				break
			}
		}
	}
	g := &liftGame{coloring: newColoring(in, solved.Pins), back: out, reason: "for having fewer neighbors than colors"}
	if slices.Reverse(g.back); in.Kind == problem.CSP || len(in.Colors(out[0])) == 2 {
		g.reason = "for having only two colors (Lemma 2)"
	}
	return g
}

// leavers lists variables that can leave one after another: those with two colors,
// of which no two are neighbors, or else vertices with fewer neighbors than colors.
func leavers(r *generate.Random, in *problem.Instance, most int) (out []int) {
	order := r.Order(len(in.Names))
	stays := func(v int) bool { return !slices.Contains(out, v) }
	left := func(v int) bool { return !stays(v) }
	narrow := func(v int) bool {
		return len(in.Colors(v)) == 2 && !slices.ContainsFunc(document.Neighbors(in, v), left)
	}
	lonely := func(v int) bool {
		return in.Kind.IsGraph() && len(slices.DeleteFunc(document.Neighbors(in, v), left)) < len(in.Colors(v))
	}
	fits := lonely
	if slices.ContainsFunc(order, narrow) {
		fits = narrow
	}
	for len(out) < min(most, len(order)-1) {
		i := slices.IndexFunc(order, func(v int) bool { return stays(v) && fits(v) })
		if i < 0 {
			break
		}
		out = append(out, order[i])
	}
	return out
}

func (g *liftGame) show(sheet *exercise.Sheet) {
	g.coloring.show(sheet)
	names := listed(each(g.back, g.in.ItemName))
	sheet.Question = fmt.Sprintf("Earlier, %s left the problem %s. The rest now has its colors. ", names, g.reason)
	if g.reason == "" {
		sheet.Question = fmt.Sprintf("Earlier, %s left the problem. The rest now has its colors. ", names)
	}
	switch {
	case len(g.back) == 1:
		sheet.Question += "Which color does it get on the way back?"
	case g.in.Kind == problem.Vertex && g.reason != "":
		sheet.Question += "They come back in that order. Give each a color."
	default:
		sheet.Question += "Which colors do they get on the way back?"
	}
	sheet.Picture.Selected, sheet.Progress = each(g.back, g.ref), fmt.Sprintf("%d of %d back", len(g.colored), len(g.back))
	sheet.Groups = nil
}

// judge waits to be asked: with two colors, a live verdict would be the answer.
func (g *liftGame) judge() finding {
	f := g.coloring.judge()
	if f.evident = false; f.status == exercise.Right {
		f.text = "Nothing in use forbids what came back, so this solves the whole problem."
	}
	return f
}

func (g *liftGame) hints() []hint {
	return append([]hint{{text: "Look at the lines that lead to colors in use. Each rules out one color."}}, g.advise()...)
}
