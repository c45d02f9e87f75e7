package shell

import (
	"cmp"
	"math"

	"tricolor/render"
	"tricolor/solver/problem"
	"tricolor/solver/trace"
)

const (
	morphSeconds = 0.45
	glideSeconds = 0.45
	slowFrame    = 0.05 // seconds
	// presentationScale enlarges discs and labels for the back of a hall.
	presentationScale = 1.4
)

// Stage is what the canvas shows: a picture, perhaps in motion, and a camera.
type Stage struct {
	// View is for reading. Change it through the methods.
	View render.View
	// Free is the part of the window that no panel covers.
	Free render.Rect
	// Still says that the user wants no motion: everything arrives at once.
	Still bool

	picture, goal *render.Picture
	motion        *render.Motion
	t, until      float64
	rate          float64
	// coming makes the next picture, a part in each frame.
	coming func() *render.Picture

	step   attention
	choice choice

	// following is set until the user pans or zooms.
	following          bool
	glideFrom, glideTo render.Camera
	glide              float64 // time left, from 1 to 0
	pointer            *Pointer
	fingers            []Pointer
	pinched            bool
	grip               *render.Point
	dirty              bool
	// pace is a running mean of the seconds that a drawn frame takes.
	pace  float64
	drawn bool
}

func newStage() *Stage {
	s := &Stage{}
	s.Clear()
	return s
}

// Clear empties the stage.
func (s *Stage) Clear() {
	s.Show(blank())
	s.View.Overlay, s.following, s.glide, s.step = render.Overlay{}, true, 0, attention{}
}

func blank() *render.Picture {
	return render.NewBoard(&problem.Instance{Kind: problem.Vertex}, render.Options{}).Instance(render.Marks{})
}

// Picture returns what is on show now.
func (s *Stage) Picture() *render.Picture { return s.picture }

// Show changes the picture at once.
func (s *Stage) Show(p *render.Picture) {
	if s.picture, s.goal, s.motion, s.dirty = p, p, nil, true; s.coming != nil {
		s.coming = nil
		s.Cut()
	}
}

// Await leaves the stage blank while a new drawing's picture is made, by a call of more in
// each frame. The camera then fits it, or whatever was shown in its place.
func (s *Stage) Await(more func() *render.Picture) {
	s.Show(blank())
	s.coming = more
}

// makeMore goes on with the picture that is awaited.
func (s *Stage) makeMore() {
	if p := s.coming(); p != nil {
		s.Show(p)
	}
}

// Morph moves everything to where it is in p.
func (s *Stage) Morph(p *render.Picture) {
	if s.Still || s.coming != nil {
		s.Show(p)
		return
	}
	s.Play(render.Tween(s.picture, p), 0, 1, morphSeconds)
	s.goal = p
}

// Play runs a motion from one time to a later one, and rests there.
func (s *Stage) Play(m *render.Motion, from, to, seconds float64) {
	if s.Still || s.coming != nil || seconds <= 0 || to <= from {
		s.Show(m.At(to))
		return
	}
	s.motion, s.t, s.until, s.rate = m, from, to, (to-from)/seconds
	s.picture, s.goal, s.dirty = m.At(from), nil, true
}

// Aim tells the stage where the motion in play leads, so that Fit can go there.
func (s *Stage) Aim(p *render.Picture) { s.goal = p }

// SetOverlay changes the selection, hover and focus marks.
func (s *Stage) SetOverlay(o render.Overlay) {
	if o.Lit = s.View.Overlay.Lit; o.Focus == s.View.Overlay.Focus || o.Focus.Ref == "" { // else the keyboard has taken over
		o.Pointer = s.View.Overlay.Pointer
	}
	s.View.Overlay, s.dirty = o, true
}

// Playing reports whether the picture is changing.
func (s *Stage) Playing() bool { return s.motion != nil }

// Moving reports whether the picture or the camera is changing.
func (s *Stage) Moving() bool {
	return s.Playing() || s.coming != nil || s.glide > 0 || s.closeUpMoving()
}

// Fit glides to where all of the picture shows, or in a large run what the step is
// about, and keeps it so when the window or the panels change.
func (s *Stage) Fit() {
	s.following = true
	s.glideFrom, s.glideTo, s.glide = s.View.Camera, s.fitted(), 1
	if s.Still || s.glideTo == s.glideFrom {
		s.setCamera(s.glideTo)
	}
}

// Cut is Fit without the glide, for a new drawing.
func (s *Stage) Cut() {
	s.following = true
	s.forgetTouch()
	s.setCamera(s.fitted())
}

