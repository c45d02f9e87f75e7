package vertex

import (
	"fmt"

	"tricolor/solver/internal/instance/coloring"
	"tricolor/solver/internal/show/prose"
	"tricolor/solver/trace"
)

// The size of an enumeration is its number of uncolored vertices. Its splits have
// no work factor of their own: the plan as a whole meets the bound.

func (e *enumeration) event(kind trace.Kind, c *choice) trace.Event {
	return trace.Event{Kind: kind, Rule: c.rule, Case: c.subcase, Size: float64(e.uncolored)}
}

// picture draws the plan with the colors taken, and dots where two are open.
func (e *enumeration) picture() *coloring.Picture {
	pic := e.plan.picture()
	pic.State.Size = float64(e.uncolored)
	for _, v := range e.vertices {
		if e.colored(v) {
			pic.Paint(v, e.open[v].first())
		} else if e.open[v] != allColors {
			pic.Open(v, e.open[v].list())
		}
	}
	return pic
}

func (e *enumeration) optionText(c *choice, o option) string {
	return prose.List(len(c.vertices), func(i int) string { return e.g.Name(c.vertices[i]) + "=" + e.g.ColorName(o[i]) })
}

// outcome is an option, played out and taken back.
type outcome struct {
	trace.Branch
	forced []int
	clash  [2]int
}

func (e *enumeration) playOut(c *choice, o option) outcome {
	before := e.picture()
	for i, v := range c.vertices {
		before.Paint(v, o[i])
		before.MarkWithEdges(trace.Used, v)
	}
	start := e.checkpoint()
	defer e.undo(start)
	clash, possible := e.take(c, o)
	out := outcome{clash: clash}
	after := e.picture()
	for _, n := range e.trail[start.trail:] {
		after.Mark(trace.Matched, n.v)
		if n.now.single() && n.v != c.vertices[0] && n.v != c.vertices[len(c.vertices)-1] {
			out.forced = append(out.forced, n.v)
		}
	}
	for _, v := range c.vertices {
		after.MarkWithEdges(trace.Used, v)
	}
	if !possible {
		after.Mark(trace.Conflict, clash[:]...)
		after.MarkEdge(trace.Conflict, clash[0], clash[1])
	}
	out.Branch = trace.Branch{
		Text: "color " + e.optionText(c, o), Drop: float64(start.uncolored - e.uncolored), Dead: !possible,
		State: before.State, After: after.State,
	}
	return out
}

func (e *enumeration) showSplit(c *choice, options []option) {
	if !e.g.Run.Observed() {
		return
	}
	e.g.Run.Emit(e.event(trace.Split, c), func() trace.Detail {
		pic := e.picture()
		pic.MarkWithEdges(trace.Matched, c.vertices...)
		detail := trace.Detail{Text: e.whyChoose(c), State: pic.State}
		if e.used < 2 {
			detail.Text += " Colors that nothing has taken yet are interchangeable, so one of them stands for all."
		}
		for _, o := range options {
			detail.Branches = append(detail.Branches, e.playOut(c, o).Branch)
		}
		return detail
	})
}

func (e *enumeration) whyChoose(c *choice) string {
	names := e.g.Names(c.vertices...)
	if len(c.vertices) == 2 {
		return fmt.Sprintf("%s are the two forks of a tree with five grandchildren, so try their colors together. "+
			"If they agree, their five neighbors in the tree keep two colors each. If they differ, they also fix the color of %s.",
			names, e.g.Name(e.parent[c.vertices[0]]))
	}
	return fmt.Sprintf("%s is %s, so try each color that is open to it. That leaves its neighbors at most two.", names, c.place())
}

// place says where a choice of one vertex lies in the plan.
func (c *choice) place() string {
	return map[string]string{
		"root": "the root of a tree", "inner": "an inner vertex of the bushy forest",
		"two-forks": "a pair of forks", "center": "the center of a claw", "broom": "the handle of a broom",
	}[c.subcase]
}

// showOption shows an option being taken, and its failure if it fails.
func (e *enumeration) showOption(kind trace.Kind, c *choice, o option, child int) {
	if !e.g.Run.Observed() {
		return
	}
	event := e.event(kind, c)
	event.Child = child
	e.g.Run.Emit(event, func() trace.Detail {
		out := e.playOut(c, o)
		text := fmt.Sprintf("Try %s. The neighbors lose that color.", e.optionText(c, o))
		if kind == trace.Reduce {
			text = fmt.Sprintf("%s is %s. Colors that nothing has taken yet are interchangeable, so %s is as good as any. The neighbors lose that color.",
				e.g.Names(c.vertices...), c.place(), e.optionText(c, o))
		}
		if n := len(out.forced); n > 0 {
			text += fmt.Sprintf(" That leaves just one for %s.", e.g.Names(out.forced...))
		}
		return trace.Detail{Text: text, State: out.State, After: out.After}
	})
	start := e.checkpoint()
	_, possible := e.take(c, o)
	e.undo(start)
	if !possible {
		e.g.Run.Emit(e.event(trace.Fail, c), func() trace.Detail {
			out := e.playOut(c, o)
			return trace.Detail{Text: e.g.Names(out.clash[:]...) + " are neighbors, and both are left with the same color. This is a dead end.", State: out.After}
		})
	}
}

func (e *enumeration) showRest(rest *coloring.Graph) {
	if rest.Size() == 0 {
		e.g.Run.Emit(trace.Event{Kind: trace.Found}, func() trace.Detail {
			return trace.Detail{Text: "Every vertex has a color, and nothing is left for the CSP.", State: e.picture().State}
		})
		return
	}
	e.g.Run.Emit(trace.Event{Kind: trace.Reduce, Rule: trace.Forced, Case: "plan", Size: float64(e.uncolored)}, func() trace.Detail {
		pic, three := e.picture(), 0
		for _, v := range e.vertices {
			if e.colored(v) {
				pic.MarkWithEdges(trace.Removed, v)
			} else if e.open[v] == allColors {
				three++
			}
		}
		return trace.Detail{
			Text: fmt.Sprintf("The plan's choices are made, and the colored vertices step aside. Of the rest, %s two colors, which costs nothing, and %s three.",
				prose.Count(rest.Size()-three, "has", "have"), prose.Count(three, "has", "have")),
			State: pic.State, After: rest.Picture().State,
		}
	})
}

func (e *enumeration) showLift(rest *coloring.Graph) {
	if rest.Size() > 0 {
		e.g.Emit(trace.Lift, trace.Forced, "plan", func() trace.Detail {
			return trace.Detail{Text: "The vertices that the plan colored come back. Their neighbors kept clear of their colors.",
				State: rest.Picture().State, After: e.g.Picture().State}
		})
	}
}
