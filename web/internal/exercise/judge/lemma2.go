package judge

import (
	"errors"
	"fmt"
	"maps"
	"slices"
	"sort"

	"tricolor/solver/problem"
	"tricolor/solver/trace"
	"tricolor/web/internal/exercise"
	"tricolor/web/internal/exercise/generate"
)

// opJoin is two dots or vertices. It joins them, or parts them again.
const opJoin = 'J'

// The tools of a task in which things are joined. Each is its button's control.
const (
	joinTool  = "join"
	crossTool = "cross"
)

// lemma2Game asks which constraints take the place of a variable with two colors.
type lemma2Game struct {
	*table
	before diagram
	// p and q are the variable's colors, and dropped the one that it lost, or 0.
	p, q, dropped int
	added         set[link]
	// gone has the colors that forbid both p and q.
	gone set[int]
	// crossing offers to cross out colors.
	crossing bool

	joined  set[link]
	crossed set[int]
}

func poseLemma2(task exercise.Task) (game, error) {
	size := sizeOf(task)
	draw := func(r *generate.Random) *problem.Instance { return generate.Hub(r, size) }
	good := func(g *lemma2Game) bool {
		return len(g.gone) == size/2 && len(g.added) >= 2+size+min(size, 1) && len(g.added) <= 3+2*size
	}
	g, err := choosePlace(task, draw, eliminations, good, "variable with two colors, or three, whose leaving would add a constraint")
	if err != nil {
		return nil, err
	}
	g.crossing = task.Drawing != nil && len(g.gone) > 0 || size == 2
	return g, nil
}

// eliminations lists the places of Lemma 2. If no variable has two colors, one with
// three loses a color first.
func eliminations(t *table, at string) []*lemma2Game {
	games := eliminationsWithout(t, at, 0)
	if len(games) > 0 {
		return games
	}
	before := look(t.start())
	for _, dot := range before.dots() {
		if t.named(dot, at) && len(before.variable(dot).Dots) == 3 {
			games = append(games, eliminationsWithout(t, before.variable(dot).Name, dot)...)
		}
	}
	return games
}

func eliminationsWithout(t *table, at string, dropped int) (games []*lemma2Game) {
	for i := 0; ; i++ {
		m := t.start()
		drop(m, dropped)
		places := m.Moves(trace.Lemma2)
		sort.Slice(places, func(i, j int) bool { return places[i].At[0] < places[j].At[0] })
		if i >= len(places) {
			return games
		}
		g := &lemma2Game{table: t, before: look(m), dropped: dropped, added: set[link]{}, gone: set[int]{}, joined: set[link]{}, crossed: set[int]{}}
		if g.p, g.q = places[i].At[0], places[i].At[1]; !t.named(g.p, at) {
			continue
		}
		m.Apply(places[i], 0)
		after := look(m)
		for _, dot := range g.before.dots() {
			if after.variable(dot) == nil && dot != g.p && dot != g.q {
				g.gone[dot] = true
			}
		}
		for _, l := range after.Links {
			if !g.before.linked(l.From.Dot, l.To.Dot) {
				g.added[linkOf(l)] = true
			}
		}
		if len(g.added) > 0 && !m.Dead() {
			games = append(games, g)
		}
	}
}

func (g *lemma2Game) leaving() string { return g.before.variable(g.p).Name }

// stays reports whether a dot is of a variable that stays.
func (g *lemma2Game) stays(dot int) bool {
	return g.before.variable(dot) != nil && dot != g.p && dot != g.q
}

func (g *lemma2Game) respond(gesture exercise.Gesture, tool *string) ([]exercise.Move, error) {
	from, to := g.before.dotAt(gesture.From), g.before.dotAt(gesture.On)
	switch {
	case gesture.Control == joinTool || gesture.Control == crossTool:
		*tool = gesture.Control
		return nil, nil
	case to == 0:
		return nil, nil
	case !g.stays(to) || from != 0 && !g.stays(from):
		return nil, fmt.Errorf("that is a color of %s, which leaves", g.leaving())
	case from == 0:
		return moves(opMark, to), nil
	case g.before.linked(from, to):
		return nil, errors.New("that constraint is there already")
	}
	return moves(opJoin, from, to), nil
}

func (g *lemma2Game) apply(m exercise.Move) (string, error) {
	n := len(g.names)
	if is(m, opMark, n) && g.stays(m.Args[0]) {
		return g.cross(g.crossed, m.Args[0]), nil
	}
	if !is(m, opJoin, n, n) {
		return "", errMove
	}
	l := newLink(m.Args[0], m.Args[1])
	if !g.stays(l[0]) || !g.stays(l[1]) || g.before.variable(l[0]) == g.before.variable(l[1]) || g.before.linked(l[0], l[1]) {
		return "", errMove
	}
	if g.joined.toggle(l) {
		return "Joined " + g.list(l[:]) + ".", nil
	}
	return "Parted " + g.list(l[:]) + ".", nil
}

func sortedLinks(links set[link]) []link {
	all := slices.Collect(maps.Keys(links))
	sort.Slice(all, func(i, j int) bool { return slices.Compare(all[i][:], all[j][:]) < 0 })
	return all
}

