package shell

import (
	"cmp"
	"math"
	"slices"

	"tricolor/render"
	"tricolor/solver/trace"
)

// What the stage does for a step of a run: the close-up, and the names in its caption.

// choice is what the user has asked of the close-up.
type choice int

const (
	whenItHelps choice = iota
	always
	never
)

const (
	fadeSeconds   = 0.2
	changeSeconds = 0.9
	closeUpMargin = 8 // pixels
)

// attention is the step that the stage attends to.
type attention struct {
	active  bool
	closeUp *render.CloseUp
	// helps says that the step is hard to read on the whole drawing, once that is judged.
	helps, judged bool
	// opened says that a close-up has been shown in this run. Later steps then show
	// theirs too, so that the drawing does not move to and fro.
	opened bool
	// whole says that the user has asked for the whole drawing, and no following.
	whole         bool
	time, opacity float64
}

// Attend tells the stage which step is on show, for its close-up and for the camera to
// follow. A nil board says that none is. Call Keep when the picture is set.
func (s *Stage) Attend(board *render.Board, d trace.Detail) {
	s.forgetTouch()
	if board == nil {
		s.step = attention{}
		return
	}
	step := &s.step
	step.active, step.closeUp, step.time, step.judged = true, board.CloseUp(d), 0, false
	if step.closeUp == nil {
		step.opacity = 0
	}
}

// judgeCloseUp finds out, once for each step, whether its close-up helps.
func (s *Stage) judgeCloseUp() {
	step := &s.step
	if step.closeUp == nil || step.judged {
		return
	}
	p, v := cmp.Or(s.goal, s.picture), s.View
	v.Camera = p.Fit(v, s.Free)
	step.judged, step.helps = true, step.closeUp.Helps(p, v)
	step.opened = step.opened || step.helps || s.choice == always
	step.helps = step.helps && p.Puzzle() == "" // it may stand beside a board, but not cover it
}

// CloseUp reports whether the step on show has a close-up, and whether that is shown.
func (s *Stage) CloseUp() (available, shown bool) {
	if s.step.closeUp == nil {
		return false, false
	}
	_, _, covers := s.split()
	return true, s.choice == always || s.choice == whenItHelps && (s.step.helps || s.step.opened && !covers)
}

// ShowCloseUp shows or hides close-ups from now on.
func (s *Stage) ShowCloseUp(on bool) {
	s.choice, s.dirty = never, true
	if on {
		s.choice, s.step.opened = always, true
	}
	s.Keep()
}

// split divides the free part of the window between the drawing and a close-up. Where
// there is no room for both, the close-up covers the drawing.
func (s *Stage) split() (drawing, closeUp render.Rect, covers bool) {
	const margin, leastSide, leastRest = closeUpMargin, 230, 400
	free := s.Free
	width, height := free.Max.X-free.Min.X, free.Max.Y-free.Min.Y
	drawing = free
	closeUp = render.Rect{
		Min: render.Point{X: free.Min.X + margin, Y: free.Min.Y + margin},
		Max: render.Point{X: free.Max.X - margin, Y: free.Max.Y - margin},
	}
	switch {
	case width >= height && width >= leastSide+leastRest && height >= leastRest:
		drawing.Max.X -= max(leastSide, min(0.38*width, 0.62*height))
		closeUp.Min.X = drawing.Max.X
	case height >= leastSide+leastRest && width >= 2*leastSide:
		drawing.Max.Y -= max(leastSide, min(0.42*height, 0.55*width))
		closeUp.Min.Y = drawing.Max.Y
	default:
		return drawing, closeUp, true
	}
	return drawing, closeUp, false
}

// room returns the part of the window that the drawing may fill.
func (s *Stage) room() render.Rect {
	if _, shown := s.CloseUp(); !shown {
		return s.Free
	}
	drawing, _, _ := s.split()
	return drawing
}

