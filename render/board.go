package render

import (
	"fmt"
	"image/color"

	"tricolor/render/internal/motion"
	"tricolor/render/internal/picture"
	"tricolor/render/internal/placing"
	"tricolor/render/internal/theme"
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

// InstanceInSteps is Instance for a thread that must keep answering input. The function
// that it returns does a part of the work at each call, and returns nil until it is done.
func (b *Board) InstanceInSteps(m Marks) func() *Picture {
	more := b.board.InstanceInSteps(m)
	return func() *Picture {
		if p := more(); p != nil {
			return still(p)
		}
		return nil
	}
}

// State draws a state of a run on the instance's drawing. If the state marks
// anything, the rest dims. Parts of the input that it lacks remain as ghosts.
func (b *Board) State(s *trace.State) *Picture { return still(b.board.State(s)) }

// End returns the picture at which a step ends. What the step was about stays lit, and
// what it took away is still drawn, dashed or crossed out.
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

// Swatch is how a color of an instance is drawn, for showing it elsewhere.
type Swatch struct {
	// Light and Dark are its hue in each theme, as "#rrggbb". InkLight and InkDark are for text on it.
	Light, Dark, InkLight, InkDark string
	// Shape is that of its dots and vertices: "circle", "square" or "diamond".
	Shape string
	// Line is the pattern of its edges: "solid", "dashed" or "dotted".
	Line string
	// Variant tells it from other colors of that shape and line: "plain", "hollow", "threaded" or "slim".
	Variant string
}

// Swatch returns how a color of the instance is drawn.
func (b *Board) Swatch(name string) Swatch {
	s := b.board.Swatch(name)
	hex := func(t theme.Tone, dark bool) string {
		c := t.In(dark, 1)
		return fmt.Sprintf("#%02x%02x%02x", c.R, c.G, c.B)
	}
	ink := s.Tone.Legible()
	return Swatch{hex(s.Tone, false), hex(s.Tone, true), hex(ink, false), hex(ink, true), s.Figure.Name(), s.Dashes.Name(), s.Variant.Name()}
}
