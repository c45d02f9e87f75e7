package figures

import (
	"slices"
	"strings"

	"tricolor/render"
	"tricolor/solver/trace"
	"tricolor/web/internal/shell"
)

// drag is a node in the user's hand.
type drag struct {
	ref trace.Ref
	// home is where the node was, and grip where the pointer took it, in the world.
	home, grip render.Point
}

// Handle implements shell.View.
func (f *Figures) Handle(in shell.Input) bool {
	if in.Name == "screen" && f.request.ID == "" && f.index.sections != nil {
		f.askForCovers()
	}
	if f.figure == nil || f.loading {
		return false
	}
	if in.Name == "key" && f.walk(in) || f.share(in) {
		return true
	}
	if !f.drawn() {
		return f.calculate(in)
	}
	return f.player.Handle(in) || f.point(in) || f.act(in)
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
	f.app.Go(strings.TrimPrefix(to.Address, "#"))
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
		f.player.Redraw(f.figure.Run.Instance, f.board())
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

// point drags nodes. Anywhere else the pointer is left to pan the stage.
func (f *Figures) point(in shell.Input) bool {
	world := f.app.Stage.View.Camera.ToWorld(in.Pointer.At)
	switch {
	case in.Name == "down" && !in.Pointer.Pan:
		f.drag = f.grab(in.Pointer)
	case f.drag == nil:
	case in.Name == "move":
		d := f.drag
		f.moved[d.ref] = render.Point{X: d.home.X + world.X - d.grip.X, Y: d.home.Y + world.Y - d.grip.Y}
		f.player.Redraw(f.figure.Run.Instance, f.board())
	case in.Name == "up" || in.Name == "cancel":
		f.drag = nil
		return true
	default:
		return false
	}
	return f.drag != nil
}

func (f *Figures) grab(pointer shell.Pointer) *drag {
	stage := f.app.Stage
	hit := string(stage.Hit(pointer).Ref)
	at, radius, _ := stage.Locate(hit, 0)
	if radius == 0 { // nothing, or a link
		return nil
	}
	// In all but the first of several branches, an ID starts with "1/" or the like.
	d := &drag{ref: trace.Ref(hit[strings.LastIndex(hit, "/")+1:]), grip: stage.View.Camera.ToWorld(pointer.At)}
	var placed bool
	if d.home, placed = f.board().Place[d.ref]; !placed {
		d.home = stage.View.Camera.ToWorld(at)
	}
	return d
}
