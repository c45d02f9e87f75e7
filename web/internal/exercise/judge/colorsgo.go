package judge

import (
	"fmt"
	"maps"
	"slices"

	"tricolor/solver/problem"
	"tricolor/solver/trace"
	"tricolor/web/internal/exercise"
	"tricolor/web/internal/exercise/generate"
)

// colorsGoGame asks which colors a step removes.
type colorsGoGame struct {
	*table
	before diagram
	step   string
	// taken is the color that is taken first, or 0.
	taken int
	// gone has, for each color that goes, the colors that are the cause.
	gone map[int][]int
	// order lists those colors as they go.
	order []int
	// forced counts the colors that are taken because they are the last.
	forced  int
	crossed set[int]
}

func poseColorsGo(task exercise.Task) (game, error) {
	size, step := sizeOf(task), task.Option("step")
	draw := func(r *generate.Random) *problem.Instance { return generate.Sparse(r, size, 3) }
	places, lack := func(t *table, at string) []*colorsGoGame { return takings(t, at, step) }, "color that forbids another"
	good := func(g *colorsGoGame) bool { return len(g.gone) >= 3+size }
	switch step {
	case "chain":
		draw, lack = func(r *generate.Random) *problem.Instance { return generate.Loose(r, size, 65) }, "color that forbids another and leads to no dead end"
		good = func(g *colorsGoGame) bool { return g.forced >= 2+size && len(g.gone) > g.forced }
	case "lemma4":
		draw = func(r *generate.Random) *problem.Instance { return generate.Covered(r, size, false) }
		places, lack = func(t *table, _ string) []*colorsGoGame { return droppings(t, step, trace.Lemma4) }, "dominated color"
		good = func(g *colorsGoGame) bool { return len(g.gone) == 2+size }
	case "lemma6":
		draw = func(r *generate.Random) *problem.Instance { return generate.Fans(r, size) }
		places, lack = func(t *table, _ string) []*colorsGoGame { return droppings(t, step, trace.Lemma6) }, "color that forbids every color of another variable"
		good = func(g *colorsGoGame) bool { return len(g.gone) == 2+size }
	}
	return choosePlace(task, draw, places, good, lack)
}

// takings lists what happens when each color is taken. A chain that ends in a dead
// end is left out: how far it gets depends on the order of its steps.
func takings(t *table, at, step string) (games []*colorsGoGame) {
	before := look(t.start())
	for _, dot := range before.dots() {
		if !t.named(dot, at) {
			continue
		}
		g, m := &colorsGoGame{table: t, before: before, step: step, taken: dot, gone: map[int][]int{}, crossed: set[int]{}}, t.start()
		for next := dot; ; g.forced++ {
			was := look(m)
			take(m, next)
			now := look(m)
			for _, other := range was.dots() {
				if now.variable(other) == nil && was.variable(other) != was.variable(next) {
					g.gone[other], g.order = []int{next}, append(g.order, other)
				}
			}
			forced := m.Moves(trace.Forced)
			if step != "chain" || len(forced) == 0 {
				break
			}
			next = forced[0].At[0]
		}
		if len(g.gone) > 0 && (step != "chain" || !m.Dead()) {
			games = append(games, g)
		}
	}
	return games
}

// droppings lists, as one question, all colors that a rule could drop.
func droppings(t *table, step string, rule trace.Rule) []*colorsGoGame {
	m := t.start()
	g := &colorsGoGame{table: t, before: look(m), step: step, gone: map[int][]int{}, crossed: set[int]{}}
	for _, move := range m.Moves(rule) {
		if g.gone[move.At[0]] = move.At[1:]; rule == trace.Lemma6 {
			g.gone[move.At[0]] = dotsOf(g.before.variable(move.At[1]))
		}
	}
	if g.order = slices.Sorted(maps.Keys(g.gone)); len(g.gone) == 0 {
		return nil
	}
	return []*colorsGoGame{g}
}

func (g *colorsGoGame) askedAbout(dot int) bool {
	n := g.before.variable(dot)
	return n != nil && n != g.before.variable(g.taken)
}

func (g *colorsGoGame) respond(gesture exercise.Gesture, _ *string) ([]exercise.Move, error) {
	dot := g.before.dotAt(gesture.On)
	if dot == 0 {
		return nil, nil
	}
	if !g.askedAbout(dot) {
		return nil, fmt.Errorf("the question is about variables other than %s", g.before.variable(dot).Name)
	}
	return moves(opMark, dot), nil
}

func (g *colorsGoGame) apply(m exercise.Move) (string, error) {
	if !is(m, opMark, len(g.names)) || !g.askedAbout(m.Args[0]) {
		return "", errMove
	}
	return g.cross(g.crossed, m.Args[0]), nil
}

