package vertex

import (
	"fmt"

	"tricolor/solver/internal/show/graphs"
)

func (e *enumeration) trial() graphs.Trial {
	return graphs.Trial{Graph: e.g, Forest: e.forest(), Open: func(v int) []int { return e.open[v].list() }, Uncolored: e.uncolored}
}

// outcome takes an option, notes what follows, and takes it back.
func (e *enumeration) outcome(c *choice, o option) graphs.Outcome {
	start := e.checkpoint()
	defer e.undo(start)
	clash, possible := e.take(c, o)
	out := graphs.Outcome{Colors: o[:len(c.Vertices)], Dead: !possible, Clash: clash}
	for _, n := range e.trail[start.trail:] {
		out.Narrowed = append(out.Narrowed, graphs.Narrowing{Vertex: n.v, Left: n.now.list()})
	}
	return out
}

func (e *enumeration) reportSplit(c *choice, options []option) {
	if !e.g.Run.Observed() {
		return
	}
	e.trial().ShowSplit(*c, func() (reason string, ways []graphs.Outcome) {
		for _, o := range options {
			ways = append(ways, e.outcome(c, o))
		}
		if reason = e.whyChoose(c); e.used < 2 {
			reason += " Colors that nothing has taken yet are interchangeable, so one of them stands for all."
		}
		return reason, ways
	})
}

func (e *enumeration) reportChild(c *choice, child int, o option) {
	if e.g.Run.Observed() {
		e.trial().ShowChild(*c, child, e.outcome(c, o))
	}
}

func (e *enumeration) reportOnly(c *choice, o option) {
	if e.g.Run.Observed() {
		e.trial().ShowOnly(*c, e.outcome(c, o), func() string { return e.g.Names(c.Vertices...) + " is " + places[c.Case] + "." })
	}
}

func (e *enumeration) whyChoose(c *choice) string {
	names := e.g.Names(c.Vertices...)
	if len(c.Vertices) == 2 {
		return fmt.Sprintf("%s are the two forks of a tree with five grandchildren, so try their colors together. "+
			"If they agree, their five neighbors in the tree keep two colors each. If they differ, they also fix the color of %s.",
			names, e.g.Name(e.parent[c.Vertices[0]]))
	}
	return fmt.Sprintf("%s is %s, so try each color that is open to it. That leaves its neighbors at most two.", names, places[c.Case])
}

// places says where each case of a choice lies in the plan.
var places = map[string]string{
	"root": "the root of a tree", "inner": "an inner vertex of the bushy forest",
	"two-forks": "a pair of forks", "center": "the center of a claw", "broom": "the handle of a broom",
}
