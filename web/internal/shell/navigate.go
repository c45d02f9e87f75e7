package shell

import (
	"math"
	"slices"

	"tricolor/render"
)

const zoomStep = 1.25

// steer moves the camera at the user's wish.
func (s *Stage) steer(c render.Camera) {
	s.following = false
	s.uncover()
	s.setCamera(c)
}

// Grab pans with the pointer from here until it is released.
func (s *Stage) Grab(at render.Point) { s.grip = &at }

// pinch follows the pointer and the fingers, and reports whether the input is part of a pinch,
// which lasts until the last finger is lifted.
func (s *Stage) pinch(in Input) bool {
	if s.track(in); !in.Pointer.Touch {
		return false
	}
	i := slices.IndexFunc(s.fingers, func(p Pointer) bool { return p.ID == in.Pointer.ID })
	switch {
	case in.Name == "down" && i < 0:
		s.fingers = append(s.fingers, in.Pointer)
		if s.pinched = len(s.fingers) > 1; s.pinched {
			s.grip = nil
		}
	case in.Name == "move" && i >= 0:
		before := slices.Clone(s.fingers)
		s.fingers[i] = in.Pointer
		if len(s.fingers) > 1 {
			from, fromSpan := span(before)
			to, toSpan := span(s.fingers)
			s.steer(s.View.Camera.Pan(to.X-from.X, to.Y-from.Y).ZoomAt(to, toSpan/fromSpan))
		}
	case (in.Name == "up" || in.Name == "cancel") && i >= 0:
		s.fingers = slices.Delete(s.fingers, i, i+1)
	}
	return s.pinched
}

// span returns the middle of two fingers and the distance between them.
func span(fingers []Pointer) (render.Point, float64) {
	a, b := fingers[0].At, fingers[1].At
	return render.Point{X: (a.X + b.X) / 2, Y: (a.Y + b.Y) / 2}, max(math.Hypot(a.X-b.X, a.Y-b.Y), 1)
}

// navigate pans and zooms with the input that the view had no use for.
func (s *Stage) navigate(in Input) bool {
	p, camera := in.Pointer, s.View.Camera
	switch in.Name {
	case "down":
		s.Grab(p.At)
	case "move":
		if s.grip != nil && *s.grip != p.At {
			s.steer(camera.Pan(p.At.X-s.grip.X, p.At.Y-s.grip.Y))
			s.Grab(p.At)
		}
	case "up", "cancel":
		s.grip = nil
	case "wheel":
		s.wheel(in)
	case "zoom":
		return s.zoom(in.Value)
	case "key":
		return !in.Command && s.zoom(in.Value)
	default:
		return false
	}
	return true
}

// wheel zooms, and pans when it is turned sideways or with Shift. A pinch on a
// trackpad arrives as small turns with Ctrl.
func (s *Stage) wheel(in Input) {
	const pixelsPerDoubling, pinchGain, largestTurn = 400, 5, 120
	turn := in.Pointer.Scroll
	if in.Shift || !in.Command && turn.X != 0 {
		s.steer(s.View.Camera.Pan(-turn.X, -turn.Y))
		return
	}
	if in.Command {
		turn.Y *= pinchGain
	}
	turn.Y = min(max(turn.Y, -largestTurn), largestTurn)
	s.steer(s.View.Camera.ZoomAt(in.Pointer.At, math.Exp2(-turn.Y/pixelsPerDoubling)))
}

func (s *Stage) zoom(key string) bool {
	switch key {
	case "+", "=":
		s.steer(s.View.Camera.ZoomAt(s.Center(), zoomStep))
	case "-":
		s.steer(s.View.Camera.ZoomAt(s.Center(), 1/zoomStep))
	case "f":
		s.showAll()
	default:
		return false
	}
	return true
}

// showAll fits the whole drawing. Where the camera would follow a run, it stops doing so,
// and a second call lets it follow again.
func (s *Stage) showAll() {
	s.uncover()
	showsAll := s.step.whole && s.following
	s.step.whole = s.step.active && !showsAll
	s.Fit()
}

// Pan moves the picture by some pixels.
func (s *Stage) Pan(dx, dy float64) { s.steer(s.View.Camera.Pan(dx, dy)) }
