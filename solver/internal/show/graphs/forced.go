package graphs

import (
	"fmt"
	"slices"

	"tricolor/solver/internal/instance/coloring"
	"tricolor/solver/trace"
)

// Forced shows vertices with one color left taking it and leaving, one at a time,
// up to a clash if there is one. It leaves the graph as it is, and adds to Run.Taken.
func Forced(g *coloring.Graph, wave []int) {
	depth := g.Depth()
	for i, v := range wave {
		e := coloring.Edit{Remove: wave[i : i+1], Forced: true}
		if why, possible := g.Try(&e, false, func() {}); !possible {
			emit(g, trace.Fail, trace.Forced, "", func() trace.Detail { return draw(g).sameOnlyColor(why.U, why.V, g.Pin(v)) })
			break
		}
		emit(g, trace.Reduce, trace.Forced, "", func() trace.Detail { return describeForced(g, &e) })
		id, _ := g.Refs(v)
		g.Run.Taken = append(g.Run.Taken, trace.Taken{Of: id, Color: g.ColorName(g.Pin(v))})
		g.Push(trace.Forced, "", e)
	}
	for g.Depth() > depth {
		g.Pop(false)
	}
}

func describeForced(g *coloring.Graph, e *coloring.Edit) (d trace.Detail) {
	p, v := draw(g), e.Remove[0]
	color := g.Pin(v)
	losers := slices.DeleteFunc(slices.Collect(g.Neighbors(v)), func(w int) bool { return !slices.Contains(g.List(w), color) })
	p.markWithEdges(trace.Removed, v)
	p.mark(trace.Used, v)
	p.markColor(trace.Used, v, color)
	d.Text = fmt.Sprintf("%s can only be %s, so it takes that color and leaves.%s", g.Name(v), colorWord(g, color), p.losing(color, losers))
	g.Try(e, false, func() {
		rest := draw(g)
		rest.mark(trace.Matched, losers...)
		d.State, d.After = p.state, rest.state
	})
	return d
}

// sameOnlyColor describes two neighbors that both need one color.
func (p *drawing) sameOnlyColor(u, v, color int) trace.Detail {
	p.markPart(trace.Conflict, Part{Vertices: []int{u, v}, Edges: [][2]int{{u, v}}})
	text := fmt.Sprintf("%s are neighbors, but %s is the only color left for both. This is a dead end.", p.g.Names(u, v), colorWord(p.g, color))
	return trace.Detail{Text: text, State: p.state}
}
