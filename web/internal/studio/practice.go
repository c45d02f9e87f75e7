package studio

import (
	"fmt"
	"slices"

	"tricolor/render"
	"tricolor/solver/problem"
	"tricolor/solver/trace"
	"tricolor/web/internal/document"
	"tricolor/web/internal/editor"
	"tricolor/web/internal/protocol"
	"tricolor/web/internal/shell"
)

// practice is a coloring by hand.
type practice struct {
	// moves has the colors given so far, oldest first, at most one to an item.
	moves        []protocol.Move
	past, future [][]protocol.Move
	// brush is the color that a click gives, or "" to go round the colors.
	brush     string
	marks     render.Marks
	conflicts []problem.Conflict
	colored   int
	advice    *protocol.Advice
	hinting   bool
}

func (s *Studio) beginPractice() {
	s.forgetAnswer()
	s.setMode(trying)
	s.editor.Choose = s.paint
	s.review()
	s.app.Host.Focus("stage")
}

func (s *Studio) handlePractice(in shell.Input) bool {
	p := &s.practice
	if in.Name == "key" {
		focused := document.Indices([]trace.Ref{s.editor.Focus().Ref}, editor.ItemSort(s.Current().Kind))
		if color, ok := editor.ColorOfKey(s.Current(), focused, in.Value); ok && !in.Command {
			s.color(focused[0], color)
			return true
		}
		if in = s.shortcut(in); in.Value == "h" && !in.Command {
			in.Name = "hint"
		}
	}
	switch in.Name {
	case "brush":
		p.brush = in.Value
	case "hint":
		p.hinting = true
		s.showPractice()
	case "take-hint":
		s.takeHint()
	case "start-over":
		s.play(nil)
	case "undo":
		s.replay(&p.past, &p.future)
	case "redo":
		s.replay(&p.future, &p.past)
	default:
		return false
	}
	return true
}

func (s *Studio) paint(t render.Target) {
	in, p := s.Current(), &s.practice
	sort, item := t.Ref.Split()
	switch {
	case sort != editor.ItemSort(in.Kind):
	case p.brush == "":
		s.color(item, editor.NextColor(in, t, p.marks.Values[item]))
	case p.brush == p.marks.Values[item]:
		s.color(item, "")
	case slices.Contains(in.Colors(item), p.brush):
		s.color(item, p.brush)
	default:
		s.app.Notify(p.brush + " is not among the colors of " + in.ItemName(item) + ".")
	}
}

func (s *Studio) color(item int, color string) {
	if in := s.Current(); in.ItemPins()[item] != "" {
		s.app.Notify(in.ItemName(item) + " is pinned.")
		return
	}
	moves := slices.DeleteFunc(slices.Clone(s.practice.moves), func(m protocol.Move) bool { return m.Item == item })
	if color != "" {
		moves = append(moves, protocol.Move{Item: item, Color: color})
	}
	s.play(moves)
}

func (s *Studio) takeHint() {
	advice := s.practice.advice
	switch {
	case advice == nil || advice.Hint == nil:
	case advice.Status == problem.Solved:
		s.color(advice.Hint.Item, advice.Hint.Color)
	default:
		s.color(advice.Hint.Item, "")
	}
	s.app.Host.Focus("hint")
}

func (s *Studio) play(moves []protocol.Move) {
	p := &s.practice
	p.past, p.future, p.moves = append(p.past, p.moves), nil, moves
	s.review()
}

func (s *Studio) replay(from, to *[][]protocol.Move) {
	if last := len(*from) - 1; last >= 0 {
		*to = append(*to, s.practice.moves)
		s.practice.moves, *from = (*from)[last], (*from)[:last]
		s.review()
	}
}

// review flags the conflicts at once, and asks the solver about the rest.
func (s *Studio) review() {
	in, p := s.Current(), &s.practice
	values := make([]string, in.Items())
	for item, color := range in.ItemPins() {
		values[item] = color
	}
	for _, m := range p.moves {
		values[m.Item] = m.Color
	}
	p.marks, p.conflicts = render.Marks{Values: values}, in.Conflicts(values)
	p.colored, p.advice, p.hinting = len(p.moves)+len(in.ItemPins()), nil, false
	for _, conflict := range p.conflicts {
		p.marks.Conflicts = append(p.marks.Conflicts, conflictRefs(in.Kind, conflict)...)
	}
	s.draw(true)
	s.solver().Stop()
	shell.Ask(s.solver(), protocol.Advise, protocol.AdviceRequest{Instance: in, Moves: p.moves}, func(advice protocol.Advice, err error) {
		if err != nil {
			s.app.Fail(err)
			advice.Status = problem.Unknown
		}
		p.advice = &advice
		s.showPractice()
	})
}

