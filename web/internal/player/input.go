package player

import (
	"slices"
	"strconv"

	"tricolor/web/internal/shell"
)

func speeds() []float64 { return []float64{0.5, 1, 2, 4, 16} }

// Handle takes the inputs of the player's controls and keys, and drags.
func (p *Player) Handle(in shell.Input) bool {
	if !p.Active() {
		return false
	}
	switch in.Name {
	case "key":
		return !in.Command && p.command(commandOf(in))
	case "player":
		return p.command(in.Value)
	case "seek":
		if step, err := strconv.ParseInt(in.Value, 10, 64); err == nil {
			p.jump(step - 1)
		}
	case "speed":
		if speed, err := strconv.ParseFloat(in.Value, 64); err == nil && slices.Contains(speeds(), speed) {
			p.speed = speed
		}
	case "screen":
		p.askForLegend()
		return false
	case "point":
		p.held = in.Value != ""
	case "term":
		p.playing = p.playing && in.Value == ""
	case "captioned":
		p.captioned = in.Value == "true"
	case "fine":
		p.fine = in.Value == "true"
	case "phase":
		if next := phase(in.Value); next != branches || p.hasBranches() {
			p.playing = false
			p.turnTo(next)
		}
	default:
		return p.move(in)
	}
	return true
}

// commandOf maps keys to commands. Clickers send Page Down and Page Up, or
// arrows, and their blank-screen button sends a full stop or B.
func commandOf(in shell.Input) string {
	branch := ""
	if in.Shift {
		branch = "-split"
	}
	switch in.Value {
	case "ArrowRight", "ArrowDown", "PageDown":
		return "next" + branch
	case "ArrowLeft", "ArrowUp", "PageUp":
		return "previous" + branch
	case " ", "k", ".":
		return "toggle"
	case "b":
		return "flip"
	case "c":
		return "close-up"
	case "/":
		return "legend"
	case "i":
		return "next-idea"
	case "Home":
		return "first"
	case "End":
		return "last"
	case ">":
		return "faster"
	case "<":
		return "slower"
	}
	return ""
}

func (p *Player) command(name string) bool {
	switch name {
	case "toggle":
		if p.playing = !p.playing; p.playing && p.AtEnd() {
			p.GoTo(0)
		}
		p.finishing, p.held = false, false
	case "next":
		p.next()
	case "previous":
		p.jump(p.wanted - 1)
	case "next-split":
		p.jump(p.line.split(p.wanted, 1))
	case "previous-split":
		p.jump(p.line.split(p.wanted, -1))
	case "next-idea":
		if step := p.nextIdea(); step >= 0 {
			p.jump(step)
		}
	case "first":
		p.jump(0)
	case "last":
		p.jump(p.line.summary.Steps - 1)
	case "close-up":
		_, shown := p.app.Stage.CloseUp()
		p.app.Stage.ShowCloseUp(!shown)
	case "legend":
		p.playing = false
		p.app.SetDialog("legend")
		p.publishLegend()
	case "flip":
		p.flip()
	case "faster":
		p.speed = speeds()[min(slices.Index(speeds(), p.speed)+1, len(speeds())-1)]
	case "slower":
		p.speed = speeds()[max(slices.Index(speeds(), p.speed)-1, 0)]
	case "stop":
		p.playing, p.wanted = false, max(p.at, 0)
		p.line.close()
	default:
		return false
	}
	return true
}

func (p *Player) jump(step int64) {
	p.playing = false
	p.GoTo(step)
}

// next applies a step that rests before its change, and otherwise moves on.
func (p *Player) next() {
	if p.playing = false; p.unfinished() && !p.finishing && p.at == p.wanted {
		p.turnTo(p.lastPhase())
		return
	}
	p.GoTo(p.wanted + 1)
}

// flip goes round the phases of the step on show.
func (p *Player) flip() {
	p.playing = false
	if phases := p.phases(); len(phases) > 0 {
		p.turnTo(phases[(slices.Index(phases, p.shownPhase())+1)%len(phases)])
	}
}

// phases lists the different pictures of the step on show, if it has several.
func (p *Player) phases() []phase {
	switch {
	case p.hasBranches():
		return []phase{before, branches}
	case p.detail.After != nil && p.detail.State != nil:
		return []phase{before, after}
	}
	return nil
}

// shownPhase is the phase, given that a step with no change looks the same after as before.
func (p *Player) shownPhase() phase {
	if p.phase == after && p.detail.After == nil {
		return before
	}
	return p.phase
}