func joinsOf(links set[link]) []exercise.Move {
	return each(sortedLinks(links), func(l link) exercise.Move { return move(opJoin, l[0], l[1]) })
}

func (g *lemma2Game) brief() []exercise.Move { return append(joinsOf(g.joined), marksOf(g.crossed)...) }

func (g *lemma2Game) show(sheet *exercise.Sheet) {
	d := g.before.clone()
	d.variable(g.p).Mark = trace.Matched
	d.mark(trace.Removed, slices.Collect(maps.Keys(g.crossed))...)
	end := func(dot int) trace.End { return trace.End{Node: d.variable(dot).ID, Dot: dot} }
	for _, l := range sortedLinks(g.joined) {
		d.Links = append(d.Links, trace.Link{From: end(l[0]), To: end(l[1]), Mark: trace.Added})
	}
	sheet.Picture, sheet.Picks, sheet.Joins = &exercise.Picture{Instance: g.in, State: d.State}, exercise.Dots, sheet.Tool != crossTool
	if g.dropped != 0 {
		sheet.Question = "Suppose that " + g.name(g.dropped) + " is ruled out. "
	}
	sheet.Question += fmt.Sprintf("Lemma 2 takes out %s, which has only two colors, and adds constraints so that one of the two always stays open. Draw them.", g.leaving())
	sheet.Instruction = "Click two dots, or drag from one to the other. Do it again to take the line away."
	sheet.Progress = fmt.Sprintf("%d drawn", len(g.joined))
	if !sheet.Joins {
		sheet.Instruction = "Click a dot to cross it out, and again to keep it."
	}
	if g.crossing {
		sheet.Question += " Cross out any color that must go."
		sheet.Groups = []exercise.Group{{Label: "Tool", Buttons: []exercise.Button{
			{Control: joinTool, Label: "Draw a constraint", Switch: true, On: sheet.Joins},
			{Control: crossTool, Label: "Cross out", Switch: true, On: !sheet.Joins},
		}}}
	}
}

// fault is the first thing to change in the answer, as a hint. It has no gestures
// if there is none. A constraint on a color that goes is neither needed nor wrong.
func (g *lemma2Game) fault() hint {
	both := func(dots ...int) func(*exercise.Sheet) {
		return draw(func(d diagram) {
			for _, dot := range dots {
				d.markLinks(trace.Matched, dot, slices.DeleteFunc([]int{g.p, g.q}, func(x int) bool { return !d.linked(x, dot) })...)
			}
		})
	}
	with := func(tool string, gesture exercise.Gesture) []exercise.Gesture {
		if !g.crossing {
			return []exercise.Gesture{gesture}
		}
		return []exercise.Gesture{{Control: tool}, gesture}
	}
	join := func(l link) []exercise.Gesture {
		return with(joinTool, exercise.Gesture{From: g.before.target(l[0]), On: g.before.target(l[1])})
	}
	for _, l := range sortedLinks(g.joined) {
		if g.added[l] || g.gone[l[0]] || g.gone[l[1]] {
			continue
		}
		open := g.p
		if g.before.linked(g.p, l[0]) || g.before.linked(g.p, l[1]) {
			open = g.q
		}
		return hint{fmt.Sprintf("%s may be used together: they leave %s open.", g.list(l[:]), g.name(open)), func(sheet *exercise.Sheet) {
			both(l[:]...)(sheet)
			d := diagram{sheet.Picture.State}
			d.markLinks(trace.Conflict, l[0], l[1])
			d.mark(trace.Used, open)
		}, join(l)}
	}
	for _, dot := range g.before.dots() {
		text := fmt.Sprintf("%s stays: it leaves %s a color.", g.name(dot), g.leaving())
		if g.gone[dot] {
			text = fmt.Sprintf("%s forbids both colors of %s, so it goes.", g.name(dot), g.leaving())
		}
		if g.gone[dot] != g.crossed[dot] {
			return hint{text, both(dot), with(crossTool, exercise.Gesture{On: g.before.target(dot)})}
		}
	}
	for _, l := range sortedLinks(g.added) {
		if !g.joined[l] {
			return hint{fmt.Sprintf("%s together would leave %s no color, so they need a constraint.", g.list(l[:]), g.leaving()), both(l[:]...), join(l)}
		}
	}
	return hint{}
}

func (g *lemma2Game) judge() finding {
	fault := g.fault()
	switch {
	case len(g.joined)+len(g.crossed) == 0:
		return finding{status: exercise.Blank, text: "No constraint has been drawn."}
	case fault.do != nil:
		return finding{exercise.Wrong, fault.text, false, fault.illustrate}
	}
	return finding{status: exercise.Right, text: fmt.Sprintf("Now no color that forbids %s can be used with one that forbids %s. So %s can leave, and be colored last.",
		g.name(g.p), g.name(g.q), g.leaving())}
}

func (g *lemma2Game) hints() []hint {
	return []hint{
		{fmt.Sprintf("%s is in trouble only if a color that forbids %s is used together with one that forbids %s.", g.leaving(), g.name(g.p), g.name(g.q)), spotlight(g.p, g.q), nil},
		{"Two colors of one variable need no constraint. In all, Lemma 2 adds " + count(len(g.added), "constraint", "constraints") + ".", spotlight(g.p, g.q), nil},
		g.fault(),
	}
}
