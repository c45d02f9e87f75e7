// Package graphs shows the steps of the algorithms on graphs to a run's observer.
// A rule reports what it matched as plain data, and all pictures are built here.
package graphs

import (
	"tricolor/solver/internal/instance/coloring"
	"tricolor/solver/trace"
)

// Report is what a rule says about a step that leaves the graph as it is.
type Report struct {
	Text string
	// Forest holds the trees found so far, if there are any.
	Forest Forest
	// The parts of the graph that the step is about.
	Matched, Added, Conflict Part
	Facts                    []trace.Fact
}

// Part is some vertices and edges of a graph.
type Part struct {
	Vertices []int
	Edges    [][2]int
}

// Vertices returns a Part with no edges.
func Vertices(vertices ...int) Part { return Part{Vertices: vertices} }

// Forest has each vertex's parent, or None, and its role, or "" if it is in no tree.
type Forest struct {
	Parent []int
	Role   []trace.Role
}

// Fact returns a fact that is a count.
func Fact(name string, value int) trace.Fact { return trace.Fact{Name: name, Value: float64(value)} }

func emit(g *coloring.Graph, kind trace.Kind, rule trace.Rule, subcase string, describe func() trace.Detail) {
	g.Run.Emit(trace.Event{Kind: kind, Rule: rule, Case: subcase, Size: float64(g.Size())}, describe)
}

// Show shows a step that leaves the graph as it is.
func Show(g *coloring.Graph, kind trace.Kind, rule trace.Rule, subcase string, report func() Report) {
	if !g.Run.Observed() {
		return
	}
	emit(g, kind, rule, subcase, func() trace.Detail {
		r := report()
		p := drawForest(g, r.Forest)
		p.markPart(trace.Matched, r.Matched)
		p.markPart(trace.Added, r.Added)
		p.markPart(trace.Conflict, r.Conflict)
		return trace.Detail{Text: r.Text, State: p.state, Facts: r.Facts}
	})
}

// Change shows one graph turning into another: a copy of it, or its original.
func Change(from, to *coloring.Graph, kind trace.Kind, rule trace.Rule, subcase, text string) {
	if !from.Run.Observed() {
		return
	}
	sized := from
	if kind == trace.Lift {
		sized = to
	}
	emit(sized, kind, rule, subcase, func() trace.Detail {
		return trace.Detail{Text: text, State: draw(from).state, After: draw(to).state}
	})
}

func drawForest(g *coloring.Graph, f Forest) *drawing {
	p := draw(g)
	if f.Role == nil {
		return p
	}
	for _, v := range g.Vertices() {
		p.node(v).Role = f.Role[v]
		if parent := f.Parent[v]; parent != coloring.None {
			link := p.link(parent, v)
			link.Role, link.From.Node, link.To.Node = trace.Tree, p.node(parent).ID, p.node(v).ID
		}
	}
	return p
}

func (p *drawing) markPart(mark trace.Mark, part Part) {
	p.mark(mark, part.Vertices...)
	for _, e := range part.Edges {
		p.markEdge(mark, e[0], e[1])
	}
}
