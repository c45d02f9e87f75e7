package record

import (
	"slices"

	"tricolor/solver/trace"
	"tricolor/web/internal/protocol"
)

// maxBranchPhases bounds the branches that get a phase each. The last takes in all later ones.
const maxBranchPhases = 6

// countIdea adds a step to a run's ideas. Going into a branch is no further use of its rule.
func countIdea(ideas []protocol.IdeaUse, step int64, e trace.Event) []protocol.IdeaUse {
	idea := protocol.IdeaOf(e)
	i := slices.IndexFunc(ideas, func(use protocol.IdeaUse) bool { return use.Idea == idea })
	switch {
	case e.Kind == trace.Start:
	case i < 0:
		return append(ideas, protocol.IdeaUse{Idea: idea, Count: 1, First: step})
	case e.Kind != trace.Enter || e.Rule == trace.Corollary3 || e.Rule == trace.Guess: // those come with no branching
		ideas[i].Count++
	}
	return ideas
}

// extend adds a step to a run's phases.
func extend(phases []protocol.Phase, step int64, e trace.Event) []protocol.Phase {
	if len(phases) == 0 {
		return []protocol.Phase{{First: step}}
	}
	// Only the last colors to come back are a phase: here a part was done, and the run goes on.
	if phases[len(phases)-1].Stage == protocol.Lifting && e.Kind != trace.Lift && e.Kind != trace.Done {
		phases = phases[:len(phases)-1]
	}
	last := phases[len(phases)-1]
	next := protocol.Phase{Stage: max(last.Stage, stageOf(e, last.Stage)), Branch: last.Branch, First: step}
	if e.Kind == trace.Enter && e.Parent == 1 && e.Child > 0 && e.Child < maxBranchPhases {
		next.Branch = max(next.Branch, e.Child+1)
	}
	if next.Stage == last.Stage && next.Branch == last.Branch {
		return phases
	}
	return append(phases, next)
}

// stageOf returns the earliest stage to which a step can belong.
func stageOf(e trace.Event, now protocol.Stage) protocol.Stage {
	switch {
	case e.Kind == trace.Done:
		return protocol.Answering
	case e.Kind == trace.Lift:
		return protocol.Lifting
	case e.Kind == trace.Plan:
		return protocol.Planning
	case e.Kind == trace.Split, e.Kind == trace.Enter, now == protocol.Planning:
		return protocol.Searching
	}
	return protocol.Preparing
}
