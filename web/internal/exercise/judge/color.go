package judge

import (
	"context"
	"errors"
	"fmt"
	"maps"
	"slices"
	"strconv"

	"tricolor/render"
	"tricolor/solver"
	"tricolor/solver/problem"
	"tricolor/solver/trace"
	"tricolor/web/internal/document"
	"tricolor/web/internal/exercise"
	"tricolor/web/internal/exercise/generate"
)

const (
	opClaim = 'X' // claims that it cannot be done, or takes the claim back
	opMark  = 'M' // marks an item or a dot, or takes its mark away

	claimControl = "claim"
)

// colorGame asks for a solution, or for a part that has none.
type colorGame struct {
	coloring
	// minimal asks for a part that has a solution without any one of its items.
	minimal  bool
	claiming bool
	marked   set[int]
	// csp is the instance with a variable for each item, made when first needed.
	csp *problem.Instance
}

// set is what a student has marked.
type set[T comparable] map[T]bool

// toggle reports whether x is now in the set.
func (s set[T]) toggle(x T) bool {
	if s[x] {
		delete(s, x)
	} else {
		s[x] = true
	}
	return s[x]
}

func poseColor(task exercise.Task) (game, error) {
	in := task.Drawing
	if in == nil {
		kind := problem.Kind(task.Option("problem"))
		colors, _ := strconv.Atoi(task.Option("colors")) // the catalog has only numbers
		if colors != 3 && kind != problem.Vertex && kind != problem.Edge {
			return nil, errors.New("a number of colors other than three applies only to a graph or its edges")
		}
		in = generateWithAnswer(task, func(r *generate.Random, _ bool) *problem.Instance {
			if colors != 3 {
				return generate.WithColors(r, kind, sizeOf(task), colors)
			}
			return generate.Puzzle(r, kind, sizeOf(task))
		})
	}
	game := &colorGame{coloring: newColoring(in, in.ItemPins()), minimal: task.Option("proof") == "minimal", marked: set[int]{}}
	if task.Drawing != nil {
		game.puzzle = render.NewBoard(in, render.Options{}).Puzzle()
	}
	return game, nil
}

func sizeOf(task exercise.Task) int {
	return slices.Index([]string{"small", "medium", "large"}, task.Option("size"))
}

// generateWithAnswer draws instances until one has the answer that the task asks for.
func generateWithAnswer(task exercise.Task, draw func(r *generate.Random, yes bool) *problem.Instance) *problem.Instance {
	r := generate.NewRandom(task.Seed)
	yes := r.Below(2) == 0
	if answer := task.Option("answer"); answer != "either" {
		yes = answer == "yes"
	}
	for {
		if in := draw(r, yes); solvable(in) == yes {
			return in
		}
	}
}

func (c *colorGame) respond(g exercise.Gesture, tool *string) ([]exercise.Move, error) {
	switch item, ok := c.item(g.On); {
	case g.Control == claimControl:
		return moves(opClaim), nil
	case !c.claiming:
		return c.coloring.respond(g, tool)
	case ok:
		return moves(opMark, item), nil
	}
	return nil, nil
}

func (c *colorGame) apply(m exercise.Move) (string, error) {
	switch {
	case is(m, opClaim):
		if c.claiming = !c.claiming; c.claiming {
			return "Claimed that it cannot be done.", nil
		}
		return "Went back to coloring.", nil
	case !is(m, opMark, len(c.values)):
		return c.coloring.apply(m)
	case c.marked.toggle(m.Args[0]):
		return c.in.ItemName(m.Args[0]) + " is marked.", nil
	}
	return c.in.ItemName(m.Args[0]) + " is not marked.", nil
}

func (c *colorGame) part() []int { return slices.Sorted(maps.Keys(c.marked)) }

func (c *colorGame) brief() []exercise.Move {
	if !c.claiming {
		return c.coloring.brief()
	}
	return append(moves(opClaim), marksOf(c.marked)...)
}

func (c *colorGame) show(sheet *exercise.Sheet) {
	choice := "one of " + document.InWords(c.in.PaletteSize())
	if c.in.PaletteSize() == 1 {
		choice = "the only color"
	}
	sheet.Question = map[problem.Kind]string{
		problem.Vertex: "Give each vertex " + choice + ", so that no edge joins two of the same.",
		problem.Edge:   "Give each edge " + choice + ", so that no two of the same meet.",
		problem.List:   "Give each vertex a color from its own list, so that no edge joins two of the same.",
		problem.CSP:    "Pick one dot in each disc, so that no constraint has all its dots picked.",
		problem.SAT:    "Set each variable to true (T) or false (F), so that every clause is true.",
	}[c.in.Kind]
	switch c.puzzle {
	case render.Queens:
		sheet.Question = "Put a queen in each row, so that no two share a column or a diagonal."
	case render.Table:
		sheet.Question = "Give each cell a number, so that no constraint is broken."
	case render.Latin:
		sheet.Question = "Fill the cells, so that no number is twice in a row or column."
	case render.Sudoku:
		sheet.Question = "Fill the cells, so that no number is twice in a row, column or box."
	}
	sheet.Question += " Or show that it cannot be done."
	if c.claiming {
		_, many := nouns(c.in.Kind)
		sheet.Picture, sheet.Picks = &exercise.Picture{Instance: c.in, Selected: c.withLinks(c.part())}, exercise.Items
		sheet.Instruction = "Click " + many + " to mark a part that has no solution even by itself."
		if c.minimal {
			sheet.Instruction += " Mark none that the part could do without."
		}
		sheet.Progress = fmt.Sprintf("%d marked", len(c.marked))
	} else {
		c.coloring.show(sheet)
	}
	claim := exercise.Button{Control: claimControl, Label: "It cannot be done", Switch: true, On: c.claiming}
	sheet.Groups = slices.Insert(sheet.Groups, 0, exercise.Group{Buttons: []exercise.Button{claim}})
}

