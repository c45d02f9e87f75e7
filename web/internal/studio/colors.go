package studio

import (
	"strconv"
	"strings"

	"tricolor/solver/problem"
	"tricolor/solver/trace"
	"tricolor/web/internal/document"
	"tricolor/web/internal/protocol"
	"tricolor/web/internal/shell"
)

// stepper describes the control for the number of colors. It is nil for a problem that has none.
func stepper(in *problem.Instance) shell.Fields {
	if !counted(in) {
		return nil
	}
	k := in.PaletteSize()
	return shell.Fields{"count": k, "fewer": k - 1, "more": k + 1, "least": k == 1, "most": k >= document.MostColors}
}

// counted reports whether a drawing's problem is asked with a number of colors.
func counted(in *problem.Instance) bool { return in.Kind == problem.Vertex || in.Kind == problem.Edge }

// setColors takes the stepper's number. One that is no number is refused as 0 is.
func (s *Studio) setColors(value string) {
	count, _ := strconv.Atoi(strings.TrimSpace(value))
	if counted(s.Current()) && s.mode == editing && s.alter(document.SetColors{Count: count}) {
		s.app.Announce(shell.Sentence(document.InWords(count)))
	}
}

// alter applies edits as one step. If pins go with their colors, it says so and offers them back.
func (s *Studio) alter(edits ...document.Edit) bool {
	before := s.Current()
	if !s.editor.Do(edits...) {
		return false
	}
	after := s.Current()
	if lost := document.Pins(before) - document.Pins(after); lost > 0 {
		s.app.Offer(shell.Count(lost, "pin was to a color that is gone, and was", "pins were to colors that are gone, and were")+" taken off.", "Undo", func() {
			if s.Current() == after {
				s.travel("undo")
			}
		})
	}
	return true
}

// findFewest looks for the fewest colors, and shows the best so far meanwhile.
func (s *Studio) findFewest(run protocol.Run, promise int) {
	s.begin(run, promise)
	s.answer.fewest = true
	shell.Follow(s.solver(), protocol.Fewest, run, func(best problem.Result) {
		s.answer.pending, s.answer.result, s.answer.model = &best, &best, nil
		s.draw(false)
	}, s.finish)
}

// fewest takes the inputs of “Fewest colors” and of the buttons under its answer.
func (s *Studio) fewest(what string) {
	switch b := s.answer.bounds(); {
	case !counted(s.Current()):
	case what == "":
		s.findFewest(protocol.Run{Instance: s.Current(), Engine: problem.Auto, Seed: s.seed}, 0)
	case b == nil || s.answer.pending != nil:
	case what == "use":
		// The answer does not depend on the drawing's number, so it outlives the change.
		found := s.answer
		if s.alter(document.SetColors{Count: b.Upper}) {
			s.answer, s.answer.model = found, nil
			s.draw(true)
			s.app.Host.Focus("stage") // the button is gone
		}
	case what == "why" && s.alter(document.SetColors{Count: b.Lower - 1}):
		s.solve(s.run(problem.Auto), 0)
		s.answer.explain = true
	}
}

func (a answer) bounds() *problem.Bounds {
	if a.result == nil {
		return nil
	}
	return a.result.Bounds
}

// posed returns a drawing as the answer on show has it. That of the fewest colors has its own number.
func (a answer) posed(in *problem.Instance) *problem.Instance {
	if b := a.bounds(); b != nil {
		return unpinned(in, b.Upper)
	}
	return in
}

func unpinned(in *problem.Instance, colors int) *problem.Instance {
	out := *in
	if out.Pins, out.EdgePins, out.ColorCount = nil, nil, colors; colors == 3 {
		out.ColorCount = 0
	}
	return &out
}

// evidence returns the part of a graph that shows its lower bound.
func evidence(in *problem.Instance, b *problem.Bounds) (part []trace.Ref) {
	chosen := make([]bool, len(in.Names))
	for _, v := range b.Vertices {
		chosen[v], part = true, append(part, trace.VertexRef(v))
	}
	for i, e := range in.Edges {
		if u, v := chosen[e[0]], chosen[e[1]]; u && v || b.Evidence == problem.Degree && u != v {
			part = append(part, trace.EdgeRef(i))
		}
	}
	return part
}

func span(b *problem.Bounds) string {
	if b.Lower == b.Upper {
		return shell.Count(b.Upper, "color", "colors")
	}
	return shell.Whole(b.Lower) + " to " + shell.Whole(b.Upper) + " colors"
}

// describeBounds gives both ends of the fewest colors, each with its evidence.
func (s *Studio) describeBounds(b *problem.Bounds) shell.Fields {
	in, done := s.Current(), s.answer.pending == nil
	if b.Upper == 0 {
		return shell.Fields{"note": "There is nothing to color."}
	}
	term := "chromatic number"
	if in.Kind == problem.Edge {
		term = "chromatic index"
	}
	note := "So the " + term + " is " + shell.Whole(b.Upper) + "."
	if b.Lower < b.Upper {
		note = "The " + term + " is in this range."
	}
	if pins := len(in.ItemPins()); pins > 0 {
		note += " That leaves out the drawing’s " + shell.Count(pins, "pin", "pins") + "."
	}
	model := shell.Fields{"note": note}
	lower := shell.Sentence(b.Why)
	if len(b.Vertices) > 0 {
		lower += " See the highlight."
	}
	model["upper"], model["upperWhy"] = "At most "+shell.Whole(b.Upper), "The coloring on show uses "+document.InWords(b.Upper)+", and has been checked."
	model["lower"], model["lowerWhy"] = "At least "+shell.Whole(b.Lower), lower
	if done && b.Upper != in.PaletteSize() && b.Upper <= document.MostColors {
		model["use"] = "Use " + shell.Count(b.Upper, "color", "colors")
	}
	if done && b.Lower > 1 && b.Lower <= document.MostColors {
		model["why"] = "Why not " + shell.Whole(b.Lower-1) + "?"
	}
	return model
}
