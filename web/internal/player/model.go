package player

import (
	"cmp"

	"tricolor/solver/problem"
	"tricolor/web/internal/shell"
)

// Name is the player's section of the model.
func (p *Player) Name() string { return "player" }

// Model returns what the caption, the outline, the tree and the controls show.
func (p *Player) Model() any {
	if !p.Active() {
		return shell.Fields{"active": false, "wayBack": p.wayBack()}
	}
	summary := p.line.summary
	total := shell.Whole(summary.Steps)
	if !p.line.complete() {
		total += "+"
	}
	model := shell.Fields{
		"active": true, "playing": p.playing, "speed": p.speed, "fine": p.fine, "excerpt": p.options.Excerpt != nil,
		"step": p.wanted + 1, "steps": max(summary.Steps, p.wanted+1),
		"position": shell.Whole(p.wanted+1) + " / " + total,
		"atStart":  p.wanted == 0, "atEnd": p.AtEnd(), "nothingNew": p.nextIdea() < 0,
		"waiting": p.at != p.wanted, "working": p.line.surveyor().Busy() || p.at != p.wanted && p.line.fetching != nil,
		"partial": p.partial(), "caption": p.caption(), "outline": p.outline(), "tree": p.tree, "wayBack": p.wayBack(), "captioned": p.captioned,
	}
	model["hasCloseUp"], model["closeUp"] = p.app.Stage.CloseUp()
	if !p.proof() {
		model["engine"], model["cost"] = cmp.Or(p.line.run.Engine, problem.Auto), costOf(p.line.run, summary, p.tree)
	}
	return model
}

// partial says so when not all of the run is on show.
func (p *Player) partial() string {
	steps := shell.Whole(p.line.summary.Steps)
	switch {
	case p.at != p.wanted && p.line.reached > 0:
		return "Running the solver again to get there: now at step " + shell.Whole(p.line.reached) + "."
	case p.line.complete() || p.at < 0:
		return ""
	case p.line.surveyor().Busy():
		return "This is only the start of a long run: " + steps + " steps so far, and still counting."
	}
	return "This is only the start of a long run: counting stopped at " + steps + " steps."
}

// proof reports whether the run is a proof for people to follow, and no algorithm's.
func (p *Player) proof() bool { return p.Active() && p.line.run.Proof }