// withLinks names some items, and the edges, constraints or clauses among them.
func (c *colorGame) withLinks(items []int) []trace.Ref {
	refs := each(items, c.ref)
	outside := func(v int) bool { return !slices.Contains(items, v) }
	switch c.in.Kind {
	case problem.Vertex, problem.List:
		for i, e := range c.in.Edges {
			if !slices.ContainsFunc(e[:], outside) {
				refs = append(refs, trace.EdgeRef(i))
			}
		}
	case problem.CSP, problem.SAT:
		for i := range len(c.in.Constraints) + len(c.in.Clauses) {
			if !slices.ContainsFunc(document.Scope(c.in, i), outside) {
				refs = append(refs, trace.ConstraintRef(i))
			}
		}
	case problem.Edge:
	}
	return refs
}

// solvePart solves some items by themselves.
func (c *colorGame) solvePart(items []int) *problem.Result {
	if c.csp == nil {
		var err error
		if c.csp, err = solver.ToCSP(c.in); err != nil {
			return &problem.Result{Status: problem.Unknown, Reason: err.Error()}
		}
	}
	return solve(induced(c.csp, items))
}

// spare returns the index, from a given one on, of an item without which a part
// still has no solution, or -1.
func (c *colorGame) spare(part []int, from int) int {
	for i := from; i < len(part); i++ {
		if c.solvePart(slices.Concat(part[:i], part[i+1:])).Status == problem.Unsolvable {
			return i
		}
	}
	return -1
}

func (c *colorGame) judge() finding {
	if !c.claiming {
		return c.coloring.judge()
	}
	part := c.part()
	switch result := c.solvePart(part); {
	case result.Status == problem.Unknown:
		return finding{status: exercise.Unfinished, text: "The solver cannot judge this part: " + result.Reason + "."}
	case result.Status == problem.Solved && len(part) == 0:
		return finding{status: exercise.Unfinished, text: "The claim needs a marked part that shows it."}
	case result.Status == problem.Solved:
		return finding{exercise.Wrong, "The marked part does have a solution, and the picture shows one.", false, func(sheet *exercise.Sheet) {
			sheet.Picture.Marks.Values = make([]string, len(c.values))
			for i, item := range part {
				sheet.Picture.Marks.Values[item] = result.Values[i]
			}
		}}
	}
	if c.minimal {
		if i := c.spare(part, 0); i >= 0 {
			return finding{exercise.Wrong, "The marked part has no solution, but it has none without " + c.in.ItemName(part[i]) + " either. Mark less.", false,
				func(sheet *exercise.Sheet) { sheet.Picture.Marks.Conflicts = []trace.Ref{c.ref(part[i])} }}
		}
	}
	return finding{exercise.Right, "The marked part has no solution, so the whole has none.", false, func(sheet *exercise.Sheet) {
		sheet.Picture.Marks.Highlight, sheet.Picture.Selected = c.withLinks(part), nil
	}}
}

func (c *colorGame) hints() []hint {
	claim := []exercise.Gesture{{Control: claimControl}}
	if !c.claiming {
		if hints := c.advise(); hints != nil {
			return hints
		}
		return []hint{{text: "This cannot be finished, whatever you choose. Say so, and mark a part that shows it.", do: claim}}
	}
	if solvable(c.in) {
		return []hint{{text: "It can be done. Go back to coloring.", do: claim}}
	}
	core, err := c.core()
	if err != nil || len(core) == 0 {
		return []hint{{text: "There is no hint to give."}}
	}
	var toggles []exercise.Gesture
	for item := range c.values {
		if c.marked[item] != slices.Contains(core, item) {
			toggles = append(toggles, exercise.Gesture{On: render.Target{Ref: c.ref(item)}})
		}
	}
	one, many := nouns(c.in.Kind)
	return []hint{
		{fmt.Sprintf("A part of %s is enough. It includes %s.", count(len(core), one, many), c.in.ItemName(core[0])), c.light(core[0]), nil},
		{"The lit part has no solution.", func(sheet *exercise.Sheet) { sheet.Picture.Marks.Highlight = c.withLinks(core) }, toggles},
	}
}

// core returns a part with no solution and nothing to spare, within the marked
// part if that holds one.
func (c *colorGame) core() ([]int, error) {
	part := c.part()
	if c.solvePart(part).Status != problem.Unsolvable {
		refs, err := solver.WhyNot(context.Background(), c.in, solver.Options{})
		if err != nil {
			return nil, err
		}
		sort, _ := c.ref(0).Split()
		part = document.Indices(refs, sort)
	}
	for i := c.spare(part, 0); i >= 0; i = c.spare(part, i) {
		part = slices.Delete(part, i, i+1)
	}
	return part, nil
}
