package coloring

import (
	"fmt"
	"slices"

	"tricolor/solver/internal/show/prose"
	"tricolor/solver/trace"
)

// step is an edit that has been made and not yet unwound.
type step struct {
	rule    trace.Rule
	subcase string
	before  moment
	edit    Edit
}

// Emit shows a step that leaves the graph as it is.
func (g *Graph) Emit(kind trace.Kind, rule trace.Rule, subcase string, describe func() trace.Detail) {
	g.Run.Emit(trace.Event{Kind: kind, Rule: rule, Case: subcase, Size: float64(g.size)}, describe)
}

// Reduce makes an edit that keeps the graph colorable if it was, and reports
// false if the edit proves that it was not. Unwind takes it back.
func (g *Graph) Reduce(rule trace.Rule, subcase string, e Edit, text func() string) bool {
	if g.Run.Observed() && g.showReduction(rule, subcase, e, text) {
		return false
	}
	return g.push(rule, subcase, e)
}

// showReduction reports whether what it showed is a failure. It is apart from
// Reduce so that an unobserved edit stays off the heap.
func (g *Graph) showReduction(rule trace.Rule, subcase string, e Edit, text func() string) bool {
	before := g.now()
	c, ok := g.apply(&e)
	g.undo(before)
	if !ok {
		g.Emit(trace.Fail, rule, subcase, func() trace.Detail { return g.describeClash(&e, c) })
		return true
	}
	g.Emit(trace.Reduce, rule, subcase, func() trace.Detail {
		return trace.Detail{Text: text(), State: g.pictureBefore(&e).State, After: g.stateAfter(&e)}
	})
	return false
}

func (g *Graph) push(rule trace.Rule, subcase string, e Edit) bool {
	g.guard.Enter() // every level of a search makes an edit
	before := g.now()
	if _, ok := g.apply(&e); !ok {
		g.undo(before)
		return false
	}
	g.steps = append(g.steps, step{rule, subcase, before, e})
	return true
}

// Depth returns how many edits are waiting for Unwind.
func (g *Graph) Depth() int { return len(g.steps) }

// Unwind takes back the edits made since the given depth. If the graph is
// colored, it carries the coloring back through each.
func (g *Graph) Unwind(depth int, colored bool) {
	for i := len(g.steps) - 1; i >= depth; i-- {
		s := &g.steps[i]
		g.undo(s.before)
		if colored {
			g.extend(&s.edit)
			if g.Run.Observed() {
				g.Emit(trace.Lift, s.rule, s.subcase, func() trace.Detail { return g.describeLift(&s.edit) })
			}
		}
	}
	g.steps = g.steps[:depth]
}

func (g *Graph) pictureBefore(e *Edit) *Picture {
	p := g.Picture()
	for _, pair := range slices.Concat(e.Merge, e.Join) {
		p.Mark(trace.Matched, pair[:]...)
	}
	p.MarkWithEdges(trace.Removed, e.Remove...)
	if e.Forced {
		for _, v := range e.Remove {
			p.Mark(trace.Used, v)
			p.MarkColor(trace.Used, v, g.Pin(v))
			for w := range g.Neighbors(v) {
				p.MarkColor(trace.Removed, w, g.Pin(v))
			}
		}
	}
	return p
}

// stateAfter pictures the result of an edit, or returns nil if it is impossible.
func (g *Graph) stateAfter(e *Edit) *trace.State { return g.stateAfterPeeling(e, false) }

// stateAfterPeeling can also peel the result, to picture a child as its drop counts it.
func (g *Graph) stateAfterPeeling(e *Edit, peel bool) *trace.State {
	defer g.undo(g.now())
	if _, ok := g.apply(e); !ok {
		return nil
	}
	if peel {
		g.peelUnseen()
	}
	p := g.Picture()
	for _, pair := range e.Merge {
		if merged := g.Find(pair[0]); g.alive[merged] {
			p.Mark(trace.Added, merged)
		}
	}
	for _, pair := range e.Join {
		p.MarkEdge(trace.Added, g.Find(pair[0]), g.Find(pair[1]))
	}
	if g.asEdges && len(e.Merge) == 2 {
		p.MarkEdge(trace.Added, g.Find(e.Merge[0][0]), g.Find(e.Merge[1][0]))
	}
	return p.State
}

func (g *Graph) describeClash(e *Edit, c clash) trace.Detail {
	p := g.Picture()
	p.Mark(trace.Conflict, c.u, c.v)
	p.MarkEdge(trace.Conflict, c.u, c.v)
	u, v := g.Name(c.u), g.Name(c.v)
	var text string
	switch {
	case e.Forced:
		text = fmt.Sprintf("%s and %s must differ, but both are forced to be %s.", u, v, g.ColorName(g.Pin(c.u)))
	case c.merged:
		text = fmt.Sprintf("%s and %s would get the same color here, but they must differ.", u, v)
	case c.u == c.v:
		text = fmt.Sprintf("%s would have to differ from itself.", u)
	default:
		text = fmt.Sprintf("%s and %s would have to differ, but they have just been given the same color.", u, v)
	}
	return trace.Detail{Text: text, State: p.State}
}

// describeLift runs when the edit is undone and its vertices are colored.
func (g *Graph) describeLift(e *Edit) trace.Detail {
	after := g.Picture()
	after.Mark(trace.Used, e.Remove...)
	var text string
	if len(e.Merge) > 0 {
		var ends []int
		for _, pair := range e.Merge {
			if pair[0] != pair[1] {
				ends = append(ends, pair[:]...)
			}
		}
		slices.Sort(ends)
		if ends = slices.Compact(ends); len(ends) > 0 {
			after.Mark(trace.Used, ends...)
			text = fmt.Sprintf("%s come apart again and keep their colors. ", g.Names(ends...))
		}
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
	return trace.Detail{Text: text, State: g.stateAfter(e), After: after.State}
}
