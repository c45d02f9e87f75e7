package figures

import (
	"slices"

	"tricolor/solver/trace"
	"tricolor/web/internal/shell"
)

// Handle implements shell.View.
func (f *Figures) Handle(in shell.Input) bool {
	if in.Name == "screen" && f.request.ID == "" && f.index.sections != nil {
		f.askForCovers()
	}
	if f.figure == nil || f.loading {
		return false
	}
	if f.try(in) || in.Name == "key" && f.walk(in) || f.share(in) {
		return true
	}
	if !f.drawn() {
		return f.calculate(in)
	}
	return f.player.Handle(in) || f.act(in)
}

// walk moves through the tour. A clicker's keys go on past the ends of a case.
func (f *Figures) walk(key shell.Input) bool {
	if key.Command || f.app.Embedded {
		return false
	}
	// On a page of text those keys scroll, except before an audience.
	clicker := !key.Shift && (f.drawn() || f.app.Presenting())
	forward := clicker && (key.Value == "ArrowRight" || key.Value == "PageDown")
	back := clicker && (key.Value == "ArrowLeft" || key.Value == "PageUp")
	var to link
	switch {
	case key.Value == "]":
		to = linkTo(f.figure.Next)
	case key.Value == "[":
		to = linkTo(f.figure.Previous)
	case forward && (!f.drawn() || f.player.Over()):
		to = f.onward()
	case back && f.player.Step() == 0:
		to = f.backward()
	default:
		return false
	}
	f.app.Go(to.Address)
	return true
}

func (f *Figures) act(in shell.Input) bool {
	switch in.Name {
	case "figure-whole":
		f.play(in.Value == "true", 0, false)
	case "term-page": // so that the browser's Back leads to this step
		_, here := f.addresses()
		f.app.Host.SetFragment(here, false)
	case "figure-explain":
		f.explaining = !f.explaining
	case "key":
		if in.Value != "e" || in.Command || !f.app.Presenting() {
			return false
		}
		f.explaining = !f.explaining
	case "figure-reset":
		clear(f.moved)
		f.player.Redraw(f.figure.Run.Instance, f.figure.Board)
		f.app.Stage.Fit()
	case "figure-studio":
		run, drawing := f.figure.Run, *f.figure.Run.Instance
		drawing.Positions = slices.Clone(drawing.Positions)
		for ref, at := range f.moved {
			if sort, i := ref.Split(); sort == trace.VertexSort {
				drawing.Positions[i] = at
			}
		}
		run.Instance = &drawing
		f.toStudio(run)
	default:
		return false
	}
	return true
}
