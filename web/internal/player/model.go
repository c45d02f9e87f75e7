package player

import (
	"cmp"
	"fmt"
	"strconv"
	"strings"

	"tricolor/solver/measure"
	"tricolor/solver/problem"
	"tricolor/solver/trace"
	"tricolor/web/internal/shell"
)

// Name is the player's section of the model.
func (p *Player) Name() string { return "player" }

// Model returns what the caption, the rule list, the tree and the controls show.
func (p *Player) Model() any {
	if !p.Active() {
		return shell.Fields{"active": false, "wayBack": p.wayBack()}
	}
	summary := p.line.summary
	total := shell.Whole(summary.Steps)
	if !p.line.complete() {
		total += "+"
	}
	return shell.Fields{
		"active": true, "engine": cmp.Or(p.line.run.Engine, problem.Auto), "playing": p.playing, "speed": p.speed, "fine": p.fine,
		"step": p.wanted + 1, "steps": max(summary.Steps, p.wanted+1),
		"position": shell.Whole(p.wanted+1) + " / " + total,
		"atStart":  p.wanted == 0, "atEnd": p.AtEnd(),
		"waiting": p.at != p.wanted, "working": p.line.surveyor().Busy() || p.at != p.wanted && p.line.fetching != nil,
		"partial": p.partial(), "caption": p.caption(), "rules": p.rules(), "tree": p.tree,
		"cost": costOf(p.line.run, summary), "wayBack": p.wayBack(),
	}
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

func (p *Player) caption() shell.Fields {
	if p.at < 0 {
		return shell.Fields{"kicker": "Starting", "title": "Running the solver…"}
	}
	e, d := p.event, p.detail
	kicker, title := p.heading()
	var phases, facts []shell.Fields
	for _, ph := range p.phases() {
		label := strings.ToUpper(string(ph[:1])) + string(ph[1:])
		phases = append(phases, shell.Fields{"value": ph, "label": label, "current": ph == p.shownPhase()})
	}
	for _, f := range d.Facts {
		facts = append(facts, shell.Fields{"name": f.Name, "value": shell.Number(f.Value, 4)})
	}
	return shell.Fields{
		"kind": e.Kind, "kicker": kicker, "title": title, "text": d.Text, "saving": saving(e, d),
		"factor": factor(e), "branches": branchList(d), "facts": facts, "phases": phases,
	}
}

// heading returns the small and the large line above a step's sentence.
func (p *Player) heading() (kicker, title string) {
	e := p.event
	kicker, title = kindNames(e.Kind)
	if source := source(e.Rule); source != "" {
		kicker = source + " · " + kicker
	}
	if e.Case != "" && e.Rule.Lemma() > 0 && title == "" {
		kicker += " · " + strings.ReplaceAll(e.Case, "_", " ")
	}
	if title == "" {
		title = e.Rule.Title()
	}
	if titles := p.options.Titles; p.at >= 0 && p.at < int64(len(titles)) && titles[p.at] != "" {
		title = titles[p.at]
	}
	return kicker, title
}

// kindNames names a kind of step, and gives the title of one that is not
// titled by its rule.
func kindNames(kind trace.Kind) (name, title string) {
	switch kind {
	case trace.Start:
		return "Start", "The problem"
	case trace.Translate:
		return "Translation", ""
	case trace.Plan:
		return "Plan", ""
	case trace.Reduce:
		return "Reduction", ""
	case trace.Split:
		return "Branching", ""
	case trace.Enter:
		return "Search", "Try a branch"
	case trace.Fail:
		return "Search", "Dead end"
	case trace.Found:
		return "Search", "A solution"
	case trace.Lift:
		return "Lifting", "Carry the colors back"
	case trace.Done:
	}
	return "End", "The answer"
}

// source says where in the paper a rule is.
func source(rule trace.Rule) string {
	switch {
	case rule.Lemma() > 0:
		return "Lemma " + strconv.Itoa(rule.Lemma())
	case rule == trace.Corollary3:
		return "Corollary 3"
	case rule == trace.Theorem2:
		return "Theorem 2"
	}
	return ""
}

// saving says how much smaller a step makes the instance.
func saving(e trace.Event, d trace.Detail) string {
	if e.Kind == trace.Reduce && d.State != nil && d.After != nil {
		return shrinkage(d.State, d.After)
	}
	var sizes []string
	for _, b := range d.Branches {
		if !b.Dead {
			sizes = append(sizes, shell.Number(max(e.Size-b.Drop, 0), 2))
		}
	}
	if len(sizes) == 0 || e.Size == 0 || len(sizes) > maxBranches {
		return ""
	}
	return fmt.Sprintf("Size %s → %s", shell.Number(e.Size, 2), strings.Join(sizes, " or "))
}

// shrinkage says what a reduction saved. The paper's measure does not count
// variables of two colors, so some reductions show only in other counts.
func shrinkage(from, to *trace.State) string {
	colors := func(s *trace.State) (n int) {
		for _, node := range s.Nodes {
			n += len(node.Dots)
		}
		return n
	}
	switch before, after := colors(from), colors(to); {
	case to.Size < from.Size:
		return fmt.Sprintf("Size %s → %s, with no branching", shell.Number(from.Size, 2), shell.Number(to.Size, 2))
	case before > 0 && len(to.Nodes) < len(from.Nodes):
		return fmt.Sprintf("Variables %s → %s, with no branching", shell.Whole(len(from.Nodes)), shell.Whole(len(to.Nodes)))
	case after < before:
		return fmt.Sprintf("Open colors %s → %s, with no branching", shell.Whole(before), shell.Whole(after))
	}
	return ""
}

func factor(e trace.Event) string {
	if e.Kind != trace.Split || e.Factor == 0 {
		return ""
	}
	text := "Work factor " + shell.Number(e.Factor, 4)
	switch {
	case e.Rule < trace.Lemma8 || e.Rule > trace.Lemma19:
		return text
	case measure.WithinLambda(e.Factor):
		return text + " ≤\u00a0" + shell.Number(measure.Lambda, 4)
	}
	return text + " >\u00a0" + shell.Number(measure.Lambda, 4)
}

const maxBranches = 12

func branchList(d trace.Detail) []shell.Fields {
	var list []shell.Fields
	for i, b := range d.Branches {
		if i == maxBranches {
			return append(list, shell.Fields{"text": "and " + shell.Whole(len(d.Branches)-i) + " more"})
		}
		outcome := "−" + shell.Number(b.Drop, 2)
		if b.Dead {
			outcome = "fails at once"
		}
		list = append(list, shell.Fields{"text": b.Text, "outcome": outcome, "dead": b.Dead})
	}
	return list
}

func (p *Player) rules() []shell.Fields {
	var list []shell.Fields
	for _, use := range p.line.summary.Rules {
		number := ""
		if n := use.Rule.Lemma(); n > 0 {
			number = strconv.Itoa(n)
		}
		list = append(list, shell.Fields{
			"number": number, "title": use.Rule.Title(), "count": "×" + shell.Whole(use.Count), "step": use.First + 1,
			"current": use.Rule == p.event.Rule, "ahead": use.First > p.at,
		})
	}
	return list
}

// spoken is the step as a screen reader says it.
func (p *Player) spoken() string {
	kicker, title := p.heading()
	parts := []string{"Step " + shell.Whole(p.at+1), kicker, title, p.detail.Text, saving(p.event, p.detail), factor(p.event)}
	var spoken []string
	for _, part := range parts {
		if part != "" {
			spoken = append(spoken, strings.TrimSuffix(part, ".")+".")
		}
	}
	return strings.Join(spoken, " ")
}