// Keep is Fit, unless the user has taken the camera or it would hardly move.
func (s *Stage) Keep() {
	const tolerance = 12 // pixels
	if s.judgeCloseUp(); !s.following {
		return
	}
	camera := s.fitted()
	for _, corner := range []render.Point{s.Free.Min, s.Free.Max} {
		if p := camera.ToScreen(s.View.Camera.ToWorld(corner)); math.Hypot(p.X-corner.X, p.Y-corner.Y) > tolerance {
			s.Fit()
			return
		}
	}
}

func (s *Stage) fitted() render.Camera {
	p, v := cmp.Or(s.goal, s.picture), s.View
	if !s.step.active || s.step.whole {
		return p.Fit(v, s.room())
	}
	if s.glide > 0 {
		v.Camera = s.glideTo
	}
	return p.Follow(v, s.room())
}

func (s *Stage) setCamera(c render.Camera) { s.View.Camera, s.glide, s.dirty = c, 0, true }

// Center returns the middle of the free part of the window.
func (s *Stage) Center() render.Point {
	return render.Point{X: (s.Free.Min.X + s.Free.Max.X) / 2, Y: (s.Free.Min.Y + s.Free.Max.Y) / 2}
}

// Reveal pans just far enough to bring a point of the screen clear of the panels.
func (s *Stage) Reveal(p render.Point) {
	const margin = 30
	dx := max(s.Free.Min.X+margin-p.X, 0) + min(s.Free.Max.X-margin-p.X, 0)
	dy := max(s.Free.Min.Y+margin-p.Y, 0) + min(s.Free.Max.Y-margin-p.Y, 0)
	if dx != 0 || dy != 0 {
		s.steer(s.View.Camera.Pan(dx, dy))
	}
}

// Hit returns what is under a pointer.
func (s *Stage) Hit(p Pointer) render.Target {
	if s.underCloseUp(p.At) {
		return render.Target{}
	}
	return s.picture.Hit(s.View, p.At, p.Slop())
}

func (s *Stage) resize(screen Screen) {
	sameWindow := screen.Width == s.View.Width && screen.Height == s.View.Height
	moved := screen.Free != s.Free || !sameWindow
	s.View.Width, s.View.Height, s.View.Dark = screen.Width, screen.Height, screen.Dark
	s.Free, s.Still, s.dirty = screen.Free, screen.ReducedMotion, true
	s.step.judged = s.step.judged && sameWindow
	switch s.judgeCloseUp(); {
	case !s.following || !moved:
	case sameWindow:
		s.Fit()
	default:
		s.Cut()
	}
}

func (s *Stage) enlarge(on bool) {
	s.View.Scale, s.following, s.dirty = 1, true, true
	if on {
		s.View.Scale = presentationScale
	}
}

func (s *Stage) tick(seconds float64) {
	if s.drawn {
		s.pace, s.drawn = 0.7*s.pace+0.3*seconds, false
	}
	if s.coming != nil {
		s.makeMore()
	}
	if s.motion != nil {
		s.t = min(s.t+seconds*s.rate, s.until)
		s.picture, s.dirty = s.motion.At(s.t), true
		if s.t == s.until {
			s.motion = nil
		}
	}
	s.advanceCloseUp(seconds)
	if s.glide > 0 {
		s.glide = max(s.glide-seconds/glideSeconds, 0)
		s.View.Camera, s.dirty = s.glideFrom.Toward(s.glideTo, 1-s.glide), true
	}
}

// Invalidate makes the next Draw draw.
func (s *Stage) Invalidate() { s.dirty = true }

// Draw refills the scene if anything changed, and reports whether it did.
func (s *Stage) Draw(scene *render.Scene) bool {
	s.advanceCloseUp(0)
	// A slow device hurries until the motion ends, and then draws everything.
	moving := s.Moving() || s.grip != nil || len(s.fingers) > 1
	if s.View.Hurried && !moving {
		s.View.Hurried, s.dirty = false, true
	}
	if !s.dirty || s.View.Width == 0 {
		return false
	}
	s.View.Hurried = s.View.Hurried || moving && s.pace > slowFrame
	s.dirty, s.drawn = false, true
	s.picture.Draw(scene, s.View)
	if in, shown := s.inset(); shown {
		s.step.closeUp.Draw(scene, s.View, in)
	}
	return true
}

// Settle skips to the end of a Morph or an Await, so that what the user points at is what is there.
func (s *Stage) Settle() {
	for s.coming != nil {
		s.makeMore()
	}
	if s.motion != nil && s.goal != nil {
		s.Show(s.goal)
	}
}

// Rewind puts back an earlier picture and camera, for a motion to start from.
func (s *Stage) Rewind(p *render.Picture, camera render.Camera) {
	s.Show(p)
	s.setCamera(camera)
}

// Locate returns where a part, or its dot counted from 1, is on the screen.
func (s *Stage) Locate(ref string, dot int) (at render.Point, radius float64, ok bool) {
	return s.picture.Locate(s.View, render.Target{Ref: trace.Ref(ref), Dot: dot})
}
