package vertex

import (
	"fmt"
	"slices"

	"tricolor/solver/internal/show/graphs"
	"tricolor/solver/internal/show/prose"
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
		if n.now.single() && !slices.Contains(c.Vertices, n.v) {
			out.Forced = append(out.Forced, graphs.Setting{Vertex: n.v, Color: n.now.first()})
		}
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
			reason += " " + interchangeable
		}
		return reason, ways
	})
}

func (e *enumeration) reportChild(c *choice, child int, options []option) {
	if e.g.Run.Observed() {
		e.trial().ShowChild(*c, child, len(options), e.outcome(c, options[child]))
	}
}

func (e *enumeration) reportOnly(c *choice, o option) {
	if e.g.Run.Observed() {
		e.trial().ShowOnly(*c, e.outcome(c, o), func() string {
			return fmt.Sprintf("%s %s. %s", prose.Pick(len(c.Vertices), "It is", "They are"), places[c.Case], interchangeable)
		})
	}
}

func (e *enumeration) reportTested(c *choice, o option, bad int) {
	if e.g.Run.Observed() {
		e.trial().ShowOnly(*c, e.outcome(c, o), func() string {
			return fmt.Sprintf("Its only other color is %s, and following what that forces ends in a clash.", prose.Color(e.g.ColorName(bad)))
		})
	}
}

const interchangeable = "Colors that no vertex has yet are interchangeable, so it is enough to try one of them."

func (e *enumeration) whyChoose(c *choice) string {
	names := e.g.Names(c.Vertices...)
	if len(c.Vertices) == 2 {
		return fmt.Sprintf("Guess the colors of %s together. They are the two forks of a tree: each has two children. "+
			"If they agree, their five neighbors in the tree keep only two colors each. If they differ, they also force the color of %s.",
			names, e.g.Name(e.parent[c.Vertices[0]]))
	}
	return fmt.Sprintf("Guess the color of %s, %s, by trying each that it has left. Every guess takes a color from all its neighbors.", names, places[c.Case])
}

// places says where each case of a choice lies in the plan.
var places = map[string]string{
	"root": "the root of a tree", "inner": "an inner vertex of a tree",
	"two-forks": "the two forks of a tree", "center": "the center of a claw", "broom": "the handle of a broom",
}