func conflictRefs(kind problem.Kind, c problem.Conflict) []trace.Ref {
	var refs []trace.Ref
	for _, item := range c.Items {
		refs = append(refs, editor.ItemRef(kind, item))
	}
	switch {
	case c.Index < 0:
		return refs
	case kind.IsGraph():
		return append(refs, trace.EdgeRef(c.Index))
	}
	return append(refs, trace.ConstraintRef(c.Index))
}

func (s *Studio) showPractice() {
	p := &s.practice
	if p.hinting && p.advice != nil && p.advice.Hint != nil {
		p.marks.Highlight = []trace.Ref{editor.ItemRef(s.Current().Kind, p.advice.Hint.Item)}
		s.draw(true)
	}
	_, outlook := s.outlook()
	if p.hinting {
		outlook = s.hintText()
	} else if len(p.moves) > 0 {
		last := p.moves[len(p.moves)-1]
		outlook = s.Current().ItemName(last.Item) + " is " + last.Color + ". " + outlook
	}
	s.app.Announce(outlook)
}

// outlook says how the coloring stands, as a state for styling and a sentence.
func (s *Studio) outlook() (state, text string) {
	p := &s.practice
	switch {
	case len(p.conflicts) > 0:
		return "conflict", shell.Count(len(p.conflicts), "conflict", "conflicts") + ": " + p.conflicts[0].Text + "."
	case p.colored == s.Current().Items():
		return "done", "You did it: everything is colored, with no conflict."
	case p.advice == nil && s.solver().Busy():
		return "checking", "Checking whether this can be finished…"
	case p.advice == nil || p.advice.Status == problem.Unknown:
		return "unknown", "No conflict so far. Whether it can be finished is unknown."
	case p.advice.Status == problem.Solved:
		return "open", "This can still be finished."
	case p.advice.Hopeless:
		return "stuck", "This cannot be finished, whatever you choose: it is " + verdict(s.Current(), problem.Unsolvable) + "."
	}
	return "stuck", "No conflict yet, but this can no longer be finished."
}

func (s *Studio) hintText() string {
	advice := s.practice.advice
	switch {
	case !s.practice.hinting || advice == nil:
		return ""
	case advice.Hopeless:
		return "No move helps. Solve it, then ask “Why not?” to see the part to blame."
	case advice.Hint == nil:
		return "There is no hint to give."
	}
	name, color := s.Current().ItemName(advice.Hint.Item), advice.Hint.Color
	switch {
	case advice.Status != problem.Solved:
		return fmt.Sprintf("It went wrong when %s took %s. Take that back.", name, color)
	case advice.Forced:
		return fmt.Sprintf("Look at %s: only %s is left for it.", name, color)
	}
	return fmt.Sprintf("Try %s for %s.", color, name)
}

func (s *Studio) practiceModel() shell.Fields {
	const maxBrushes = 16
	if s.mode != trying {
		return nil
	}
	in, p := s.Current(), &s.practice
	state, text := s.outlook()
	palette := document.Palette(in)
	var brushes []shell.Fields
	for _, color := range append([]string{""}, palette[:min(len(palette), maxBrushes)]...) {
		brush := s.swatch(color)
		brush["on"] = color == p.brush
		brushes = append(brushes, brush)
	}
	one, _ := editor.Nouns(in.Kind, editor.ItemSort(in.Kind))
	return shell.Fields{
		"state": state, "outlook": text, "hint": s.hintText(), "brushes": brushes,
		"takeable": p.hinting && p.advice != nil && p.advice.Hint != nil,
		"colored":  p.colored, "items": max(in.Items(), 1), "progress": fmt.Sprintf("%d of %d colored", p.colored, in.Items()),
		"instruction": s.app.Instruct("Click any " + one + " to color it, and again for the next color."),
	}
}
