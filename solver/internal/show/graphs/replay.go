package graphs

import (
	"maps"
	"slices"

	"tricolor/solver/trace"
)

// replay goes through an outcome one vertex at a time. A vertex with one color left
// keeps its dot until its turn comes.
type replay struct {
	Trial
	narrowed map[int][]int
	taken    map[int]bool
}

func (t Trial) replay() *replay { return &replay{t, map[int][]int{}, map[int]bool{}} }

func (r *replay) open(v int) []int {
	if colors, narrowed := r.narrowed[v]; narrowed {
		return colors
	}
	return r.Open(v)
}

// losers lists the neighbors that lose a color, but for any that has no other.
func (r *replay) losers(s Setting) []int {
	return slices.DeleteFunc(slices.Collect(r.Graph.Neighbors(s.Vertex)), func(w int) bool {
		return len(r.open(w)) == 1 || !slices.Contains(r.open(w), s.Color)
	})
}

func (r *replay) take(settings ...Setting) {
	for _, s := range settings {
		if len(r.Open(s.Vertex)) > 1 {
			r.Uncolored--
		}
		r.narrowed[s.Vertex], r.taken[s.Vertex] = []int{s.Color}, true
	}
	for _, s := range settings {
		for _, w := range r.losers(s) {
			r.narrowed[w] = slices.DeleteFunc(slices.Clone(r.open(w)), func(color int) bool { return color == s.Color })
		}
	}
}

// draw draws the plan with the colors taken, and dots where some color is lost.
func (r *replay) draw() *drawing {
	p := drawForest(r.Graph, r.Forest)
	p.state.Size = float64(r.Uncolored)
	for _, v := range r.Graph.Vertices() {
		if open := r.open(v); r.taken[v] || len(r.Open(v)) == 1 {
			p.paint(v, open[0])
		} else if len(open) < len(r.Graph.List(v)) {
			p.open(v, open)
		}
	}
	return p
}

// describe pictures vertices taking their colors, and says what their neighbors lose.
func (r *replay) describe(settings ...Setting) (losses string, before, after *trace.State) {
	next := &replay{r.Trial, maps.Clone(r.narrowed), maps.Clone(r.taken)}
	next.take(settings...)
	from, to := r.draw(), next.draw()
	for _, s := range settings {
		from.paint(s.Vertex, s.Color)
	}
	var colors []int
	losers := map[int][]int{} // by color
	for _, s := range settings {
		if !slices.Contains(colors, s.Color) {
			colors = append(colors, s.Color)
		}
		for _, w := range r.losers(s) {
			if !next.taken[w] && !slices.Contains(next.open(w), s.Color) && !slices.Contains(losers[s.Color], w) {
				losers[s.Color] = append(losers[s.Color], w)
				from.open(w, r.open(w))
				from.markEdge(trace.Used, s.Vertex, w)
				to.markPart(trace.Matched, Part{Vertices: []int{w}, Edges: [][2]int{{s.Vertex, w}}})
			}
		}
		from.mark(trace.Used, s.Vertex)
		to.mark(trace.Used, s.Vertex)
	}
	for _, color := range colors {
		losses += from.losing(color, losers[color])
	}
	return losses, from.state, to.state
}
