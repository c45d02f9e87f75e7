package graphs

import (
	"fmt"
	"slices"

	"tricolor/solver/internal/instance/coloring"
	"tricolor/solver/internal/show/prose"
	"tricolor/solver/trace"
)

// Trial is a moment in the trying of colors for the vertices that a plan names.
// Its size is the number of uncolored vertices. Its splits have no work factor of
// their own: the plan as a whole meets the bound.
type Trial struct {
	Graph  *coloring.Graph
	Forest Forest
	// Open returns the colors open to a vertex. One with a single color has taken it.
	Open      func(v int) []int
	Uncolored int
}

// Choice is one vertex, or two, whose colors are tried together.
type Choice struct {
	Vertices []int
	Rule     trace.Rule
	Case     string
}

// Outcome is what follows from one way to color a Choice.
type Outcome struct {
	// Colors has a color for each vertex of the choice.
	Colors []int
	// Forced lists, in order, the other vertices that are left with one color.
	Forced []Setting
	// Dead says that the first vertex of Clash, which has one color left, would take
	// the last color of the second.
	Dead  bool
	Clash [2]int
}

// Setting is a color for a vertex.
type Setting struct{ Vertex, Color int }

func (t Trial) event(kind trace.Kind, c Choice) trace.Event {
	return trace.Event{Kind: kind, Rule: c.Rule, Case: c.Case, Size: float64(t.Uncolored)}
}

func (c Choice) settings(o Outcome) (all []Setting) {
	for i, v := range c.Vertices {
		all = append(all, Setting{v, o.Colors[i]})
	}
	return all
}

// beforeClash returns the forced vertices that take their color without a clash.
func (o Outcome) beforeClash() []Setting {
	if !o.Dead {
		return o.Forced
	}
	return o.Forced[:max(0, slices.IndexFunc(o.Forced, func(s Setting) bool { return s.Vertex == o.Clash[0] }))]
}

func (t Trial) name(c Choice, o Outcome) string {
	return settings(t.Graph, c.Vertices, func(i int) int { return o.Colors[i] })
}

// branch pictures a way to color a choice with all that it forces.
func (t Trial) branch(c Choice, o Outcome) trace.Branch {
	r := t.replay()
	from := r.draw()
	r.take(c.settings(o)...)
	for _, s := range o.beforeClash() {
		r.take(s)
	}
	to := r.draw()
	for v := range r.narrowed {
		to.mark(trace.Matched, v)
	}
	for _, s := range c.settings(o) {
		from.paint(s.Vertex, s.Color)
		from.markWithEdges(trace.Used, s.Vertex)
		to.markWithEdges(trace.Used, s.Vertex)
	}
	if o.Dead {
		to.markPart(trace.Conflict, Part{Vertices: o.Clash[:], Edges: [][2]int{o.Clash}})
	}
	return trace.Branch{Text: "color " + t.name(c, o), Drop: float64(t.Uncolored - r.Uncolored), Dead: o.Dead, State: from.state, After: to.state}
}

// ShowSplit shows the ways to color a choice.
func (t Trial) ShowSplit(c Choice, explain func() (reason string, ways []Outcome)) {
	t.Graph.Run.Emit(t.event(trace.Split, c), func() trace.Detail {
		reason, ways := explain()
		p := t.replay().draw()
		p.markWithEdges(trace.Matched, c.Vertices...)
		detail := trace.Detail{Text: reason, State: p.state}
		for _, o := range ways {
			detail.Branches = append(detail.Branches, t.branch(c, o))
		}
		return detail
	})
}

// ShowChild shows the search going into one of so many ways to color a choice.
func (t Trial) ShowChild(c Choice, child, children int, o Outcome) {
	event := t.event(trace.Enter, c)
	event.Child = child
	t.showOutcome(event, c, o, func() string { return fmt.Sprintf("Branch %d of %d: guess %s.", child+1, children, t.name(c, o)) })
}

// ShowOnly shows the one way to color a choice that has to be tried.
func (t Trial) ShowOnly(c Choice, o Outcome, reason func() string) {
	t.showOutcome(t.event(trace.Reduce, c), c, o, func() string { return fmt.Sprintf("Choose %s. %s", t.name(c, o), reason()) })
}

// showOutcome shows a choice being colored, then each vertex that this forces, and
// then the clash if there is one.
func (t Trial) showOutcome(event trace.Event, c Choice, o Outcome, opening func() string) {
	g, r := t.Graph, t.replay()
	show := func(event trace.Event, opening func() string, settings ...Setting) {
		g.Run.Emit(event, func() trace.Detail {
			losses, before, after := r.describe(settings...)
			return trace.Detail{Text: opening() + losses, State: before, After: after}
		})
		r.take(settings...)
	}
	show(event, opening, c.settings(o)...)
	for _, s := range o.beforeClash() {
		show(trace.Event{Kind: trace.Reduce, Rule: trace.Forced, Size: float64(r.Uncolored)}, func() string {
			return fmt.Sprintf("%s has only %s left, so it takes that color.", g.Name(s.Vertex), colorWord(g, s.Color))
		}, s)
	}
	if o.Dead {
		g.Run.Emit(r.event(trace.Fail, c), func() trace.Detail { return r.draw().sameOnlyColor(o.Clash[0], o.Clash[1], r.open(o.Clash[0])[0]) })
	}
}

// ShowRest shows the colored vertices leaving, once all choices are made. Rest is
// the graph of the others.
func (t Trial) ShowRest(rest *coloring.Graph) {
	g := t.Graph
	if rest.Size() == 0 {
		g.Run.Emit(trace.Event{Kind: trace.Found}, func() trace.Detail {
			return trace.Detail{Text: "Every vertex has a color, and no two neighbors have the same.", State: t.replay().draw().state}
		})
		return
	}
	g.Run.Emit(trace.Event{Kind: trace.Reduce, Rule: trace.Forced, Case: "plan", Size: float64(t.Uncolored)}, func() trace.Detail {
		p := t.replay().draw()
		byColors := map[int][]int{}
		for _, v := range g.Vertices() {
			byColors[len(t.Open(v))] = append(byColors[len(t.Open(v))], v)
		}
		colored, two, three := byColors[1], len(byColors[2]), len(byColors[3])
		p.markWithEdges(trace.Removed, colored...)
		text := "All guesses are made."
		if n := len(colored); n > 0 {
			text += fmt.Sprintf(" %s %s, as the neighbors have lost those colors already.",
				g.Names(colored...), prose.Pick(n, "has its color and leaves", "have their colors and leave"))
		}
		text += fmt.Sprintf(" Of the rest, %s two colors left and will need no guess, and %s all three.", prose.Count(two, "has", "have"), prose.Count(three, "has", "have"))
		return trace.Detail{Text: text, State: p.state, After: draw(rest).state}
	})
}
