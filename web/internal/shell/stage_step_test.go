package shell

import (
	"slices"
	"testing"

	"tricolor/render"
	"tricolor/solver/graph"
	"tricolor/solver/problem"
	"tricolor/solver/trace"
)

// stageAt returns a stage with no motion, and the board of a planar graph on it.
func stageAt(width, height float64, vertices int) (*Stage, *render.Board, *problem.Instance) {
	s, in := newStage(), graph.Planar(vertices, 1)
	s.resize(Screen{Width: width, Height: height, Free: render.Rect{Max: render.Point{X: width, Y: height}}, ReducedMotion: true})
	return s, render.NewBoard(in, render.Options{}), in
}

// attendTo shows a step that marks one vertex, and returns where that is and how large.
func attendTo(s *Stage, board *render.Board, in *problem.Instance, vertex int) (render.Point, float64) {
	d := trace.Detail{State: &trace.State{}}
	for v, name := range in.Names {
		d.State.Nodes = append(d.State.Nodes, trace.Node{ID: trace.VertexRef(v), Name: name})
	}
	for _, e := range in.Edges {
		d.State.Links = append(d.State.Links, trace.Link{From: trace.End{Node: trace.VertexRef(e[0])}, To: trace.End{Node: trace.VertexRef(e[1])}})
	}
	d.State.Nodes[vertex].Mark = trace.Matched
	s.Attend(board, d)
	s.Show(board.End(d))
	s.Keep()
	s.Draw(&render.Scene{})
	at, radius, _ := s.Locate(string(trace.VertexRef(vertex)), 0)
	return at, radius
}

func TestCameraFollowsALargeRunUntilTheUserTakesOver(t *testing.T) {
	s, board, in := stageAt(900, 600, 400)
	for _, v := range []int{0, 399, 200} {
		at, radius := attendTo(s, board, in, v)
		if at.X < 0 || at.Y < 0 || at.X > 900 || at.Y > 600 || s.underCloseUp(at) || radius < 14 {
			t.Errorf("vertex %d is at %v with radius %.1f", v, at, radius)
		}
	}
	camera := s.View.Camera
	if attendTo(s, board, in, 200); s.View.Camera != camera {
		t.Error("the camera moved though the action was in sight")
	}
	s.Pan(5, 0)
	camera = s.View.Camera
	if attendTo(s, board, in, 0); s.View.Camera != camera {
		t.Error("the camera moved after the user took it")
	}
	s.zoom("f")
	if _, radius := attendTo(s, board, in, 399); radius > 10 {
		t.Error("after Fit the whole drawing should stay in sight")
	}
	s.zoom("f")
	if _, radius := attendTo(s, board, in, 0); radius < 14 {
		t.Error("a second Fit should follow again")
	}
}

func TestCloseUpShowsWhereItHelps(t *testing.T) {
	s, board, in := stageAt(900, 600, 6)
	attendTo(s, board, in, 0)
	whole := s.View.Camera
	if available, shown := s.CloseUp(); !available || shown {
		t.Errorf("on a small graph: available %v, shown %v", available, shown)
	}
	s.ShowCloseUp(true)
	s.Draw(&render.Scene{})
	for v := range in.Names {
		if at, _, _ := s.Locate(string(trace.VertexRef(v)), 0); s.underCloseUp(at) || s.View.Camera == whole {
			t.Errorf("the close-up covers vertex %d", v)
		}
	}

	phone, board, in := stageAt(360, 340, 400)
	attendTo(phone, board, in, 0)
	if !phone.underCloseUp(phone.Center()) || phone.Hit(Pointer{At: phone.Center(), Touch: true}).Ref != "" {
		t.Error("on a phone the close-up should take the drawing's place")
	}
	phone.Pan(5, 0)
	if _, shown := phone.CloseUp(); shown {
		t.Error("a pan should uncover the drawing")
	}
}

func TestPointedFollowsThePointer(t *testing.T) {
	s, board, in := stageAt(900, 600, 6)
	at, _ := attendTo(s, board, in, 2)
	mentions := []trace.Mention{{Node: "v1"}, {Node: "v2"}}
	s.pinch(Input{Name: "move", Pointer: Pointer{At: at}})
	if got := s.Pointed(mentions); !slices.Equal(got, []int{1}) {
		t.Errorf("got %v", got)
	}
	s.pinch(Input{Name: "cancel"})
	if got := s.Pointed(mentions); got != nil {
		t.Errorf("got %v after the pointer left", got)
	}
}