// inset returns how the close-up is drawn, and whether it is.
func (s *Stage) inset() (render.Inset, bool) {
	drawing, room, covers := s.split()
	in := render.Inset{Room: room, Single: covers, Time: s.step.time, Opacity: s.step.opacity}
	in.Backdrop.Max = render.Point{X: s.View.Width, Y: s.View.Height}
	if drawing.Max.X < s.Free.Max.X {
		in.Backdrop.Min.X = drawing.Max.X - closeUpMargin
	} else if !covers {
		in.Backdrop.Min.Y = drawing.Max.Y - closeUpMargin
	}
	return in, s.step.closeUp != nil && in.Opacity > 0
}

// underCloseUp reports whether the close-up hides a point of the screen.
func (s *Stage) underCloseUp(p render.Point) bool {
	in, shown := s.inset()
	return shown && p.X >= in.Backdrop.Min.X && p.Y >= in.Backdrop.Min.Y
}

// uncover puts away a close-up that covers the drawing, until the next step.
func (s *Stage) uncover() {
	if in, shown := s.inset(); shown && in.Single {
		s.step.helps = false
		if s.choice == always {
			s.choice = whenItHelps
		}
	}
}

// closeUpGoal returns the time and opacity that the close-up is on its way to.
func (s *Stage) closeUpGoal() (time, opacity float64) {
	if _, shown := s.CloseUp(); shown {
		opacity = 1
	}
	if s.step.closeUp != nil && s.picture.Applied() {
		time = 1
	}
	return time, opacity
}

func (s *Stage) closeUpMoving() bool {
	time, opacity := s.closeUpGoal()
	return !s.Still && (s.step.time != time || s.step.opacity != opacity)
}

// advanceCloseUp moves the close-up toward its goal.
func (s *Stage) advanceCloseUp(seconds float64) {
	time, opacity := s.closeUpGoal()
	if s.step.time == time && s.step.opacity == opacity {
		return
	}
	toward := func(x *float64, goal, duration float64) {
		if reach := seconds / duration; s.Still || math.Abs(goal-*x) <= reach {
			*x = goal
		} else {
			*x += math.Copysign(reach, goal-*x)
		}
	}
	duration := changeSeconds
	if s.motion != nil {
		duration = min(duration, (s.until-s.t)/s.rate+fadeSeconds)
	}
	toward(&s.step.time, time, duration)
	toward(&s.step.opacity, opacity, fadeSeconds)
	s.dirty = true
}

// Light rings what some names of a caption stand for, in place of what was lit before.
func (s *Stage) Light(mentions ...trace.Mention) {
	if !slices.Equal(mentions, s.View.Overlay.Lit) {
		s.View.Overlay.Lit, s.dirty = slices.Clone(mentions), true
	}
}

// Pointed returns the indices of the mentions that stand for what is under the mouse, or
// for what was touched last.
func (s *Stage) Pointed(mentions []trace.Mention) []int {
	p := s.pointer
	switch {
	case p == nil || len(mentions) == 0:
		return nil
	case s.underCloseUp(p.At):
		in, _ := s.inset()
		return s.step.closeUp.Pointed(s.View, in, p.At, p.Slop(), mentions)
	}
	return s.picture.Pointed(s.View, p.At, p.Slop(), mentions)
}

// track remembers where the pointer is, and tells a dense picture.
func (s *Stage) track(in Input) {
	switch in.Name {
	case "down", "move":
		s.pointer = &in.Pointer
	case "cancel":
		s.pointer = nil
	default:
		return
	}
	o := &s.View.Overlay
	was := o.Pointer
	if o.Pointer = nil; s.pointer != nil && s.picture.Dense() && !s.underCloseUp(s.pointer.At) {
		o.Pointer = &s.pointer.At
	}
	s.dirty = s.dirty || s.under(was) != s.under(o.Pointer)
}

// forgetTouch lets go of the last touch, when something else comes to lie under it.
func (s *Stage) forgetTouch() {
	if s.dirty = true; s.pointer != nil && s.pointer.Touch {
		s.pointer, s.View.Overlay.Pointer = nil, nil
	}
}

func (s *Stage) under(at *render.Point) render.Target {
	if at == nil {
		return render.Target{}
	}
	return s.picture.Hit(s.View, *at, 0)
}
