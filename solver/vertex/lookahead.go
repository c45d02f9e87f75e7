package vertex

import (
	"fmt"
	"slices"

	"tricolor/solver/internal/show/graphs"
	"tricolor/solver/trace"
)

// An early guess can doom the vertices that have two colors left, for example by
// leaving an odd cycle the same two. Lemma 2 finds that only once all choices are
// made, and so the search would try every later choice in vain. A search that runs
// long therefore begins again, and this time tests those vertices after each guess.
// That only takes colors away, so the plan's bound stands.

// enumerate colors the graph by trying the colorings of the plan's choices.
func (p *plan) enumerate() (colored bool) {
	// An easy graph needs fewer nodes than this, and is spared the tests.
	budget := int64(100 + len(p.vertices)/2)
	if p.g.Run.Within(budget, func() { colored = p.newEnumeration().search() }) || colored {
		return colored
	}
	p.g.Run.Count(trace.Restart)
	graphs.Show(p.g, trace.Plan, trace.Restart, "", func() graphs.Report {
		return graphs.Report{Forest: p.forest(), Text: fmt.Sprintf("All guesses are taken back, since %d branches have brought no answer. The same plan begins again, "+
			"and now looks ahead: when a vertex is down to two colors, each is tested for a clash at once.", budget)}
	})
	e := p.newEnumeration()
	e.lookingAhead = true
	return e.search()
}

// lookAhead tests both colors of each vertex that has just come down to two. If one
// forces a clash, the vertex takes the other. It reports false if that clashes too.
func (e *enumeration) lookAhead() bool {
	c := &choice{Vertices: make([]int, 1), Rule: trace.LookAhead}
	for ; e.nextTested < len(e.trail); e.nextTested++ {
		v := e.trail[e.nextTested].v
		if e.colored(v) {
			continue
		}
		c.Vertices[0] = v
		colors := e.open[v].list()
		bad := slices.IndexFunc(colors, func(color int) bool { return e.clashes(c, option{color}) })
		if bad < 0 {
			continue
		}
		other := option{colors[1-bad]}
		e.g.Run.Count(trace.LookAhead)
		e.reportTested(c, other, colors[bad])
		if _, possible := e.take(c, other); !possible {
			return false
		}
	}
	return true
}

func (e *enumeration) clashes(c *choice, o option) bool {
	defer e.undo(e.checkpoint())
	_, possible := e.take(c, o)
	return !possible
}
