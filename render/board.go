package render

import (
	"image/color"

	"tricolor/render/internal/motion"
	"tricolor/render/internal/picture"
	"tricolor/render/internal/placing"
	"tricolor/solver/problem"
	"tricolor/solver/trace"
)

// Options adjust how a Board places things. The zero Options suit an editor.
type Options = placing.Options

// Marks is what is shown on an instance besides the instance itself: the Values of
// its items, Conflicts, and a Highlight.
type Marks = picture.Marks

// Board is an instance's drawing: it knows where everything goes. It fills in
// some of that on first use, so one goroutine at a time may use it.
type Board struct {
	board *picture.Board
}

// NewBoard places a valid instance, in near linear time. An instance without
// positions goes on a circle. The instance must not change while the Board is in use.
func NewBoard(in *problem.Instance, opts Options) *Board {
	return &Board{board: picture.NewBoard(placing.NewPlan(in, opts))}
}

// Instance draws the instance as it is edited, with its pins.
func (b *Board) Instance(m Marks) *Picture { return still(b.board.Instance(m)) }

// State draws a state of a run on the instance's drawing. If the state marks
// anything, the rest dims. Parts of the input that it lacks remain as ghosts.
func (b *Board) State(s *trace.State) *Picture { return still(b.board.State(s)) }

// End returns the picture at which a step ends.
func (b *Board) End(d trace.Detail) *Picture { return still(b.board.End(d)) }

// Step animates a step of a run: it leaves from, lights up d.State, and turns that
// into d.After. From is usually the End of the step before, and may be nil.
func (b *Board) Step(from *Picture, d trace.Detail) *Motion {
	return moving(motion.Step(b.board, from.frozen(), d))
}

// Branches animates a Split with its children side by side: copies of the parent
// slide apart, each shows its choices, and each becomes its child. Aspect is the
// width of the room over its height. Fit the camera to the motion's last picture.
func (b *Board) Branches(e trace.Event, d trace.Detail, aspect float64) *Motion {
	return moving(motion.Branches(b.board, e, d, aspect))
}

// Color returns the hue in which a color of the instance is drawn.
func (b *Board) Color(name string, dark bool) color.RGBA {
	return color.RGBA(b.board.Swatch(name).Tone.In(dark, 1))
}
