package judge

import (
	"fmt"
	"slices"
	"sort"
	"strconv"
	"strings"

	"tricolor/render"
	"tricolor/solver/problem"
	"tricolor/solver/trace"
	"tricolor/web/internal/document"
	"tricolor/web/internal/exercise"
)

// opColor is an item, and then its color counted from 1, or 0 for none.
const opColor = 'C'

// brushControl comes before the name of the color that a pick gives. With no
// name, picks go round the colors. The tool is the name alone.
const brushControl = "brush:"

// maxBrushes is how many colors get a button. Picks in turn reach the rest.
const maxBrushes = 24

// coloring is the part of a game in which items take colors.
type coloring struct {
	in *problem.Instance
	// given are the colors that the student cannot change.
	given  map[int]string
	values []string
	// colored has, for each item that the student colored, the number of that move.
	colored map[int]int
	turns   int
	// puzzle is set if the instance is drawn on a board.
	puzzle render.Puzzle
}

func newColoring(in *problem.Instance, given map[int]string) coloring {
	c := coloring{in: in, given: given, values: make([]string, in.Items()), colored: map[int]int{}}
	for item, color := range given {
		c.values[item] = color
	}
	return c
}

func (c *coloring) ref(item int) trace.Ref {
	if c.in.Kind == problem.Edge {
		return trace.EdgeRef(item)
	}
	return trace.VertexRef(item)
}

func (c *coloring) item(t render.Target) (int, bool) {
	_, item := t.Ref.Split()
	return item, item < len(c.values) && c.ref(item) == t.Ref
}

func (c *coloring) respond(g exercise.Gesture, tool *string) ([]exercise.Move, error) {
	if color, ok := strings.CutPrefix(g.Control, brushControl); ok {
		*tool = color
	}
	item, ok := c.item(g.On)
	if !ok {
		return nil, nil
	}
	colors, name := c.in.Colors(item), c.in.ItemName(item)
	if c.given[item] != "" {
		return nil, fmt.Errorf("the color of %s is given", name)
	}
	now := slices.Index(colors, c.values[item]) + 1
	next := (now + 1) % (len(colors) + 1)
	switch digit, err := strconv.Atoi(g.Text); {
	case err == nil:
		next = digit
	case *tool != "":
		if next = slices.Index(colors, *tool) + 1; next == 0 {
			return nil, fmt.Errorf("%s is not among the colors of %s", *tool, name)
		}
	case g.On.Dot > 0:
		next = g.On.Dot
	}
	if next == now && g.Text == "" {
		next = 0
	}
	if next == now {
		return nil, nil
	}
	return moves(opColor, item, next), nil
}

// paint is the gesture that gives an item a color, or none, whatever the tool.
func (c *coloring) paint(item int, color string) []exercise.Gesture {
	return []exercise.Gesture{{On: render.Target{Ref: c.ref(item)}, Text: strconv.Itoa(slices.Index(c.in.Colors(item), color) + 1)}}
}

func (c *coloring) apply(m exercise.Move) (string, error) {
	if m.Op != opColor || len(m.Args) != 2 {
		return "", errMove
	}
	item, color := m.Args[0], m.Args[1]
	if item >= len(c.values) || color > len(c.in.Colors(item)) || c.given[item] != "" {
		return "", errMove
	}
	if color == 0 {
		c.values[item] = ""
		delete(c.colored, item)
		return c.in.ItemName(item) + " has no color.", nil
	}
	c.turns++
	c.values[item], c.colored[item] = c.in.Colors(item)[color-1], c.turns
	return c.in.ItemName(item) + " is " + c.values[item] + ".", nil
}

// order lists the items that the student colored, oldest first.
func (c *coloring) order() []int {
	items := make([]int, 0, len(c.colored))
	for item := range c.colored {
		items = append(items, item)
	}
	sort.Slice(items, func(i, j int) bool { return c.colored[items[i]] < c.colored[items[j]] })
	return items
}

func (c *coloring) brief() []exercise.Move {
	return each(c.order(), func(item int) exercise.Move {
		return move(opColor, item, slices.Index(c.in.Colors(item), c.values[item])+1)
	})
}

