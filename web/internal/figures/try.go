package figures

import (
	"maps"
	"math"

	"tricolor/render"
	"tricolor/solver/trace"
	"tricolor/web/internal/exercise"
	"tricolor/web/internal/exercise/desk"
	"tricolor/web/internal/shell"
)

// puzzlePage is the page that asks the reader for a solution.
const puzzlePage = "1"

// attempt is the reader's try at it, which takes the place of the player.
type attempt struct {
	desk *desk.Desk
	work exercise.Work
	// pressed is where the pointer went down.
	pressed render.Point
}

// WithDesk lets the reader solve the puzzle of Figure 1.
func (f *Figures) WithDesk(d *desk.Desk) *Figures {
	f.attempt.desk = d
	return f
}

// try takes the inputs of an attempt, which a click on a dot begins.
func (f *Figures) try(in shell.Input) bool {
	a, p := &f.attempt, in.Pointer
	switch {
	case a.desk == nil || f.figure.ID != puzzlePage:
		return false
	case a.desk.Active() && (in.Name == "figure-steps" || in.Name == "key" && (in.Value == "Escape" || in.Value == "PageDown")):
		f.play(f.whole, 0, false)
		f.app.Host.Focus("play")
	case a.desk.Active():
		return a.desk.Handle(in)
	case in.Name == "figure-try":
		f.beginAttempt()
		f.app.Host.Focus("stage")
	case in.Name == "down":
		a.pressed = p.At
		return false
	case in.Name == "up" && math.Hypot(p.At.X-a.pressed.X, p.At.Y-a.pressed.Y) <= p.Slop() && f.app.Stage.Hit(p).Dot > 0:
		dot := f.app.Stage.Hit(p)
		f.player.Handle(shell.Input{Name: "cancel"})
		f.beginAttempt()
		a.desk.Pick(dot)
		return false // the stage may have taken the press for the start of a pan
	default:
		return false
	}
	return true
}

func (f *Figures) beginAttempt() {
	a, board := &f.attempt, f.figure.Board
	board.Place = map[trace.Ref]render.Point{}
	maps.Copy(board.Place, f.figure.Board.Place)
	maps.Copy(board.Place, f.moved)
	task := exercise.Task{
		Version: exercise.Version, Kind: exercise.Color, Drawing: f.figure.Run.Instance,
		Question: "Pick one dot in each disc, so that no line joins two of your picks.",
	}
	f.player.Stop()
	a.desk.Start(task, a.work, desk.Options{Hints: true, Feedback: true, Board: &board, Changed: func(c desk.Change) { a.work = c.Work }})
}

func (f *Figures) endAttempt() {
	if f.attempt.desk != nil {
		f.attempt.desk.Stop()
	}
}
