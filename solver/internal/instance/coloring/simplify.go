package coloring

import (
	"fmt"
	"slices"

	"tricolor/solver/internal/show/prose"
	"tricolor/solver/trace"
)

// Simplified removes what is trivially colorable, and gives each connected part
// of the rest to solve. If the run asks for another rule first, solve gets the
// graph as it is.
func (g *Graph) Simplified(solve Solver) bool {
	if g.postponed() {
		return solve(g)
	}
	depth := g.Depth()
	g.Peel()
	colored := g.EachPart(solve)
	g.Unwind(depth, colored)
	return colored
}

// Propagated is Simplified, after every vertex with one color left has taken it.
// That shortens the lists of other vertices.
func (g *Graph) Propagated(solve Solver) bool {
	if g.Plain() || g.postponed() {
		return g.Simplified(solve)
	}
	depth := g.Depth()
	colored := g.force() && g.Simplified(solve)
	g.Unwind(depth, colored)
	return colored
}

func (g *Graph) postponed() bool {
	first := g.Run.First
	return g.size > 0 && first != trace.NoRule && first != trace.LowDegree && first != trace.Forced && first != trace.Components
}

func (g *Graph) hasSpareColor(v int) bool { return g.degree[v] < len(g.List(v)) }

// largeWave is the size from which a wave is put in the order of memory, which
// spares a large graph most of its cache misses.
const largeWave = 1024

// nextWave returns the vertices, touched since the last wave, that are wanted.
func (g *Graph) nextWave(wanted func(v int) bool) []int {
	var wave []int
	g.clock++
	for _, v := range g.touched[g.peeled:] {
		if g.alive[v] && g.stamp[v] != g.clock && wanted(v) {
			g.stamp[v] = g.clock
			wave = append(wave, v)
		}
	}
	g.peeled = len(g.touched)
	if len(wave) >= max(largeWave, g.Len()/64) {
		wave = wave[:0]
		for v, stamp := range g.stamp {
			if stamp == g.clock {
				wave = append(wave, v)
			}
		}
		// More will follow, and a long trail is dear to move.
		g.trail, g.touched = slices.Grow(g.trail, g.size), slices.Grow(g.touched, g.size)
	}
	return wave
}

// waves hands out each next wave, until there is none or reduce reports false. A
// wave that is unwound is due again.
func (g *Graph) waves(wanted func(v int) bool, reduce func(wave []int) bool) bool {
	for {
		start := g.peeled
		wave := g.nextWave(wanted)
		if len(wave) == 0 {
			g.peeled = start
			return true
		}
		if !reduce(wave) {
			g.peeled = start
			return false
		}
		g.steps[len(g.steps)-1].before.peeled = start
	}
}

// Peel removes vertices with more colors than neighbors, until there are none.
// Unwind puts them back.
func (g *Graph) Peel() {
	g.waves(g.hasSpareColor, func(wave []int) bool {
		for range wave {
			g.Run.Count(trace.LowDegree)
		}
		return g.Reduce(trace.LowDegree, "", Edit{Remove: wave}, func() string {
			n, few := len(wave), "at most two neighbors"
			switch {
			case g.asEdges:
				few = "at most two neighboring edges"
			case !g.Plain():
				few = "more colors than neighbors"
			}
			return fmt.Sprintf("%s %s %s, so a color will be left for %s whatever the rest takes. Set %[4]s aside.",
				g.Names(wave...), prose.Pick(n, "has", "each have"), few, prose.Pick(n, "it", "them"))
		})
	})
	g.peeled = len(g.touched)
}

// force reports false if two neighbors are left with the same single color.
func (g *Graph) force() bool {
	start, depth := g.peeled, g.Depth()
	possible := g.waves(func(v int) bool { return g.Pin(v) != None }, func(wave []int) bool {
		for range wave {
			g.Run.Count(trace.Forced)
		}
		return g.Reduce(trace.Forced, "", Edit{Remove: wave, Forced: true}, func() string {
			if len(wave) == 1 {
				return fmt.Sprintf("%s can only be %s, so its neighbors lose that color.", g.Name(wave[0]), g.ColorName(g.Pin(wave[0])))
			}
			return g.Names(wave...) + " have one color each. They take it, and their neighbors lose it."
		})
	})
	if g.Depth() > depth {
		g.peeled = start // peeling has yet to see these vertices
	}
	return possible
}

// EachPart gives solve each connected part, smallest first, as a graph with no
// removed vertices.
func (g *Graph) EachPart(solve Solver) bool {
	if g.size == 0 {
		if g.Run.Observed() {
			g.Emit(trace.Found, trace.NoRule, "", func() trace.Detail {
				return trace.Detail{Text: "Nothing is left to color.", State: g.Picture().State}
			})
		}
		return true
	}
	parts := g.components()
	if len(parts) == 1 && g.size == g.Len() {
		return solve(g)
	}
	if len(parts) > 1 {
		g.Run.Count(trace.Components)
	}
	subs := make([]*Graph, len(parts))
	for i, part := range parts {
		subs[i] = g.Sub(part)
		if len(parts) > 1 && g.Run.Observed() {
			g.showPart(subs, i)
		}
		if g.Run.Stopped() || !solve(subs[i]) {
			return false
		}
	}
	for _, sub := range subs {
		g.Adopt(sub)
	}
	if len(parts) > 1 {
		g.Emit(trace.Lift, trace.Components, "", func() trace.Detail {
			text := fmt.Sprintf("All %d parts are colored, and nothing joins them, so their colorings fit together.", len(parts))
			return trace.Detail{Text: text, State: subs[len(subs)-1].Picture().State, After: g.Picture().State}
		})
	}
	return true
}

func (g *Graph) showPart(subs []*Graph, i int) {
	g.Emit(trace.Reduce, trace.Components, "", func() trace.Detail {
		p := g.Picture()
		for _, done := range subs[:i] {
			for j, v := range done.origin {
				p.Paint(v, done.Color[j])
			}
		}
		p.MarkWithEdges(trace.Matched, subs[i].origin...)
		text := fmt.Sprintf("The graph falls into %d parts that can be colored separately. Part %d is %s.",
			len(subs), i+1, g.Names(subs[i].origin...))
		return trace.Detail{Text: text, State: p.State, After: subs[i].Picture().State}
	})
}

// components lists the vertices of each connected part, in order.
func (g *Graph) components() [][]int {
	g.clock++
	var parts [][]int
	queue := make([]int, 0, g.size)
	for root, alive := range g.alive {
		if !alive || g.stamp[root] == g.clock {
			continue
		}
		start := len(queue)
		g.stamp[root] = g.clock
		queue = append(queue, root)
		for i := start; i < len(queue); i++ {
			g.slot[queue[i]] = len(parts)
			for w := range g.Neighbors(queue[i]) {
				if g.stamp[w] != g.clock {
					g.stamp[w] = g.clock
					queue = append(queue, w)
				}
			}
		}
		parts = append(parts, queue[start:start:len(queue)])
	}
	for v, alive := range g.alive {
		if alive {
			parts[g.slot[v]] = append(parts[g.slot[v]], v)
		}
	}
	slices.SortStableFunc(parts, func(a, b []int) int { return len(a) - len(b) })
	return parts
}
