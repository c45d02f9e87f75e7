package player

import (
	"strconv"

	"tricolor/web/internal/glossary"
	"tricolor/web/internal/protocol"
	"tricolor/web/internal/shell"
)

// outline lists the phases of the run, each with the ideas that first appear in it.
func (p *Player) outline() []shell.Fields {
	summary := p.line.summary
	var list []shell.Fields
	for i, ph := range summary.Phases {
		end, open := summary.Steps, !p.line.complete()
		if i+1 < len(summary.Phases) {
			end, open = summary.Phases[i+1].First, false
		}
		row := shell.Fields{"title": phaseTitle(ph, p.proof()), "step": ph.First + 1, "steps": stepRange(ph.First, end, open), "ahead": ph.First > p.at}
		if ph.First <= p.at && (p.at < end || open) {
			row["current"] = "step"
		}
		if ph.Stage < protocol.Lifting { // the later ones have one idea each, which their titles name
			row["ideas"] = p.ideas(ph.First, end)
		}
		list = append(list, row)
	}
	return list
}

func phaseTitle(ph protocol.Phase, proof bool) string {
	switch searching := ph.Stage == protocol.Searching; {
	case proof && searching:
		return "Case " + strconv.Itoa(max(ph.Branch, 1))
	case proof && ph.Stage == protocol.Answering:
		return "The conclusion"
	case proof:
		return "Fix and force colors"
	case searching && ph.Branch > 0:
		return "Go back: branch " + strconv.Itoa(ph.Branch)
	}
	return [...]string{"Get ready", "Make a plan", "Guess and simplify", "Carry the colors back", "The answer"}[ph.Stage]
}

// stepRange writes the steps from first up to end, counted from 1.
func stepRange(first, end int64, open bool) string {
	switch {
	case open:
		return "steps " + shell.Whole(first+1) + "–…"
	case end == first+1:
		return "step " + shell.Whole(end)
	}
	return "steps " + shell.Whole(first+1) + "–" + shell.Whole(end)
}

func (p *Player) ideas(first, end int64) []shell.Fields {
	var list []shell.Fields
	for _, use := range p.line.summary.Ideas {
		if use.First < first || use.First >= end {
			continue
		}
		title := use.Rule.Title()
		if use.Kind != "" {
			title = wordsFor(use.Kind, p.proof()).title
		}
		list = append(list, shell.Fields{
			"source": glossary.Source(use.Rule), "title": title, "count": "×" + shell.Whole(use.Count), "step": use.First + 1,
			"current": use.Idea == protocol.IdeaOf(p.event), "ahead": use.First > p.at,
		})
	}
	return list
}

// nextIdea returns the first step after the wanted one that has a new idea, or -1 if none is known.
func (p *Player) nextIdea() int64 {
	for _, use := range p.line.summary.Ideas {
		if use.First > p.wanted {
			return use.First
		}
	}
	return -1
}

// novel reports whether the step on show is the first with its idea.
func (p *Player) novel() bool {
	for _, use := range p.line.summary.Ideas {
		if use.First == p.at {
			return true
		}
	}
	return false
}
