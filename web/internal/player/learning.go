package player

import (
	"tricolor/solver/problem"
	"tricolor/solver/trace"
	"tricolor/web/internal/protocol"
	"tricolor/web/internal/shell"
)

// The learning search has no branchings. It guesses one color at a time, and after a
// dead end goes on higher up, so its dead ends are not the leaves of its tree.

// learningWords heads the steps that only the learning search takes.
func learningWords(e trace.Event) (heading, bool) {
	switch {
	case e.Rule == trace.Guess, e.Rule == trace.Walk, e.Rule == trace.Backjump, e.Rule == trace.Restart:
		return heading{kicker: "Search"}, true
	case e.Rule == trace.Forced && e.Case == "learned":
		return heading{kicker: "Reduction", title: "Forced by a learned rule"}, true
	case e.Rule == trace.Forced && (e.Case == "given" || e.Case == "derived"):
		return heading{kicker: "Reduction", title: "A forced choice"}, true
	}
	return heading{}, false
}

func uses(summary protocol.Summary, idea protocol.Idea) int64 {
	for _, use := range summary.Ideas {
		if use.Idea == idea {
			return use.Count
		}
	}
	return 0
}

// learningCost counts the guesses and dead ends of a run in which the learning search
// takes part, and is nil for any other. No bound is about these.
func learningCost(run protocol.Run, summary protocol.Summary) shell.Fields {
	guesses := uses(summary, protocol.Idea{Rule: trace.Guess})
	if guesses == 0 && run.Engine != problem.Learn {
		return nil
	}
	if run.Engine != problem.Learn {
		note := "These guesses are not the paper’s, so its bound holds only up to a constant factor."
		if chained(run.Instance) {
			note = unbounded
		}
		return shell.Fields{"leaves": shell.Count(summary.Stats.AllLeaves, "leaf", "leaves") + extent(summary), "counted": note}
	}
	ends := uses(summary, protocol.Idea{Kind: trace.Fail})
	return shell.Fields{
		"leaves":  shell.Count(guesses, "guess", "guesses") + " and " + shell.Count(ends, "dead end", "dead ends") + extent(summary),
		"counted": "Each node below the top is a guess. The paper’s bounds are not about this search.",
	}
}

func extent(summary protocol.Summary) string {
	if summary.Result == nil {
		return " so far"
	}
	return " in all"
}
