package judge

import (
	"errors"
	"fmt"
	"math"
	"slices"
	"strconv"

	"tricolor/render"
	"tricolor/solver/problem"
	"tricolor/solver/trace"
	"tricolor/web/internal/exercise"
	"tricolor/web/internal/exercise/generate"
)

// The moves of a drawing, besides opJoin. A place is two coordinates on a grid.
const (
	opAdd    = 'V' // a place
	opShift  = 'G' // a vertex and a place
	opDelete = 'D' // a vertex
	opClear  = 'E'

	eraseTool    = "erase"
	addControl   = "add"
	clearControl = "clear"

	gridStep, gridSize = 10, 36 * 36
)

// sketch is a graph, or a CSP with three colors to a variable, being drawn.
type sketch struct {
	kind   problem.Kind
	names  []string
	places []problem.Point
	// links joins vertices, or in a CSP the numbers 3·variable + color.
	links set[link]
}

// width is how many ends of links a vertex has.
func (s *sketch) width() int {
	if s.kind == problem.CSP {
		return len(problem.RGB())
	}
	return 1
}

func (s *sketch) add(at problem.Point) {
	name := "a"
	for i := 1; slices.Contains(s.names, name); i++ {
		name = string(rune('a' + i))
	}
	s.names, s.places = append(s.names, name), append(s.places, at)
}

func (s *sketch) delete(v int) {
	w, links := s.width(), set[link]{}
	for l := range s.links {
		if l[0]/w == v || l[1]/w == v {
			continue
		}
		for i := range l {
			if l[i]/w > v {
				l[i] -= w
			}
		}
		links[l] = true
	}
	s.names, s.places, s.links = slices.Delete(s.names, v, v+1), slices.Delete(s.places, v, v+1), links
}

func (s *sketch) instance() *problem.Instance {
	in, w := &problem.Instance{Kind: s.kind, Names: slices.Clone(s.names), Positions: slices.Clone(s.places)}, s.width()
	for _, l := range sortedLinks(s.links) {
		if s.kind == problem.CSP {
			in.Constraints = append(in.Constraints, []problem.Choice{{Var: l[0] / w, Color: l[0] % w}, {Var: l[1] / w, Color: l[1] % w}})
		} else {
			in.Edges = append(in.Edges, l)
		}
	}
	return in
}

func (s *sketch) target(end int) render.Target {
	if s.kind == problem.CSP {
		return render.Target{Ref: trace.VertexRef(end / s.width()), Dot: end%s.width() + 1}
	}
	return render.Target{Ref: trace.VertexRef(end)}
}

func (s *sketch) endName(end int) string {
	if s.kind == problem.CSP {
		return s.names[end/s.width()] + "=" + problem.RGB()[end%s.width()]
	}
	return s.names[end]
}

// sketchOf copies a teacher's drawing, at the scale of the grid.
func sketchOf(in *problem.Instance, kind problem.Kind) (*sketch, error) {
	const span = 450
	if len(in.Names) > maxVariables {
		return nil, fmt.Errorf("this task starts from at most %d vertices or variables, and the drawing has %d", maxVariables, len(in.Names))
	}
	s := &sketch{kind: kind, names: slices.Clone(in.Names), places: generate.Ring(len(in.Names)), links: set[link]{}}
	reach := 0.0
	for _, p := range in.Positions {
		reach = max(reach, math.Abs(p.X-in.Positions[0].X), math.Abs(p.Y-in.Positions[0].Y))
	}
	for v, p := range in.Positions {
		if reach > 0 {
			s.places[v] = problem.Point{X: (p.X - in.Positions[0].X) * span / reach, Y: (p.Y - in.Positions[0].Y) * span / reach}
		}
	}
	for v, name := range in.Names {
		if !slices.Equal(in.Colors(v), problem.RGB()) {
			return nil, fmt.Errorf("this task needs the colors R, G and B everywhere, and %s has others", name)
		}
	}
	for i, c := range in.Constraints {
		if len(c) != 2 || c[0].Var == c[1].Var {
			return nil, fmt.Errorf("this task needs constraints on two variables, and “%s” is not", in.ConstraintText(i))
		}
		s.links[newLink(s.width()*c[0].Var+c[0].Color, s.width()*c[1].Var+c[1].Color)] = true
	}
	for _, e := range in.Edges {
		if e[0] != e[1] && kind.IsGraph() {
			s.links[newLink(e[0], e[1])] = true
		}
	}
	return s, nil
}

