package coloring

import "tricolor/solver/trace"

// Step is an edit that has been made and not yet taken back.
type Step struct {
	Rule trace.Rule
	Case string
	Edit Edit

	before moment
}

// Push makes an edit, or reports false and changes nothing if it is impossible.
func (g *Graph) Push(rule trace.Rule, subcase string, e Edit) bool {
	g.guard.Enter() // every level of a search makes an edit
	before := g.now()
	if _, ok := g.apply(&e); !ok {
		g.undo(before)
		return false
	}
	g.steps = append(g.steps, Step{rule, subcase, e, before})
	return true
}

// Depth returns how many edits have been pushed and not popped.
func (g *Graph) Depth() int { return len(g.steps) }

// Pop takes back the last edit. If the graph is colored, it colors the vertices
// that come back. The result is valid until the next Push.
func (g *Graph) Pop(colored bool) *Step {
	s := &g.steps[len(g.steps)-1]
	g.steps = g.steps[:len(g.steps)-1]
	g.undo(s.before)
	if colored {
		g.extend(&s.Edit)
	}
	return s
}

// Try makes an edit, calls look if it is possible, and takes it back. With peel, look
// sees the graph without the vertices that then have more colors than neighbors.
func (g *Graph) Try(e *Edit, peel bool, look func()) (why Clash, possible bool) {
	defer g.undo(g.now())
	if why, possible = g.apply(e); !possible {
		return why, false
	}
	if peel {
		for wave := g.nextWave(g.hasSpareColor); len(wave) > 0; wave = g.nextWave(g.hasSpareColor) {
			g.apply(&Edit{Remove: wave})
		}
	}
	look()
	return why, true
}
