package graphs

import (
	"fmt"
	"slices"
	"strings"

	"tricolor/solver/internal/instance/coloring"
	"tricolor/solver/internal/show/prose"
	"tricolor/solver/measure"
	"tricolor/solver/trace"
)

// Reduction shows a step that is about to be pushed, or why it is impossible. Its
// caption says what changes, and then gives the rule's reason.
func Reduction(g *coloring.Graph, s coloring.Step, reason func() string) {
	if why, possible := g.Try(&s.Edit, false, func() {}); !possible {
		emit(g, trace.Fail, s.Rule, s.Case, func() trace.Detail {
			d := describeClash(g, &s.Edit, why)
			d.Text = reason() + " " + d.Text
			return d
		})
		return
	}
	emit(g, trace.Reduce, s.Rule, s.Case, func() trace.Detail {
		return trace.Detail{Text: effects(g, &s.Edit) + " " + reason(), State: before(g, &s.Edit).state, After: after(g, &s.Edit, false)}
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
			branches[i].Text, branches[i].State, branches[i].After = why.Choices[i], supposing(g, e).state, after(g, e, b.Peel)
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
		d := trace.Detail{State: supposing(g, e).state, After: after(g, e, false)}
		d.Text = fmt.Sprintf("Branch %d of %d: %s.", child+1, len(b.Edits), b.Explain().Choices[child])
		if g.AsEdges {
			d.Text += " Each pair is to have one color."
		}
		if d.After != nil {
			d.Text += " " + effects(g, e) + whyRemovable(g, e)
		}
		return d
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
func before(g *coloring.Graph, e *coloring.Edit) *drawing {
	p := draw(g)
	for _, pair := range slices.Concat(e.Merge, e.Join) {
		p.mark(trace.Matched, pair[:]...)
	}
	p.markWithEdges(trace.Removed, e.Remove...)
	return p
}

// supposing is before, with a link for each pair that the edit gives the same color
// or different ones. The branches of one rule often touch the same vertices.
func supposing(g *coloring.Graph, e *coloring.Edit) *drawing {
	p := before(g, e)
	add := func(pair [2]int, role trace.Role, label string) {
		if pair[0] != pair[1] {
			p.state.Links = append(p.state.Links, trace.Link{From: p.end(pair[0]), To: p.end(pair[1]), Role: role, Label: label, Mark: trace.Added})
		}
	}
	for _, pair := range e.Merge {
		add(pair, trace.Same, "=")
	}
	for _, pair := range newJoins(g, e) {
		add(pair, "", "≠")
	}
	return p
}

// after pictures the result of an edit, or returns nil if it is impossible. With
// peel, it pictures a child as its drop counts it.
func after(g *coloring.Graph, e *coloring.Edit, peel bool) (state *trace.State) {
	joins := newJoins(g, e)
	g.Try(e, peel, func() {
		p := draw(g)
		for _, pair := range e.Merge {
			if merged := g.Find(pair[0]); g.Alive(merged) {
				p.mark(trace.Added, merged)
			}
		}
		for _, pair := range joins {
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
	p := supposing(g, &coloring.Edit{Merge: e.Merge, Join: e.Join})
	p.mark(trace.Conflict, c.U, c.V)
	p.markEdge(trace.Conflict, c.U, c.V)
	return trace.Detail{Text: whyImpossible(g, c) + " This is a dead end.", State: p.state}
}

func describeLift(g *coloring.Graph, e *coloring.Edit) trace.Detail {
	p, parted := draw(g), merged(e)
	p.mark(trace.Used, slices.Concat(parted, e.Remove)...)
	var sentences []string
	if len(parted) > 0 {
		sentences = append(sentences, fmt.Sprintf("What was merged comes apart and keeps its color: %s.", colored(g, parted)))
	}
	switch n, back := len(e.Remove), colored(g, e.Remove); {
	case e.Cycle:
		sentences = append(sentences, fmt.Sprintf("The cycle comes back: %s. Walking around it, each vertex finds a color that its neighbors leave free.", back))
	case n > 0 && e.Forced:
		sentences = append(sentences, fmt.Sprintf("%s %s back. %s neighbors lost that color, so none of them has it.", back, prose.Pick(n, "comes", "come"), prose.Pick(n, "Its", "Each one’s")))
	case n > 0:
		sentences = append(sentences, fmt.Sprintf("%s %s back, %swith a color that its neighbors leave free.", back, prose.Pick(n, "comes", "come"), prose.Pick(n, "", "each ")))
	case len(parted) == 0:
		sentences = append(sentences, "The coloring fits the graph as it was.")
	}
	return trace.Detail{Text: strings.Join(sentences, " "), State: after(g, e, false), After: p.state}
}
