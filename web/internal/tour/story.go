package tour

import (
	"cmp"
	"context"
	"fmt"
	"strings"

	"tricolor/render"
	"tricolor/solver"
	"tricolor/solver/problem"
	"tricolor/solver/trace"
	"tricolor/web/internal/protocol"
)

// Story is the part of a real run that a Case shows.
type Story struct {
	Run    protocol.Run
	Board  render.Options
	Steps  []Step
	Result *problem.Result
}

// Step is a step of a run, or one view of such a step.
type Step struct {
	trace.Event
	trace.Detail
	Title string
}

// Tell runs the solver, and keeps the start and the steps that the shots pick.
// It is an error if the run has no step for some shot.
func (c Case) Tell() (*Story, error) {
	in, board, err := c.Build()
	if err != nil {
		return nil, err
	}
	s := &Story{Run: protocol.Run{Instance: in, Engine: c.Engine, Seed: c.Seed, First: c.First}, Board: board}
	taken := 0
	observe := func(e trace.Event, describe func() trace.Detail) {
		switch {
		case e.Kind == trace.Start:
			start := Step{e, describe(), c.Label}
			start.Detail = reworded(start.Detail, c.Intro)
			s.Steps = append(s.Steps, start)
		case len(c.Shots) == 0:
			s.Steps = append(s.Steps, Step{Event: e, Detail: describe()})
		case taken == len(c.Shots):
		case c.Shots[taken].fits(e):
			s.Steps = append(s.Steps, c.Shots[taken].views(e, describe(), board.Context)...)
			taken++
		case taken > 0 && c.Shots[taken-1].Repeat && c.Shots[taken-1].fits(e):
			s.Steps = append(s.Steps, c.Shots[taken-1].views(e, describe(), board.Context)...)
		}
	}
	opts := solver.Options{Engine: cmp.Or(c.Engine, problem.Paper), Seed: c.Seed, First: c.First, Observer: observe}
	if s.Result, err = solver.Solve(context.Background(), in, opts); err != nil {
		return nil, err
	}
	if taken < len(c.Shots) {
		return nil, fmt.Errorf("the solver’s run has no step “%s”, which the figure is about", c.Shots[taken].Show)
	}
	s.Run.Engine = opts.Engine
	return s, nil
}

func (shot Shot) fits(e trace.Event) bool {
	return strings.HasPrefix(fmt.Sprintf("%s %s %s ", e.Kind, e.Rule, e.Case), shot.Show+" ")
}

// reworded gives a step a written caption, if there is one. The player finds the names in it.
func reworded(d trace.Detail, text string) trace.Detail {
	if text != "" {
		d.Text, d.Mentions = text, nil
	}
	return d
}

// views spreads one step over several: what the rule matched, each child of a
// branching by itself, and the result.
func (shot Shot) views(e trace.Event, d trace.Detail, around []trace.Ref) []Step {
	d = reworded(d, shot.Say)
	if shot.Choices {
		d.After = nil
	}
	if shot.Outcome == "" {
		return []Step{{e, d, shot.Title}}
	}
	lit := Step{e, trace.Detail{Text: d.Text, Mentions: d.Mentions, State: d.State}, shot.Title}
	lit.Factor = 0
	views := []Step{lit}
	for i, b := range d.Branches {
		enter := trace.Event{Kind: trace.Enter, Rule: e.Rule, Case: e.Case, Size: e.Size, Child: i, Node: e.Node}
		remark := ""
		if i < len(shot.Branches) {
			remark = shot.Branches[i]
		}
		detail := trace.Detail{Text: describeBranch(d.State, b, remark), State: b.State, After: b.After}
		views = append(views, Step{enter, detail, fmt.Sprintf("Branch %d of %d", i+1, len(d.Branches))})
	}
	if d = reworded(d, shot.Outcome); len(d.Branches) == 0 {
		return append(views, Step{e, d, "The result"})
	}
	for i := range d.Branches {
		b := &d.Branches[i]
		if shot.Choices {
			b.State, b.After = onlyChoices(b.State), nil
		}
		if shot.Crop {
			b.State, b.After = crop(b.State, around), crop(b.After, around)
		}
	}
	if shot.Crop {
		d.State = crop(d.State, around)
	}
	return append(views, Step{e, d, "Side by side"})
}

// window packs the steps for the player.
func (s *Story) window() (w protocol.Window, titles []string) {
	w.PreviousSplit, w.NextSplit = -1, -1
	w.Summary = protocol.Summary{Steps: int64(len(s.Steps)), Result: s.Result}
	for _, step := range s.Steps {
		data := protocol.EncodeDetail(step.Detail)
		w.Steps = append(w.Steps, protocol.Step{Event: step.Event, Start: len(w.Bytes), End: len(w.Bytes) + len(data)})
		w.Bytes, titles = append(w.Bytes, data...), append(titles, step.Title)
	}
	return w, titles
}
