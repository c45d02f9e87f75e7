package player

import (
	"cmp"
	"slices"
	"strings"

	"tricolor/solver/trace"
	"tricolor/web/internal/glossary"
	"tricolor/web/internal/protocol"
	"tricolor/web/internal/rich"
	"tricolor/web/internal/shell"
)

func (p *Player) caption() shell.Fields {
	if p.at < 0 {
		return shell.Fields{"source": rich.Prose("Starting"), "title": "Running the solver…"}
	}
	e, d := p.event, p.detail
	h := p.heading()
	var phases, facts []shell.Fields
	for _, ph := range p.phases() {
		label := strings.ToUpper(string(ph[:1])) + string(ph[1:])
		phases = append(phases, shell.Fields{"value": ph, "label": label, "current": ph == p.shownPhase()})
	}
	for _, f := range d.Facts {
		facts = append(facts, shell.Fields{"name": f.Name, "value": shell.Number(f.Value, 4)})
	}
	return shell.Fields{
		"kind": e.Kind, "kicker": h.kicker, "source": rich.Prose(h.kicker), "title": h.title, "term": h.term,
		"novel": p.novel() && e.Kind != trace.Done, "text": d.Text, "sentence": p.tied(d.Text, d.Mentions),
		"saving": rich.Prose(p.saving()), "factor": rich.Prose(p.factor()),
		"branches": p.branchList(), "facts": facts, "phases": phases,
	}
}

// tied makes chips of the names in a sentence.
func (p *Player) tied(text string, mentions []trace.Mention) []rich.Span {
	return rich.Caption(p.app.Stage, p.board, text, mentions)
}

// colorMentions gives each name of a colored vertex or edge that color, for its chip.
func colorMentions(mentions []trace.Mention, s *trace.State) {
	for i, m := range mentions {
		if m.Color != "" || s == nil {
			continue
		}
		if j := slices.IndexFunc(s.Nodes, func(n trace.Node) bool { return n.ID == m.Node }); j >= 0 && len(s.Nodes[j].Dots) == 0 {
			mentions[i].Color = s.Nodes[j].Color
		}
		if j := slices.IndexFunc(s.Links, func(l trace.Link) bool { return l.ID == m.Link }); j >= 0 && m.Link != "" {
			mentions[i].Color = s.Links[j].Color
		}
	}
}

// heading is the small and the large line above a step's sentence, and the ID of
// the definition that explains the step.
type heading struct{ kicker, title, term string }

func (p *Player) heading() heading {
	e := p.event
	h := wordsFor(e.Kind, p.proof())
	if own, ok := learningWords(e); ok {
		h = own
	}
	if source := glossary.Source(e.Rule); source != "" {
		h.kicker = source + " · " + h.kicker
	}
	if _, defined := glossary.ByID(e.Rule.String()); defined && (h.title == "" || e.Kind != trace.Enter && protocol.IdeaOf(e).Rule != trace.NoRule) {
		h.term = e.Rule.String()
	}
	h.title = cmp.Or(h.title, e.Rule.Title())
	if titles := p.options.Titles; p.at >= 0 && p.at < int64(len(titles)) && titles[p.at] != "" {
		h.title = titles[p.at]
	}
	return h
}

// wordsFor heads a kind of step. It gives no title to one that is titled by its rule.
func wordsFor(kind trace.Kind, proof bool) heading {
	if proof {
		return heading{kicker: "Proof", title: map[trace.Kind]string{
			trace.Start: "The claim", trace.Enter: "A case", trace.Fail: "A clash", trace.Done: "The conclusion",
		}[kind]}
	}
	switch kind {
	case trace.Start:
		return heading{"Start", "The problem", ""}
	case trace.Translate:
		return heading{"Translation", "", ""}
	case trace.Plan:
		return heading{"Plan", "", ""}
	case trace.Reduce:
		return heading{"Reduction", "", "reduction"}
	case trace.Split:
		return heading{"Branching", "", "branching"}
	case trace.Enter:
		return heading{"Search", "Try a branch", "branching"}
	case trace.Fail:
		return heading{"Search", "Dead end", "dead-end"}
	case trace.Found:
		return heading{"Search", "A solution", "search-tree"}
	case trace.Lift:
		return heading{"Lifting", "Carry the colors back", "lifting"}
	case trace.Done:
	}
	return heading{"End", "The answer", ""}
}

const maxBranches = 12

func (p *Player) branchList() []shell.Fields {
	var list []shell.Fields
	for i, b := range p.detail.Branches {
		if i == maxBranches {
			return append(list, shell.Fields{"text": rich.Prose("and " + shell.Whole(len(p.detail.Branches)-i) + " more")})
		}
		list = append(list, shell.Fields{"text": p.tied(b.Text, p.detail.MentionsIn(i)), "outcome": outcome(p.event, b), "dead": b.Dead})
	}
	return list
}

// spoken is the step as a screen reader says it.
func (p *Player) spoken() string {
	h := p.heading()
	parts := []string{"Step " + shell.Whole(p.at+1), h.kicker, h.title, p.detail.Text, p.saving(), p.factor()}
	var spoken []string
	for _, part := range parts {
		if part != "" {
			spoken = append(spoken, strings.TrimSuffix(part, ".")+".")
		}
	}
	return strings.Join(spoken, " ")
}