func onGrid(p problem.Point) []int {
	snap := func(x float64) int { return int(min(max(math.Round(x/gridStep)+gridSize/2, 0), gridSize-1)) }
	return []int{snap(p.X), snap(p.Y)}
}

func offGrid(xy []int) problem.Point {
	return problem.Point{X: float64(xy[0]-gridSize/2) * gridStep, Y: float64(xy[1]-gridSize/2) * gridStep}
}

// buildGame asks for an instance with some properties.
type buildGame struct {
	*sketch
	goal    goal
	touched bool
}

func poseBuild(task exercise.Task) (game, error) {
	goal, err := chooseGoal(task)
	if err != nil {
		return nil, err
	}
	g := &buildGame{goal: goal, sketch: &sketch{kind: goal.kind, links: set[link]{}}}
	if task.Drawing != nil {
		g.sketch, err = sketchOf(task.Drawing, goal.kind)
		return g, err
	}
	for _, at := range generate.Ring(goal.start) {
		g.add(at)
	}
	return g, nil
}

func (g *buildGame) respond(gesture exercise.Gesture, tool *string) ([]exercise.Move, error) {
	vertex := func(t render.Target) (int, bool) {
		sort, v := t.Ref.Split()
		return v, sort == trace.VertexSort && v < len(g.names)
	}
	end := func(v int, t render.Target) int { return v*g.width() + min(max(t.Dot-1, 0), g.width()-1) }
	from, dragged := vertex(gesture.From)
	on, picked := vertex(gesture.On)
	adding := gesture.Control == addControl || gesture.At != nil && !dragged
	switch {
	case gesture.Control == joinTool || gesture.Control == eraseTool:
		*tool = gesture.Control
	case gesture.Control == clearControl && len(g.names) > 0:
		*tool = joinTool
		return moves(opClear), nil
	case adding && len(g.names) == maxVariables:
		return nil, errors.New("there is room for " + strconv.Itoa(maxVariables) + " at most")
	case gesture.Control == addControl:
		return moves(opAdd, onGrid(g.freePlace())...), nil
	case adding:
		return moves(opAdd, onGrid(*gesture.At)...), nil
	case gesture.At != nil:
		return moves(opShift, append([]int{from}, onGrid(*gesture.At)...)...), nil
	case picked && dragged:
		return moves(opJoin, end(from, gesture.From), end(on, gesture.On)), nil
	case picked && *tool == eraseTool:
		return moves(opDelete, on), nil
	}
	return nil, nil
}

// freePlace returns the roomiest spot on two circles.
func (g *buildGame) freePlace() problem.Point {
	spots := generate.Ring(20)
	for _, p := range generate.Ring(10) {
		spots = append(spots, problem.Point{X: 0.45 * p.X, Y: 0.45 * p.Y})
	}
	room := func(spot problem.Point) float64 {
		least := math.MaxFloat64
		for _, p := range g.places {
			least = min(least, math.Hypot(p.X-spot.X, p.Y-spot.Y))
		}
		return least
	}
	return spots[slices.Index(each(spots, room), slices.Max(each(spots, room)))]
}

