package coloring

import "slices"

// A wave is all the vertices that a rule applies to at one moment. Removing them
// may make it apply to more, which are the next wave.

// SpareWaves hands out waves of vertices with more colors than neighbors, until
// there are none. For each, remove must push an edit that removes it.
func (g *Graph) SpareWaves(remove func(wave []int) bool) {
	g.waves(g.hasSpareColor, remove)
	g.peeled = len(g.touched)
}

// ForcedWaves hands out waves of vertices with one color left, until there are
// none. For each, remove must push an edit that removes it, or report false.
func (g *Graph) ForcedWaves(remove func(wave []int) bool) bool {
	start, depth := g.peeled, g.Depth()
	possible := g.waves(func(v int) bool { return g.Pin(v) != None }, remove)
	if g.Depth() > depth {
		g.peeled = start // SpareWaves has yet to see these vertices
	}
	return possible
}

func (g *Graph) hasSpareColor(v int) bool { return g.degree[v] < len(g.List(v)) }

// largeWave is the size from which a wave is sorted by vertex number, which
// avoids most of the cache misses in a large graph.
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
		// More waves will follow. Growing these once avoids copying them again and again.
		g.trail, g.touched = slices.Grow(g.trail, g.size), slices.Grow(g.touched, g.size)
	}
	return wave
}

// waves hands out each next wave, until there is none or reduce reports false. A
// wave whose edit is popped will be handed out again.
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
