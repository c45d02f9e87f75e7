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
	// Narrowed lists, in order, each time that a vertex is left with fewer colors.
	Narrowed []Narrowing
	// Dead says that the two neighbors in Clash are left with the same single color.
	Dead  bool
	Clash [2]int
}

// Narrowing says that a vertex has only the given colors left.
type Narrowing struct {
	Vertex int
	Left   []int
}

func (t Trial) event(kind trace.Kind, c Choice) trace.Event {
	return trace.Event{Kind: kind, Rule: c.Rule, Case: c.Case, Size: float64(t.Uncolored)}
}

// draw draws the plan with the colors taken, and dots where two are open.
func (t Trial) draw(narrowed ...Narrowing) *drawing {
	p := drawForest(t.Graph, t.Forest)
	p.state.Size = float64(t.Uncolored)
	show := func(v int, open []int) {
		if len(open) == 1 {
			p.paint(v, open[0])
		} else if len(open) < len(t.Graph.List(v)) {
			p.open(v, open)
		}
	}
	for _, v := range t.Graph.Vertices() {
		show(v, t.Open(v))
	}
	for _, n := range narrowed {
		if show(n.Vertex, n.Left); len(n.Left) == 1 {
			p.state.Size--
		}
	}
	return p
}

func (t Trial) settings(c Choice, o Outcome) string {
	return prose.List(len(c.Vertices), func(i int) string { return t.Graph.Name(c.Vertices[i]) + "=" + t.Graph.ColorName(o.Colors[i]) })
}

func (t Trial) branch(c Choice, o Outcome) trace.Branch {
	from, to := t.draw(), t.draw(o.Narrowed...)
	for _, n := range o.Narrowed {
		to.mark(trace.Matched, n.Vertex)
	}
	for i, v := range c.Vertices {
		from.paint(v, o.Colors[i])
		from.markWithEdges(trace.Used, v)
		to.markWithEdges(trace.Used, v)
	}
	if o.Dead {
		to.markPart(trace.Conflict, Part{Vertices: o.Clash[:], Edges: [][2]int{o.Clash}})
	}
	return trace.Branch{Text: "color " + t.settings(c, o), Drop: from.state.Size - to.state.Size, Dead: o.Dead, State: from.state, After: to.state}
}

// ShowSplit shows the ways to color a choice.
func (t Trial) ShowSplit(c Choice, explain func() (reason string, ways []Outcome)) {
	t.Graph.Run.Emit(t.event(trace.Split, c), func() trace.Detail {
		reason, ways := explain()
		p := t.draw()
		p.markWithEdges(trace.Matched, c.Vertices...)
		detail := trace.Detail{Text: reason, State: p.state}
		for _, o := range ways {
			detail.Branches = append(detail.Branches, t.branch(c, o))
		}
		return detail
	})
}

// ShowChild shows the search going into one way to color a choice.
func (t Trial) ShowChild(c Choice, child int, o Outcome) {
	event := t.event(trace.Enter, c)
	event.Child = child
	t.showOutcome(event, c, o, func() string { return "Try " + t.settings(c, o) + "." })
}

// ShowOnly shows the one way to color a choice that has to be tried.
func (t Trial) ShowOnly(c Choice, o Outcome, reason func() string) {
	t.showOutcome(t.event(trace.Reduce, c), c, o, func() string {
		return fmt.Sprintf("%s Colors that nothing has taken yet are interchangeable, so %s is as good as any.", reason(), t.settings(c, o))
	})
}

func (t Trial) showOutcome(event trace.Event, c Choice, o Outcome, opening func() string) {
	g := t.Graph
	g.Run.Emit(event, func() trace.Detail {
		var forced []int
		for _, n := range o.Narrowed {
			if len(n.Left) == 1 && !slices.Contains(c.Vertices, n.Vertex) {
				forced = append(forced, n.Vertex)
			}
		}
		text, b := opening()+" The neighbors lose that color.", t.branch(c, o)
		if len(forced) > 0 {
			text += fmt.Sprintf(" That leaves just one for %s.", g.Names(forced...))
		}
		return trace.Detail{Text: text, State: b.State, After: b.After}
	})
	if o.Dead {
		g.Run.Emit(t.event(trace.Fail, c), func() trace.Detail {
			return trace.Detail{Text: g.Names(o.Clash[:]...) + " are neighbors, and both are left with the same color. This is a dead end.", State: t.branch(c, o).After}
		})
	}
}

// ShowRest shows the colored vertices leaving, once all choices are made. Rest is
// the graph of the others.
func (t Trial) ShowRest(rest *coloring.Graph) {
	g := t.Graph
	if rest.Size() == 0 {
		g.Run.Emit(trace.Event{Kind: trace.Found}, func() trace.Detail {
			return trace.Detail{Text: "Every vertex has a color, and nothing is left for the CSP.", State: t.draw().state}
		})
		return
	}
	g.Run.Emit(trace.Event{Kind: trace.Reduce, Rule: trace.Forced, Case: "plan", Size: float64(t.Uncolored)}, func() trace.Detail {
		p, three := t.draw(), 0
		for _, v := range g.Vertices() {
			switch len(t.Open(v)) {
			case 1:
				p.markWithEdges(trace.Removed, v)
			case 3:
				three++
			}
		}
		return trace.Detail{
			Text: fmt.Sprintf("The plan's choices are made, and the colored vertices step aside. Of the rest, %s two colors, which costs nothing, and %s three.",
				prose.Count(rest.Size()-three, "has", "have"), prose.Count(three, "has", "have")),
			State: p.state, After: draw(rest).state,
		}
	})
}