func (g *buildGame) apply(m exercise.Move) (said string, err error) {
	n, w := len(g.names), g.width()
	switch {
	case is(m, opAdd, gridSize, gridSize) && n < maxVariables:
		g.add(offGrid(m.Args))
		said = "Added " + g.names[n] + "."
	case is(m, opShift, n, gridSize, gridSize):
		g.places[m.Args[0]], said = offGrid(m.Args[1:]), "Moved "+g.names[m.Args[0]]+"."
	case is(m, opDelete, n):
		said = "Deleted " + g.names[m.Args[0]] + "."
		g.delete(m.Args[0])
	case is(m, opClear):
		g.names, g.places, g.links, said = nil, nil, set[link]{}, "Cleared the page."
	case is(m, opJoin, n*w, n*w) && m.Args[0]/w != m.Args[1]/w:
		if said = "Parted "; g.links.toggle(newLink(m.Args[0], m.Args[1])) {
			said = "Joined "
		}
		said += listed(each(m.Args, g.endName)) + "."
	default:
		return "", errMove
	}
	g.touched = true
	return said, nil
}

func (g *buildGame) brief() []exercise.Move {
	if !g.touched {
		return nil
	}
	adds := each(g.places, func(p problem.Point) exercise.Move { return move(opAdd, onGrid(p)...) })
	return slices.Concat(moves(opClear), adds, joinsOf(g.links))
}

func (g *buildGame) show(sheet *exercise.Sheet) {
	one, many, thing, ends := "vertex", "vertices", "graph", "vertices"
	sheet.Picture, sheet.Picks = &exercise.Picture{Instance: g.instance()}, exercise.Nodes
	if g.kind == problem.CSP {
		one, many, thing, ends, sheet.Picks = "variable", "variables", "CSP", "dots", exercise.Dots
	}
	drawing := sheet.Tool != eraseTool
	sheet.Question, sheet.Progress = "Build a "+thing+" with all of these properties.", count(len(g.names), one, many)
	sheet.Checklist = each(g.goal.properties, func(p property) exercise.Property { return exercise.Property{Text: p.text} })
	sheet.Joins, sheet.Places, sheet.Instruction = drawing, drawing, "Click a "+one+" to delete it."
	if drawing {
		sheet.Instruction = "Click two " + ends + " to join or part them, and an empty spot to add a " + one + ". Drag to join or move."
	}
	sheet.Groups = []exercise.Group{{Buttons: []exercise.Button{
		{Control: joinTool, Label: "Draw", Switch: true, On: drawing}, {Control: eraseTool, Label: "Erase", Switch: true, On: !drawing},
		{Control: addControl, Label: "Add a " + one}, {Control: clearControl, Label: "Clear"},
	}}}
}

func (g *buildGame) judge() finding {
	if !g.touched {
		return finding{status: exercise.Blank, text: "Nothing has been drawn."}
	}
	in := g.instance()
	flaws := each(g.goal.properties, func(p property) *flaw { return p.test(in) })
	found := finding{status: exercise.Right, text: "It has every property."}
	i := slices.IndexFunc(flaws, func(f *flaw) bool { return f != nil })
	if i >= 0 {
		found.status, found.text = exercise.Wrong, flaws[i].text
	}
	found.illustrate = func(sheet *exercise.Sheet) {
		for j, f := range flaws {
			if sheet.Checklist[j].Status = exercise.Right; f != nil {
				sheet.Checklist[j].Status = exercise.Wrong
			}
		}
		if i >= 0 {
			sheet.Picture.Marks = flaws[i].marks
		}
	}
	return found
}

func (g *buildGame) hints() []hint {
	example := g.goal.example
	do := []exercise.Gesture{{Control: clearControl}, {Control: joinTool}}
	for _, at := range example.places {
		do = append(do, exercise.Gesture{At: &at})
	}
	for _, l := range sortedLinks(example.links) {
		do = append(do, exercise.Gesture{From: example.target(l[0]), On: example.target(l[1])})
	}
	hints := each(g.goal.ideas, func(text string) hint { return hint{text: text} })
	return append(hints, hint{text: "The last hint is a whole example, which takes the place of your drawing. Undo brings yours back, move by move.", do: do})
}
