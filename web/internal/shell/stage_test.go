package shell

import (
	"testing"

	"tricolor/render"
	"tricolor/solver/graph"
)

func TestOnlyASlowDeviceThinsATangleAndOnlyInMotion(t *testing.T) {
	tangle := render.NewBoard(graph.Random(1000, 5, 1), render.Options{}).Instance(render.Marks{})
	for frame, thinned := range map[float64]bool{1.0 / 60: false, 0.2: true} {
		s, scene := newStage(), &render.Scene{}
		s.resize(Screen{Width: 800, Height: 600, Free: render.Rect{Max: render.Point{X: 800, Y: 600}}})
		s.Show(tangle)
		s.Cut()
		s.Draw(scene)
		whole := len(scene.Shapes)
		s.Grab(render.Point{})
		for range 5 {
			s.tick(frame)
			s.Pan(1, 0)
			s.Draw(scene)
		}
		if len(scene.Shapes) < whole != thinned {
			t.Errorf("at %g s a frame, a pan draws %d of %d shapes", frame, len(scene.Shapes), whole)
		}
		s.navigate(Input{Name: "up"})
		if s.Draw(scene); len(scene.Shapes) != whole || s.Draw(scene) {
			t.Errorf("at %g s a frame, rest has %d of %d shapes, or is drawn twice", frame, len(scene.Shapes), whole)
		}
	}
}

func TestAnAwaitedPictureComesOverSomeFramesAndIsFitted(t *testing.T) {
	s, board := newStage(), render.NewBoard(graph.Random(50, 3, 1), render.Options{})
	s.resize(Screen{Width: 800, Height: 600, Free: render.Rect{Max: render.Point{X: 800, Y: 600}}})
	s.Await(board.InstanceInSteps(render.Marks{}))
	frames := 0
	for ; s.Moving(); frames++ {
		s.tick(1.0 / 60)
	}
	if whole := board.Instance(render.Marks{}); frames < 2 || s.View.Camera != whole.Fit(s.View, s.Free) {
		t.Errorf("after %d frames the camera is %v", frames, s.View.Camera)
	}
	s.Await(board.InstanceInSteps(render.Marks{}))
	later := blank()
	s.Show(later)
	if s.tick(1); s.Moving() || s.Picture() != later {
		t.Error("the awaited picture replaces a later one")
	}
}