func (c *coloring) show(sheet *exercise.Sheet) {
	one, _ := nouns(c.in.Kind)
	sheet.Picture, sheet.Picks = &exercise.Picture{Instance: c.in, Marks: render.Marks{Values: c.values}}, exercise.Items
	sheet.Instruction = "Click any " + one + " to color it, and again for the next color."
	sheet.Progress = fmt.Sprintf("%d of %d colored", len(c.colored)+len(c.given), len(c.values))
	switch {
	case c.puzzle == render.Queens:
		sheet.Instruction = "Click a square to put its row’s queen there, and again to take her off. The shading shows what one square attacks."
		sheet.Progress = fmt.Sprintf("%d of %d placed", len(c.colored)+len(c.given), len(c.values))
		return
	case c.puzzle != "":
		sheet.Instruction = "Choose a digit below, and then click its cell. The shaded cells share a constraint with it."
		sheet.Progress = fmt.Sprintf("%d of %d filled", len(c.colored)+len(c.given), len(c.values))
	case document.HasLists(c.in.Kind):
		sheet.Instruction = "Click a dot to take that color, and again to give it up."
		return
	}
	brushes := exercise.Group{Label: "Paint", Buttons: []exercise.Button{{Control: brushControl, Label: "In turn", Switch: true, On: sheet.Tool == ""}}}
	palette := document.Palette(c.in)
	for _, color := range palette[:min(len(palette), maxBrushes)] {
		brush := exercise.Button{Control: brushControl + color, Label: color, Switch: true, On: sheet.Tool == color}
		if c.puzzle == "" { // a board has digits, and no hues
			brush.Color = color
		}
		brushes.Buttons = append(brushes.Buttons, brush)
	}
	sheet.Groups = append(sheet.Groups, brushes)
}

func (c *coloring) judge() finding {
	conflicts, left := c.in.Conflicts(c.values), len(c.values)-len(c.colored)-len(c.given)
	one, many := nouns(c.in.Kind)
	switch {
	case len(conflicts) == 0 && left == 0:
		return finding{status: exercise.Right, text: "Everything is colored, with no conflict.", evident: true}
	case len(c.colored) == 0:
		return finding{status: exercise.Blank, text: "Nothing has been colored."}
	case len(conflicts) == 0:
		return finding{status: exercise.Unfinished, text: "No conflict so far, with " + count(left, one, many) + " still to color."}
	}
	text := count(len(conflicts), "conflict", "conflicts") + ": " + conflicts[0].Text + "."
	return finding{exercise.Wrong, text, true, func(sheet *exercise.Sheet) {
		for _, conflict := range conflicts {
			sheet.Picture.Marks.Conflicts = append(sheet.Picture.Marks.Conflicts, c.conflictRefs(conflict)...)
		}
	}}
}

func (c *coloring) conflictRefs(conflict problem.Conflict) []trace.Ref {
	refs := each(conflict.Items, c.ref)
	switch {
	case conflict.Index < 0:
		return refs
	case c.in.Kind.IsGraph():
		return append(refs, trace.EdgeRef(conflict.Index))
	}
	return append(refs, trace.ConstraintRef(conflict.Index))
}

func (c *coloring) light(items ...int) func(*exercise.Sheet) {
	return func(sheet *exercise.Sheet) { sheet.Picture.Marks.Highlight = each(items, c.ref) }
}

// complete asks the solver to finish the given colors and those of some items.
func (c *coloring) complete(items []int) *problem.Result {
	pins := map[int]string{}
	for item, color := range c.given {
		pins[item] = color
	}
	for _, item := range items {
		pins[item] = c.values[item]
	}
	return solve(pinned(c.in, pins))
}

// advise gives hints toward a full coloring, or none if there is no such coloring.
func (c *coloring) advise() []hint {
	order := c.order()
	result := c.complete(order)
	switch result.Status {
	case problem.Unknown:
		return []hint{{text: "The solver cannot tell whether this can be finished: " + result.Reason + "."}}
	case problem.Solved:
		item, left := c.tightest()
		name, color := c.in.ItemName(item), result.Values[item]
		plain := fmt.Sprintf("Try %s for %s.", color, name)
		if left == 1 {
			plain = fmt.Sprintf("Only %s is left for %s.", color, name)
		}
		return []hint{{"This can still be finished. Look at " + name + ".", c.light(item), nil}, {plain, c.light(item), c.paint(item, color)}}
	}
	// More colors never help, so the shortest dead beginning is found by bisection.
	dead := sort.Search(len(order), func(n int) bool { return c.complete(order[:n]).Status == problem.Unsolvable })
	if dead == 0 {
		return nil
	}
	item := order[dead-1]
	return []hint{
		{text: "With the colors that you gave, this cannot be finished."},
		{fmt.Sprintf("It went wrong when %s took %s. Take that back.", c.in.ItemName(item), c.values[item]), c.light(item), c.paint(item, "")},
	}
}

// tightest returns the item without a color that has the fewest left.
func (c *coloring) tightest() (best, fewest int) {
	const maxExamined = 300 // each costs a pass over the instance
	values, examined := slices.Clone(c.values), 0
	for item := 0; item < len(values) && examined < maxExamined && fewest != 1; item++ {
		if values[item] != "" {
			continue
		}
		left := slices.DeleteFunc(slices.Clone(c.in.Colors(item)), func(color string) bool {
			values[item] = color
			return len(c.in.Conflicts(values)) > 0
		})
		if values[item] = ""; examined == 0 || len(left) < fewest {
			best, fewest = item, len(left)
		}
		examined++
	}
	return best, fewest
}