func (t *table) cross(crossed set[int], dot int) string {
	if crossed.toggle(dot) {
		return t.name(dot) + " is crossed out."
	}
	return t.name(dot) + " stays."
}

func marksOf(marked set[int]) []exercise.Move {
	return each(slices.Sorted(maps.Keys(marked)), func(x int) exercise.Move { return move(opMark, x) })
}

func (g *colorsGoGame) brief() []exercise.Move { return marksOf(g.crossed) }

func (g *colorsGoGame) show(sheet *exercise.Sheet) {
	d := g.before.clone()
	d.mark(trace.Used, g.taken)
	d.mark(trace.Removed, slices.Collect(maps.Keys(g.crossed))...)
	sheet.Picture, sheet.Picks = &exercise.Picture{Instance: g.in, State: d.State}, exercise.Dots
	sheet.Question = map[string]string{
		"use":    "We take " + g.name(g.taken) + ". Which colors of the other variables go at once?",
		"chain":  "We take " + g.name(g.taken) + ". After that, any variable with one color left takes it, and so on. Which colors of the other variables have gone in the end?",
		"lemma4": "A color is dominated if its variable has another color that forbids nothing more than it does. Lemma 4 drops such a color. Which colors are dominated now?",
		"lemma6": "A color that leaves another variable no color at all is in no solution, and Lemma 6 drops it. Which colors can it drop now?",
	}[g.step]
	sheet.Instruction, sheet.Progress = "Click a dot to cross it out, and again to keep it.", fmt.Sprintf("%d crossed out", len(g.crossed))
}

// why says why a color goes, or why it stays.
func (g *colorsGoGame) why(dot int) (string, func(*exercise.Sheet)) {
	name, cause := g.name(dot), g.gone[dot]
	links := draw(func(d diagram) { d.markLinks(trace.Matched, dot, cause...) })
	switch {
	case cause == nil && g.step == "lemma4":
		return fmt.Sprintf("%s stays: each other color of %s forbids something that it does not.", name, g.before.variable(dot).Name), spotlight(dotsOf(g.before.variable(dot))...)
	case cause == nil && g.step == "lemma6":
		return name + " stays: it leaves every other variable some color.", spotlight(dot)
	case cause == nil:
		return name + " stays: no color that is taken forbids it.", spotlight(dot)
	case g.step == "lemma4":
		return fmt.Sprintf("%s goes: whatever forbids %s forbids it too.", name, g.name(cause[0])), spotlight(dot, cause[0])
	case g.step == "lemma6":
		return fmt.Sprintf("%s goes: it forbids every color of %s.", name, g.before.variable(cause[0]).Name), links
	case cause[0] != g.taken:
		return fmt.Sprintf("%s goes: %s is left with only %s, which forbids it.", name, g.before.variable(cause[0]).Name, g.name(cause[0])), links
	}
	return fmt.Sprintf("%s goes: %s forbids it.", name, g.name(g.taken)), links
}

// faults lists the dots to change: those wrongly crossed out, and then those
// missed, in the order in which they go.
func (g *colorsGoGame) faults() []int {
	extra := slices.DeleteFunc(slices.Sorted(maps.Keys(g.crossed)), func(dot int) bool { return g.gone[dot] != nil })
	return append(extra, slices.DeleteFunc(slices.Clone(g.order), func(dot int) bool { return g.crossed[dot] })...)
}

func (g *colorsGoGame) judge() finding {
	faults := g.faults()
	switch {
	case len(g.crossed) == 0:
		return finding{status: exercise.Blank, text: "No color has been crossed out."}
	case len(faults) == 0:
		return finding{status: exercise.Right, text: "Just these go: " + g.list(slices.Sorted(maps.Keys(g.gone))) + "."}
	}
	text, illustrate := g.why(faults[0])
	if !g.crossed[faults[0]] {
		text = "You missed one. " + text
	}
	return finding{exercise.Wrong, text, false, illustrate}
}

func (g *colorsGoGame) hints() []hint {
	method := map[string]string{
		"use":    "Follow each line that starts at the ringed dot.",
		"chain":  "Cross out what the ringed dot forbids. Then look for a disc with one dot left, and cross out what that dot forbids.",
		"lemma4": "In each disc, compare the dots two by two. Do the lines of one end only where lines of the other end?",
		"lemma6": "Look for a dot with lines to all the dots of one disc.",
	}[g.step]
	dot := g.faults()[0]
	text, illustrate := g.why(dot)
	return []hint{
		{text: method},
		{text: count(len(g.gone), "color goes", "colors go") + " in all."},
		{text, illustrate, []exercise.Gesture{{On: g.before.target(dot)}}},
	}
}
