package graphs

import (
	"fmt"
	"slices"

	"tricolor/solver/internal/instance/coloring"
	"tricolor/solver/internal/show/prose"
	"tricolor/solver/measure"
	"tricolor/solver/trace"
)

// Reduction shows a step that is about to be pushed, or why it is impossible.
func Reduction(g *coloring.Graph, s coloring.Step, reason func() string) {
	if why, possible := g.Try(&s.Edit, false, func() {}); !possible {
		emit(g, trace.Fail, s.Rule, s.Case, func() trace.Detail { return describeClash(g, &s.Edit, why) })
		return
	}
	emit(g, trace.Reduce, s.Rule, s.Case, func() trace.Detail {
		return trace.Detail{Text: reason(), State: before(g, &s.Edit), After: after(g, &s.Edit, false)}
	})
}

// Split shows a branching, with the work factor that its children really have.
func Split(g *coloring.Graph, b coloring.Branching) {
	branches, size := make([]trace.Branch, len(b.Edits)), g.Size()
	var drops []float64
	for i := range b.Edits {
		_, possible := g.Try(&b.Edits[i], b.Peel, func() { branches[i].Drop = float64(size - g.Size()) })
		if branches[i].Dead = !possible; possible {
			drops = append(drops, branches[i].Drop)
		}
	}
	event := trace.Event{Kind: trace.Split, Rule: b.Rule, Case: b.Case, Size: float64(size), Factor: measure.Factor(drops...)}
	g.Run.Emit(event, func() trace.Detail {
		why, p := b.Explain(), draw(g)
		p.markAmong(trace.Matched, why.Matched)
		for i := range branches {
			e := &b.Edits[i]
			branches[i].Text, branches[i].State, branches[i].After = why.Choices[i], before(g, e), after(g, e, b.Peel)
		}
		return trace.Detail{Text: why.Text, State: p.state, Branches: branches}
	})
}

// Enter shows the search going into one child of a branching, and why that is
// impossible if it is.
func Enter(g *coloring.Graph, b coloring.Branching, child int) {
	e := &b.Edits[child]
	event := trace.Event{Kind: trace.Enter, Rule: b.Rule, Case: b.Case, Size: float64(g.Size()), Child: child}
	g.Run.Emit(event, func() trace.Detail {
		return trace.Detail{Text: "Try this: " + b.Explain().Choices[child] + ".", State: before(g, e), After: after(g, e, false)}
	})
	if why, possible := g.Try(e, false, func() {}); !possible {
		emit(g, trace.Fail, b.Rule, b.Case, func() trace.Detail { return describeClash(g, e, why) })
	}
}

// Lift shows a step that has been popped, and whose vertices are colored.
func Lift(g *coloring.Graph, s *coloring.Step) {
	emit(g, trace.Lift, s.Rule, s.Case, func() trace.Detail { return describeLift(g, &s.Edit) })
}

// before pictures the graph with what an edit will touch.
func before(g *coloring.Graph, e *coloring.Edit) *trace.State {
	p := draw(g)
	for _, pair := range slices.Concat(e.Merge, e.Join) {
		p.mark(trace.Matched, pair[:]...)
	}
	p.markWithEdges(trace.Removed, e.Remove...)
	if e.Forced {
		for _, v := range e.Remove {
			p.mark(trace.Used, v)
			p.markColor(trace.Used, v, g.Pin(v))
			for w := range g.Neighbors(v) {
				p.markColor(trace.Removed, w, g.Pin(v))
			}
		}
	}
	return p.state
}

// after pictures the result of an edit, or returns nil if it is impossible. With
// peel, it pictures a child as its drop counts it.
func after(g *coloring.Graph, e *coloring.Edit, peel bool) (state *trace.State) {
	g.Try(e, peel, func() {
		p := draw(g)
		for _, pair := range e.Merge {
			if merged := g.Find(pair[0]); g.Alive(merged) {
				p.mark(trace.Added, merged)
			}
		}
		for _, pair := range e.Join {
			p.markEdge(trace.Added, g.Find(pair[0]), g.Find(pair[1]))
		}
		if g.AsEdges && len(e.Merge) == 2 {
			p.markEdge(trace.Added, g.Find(e.Merge[0][0]), g.Find(e.Merge[1][0]))
		}
		state = p.state
	})
	return state
}

func describeClash(g *coloring.Graph, e *coloring.Edit, c coloring.Clash) trace.Detail {
	p := draw(g)
	p.mark(trace.Conflict, c.U, c.V)
	p.markEdge(trace.Conflict, c.U, c.V)
	u, v := g.Name(c.U), g.Name(c.V)
	var text string
	switch {
	case e.Forced:
		text = fmt.Sprintf("%s and %s must differ, but both are forced to be %s.", u, v, g.ColorName(g.Pin(c.U)))
	case c.Merging:
		text = fmt.Sprintf("%s and %s would get the same color here, but they must differ.", u, v)
	case c.U == c.V:
		text = fmt.Sprintf("%s would have to differ from itself.", u)
	default:
		text = fmt.Sprintf("%s and %s would have to differ, but they have just been given the same color.", u, v)
	}
	return trace.Detail{Text: text, State: p.state}
}

func describeLift(g *coloring.Graph, e *coloring.Edit) trace.Detail {
	p := draw(g)
	p.mark(trace.Used, e.Remove...)
	var text string
	var ends []int
	for _, pair := range e.Merge {
		if pair[0] != pair[1] {
			ends = append(ends, pair[:]...)
		}
	}
	slices.Sort(ends)
	if ends = slices.Compact(ends); len(ends) > 0 {
		p.mark(trace.Used, ends...)
		text = fmt.Sprintf("%s come apart again and keep their colors. ", g.Names(ends...))
	}
	n, names := len(e.Remove), g.Names(e.Remove...)
	switch {
	case e.Cycle:
		text += fmt.Sprintf("Walking around the cycle %s, each vertex finds a color that its neighbors leave free.", names)
	case e.Forced:
		text += fmt.Sprintf("%s %s back with the one color %s had left.", names, prose.Pick(n, "comes", "come"), prose.Pick(n, "it", "each"))
	case n == 1:
		text += fmt.Sprintf("%s comes back and takes %s, which its neighbors leave free.", names, g.ColorName(g.Color[e.Remove[0]]))
	case n > 1:
		text += fmt.Sprintf("%s come back, and each takes a color that its neighbors leave free.", names)
	default:
		text += "The coloring fits the graph as it was."
	}
	return trace.Detail{Text: text, State: after(g, e, false), After: p.state}
}
